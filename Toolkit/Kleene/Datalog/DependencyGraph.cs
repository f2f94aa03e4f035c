using System.Collections.ObjectModel;
using Kleene.Core;

namespace Kleene.Datalog;

/// <summary>Has an edge from the head of each rule to every predicate in its body.</summary>
internal sealed class DependencyGraph
{
    private readonly string[] predicates;
    private readonly Dictionary<string, int> nodeOf;
    private readonly Graph graph;

    public DependencyGraph(DatalogProgram program)
    {
        (string Head, string Used)[] edges =
        [
            .. from rule in program.Rules
               from use in rule.Occurrences()
               select (rule.Head.Predicate, use.Atom.Predicate),
        ];
        predicates = [.. program.Rules.Select(rule => rule.Head.Predicate).Union(edges.Select(edge => edge.Used))];
        nodeOf = predicates.Index().ToDictionary(pair => pair.Item, pair => pair.Index);
        graph = Graph.FromEdges(predicates.Length, edges.Select(edge => (nodeOf[edge.Head], nodeOf[edge.Used])));

        var components = Components.Of(graph);
        Strata =
        [
            .. from rule in program.Rules
               group rule by components[nodeOf[rule.Head.Predicate]] into rules
               orderby rules.Key
               select new Stratum(new ReadOnlySet<string>(HeadsOf(rules)), [.. rules]),
        ];
        IsStratified = !Strata.Any(stratum => stratum.NegativeRecursion().Any());
    }

    /// <summary>Each stratum comes after all that it depends on.</summary>
    public IReadOnlyList<Stratum> Strata { get; }

    public bool IsStratified { get; }

    /// <summary>The first recursive rule that computes. A program without one ends on every structure.</summary>
    public Rule? OpenRecursion() =>
        Strata.SelectMany(stratum => stratum.RecursiveRules()).FirstOrDefault(rule => rule.Computes);

    /// <summary>A shortest chain of dependencies, with both its ends; null if there is none.</summary>
    public IReadOnlyList<string>? Chain(string from, string to) =>
        graph.ShortestPath([nodeOf[from]], node => predicates[node] == to)?.ConvertAll(node => predicates[node]);

    /// <summary>The given predicates, and all that they depend on.</summary>
    public IReadOnlySet<string> Below(IEnumerable<string> roots)
    {
        HashSet<string> found = [.. roots];
        var reached = graph.Reachable(found.Where(nodeOf.ContainsKey).Select(predicate => nodeOf[predicate]));
        found.UnionWith(reached.Select(node => predicates[node]));
        return found;
    }

    private static HashSet<string> HeadsOf(IEnumerable<Rule> rules) => [.. rules.Select(rule => rule.Head.Predicate)];
}
