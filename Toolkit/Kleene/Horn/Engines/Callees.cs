using System.Runtime.CompilerServices;
using Kleene.Horn.Builtins;

namespace Kleene.Horn.Engines;

/// <summary>What a call leads to. The arguments are in the machine's registers, and the continuation is set.</summary>
internal abstract class Callee
{
    public abstract Instruction? Enter(Machine machine, Functor goal);
}

/// <summary>A compiled clause. The key is that of its first argument.</summary>
internal sealed class Code(Pattern[] head, Instruction body, int slotCount, int key, bool usesRegisters)
{
    private readonly int size = 1 + head.Sum(argument => argument.Size);

    public int Key => key;

    public bool Fits(int other) => other == key || key == Term.AnyKey || other == Term.AnyKey;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Instruction? Enter(Machine machine, Slot[] arguments)
    {
        var slots = usesRegisters ? machine.UseRegisters() : machine.BorrowSlots(slotCount);
        machine.Meter.Visit(size);
        for (int index = 0; index < head.Length; index++)
        {
            if (!head[index].Match(arguments[index].Term.Resolved, slots, machine.Bindings))
            {
                return null;
            }
        }

        return body;
    }
}

/// <summary>
/// The clauses of a predicate, compiled at its first call. Those whose first argument cannot match are skipped, so a
/// call that only one clause fits leaves no choice.
/// </summary>
internal sealed class ClauseList(Procedure procedure) : Callee
{
    /// <summary>Up to so many clauses are scanned; more are looked up by key.</summary>
    private const int FewClauses = 8;

    private readonly int arity = procedure.Symbol.Arity;
    private readonly Dictionary<int, Code[]> byKey = [];
    private Code[]? all;
    private ILookup<int, int>? places;

    // The last key that only one clause fitted, and that clause. A recursion keeps coming back with the same key.
    private int soleKey;
    private Code? sole;

    /// <summary>The first clause from a place on that may match a key; past the end if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Fitting(Code[] clauses, int from, int key)
    {
        while (from < clauses.Length && !clauses[from].Fits(key))
        {
            from++;
        }

        return from;
    }

    public override Instruction? Enter(Machine machine, Functor goal)
    {
        int key = arity == 0 ? Term.AnyKey : KeyOf(machine.Arguments[0].Term.Resolved);
        if (key != soleKey || sole is null)
        {
            return Choose(machine, key);
        }

        machine.Barrier = machine.Height;
        return sole.Enter(machine, machine.Arguments);
    }

    private Instruction? Choose(Machine machine, int key)
    {
        var clauses = all ?? Compile(machine);
        if (clauses.Length > FewClauses && key != Term.AnyKey)
        {
            clauses = LookUp(clauses, key, machine.Meter);
        }

        int first = Fitting(clauses, 0, key);
        if (first == clauses.Length)
        {
            return null;
        }

        machine.Barrier = machine.Height;
        if (Fitting(clauses, first + 1, key) is var second && second < clauses.Length)
        {
            LeaveChoice(machine, clauses, second, key);
        }
        else
        {
            (soleKey, sole) = (key, clauses[first]);
        }

        return clauses[first].Enter(machine, machine.Arguments);
    }

    // The test spares lists and atoms a virtual call.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int KeyOf(Term term) => term is Compound compound ? compound.Functor.Key : term.Key;

    private void LeaveChoice(Machine machine, Code[] clauses, int next, int key)
    {
        machine.Meter.Visit(4 + arity);
        machine.Push(new ClauseChoice(clauses, next, key, machine.Arguments.AsSpan(0, arity).ToArray()));
    }

    private Code[] Compile(Machine machine) =>
        all = [.. procedure.Clauses.Select(clause => Compiler.Compile(clause, machine))];

    private Code[] LookUp(Code[] clauses, int key, Meter meter)
    {
        places ??= Enumerable.Range(0, clauses.Length).ToLookup(place => clauses[place].Key);
        key = places.Contains(key) ? key : Term.AnyKey;
        meter.Visit(4);
        if (!byKey.TryGetValue(key, out var fitting))
        {
            byKey[key] = fitting = [.. places[key].Union(places[Term.AnyKey]).Order().Select(place => clauses[place])];
            meter.Keep(8L * fitting.Length);
        }

        return fitting;
    }
}

/// <summary><c>call/N</c>. A call of a predicate is made at once; any other goal is compiled first.</summary>
internal sealed class MetaCall : Callee
{
    public override Instruction? Enter(Machine machine, Functor goal)
    {
        machine.Meter.Visit(20 + goal.Arity);
        var target = machine.GoalOf(goal).Callee();
        machine.Linker.RequireAllowed(target);
        if (target.ControlOf() != Control.None || machine.Linker.Find(target.Functor) is not { } callee)
        {
            return Compiler.Start(target, machine);
        }

        machine.Load(target);
        machine.Blamed = Library.IsUsers(target.Span) ? target.Functor : machine.Blamed;
        return callee.Enter(machine, target.Functor);
    }
}
