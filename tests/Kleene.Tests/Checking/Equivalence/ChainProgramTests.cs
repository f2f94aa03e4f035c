using CsCheck;
using Kleene.Benchmarks.Fixpoints;
using Kleene.Checking.Datalog.Chains;
using Kleene.Checking.Equivalence;
using Kleene.Checking.Equivalence.Deciding;
using Kleene.Languages;

namespace Kleene.Tests.Checking.Equivalence;

[TestClass]
public class ChainProgramTests
{
    [TestMethod]
    public void No_decision_contradicts_brute_force_or_the_tableau_game()
    {
        var audits = DecisionAudit.OfChains(pairs: 200, seed: 1).ToList();

        Assert.AreEqual("", string.Concat(audits.Select(audit => audit.Fault)));
        Assert.IsGreaterThan(80, audits.Count(audit => audit.Kind == VerdictKind.Equivalent));
        Assert.IsGreaterThan(30, audits.Count(audit => audit.Kind == VerdictKind.Different));
    }

    /// <summary>For each side: a dash for a proof, the length of the separating path, or nothing.</summary>
    [TestMethod]
    [DataRow("t:a t:at", "t:a t:ta", "-,-")]
    [DataRow("t:a t:b t:tt", "t:u t:tu u:a u:b", "-,-")]
    [DataRow("t:a t:tbt", "t:a t:abt", "-,-")]
    [DataRow("t:c t:at t:tb", "t:ucv u: u:ua v: v:bv", "-,-")]
    [DataRow("t:a t:u u:tt", "t:a t:at", "-,-", DisplayName = "doubling through a helper")]
    [DataRow("t:au u:bt u:b", "t:ab t:tt", "-,-")]
    [DataRow("t:a t:utu u:", "t:a", "-,-", DisplayName = "a predicate that derives only the empty word")]
    [DataRow("t:a t:atub u:au", "t:a", "-,-", DisplayName = "a predicate that derives nothing")]
    [DataRow("t:a t:ttt", "t:a t:ata", "-,-", DisplayName = "one letter")]
    [DataRow("t:aaa t:aaaaa t:tt", "t:aaa t:aaaaa t:aaaaaa t:aaaaaaau u:a u:uu", "-,-")]
    [DataRow("t:aaa t:aaaaa t:tt", "t:aaa t:aaaau u:a u:uu", "-,7")]
    [DataRow("t:a t:T t:tt", "t:a t:A t:at t:At", "-,-", DisplayName = "symmetric closure")]
    [DataRow("t:a", "t:aAa", "-,3", DisplayName = "a walk may turn back")]
    [DataRow("t:ab", "t:abBAab", "-,6")]
    [DataRow("t: t:at", "t:a t:at", "0,-", DisplayName = "the empty word")]
    [DataRow("t:ab t:atb", "t:ab t:at t:tb", "-,", DisplayName = "a language that is not regular in one that is")]
    [DataRow("t:ab t:atb", "t:ab t:aabb t:aaabbb", "8,")]
    [DataRow("t:ab t:atb", "t:ab t:au u:tb", ",")]
    public void Languages_are_compared(string first, string second, string expected)
    {
        List<Decision> decisions = [];
        var audit = DecisionAudit.Of(
            new GeneratedPair(Program(first), Program(second)),
            (setting, effort) => decisions = [.. ChainContainment.Decide(setting, effort)],
            (_, _) => []);

        Assert.IsNull(audit.Fault);
        Assert.AreEqual(expected, string.Join(',', Findings.BothSides.Select(side =>
            decisions.Find(decision => decision.Side == side) switch
            {
                null => "",
                { Witness: { } path } => $"{path.FactCount}",
                _ => "-",
            })));
    }

    [TestMethod]
    [DataRow("t(A,B) :- e(C,B), p(C), q(C), t(A,C).", "t(X,Z) :- q(Y), t(Y,Z), p(Y), e(X,Y).")]
    [DataRow("t(X,Z) :- t(X,Y), W = Y, t(W,Z).", "t(X,Z) :- t(X,Y), e(Y,Z), domain(Y).")]
    [DataRow("t(X,Z) :- t(X,Y), t(Y,Z).", "t(X,Z) :- t(X,Y), p(Y), e(Y,Z). t(X,Z) :- t(X,Y), not p(Y), e(Y,Z).")]
    [DataRow("t(X,Z) :- t(X,Y), Y != hub, e(Y,Z).", "t(X,Z) :- e(X,Y), t(Y,Z), hub != Y.")]
    public void The_order_of_atoms_and_the_form_of_tests_do_not_matter(string first, string second) =>
        Pairs.Compare($"t(X,Y) :- e(X,Y). {first}", $"t(X,Y) :- e(X,Y). {second}").Is(VerdictKind.Equivalent);

    [TestMethod]
    public void Tests_of_one_name_may_mean_two_things()
    {
        const string Paths = "goal(X,Y) :- e(X,Y). goal(X,Z) :- goal(X,Y), ok(Y), e(Y,Z).";

        Pairs.Compare($"ok(X) :- p(X). {Paths}", $"ok(X) :- q(X). {Paths}").Is(VerdictKind.Different);
    }

    [TestMethod]
    public void Rules_add_to_the_facts_of_a_predicate_that_the_other_text_reads()
    {
        const string Closed = "e(X,Z) :- e(X,Y), e(Y,Z). goal(X,Y) :- e(X,Y).";

        Pairs.Compare(Closed, "goal(X,Y) :- e(X,Y). goal(X,Z) :- e(X,Y), goal(Y,Z).").Is(VerdictKind.Equivalent);
        Pairs.Compare(Closed, "goal(X,Y) :- e(X,Y).").Is(VerdictKind.Different);
    }

    [TestMethod]
    public void Programs_do_not_agree_if_the_path_that_separates_them_is_too_long_to_try()
    {
        var levels = Enumerable.Range(0, 9)
            .Select(n => $"t{n + 1}(X,Y) :- t{n}(X,Y). t{n + 1}(X,Z) :- t{n}(X,Y), t{n}(Y,Z). ");

        var verdict = Pairs.Compare(
            "t(X,Y) :- e(X,Y). t(X,Z) :- t(X,Y), e(Y,Z).",
            $"t0(X,Y) :- e(X,Y). {string.Concat(levels)} goal(X,Y) :- t9(X,Y).");

        Assert.Contains("before a difference could be confirmed", verdict.Is(VerdictKind.Undecided).Method);
    }

    private static Query Program(string grammar) =>
        new ChainPairs(new PCG(1, 1)).Read(grammar.Replace(":", "").Split(' '));
}
