using System.Numerics;
using Kleene.Core;

namespace Kleene.Traversal;

/// <summary>A cycle of G≡. One with no node in Q passes its values round without ever looking at them.</summary>
public sealed record Cycle(ValueList<int> Nodes, bool IsBaseFree)
{
    /// <summary>The number of rows after which its values have come round.</summary>
    public int Period => Nodes.Count;
}

/// <summary>What section 2 of Briggs reads off the α-graph of a rule.</summary>
public sealed class Analysis
{
    /// <summary>Works out all parameters of a rule, in time at most cubic in the number of its variables.</summary>
    public Analysis(LinearRule rule, Budget? budget = null)
    {
        budget ??= new();
        Rule = rule;
        Attic = FirstRepeat(n => Partition(n, 0));
        Cellar = FirstRepeat(l => Partition(0, l));
        RelativeAttic = FirstRepeat(n => Partition(n, Cellar));
        RelativeCellar = FirstRepeat(l => Partition(Attic, l));

        Equivalence = Partition(Attic, Cellar);
        AtticGraph = rule.Graph.Collapse(Partition(Attic, 0));
        CellarGraph = rule.Graph.Collapse(Partition(0, Cellar));
        FullGraph = rule.Graph.Collapse(Equivalence);

        AntecedentGap = LongestGap(AtticGraph);
        ConsequentGap = LongestGap(CellarGraph.Opposite);
        Blocking = new Blocking(
            Top: Math.Max(ConsequentGap + 1, RelativeAttic),
            Factor: LongestStep(FullGraph),
            Bottom: Math.Max(AntecedentGap + 1, RelativeCellar));
        Cycles = [.. CyclesOf(FullGraph)];
        Contradiction = FirstContradiction(rule, budget);

        ValueList<int> Partition(int above, int below) => VariableTable.Partition(rule.Graph, above, below, budget);
    }

    /// <summary>The rule that was analysed.</summary>
    public LinearRule Rule { get; }

    /// <summary>N: more rows than these above a last row make no more of its variables equal.</summary>
    public int Attic { get; }

    /// <summary>L: the same for the rows below a first row.</summary>
    public int Cellar { get; }

    /// <summary>N′: the rows that are of use above a row which has L rows below it.</summary>
    public int RelativeAttic { get; }

    /// <summary>L′: the rows that are of use below a row which has N rows above it.</summary>
    public int RelativeCellar { get; }

    /// <summary>M: from this expansion on, the rows N′ to m − L′ are fully equivalenced (Lemma 7).</summary>
    public int Threshold => Math.Max(Attic + RelativeCellar, RelativeAttic + Cellar);

    /// <summary>≡: for each variable, its node of <see cref="FullGraph"/>.</summary>
    public ValueList<int> Equivalence { get; }

    /// <summary>G_N, which merges the variables that are equal in a last row.</summary>
    public AlphaGraph AtticGraph { get; }

    /// <summary>G_L, which merges those that are equal in a first row.</summary>
    public AlphaGraph CellarGraph { get; }

    /// <summary>G≡, which merges those that are equal in any row. It consists of paths and cycles (Fact 3).</summary>
    public AlphaGraph FullGraph { get; }

    /// <summary>h0: a variable of the antecedent that is in some Q is in one of the last h0 + 1 (Lemma 10).</summary>
    public int AntecedentGap { get; }

    /// <summary>j0: the same for the consequent and the first j0 + 1 (Lemma 11).</summary>
    public int ConsequentGap { get; }

    /// <summary>The sizes j, p and h of the blocks into which its expansions fall.</summary>
    public Blocking Blocking { get; }

    /// <summary>The cycles of <see cref="FullGraph"/>.</summary>
    public IReadOnlyList<Cycle> Cycles { get; }

    /// <summary>Π: after so many rows, every Q-free cycle has come round.</summary>
    public BigInteger Period => Cycles
        .Where(cycle => cycle.IsBaseFree)
        .Aggregate(BigInteger.One, (multiple, cycle) => LeastCommonMultiple(multiple, cycle.Period));

    /// <summary>The argument positions whose values no Q ever sees, in any expansion.</summary>
    public IReadOnlyList<int> CarriedPositions => field ??=
    [
        .. Enumerable.Range(0, FullGraph.Consequent.Count).Where(position =>
            Cycles.Any(cycle => cycle.IsBaseFree && cycle.Nodes.Contains(FullGraph.Consequent[position]))),
    ];

    /// <summary>The least m for which R_m equates two distinct constants; null if the constants set no bound.</summary>
    public int? Contradiction { get; }

    /// <summary>
    /// The parameters under the paper's names, with m0 for the first expansion that is left to the search.
    /// </summary>
    public IReadOnlyList<(string Name, int Value)> Parameters =>
    [
        ("N", Attic), ("L", Cellar), ("N'", RelativeAttic), ("L'", RelativeCellar), ("M", Threshold),
        ("p", Blocking.Factor), ("h0", AntecedentGap), ("j0", ConsequentGap),
        ("h", Blocking.Bottom), ("j", Blocking.Top), ("m0", FirstBlocked(Blocking)),
    ];

    /// <summary>
    /// For each variable that ≡ merges into an earlier one, the n-k-l path with k = 0 that shows why.
    /// </summary>
    internal IEnumerable<IReadOnlyList<(int Node, int Level)>> EquivalencePaths(Budget budget) =>
        from members in Rule.Graph.Nodes.GroupBy(node => Equivalence[node])
        from node in members.Skip(1)
        select new NklPaths(Rule.Graph, members.First(), Attic, 0, Cellar, budget).To(node);

    /// <summary>The blocking with p raised to a multiple of Π, so that a B block brings every cycle round.</summary>
    /// <exception cref="LimitReachedException">No table could have so many rows.</exception>
    internal Blocking BlockingByPeriod() =>
        LeastCommonMultiple(Period, Blocking.Factor) is var factor && factor < 1 << 24
            ? Blocking with { Factor = (int)factor }
            : throw TraversalErrors.TooLong();

    /// <summary>m0: from this expansion on, the blocks of a blocking are stable.</summary>
    public int FirstBlocked(Blocking blocking) => Math.Max(Threshold, blocking.LastRow(blocks: 1, residue: 0));

    /// <summary>
    /// The fewest B blocks that an expansion needs for the blocks and their overlap to be read off it.
    /// </summary>
    internal int TypicalBlocks(Blocking blocking) =>
        Math.Max(2, blocking.Blocks(FirstBlocked(blocking) + blocking.Factor - 1));

    /// <summary>c: after so many B blocks, every Q-free cycle has come round.</summary>
    internal BigInteger CounterPeriod(Blocking blocking) =>
        LeastCommonMultiple(Period, blocking.Factor) / blocking.Factor;

    private static BigInteger LeastCommonMultiple(BigInteger one, BigInteger other) =>
        one * other / BigInteger.GreatestCommonDivisor(one, other);

    // Each partition determines the next, so the first repeat is final.
    private static int FirstRepeat(Func<int, ValueList<int>> partition)
    {
        int rows = 0;
        for (var current = partition(0); partition(rows + 1) is var next && !next.Equals(current); current = next)
        {
            rows++;
        }

        return rows;
    }

    private static int LongestGap(AlphaGraph graph)
    {
        int?[] distances = graph.DistancesFromBase();
        return graph.Antecedent.Max(node => distances[node]) ?? 0;
    }

    /// <summary>The longest step from a node of Q to the next, which may be the same one.</summary>
    private static int LongestStep(AlphaGraph graph)
    {
        int?[] distances = graph.DistancesFromBase();
        return graph.Arcs.Where(arc => graph.IsInBase[arc.To]).Max(arc => distances[arc.From] + 1) ?? 1;
    }

    private static IEnumerable<Cycle> CyclesOf(AlphaGraph graph)
    {
        var successors = graph.Arcs.ToDictionary(arc => arc.From, arc => arc.To);
        foreach (int start in graph.Nodes)
        {
            // No node has two predecessors, so a walk either ends or comes back to its start.
            List<int> walk = [];
            for (int node = start; successors.Remove(node, out int next); node = next)
            {
                walk.Add(node);
                if (next == start)
                {
                    yield return new Cycle([.. walk], IsBaseFree: !walk.Any(member => graph.IsInBase[member]));
                }
            }
        }
    }

    // A path between two constants has fewer arcs than there are nodes, so it fits in as many rows as there are nodes.
    private static int? FirstContradiction(LinearRule rule, Budget budget)
    {
        return rule.ConstantNodes.Count > 1 && IsContradictory(rule.Graph.NodeCount - 1)
            ? Enumerable.Range(0, rule.Graph.NodeCount).First(IsContradictory)
            : null;

        bool IsContradictory(int lastRow) => new Expansion(rule, lastRow, budget).IsContradictory;
    }
}
