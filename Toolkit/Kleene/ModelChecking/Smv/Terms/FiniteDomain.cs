using Kleene.Core;

namespace Kleene.ModelChecking.Smv.Terms;

/// <summary>The values of a variable, numbered in increasing order. A range is never listed.</summary>
internal sealed class FiniteDomain
{
    // Null when the domain has no gaps.
    private readonly long[]? listed;
    private readonly bool isEnumeration;

    public FiniteDomain(long low, long high)
    {
        Bounds = new Interval(low, high);
        Count = high - low + 1;
    }

    /// <param name="values">Distinct, in any order.</param>
    /// <param name="spell">The name of a value.</param>
    public FiniteDomain(IReadOnlyList<long> values, Func<long, string> spell)
    {
        Bounds = new Interval(values.Min(), values.Max());
        Count = values.Count;
        Spell = spell;
        isEnumeration = true;
        listed = Bounds.High - Bounds.Low + 1 == Count ? null : [.. values.Order()];
    }

    public static FiniteDomain Boolean { get; } = new([0, 1], value => value == 1 ? "TRUE" : "FALSE");

    public Interval Bounds { get; }

    public long Count { get; }

    public Func<long, string> Spell { get; } = Elements.NameOf;

    public long this[long index] => listed is null ? Bounds.Low + index : listed[index];

    public long IndexOf(long value) => listed is null ? value - Bounds.Low : Array.BinarySearch(listed, value);

    public bool Contains(long value) => Bounds.Contains(value) && IndexOf(value) >= 0;

    /// <summary>The least value of an interval that is not in the domain, if there is one.</summary>
    public long? FirstOutside(Interval values)
    {
        if (listed is null)
        {
            return values.Low < Bounds.Low ? values.Low
                : values.High > Bounds.High ? Math.Max(values.Low, Bounds.High + 1)
                : null;
        }

        for (long value = values.Low; value <= values.High; value++)
        {
            if (!Contains(value))
            {
                return value;
            }
        }

        return null;
    }

    /// <summary>From the least to the greatest value between two bounds, which lie within the domain's own.</summary>
    public Interval Within(long low, long high)
    {
        if (listed is null || low > high)
        {
            return new Interval(low, high);
        }

        // A search that fails gives the complement of the next greater value's index.
        long first = IndexOf(low);
        long last = IndexOf(high);
        return new Interval(listed[first < 0 ? ~first : first], listed[last < 0 ? ~last - 1 : last]);
    }

    public override string ToString() => isEnumeration
        ? $"{{{string.Join(", ", Enumerable.Range(0, (int)Count).Select(index => Spell(this[index])))}}}"
        : $"{Spell(Bounds.Low)}..{Spell(Bounds.High)}";
}
