using Kleene.Core;

namespace Kleene.ModelChecking.Smv.Terms;

/// <summary>What a term depends on besides the current state.</summary>
[Flags]
internal enum Uses
{
    None = 0,
    NextState = 1,

    /// <summary>An input variable, or which process runs.</summary>
    Input = 2,
}

/// <summary>
/// An expression with its names resolved, ready to be evaluated. With open variables it gives an interval that holds
/// every value it can still take; with none it gives the value, or a fault.
/// </summary>
internal abstract class Term
{
    protected Term(Term[] operands, Uses uses = Uses.None)
    {
        Operands = operands;
        Uses = uses;
        foreach (var operand in operands)
        {
            Uses |= operand.Uses;
            Depth = Math.Max(Depth, operand.Depth + 1);
        }
    }

    public Term[] Operands { get; }

    public Uses Uses { get; }

    public int Depth { get; }

    public virtual bool IsSet => false;

    /// <summary>Set on the terms that can cause a fault.</summary>
    public SourceSpan Span { get; init; }

    public abstract Interval Evaluate(Frame frame);

    /// <summary>Every occurrence of a variable in it, looking at each shared term once.</summary>
    public IEnumerable<VariableTerm> Variables()
    {
        HashSet<Term> seen = [this];
        var unvisited = new Queue<Term>(seen);
        while (unvisited.TryDequeue(out var term))
        {
            if (term is VariableTerm variable)
            {
                yield return variable;
            }

            foreach (var operand in term.Operands.Where(seen.Add))
            {
                unvisited.Enqueue(operand);
            }
        }
    }

    /// <summary>A variable that keeps an open term from being exact.</summary>
    public Variable Blocker(Frame frame) => ((VariableTerm)Innermost(frame, value => value.IsOpen)).Variable;

    /// <summary>The operation at which the fault of a faulty term begins.</summary>
    public Term Culprit(Frame frame) => Innermost(frame, value => value.IsFault);

    /// <summary>The first operand that matters to the result and has a value of the given sort.</summary>
    protected virtual Term? OperandThat(Frame frame, Func<Interval, bool> isSought)
    {
        foreach (var operand in Operands)
        {
            if (isSought(operand.Evaluate(frame)))
            {
                return operand;
            }
        }

        return null;
    }

    private Term Innermost(Frame frame, Func<Interval, bool> isSought)
    {
        var term = this;
        while (term.OperandThat(frame, isSought) is { } operand)
        {
            term = operand;
        }

        return term;
    }
}

internal sealed class ConstantTerm(long value) : Term([])
{
    public static ConstantTerm False { get; } = new(0);

    public static ConstantTerm True { get; } = new(1);

    public long Value => value;

    public override Interval Evaluate(Frame frame) => Interval.Exactly(value);
}

internal sealed class VariableTerm(Variable variable, bool isNext)
    : Term([], variable.IsInput ? Uses.Input : isNext ? Uses.NextState : Uses.None)
{
    private readonly int slot = variable.IsInput || isNext ? variable.ChosenSlot : variable.Slot;

    public Variable Variable => variable;

    public override Interval Evaluate(Frame frame)
    {
        frame.Work++;
        return frame[slot];
    }
}

/// <summary>A term with several uses, such as a DEFINE. Only these make terms a graph and not a tree.</summary>
internal sealed class SharedTerm(Term body, int number) : Term([body])
{
    public Term Body { get; } = body;

    public int Number => number;

    public override bool IsSet { get; } = body.IsSet;

    public override Interval Evaluate(Frame frame) => frame.Recall(this);
}
