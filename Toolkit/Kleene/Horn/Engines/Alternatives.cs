using Kleene.Horn.Builtins;

namespace Kleene.Horn.Engines;

/// <summary>The ways to go on from a call, which are found one ahead so that the last leaves no choice.</summary>
internal sealed class Alternatives<T>(Compound goal, IEnumerator<T> rest, Func<T, Instruction?> take) : Choice
{
    public override Slot[] Saved { get; } = [new Slot { Term = goal }];

    public Instruction? Begin(Machine machine)
    {
        if (!rest.MoveNext())
        {
            return null;
        }

        var first = rest.Current;
        machine.Barrier = machine.Height;
        if (rest.MoveNext())
        {
            machine.Push(this);
        }

        return take(first);
    }

    public override Instruction? Retry(Machine machine)
    {
        var next = rest.Current;
        machine.Barrier = machine.Height - 1;
        if (!rest.MoveNext())
        {
            machine.Pop();
        }

        return take(next);
    }
}

/// <summary>A built-in predicate that may have several answers.</summary>
internal sealed class EnumeratingCall(Enumerating builtin) : Callee
{
    public override Instruction? Enter(Machine machine, Functor goal)
    {
        var call = machine.GoalOf(goal);
        return new Alternatives<Attempt>(call, builtin(call, machine.Meter).GetEnumerator(), Take).Begin(machine);

        Instruction? Take(Attempt attempt)
        {
            machine.Meter.Visit(20);
            return attempt(machine.Bindings) ? machine.Return() : null;
        }
    }
}

/// <summary>A call of a predicate that may change. It has the clauses of the text, if any, until it does.</summary>
internal sealed class DynamicCall(ClauseList? written, Procedures procedures) : Callee
{
    private const int VisitsToCompile = 300;

    public override Instruction? Enter(Machine machine, Functor goal)
    {
        var meter = machine.Meter;
        State.DynamicProcedure? procedure = null;
        if (!(meter.HasState && meter.State.HasOpened(goal.Symbol, out procedure)) && written is not null)
        {
            return written.Enter(machine, goal);
        }

        var call = machine.GoalOf(goal);
        return procedure is not null ? Begin(machine, call, procedure)
            : meter.HasState && meter.State.FailsOnUnknown && Unsupported.ReasonFor(goal.Symbol) is null ? null
            : throw GoalErrors.Missing(call, procedures);
    }

    private static Instruction? Begin(Machine machine, Compound call, State.DynamicProcedure procedure)
    {
        return new Alternatives<State.StoredClause>(call, procedure.Fitting(call).GetEnumerator(), Take).Begin(machine);

        Instruction? Take(State.StoredClause stored)
        {
            if (stored.Clause is { IsFact: true, Head.IsGround: true })
            {
                return machine.Bindings.Unify(call, stored.Clause.Head) ? machine.Return() : null;
            }

            machine.Meter.Visit(stored.Code is null ? VisitsToCompile + stored.Bytes : 0);
            stored.Code ??= Compiler.Compile(stored.Clause, machine, isWritten: false);
            machine.Load(call);
            return stored.Code.Enter(machine, machine.Arguments);
        }
    }
}
