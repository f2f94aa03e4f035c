namespace Kleene.Tests.Datalog.Engines;

/// <summary>
/// Counted steps, not time. The structures here also show that no engine asks for a name it does not need.
/// </summary>
[TestClass]
public class GrowthTests
{
    private const string Inevitable = "h(X) :- p(X). h(X) :- forall(e(X,Y), h(Y)).";
    private const string Game = "h(X) :- e(X,Y), not h(Y).";

    [TestMethod]
    [DataRow("linear", Inevitable)]
    [DataRow("auto", Inevitable)]
    [DataRow("semi-naive", Inevitable)]
    [DataRow("well-founded", Inevitable)]
    [DataRow("linear", "h(X) :- not p(X), not p(Y), not q(Z).")]
    [DataRow("linear", "h(X,Y) :- e(X,Y). h(Y,X) :- h(X,Y), forall(e(Y,Z), h(Y,Z)).")]
    [DataRow("linear", "h(X) :- e(Y,X), forall(e(Y,Z), h(Z)).")]
    [DataRow("semi-naive", "h(X) :- p(X). h(X) :- h(Z), domain(X), e(Y,Z), e(X,Y).")]
    [DataRow("semi-naive", "h(X) :- p(X). h(Y) :- e(X,Y), forall(e(X,Z), h(Z)). h(X) :- not p(X).")]
    [DataRow("well-founded", Game)]
    [DataRow("well-founded", "h(X) :- forall(e(X,Y), g(Y)). g(X) :- not h(X). h(X) :- h(X).")]
    public void Steps_grow_linearly_with_the_structure(string engine, string text)
    {
        foreach (var family in new Func<int, Structure>[] { Runs.Chain, ChainWithHub, CycleWithExit })
        {
            long small = Steps(text, family(500), engine);
            long large = Steps(text, family(4_000), engine);

            Assert.IsInRange(4 * small, 9 * small, large, family.Method.Name);
        }
    }

    [TestMethod]
    public void The_linear_engine_takes_a_bounded_number_of_steps_for_each_rule_and_tuple()
    {
        foreach (int operators in new[] { 10, 200 })
        {
            string text = "h0(X) :- p(X)." + string.Concat(Enumerable.Range(1, operators).Select(i =>
                $"h{i}(X) :- not h{i - 1}(X). h{i}(X) :- forall(e(X,Y), h{i}(Y))."));

            Assert.IsInRange(operators * 1_000L, operators * 1_000L * 25, Steps(text, Runs.Chain(1_000), "linear"));
        }
    }

    [TestMethod]
    [DataRow("linear", Inevitable, 40_000)]
    [DataRow("semi-naive", Inevitable, 40_000)]
    [DataRow("well-founded", Game, 20_000)]
    public void A_long_chain_is_an_ordinary_input(string engine, string text, int count) =>
        Assert.AreEqual(count, Runs.Run(Runs.Parse(text), Runs.Chain(40_000), engine).Certain(new("h", 1)).Count);

    [TestMethod]
    public void Auto_runs_each_stratum_on_the_engine_that_suits_it()
    {
        const string Join = "g(X,Z) :- e(X,Y), e(Y,Z).";
        const string Guarded = "k(X,Y) :- e(X,Y), forall(e(Y,Z), p(Z)).";
        var chain = Runs.Chain(50);

        // Only the linear engine counts its work on the text alone: five passes over 11 symbols.
        Assert.AreEqual(
            Steps(Guarded, chain, "linear") - 55 + Steps(Join, chain, "semi-naive"),
            Steps(Guarded + Join, chain, "auto"),
            delta: 50);
        Assert.AreNotEqual(Steps(Guarded, chain, "linear"), Steps(Guarded, chain, "semi-naive"), delta: 100);
        Assert.IsLessThan(Steps(Inevitable, chain, "linear") / 2, Steps(Inevitable, chain, "auto"));
    }

    // Element 0 also has an edge to every other, and waits for them one by one.
    private static Structure ChainWithHub(int size) =>
        Runs.Graph(size, Enumerable.Range(1, size - 1).SelectMany(next => new int[][] { [next - 1, next], [0, next] }));

    private static Structure CycleWithExit(int size) =>
        Runs.Graph(size, Enumerable.Range(1, size - 1).Select(next => new[] { next - 1, next }).Append([size - 2, 0]));

    private static long Steps(string text, Structure structure, string engine)
    {
        var budget = new Budget(Limits.Default);
        Runs.Run(Runs.Parse(text), structure, engine, budget);
        return budget.Spent;
    }
}
