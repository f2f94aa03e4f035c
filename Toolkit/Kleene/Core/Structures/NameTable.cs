using System.Numerics;
using System.Runtime.CompilerServices;

namespace Kleene.Core;

/// <summary>
/// Numbers names in order of first mention, by their <see cref="NameCodes"/>. A natural number that is small beside the
/// data is looked up in an array, and every other code in a hash table.
/// </summary>
internal sealed class NameTable
{
    private const int NaturalsPerElement = 8;

    private long[] codeOf = [];

    // Both hold an element plus one, or 0. The hash table's size is a power of two, and it is at most half full.
    private int[] ofNatural = [];
    private int[] slots = new int[8];
    private int hashed;

    public NameCodes Codes { get; } = new();

    public int Count { get; private set; }

    /// <summary>Lets the array reach this far at once, when a reader knows that many elements are coming.</summary>
    public long ExpectedNaturals { get; set; }

    public string NameOf(int element) => Codes.NameOf(codeOf[element]);

    public long? IntegerOf(int element) => codeOf[element] is >= 0 and var natural
        ? natural
        : Codes.IntegerOf(codeOf[element]);

    public int? Find(ReadOnlySpan<char> name) => Codes.Find(name) is { } code ? Find(code) : null;

    public int? Find(long code) =>
        (IsDirect(code) ? ofNatural[code] : slots[SlotOf(code)]) is > 0 and var entry ? entry - 1 : null;

    /// <summary>The number of an element, which is added if it is new.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Intern(long code) =>
        (IsDirect(code) ? ofNatural[code] : slots[SlotOf(code)]) is > 0 and var entry ? entry - 1 : Add(code);

    /// <summary>
    /// Numbers many codes. The first loop has no branch that depends on memory, so the processor waits for many
    /// entries at once; the second has only the new and the hashed codes left to do.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void InternEach(ReadOnlySpan<long> codes, Span<int> elements)
    {
        int[] direct = ofNatural;
        for (int place = 0; place < codes.Length; place++)
        {
            long code = codes[place];
            elements[place] = (ulong)code < (ulong)direct.Length ? direct[code] - 1 : Guess(code);
        }

        for (int place = 0; place < codes.Length; place++)
        {
            if (elements[place] < 0)
            {
                elements[place] = Intern(codes[place]);
            }
        }
    }

    /// <summary>Forgets all but the first elements.</summary>
    public void Truncate(int count)
    {
        Count = count;
        Rebuild(ofNatural.Length, slots.Length);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsDirect(long code) => (ulong)code < (ulong)ofNatural.Length;

    /// <summary>The element, if it is in the first slot that its code leads to; otherwise −1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Guess(long code)
    {
        int entry = slots[HomeOf(code)];
        return entry == 0 ? -1 : (entry * (codeOf[entry - 1] == code ? 1 : 0)) - 1;
    }

    private int Add(long code)
    {
        if (Count == codeOf.Length)
        {
            codeOf = Arrays.Grown(codeOf, Count, Math.Max(8, Math.Min(ExpectedNaturals, 64L * Count)));
        }

        codeOf[Count++] = code;
        if (IsDirect(code))
        {
            ofNatural[code] = Count;
        }
        else if (code >= 0 && code < Math.Min(Math.Max(ExpectedNaturals, (long)NaturalsPerElement * Count), 1 << 29))
        {
            Rebuild((int)BitOperations.RoundUpToPowerOf2((uint)code + 1), slots.Length);
        }
        else if (2 * ++hashed > slots.Length)
        {
            Rebuild(ofNatural.Length, 2 * slots.Length);
        }
        else
        {
            slots[SlotOf(code)] = Count;
        }

        return Count - 1;
    }

    private void Rebuild(int naturals, int slotCount)
    {
        (ofNatural, slots, hashed) = (new int[naturals], new int[slotCount], 0);
        for (int element = 0; element < Count; element++)
        {
            long code = codeOf[element];
            if (IsDirect(code))
            {
                ofNatural[code] = element + 1;
                continue;
            }

            // The codes all differ, so none needs to be compared.
            int slot = HomeOf(code);
            while (slots[slot] != 0)
            {
                slot = (slot + 1) & (slots.Length - 1);
            }

            slots[slot] = element + 1;
            hashed++;
        }
    }

    /// <summary>The slot that holds a code, or the free one where it belongs.</summary>
    private int SlotOf(long code)
    {
        int slot = HomeOf(code);
        while (slots[slot] != 0 && codeOf[slots[slot] - 1] != code)
        {
            slot = (slot + 1) & (slots.Length - 1);
        }

        return slot;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int HomeOf(long code)
    {
        ulong hash = (ulong)code * 0x9E3779B97F4A7C15;
        hash = (hash ^ (hash >> 32)) * 0x9E3779B97F4A7C15;
        return (int)(hash >> 33) & (slots.Length - 1);
    }
}
