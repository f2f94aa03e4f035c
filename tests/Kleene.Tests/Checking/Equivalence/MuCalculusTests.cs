using Kleene.Benchmarks.Fixpoints;
using Kleene.Checking.Equivalence;
using Kleene.Checking.Equivalence.Deciding;
using Kleene.Checking.Temporal.Deciding;
using Kleene.Checking.Temporal.Deciding.Mu;
using Kleene.Formats;

namespace Kleene.Tests.Checking.Equivalence;

[TestClass]
public class MuCalculusTests
{
    private const string Closure = "t(X,Y) :- e(X,Y). t(X,Z) :- t(X,Y), t(Y,Z). ";

    [TestMethod]
    public void No_decision_contradicts_brute_force_or_the_tableau_for_CTL()
    {
        var audits = DecisionAudit.OfMuCalculus(pairs: 300, seed: 1).ToList();

        Assert.AreEqual("", string.Concat(audits.Select(audit => audit.Fault)));
        Assert.IsGreaterThan(100, audits.Count(audit => audit.Kind == VerdictKind.Equivalent));
        Assert.IsGreaterThan(100, audits.Count(audit => audit.Kind == VerdictKind.Different));
    }

    [TestMethod]
    public void The_audit_notices_a_false_proof_and_a_false_witness()
    {
        var pair = new GeneratedPair(Pairs.Read("mu: mu X. p | <>X"), Pairs.Read("mu: nu X. p | <>X"));

        Assert.StartsWith("a proof fails", FaultOf(new Decision(1, "", null)));
        Assert.StartsWith("a witness does not", FaultOf(new Decision(1, "", Structures.Parse("p(a)."))));

        string FaultOf(Decision decision) => DecisionAudit.Of(pair, (_, _) => [decision], (_, _) => []).Fault;
    }

    [TestMethod]
    [DataRow("mu X. p | <>[]X", "p | <>[](mu Y. p | <>[]Y)", DisplayName = "unfolding")]
    [DataRow("<>(mu X. p | [](<>X))", "mu Y. <>(p | []Y)", DisplayName = "rolling")]
    [DataRow("mu X. mu Y. p | <a>X & [b]Y", "mu X. p | <a>X & [b]X", DisplayName = "the diagonal rule")]
    [DataRow("nu X. mu Y. p & <>X | <>Y", "nu X. <>(mu Y. p & X | <>Y)", DisplayName = "infinitely often")]
    [DataRow("mu X. nu Y. p & <>Y | <>X", "mu X. (nu Y. p & <>Y) | <>X", DisplayName = "for ever from some point")]
    [DataRow("nu X. mu Y. (p & []X) | []Y", "nu X. []X & (mu Y. p | []Y)", DisplayName = "AG AF")]
    [DataRow("nu X. mu Y. X & (p | <>Y)", "mu Y. p | <>Y", DisplayName = "an unguarded greatest variable")]
    [DataRow("mu X. nu Y. X | Y & <>Y", "nu Y. <>Y", DisplayName = "an unguarded least variable")]
    [DataRow("nu X. mu Y. X | Y", "true")]
    [DataRow("mu X. nu Y. X & Y", "false")]
    [DataRow("<(a + b)*>p", "<(a*.b)*.a*>p")]
    [DataRow("[(a*)*]p", "p & [a*](p -> [a]p)", DisplayName = "induction")]
    [DataRow("<true*>p", "<(a + !a)*>p")]
    [DataRow("<(a^-.a^-)*>(p | <a^->p)", "<(a^-)*>p")]
    public void Laws_are_proved(string first, string second) =>
        Assert.AreEqual("same", Decided($"mu: {first}", $"mu: {second}"));

    [TestMethod]
    [DataRow("mu Y. nu X. p & <>X | <>Y", "nu X. mu Y. p & <>X | <>Y")]
    [DataRow("mu Y. nu X. p & []X | []Y", "nu X. mu Y. p & []X | []Y")]
    [DataRow("nu X. mu Y. p & <>X | <>Y", "nu X. <>X & (mu Y. p | <>Y)")]
    [DataRow("mu X. []X | (nu Y. p & []Y)", "mu X. nu Y. []X | p & []Y")]
    [DataRow("mu X. X", "nu X. X")]
    [DataRow("<(a + b)*>p", "<true*>p")]
    public void The_first_is_strictly_stronger(string first, string second) =>
        Assert.AreEqual("stronger", Decided($"mu: {first}", $"mu: {second}"));

    /// <summary>
    /// With boxes alone these are Niwiński's formulas, that every path meets a parity condition. With a choice between
    /// diamond and box they are Arnold's, for the winner of a parity game. Each needs all its alternations.
    /// </summary>
    [TestMethod]
    [DataRow(2, false)]
    [DataRow(3, false)]
    [DataRow(4, false)]
    [DataRow(2, true)]
    [DataRow(3, true)]
    public void A_parity_condition_is_its_unfolding_and_needs_its_order_of_fixpoints(int priorities, bool isGame)
    {
        var levels = Enumerable.Range(0, priorities).Reverse().ToList();
        string Binders(IEnumerable<int> order) =>
            string.Concat(order.Select(n => $"{(n % 2 == 0 ? "nu" : "mu")} X{n}. "));
        string Step(string next) => isGame ? $"(own & <>{next} | !own & []{next})" : $"[]{next}";
        string body = levels.SkipLast(1).Reverse()
            .Aggregate(Step("X0"), (rest, n) => $"(p{n} & {Step($"X{n}")} | !p{n} & {rest})");
        string whole = Binders(levels) + body;
        string unfolded = Binders(levels.Skip(1)) + body.Replace($"X{priorities - 1}", $"({whole})");

        Assert.AreEqual("same", Decided($"mu: {whole}", $"mu: {unfolded}"));
        Assert.AreEqual("stronger", Decided($"mu: {whole}", $"mu: {Binders(levels.OrderBy(n => n % 2))}{body}"));
    }

    [TestMethod]
    public void Simultaneous_fixpoints_are_nested_ones_in_either_order()
    {
        const string Rules = "goal(X) :- p(X). goal(X) :- a(X,Y), h(Y). h(X) :- forall(b(X,Y), goal(Y)). "
            + "h(X) :- a(X,Y), h(Y), q(X).";

        Assert.AreEqual("same", Decided(Rules, "mu: mu G. p | <a>(mu H. [b]G | q & <a>H)"));
        Assert.AreEqual("same", Decided(Rules, "mu: p | <a>(mu H. [b](p | <a>H) | q & <a>H)"));
        Assert.AreEqual("stronger", Decided(Rules, "mu: mu G. p | <a>(nu H. [b]G | q & <a>H)"));
    }

    [TestMethod]
    public void Many_predicates_that_depend_on_each_other_are_not_written_out_as_a_formula()
    {
        var all = Enumerable.Range(0, 12);
        string rules = string.Concat(from i in all from j in all where i != j select $"h{i}(X) :- e(X,Y), h{j}(Y). ");

        Pairs.Compare($"{rules} h0(X) :- p(X). goal(X) :- h0(X). goal(X) :- h1(X).", "mu: <e*>p")
            .Is(VerdictKind.Equivalent);
    }

    [TestMethod]
    [DataRow(Closure + "goal(X) :- t(X,Y), p(Y).", "mu: <e+>p", "same")]
    [DataRow(Closure + "goal(Y) :- t(X,Y), p(X).", "goal(Y) :- e(X,Y), p(X). goal(Y) :- goal(X), e(X,Y).", "same")]
    [DataRow(Closure + "goal(X) :- forall(t(X,Y), goal(Y)).", "mu: mu X. []X", "same")]
    [DataRow(Closure + "goal(Y) :- t(ada,Y).", "goal(Y) :- e(ada,Y). goal(Y) :- goal(X), e(X,Y).", "same")]
    [DataRow("goal(X) :- not e(X,_), p(X).", "mu: p & []false", "same")]
    [DataRow("goal(X) :- e(X,Y), p(Y), e(X,Z), q(Z), Y = Z.", "mu: <>p & <>q", "stronger")]
    [DataRow("p(X) :- e(X,Y), p(Y). goal(X) :- p(X).", "mu: <e*>p", "same")]
    [DataRow("goal(X) :- e(X,X).", "mu: <>true", "")]
    [DataRow("goal(X) :- e(X,Y), a(X,Y).", "mu: <>true & <a>true", "")]
    [DataRow("goal(X) :- p(X), q(Y).", "mu: p", "")]
    [DataRow("goal(X) :- e(X,Y), X != Y.", "mu: <>true", "")]
    public void Rules_are_read_if_they_are_trees(string first, string second, string expected) =>
        Assert.AreEqual(expected, Decided(first, second));

    [TestMethod]
    [DataRow("mu: p & <a>true", "mu: p & <a><a^->p")]
    [DataRow("goal(X) :- e(X,c), f(X,Y), Y = c, p(Y).", "goal(X) :- f(X,c), e(X,Y), Y = c, p(Y).")]
    [DataRow("mu: <a inter b>p", "mu: <a>p & <b>p")]
    public void No_model_is_offered_that_may_be_no_real_one(string first, string second) =>
        Assert.AreEqual("", Decided(first, second));

    [TestMethod]
    public void Totality_and_constraints_are_used()
    {
        const string Often = "mu: nu X. mu Y. p & <>X | <>Y";
        var stable = new ComparisonOptions { Classes = ["total"], Constraints = [Pairs.Read("mu: p -> []p")] };
        var absurd = new ComparisonOptions { Constraints = [Pairs.Read("mu: mu X. <>[]X & <><>true")] };

        Pairs.Compare("mu: nu X. mu Y. p & []X | []Y", "ctl: AG AF p").Is(VerdictKind.Equivalent);
        Pairs.Compare(Often, "mu: <e*>p", stable).Is(VerdictKind.Equivalent);
        Pairs.Compare(Often, "mu: <e*>p", stable with { Classes = [] }).Is(VerdictKind.Different);
        Pairs.Compare(Often, "mu: <e*>p", absurd).Is(VerdictKind.Undecided);
    }

    [TestMethod]
    public void A_difference_is_found_where_only_a_long_cycle_shows_it()
    {
        string steps = string.Concat(Enumerable.Repeat("<>(!p & ", 11));
        var verdict = Pairs.Compare(
            $"mu: (nu X. p & {steps}<>X{new string(')', 11)}) & !<e*>(p & <e + e.e + e.e.e>p)", "mu: false");

        Assert.IsGreaterThan(3, verdict.Is(VerdictKind.Different).Counterexample.Size);
        Assert.IsTrue(verdict.IsDirectionDecided);
    }

    /// <summary>
    /// What the game alone says, with its witnesses and proofs audited. It is empty unless it says all.
    /// </summary>
    private static string Decided(string first, string second)
    {
        var pair = new GeneratedPair(Pairs.Read(first), Pairs.Read(second));
        List<Decision> decisions = [];
        var audit = DecisionAudit.Of(
            pair, (setting, effort) => decisions = [.. MuCalculus.Decide(setting, effort)], BranchingTime.Decide);

        Assert.IsNull(audit.Fault);
        return decisions.Select(decision => decision.Witness is null).ToList() switch
        {
            [true, true] => "same",
            [true, false] => "stronger",
            [false, true] => "weaker",
            [false, false] => "neither",
            _ => "",
        };
    }
}
