using Kleene.Core;
using Kleene.Languages;
using Kleene.Temporal;
using Edges = System.Collections.Generic.HashSet<(int From, int To)>;

namespace Kleene.Checking.Spaces;

/// <summary>
/// A class of structures, given by a condition on the relation <c>e</c>. Each is defined by its repair: a function that
/// turns any edges into edges of the class, and leaves those of the class as they are.
/// </summary>
public sealed class StructureClass
{
    private readonly Func<int, Edges, IEnumerable<(int From, int To)>> repair;
    private readonly RelationSymbol edgeSymbol;

    private StructureClass(
        string name,
        Func<int, Edges, IEnumerable<(int From, int To)>> repair,
        string relation = KripkeStructure.TransitionRelation)
    {
        edgeSymbol = new(relation, 2);
        Name = name;
        this.repair = repair;
    }

    /// <summary>All structures.</summary>
    public static StructureClass Any { get; } = new("any", (_, edges) => edges);

    /// <summary>Every element has a successor.</summary>
    public static StructureClass Total { get; } = new("total", (size, edges) => edges.Concat(
        Enumerable.Range(0, size).Except(edges.Select(edge => edge.From)).Select(deadEnd => (deadEnd, deadEnd))));

    /// <summary>No path returns to where it began.</summary>
    public static StructureClass Acyclic { get; } = new("acyclic", BreakCycles);

    /// <summary>Every element has an edge to itself.</summary>
    public static StructureClass Reflexive { get; } = new(
        "reflexive", (size, edges) => edges.Concat(Enumerable.Range(0, size).Select(element => (element, element))));

    /// <summary>Every edge has its converse.</summary>
    public static StructureClass Symmetric { get; } =
        new("symmetric", (_, edges) => edges.Concat(edges.Select(edge => (edge.To, edge.From))));

    /// <summary>Every path has an edge from its start to its end.</summary>
    public static StructureClass Transitive { get; } = new("transitive", Close);

    internal static IReadOnlyList<StructureClass> All { get; } =
        [Any, Total, Acyclic, Reflexive, Symmetric, Transitive];

    /// <summary>The name in a claim, such as <c>total</c>.</summary>
    public string Name { get; }

    /// <summary>Texts about infinite paths are compared on total structures, and others on all.</summary>
    public static StructureClass For(IEnumerable<Query> texts) =>
        texts.Any(text => text.NeedsTotalStructure) ? Total : Any;

    internal string Describe(int mostElements) =>
        $"all {(this == Any ? "" : Name + " ")}structures of up to {Plural.Of(mostElements, "element")}";

    /// <summary>A signature, with <c>e</c> if the class speaks of it.</summary>
    internal Signature Extend(Signature signature) =>
        this == Any || signature.ArityOf(edgeSymbol.Name) is not null
            ? signature
            : new([.. signature.Symbols, edgeSymbol]);

    /// <summary>The same condition on another binary relation than <c>e</c>.</summary>
    public StructureClass Of(string relation) => this == Any ? this : new($"{Name}({relation})", repair, relation);

    /// <summary>Whether a structure is of the class.</summary>
    public bool Contains(Structure structure) =>
        this == Any || EdgesOf(structure).SetEquals(repair(structure.Size, EdgesOf(structure)));

    /// <summary>A structure of the class that differs little from a given one.</summary>
    public Structure Repair(Structure structure)
    {
        if (this == Any)
        {
            return structure;
        }

        var edges = repair(structure.Size, EdgesOf(structure));
        return structure.With(edgeSymbol.Name, Relation.Of(2, edges.Select(int[] (edge) => [edge.From, edge.To])));
    }

    private Edges EdgesOf(Structure structure) =>
        [.. structure.RelationOrEmpty(edgeSymbol.Name, 2).Tuples.Select(tuple => (tuple[0], tuple[1]))];

    /// <summary>Inside a strongly connected component, only the edges that lead to a higher number stay.</summary>
    private static IEnumerable<(int, int)> BreakCycles(int size, Edges edges)
    {
        var components = Components.Of(Graph.FromEdges(size, edges));
        return edges.Where(edge => components[edge.From] != components[edge.To] || edge.From < edge.To);
    }

    /// <summary>Warshall's algorithm.</summary>
    private static Edges Close(int size, Edges edges)
    {
        Edges closure = [.. edges];
        for (int middle = 0; middle < size; middle++)
        {
            int[] sources = [.. closure.Where(edge => edge.To == middle).Select(edge => edge.From)];
            int[] targets = [.. closure.Where(edge => edge.From == middle).Select(edge => edge.To)];
            closure.UnionWith(from source in sources from target in targets select (source, target));
        }

        return closure;
    }
}
