using Kleene.ModelChecking;
using Kleene.ModelChecking.Smv;
using Kleene.Temporal;

namespace Kleene.Tests.ModelChecking.Smv;

[TestClass]
public class SpecificationTests
{
    private const string Counter =
        "VAR x : 0..3; p : boolean; ASSIGN init(x) := 0; next(x) := (x + 1) mod 4; p := x < 2; ";

    [TestMethod]
    [DataRow("SPEC AX x=1 & p", "AX \"x = 1\" & p")]
    [DataRow("SPEC !AX !p = p", "!AX \"!p = p\"")]
    [DataRow("SPEC p & x>1 & EF (p | x=0)", "\"p & x > 1\" & EF \"p | x = 0\"")]
    [DataRow("SPEC AG (x = 1 & p -> x > 0 | p)", "AG (\"x = 1 & p\" -> \"x > 0 | p\")")]
    [DataRow("SPEC A [p & x = 0 U E [p U !p] | p]", "A [\"p & x = 0\" U (E [p U \"!p\"] | p)]")]
    [DataRow("SPEC (AG p) xnor EG TRUE", "AG p <-> EG true")]
    [DataRow("SPEC EBF 1..2 p & A [p BU 0..3 p]", "EBF 1..2 p & A [p BU 0..3 p]")]
    [DataRow("LTLSPEC p U X p U p & p", "((p U X p) U p) & p")]
    [DataRow("LTLSPEC G p V Y p S Z p T H O p", "(((G p) V (Y p)) S (Z p)) T (H O p)")]
    [DataRow("LTLSPEC H [1, 2] p", "Z (p & Z p)")]
    public void Temporal_operators_group_as_in_NuSMV(string written, string meant)
    {
        var expected =
            InputException.Require(bag => FormulaParser.Parse(new SourceText("meant", meant), bag, Limits.Default));

        Assert.AreEqual(expected, Sample.Read(Counter + written).Specifications.Single().Formula);
    }

    [TestMethod]
    [DataRow("SPEC EBF 1..2 x = 2 SPEC ABF 0..1 x = 2 SPEC ABG 0..1 p SPEC EBG 1..2 p", "TFTF")]
    [DataRow("SPEC A [p BU 1..2 x = 2] SPEC E [p BU 0..1 x = 2]", "TF")]
    [DataRow("LTLSPEC F [2, 3] x = 3 LTLSPEC G [0, 2] p", "TF")]
    [DataRow("LTLSPEC G (x = 3 -> O [2, 3] p) LTLSPEC G (x = 3 -> O [0, 1] p) LTLSPEC G (x = 2 -> H [1, 2] p)", "TFT")]
    [DataRow("LTLSPEC G (x = 1 -> Y x = 0) LTLSPEC Y TRUE LTLSPEC G (!p -> !p S x = 1)", "TFT")]
    [DataRow("LTLSPEC G next(x) != x LTLSPEC G next(x) > x", "TF")]
    public void Bounded_and_past_operators_count_steps(string specifications, string verdicts) =>
        Assert.AreEqual(verdicts, Sample.Verdicts(Counter + specifications));

    [TestMethod]
    public void Specifications_come_by_position_and_then_by_instance()
    {
        var task = Sample.Read("""
            MODULE cell VAR on : boolean;
            INVARSPEC NAME lit := on
            LTLSPEC G /-- a --/ -- comment
                on;
            MODULE main VAR b : cell; a : cell;
            CTLSPEC NAME top := EF a.on
            SPEC on IN a
            """);

        Assert.AreEqual(
            "Invariant b.lit b on; Invariant a.lit a on; Ltl  b G on; Ltl  a G on; Ctl top  EF a.on; Ctl  a on",
            string.Join("; ", task.Specifications.Select(one => $"{one.Kind} {one.Name} {one.Instance} {one.Text}")));
        Assert.AreEqual("a.on; b.on", Sample.Sorted(task.Model.Propositions.Keys));
    }

    [TestMethod]
    public void An_invariant_may_speak_of_steps()
    {
        var task = Sample.Read("IVAR i : boolean; VAR x : boolean; INVARSPEC x -> next(x) = i");

        Assert.AreEqual("x", task.Model.Propositions.Keys.Single());
        Assert.AreEqual("next(x) = i", task.Model.StepPropositions.Keys.Single());
    }

    [TestMethod]
    [DataRow("INIT x = 0 TRANS next(x) = x + 1 | x = 0 & next(x) = 0 SPEC EF x = 2 SPEC AG EX TRUE INVARSPEC x < 2",
        "FTF")]
    [DataRow("FAIRNESS FALSE SPEC FALSE LTLSPEC FALSE INVARSPEC x = 0", "TTF")]
    [DataRow("TRANS next(x) = x JUSTICE x = 1 SPEC x = 1", "T")]
    [DataRow("TRANS next(x) = x SPEC EF x = 1 SPEC !EF x = 1", "FF")]
    [DataRow("COMPASSION (x = 0, x = 1) LTLSPEC G F x != 0 SPEC AG AF x != 0", "TF")]
    [DataRow("IVAR i : 0..2; ASSIGN next(x) := i; FAIRNESS i = 1 SPEC AF x = 1", "T")]
    public void Deadlock_and_fairness_give_NuSMVs_verdicts(string body, string verdicts) =>
        Assert.AreEqual(verdicts, Sample.Verdicts("VAR x : 0..2; " + body));

    [TestMethod]
    [DataRow("AG (x = 1 -> AF x = 3)", "Ctl", "T")]
    [DataRow("p->p", "Ctl", "T")]
    [DataRow("∀□ (x ≥ 2 → ∃○ x ≠ 2) ∧ ¬⊥", "Ctl", "T")]
    [DataRow("p W x = 3", "Ltl", "F")]
    [DataRow("GF p && true", "Ltl", "T")]
    [DataRow("LTLSPEC □◇ x ∈ {3}", "Ltl", "T")]
    [DataRow("E [G F p] & A F G p", "CtlStar", "F")]
    [DataRow("mu X. x = 3 | <>X", "Mu", "T")]
    [DataRow("νY. μZ. (p ∧ □Y) ∨ ◇Z", "Mu", "T")]
    [DataRow("nu X. p & []X", "Mu", "F")]
    [DataRow("INVARSPEC x < 3", "Invariant", "F")]
    public void A_given_formula_may_be_in_any_logic_and_replaces_the_models_own(
        string formula, string kind, string verdict)
    {
        Assert.AreEqual(
            Enum.Parse<SpecificationKind>(kind), Sample.Read(Counter + "SPEC p", formula).Specifications.Single().Kind);
        Assert.AreEqual(verdict, Sample.Verdicts(Counter, formula));
    }

    [TestMethod]
    [DataRow("□ (x = 1 → ◇ p)", "K0562")]
    [DataRow("LTLSPEC □ (x = 1 → ◇ p)", "")]
    [DataRow("nu X. p & []X", "")]
    [DataRow("EF x = 4", "K0563")]
    [DataRow("AG (p -> !(p & -1 != x))", "K0563")]
    [DataRow("AG s != busy", "K0563")]
    [DataRow("EF (x = 3 & s = off & t = busy & x + 1 = 4)", "")]
    public void A_formula_that_hardly_says_what_was_meant_draws_a_warning(string formula, string codes)
    {
        const string Model = "MODULE main VAR p : boolean; x : 0..3; s : {on, off}; t : {on, busy};";
        DiagnosticBag diagnostics = [];

        SmvReader.Read(new("m.smv", Model), [new("--formula", formula)], new Budget(Limits.Default), diagnostics);

        Assert.AreEqual(codes, string.Join(' ', diagnostics.Select(diagnostic => diagnostic.Code)));
    }

    [TestMethod]
    public void Compassion_beside_an_input_leaves_the_paths_that_never_request() =>
        Assert.AreEqual("F", Sample.Verdicts("""
            IVAR up : boolean;
            VAR n : 0..3;
            ASSIGN init(n) := 3; next(n) := up ? min(n + 1, 3) : max(n - 1, 0);
            COMPASSION (n = 0, n = 3)
            LTLSPEC G F n = 3
            """));

    [TestMethod]
    public void One_text_may_hold_several_formulas() =>
        Assert.AreEqual("TFTF", Sample.Verdicts(Counter, "p; !p % first\nEF p\n  & p\n(AG p)"));

    [TestMethod]
    [DataRow("mu X. !X", "negat")]
    [DataRow("AG mu X. p | <>X", "whole paths")]
    [DataRow("<go>p", "no action names")]
    [DataRow("p p", "expected an operator")]
    [DataRow("", "expected an expression")]
    [DataRow("AG x-1 = 0", "x - 1")]
    public void A_mistake_in_a_given_formula_is_placed_there(string formula, string words)
    {
        var diagnostic = Assert.Throws<InputException>(() => Sample.Read(Counter, formula)).Diagnostics.Single();

        Assert.AreEqual("--formula", diagnostic.File);
        Assert.Contains(words, diagnostic.ToString());
    }
}
