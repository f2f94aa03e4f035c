using System.Runtime.CompilerServices;
using Kleene.Horn.Engines.Tabling;

namespace Kleene.Horn.Engines;

/// <summary>
/// Prolog's search, fast: leftmost and depth first, with bindings made in place and undone on backtracking. Frames and
/// choices are linked objects, so the depth of a recursion is bounded by memory alone, and the host's collector frees
/// what is no longer needed.
/// </summary>
internal sealed class Machine
{
    private readonly Halt halt = new();

    // Most clauses are done with their variables before their last call, so they all borrow these slots.
    private Slot[] scratch = new Slot[16];
    private int slotCount;
    private long nextCensus;

    public Machine(Procedures procedures, Meter meter)
    {
        Meter = meter;
        Bindings = new Bindings(meter);
        Linker = new Linker(procedures);
        Tables = new Tables(meter);
        Slots = scratch;
        nextCensus = meter.Most;
    }

    public Meter Meter { get; }

    public Bindings Bindings { get; }

    public Linker Linker { get; }

    public Tables Tables { get; private set; }

    /// <summary>The registers that carry the arguments of a call.</summary>
    public Slot[] Arguments { get; private set; } = new Slot[8];

    /// <summary>The variables of the current clause.</summary>
    public Slot[] Slots { get; set; }

    public Frame? Continuation { get; set; }

    public Choice? Choices { get; private set; }

    /// <summary>The number of choices.</summary>
    public int Height { get; private set; }

    /// <summary>The number of choices that a cut in the current clause leaves.</summary>
    public int Barrier { get; set; }

    /// <summary>What the current branch has taken on trust. It is undefined unless they all come out true.</summary>
    public Delay? Delays { get; set; }

    /// <summary>The answers of each findall that is under way, with the delays at its start.</summary>
    public Stack<(List<Term> Items, Delay? Delays)> Bags { get; } = [];

    /// <summary>Whether a last call leaves a frame too, so that <see cref="Deepest"/> counts every recursion.</summary>
    public bool KeepsEveryFrame { get; init; }

    /// <summary>The most frames that the latest question had at once.</summary>
    public int Deepest { get; private set; }

    /// <summary>The user's latest call into the library.</summary>
    public Functor? Blamed { get; set; }

    /// <summary>The user's call that has run most often, if any has run twice.</summary>
    public Functor? BusiestCall => Linker.WrittenCalls.Where(call => call.Count > 1).MaxBy(call => call.Count)?.Goal;

    /// <summary>
    /// A machine may be asked again, unless an exception ended a search. It keeps its code, and starts from the clauses
    /// of the text. It keeps its tables too, unless making them may have had an effect.
    /// </summary>
    public IEnumerable<Solution> Solve(Question question)
    {
        Tables = Meter.HasState || Meter.Output is not null ? new Tables(Meter) : Tables;
        State.Loading.Start(Linker.Procedures, Meter, Proves);
        foreach (var solution in Search(question))
        {
            yield return solution;
        }

        bool Proves(Question directive)
        {
            try
            {
                return Search(directive).Any();
            }
            finally
            {
                Bags.Clear();
                Tables = new Tables(Meter);
            }
        }
    }

    private IEnumerable<Solution> Search(Question question)
    {
        (Choices, Height, Delays, Bindings.Boundary) = (null, 0, null, -1);
        Bindings.UndoTo(0);
        (Bindings.Disequations, Deepest) = (null, 0);
        var clause = question.AsClause;
        var answer = (Compound)clause.Head.Copy(Meter);
        Continuation = FrameBefore(halt, answer);
        var code = Compiler.Compile(clause, this);
        Load(answer);
        for (var next = code.Enter(this, Arguments); RunFrom(next); next = null)
        {
            yield return new Solution(answer, IsUndefined: Delays is not null, Bindings.Disequations?.Goal);
        }
    }

    /// <summary>
    /// The frame at the bottom of a computation: it holds the goal, and leads to one last instruction.
    /// </summary>
    public static Frame FrameBefore(Instruction last, Compound goal) =>
        new(new Call(goal.Functor, [], new MetaCall()) { Next = last }, [new Slot { Term = goal }], 0, null);

    /// <summary>The current call as a term.</summary>
    public Compound GoalOf(Functor goal)
    {
        Meter.Make(Terms.BytesOf(goal));
        return new Compound(goal, Array.ConvertAll(Arguments[..goal.Arity], slot => slot.Term.Resolved));
    }

    public void Load(Compound goal)
    {
        ReserveArguments(goal.Arity);
        for (int index = 0; index < goal.Arity; index++)
        {
            Arguments[index].Term = goal[index];
        }
    }

    public void ReserveArguments(int count) =>
        Arguments = count <= Arguments.Length ? Arguments : [.. Arguments, .. new Slot[count]];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Slot[] BorrowSlots(int count)
    {
        slotCount = count;
        if (count > scratch.Length)
        {
            scratch = new Slot[count];
        }

        return Slots == scratch ? scratch : Slots = scratch;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Slot[] UseRegisters() => Slots == Arguments ? Slots : Slots = Arguments;

    /// <summary>Gives the current clause slots of its own, since it will be returned to.</summary>
    public void KeepSlots(int live)
    {
        if (Slots == scratch)
        {
            Slots = new Slot[slotCount];
            Meter.Held += ReachableMemory.BytesOf(Slots);
            scratch.AsSpan(0, live).CopyTo(Slots);
        }
    }

    public void PushFrame(Call site)
    {
        KeepSlots(site.Live);
        Meter.Visit(5);
        Meter.Held += ReachableMemory.FrameBytes;
        Continuation = new Frame(site, Slots, Barrier, Continuation);
        Deepest = Math.Max(Deepest, Continuation.Depth);
    }

    public Instruction Return()
    {
        var frame = Continuation!;
        Slots = frame.Slots;
        Barrier = frame.Barrier;
        Continuation = frame.Parent;
        Meter.Visit(2);
        return frame.Site.Next;
    }

    public void Push(Choice choice)
    {
        choice.Previous = Choices;
        choice.Continuation = Continuation;
        choice.Delays = Delays;
        choice.Disequations = Bindings.Disequations;
        choice.TrailLength = Bindings.TrailLength;
        choice.Serial = Bindings.Boundary = Meter.Serial;
        Meter.Held += ReachableMemory.ChoiceBytes + ReachableMemory.BytesOf(choice.Saved);
        Choices = choice;
        Height++;
    }

    public void Pop()
    {
        Choices = Choices!.Previous;
        Bindings.Boundary = Choices?.Serial ?? -1;
        Height--;
    }

    /// <summary>Goes back to where a choice was left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Restore(Choice choice)
    {
        Bindings.UndoTo(choice.TrailLength);
        Continuation = choice.Continuation;
        Delays = choice.Delays;
        Bindings.Disequations = choice.Disequations;
    }

    public void CutTo(int height)
    {
        Choice? oldest = null;
        while (Height > height)
        {
            oldest = Choices;
            Pop();
        }

        if (oldest is not null)
        {
            RequireDecided(oldest.Delays);
            Bindings.TidyFrom(oldest.TrailLength);
        }
    }

    /// <summary>
    /// To act on an answer as if it were true, it must rest on no more delays than there were before.
    /// </summary>
    public void RequireDecided(Delay? before)
    {
        if (Delays != before)
        {
            throw Delays!.AsError();
        }
    }

    /// <summary>Runs until there is an answer, or no choice is left.</summary>
    private bool RunFrom(Instruction? next)
    {
        while (true)
        {
            try
            {
                return Run(next);
            }
            catch (GoalException fault)
            {
                fault.Caller = Blamed?.Span ?? default;
                next = fault.Ball is null ? null : CatchCall.Unwind(this, fault);
                if (next is null)
                {
                    throw;
                }
            }
        }
    }

    private bool Run(Instruction? next)
    {
        while (next != halt)
        {
            if (Meter.Held + Meter.Kept > nextCensus)
            {
                TakeCensus();
            }

            if (next is not null)
            {
                next = next.Run(this);
            }
            else if (Choices is { } choice)
            {
                Restore(choice);
                Meter.Visit(2);
                next = choice.Retry(this);
            }
            else
            {
                return false;
            }

            if (Bindings.Disequations is not null && next is not null && !Bindings.KeepsDisequations())
            {
                next = null;
            }
        }

        return true;
    }

    /// <summary>So much has been made that the limit may be passed. Counts what is still in use.</summary>
    private void TakeCensus()
    {
        Meter.Held = new ReachableMemory(this).Count();
        Meter.RequireRoom();
        nextCensus = Math.Max(Meter.Most, Meter.Held + Meter.Kept + (Meter.Most / 8));
    }
}
