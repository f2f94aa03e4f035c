using System.Numerics;
using System.Runtime.CompilerServices;

namespace Kleene.Horn;

/// <summary>
/// A variable, a constant, or a <see cref="Compound"/>. Terms are data as well as syntax, and may be a million levels
/// deep, so nothing recurses on them, and they are compared by <see cref="StandardOrder"/> and not as records.
/// </summary>
internal abstract class Term
{
    /// <summary>The key of a variable, which any term may match.</summary>
    public const int AnyKey = 0;

    /// <summary>The term itself, or the value that the machine has given this variable.</summary>
    public Term Resolved
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            var term = this;
            while (term is Variable { Value: { } value })
            {
                term = value;
            }

            return term;
        }
    }

    /// <summary>Whether no variable stands in it, not even one with a value.</summary>
    public bool IsGround
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => this is Compound compound ? !compound.HasVariables : this is not Variable;
    }

    /// <summary>A hash of the outermost symbol, which is the same in every run.</summary>
    public abstract int Key { get; }

    /// <summary>The term for a message, cut to a length that one can quote.</summary>
    public sealed override string ToString() => new TermPrinter(Operators.Standard).Quote(this);

    public static int KeyOf(ReadOnlySpan<char> text, int seed)
    {
        int hash = seed;
        foreach (char next in text)
        {
            hash = (hash * 1_000_003) + next;
        }

        return hash == AnyKey ? 1 : hash;
    }
}

/// <summary>Two variables are the same only if they are one object. A lower number means an older variable.</summary>
internal sealed class Variable(string name, long number) : Term
{
    public const string Anonymous = "_";

    public string Name => name;

    public long Number => number;

    /// <summary>Only the machine sets this, and only on variables of its own. All else uses substitutions.</summary>
    public Term? Value { get; set; }

    public override int Key => AnyKey;
}

/// <summary>An integer of any size. Most fit in 64 bits, and are kept so.</summary>
internal sealed class Integer : Term
{
    /// <summary>What <see cref="Small"/> is when the value does not fit.</summary>
    public const long NotSmall = long.MinValue;

    private readonly StrongBox<BigInteger>? large;

    public Integer(long value)
    {
        Small = value;
    }

    public Integer(BigInteger value)
    {
        bool fits = value >= long.MinValue && value <= long.MaxValue;
        Small = fits ? (long)value : NotSmall;
        large = fits ? null : new(value);
    }

    public long Small { get; }

    public BigInteger Value => large is null ? Small : large.Value;

    /// <summary>The room that the digits take beyond 64 bits.</summary>
    public long ExtraBytes => large is null ? 0 : Meter.Node + (large.Value.GetBitLength() / 8);

    public override int Key =>
        (int)(large is null ? Small ^ (Small >> 32) : (long)(large.Value % 1_000_000_007)) * 2 | 1;
}

/// <summary>A finite floating-point number of 64 bits.</summary>
internal sealed class Float(double value) : Term
{
    public double Value => value;

    public override int Key => value.GetHashCode() | 1;
}

/// <summary>A string, written in double quotes. As in SWI-Prolog, it is a constant and not a list.</summary>
internal sealed class Quotation(string text) : Term
{
    public string Text => text;

    public override int Key { get; } = KeyOf(text, seed: -1);
}
