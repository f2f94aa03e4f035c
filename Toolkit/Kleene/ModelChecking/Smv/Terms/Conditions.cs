namespace Kleene.ModelChecking.Smv.Terms;

internal sealed class NotTerm(Term operand) : Term([operand])
{
    public Term Operand { get; } = operand;

    public override Interval Evaluate(Frame frame)
    {
        var value = Operand.Evaluate(frame);
        return value.IsExact ? Interval.Exactly(1 - value.Low) : value;
    }
}

/// <summary>
/// A conjunction or a disjunction. An operand with the decisive value (FALSE for one, TRUE for the other) settles it,
/// even if another has a fault. So <c>i &lt; 3 &amp; a[i]</c> is safe, in either order.
/// </summary>
internal sealed class JunctionTerm(bool decisive, Term[] operands) : Term(operands)
{
    public bool Decisive => decisive;

    public override Interval Evaluate(Frame frame)
    {
        var result = Interval.Of(!decisive);
        foreach (var operand in Operands)
        {
            var value = operand.Evaluate(frame);
            if (value.Is(decisive))
            {
                return value;
            }

            if (!value.IsExact && !result.IsOpen)
            {
                result = value.IsOpen ? Interval.Maybe : value;
            }
        }

        return result;
    }
}

/// <summary>Equality of truth values. It is also xnor, and with a negation xor.</summary>
internal sealed class IffTerm(Term left, Term right) : ComparisonTerm(isEquality: true, left, right);

/// <summary>Either = or &lt;. The other comparisons are these two with a negation or the operands exchanged.</summary>
internal class ComparisonTerm(bool isEquality, Term left, Term right) : Term([left, right])
{
    public bool IsEquality => isEquality;

    public Term Left { get; } = left;

    public Term Right { get; } = right;

    public sealed override Interval Evaluate(Frame frame) => Compare(Left.Evaluate(frame), Right.Evaluate(frame));

    public Interval Compare(Interval a, Interval b)
    {
        if (a.IsFault || b.IsFault)
        {
            return Interval.Fault;
        }

        if (isEquality)
        {
            return a.High < b.Low || b.High < a.Low ? Interval.False
                : a.IsExact && b.IsExact ? Interval.True
                : Interval.Maybe;
        }

        return a.High < b.Low ? Interval.True : a.Low >= b.High ? Interval.False : Interval.Maybe;
    }
}
