using Kleene.Horn.Engines.Tabling;

namespace Kleene.Horn.Engines;

/// <summary>What is left to do when a call succeeds: go on after that call, with the slots of its clause.</summary>
internal sealed class Frame(Call site, Slot[] slots, int barrier, Frame? parent)
{
    public Call Site => site;

    public Slot[] Slots => slots;

    public int Barrier => barrier;

    public Frame? Parent => parent;

    /// <summary>The number of frames under it.</summary>
    public int Depth { get; } = parent is null ? 0 : parent.Depth + 1;

    /// <summary>The last count of memory to have counted it.</summary>
    public int Stamp { get; set; }
}

/// <summary>
/// A point to come back to. The machine fills in the properties, and restores them before each retry.
/// </summary>
internal abstract class Choice
{
    public Choice? Previous { get; set; }

    public Frame? Continuation { get; set; }

    public Delay? Delays { get; set; }

    public Disequation? Disequations { get; set; }

    public int TrailLength { get; set; }

    public long Serial { get; set; }

    /// <summary>The terms that it keeps alive.</summary>
    public abstract Slot[] Saved { get; }

    /// <summary>Takes the next alternative, and pops itself before the last. Null asks for more backtracking.</summary>
    public abstract Instruction? Retry(Machine machine);
}

internal sealed class BranchChoice(Instruction other, Slot[] slots, int barrier) : Choice
{
    public override Slot[] Saved => slots;

    public override Instruction? Retry(Machine machine)
    {
        machine.Pop();
        machine.Slots = slots;
        machine.Barrier = barrier;
        return other;
    }
}

/// <summary>
/// The clauses that are still to be tried for a call, from one that is known to fit its first argument.
/// </summary>
internal sealed class ClauseChoice(Code[] clauses, int next, int key, Slot[] arguments) : Choice
{
    public override Slot[] Saved => arguments;

    public override Instruction? Retry(Machine machine)
    {
        var clause = clauses[next];
        machine.Barrier = machine.Height - 1;
        next = ClauseList.Fitting(clauses, next + 1, key);
        if (next == clauses.Length)
        {
            machine.Pop();
        }

        return clause.Enter(machine, arguments);
    }
}
