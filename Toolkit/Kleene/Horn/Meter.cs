using System.Runtime.CompilerServices;
using Kleene.Core;
using Kleene.Horn.State;

namespace Kleene.Horn;

/// <summary>
/// What one search has used: steps, memory, and numbers for variables; and what it has written and changed. Memory is
/// reckoned in bytes at fixed prices and never measured, so that a search ends at the same point on every machine.
/// </summary>
internal sealed class Meter(Budget budget)
{
    /// <summary>The price of a compound term, and roughly of any other small object.</summary>
    public const int Node = 56;

    /// <summary>The price of a variable or a number.</summary>
    public const int Leaf = 36;

    private const int StepsPerVisit = 3;
    private const int BytesPerStep = 4;

    private ProgramState? state;

    public Budget Budget { get; set; } = budget;

    public long Most { get; } = budget.Limits.MemoryMegabytes * 1024L * 1024;

    /// <summary>Where the program's output goes; null if nobody reads it.</summary>
    public Transcript? Output { get; set; }

    /// <summary>Takes note of what comes of the directives; null if nobody is told.</summary>
    public Loading? Loading { get; init; }

    /// <summary>The program that is searched, once a search has begun.</summary>
    public Procedures? Procedures { get; private set; }

    /// <summary>False for as long as the program has neither changed nor looked at itself.</summary>
    public bool HasState => state is not null;

    public ProgramState State => state ??= new ProgramState(Procedures!, this);

    public Operators Operators => state?.Operators ?? Procedures!.Program.Operators;

    /// <summary>An upper bound on the memory of the search. It lowers this when it knows better.</summary>
    public long Held { get; set; }

    /// <summary>Memory that is never given back, such as that of the answers.</summary>
    public long Kept { get; private set; }

    /// <summary>The number of the next variable.</summary>
    public long Serial { get; private set; }

    /// <summary>Drops all that an earlier question changed. After an effect the engine drops its tables too.</summary>
    public void Restart(Procedures procedures) =>
        (Procedures, Kept, state) = (procedures, HasState || Output is not null ? 0 : Kept, null);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Variable NewVariable(string name = Variable.Anonymous)
    {
        Held += Leaf;
        return new Variable(name, Serial++);
    }

    /// <summary>Accounts for looking at some nodes of a term.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Visit(long nodes = 1) => Budget.Spend(StepsPerVisit * nodes);

    /// <summary>
    /// Accounts for building something. <see cref="Held"/> may count garbage, so only an excess of a half ends the
    /// search here; the search itself calls <see cref="RequireRoom"/> when it has an exact figure.
    /// </summary>
    public void Make(long bytes)
    {
        Held += bytes;
        if (Held + Kept > Most + (Most / 2))
        {
            throw HornErrors.OutOfRoom(Budget.Limits);
        }

        Budget.Spend(bytes / BytesPerStep);
    }

    public void Keep(long bytes)
    {
        Kept += bytes;
        if (Kept > Most)
        {
            throw HornErrors.OutOfRoom(Budget.Limits);
        }
    }

    public void RequireRoom()
    {
        if (Held + Kept > Most)
        {
            throw HornErrors.OutOfRoom(Budget.Limits);
        }
    }

    /// <summary>Guards a recursion of the host whose depth the user's program decides.</summary>
    public void RequireNesting(int depth, SourceSpan span)
    {
        if (depth > Budget.Limits.Nesting || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw HornErrors.GoalsNestedTooDeeply(span, depth - 1);
        }
    }
}
