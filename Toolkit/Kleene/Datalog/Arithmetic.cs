using System.Numerics;

namespace Kleene.Datalog;

/// <summary>What the operators and comparators mean. Null stands for no value.</summary>
internal static class Arithmetic
{
    public static long? Apply(this Operator @operator, long left, long right, Dialect dialect) => @operator switch
    {
        Operator.Add => Fit((Int128)left + right, dialect),
        Operator.Subtract => Fit((Int128)left - right, dialect),
        Operator.Multiply => Fit((Int128)left * right, dialect),
        Operator.Minimum => Math.Min(left, right),
        Operator.Maximum => Math.Max(left, right),
        Operator.Power => Power(left, right, dialect),
        Operator.BitAnd => left & right,
        Operator.BitOr => left | right,
        Operator.BitXor => left ^ right,
        Operator.ShiftLeft => (int)left << (int)right,
        Operator.ShiftRight => (int)left >> (int)right,
        Operator.ShiftRightUnsigned => (int)left >>> (int)right,
        Operator.LogicalAnd => left != 0 && right != 0 ? 1 : 0,
        Operator.LogicalOr => left != 0 || right != 0 ? 1 : 0,
        Operator.LogicalXor => (left != 0) != (right != 0) ? 1 : 0,
        Operator.Absolute => Fit(Int128.Abs(left), dialect),
        _ when right == 0 => null,
        Operator.Divide => Fit((Int128)left / right, dialect),
        Operator.Remainder => Fit((Int128)left % right, dialect),
        Operator.Modulo => Fit((((Int128)left % right) + right) % right, dialect),
        _ => null,
    };

    /// <summary>An exact result as the dialect holds it.</summary>
    public static long? Fit(Int128 exact, Dialect dialect) =>
        dialect != Dialect.Prolog ? (int)exact : exact == (long)exact ? (long)exact : null;

    /// <summary>Whether the comparison holds of two values whose order is negative, zero or positive.</summary>
    public static bool Accepts(this Comparator comparator, int order) => comparator switch
    {
        Comparator.Equal => order == 0,
        Comparator.NotEqual => order != 0,
        Comparator.Less => order < 0,
        Comparator.LessOrEqual => order <= 0,
        Comparator.Greater => order > 0,
        _ => order >= 0,
    };

    /// <summary>The comparator that accepts exactly what this one does not.</summary>
    public static Comparator Opposite(this Comparator comparator) => comparator switch
    {
        Comparator.Equal => Comparator.NotEqual,
        Comparator.NotEqual => Comparator.Equal,
        Comparator.Less => Comparator.GreaterOrEqual,
        Comparator.LessOrEqual => Comparator.Greater,
        Comparator.Greater => Comparator.LessOrEqual,
        _ => Comparator.Less,
    };

    // A negative exponent gives a fraction, which is no integer in Prolog, and which the others take for zero.
    // Soufflé computes a power as a float, and gives its least integer for one that does not fit.
    private static long? Power(long root, long exponent, Dialect dialect) => (root, exponent, dialect) switch
    {
        (not 0, < 0, Dialect.Clingo) => 0,
        (1, _, _) or (_, 0, _) => 1,
        (-1, _, _) => exponent % 2 == 0 ? 1 : -1,
        (0, _, _) => exponent > 0 ? 0 : null,
        (_, < 0, _) => dialect == Dialect.Souffle ? 0 : null,
        (_, _, Dialect.Clingo) => (int)(long)BigInteger.ModPow(root, exponent, 1L << 32),
        (_, < 64, _) when BigInteger.Pow(root, (int)exponent) is var exact
            && exact.GetBitLength() < (dialect == Dialect.Souffle ? 32 : 64) => (long)exact,
        _ => dialect == Dialect.Souffle ? int.MinValue : null,
    };
}
