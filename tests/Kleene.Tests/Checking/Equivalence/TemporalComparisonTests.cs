using Kleene.Checking.Equivalence;

namespace Kleene.Tests.Checking.Equivalence;

[TestClass]
public class TemporalComparisonTests
{
    [TestMethod]
    [DataRow("ctl", "AG p", "!EF !p")]
    [DataRow("ctl", "AF p", "!EG !p")]
    [DataRow("ctl", "AX p", "!EX !p")]
    [DataRow("ctl", "EF p", "p | EX EF p")]
    [DataRow("ctl", "AF p", "p | AX AF p")]
    [DataRow("ctl", "EG p", "p & EX EG p")]
    [DataRow("ctl", "A [p U q]", "q | p & AX A [p U q]")]
    [DataRow("ctl", "A [p U q]", "!(E [!q U !p & !q] | EG !q)")]
    [DataRow("ctl", "AG (p & q)", "AG p & AG q")]
    [DataRow("ctl", "EF (p | q)", "EF p | EF q")]
    [DataRow("ctl", "AG AG p", "AG p")]
    [DataRow("ctl", "AF AF p", "AF p")]
    [DataRow("ctl", "AX AG p", "AG AX p")]
    [DataRow("ctl", "EX EF p", "EF EX p")]
    [DataRow("ctl", "p & AG (p -> AX p)", "AG p")]
    [DataRow("ctl", "AG AF AG AF p", "AG AF p")]
    [DataRow("ctl", "EBF 0..2 p", "p | EX p | EX EX p")]
    [DataRow("ltl", "G p", "!F !p")]
    [DataRow("ltl", "X !p", "!X p")]
    [DataRow("ltl", "p U q", "q | p & X (p U q)")]
    [DataRow("ltl", "p U (p U q)", "p U q")]
    [DataRow("ltl", "X (p U q)", "X p U X q")]
    [DataRow("ltl", "!(p U q)", "!p V !q")]
    [DataRow("ltl", "p W q", "(p U q) | G p")]
    [DataRow("ltl", "F G F p", "G F p")]
    [DataRow("ltl", "G F (p | q)", "G F p | G F q")]
    [DataRow("ltl", "F G (p & q)", "F G p & F G q")]
    [DataRow("ltl", "G (q -> O p)", "!q W p")]
    [DataRow("ltl", "X Y p", "p")]
    [DataRow("ltl", "Y p", "false")]
    [DataRow("ltl", "F (q & Z H p)", "p U q")]
    [DataRow("modal", "[](p & q)", "[]p & []q")]
    [DataRow("modal", "<a.b>p | <a.c>p", "<a><b + c>p")]
    [DataRow("mu", "[a*]p", "nu X. p & [a]X")]
    public void Textbook_laws_are_decided(string language, string first, string second) =>
        Pairs.Compare($"{language}: {first}", $"{language}: {second}").Is(VerdictKind.Equivalent);

    [TestMethod]
    [DataRow("ctl", "AF AX p", "AX AF p", Strength.Stronger)]
    [DataRow("ctl", "AG (p | q)", "AG p | AG q", Strength.Weaker)]
    [DataRow("ctl", "AF (p | q)", "AF p | AF q", Strength.Weaker)]
    [DataRow("ctl", "EF (p & q)", "EF p & EF q", Strength.Stronger)]
    [DataRow("ctl", "EG (p & q)", "EG p & EG q", Strength.Stronger)]
    [DataRow("ctl", "AG EF p", "AG AF p", Strength.Weaker)]
    [DataRow("ctl", "EF AG p", "AG EF p", Strength.Neither)]
    [DataRow("ltl", "G F p", "F G p", Strength.Weaker)]
    [DataRow("ltl", "G F (p & q)", "G F p & G F q", Strength.Stronger)]
    [DataRow("ltl", "(p U q) U r", "p U (q U r)", Strength.Neither)]
    [DataRow("ltl", "p U q", "p W q", Strength.Stronger)]
    [DataRow("ltl", "Y X p", "p", Strength.Stronger)]
    [DataRow("modal", "[]p", "<>p", Strength.Neither)]
    [DataRow("modal", "<true>p", "<other>p", Strength.Weaker)]
    public void Textbook_non_laws_fail_on_three_states_or_fewer(
        string language, string first, string second, Strength direction)
    {
        var verdict = Pairs.Compare($"{language}: {first}", $"{language}: {second}").Is(VerdictKind.Different);

        Assert.IsLessThanOrEqualTo(3, verdict.Counterexample.Size);
        Assert.AreEqual(direction, verdict.Direction);
        Assert.IsTrue(verdict.IsDirectionDecided);
    }

    [TestMethod]
    public void Reachability_differs_from_each_unrolling_on_a_chain_one_step_longer()
    {
        string unrolled = "p";
        for (int depth = 0; depth <= 12; depth++, unrolled = $"p | EX ({unrolled})")
        {
            var verdict = Pairs.Compare("ctl: EF p", $"ctl: {unrolled}").Is(VerdictKind.Different);

            Assert.AreEqual(depth + 2, verdict.Counterexample.Size);
            Assert.AreEqual(Strength.Weaker, verdict.Direction);
        }
    }

    [TestMethod]
    public void A_difference_that_needs_a_long_cycle_is_a_lasso_of_that_length()
    {
        string rest = string.Concat(Enumerable.Repeat("X (!p & ", 22)) + "X p" + new string(')', 22);

        var example = Pairs.Compare($"ltl: p & G (p -> {rest})", "ltl: false").Is(VerdictKind.Different).Counterexample;

        Assert.AreEqual((23, 23), (example.Size, example.Structure.Relations["e"].Count));
    }

    [TestMethod]
    public void Two_linear_formulas_differ_on_a_lasso_even_where_branching_would_be_smaller()
    {
        var example = Pairs.Compare("ltl: !(p & X p & X X !p)", "ltl: true").Counterexample;

        Assert.AreEqual((3, 3), (example.Size, example.Structure.Relations["e"].Count));
        Assert.AreEqual(Minimality.Shortest, example.Minimality);
    }

    [TestMethod]
    public void Linear_and_branching_time_part_on_three_states()
    {
        var verdict = Pairs.Compare("ltl: F G p", "ctl: AF AG p").Is(VerdictKind.Different);

        Assert.AreEqual((3, Minimality.Smallest), (verdict.Counterexample.Size, verdict.Counterexample.Minimality));
        Assert.AreEqual((Strength.Weaker, false), (verdict.Direction, verdict.IsDirectionDecided));
    }

    [TestMethod]
    public void A_fault_behind_one_long_sequence_of_labels_is_found_without_a_decider()
    {
        const string Often = "(nu X. mu Y. q & <>X | <>Y)";
        string word = "pq.pqqp.pp".Reverse().Aggregate("true", (rest, letter) => letter switch
        {
            '.' => $"!p & !q & <>({rest})",
            'p' => $"p & !q & <>({rest})",
            _ => $"!p & q & <>({rest})",
        });
        string sparse = string.Join(
            " & ", Enumerable.Range(1, 9).Select(n => string.Concat(Enumerable.Repeat("[]", n)) + "!r"));

        var verdict = Pairs.Compare(
            $"mu: {Often}", $"mu: {Often} | ({word}) & {sparse} & <><><><><><><><><><>r").Is(VerdictKind.Different);

        Assert.AreEqual(11, verdict.Counterexample.Size);
    }

    [TestMethod]
    public void A_program_meets_CTL_on_total_structures_and_another_program_on_all()
    {
        const string Inevitable = "af(X) :- p(X). af(X) :- forall(e(X,Y), af(Y)).";
        const string Guarded = "af(X) :- p(X). live(X) :- e(X,Y). af(X) :- live(X), forall(e(X,Y), af(Y)).";

        Assert.Contains("e is total", Pairs.Compare(Inevitable, "ctl: AF p").Is(VerdictKind.Equivalent).Scope);
        Pairs.Compare(Inevitable, Guarded, new() { Classes = ["total"] }).Is(VerdictKind.Equivalent);
        Assert.AreEqual("domain(s0).\n", $"{Pairs.Compare(Inevitable, Guarded).Counterexample.Structure}");
    }

    [TestMethod]
    public void The_class_any_lets_dead_ends_in()
    {
        Pairs.Compare("ctl: EX p", "modal: <>p").Is(VerdictKind.Equivalent);
        Pairs.Compare("ctl: EX p", "modal: <>p", new() { Classes = ["any"] }).Is(VerdictKind.Different);
    }

    [TestMethod]
    [DataRow("reflexive", "[]p -> p")]
    [DataRow("symmetric", "p -> []<>p")]
    [DataRow("transitive", "[]p -> [][]p")]
    [DataRow("acyclic", "mu X. []X")]
    public void The_axiom_of_a_class_fails_only_outside_it(string name, string axiom)
    {
        Pairs.Compare($"mu: {axiom}", "mu: true").Is(VerdictKind.Different);
        Pairs.Compare($"mu: {axiom}", "mu: true", new() { Classes = [name] })
            .Is(name == "acyclic" ? VerdictKind.Agree : VerdictKind.Equivalent);
    }

    [TestMethod]
    public void A_witness_meets_the_assumptions()
    {
        var verdict = Pairs.Compare("modal: <>p", "modal: <>p & p", new() { Classes = ["symmetric"] });

        Assert.AreEqual("e(s0,s1). e(s1,s0).\np(s1).\n", $"{verdict.Counterexample.Structure}");
    }

    [TestMethod]
    public void A_constraint_in_the_logic_takes_part_in_the_decision() =>
        Pairs.Compare("ctl: AG p", "ctl: p", new() { Constraints = [Pairs.Read("ctl: p -> AX p")] })
            .Is(VerdictKind.Equivalent);

    [TestMethod]
    public void Assumptions_that_nothing_meets_establish_nothing() =>
        Pairs.Compare("ctl: EF p", "ctl: p", new() { Classes = ["acyclic"] }).Is(VerdictKind.Undecided);

    [TestMethod]
    public void A_constraint_that_nothing_meets_establishes_nothing() =>
        Pairs.Compare("ctl: EF p", "ctl: q", new() { Constraints = [Pairs.Read("ctl: p & EF !p")] })
            .Is(VerdictKind.Undecided);

    [TestMethod]
    [DataRow("ctl")]
    [DataRow("ltl")]
    [DataRow("ctlstar")]
    public void A_formula_without_temporal_operators_gets_a_total_counterexample_too(string language) =>
        Assert.AreEqual(
            "e(s0,s0).\np(s0).\n", $"{Pairs.Compare($"{language}: p", $"{language}: p & q").Counterexample.Structure}");

    [TestMethod]
    public void A_decider_that_gives_up_leaves_room_for_the_other_methods()
    {
        var verdict = Pairs.Compare("ctl: EBF 0..1500 p", "ctl: AF p").Is(VerdictKind.Different);

        Assert.AreEqual(("found by exhaustion", 2), (verdict.Method, verdict.Counterexample.Size));
    }
}
