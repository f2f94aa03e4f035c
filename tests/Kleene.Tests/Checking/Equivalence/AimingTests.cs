using Kleene.Checking.Equivalence;

namespace Kleene.Tests.Checking.Equivalence;

/// <summary>Faults that lie beyond exhaustion, and that no chain, cycle or random structure shows.</summary>
[TestClass]
public class AimingTests
{
    private const string Closure = "r(X,Y) :- o(X,Y). r(X,Z) :- r(X,Y), o(Y,Z). ";

    private const string EightSteps = "t(X,Y) :- o(X,Y). t(X,Z) :- o(X,Y), o(Y,Z). u(X,Y) :- t(X,Y). "
        + "u(X,Z) :- t(X,Y), t(Y,Z). r(X,Y) :- u(X,Y). r(X,Z) :- u(X,Y), u(Y,Z). ";

    private const string Souffle = ".decl e(x:symbol, y:symbol, n:number)\n.input e\n.decl g(x:symbol)\n.output g\n";

    private static readonly ComparisonOptions Briefly = new() { Bound = 1 };

    [TestMethod]
    [DataRow("f(X,Y,C), C > 100")]
    [DataRow("f(X,Y,C), C < -100")]
    [DataRow("f(X,Y,C), C > 50, 52 > C")]
    [DataRow("f(X,Y), X > Y, Y >= 100")]
    public void A_long_path_passes_the_tests_of_each_step(string step)
    {
        string rest = $"o(X,Y) :- {step}. ?- r(X,Y).";

        var verdict = Pairs.Compare(Closure + rest, EightSteps + rest, Briefly).Is(VerdictKind.Different);

        Assert.AreEqual((Strength.Weaker, 9), (verdict.Direction, verdict.Counterexample.Structure.FactCount));
    }

    [TestMethod]
    public void A_long_path_is_found_below_a_negation()
    {
        const string Rest = "o(X,Y) :- flight(A,X,Y), ok(A). g(X,Y) :- city(X), city(Y), not r(X,Y).";

        var verdict = Pairs.Compare(Closure + Rest, EightSteps + Rest, Briefly).Is(VerdictKind.Different);

        Assert.AreEqual((Strength.Stronger, 9), (verdict.Direction, verdict.Counterexample.Size));
    }

    [TestMethod]
    public void A_group_is_as_large_as_the_threshold_of_its_count()
    {
        const string Counting = Souffle + "g(x) :- e(x,_,_), n = count : { e(x,_,_) }, n ";

        var verdict = Pairs.Compare(Counting + "> 12.", Counting + ">= 12.", Briefly).Is(VerdictKind.Different);

        Assert.AreEqual(12, verdict.Counterexample.Structure.FactCount);
    }

    [TestMethod]
    public void No_name_stands_in_a_column_of_numbers()
    {
        const string Rule = Souffle + "g(x) :- e(x,\"sales\",n), ";

        Pairs.Compare(Rule + "n > 100.", Rule + "n - 100 > 0.", Briefly).Is(VerdictKind.Undecided);
    }
}
