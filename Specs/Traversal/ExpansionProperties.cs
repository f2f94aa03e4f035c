using Kleene.Checking.Properties;
using Kleene.Datalog;
using Kleene.Languages;
using Kleene.Traversal;
using static Kleene.Specs.Traversal.StudiedRule;

namespace Kleene.Specs.Traversal;

/// <summary>The table against resolution, the path test against the table, and what constants do to both.</summary>
internal static class ExpansionProperties
{
    public static Dictionary<string, Func<Property>> All { get; } = new()
    {
        ["linrec/table-is-resolution"] = Always(rule => TableAgainstResolution(rule, m =>
            new Expansion(rule.Rule, m, rule.Budget).ToRule())),
        ["linrec/upside-down-table-is-resolution"] = Always(rule =>
            TableAgainstResolution(rule, m => UpsideDown(rule, m))),
        ["linrec/example-expansion"] = () => Always(ExampleExpansion, rules: Examples.Only(Examples.Gap))(),
        ["linrec/nkl"] = Always(rule => PathTest(rule, rule.Graph, slack: 0)),
        ["linrec/nkl-with-arcs-reversed"] = Always(rule => PathTest(rule, rule.Graph.Opposite, slack: 0)),
        ["linrec/nkl-with-a-level-to-spare"] = Always(rule => PathTest(rule, rule.Graph, slack: 1)),
        ["linrec/nkl-dual"] = Always(Dual),
        ["linrec/figure-2"] = () => Always(Figure2, rules: Examples.Only(Examples.First))(),
        ["linrec/connected-constants-bound"] = () =>
            AboutConstants(rule => ConstantsBound(rule, AreConnected(rule.Rule))),
        ["linrec/any-constants-bound"] = () => AboutConstants(rule => ConstantsBound(rule, expected: true)),
    };

    private static IEnumerable<string> TableAgainstResolution(StudiedRule rule, Func<int, Rule> expand) =>
        from entry in Resolution.Expansions(rule.Rule.Source).Take(5).Index()
        let resolved = Resolution.Canonical(entry.Item)
        let tabled = Canonical(expand(entry.Index))
        where resolved != tabled
        select $"for m = {entry.Index}: resolution gives {resolved}, and the table {tabled}";

    /// <summary>R_m as it would be read off a table whose arcs go the other way.</summary>
    private static Rule UpsideDown(StudiedRule rule, int m)
    {
        var table = new Expansion(rule.Rule.Opposite, m, rule.Budget);
        return new Rule(
            InRow(rule.Rule.Consequent, rule.Graph.Consequent, 0),
            [InRow(rule.Rule.Antecedent, rule.Graph.Antecedent, m), .. table.ToRule().Body.Skip(1)]);

        Atom InRow(Atom atom, IEnumerable<int> nodes, int row) =>
            atom with { Arguments = [.. nodes.Select(node => table.VariableAt(node, row))] };
    }

    private static IEnumerable<string> ExampleExpansion(StudiedRule rule)
    {
        // The paper's X_1^3 is X13 here. It lists the literals from the last row to the first.
        Atom[] listed =
        [
            Atom.Of("q", "X13", "X11"),
            Atom.Of("q", "X12", "X10"),
            Atom.Of("q", "X11", "X20"),
            Atom.Of("q", "X10", "X30"),
        ];
        string found = Resolution.Canonical(
            new Expansion(rule.Rule, 3, rule.Budget).ToRule().Body.Skip(1).Reverse().Cast<Atom>());
        return found == Resolution.Canonical(listed) ? [] : [$"with {found}"];
    }

    private static IEnumerable<string> PathTest(StudiedRule rule, AlphaGraph graph, int slack) =>
        from window in Windows(2, 2)
        from r in graph.Nodes
        let paths = new NklPaths(graph, r, window.N + slack, window.K, window.L, rule.Budget)
        from s in graph.Nodes.Where(s => paths.Reach(s) != rule.Equal(r, s, window.N, window.K, window.L))
        select $"{rule.Describe(r, s, window.N, window.K, window.L)}: there is "
            + (paths.Reach(s) ? "a path, but the two cells differ" : "no path, but the two cells are equal");

    private static IEnumerable<string> Dual(StudiedRule rule)
    {
        var opposite = new StudiedRule(rule.Rule.Opposite, rule.Budget);
        return
            from window in Windows(2, 2)
            from pair in rule.Pairs.Where(pair => rule.Equal(pair.R, pair.S, window.N, window.K, window.L)
                != opposite.Equal(pair.S, pair.R, window.L, window.K, window.N))
            select rule.Describe(pair.R, pair.S, window.N, window.K, window.L);
    }

    private static IEnumerable<string> Figure2(StudiedRule rule)
    {
        const int X4 = 3;
        bool hasPath = new NklPaths(rule.Graph, X4, n: 0, k: 1, l: 0, rule.Budget).Reach(X4);
        return hasPath && rule.Equal(X4, X4, n: 0, k: 1, l: 0) ? [] : [rule.Describe(X4, X4, 0, 1, 0)];
    }

    private static Property AboutConstants(Func<StudiedRule, IEnumerable<string>> violations)
    {
        var rules = Examples.WithConstants.Where("with two constants", HasTwoConstants);
        return Always(violations, analysis => analysis.Contradiction is not null, rules)();

        static bool HasTwoConstants(Query text) => Examples.RecursionOf(text).Rule.ConstantNodes.Count == 2;
    }

    /// <summary>
    /// Resolution fails by R_(nodes − 1) if it is expected to, and then just where the analysis says.
    /// </summary>
    private static IEnumerable<string> ConstantsBound(StudiedRule rule, bool expected)
    {
        int tried = 2 * (rule.Graph.NodeCount + 1);
        int existing = Resolution.Expansions(rule.Rule.Source).Take(tried).Count();
        if (expected ? existing >= rule.Graph.NodeCount : existing < tried)
        {
            yield return $"since resolution gives {(existing == tried ? "at least" : "just")} {existing} expansions";
        }

        if ((rule.Analysis.Contradiction ?? tried) != existing)
        {
            yield return $"since the analysis does not find that there are {existing} expansions";
        }
    }

    private static bool AreConnected(LinearRule rule)
    {
        var neighbours = rule.Graph.Arcs.Concat(rule.Graph.Opposite.Arcs).ToLookup(arc => arc.From, arc => arc.To);
        HashSet<int> reached = [];
        return Leads(rule.ConstantNodes[0]);

        bool Leads(int node) => node == rule.ConstantNodes[1] || (reached.Add(node) && neighbours[node].Any(Leads));
    }

    private static string Canonical(Rule rule) => Resolution.Canonical(rule.Body.Cast<Atom>().Prepend(rule.Head));
}
