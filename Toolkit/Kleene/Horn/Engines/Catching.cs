namespace Kleene.Horn.Engines;

/// <summary>
/// <c>catch/3</c>. It leaves a choice, which says how to go back to the call, and a frame. The goal is running exactly
/// while that frame is in the continuation.
/// </summary>
internal sealed class CatchCall : Callee
{
    private static readonly Functor CallOne = new("call", 1);
    private static readonly MetaCall Meta = new();
    private static readonly Call Site = new(CallOne, [], Meta) { Next = new Exit(), IsGuarded = true };

    /// <summary>
    /// Goes back to the innermost running <c>catch</c> that takes the ball, and gives the step that recovers. Null if
    /// there is none. The clauses of a table have a continuation of their own, so no ball leaves a table.
    /// </summary>
    public static Instruction? Unwind(Machine machine, GoalException fault)
    {
        for (var frame = machine.Continuation; frame is not null; frame = frame.Parent)
        {
            machine.Meter.Visit();
            if (frame.Site != Site)
            {
                continue;
            }

            var ball = fault.CatchBall(machine.Meter);
            while (machine.Height > frame.Barrier)
            {
                machine.Pop();
            }

            var handler = (Handler)machine.Choices!;
            machine.Restore(handler);
            if (machine.Bindings.Unify(handler.Goal[1], ball.Copy(machine.Meter))
                && machine.Bindings.KeepsDisequations())
            {
                while (machine.Bags.Count > handler.Bags)
                {
                    machine.Bags.Pop();
                }

                machine.CutTo(frame.Barrier - 1);
                machine.Arguments[0].Term = handler.Goal[2];
                return new Call(CallOne, [], Meta) { IsLast = true };
            }
        }

        return null;
    }

    public override Instruction? Enter(Machine machine, Functor goal)
    {
        machine.Push(new Handler(machine.GoalOf(goal), machine.Bags.Count));
        machine.Meter.Make(ReachableMemory.FrameBytes);
        machine.Continuation = new Frame(Site, [], machine.Height, machine.Continuation);
        return Meta.Enter(machine, CallOne);
    }

    private sealed class Handler(Compound goal, int bags) : Choice
    {
        public Compound Goal => goal;

        public int Bags => bags;

        public override Slot[] Saved => [new Slot { Term = goal }];

        public override Instruction? Retry(Machine machine)
        {
            machine.Pop();
            return null;
        }
    }

    /// <summary>The goal has an answer. If it can have no other, the handler is not needed again.</summary>
    private sealed class Exit : Instruction
    {
        public override Instruction? Run(Machine machine)
        {
            if (machine.Height == machine.Barrier && machine.Delays == machine.Choices!.Delays)
            {
                machine.CutTo(machine.Height - 1);
            }

            return machine.Return();
        }
    }
}
