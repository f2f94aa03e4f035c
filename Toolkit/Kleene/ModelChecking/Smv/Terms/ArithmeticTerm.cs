namespace Kleene.ModelChecking.Smv.Terms;

internal enum Arithmetic
{
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    Minimum,
    Maximum,
}

/// <summary>Interval arithmetic. Division truncates, as in C. A result beyond 32 bits is a fault.</summary>
internal sealed class ArithmeticTerm(Arithmetic operation, Term left, Term right) : Term([left, right])
{
    public Arithmetic Operation => operation;

    public Term Left { get; } = left;

    public Term Right { get; } = right;

    public override Interval Evaluate(Frame frame)
    {
        var a = Left.Evaluate(frame);
        var b = Right.Evaluate(frame);
        if (a.IsFault || b.IsFault || (b.Is(false) && operation is Arithmetic.Divide or Arithmetic.Remainder))
        {
            return frame.Fail();
        }

        if (!a.IsInteger || !b.IsInteger)
        {
            return Interval.Anything;
        }

        var result = a.IsExact && b.IsExact ? Interval.Exactly(Apply(a.Low, b.Low)) : Bound(a, b);
        return result.IsInteger ? result : a.IsExact && b.IsExact ? frame.Fail() : Interval.Anything;
    }

    private long Apply(long a, long b) => operation switch
    {
        Arithmetic.Add => a + b,
        Arithmetic.Subtract => a - b,
        Arithmetic.Multiply => a * b,
        Arithmetic.Divide => a / b,
        Arithmetic.Remainder => a % b,
        Arithmetic.Minimum => Math.Min(a, b),
        _ => Math.Max(a, b),
    };

    private Interval Bound(Interval a, Interval b)
    {
        if (operation is Arithmetic.Divide or Arithmetic.Remainder && b.Low <= 0 && b.High >= 0)
        {
            return Interval.Anything;
        }

        if (operation == Arithmetic.Remainder && !(b.IsExact && a.Low / b.Low == a.High / b.Low))
        {
            long most = Math.Max(-b.Low, b.High) - 1;
            return new Interval(a.Low < 0 ? -most : 0, a.High > 0 ? most : 0);
        }

        // What is left is monotone in each operand, so its extremes lie at the corners.
        return Corners(a.Low, b).Hull(Corners(a.High, b));
    }

    private Interval Corners(long a, Interval b) =>
        Interval.Exactly(Apply(a, b.Low)).Hull(Interval.Exactly(Apply(a, b.High)));
}
