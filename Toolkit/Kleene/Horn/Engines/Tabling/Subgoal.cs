namespace Kleene.Horn.Engines.Tabling;

/// <summary>The table of one call, up to the names of its variables.</summary>
internal sealed class Subgoal(Compound call, int position, StandardOrder variants)
{
    public Compound Call => call;

    /// <summary>Its place on the stack of incomplete tables.</summary>
    public int Position => position;

    public bool IsComplete { get; set; }

    public bool HasTrueAnswer { get; set; }

    public List<TableAnswer> Answers { get; } = [];

    public Dictionary<Term, TableAnswer> Known { get; } = new(variants);

    public List<Consumer> Consumers { get; } = [];
}

/// <summary>
/// An instance of a call, in canonical form. Until it is true, it lists the delays of each derivation.
/// </summary>
internal sealed class TableAnswer(Term instance)
{
    public Term Instance => instance;

    public bool IsTrue { get; set; }

    public List<Delay>? Conditions { get; set; }
}

/// <summary>
/// A list of what a derivation took on trust, each with the goal that did: an answer that is not known to be true, or
/// the negation of a call that is not known to be false.
/// </summary>
internal sealed class Delay(Functor goal, TableAnswer? answer, Subgoal? negated, Delay? rest)
{
    public TableAnswer? Answer => answer;

    public Subgoal? Negated => negated;

    public Delay? Rest => rest;

    public GoalException AsError() => GoalErrors.UndefinedCondition(negated is null
        ? new Compound(goal, ((Compound)answer!.Instance).Arguments)
        : new Compound(goal, negated.Call));
}

/// <summary>
/// A call that waits for the answers of an incomplete table, with a copy of all that was to follow it up to the end of
/// the tabled clause that it is in. Being a copy, it can be resumed at any time, once for each answer.
/// </summary>
internal sealed class Consumer(Subgoal table, Compound goal, Frame continuation, Delay? delays)
{
    public Subgoal Table => table;

    public Compound Goal => goal;

    public Frame Continuation => continuation;

    public int Consumed { get; private set; }

    public bool IsScheduled { get; set; }

    public static (Compound Goal, Frame Continuation) Copy(Compound goal, Frame continuation, Meter meter)
    {
        var frames = new Stack<Frame>();
        for (var frame = continuation; frame is not null; frame = frame.Parent)
        {
            frames.Push(frame.Site.IsGuarded ? throw GoalErrors.IncompleteTable(goal) : frame);
        }

        var rename = Terms.Renaming(meter);
        Frame? copy = null;
        foreach (var frame in frames)
        {
            meter.Make(ReachableMemory.FrameBytes + ReachableMemory.BytesOf(frame.Slots));
            var slots = Array.ConvertAll(
                frame.Slots, slot => slot.Term is null ? slot : new Slot { Term = rename(slot.Term) });
            copy = new Frame(frame.Site, slots, frame.Barrier, copy);
        }

        return ((Compound)rename(goal), copy!);
    }

    public Instruction? TakeNextAnswer(Machine machine)
    {
        (var copy, machine.Continuation) = Copy(goal, continuation, machine.Meter);
        machine.Delays = delays;
        return AnswerChoice.Take(table.Answers[Consumed++], copy, machine);
    }
}
