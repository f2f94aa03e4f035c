using Kleene.Checking.Properties;
using Kleene.Traversal;
using static Kleene.Specs.Traversal.StudiedRule;

namespace Kleene.Specs.Traversal;

/// <summary>
/// Section 3 of Briggs, which compares his blocking factor with that of Jagadish and Agrawal. Their blocks are
/// <em>local</em>: a variable is in one block, in two neighbours, or in all.
/// </summary>
internal static class FactorProperties
{
    public static Dictionary<string, Func<Property>> All { get; } = new()
    {
        ["linrec/least-local-factor"] = Always(LeastLocalFactor, analysis => LocalFactor(analysis) > 1),
        ["linrec/aligned-factor"] = Always(Aligned, analysis => AlignedFactor(analysis) > analysis.Blocking.Factor),
        ["linrec/mediating-blocks-are-local"] = Always(rule => NotLocal(rule, rule.Analysis.Blocking.Factor)),
        ["linrec/local-blocks-are-aligned"] = Always(rule => Moved(rule, LocalFactor(rule.Analysis))),
    };

    /// <summary>The larger of p and the most arcs between two nodes of Q on a path of G≡.</summary>
    private static int LocalFactor(Analysis analysis)
    {
        var graph = analysis.FullGraph;
        var successors = graph.Arcs.ToDictionary(arc => arc.From, arc => arc.To);
        int longest = analysis.Blocking.Factor;
        foreach (int start in graph.BaseNodes.Except(analysis.Cycles.SelectMany(cycle => cycle.Nodes)))
        {
            int node = start;
            for (int arcs = 1; successors.TryGetValue(node, out node); arcs++)
            {
                longest = graph.IsInBase[node] ? Math.Max(longest, arcs) : longest;
            }
        }

        return longest;
    }

    /// <summary>The least local factor that is a multiple of the length of every cycle.</summary>
    private static int AlignedFactor(Analysis analysis) => Enumerable.InfiniteSequence(LocalFactor(analysis), 1)
        .First(factor => analysis.Cycles.All(cycle => factor % cycle.Period == 0));

    private static IEnumerable<string> LeastLocalFactor(StudiedRule rule)
    {
        int least = LocalFactor(rule.Analysis);
        return
            from factor in Between(1, least + 1)
            where NotLocal(rule, factor).Any() == (factor >= least)
            select $"since blocks of {factor} rows are {(factor >= least ? "not local" : "local already")}";
    }

    private static IEnumerable<string> Aligned(StudiedRule rule)
    {
        int factor = AlignedFactor(rule.Analysis);
        int m = rule.Analysis.FirstBlocked(rule.Analysis.Blocking);
        var violations = NotLocal(rule, factor).Concat(Moved(rule, factor));
        return rule.Carrying(m).Equals(rule.Carrying(m + factor))
            ? violations
            : violations.Append($"since {factor} more rows move the carried values");
    }

    private static IEnumerable<string> NotLocal(StudiedRule rule, int factor)
    {
        var blocks = MiddleBlocks(rule, factor);
        return
            from block in blocks.Index()
            from variable in block.Item.Distinct()
            group block.Index by variable into homes
            where homes.Max() - homes.Min() > 1 && homes.Count() < blocks.Length
            select $"since {rule.NameOf(homes.Key)} is in B{homes.Min()} and B{homes.Max()}, and not in all blocks";
    }

    private static IEnumerable<string> Moved(StudiedRule rule, int factor)
    {
        var blocks = MiddleBlocks(rule, factor);
        return
            from place in blocks[0].Index()
            where blocks.All(block => block.Contains(place.Item))
            where blocks.Any(block => block[place.Index] != place.Item)
            select $"since {rule.NameOf(place.Item)} is in all blocks, but not at the same place";
    }

    /// <summary>The arguments of so many blocks of middle rows that only a variable on a cycle is in all.</summary>
    private static Cell[][] MiddleBlocks(StudiedRule rule, int factor)
    {
        var blocking = new Blocking(rule.Analysis.Attic, factor, rule.Analysis.Cellar);
        int count = (rule.Analysis.FullGraph.NodeCount / factor) + 3;
        int m = blocking.LastRow(count, residue: 0);
        return [.. Between(0, count - 1).Select(block => rule.Base(m, blocking.RowsOfB(block)))];
    }
}
