namespace Kleene.ModelChecking.Smv.Terms;

/// <summary>A term whose value is that of one of its options.</summary>
internal abstract class SelectionTerm(Term[] selectors, Term[] options) : Term([.. selectors, .. options])
{
    public Term[] Options { get; } = options;

    public sealed override bool IsSet { get; } = options.Any(option => option.IsSet);

    /// <summary>The option that applies, or null and the reason for none: an open value or a fault.</summary>
    public abstract Term? Select(Frame frame, out Interval obstacle);

    /// <summary>The same selection among other options.</summary>
    public abstract SelectionTerm Among(Term[] others);

    public sealed override Interval Evaluate(Frame frame) =>
        Select(frame, out var obstacle)?.Evaluate(frame) ?? obstacle;

    protected sealed override Term? OperandThat(Frame frame, Func<Interval, bool> isSought) =>
        Select(frame, out _)
            ?? (DecidingOperand(frame) is { } operand && isSought(operand.Evaluate(frame)) ? operand : null);

    /// <summary>The condition or index at which the selection stops.</summary>
    protected abstract Term? DecidingOperand(Frame frame);
}

internal sealed class CaseTerm(Term[] conditions, Term[] values) : SelectionTerm(conditions, values)
{
    private readonly Term[] conditions = conditions;

    /// <summary>Whether its last condition is TRUE.</summary>
    public bool HasDefault => conditions is [.., ConstantTerm { Value: 1 }];

    public override Term? Select(Frame frame, out Interval obstacle)
    {
        for (int branch = 0; branch < conditions.Length; branch++)
        {
            obstacle = conditions[branch].Evaluate(frame);
            if (!obstacle.IsExact)
            {
                obstacle = obstacle.IsOpen ? Interval.Anything : obstacle;
                return null;
            }

            if (obstacle.Low == 1)
            {
                return Options[branch];
            }
        }

        obstacle = frame.Fail();
        return null;
    }

    public override SelectionTerm Among(Term[] others) => new CaseTerm(conditions, others) { Span = Span };

    protected override Term? DecidingOperand(Frame frame)
    {
        foreach (var condition in conditions)
        {
            if (!condition.Evaluate(frame).Is(false))
            {
                return condition;
            }
        }

        return null;
    }
}

/// <summary>An element of an array whose index is known only in a state.</summary>
internal sealed class ElementTerm(Term index, long firstIndex, Term[] elements) : SelectionTerm([index], elements)
{
    public Term Index { get; } = index;

    public Interval Indices => new(firstIndex, firstIndex + Options.Length - 1);

    public override Term? Select(Frame frame, out Interval obstacle)
    {
        var position = Index.Evaluate(frame);
        bool isInside = position.IsExact && Indices.Contains(position.Low);
        obstacle = isInside || position.IsOpen ? Interval.Anything : frame.Fail();
        return isInside ? Options[position.Low - firstIndex] : null;
    }

    public override SelectionTerm Among(Term[] others) => new ElementTerm(Index, firstIndex, others) { Span = Span };

    protected override Term DecidingOperand(Frame frame) => Index;
}

/// <summary>A set. Sets have no value: an assignment lists their members, and <c>in</c> is compiled away.</summary>
internal abstract class SetTerm(Term[] operands) : Term(operands)
{
    public sealed override bool IsSet => true;

    public sealed override Interval Evaluate(Frame frame) => Interval.Anything;
}

internal sealed class UnionTerm(Term[] parts) : SetTerm(parts);

internal sealed class RangeTerm(Interval members) : SetTerm([])
{
    public Interval Members => members;
}
