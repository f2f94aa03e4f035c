using System.Collections;
using Kleene.ModelChecking;
using Kleene.Temporal;
using Kleene.Temporal.Engines;
using Kleene.Tests.Temporal;

namespace Kleene.Tests.ModelChecking;

/// <summary>Work is counted in steps, so these tests hold on any machine.</summary>
[TestClass]
public class GrowthTests
{
    [TestMethod]
    [DataRow("AF last", true)]
    [DataRow("A [!last U (last & EG last)]", true)]
    [DataRow("G (odd -> F (last & O odd))", true)]
    [DataRow("E (G F last & F (odd & AX !odd))", true)]
    [DataRow("[true*]<true*>last", true)]
    [DataRow("nu X. mu Y. (last & <>X) | <>Y", true)]
    [DataRow("nu X. mu Y. (odd & [a]X) | <a>Y", false)]
    [DataRow("mu X. nu Y. mu Z. (odd & <a>X) | (last & <a>Y) | <a>Z", true)]
    public void The_work_on_a_chain_is_linear(string text, bool holds)
    {
        long[] steps = [.. new[] { 1_000, 8_000 }.Select(length =>
        {
            var budget = Samples.Budget;
            Assert.AreEqual(holds, ModelChecker.Satisfying(Samples.Parse(text), Chain(length), budget)[0]);
            return budget.Spent;
        })];

        Assert.IsLessThan(9 * steps[0], steps[1]);
    }

    [TestMethod]
    [DataRow("(G F p# -> G F q#)", " & ", "-> G (odd -> F last)")]
    [DataRow("G F (q# & X p#)", " & ", "-> G F last")]
    [DataRow("G (p# -> F (q# | last))", " & ", "")]
    [DataRow("F G (last | p#)", " | ", "")]
    [DataRow("G (O p# -> Y q# | H !last | F last)", " & ", "")]
    public void A_formula_of_twelve_clauses_does_not_double_the_work_with_each(string clause, string joint, string rest)
    {
        var clauses = Enumerable.Range(0, 12).Select(number => clause.Replace("#", $"{number}"));
        var budget = new Budget(new Limits { Steps = 5_000_000 });
        var formula = Samples.Parse($"({string.Join(joint, clauses)}) {rest}");

        Assert.IsTrue(ModelChecker.Satisfying(formula, Chain(500), budget)[0]);
    }

    [TestMethod]
    [DataRow("EBF 0..2000000000 last", true)]
    [DataRow("ABG 1000000000..2000000000 last", true)]
    [DataRow("ABF 0..98 last", false)]
    [DataRow("ABF 0..99 last", true)]
    [DataRow("G (p0 -> F [0,60] q0) -> G F odd", false)]
    public void A_wide_window_costs_little(string text, bool holds)
    {
        var budget = new Budget(new Limits { Steps = 5_000_000 });

        Assert.AreEqual(holds, ModelChecker.Satisfying(Samples.Parse(text), Chain(100), budget)[0]);
    }

    [TestMethod]
    public void An_automaton_that_must_be_huge_meets_the_limit()
    {
        var everyWord = Samples.Model("e(a,a) e(a,b) e(b,a) e(b,b) p(a)");
        var formula = Samples.Parse("E G (p -> F [40,40] p)");

        Assert.ThrowsExactly<LimitReachedException>(() =>
            ModelChecker.Satisfying(formula, everyWord, new Budget(new Limits { Steps = 2_000_000 })));
    }

    /// <summary>The last state loops and is not odd. The action a may also stay put in every state.</summary>
    private static KripkeStructure Chain(int length)
    {
        var random = new Random(1);
        var onwards = Enumerable.Range(0, length).Select(state => (state, Math.Min(state + 1, length - 1))).ToList();
        var propositions = new Dictionary<string, BitArray>
        {
            ["last"] = BitSets.Where(length, state => state == length - 1),
            ["odd"] = BitSets.Where(length, state => state % 2 == 1 && state < length - 1),
        };
        foreach (string name in Enumerable.Range(0, 12).SelectMany(number => new[] { $"p{number}", $"q{number}" }))
        {
            propositions[name] = BitSets.Where(length, _ => random.Next(2) == 0);
        }

        var staying = Enumerable.Range(0, length).Select(state => (state, state));
        return new KripkeStructure(Domain.Numbered(length), Graph.FromEdges(length, onwards))
        {
            Initial = [0],
            Propositions = propositions,
            Actions = new Dictionary<string, Graph> { ["a"] = Graph.FromEdges(length, [.. onwards, .. staying]) },
        };
    }
}
