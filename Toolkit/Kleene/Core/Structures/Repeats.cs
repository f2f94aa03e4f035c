using System.Collections;
using System.Numerics;

namespace Kleene.Core;

/// <summary>
/// Removes repeated rows without a hash table of them all. Each row sets a few bits of a sieve. A row that finds its
/// bits set is a suspect: every repeat is one, but hardly any other row is. Only suspects are compared.
/// </summary>
internal static class Repeats
{
    private const int RowsPerWord = 4;
    private const int RowsAtOnce = 256;
    private const int MostRowsCompared = 16;

    /// <summary>Moves the first occurrence of each row to the front, in order, and gives their number.</summary>
    public static int Remove(Span<int> cells, int arity, int elementCount) =>
        (IsGrouped(cells, arity, elementCount) ? WithinGroups(cells, arity) : BySieve(cells, arity)) / arity;

    /// <summary>Whether rows that begin alike stand together, as they do in most files.</summary>
    private static bool IsGrouped(ReadOnlySpan<int> cells, int arity, int elementCount)
    {
        // The marks are not worth their room for a few rows over many elements.
        if (cells.Length < elementCount / 64)
        {
            return false;
        }

        var isBegun = new BitArray(elementCount);
        for (int start = 0; start < cells.Length; start += arity)
        {
            if (isBegun[cells[start]] & (cells[start] != cells[Math.Max(0, start - arity)]))
            {
                return false;
            }

            isBegun[cells[start]] = true;
        }

        return true;
    }

    // This and the methods below give the number of cells that remain.
    private static int WithinGroups(Span<int> cells, int arity)
    {
        int length = 0;
        for (int start = 0, end; start < cells.Length; start = end)
        {
            for (end = start + arity; end < cells.Length && cells[end] == cells[start];)
            {
                end += arity;
            }

            var group = cells[start..end];
            int kept = group.Length <= MostRowsCompared * arity && LastColumnDiffers(group, arity)
                ? group.Length
                : BySieve(group, arity);
            if (length < start)
            {
                group[..kept].CopyTo(cells[length..]);
            }

            length += kept;
        }

        return length;
    }

    private static bool LastColumnDiffers(ReadOnlySpan<int> cells, int arity)
    {
        for (int cell = (2 * arity) - 1; cell < cells.Length; cell += arity)
        {
            for (int earlier = arity - 1; earlier < cell; earlier += arity)
            {
                if (cells[earlier] == cells[cell])
                {
                    return false;
                }
            }
        }

        return true;
    }

    private static int BySieve(Span<int> cells, int arity)
    {
        ulong[] sieve = new ulong[(cells.Length / arity / RowsPerWord) + 1];
        var suspects = new TupleSet(arity);
        Span<int> met = stackalloc int[Math.Min(RowsAtOnce, cells.Length / arity)];
        for (int start = 0; start < cells.Length; start += RowsAtOnce * arity)
        {
            var some = cells[start..Math.Min(cells.Length, start + (RowsAtOnce * arity))];
            foreach (int row in met[..Sift(some, arity, sieve, marks: true, met)])
            {
                suspects.Add(some.Slice(row * arity, arity));
            }
        }

        return suspects.Count == 0 ? cells.Length : KeepFirst(cells, arity, sieve, suspects);
    }

    /// <summary>The sieve now takes the suspects alone, to find their first occurrences too.</summary>
    private static int KeepFirst(Span<int> cells, int arity, ulong[] sieve, TupleSet suspects)
    {
        Array.Clear(sieve);
        Span<int> met = stackalloc int[Math.Min(RowsAtOnce, cells.Length / arity)];
        for (int suspect = 0; suspect < suspects.Count; suspect++)
        {
            Sift(suspects[suspect], arity, sieve, marks: true, met);
        }

        bool[] wasSeen = new bool[suspects.Count];
        var (length, unmoved) = (0, 0);
        for (int start = 0; start < cells.Length; start += RowsAtOnce * arity)
        {
            var some = cells[start..Math.Min(cells.Length, start + (RowsAtOnce * arity))];
            foreach (int row in met[..Sift(some, arity, sieve, marks: false, met)])
            {
                int suspect = suspects.RowOf(some.Slice(row * arity, arity));
                if (suspect >= 0 && wasSeen[suspect])
                {
                    int repeat = start + (row * arity);
                    cells[unmoved..repeat].CopyTo(cells[length..]);
                    (length, unmoved) = (length + repeat - unmoved, repeat + arity);
                }
                else if (suspect >= 0)
                {
                    wasSeen[suspect] = true;
                }
            }
        }

        cells[unmoved..].CopyTo(cells[length..]);
        return length + cells.Length - unmoved;
    }

    /// <summary>
    /// Lists the rows whose bits are set, and counts them. A row has up to three bits, all in one word. The words are
    /// worked out first, so that the loop which waits for memory is short, and waits for many at once.
    /// </summary>
    private static int Sift(ReadOnlySpan<int> cells, int arity, ulong[] sieve, bool marks, Span<int> met)
    {
        Span<(int Word, ulong Bits)> places = stackalloc (int, ulong)[cells.Length / arity];
        for (int row = 0; row < places.Length; row++)
        {
            ulong hash = 0;
            foreach (int element in cells.Slice(row * arity, arity))
            {
                hash = (BitOperations.RotateLeft(hash, 32) ^ (uint)element) * 0x9E3779B97F4A7C15;
            }

            // A shift of a 64-bit word uses only the low six bits of its distance.
            ulong bits = (1UL << (int)(hash >> 14)) | (1UL << (int)(hash >> 20)) | (1UL << (int)(hash >> 26));
            places[row] = ((int)(((hash >> 32) * (ulong)sieve.Length) >> 32), bits);
        }

        int count = 0;
        for (int row = 0; row < places.Length; row++)
        {
            var (word, bits) = places[row];
            met[count] = row;
            count += (sieve[word] & bits) == bits ? 1 : 0;
            sieve[word] |= bits * (marks ? 1UL : 0UL);
        }

        return count;
    }
}
