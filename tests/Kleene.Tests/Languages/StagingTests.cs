using Kleene.Formats;
using Kleene.Languages;

namespace Kleene.Tests.Languages;

[TestClass]
public class StagingTests
{
    private const string Chain = "e(a,b). e(b,c). e(c,d). e(d,d). p(d).";

    [TestMethod]
    public void A_round_of_Datalog_sees_only_the_round_before()
    {
        string stages = Stages("datalog", "r(X) :- p(X). r(X) :- e(X,Y), r(Y). s(X) :- e(X,_), not p(X), r(X).");

        Assert.AreEqual("r: {} {d} {c, d} {b, c, d} {a, b, c, d}; s: {} {a, b, c}", stages);
    }

    [TestMethod]
    public void A_programs_own_facts_are_part_of_the_graph()
    {
        var staging = Stage("datalog", "q(x,y). r(Y) :- q(_,Y).", "", new DiagnosticBag());

        Assert.AreEqual("q(x,y).", staging.Given.ToString().Trim());
        Assert.AreEqual("r", staging.Iterations.Single().Relations.Single());
    }

    [TestMethod]
    [DataRow("mu", "nu X. !p & <>X", "X: {a, b, c, d} {a, b, c} {a, b} {a} {}")]
    [DataRow("ctl", "EF p", "Z: {} {d} {c, d} {b, c, d} {a, b, c, d}")]
    [DataRow("fo", "query(x) := [lfp R(y). p(y) | exists z (e(z,y) & R(z))](x)", "R: {} {d}")]
    [DataRow("horn", "r(X) :- p(X). r(X) :- e(Y,X), r(Y).", "r: {} {d}")]
    public void Each_formalism_with_fixpoints_has_stages(string language, string text, string expected) =>
        Assert.AreEqual(expected, Stages(language, text));

    [TestMethod]
    public void An_inner_fixpoint_runs_with_the_outer_one_at_rest()
    {
        string stages = Stages("mu", "nu X. mu Y. q & <>X | <>Y", "e(a,a). e(a,b). e(b,c). e(z,z). q(b). q(z).");

        Assert.AreEqual("Y: {} {z}; X: {a, b, c, z} {a, b, z} {z}", stages);
    }

    [TestMethod]
    public void A_variable_that_is_bound_again_is_another_variable() =>
        Assert.AreEqual("X: {} {d}; X: {a, b, c, d} {d}", Stages("mu", "nu X. <>X & (mu X. p | p & <>X)"));

    [TestMethod]
    public void The_stages_of_IND_follow_the_running_times()
    {
        const string Program =
            "input x\nl: if p(x) then accept\ny <- exists\nif not e(x,y) then reject\nx <- y\ngoto l";

        Assert.AreEqual("accepted: {} {d} {c, d} {b, c, d} {a, b, c, d}", Stages("ind", Program));
    }

    [TestMethod]
    [DataRow("ltl", "G F p", "K0060")]
    [DataRow("rll", "f(x) = x", "K0060")]
    public void A_language_without_stages_says_so(string language, string text, string code)
    {
        var diagnostics = new DiagnosticBag();

        Assert.IsNull(Stage(language, text, Chain, diagnostics));
        Assert.AreEqual(code, diagnostics.Single().Code);
    }

    /// <summary>The stages of each fixpoint's first relation.</summary>
    private static string Stages(string language, string text, string data = Chain) => string.Join(
        "; ",
        Stage(language, text, data, new DiagnosticBag()).Iterations.Select(iteration =>
            $"{iteration.Relations[0]}: {string.Join(' ', iteration.Stages.Select(stage => stage[0]))}"));

    private static Staging Stage(string language, string text, string data, DiagnosticBag diagnostics)
    {
        var structure = StructureReader.Read([new SourceText("data.dl", data)], false, diagnostics, Limits.Default);
        return Language.Named(language).Parse(text).Stages(structure, new Budget(Limits.Default), diagnostics);
    }
}
