using Kleene.Checking.Properties;
using Kleene.Checking.Spaces;
using Kleene.Languages;
using Kleene.Prop;

namespace Kleene.Tests.Prop;

[TestClass]
public class SyntaxTests
{
    [TestMethod]
    [DataRow("¬p ∧ q → r ∨ ⊥", "~p & q -> r | false")]
    [DataRow("not p and q implies r or false", "~p & q -> r | false")]
    [DataRow(@"\neg p \land q \to r \lor \bot", "~p & q -> r | false")]
    [DataRow("p v v v [q & 1]", "p | v | (q & true)")]
    [DataRow("p -> q -> r <-> s", "(p -> (q -> r)) <-> s")]
    [DataRow("P | ~p", "P | ~P")]
    [DataRow("p -> q, p ⊨ q", "(p -> q) & p -> q")]
    [DataRow("{p -> q, p} |= q.", "(p -> q) & p -> q")]
    [DataRow("|= p | ~p", "p | ~p")]
    [DataRow("p | q.\nr.", "(p | q) & r")]
    [DataRow("c a remark\np cnf 3 3\n1 -3\n 0 2 0\n0\n%\n0\n", "(x1 | ~x3) & x2 & false")]
    [DataRow("c var 1 rain\np cnf 2 1\n-1\t2 0", "~rain | x2")]
    [DataRow("c var 1 x2\np cnf 2 1\n-1 2 0", "~x1 | x2")]
    [DataRow("p cnf 0 0", "true")]
    public void A_text_is_read_as(string text, string printed) =>
        Assert.AreEqual(printed, Language.Prop.SyntaxOf(text).ToString());

    [TestMethod]
    [DataRow("p & q«)»", "K2800")]
    [DataRow("«p»(x) & q", "K2801")]
    [DataRow("«(»p & q", "K1000")]
    [DataRow("p «q»", "K0010")]
    [DataRow("p | q«·»r", "K0010")]
    [DataRow("«∀»x p", "K0010")]
    [DataRow("«p -> q -> r»", "K2850")]
    [DataRow("p & «P»", "K2851")]
    [DataRow("p | «T»", "K2852")]
    [DataRow("«p cnf 2 2»\n1 2 0", "K2802")]
    [DataRow("p cnf 2 1\n«1 2»", "K2802")]
    [DataRow("p cnf 2 1\n1 «-3» 0", "K2802")]
    [DataRow("p cnf 2 1\n«1,2» 0", "K2802")]
    [DataRow("«p wcnf 2 1»\n5 1 2 0", "K2802")]
    public void A_slip_is_pointed_at(string sample, string code) =>
        Marked.AssertReports(sample, code, (text, bag) => Language.Prop.Read(text, new(Limits.Default), bag));

    [TestMethod]
    [DataRow("p", "prop nnf cnf dnf horn")]
    [DataRow("p | q", "prop nnf cnf dnf")]
    [DataRow("(p | (q | ~r)) & (r & s)", "prop nnf cnf")]
    [DataRow("(p & q) | r", "prop nnf dnf")]
    [DataRow("(p & q -> r) & (r -> false) & (~p | q)", "prop horn")]
    [DataRow("p & (q | (r & s))", "prop nnf")]
    [DataRow("~~p", "prop")]
    [DataRow("~p -> q", "prop")]
    [DataRow("p -> q | r", "prop")]
    public void A_formula_is_in(string text, string classes) => Assert.AreEqual(
        classes,
        string.Join(' ', Language.Prop.Parse(text).Fragments.Where(one => one.Holds).Select(one => one.Fragment)));

    [TestMethod]
    public void A_Horn_formula_is_no_Prolog_program() =>
        Assert.IsFalse(Language.Horn.Contains(Language.Prop.Parse("p")));

    [TestMethod]
    public void A_printed_formula_reads_back() =>
        Language.Prop.ReadsBack().Over(new TextOptions { Size = 60 }).Assert(GeneratedTexts.FewCases);

    [TestMethod]
    public void A_tree_cannot_hide_a_formula_in_a_name() =>
        Assert.ThrowsExactly<InputException>(() => Language.Prop.QueryOf(new Variable("p | q")));

    [TestMethod]
    [DataRow("prop-to-nnf", "~(p -> (q <-> ~r))")]
    [DataRow("prop-to-cnf", "~(p -> (q <-> ~r))")]
    [DataRow("prop-to-dnf", "~(p -> (q <-> ~r))")]
    [DataRow("prop-to-horn", "(p | q -> r & ~s) & (q -> p | s)")]
    [DataRow("prop-to-first-order", "~(p -> (q <-> ~r))")]
    [DataRow("tseitin", "~(p -> (t1 <-> ~r)) | (p & r)")]
    public Task A_translation_writes(string name, string text) => Snapshot.Verify(
        name, $"=== from\n{text}\n=== to\n{Construction.Named(name).Apply(Language.Prop.Parse(text))}");
}
