namespace Kleene.Core;

/// <summary>
/// A growing set of tuples: flat rows in order of arrival, and an open-addressing hash table over them.
/// A tuple keeps its row number for good, so the set also serves to number tuples.
/// </summary>
internal sealed class TupleSet(int arity)
{
    private int[] cells = new int[4 * arity];

    // A slot holds a row number plus one, or 0. The table's size is a power of two, and it is at most half full.
    private int[] slots = new int[8];

    public TupleSet(Relation relation)
        : this(relation.Arity)
    {
        for (int row = 0; row < relation.Count; row++)
        {
            Add(relation[row]);
        }
    }

    public int Arity => arity;

    public int Count { get; private set; }

    public ReadOnlySpan<int> this[int row] => cells.AsSpan(row * arity, arity);

    public bool Contains(ReadOnlySpan<int> tuple) => RowOf(tuple) >= 0;

    /// <summary>The row of a tuple, or −1.</summary>
    public int RowOf(ReadOnlySpan<int> tuple) => slots[SlotOf(tuple)] - 1;

    /// <summary>Adds a tuple, and tells whether it was new.</summary>
    public bool Add(ReadOnlySpan<int> tuple)
    {
        int countBefore = Count;
        return Intern(tuple) == countBefore;
    }

    /// <summary>The row of a tuple, which is added if it is new.</summary>
    public int Intern(ReadOnlySpan<int> tuple)
    {
        int slot = SlotOf(tuple);
        if (slots[slot] != 0)
        {
            return slots[slot] - 1;
        }

        if ((Count + 1) * arity > cells.Length)
        {
            Array.Resize(ref cells, (int)Math.Min(2L * cells.Length, Array.MaxLength));
        }

        tuple.CopyTo(cells.AsSpan(Count * arity));
        slots[slot] = ++Count;
        if (2 * Count > slots.Length)
        {
            Rehash();
        }

        return Count - 1;
    }

    /// <summary>The tuples so far. Rows never change, so the relation shares them.</summary>
    public Relation ToRelation() => new(arity, Count, cells);

    private void Rehash()
    {
        slots = new int[2 * slots.Length];
        for (int row = 0; row < Count; row++)
        {
            slots[SlotOf(this[row])] = row + 1;
        }
    }

    /// <summary>The slot that holds a tuple, or the free one where it belongs.</summary>
    private int SlotOf(ReadOnlySpan<int> tuple)
    {
        int mask = slots.Length - 1;
        int slot = Hash(tuple) & mask;
        while (slots[slot] != 0 && !this[slots[slot] - 1].SequenceEqual(tuple))
        {
            slot = (slot + 1) & mask;
        }

        return slot;
    }

    // Fibonacci hashing. Unlike System.HashCode it has no random seed, so every run probes alike.
    private static int Hash(ReadOnlySpan<int> tuple)
    {
        ulong hash = 0;
        foreach (int element in tuple)
        {
            hash = (hash ^ (hash >> 29) ^ (uint)element) * 0x9E3779B97F4A7C15;
        }

        return (int)(hash >> 33);
    }
}
