using Kleene.ModelChecking.Smv.Syntax;
using Kleene.Temporal;

namespace Kleene.ModelChecking.Smv.Terms;

/// <summary>A variable of the flattened model, under its full name.</summary>
internal sealed class Variable(string name, FiniteDomain domain, VariableKind kind, int number)
{
    public string Name => name;

    public FiniteDomain Domain => domain;

    public VariableKind Kind => kind;

    public bool IsInput => kind == VariableKind.Input;

    /// <summary>Where a frame holds it in the current state.</summary>
    public int Slot { get; } = 2 * number;

    /// <summary>Where a frame holds what a step chooses: the next value of a state variable, or the input.</summary>
    public int ChosenSlot => Slot + 1;

    public Valuation With(long value) => new(name, domain.Spell(value));

    /// <summary>Narrows the chosen value to the bounds, and tells whether any value of the domain is left.</summary>
    public bool Narrow(Frame frame, Interval bounds)
    {
        var before = frame[ChosenSlot];
        var after = Domain.Within(Math.Max(before.Low, bounds.Low), Math.Min(before.High, bounds.High));
        if (after.IsFault)
        {
            return false;
        }

        if (after != before)
        {
            frame.Narrow(ChosenSlot, after);
        }

        return true;
    }
}
