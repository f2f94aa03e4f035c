namespace Kleene.Core;

/// <summary>An immutable set of tuples of element numbers, stored row after row in one flat array.</summary>
public sealed class Relation
{
    private readonly int[] cells;
    private TupleSet? index;
    private Graph? forwards;
    private Graph? backwards;

    /// <summary>Takes over an array whose first rows are the tuples, no two alike.</summary>
    internal Relation(int arity, int count, int[] cells)
    {
        Arity = arity;
        Count = count;
        this.cells = cells;
    }

    /// <summary>The number of columns.</summary>
    public int Arity { get; }

    /// <summary>A relation without columns is false with no tuple, and true with the empty one.</summary>
    public int Count { get; }

    internal ReadOnlySpan<int> Cells => cells.AsSpan(0, Arity * Count);

    /// <summary>Each tuple as an array of its own, for code that is plain rather than fast.</summary>
    public IEnumerable<int[]> Tuples => Enumerable.Range(0, Count).Select(row => this[row].ToArray());

    internal ReadOnlySpan<int> this[int row] => cells.AsSpan(row * Arity, Arity);

    /// <summary>The relation without tuples.</summary>
    public static Relation Empty(int arity) => new(arity, 0, []);

    /// <summary>The relation of some tuples, which may repeat.</summary>
    public static Relation Of(int arity, IEnumerable<int[]> tuples)
    {
        var set = new TupleSet(arity);
        foreach (int[] tuple in tuples)
        {
            ArgumentOutOfRangeException.ThrowIfNotEqual(tuple.Length, arity);
            set.Add(tuple);
        }

        return set.ToRelation();
    }

    /// <summary>The unary relation of some elements, no two alike.</summary>
    internal static Relation Unary(IEnumerable<int> elements)
    {
        int[] cells = [.. elements];
        return new Relation(1, cells.Length, cells);
    }

    /// <summary>A list that begins with these rows, and leaves them as they are.</summary>
    internal RowList ToList() => new(Arity, Count, cells);

    /// <summary>A binary relation as edges from one column to the other. The graph is kept for the next call.</summary>
    internal Graph ToGraph(int from, int nodeCount)
    {
        ref var kept = ref from == 0 ? ref forwards : ref backwards;
        return kept is { } graph && graph.NodeCount == nodeCount
            ? graph
            : kept = Graph.FromPairs(nodeCount, Cells, from);
    }

    /// <summary>Takes constant time, once the first call has built a hash index.</summary>
    public bool Contains(params ReadOnlySpan<int> tuple) => (index ??= new TupleSet(this)).Contains(tuple);
}
