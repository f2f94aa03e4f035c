namespace Kleene.Core;

/// <summary>A growing list of tuples, row after row in one flat array. A row never changes once it is added.</summary>
internal sealed class RowList(int arity)
{
    private int[] cells = [];

    // The cells that are ours to write. An array that came from a relation has none to spare.
    private int room;

    /// <summary>Shares the rows of a relation until one is added.</summary>
    public RowList(int arity, int count, int[] cells)
        : this(arity)
    {
        this.cells = cells;
        Count = count;
        room = count * arity;
    }

    public int Arity => arity;

    public int Count { get; private set; }

    public ReadOnlySpan<int> Cells => cells.AsSpan(0, Count * arity);

    public ReadOnlySpan<int> this[int row] => cells.AsSpan(row * arity, arity);

    public void Add(params ReadOnlySpan<int> tuple)
    {
        var row = Append(1);
        for (int column = 0; column < row.Length; column++)
        {
            row[column] = tuple[column];
        }
    }

    /// <summary>Adds some rows, and gives their cells for the caller to fill.</summary>
    public Span<int> Append(int rows)
    {
        Reserve((long)Count + rows);
        Count += rows;
        return cells.AsSpan((Count - rows) * arity, rows * arity);
    }

    /// <summary>Makes room for this many rows in all.</summary>
    public void Reserve(long rows)
    {
        if (rows * arity > room)
        {
            cells = Arrays.Grown(cells, Count * arity, Math.Max(rows, 4) * arity);
            room = cells.Length;
        }
    }

    /// <summary>The rows so far, which must all differ. The relation shares them.</summary>
    public Relation ToRelation() => new(arity, Count, cells);

    /// <summary>The first occurrence of each row, in order. The list is not to be used again.</summary>
    public Relation WithoutRepeats(int elementCount)
    {
        int count = arity == 0
            ? Math.Min(Count, 1)
            : Repeats.Remove(cells.AsSpan(0, Count * arity), arity, elementCount);
        return new Relation(arity, count, cells);
    }
}
