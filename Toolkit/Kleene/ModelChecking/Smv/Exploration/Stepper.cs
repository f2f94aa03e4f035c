using Kleene.Core;
using Kleene.ModelChecking.Smv.Flattening;
using Kleene.ModelChecking.Smv.Terms;
using Kleene.Temporal;

namespace Kleene.ModelChecking.Smv.Exploration;

/// <summary>Goes through the steps out of one state, a box at a time and process by process.</summary>
internal sealed class Stepper
{
    private readonly FlatModel model;
    private readonly StateStore states;
    private readonly Term[] stepConditions;
    private Variable[] held = [];
    private int process;

    public Stepper(FlatModel model, StateStore states, Budget budget)
    {
        this.model = model;
        this.states = states;
        Frame = model.NewFrame();
        Search = new BoxSearch(model, Frame, budget);
        StepAtoms = [.. model.Atoms.Where(atom => atom.Condition.Uses != Uses.None)];
        stepConditions = Array.ConvertAll(StepAtoms, atom => atom.Condition);
        foreach (var variable in model.Variables)
        {
            Frame.Set(variable.ChosenSlot, variable.Domain.Bounds);
        }
    }

    public Frame Frame { get; }

    public BoxSearch Search { get; }

    /// <summary>Each is decided throughout a box.</summary>
    public Atom[] StepAtoms { get; }

    public void Leave(int state)
    {
        states.Load(state, Frame);
        process = 0;
        BeginProcess();
    }

    /// <summary>Leaves the next box in the frame, and tells whether there was one.</summary>
    public bool FindNext()
    {
        while (!Search.FindNext())
        {
            if (++process == model.Steps.Count)
            {
                return false;
            }

            Frame.UndoTo(0);
            BeginProcess();
        }

        return true;
    }

    /// <summary>
    /// Inputs, and a process, that lead from one state to another and give each step atom the wanted truth value.
    /// Traces need few, so they are searched for again and not stored.
    /// </summary>
    public IReadOnlyList<Valuation> Explain(int source, int target, Func<int, bool> truthOfAtom)
    {
        Leave(source);
        while (FindNext())
        {
            if (states.IsInBox(target, Frame)
                && stepConditions.Index().All(atom => atom.Item.Evaluate(Frame).Is(true) == truthOfAtom(atom.Index)))
            {
                var inputs = model.Variables.Where(variable => variable.IsInput);
                return [.. inputs.Select(input => input.With(Frame[input.ChosenSlot].Low))];
            }

            Search.RenewAllowance();
        }

        throw new ArgumentException("The model has no such transition.", nameof(target));
    }

    private void BeginProcess()
    {
        // Holding is most of an idle process's step, so it is done here, off the trail.
        foreach (var variable in held)
        {
            Frame.Set(variable.ChosenSlot, variable.Domain.Bounds);
        }

        held = model.Steps[process].Held;
        foreach (var variable in held)
        {
            Frame.Set(variable.ChosenSlot, Frame[variable.Slot]);
        }

        model.Scheduler?.Narrow(Frame, Interval.Exactly(process));
        Search.Begin(model.Steps[process], stepConditions);
    }
}
