using Kleene.Checking.Equivalence;

namespace Kleene.Tests.Checking.Equivalence;

[TestClass]
public class DatalogComparisonTests
{
    private const string Left = "t(X,Y) :- e(X,Y). t(X,Z) :- t(X,Y), e(Y,Z).";
    private const string Right = "t(X,Y) :- e(X,Y). t(X,Z) :- e(X,Y), t(Y,Z).";
    private const string Game = "win(X) :- e(X,Y), not win(Y).";

    // A path leads to a cycle, or never ends. In a finite structure that is the same, and in an infinite one it is not.
    private const string Cyclic = Left + " goal(X) :- t(X,Y), t(Y,Y).";
    private const string Endless = "ends(X) :- forall(e(X,Y), ends(Y)). goal(X) :- not ends(X).";

    [TestMethod]
    public void Left_and_right_recursion_are_equivalent() => Pairs.Compare(Left, Right).Is(VerdictKind.Equivalent);

    [TestMethod]
    public void Programs_that_no_method_decides_agree_on_at_least_four_elements() =>
        Assert.IsGreaterThanOrEqualTo(4, Pairs.Compare(Cyclic, Endless).Is(VerdictKind.Agree).Bound);

    [TestMethod]
    public void Transitive_closure_differs_from_paths_of_each_bounded_length()
    {
        string paths = "";
        for (int length = 1; length <= 12; length++)
        {
            var steps = Enumerable.Range(0, length).Select(step => $"e(X{step},X{step + 1})");
            paths += $"t(X0,X{length}) :- {string.Join(", ", steps)}.\n";

            var verdict = Pairs.Compare(Left, paths).Is(VerdictKind.Different);

            Assert.AreEqual((Strength.Weaker, true), (verdict.Direction, verdict.IsDirectionDecided));
            Assert.AreEqual(length + 1, verdict.Counterexample.Size, "The smallest case is a cycle.");
        }
    }

    [TestMethod]
    public void Aiming_sees_past_a_short_program_that_doubles_its_reach()
    {
        var levels = Enumerable.Range(0, 5)
            .Select(n => $"t{n + 1}(X,Y) :- t{n}(X,Y). t{n + 1}(X,Z) :- t{n}(X,Y), t{n}(Y,Z).");

        var verdict = Pairs.Compare(Left, $"t0(X,Y) :- e(X,Y). {string.Join(' ', levels)}").Is(VerdictKind.Different);

        Assert.AreEqual(33, verdict.Counterexample.Size);
    }

    [TestMethod]
    [DataRow("g(X,Y) :- e(X,Y), e(X,Z).", "h(A,B) :- e(A,B).", "containment mappings")]
    [DataRow("g(X,Y) :- e(X,Z), Z = Y, Y = a.", "g(X,a) :- e(X,a).", "containment mappings")]
    [DataRow("g(X,Y) :- e(X,Y). g(X,X) :- e(X,X), p(X).", "g(X,Y) :- e(X,Y).", "containment mappings")]
    [DataRow("g(X,Y) :- e(X,Y). g(X,Y) :- g(X,Y), p(X).", "h(X,Y) :- e(X,Y).", "canonical databases")]
    [DataRow(Left, Left + " t(X,W) :- t(X,Y), e(Y,Z), e(Z,W).", "uniform containment")]
    [DataRow("g(X,Y) :- e(X,Y), not e(Y,X).", "g(X,Y):-e(X,Y),not e(Y,X). % one way", "the same")]
    public void Equivalence_is_decided_by_a_named_method(string first, string second, string method) =>
        Assert.Contains(method, Pairs.Compare(first, second).Is(VerdictKind.Equivalent).Method);

    [TestMethod]
    [DataRow("g(X) :- e(a,X).", "g(X) :- e(b,X).", 2)]
    [DataRow("g(X) :- p(X).", "g(X) :- p(X), X = a.", 2)]
    [DataRow("g(X) :- p(X). g(a).", "g(X) :- p(X).", 1)]
    [DataRow("g(X) :- not p(X).", "g(X) :- not p(X), X != s0.", 1)]
    [DataRow("g(X,Y) :- e(X,Y), X != Y.", "g(X,Y) :- e(X,Y).", 1)]
    [DataRow("g(X,Y) :- e(X,Y), X < Y.", "g(X,Y) :- e(X,Y), X != Y.", 2)]
    [DataRow("g(X) :- p(X), X > 100.", "g(X) :- p(X), X >= 102.", 3)]
    [DataRow("g(Y) :- p(X), Y = X * X.", "g(Y) :- p(X), Y = X + X.", 1)]
    [DataRow("g(X) :- e(X,_).", "g(X) :- e(X,Y), e(X,Z), not e(Y,Z).", 1)]
    [DataRow("g(X) :- p(X).", "p(X) :- q(X). g(X) :- p(X).", 1)]
    [DataRow("?- t(a,X). " + Left, "g(X) :- e(a,X).", 2)]
    public void Constants_comparisons_and_arithmetic_show_their_differences(string first, string second, int size) =>
        Assert.AreEqual(size, Pairs.Compare(first, second).Is(VerdictKind.Different).Counterexample.Size);

    [TestMethod]
    public void An_aggregate_is_compared_structure_by_structure()
    {
        const string Head = ".decl e(x:symbol, y:symbol)\n.input e\n.decl g(x:symbol)\n.output g\n";
        const string Counting = Head + "g(x) :- e(x,_), n = count : { e(x,_) }, n > 1.";

        Pairs.Compare(Counting, Head + "g(x) :- e(x,y), e(x,z), y != z.").Is(VerdictKind.Agree);
        Pairs.Compare(Counting, Head + "g(x) :- e(x,y), e(y,z), y != z.").Is(VerdictKind.Different);
    }

    [TestMethod]
    public void No_bound_is_claimed_where_the_values_of_the_elements_matter()
    {
        Assert.AreEqual(0, Pairs.Compare("g(X) :- p(X), X * X != 1369.", "g(X) :- p(X), X = X * 1.").Bound);
        Assert.IsGreaterThanOrEqualTo(4, Pairs.Compare(
            "g(X) :- p(X), p(Y), Y < X.",
            "later(X) :- p(X), p(Y), Y < X. g(X) :- p(X), p(Y), not later(Y), Y < X.").Bound);
    }

    [TestMethod]
    public void Programs_that_are_not_stratified_are_compared_in_three_values_on_request()
    {
        const string Decided = "lose(X) :- forall(e(X,Y), win(Y)). win(X) :- e(X,Y), lose(Y). ?- win(X).";
        var threeValued = new ComparisonOptions { IsThreeValued = true };

        Assert.AreEqual("K0201", Assert.Throws<InputException>(() => Pairs.Compare(Game, Decided)).Diagnostics[0].Code);
        Assert.AreEqual("{}, undefined {s0}", Pairs.Compare(Game, Decided, threeValued).Counterexample.FirstAnswer);
        Pairs.Compare(Game, Decided, threeValued with { Classes = ["acyclic"] }).Is(VerdictKind.Agree);
    }

    [TestMethod]
    public void An_assumption_may_name_its_relation_or_be_a_program()
    {
        const string Ancestors = "a(X,Y) :- parent(X,Y), q(X,Y). a(X,Z) :- a(X,Y), a(Y,Z). ";
        var oneWay = Pairs.Read("bad :- parent(X,Y), parent(Y,X). goal :- not bad.");
        var (all, others) = (Ancestors + "g(X,Y) :- a(X,Y).", Ancestors + "g(X,Y) :- a(X,Y), X != Y.");

        Pairs.Compare(all, others, new() { Classes = ["acyclic(parent)"], Bound = 3 }).Is(VerdictKind.Agree);
        Assert.AreEqual(3, Pairs.Compare(all, others, new() { Constraints = [oneWay], Bound = 3 }).Counterexample.Size);
    }

    [TestMethod]
    public void A_program_that_never_ends_is_undecided() =>
        Pairs.Compare("n(0). n(Y) :- n(X), Y = X + 1.", "n(X) :- p(X).", new() { Limits = new() { Steps = 1_000_000 } })
            .Is(VerdictKind.Undecided);

    [TestMethod]
    public void A_smaller_budget_weakens_the_verdict_and_the_same_budget_repeats_it()
    {
        long[] budgets = [10, 1_000, 100_000, 3_000_000];
        var verdicts = Array.ConvertAll(budgets, Within);

        verdicts[0].Is(VerdictKind.Undecided);
        Assert.IsGreaterThan(verdicts[2].Is(VerdictKind.Agree).Bound, verdicts[3].Bound);
        CollectionAssert.AreEqual(verdicts, Array.ConvertAll(budgets, Within));

        static EquivalenceVerdict Within(long steps) =>
            Pairs.Compare(Cyclic, Endless, new() { Limits = new() { Steps = steps } });
    }
}
