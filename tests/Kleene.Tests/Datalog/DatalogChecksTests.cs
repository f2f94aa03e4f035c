using Kleene.Datalog;

namespace Kleene.Tests.Datalog;

[TestClass]
public class DatalogChecksTests
{
    [TestMethod]
    [DataRow("p(a). h(X) :- «p(X,X)».", "K0110")]
    [DataRow("«domain(X)» :- p(X).", "K0111")]
    [DataRow("h(«_») :- p(a).", "K0112")]
    [DataRow("h(X) :- p(X), X < «_».", "K0112")]
    [DataRow("h(X) :- p(X), q(«_» + 1).", "K0112")]
    [DataRow("h(X) :- forall(e(X,Y), f(Y,«_»)).", "K0112")]
    [DataRow("h(X) :- forall(p(Y), e(«X»,Y)).", "K0113")]
    [DataRow("h :- forall(p(«Y» + 1), q(Y)).", "K0114")]
    [DataRow("h(X) :- forall(e(X,Y), p(Y)), forall(f(X,«Y»), q(Y)).", "K0115")]
    [DataRow("h :- forall(p(Y), q(Y)), forall(q(«Y»), r(Y)).", "K0115")]
    [DataRow("h(X,«Y») :- p(X).", "K0116")]
    [DataRow("h(X) :- p(X), not e(X,«Y»).", "K0116")]
    [DataRow("h(X) :- p(X), X < «Y».", "K0116")]
    [DataRow("h(X) :- p(X), X = «Y» + 1.", "K0116")]
    [DataRow("h(X,«Y») :- e(X,Y) ; p(X).", "K0116")]
    [DataRow("h(Child) :- e(Child,«Chlid»).", "K0120")]
    [DataRow("h(«X») :- p(Y), q(Y).", "K0121")]
    [DataRow("h(X) :- p(X), not q(«Y»).", "K0121")]
    [DataRow("path(«x»,y) :- e(x,y).", "K0122")]
    public void A_mistake_is_shown_where_it_is(string sample, string code) => Marked.AssertReports(sample, code, Check);

    [TestMethod]
    [DataRow("bad(X) :- not af(X). af(X) :- forall(e(X,Y), af(Y)).")]
    [DataRow("dead(X) :- not e(X,_). all(X). domain(c).")]
    [DataRow("h(X,Z) :- Z = W * 2, Y + 1 = W, e(X,Y).")]
    [DataRow("h(Node1) :- e(Node1,Node2), e(Node1,Y), (p(Z) ; q(Z)).")]
    [DataRow("h :- domain(Y), forall(p(Y), q(Y)), forall(q(Y), r(Y)).")]
    public void A_sound_program_draws_no_remark(string text)
    {
        var diagnostics = new DiagnosticBag();
        Check(new SourceText("sample", text), diagnostics);

        Assert.IsEmpty(diagnostics, string.Join('\n', diagnostics));
    }

    private static void Check(SourceText source, DiagnosticBag diagnostics) =>
        DatalogChecks.Check(DatalogParser.Parse(source, diagnostics, Limits.Default), diagnostics);
}
