using Kleene.Temporal;
using static Kleene.Tests.Temporal.Samples;

namespace Kleene.Tests.Temporal;

[TestClass]
public class FormulaParserTests
{
    [TestMethod]
    [DataRow("p -> q -> r", "p -> (q -> r)")]
    [DataRow("p <-> q -> r <-> s", "(p <-> q) -> (r <-> s)")]
    [DataRow("p | q xor r | s", "((p | q) xor r) | s")]
    [DataRow("p | q & r <-> s", "(p | (q & r)) <-> s")]
    [DataRow("p U q U r & s", "((p U q) U r) & s")]
    [DataRow("G p U !q", "(G p) U (!q)")]
    [DataRow("AX p & q", "(AX p) & q")]
    [DataRow("p->q", "p -> q")]
    [DataRow("E [p & q U r | s]", "E ((p & q) U (r | s))")]
    [DataRow("E (p & q U r)", "E (p & (q U r))")]
    [DataRow("p & mu X. q | <>X", "p & (mu X. (q | (<>X)))")]
    [DataRow("<a.b + c.d*>p", "<(a.b) + (c.(d*))>p")]
    [DataRow("<!a*.b || c>p", "<((!a)*).(b || c)>p")]
    [DataRow("<a+ + b+.c>p", "<(a+) + ((b+).c)>p")]
    [DataRow("<a => b || !c && d>p", "<a => (b || ((!c) && d))>p")]
    [DataRow("<a inter b^-.c>p", "<(a inter (b^-)).c>p")]
    public void Operators_bind_as_in_NuSMV_and_mCRL2(string bare, string bracketed) =>
        Assert.AreEqual(Parse(bracketed), Parse(bare));

    [TestMethod]
    [DataRow("AGEF p", "AG EF p")]
    [DataRow("A G (p)", "AG p")]
    [DataRow("GF p", "G F p")]
    [DataRow("E(p U q)", "E [p U q]")]
    [DataRow("p R q W r", "p V q W r")]
    [DataRow("Y Z O H p S q T r", "Y Z O H p S q T r")]
    [DataRow("EBF 1..3 ABG 0..2 p", "EBF 1..3 ABG 0..2 p")]
    [DataRow("A[p BU 1 .. 3 q]", "A [p BU 1..3 q]")]
    [DataRow("F[1,3] p U[0,2] q", "F [1,3] p U [0,2] q")]
    [DataRow("TRUE xnor FALSE;", "true <-> false")]
    [DataRow("¬p ∧ ⊤ ∨ ⊥ → q ↔ r", "!p & true | false -> q <-> r")]
    [DataRow("~p /\\ q \\/ r => s <=> t", "!p & q | r -> s <-> t")]
    [DataRow("μX.νY.(◇X ∧ □Y ∧ ⟨a⟩p)", "mu X. nu Y. <>X & []Y & <a>p")]
    [DataRow("∀□∃◇∀○p", "AG EF AX p")]
    [DataRow("p -- one\n & q % two", "p & q")]
    [DataRow("mu X. X | X X | \"X\"", "mu X. X | X X | \"X\"")]
    [DataRow("'x = 1' & \"p\" & \"F\" & Error", "\"x = 1\" & p & \"F\" & Error")]
    [DataRow("<c2(d1, f(-1)) | a>true", "<a|c2(d1,f(-1))>true")]
    [DataRow("[\"SEND !1\" ∪ nil ; e⁻]p", "[\"SEND !1\" + nil.e^-]p")]
    [DataRow("<_><_*><e>p", "<><_*><e>p")]
    public void Every_spelling_is_read_and_printed_plainly(string written, string printed) =>
        Assert.AreEqual(printed, FormulaPrinter.Print(Parse(written)));

    [TestMethod]
    public void In_linear_time_the_diamond_and_box_are_F_and_G() =>
        Assert.AreEqual(
            Parse("G (p -> F G F q)"), FormulaParser.Parse(new("f", "□(p → ◇[]<>q)"), [], Limits.Default, true));

    [TestMethod]
    public void Printing_round_trips_with_no_bracket_to_spare()
    {
        var samples = new Samples(1);
        for (int round = 0; round < 3_000; round++)
        {
            var formula = samples.Anything(4);
            string text = FormulaPrinter.Print(formula);
            Assert.AreEqual(formula, Parse(text), text);

            string ctl = FormulaPrinter.Print(formula = samples.Ctl(3));
            if (ctl.IndexOf(')') is >= 0 and var closer)
            {
                string bare = ctl.Remove(closer, 1).Remove(ctl.LastIndexOf('(', closer), 1);
                Assert.AreNotEqual(formula, FormulaParser.Parse(new("f", bare), [], Limits.Default), ctl);
            }
        }
    }

    [TestMethod]
    [DataRow("p & «)»", "K0010")]
    [DataRow("AG (p -> q«»", "K0010")]
    [DataRow("AG x «=» 1", "K0010")]
    [DataRow("p «q»", "K0010")]
    [DataRow("EBF «p»", "K0010")]
    [DataRow("EBF 0..«99999999999» p", "K0010")]
    [DataRow("<a(1«»", "K0010")]
    [DataRow("«»", "K0010")]
    [DataRow("«A» & p", "K0300")]
    [DataRow("p | <>«X»", "K0300")]
    [DataRow("«U» p", "K0300")]
    [DataRow("«AGp»", "K0301")]
    [DataRow("mu X. <>X | !<>«X»", "K0302")]
    [DataRow("nu X. «X» -> p", "K0302")]
    [DataRow("mu X. !mu Y. Y | «X»", "K0302")]
    [DataRow("mu X. p <-> «X»", "K0303")]
    [DataRow("EBF «3..1» p", "K0304")]
    [DataRow("X «[1,2]» p", "K0305")]
    [DataRow("[true*] «forall» d:D. [r(d)]false", "K0306")]
    [DataRow("<«exists» d:D. r(d)>true", "K0306")]
    [DataRow("nu «X»(n:Nat=0). [a]X(n+1)", "K0306")]
    [DataRow("<a>«val»(n > 1)", "K0306")]
    [DataRow("<a«@»3>true", "K0306")]
    [DataRow("«delay»@3", "K0306")]
    [DataRow("«act» a;", "K0306")]
    [DataRow("<!«(a.b)»>p", "K0307")]
    [DataRow("<a inter «b*»>p", "K0308")]
    [DataRow("p\n«q»", "K0309")]
    public void A_mistake_is_reported_at_its_place(string sample, string code) =>
        Marked.AssertReports(sample, code, (source, bag) => FormulaParser.Parse(source, bag, Limits.Default));

    [TestMethod]
    public void A_variable_under_two_negations_or_rebound_is_positive() =>
        Assert.IsEmpty(Parse("mu X. !(nu Y. !X & Y) | !(mu X. <>X) | (p <-> mu X. X)").FreeVariables());

    [TestMethod]
    public void A_file_is_cut_at_semicolons_and_between_whole_lines()
    {
        var source = new SourceText("f", "AG p; EF q\n(p &\n q)\n  -> r\n-- next\nnu X.\n[a]\nX\n[b]p;\n");

        var formulas = FormulaParser.ParseAll(source, [], Limits.Default);

        Assert.AreEqual(
            "AG p/EF q/(p &\n q)\n  -> r/nu X.\n[a]\nX/[b]p", string.Join('/', formulas.Select(f => f.Span.Text)));
    }

    [TestMethod]
    public void One_run_reports_a_mistake_in_each_formula()
    {
        var diagnostics = new DiagnosticBag();

        Assert.IsNull(FormulaParser.ParseAll(new("f", "p & & q\nAG p\nmu X. !X; p q"), diagnostics, Limits.Default));
        Assert.AreEqual("1 3 3", string.Join(' ', diagnostics.Select(found => found.Line)));
    }

    [TestMethod]
    [DataRow("", "(", "p")]
    [DataRow("", "!", "p")]
    [DataRow("", "G", " p")]
    [DataRow("", "p & ", "p")]
    [DataRow("", "p -> ", "p")]
    [DataRow("", "p U ", "p")]
    [DataRow("", "mu X. ", "p")]
    [DataRow("<", "a.", "a>p")]
    [DataRow("<", "!", "a>p")]
    [DataRow("<a", "*", ">p")]
    public void Deep_nesting_ends_at_the_limit(string start, string repeated, string end)
    {
        string text = start + string.Concat(Enumerable.Repeat(repeated, 50_000)) + end;

        var limit = Assert.ThrowsExactly<LimitReachedException>(() => DeepStack.Run(() => Parse(text)));
        Assert.AreEqual("K0021", limit.Diagnostic.Code);
    }
}
