using Kleene.Checking.Properties;
using Kleene.Core;
using Kleene.Traversal;
using static Kleene.Specs.Traversal.StudiedRule;

namespace Kleene.Specs.Traversal;

/// <summary>
/// Lemmas 9 to 12, the three properties of the blocked decomposition, and the overlap that it leaves out.
/// </summary>
internal static class BlockProperties
{
    public static Dictionary<string, Func<Property>> All { get; } = new()
    {
        ["linrec/lemma-9"] = Always(rule => Lemma9(rule, rule.Analysis.Blocking.Factor), HasBaseOverlap),
        ["linrec/lemma-9-with-shorter-blocks"] = Always(rule =>
            Lemma9(rule, Math.Max(1, rule.Analysis.Blocking.Factor - 1))),
        ["linrec/lemmas-10-and-11"] = Always(rule => NearTheEnds(rule, 0, 0), HasGap),
        ["linrec/lemma-10-with-a-smaller-gap"] = Always(rule => NearTheEnds(rule, 1, 0)),
        ["linrec/lemma-11-with-a-smaller-gap"] = Always(rule => NearTheEnds(rule, 0, 1)),
        ["linrec/lemma-12"] = Always(rule => Lemma12(rule, leastBlocks: 2), HasBaseOverlap),
        ["linrec/lemma-12-with-one-block"] = Always(rule => Lemma12(rule, leastBlocks: 1)),
        ["linrec/long-ends"] = Always(rule => WithEnds(rule, 2 * rule.Graph.NodeCount), HasBaseOverlap),
        ["linrec/ends-of-one-row"] = Always(rule => WithEnds(rule, 1)),
        ["linrec/mediation"] = Always(rule => Mediation(rule, Long(rule)), HasBaseOverlap),
        ["linrec/mediation-with-one-block"] = Always(rule => Mediation(rule, With(rule, 1))),
        ["linrec/mediation-with-two-blocks"] = Always(rule => Mediation(rule, With(rule, 2))),
        ["linrec/iteration"] = Always(rule => Iteration(rule, Long(rule)), HasBaseOverlap),
        ["linrec/iteration-with-two-blocks"] = Always(rule => Iteration(rule, With(rule, 2))),
        ["linrec/stability"] = Always(rule => Stability(rule, Long(rule)), HasBaseOverlap),
        ["linrec/stability-with-one-block"] = Always(rule => Stability(rule, With(rule, 1))),
        ["linrec/unmediated-is-carried"] = Always(
            UnmediatedIsCarried, analysis => analysis.CarriedPositions.Count > 0),
        ["linrec/cycles-come-round"] = Always(CyclesComeRound, analysis => analysis.CarriedPositions.Count > 0),
        ["linrec/every-block-brings-cycles-round"] = Always(rule =>
            from m in Long(rule)
            where !rule.Carrying(m).Equals(rule.Carrying(m + rule.Analysis.Blocking.Factor))
            select $"since R_{m} and R_{m + rule.Analysis.Blocking.Factor} put the carried values in different places"),
    };

    /// <summary>
    /// Whether a variable of one Q comes back in another, so that the blocks have something to pass on.
    /// </summary>
    private static bool HasBaseOverlap(Analysis analysis) =>
        analysis.FullGraph.DistancesFromBase() is var distances
        && analysis.FullGraph.Arcs.Any(arc => distances[arc.From] is not null && analysis.FullGraph.IsInBase[arc.To]);

    private static bool HasGap(Analysis analysis) => analysis.AntecedentGap + analysis.ConsequentGap > 0;

    /// <summary>The expansions with at least so many B blocks, up to three blocks beyond m0.</summary>
    private static IEnumerable<int> With(StudiedRule rule, int blocks)
    {
        var blocking = rule.Analysis.Blocking;
        return Between(blocking.LastRow(blocks, 0), rule.Analysis.FirstBlocked(blocking) + (3 * blocking.Factor) - 1);
    }

    private static IEnumerable<int> Long(StudiedRule rule) => With(rule, 1).Where(m => m >= rule.Analysis.Threshold);

    private static IEnumerable<string> Lemma9(StudiedRule rule, int factor)
    {
        var blocking = new Blocking(rule.Analysis.RelativeAttic, factor, rule.Analysis.RelativeCellar);
        int shortest = Math.Max(rule.Analysis.Threshold, blocking.LastRow(blocks: 3, residue: 0));
        return
            from m in Between(shortest, shortest + factor)
            let blocks = Between(0, blocking.Blocks(m) - 1).Select(block => rule.Base(m, blocking.RowsOfB(block)))
            from variable in Skipping([.. blocks])
            select $"in R_{m} with p = {factor}, where {rule.NameOf(variable)} skips a block";
    }

    private static IEnumerable<string> NearTheEnds(StudiedRule rule, int offH0, int offJ0)
    {
        var found = rule.Analysis;
        var (h0, j0) = (Math.Max(0, found.AntecedentGap - offH0), Math.Max(0, found.ConsequentGap - offJ0));
        return Enumerable.Concat(
            Between(found.Attic + h0, found.Attic + h0 + 3)
                .SelectMany(m => Far(m, rule.Antecedent(m), Between(m - h0, m))),
            Between(found.Cellar + j0, found.Cellar + j0 + 3)
                .SelectMany(m => Far(m, rule.Consequent(m), Between(0, j0))));

        IEnumerable<string> Far(int m, Cell[] atom, IEnumerable<int> near) =>
            from variable in atom.Intersect(rule.Base(m, Between(0, m))).Except(rule.Base(m, near))
            select $"in R_{m}, where {rule.NameOf(variable)} is in Q only farther from the end";
    }

    /// <summary>
    /// A cell of B_0 is shared with J just if the same cell of B_1 is shared with B_0, if its row exists.
    /// </summary>
    private static IEnumerable<string> Lemma12(StudiedRule rule, int leastBlocks)
    {
        var blocking = rule.Analysis.Blocking;
        return
            from m in With(rule, leastBlocks)
            where m >= rule.Analysis.Threshold
            let table = rule.Table(m)
            from row in blocking.RowsOfB(0)
            where row + blocking.Factor <= m
            let top = rule.Base(m, blocking.RowsOfJ)
            let first = rule.Base(m, blocking.RowsOfB(0))
            from node in rule.Graph.BaseNodes
            where top.Contains(table[node, row]) != first.Contains(table[node, row + blocking.Factor])
            select $"for m = {m}, l1 = {row - blocking.Top}, r = {rule.Graph.Names[node]}";
    }

    /// <summary>The three properties, from one B block to three, where J and H_0 have so many rows each.</summary>
    private static IEnumerable<string> WithEnds(StudiedRule rule, int rows)
    {
        var blocking = rule.Analysis.Blocking with { Top = rows, Bottom = rows };
        int[] oneBlock = [.. Between(blocking.LastRow(1, 0), blocking.LastRow(2, 0) - 1)];
        int[] threeBlocks = [blocking.LastRow(3, 0)];
        return Mediation(rule, [.. oneBlock, .. threeBlocks], blocking)
            .Concat(Iteration(rule, threeBlocks, blocking))
            .Concat(Stability(rule, oneBlock, blocking));
    }

    private static IEnumerable<string> Mediation(
        StudiedRule rule, IEnumerable<int> lengths, Blocking? blocking = null) =>
        from m in lengths
        let parts = rule.Parts(m, blocking ?? rule.Analysis.Blocking)
        from variable in Skipping(parts).Intersect(parts[1..^1].SelectMany(block => block))
        select $"in R_{m}, where {rule.NameOf(variable)} skips a block";

    /// <summary>Each B block is a renaming of the first, and meets its two neighbours at the same places.</summary>
    private static IEnumerable<string> Iteration(StudiedRule rule, IEnumerable<int> lengths, Blocking? blocking = null)
    {
        return
            from m in lengths
            let parts = rule.Parts(m, blocking ?? rule.Analysis.Blocking)
            from part in Between(3, parts.Length - 3)
            where !Shape(parts, part).Equals(Shape(parts, 2))
            select $"in R_{m}, where B{part - 2} differs from B0";

        static ValueList<(int, bool, bool)> Shape(Cell[][] parts, int part) => [.. parts[part].Select(variable =>
            (parts[part].IndexOf(variable), parts[part - 1].Contains(variable), parts[part + 1].Contains(variable)))];
    }

    /// <summary>
    /// With one B block more, the first three parts are a renaming of what they were, and so are the last three.
    /// </summary>
    private static IEnumerable<string> Stability(
        StudiedRule rule, IEnumerable<int> lengths, Blocking? blocking = null) =>
        from m in lengths
        let longer = m + rule.Analysis.Blocking.Factor
        let cut = blocking ?? rule.Analysis.Blocking
        let both = (Before: rule.Parts(m, cut), After: rule.Parts(longer, cut))
        from end in new[] { (Name: "J", Parts: ..3), (Name: "H", Parts: ^3..) }
        where !Pattern(both.Before[end.Parts]).Equals(Pattern(both.After[end.Parts]))
        select $"since {end.Name} and its neighbours differ between R_{m} and R_{longer}";

    private static IEnumerable<string> UnmediatedIsCarried(StudiedRule rule) =>
        from m in Long(rule)
        let unmediated = rule.Antecedent(m).Except(rule.Base(m, Between(0, m))).ToHashSet()
        from entry in rule.Consequent(m).Index()
        where unmediated.Contains(entry.Item) != rule.Analysis.CarriedPositions.Contains(entry.Index)
        select $"for argument {entry.Index + 1} of R_{m}";

    private static IEnumerable<string> CyclesComeRound(StudiedRule rule)
    {
        int m = Long(rule).First();
        int period = (int)rule.Analysis.Period;
        return
            from more in Between(1, 2 * period)
            where rule.Carrying(m).Equals(rule.Carrying(m + more)) != (more % period == 0)
            select $"for R_{m} and R_{m + more}, with the period {period}";
    }

    /// <summary>The variables that are in two parts, but not in all between.</summary>
    private static IEnumerable<Cell> Skipping(Cell[][] parts) =>
        Between(0, parts.Length - 3).SelectMany(part =>
            parts[part].Except(parts[part + 1]).Intersect(parts[(part + 2)..].SelectMany(later => later)));

    /// <summary>For each argument of some parts, the place of the first with the same variable.</summary>
    private static ValueList<int> Pattern(Cell[][] parts)
    {
        Cell[] arguments = [.. parts.SelectMany(part => part)];
        return [.. arguments.Select(variable => arguments.IndexOf(variable))];
    }
}
