namespace Kleene.Horn.Engines.Tabling;

/// <summary>A call of a tabled predicate. Only the first of its variants runs the clauses.</summary>
internal sealed class TabledCall(Callee clauses) : Callee
{
    public override Instruction? Enter(Machine machine, Functor goal) =>
        Begin(machine, machine.GoalOf(goal), negation: null);

    /// <summary>With a negation, the goal is its argument.</summary>
    public Instruction? Begin(Machine machine, Compound goal, Functor? negation)
    {
        var (table, isNew) = machine.Tables.Find(goal);
        if (!isNew)
        {
            return Use(table, goal, negation, machine);
        }

        machine.Push(new Generator(table, goal, negation, machine.Tables));
        machine.Tables.Oldest = int.MaxValue;
        var copy = (Compound)goal.Copy(machine.Meter);
        machine.Continuation = Machine.FrameBefore(new RecordAnswer(table), copy);
        (machine.Delays, machine.Bindings.Disequations) = (null, null);
        machine.Load(copy);
        return clauses.Enter(machine, copy.Functor);
    }

    private static Instruction? Use(Subgoal table, Compound goal, Functor? negation, Machine machine)
    {
        if (!table.IsComplete)
        {
            machine.Tables.Oldest = Math.Min(machine.Tables.Oldest, table.Position);
        }

        if (negation is not null)
        {
            bool isOpen = !table.IsComplete || table.Answers.Count > 0;
            machine.Delays = isOpen ? new Delay(negation, null, table, machine.Delays) : machine.Delays;
            return table.HasTrueAnswer ? null : machine.Return();
        }

        if (!table.IsComplete)
        {
            RequireNoDisequation(machine);
            machine.Tables.Suspend(table, goal, machine);
        }
        else if (table.Answers.Count > 0)
        {
            machine.Push(new AnswerChoice(table, goal));
        }

        return null;
    }

    private static void RequireNoDisequation(Machine machine)
    {
        if (machine.Bindings.Disequations is { } waiting)
        {
            throw GoalErrors.UndecidedInTable(waiting.Goal);
        }
    }

    /// <summary>The end of a tabled clause.</summary>
    private sealed class RecordAnswer(Subgoal table) : Instruction
    {
        public override Instruction? Run(Machine machine)
        {
            RequireNoDisequation(machine);
            machine.Tables.Record(table, machine.Slots[0].Term, machine.Delays);
            return null;
        }
    }

    /// <summary>
    /// Lies under the clauses of a new table. When they are exhausted it feeds the consumers, completes the table if it
    /// can, and only then lets the call go on.
    /// </summary>
    private sealed class Generator(Subgoal table, Compound goal, Functor? negation, Tables tables) : Choice
    {
        private readonly int agendaBefore = tables.Agenda.Count;
        private readonly int oldestBefore = tables.Oldest;

        public override Slot[] Saved => [new Slot { Term = goal }];

        public override Instruction? Retry(Machine machine)
        {
            while (tables.Agenda.Count > agendaBefore)
            {
                if (tables.Agenda.Peek() is var consumer && consumer.Consumed < consumer.Table.Answers.Count)
                {
                    machine.Bindings.Disequations = null;
                    return consumer.TakeNextAnswer(machine);
                }

                tables.Agenda.Pop().IsScheduled = false;
            }

            machine.Pop();
            if (tables.Oldest >= table.Position)
            {
                tables.Complete(table);
            }

            tables.Oldest = table.IsComplete ? oldestBefore : Math.Min(oldestBefore, tables.Oldest);
            return Use(table, goal, negation, machine);
        }
    }
}

/// <summary><c>tnot/1</c>.</summary>
internal sealed class TabledNegation : Callee
{
    public override Instruction? Enter(Machine machine, Functor goal)
    {
        var negation = machine.GoalOf(goal);
        var negated = Controls.AsGoal(negation[0], negation);
        return machine.Linker.Find(negated.Functor) is TabledCall tabled
            ? tabled.Begin(machine, negated, goal)
            : throw GoalErrors.NotTabled(negation, negated);
    }
}

/// <summary>The answers of a complete table that a call has yet to take.</summary>
internal sealed class AnswerChoice(Subgoal table, Compound goal) : Choice
{
    private int next;

    public override Slot[] Saved => [new Slot { Term = goal }];

    public static Instruction Take(TableAnswer answer, Compound goal, Machine machine)
    {
        // The answer is an instance of the goal, so this cannot fail.
        machine.Bindings.Unify(goal, answer.Instance.Copy(machine.Meter));
        machine.Meter.Visit(10);
        machine.Delays = answer.IsTrue ? machine.Delays : new Delay(goal.Functor, answer, null, machine.Delays);
        return machine.Return();
    }

    public override Instruction? Retry(Machine machine)
    {
        if (next == table.Answers.Count - 1)
        {
            machine.Pop();
        }

        return Take(table.Answers[next++], goal, machine);
    }
}
