using Kleene.Core;

namespace Kleene.Specs.Lite.Growth;

/// <summary>A family of graphs, with one for each number of elements.</summary>
internal sealed record Shape(string Name, Func<int, IEnumerable<(int From, int To)>> Edges)
{
    public static Shape Chain { get; } = new("chain", size => Below(size - 1).Select(i => (i, i + 1)));

    public static Shape Complete { get; } =
        new("complete graph", size => Below(size).SelectMany(_ => Below(size), (from, to) => (from, to)));

    /// <summary>Those with a few edges for each element.</summary>
    public static IReadOnlyList<Shape> Sparse { get; } =
    [
        Chain,
        new("cycle", size => Below(size).Select(i => (i, (i + 1) % size))),
        new("binary tree", size => Below(size - 1).Select(i => (i / 2, i + 1))),
        new("chain with a hub", size => Below(size - 1).SelectMany(i => new[] { (i, i + 1), (0, i + 1) })),
        new("ladder", size => Below(size - 2).SelectMany(i => new[] { (i, i + 2), (i, i ^ 1) })),
        new("graph without edges", _ => []),
    ];

    /// <summary>
    /// The graph is <c>e</c>. The last element has <c>p</c>, every second has <c>q</c>, and <c>r</c> extends each edge
    /// by a third element.
    /// </summary>
    public Structure Of(int size) => Structure.Over(Below(size).Select(element => $"s{element}"))
        .With("e", Relation.Of(2, Edges(size).Select(edge => new[] { edge.From, edge.To })))
        .With("p", Relation.Of(1, [[size - 1]]))
        .With("q", Relation.Of(1, Below(size).Where(element => element % 2 == 0).Select(element => new[] { element })))
        .With("r", Relation.Of(3, Edges(size).Select(edge => new[] { edge.From, edge.To, (edge.To + 1) % size })));

    private static IEnumerable<int> Below(int count) => Enumerable.Range(0, count);
}
