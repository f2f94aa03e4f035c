using Kleene.Checking.Properties;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Languages;
using Kleene.Traversal;
using static Kleene.Specs.Traversal.StudiedRule;

namespace Kleene.Specs.Traversal;

/// <summary>
/// The parameters, the collapsed graphs, and Lemmas 1 to 8: which variables of an expansion are equal.
/// </summary>
internal static class EquivalencingProperties
{
    // The values of N, L, N′, L′, M, p, h0, j0, h, j and m0. Of the last two rules the paper gives the first four.
    private static readonly Dictionary<string, int[]> KnownValues = new()
    {
        [Examples.First] = [2, 1, 2, 1, 3, 1, 0, 1, 1, 2, 3],
        [Examples.Gap] = [0, 0, 0, 0, 0, 2, 1, 1, 2, 2, 5],
        [Examples.Swap] = [0, 0, 0, 0, 0, 1, 0, 0, 1, 1, 2],
        [Examples.W] = [3, 3, 0, 0],
        [Examples.Lopsided] = [3, 3, 1, 0],
    };

    public static Dictionary<string, Func<Property>> All { get; } = new()
    {
        ["linrec/middle-rows"] = Always(rule => MiddleRows(rule, rule.Analysis.Attic, rule.Analysis.Cellar)),
        ["linrec/middle-rows-with-one-row-of-room"] = Always(rule => MiddleRows(rule, 1, 1)),
        ["linrec/first-repeat-is-final"] = Always(FirstRepeatIsFinal),
        ["linrec/values-of-the-examples"] = () =>
            Always(
                ValuesOfExample,
                _ => true,
                new Space<Query>("the five rules", KnownValues.Keys.Select(Examples.Parse), null, _ => []))(),
        ["linrec/facts"] = Always(Facts),
        ["linrec/cellar-graph-does-not-branch"] = Always(rule => Branches("G_L", rule.Analysis.CellarGraph)),
        ["linrec/enough-room"] = Always(rule =>
            Enough(rule, rule.Analysis.RelativeAttic, rule.Analysis.Cellar)
                .Concat(Enough(rule, rule.Analysis.Attic, rule.Analysis.RelativeCellar))),
        ["linrec/relative-room-is-enough"] = Always(rule =>
            Enough(rule, rule.Analysis.RelativeAttic, rule.Analysis.RelativeCellar)),
        ["linrec/only-the-cellar-is-needed"] = Always(rule => Enough(rule, 0, rule.Analysis.Cellar)),
        ["linrec/forward-paths"] = Always(rule => ForwardPaths(rule, needsRoom: true)),
        ["linrec/forward-paths-without-room"] = Always(rule => ForwardPaths(rule, needsRoom: false)),
        ["linrec/lemma-5"] = Always(rule => Lemma5(rule, premiseAsPrinted: false, conclusionAsPrinted: false)),
        ["linrec/lemma-5-with-printed-premise"] = Always(rule =>
            Lemma5(rule, premiseAsPrinted: true, conclusionAsPrinted: false)),
        ["linrec/lemma-5-with-printed-conclusion"] = Always(rule =>
            Lemma5(rule, premiseAsPrinted: false, conclusionAsPrinted: true)),
        ["linrec/lemma-6"] = Always(rule => Lemma6(rule, premiseAsPrinted: false)),
        ["linrec/lemma-6-with-printed-premise"] = Always(rule => Lemma6(rule, premiseAsPrinted: true)),
        ["linrec/fully-equivalenced"] = Always(rule => FullyEquivalenced(rule, rule.Analysis.Threshold)),
        ["linrec/fully-equivalenced-in-short-expansions"] = Always(rule => FullyEquivalenced(rule, 0)),
        ["linrec/overlap-consistency"] = Always(rule =>
            Consistent(rule, rule.Analysis.RelativeAttic, rule.Analysis.RelativeCellar)),
        ["linrec/overlap-consistency-in-all-rows"] = Always(rule => Consistent(rule, 0, 0)),
    };

    /// <summary>More rows only ever merge, so a partition that equals a much later one equals all between.</summary>
    private static IEnumerable<string> MiddleRows(StudiedRule rule, int above, int below)
    {
        int plenty = 2 * rule.Graph.NodeCount;
        return rule.Partition(above, below).Equals(rule.Partition(plenty, plenty))
            ? []
            : [$"since E({above},{below}) differs from E({plenty},{plenty})"];
    }

    private static IEnumerable<string> FirstRepeatIsFinal(StudiedRule rule)
    {
        var found = rule.Analysis;
        (string Name, int Value, int AtMost, Func<int, ValueList<int>> Partition)[] sequences =
        [
            ("N", found.Attic, rule.Graph.NodeCount - 1, n => rule.Partition(n, 0)),
            ("L", found.Cellar, rule.Graph.NodeCount - 1, l => rule.Partition(0, l)),
            ("N'", found.RelativeAttic, found.Attic, n => rule.Partition(n, found.Cellar)),
            ("L'", found.RelativeCellar, found.Cellar, l => rule.Partition(found.Attic, l)),
        ];

        return
            from sequence in sequences
            let limit = sequence.Partition(2 * rule.Graph.NodeCount)
            where sequence.Value > Math.Max(0, sequence.AtMost)
                || !sequence.Partition(sequence.Value).Equals(limit)
                || (sequence.Value > 0 && sequence.Partition(sequence.Value - 1).Equals(limit))
            select $"for {sequence.Name} = {sequence.Value}";
    }

    private static IEnumerable<string> ValuesOfExample(StudiedRule rule) =>
        from example in KnownValues
        where Language.Datalog.SyntaxOf(example.Key).Rules.Contains(rule.Rule.Source)
        from pair in rule.Analysis.Parameters.Zip(example.Value)
        where pair.First.Value != pair.Second
        select $"for {pair.First.Name}, which is {pair.First.Value} and not {pair.Second}";

    private static IEnumerable<string> Facts(StudiedRule rule)
    {
        var found = rule.Analysis;
        var dual = new Analysis(rule.Rule.Opposite, rule.Budget);
        (AlphaGraph Left, AlphaGraph Right)[] equations =
        [
            (found.CellarGraph, dual.AtticGraph.Opposite),
            (found.AtticGraph, dual.CellarGraph.Opposite),
            (found.FullGraph, dual.FullGraph.Opposite),
        ];
        return
        [
            .. Branches("the opposite of G_L", found.CellarGraph.Opposite),
            .. Branches("G_N", found.AtticGraph),
            .. Branches("G≡", found.FullGraph),
            .. Branches("the opposite of G≡", found.FullGraph.Opposite),
            .. equations
                .Index()
                .Where(fact => fact.Item.Left != fact.Item.Right)
                .Select(fact => $"in Fact {fact.Index + 4}"),
        ];
    }

    private static IEnumerable<string> Branches(string name, AlphaGraph graph) =>
        from node in graph.Arcs.CountBy(arc => arc.From)
        where node.Value > 1
        select $"since {node.Value} arcs of {name} leave {graph.Names[node.Key]}";

    /// <summary>What any room makes equal, n rows above and l below do.</summary>
    private static IEnumerable<string> Enough(StudiedRule rule, int n, int l)
    {
        int plenty = 2 * rule.Graph.NodeCount;
        return
            from k in Between(0, 3)
            from pair in rule.Pairs.Where(pair =>
                rule.Equal(pair.R, pair.S, plenty, k, plenty) != rule.Equal(pair.R, pair.S, n, k, l))
            select $"{rule.Describe(pair.R, pair.S, n, k, l)}: only more rows make the two cells equal";
    }

    private static IEnumerable<string> ForwardPaths(StudiedRule rule, bool needsRoom)
    {
        var found = rule.Analysis;
        var (full, attic, cellar) = (
            CollapsedGraph.Full(rule), CollapsedGraph.Attic(rule), CollapsedGraph.Cellar(rule));
        return Windows(found.Attic + 1, found.Cellar + 1).SelectMany(window =>
        {
            var (n, k, l) = window;
            bool hasRoom =
                (n >= found.RelativeAttic && l >= found.Cellar) || (n >= found.Attic && l >= found.RelativeCellar);
            return Lemma(2, full, hasRoom)
                .Concat(l == 0 ? Lemma(3, attic, n >= found.Attic) : [])
                .Concat(n == 0 ? Lemma(4, cellar, l >= found.Cellar) : []);

            IEnumerable<string> Lemma(int number, CollapsedGraph graph, bool hasConverse) =>
                from pair in rule.Pairs
                where rule.Equal(pair.R, pair.S, n, k, l)
                    ? !graph.HasPath(pair.R, pair.S, k)
                    : (hasConverse || !needsRoom) && graph.HasPath(pair.R, pair.S, k)
                select $"in Lemma {number}, {rule.Describe(pair.R, pair.S, n, k, l)}";
        });
    }

    private static IEnumerable<string> Lemma5(StudiedRule rule, bool premiseAsPrinted, bool conclusionAsPrinted)
    {
        var graph = CollapsedGraph.Attic(rule);
        return Implies(
            rule, premiseAsPrinted, (r, s, k) => conclusionAsPrinted ? graph.Meet(s, r, k) : graph.Meet(r, s, k));
    }

    private static IEnumerable<string> Lemma6(StudiedRule rule, bool premiseAsPrinted)
    {
        var backwards = CollapsedGraph.Cellar(rule).Opposite;
        return Implies(rule, premiseAsPrinted, (r, s, k) => backwards.Meet(s, r, k));
    }

    /// <summary>The printed premise takes s from row k + l, where it should be row n + k.</summary>
    private static IEnumerable<string> Implies(
        StudiedRule rule, bool asPrinted, Func<int, int, int, bool> conclusion) =>
        from window in Windows(2, 2)
        let table = rule.Table(window.N + window.K + window.L)
        let row = window.K + (asPrinted ? window.L : window.N)
        from pair in rule.Pairs.Where(pair =>
            table[pair.R, window.N] == table[pair.S, row] && !conclusion(pair.R, pair.S, window.K))
        select rule.Describe(pair.R, pair.S, window.N, window.K, window.L);

    private static IEnumerable<string> FullyEquivalenced(StudiedRule rule, int shortest) =>
        from m in Between(shortest, rule.Analysis.Threshold + 3)
        from row in Between(rule.Analysis.RelativeAttic, m - rule.Analysis.RelativeCellar)
        where !rule.Table(m).PartitionOf(row).Equals(rule.Analysis.Equivalence)
        select $"in row {row} of R_{m}";

    /// <summary>Sliding two rows down by one changes nothing; so neither does sliding them by any k′.</summary>
    private static IEnumerable<string> Consistent(StudiedRule rule, int above, int below) =>
        from m in Between(rule.Analysis.Threshold, rule.Analysis.Threshold + 3)
        let table = rule.Table(m)
        from upper in Between(above, m - below - 1)
        from lower in Between(upper, m - below - 1)
        from pair in rule.Pairs.Where(pair =>
            (table[pair.R, upper] == table[pair.S, lower]) != (table[pair.R, upper + 1] == table[pair.S, lower + 1]))
        select $"for {rule.Graph.Names[pair.R]} in row {upper} and {rule.Graph.Names[pair.S]} in row {lower} of R_{m}";
}
