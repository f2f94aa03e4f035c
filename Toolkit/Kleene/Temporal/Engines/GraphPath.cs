namespace Kleene.Temporal.Engines;

/// <summary>
/// A path in a graph: edge i leads from node i to node i + 1. In a lasso the last node is the one at
/// <c>LoopStart</c> again, and the edges from there repeat forever.
/// </summary>
internal sealed record GraphPath(List<int> Nodes, List<int> Edges, int? LoopStart = null)
{
    public int Start => Nodes[0];

    public int End => Nodes[^1];

    public static GraphPath At(int node) => new([node], []);

    public GraphPath Then(GraphPath rest) =>
        new([.. Nodes, .. rest.Nodes.Skip(1)], [.. Edges, .. rest.Edges], Edges.Count + rest.LoopStart);

    /// <summary>The finite path of the first few edges.</summary>
    public GraphPath Prefix(int edgeCount) => new(Nodes[..(edgeCount + 1)], Edges[..edgeCount]);

    /// <summary>The lassos with the same loop that skip from a node of the stem to a later visit of it.</summary>
    public IEnumerable<GraphPath> Shortcuts() =>
        from early in Enumerable.Range(0, LoopStart ?? 0)
        from late in Enumerable.Range(early + 1, Edges.Count - early - 1).Reverse()
        where Nodes[early] == Nodes[late]
        select Prefix(early).Then(From(late));

    /// <summary>The shortest lasso that describes the same infinite path.</summary>
    public GraphPath Tightened()
    {
        if (LoopStart is not { } start)
        {
            return this;
        }

        int[] loop = [.. Edges[start..]];
        int period = Enumerable.Range(1, loop.Length)
            .First(shift => loop.Length % shift == 0 && loop.AsSpan(shift).SequenceEqual(loop.AsSpan(..^shift)));
        while (start > 0 && Edges[start - 1] == Edges[start - 1 + period])
        {
            start--;
        }

        return Prefix(start + period) with { LoopStart = start };
    }

    /// <summary>What is left of a lasso from some position on.</summary>
    private GraphPath From(int position)
    {
        int start = LoopStart!.Value;
        var rest = new GraphPath(Nodes[position..], Edges[position..], Math.Max(0, start - position));
        return position <= start
            ? rest
            : rest.Then(new(Nodes[start..(position + 1)], Edges[start..position])) with { LoopStart = 0 };
    }
}
