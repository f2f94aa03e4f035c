using Kleene.Horn.Builtins;
using Kleene.Horn.Engines.Tabling;

namespace Kleene.Horn.Engines;

/// <summary>Turns one clause into patterns and linked instructions.</summary>
internal sealed class Compiler
{
    private const int InstructionBytes = 160;

    private readonly Machine machine;
    private readonly bool isAtRunTime;
    private readonly PatternCompiler patterns;
    private readonly List<Call> calls = [];
    private readonly Label start = new();
    private Instruction last;
    private int size;

    private Compiler(Machine machine, bool isAtRunTime)
    {
        this.machine = machine;
        this.isAtRunTime = isAtRunTime;
        patterns = new PatternCompiler(isAtRunTime);
        last = start;
    }

    public static Code Compile(Clause clause, Machine machine, bool isWritten = true)
    {
        var compiler = new Compiler(machine, isAtRunTime: false);
        bool usesRegisters = false;
        if (clause.Body is Compound only && only.ControlOf() == Control.None)
        {
            usesRegisters = true;
            compiler.patterns.UseRegisters(clause.Head, only);
        }

        var head = Array.ConvertAll(clause.Head.Arguments, argument => compiler.patterns.Of(argument));
        compiler.Body(clause.Body, new Context(IsLast: true));
        compiler.Emit(new Proceed());
        machine.Linker.WrittenCalls.AddRange(
            compiler.calls.Where(call => isWritten && Library.IsUsers(call.Goal.Span)));
        int key = head.Length == 0 ? Term.AnyKey : clause.Head[0].Key;
        machine.ReserveArguments(usesRegisters ? compiler.patterns.SlotCount : 0);
        return new Code(head, compiler.start.Next, compiler.patterns.SlotCount, key, usesRegisters);
    }

    /// <summary>Compiles a goal that was made at run time, and enters it as the body of a clause.</summary>
    public static Instruction Start(Compound goal, Machine machine)
    {
        var compiler = new Compiler(machine, isAtRunTime: true);
        compiler.Body(goal, new Context(IsLast: true));
        compiler.Emit(new Proceed());
        compiler.calls.ForEach(call => call.CodeBytes = compiler.size * InstructionBytes);
        machine.Slots = new Slot[compiler.patterns.SlotCount];
        compiler.patterns.Given.ForEach(given => machine.Slots[given.Slot].Term = given.Term);
        machine.Barrier = machine.Height;
        return compiler.start.Next;
    }

    /// <summary>Whether a goal has a cut that reaches the clause around it.</summary>
    private bool HasCut(Term goal)
    {
        var waiting = new Stack<Term>([goal]);
        while (waiting.TryPop(out var next))
        {
            machine.Meter.Visit();
            switch ((next as Compound)?.ControlOf())
            {
                case Control.Cut:
                    return true;
                case Control.And or Control.Or:
                    Array.ForEach(((Compound)next).Arguments, waiting.Push);
                    break;
                case Control.Conditional:
                    waiting.Push(((Compound)next).Branches().Then);
                    waiting.Push(((Compound)next).Branches().Else);
                    break;
            }
        }

        return false;
    }

    private void Body(Term body, Context context)
    {
        machine.Meter.RequireNesting(context.Depth, (body as Compound)?.Span ?? default);
        var goals = body.Operands(",", machine.Meter);
        int lastCut = goals.FindLastIndex(HasCut);
        foreach (var (index, goal) in goals.Index())
        {
            Goal(goal as Compound ?? Compound.Of("call", goal), context with
            {
                IsLast = context.IsLast && index == goals.Count - 1,
                IsGuarded = context.IsGuarded || index < lastCut,
                Depth = context.Depth + 1,
            });
        }
    }

    private void Goal(Compound goal, Context context)
    {
        machine.Linker.RequireAllowed(goal);
        switch (goal.ControlOf())
        {
            case Control.True:
                break;
            case Control.Fail:
                Emit(new Fail());
                break;
            case Control.Cut:
                // Inside a condition, a cut spares the choice that leads to the other branch.
                Emit(new Cut(context.Mark, spared: 1));
                break;
            case Control.Unify:
                // One side is built and the other matched against it. Matching is what spares the occurs check.
                bool buildsRight = patterns.IsNew(goal[0]) || (goal[1] is Variable && !patterns.IsNew(goal[1]));
                Emit(new Unify(patterns.Of(goal[buildsRight ? 1 : 0]), patterns.Of(goal[buildsRight ? 0 : 1])));
                break;
            case Control.NotUnifiable:
                Branches(goal, Compound.Of("=", goal[0], goal[1]), Controls.Fail, Clause.True, context);
                break;
            case Control.Not:
                Branches(goal, goal[0], Controls.Fail, Clause.True, context);
                break;
            case Control.Or:
                Branches(goal, null, goal[0], goal[1], context);
                break;
            case Control.Conditional:
                var (condition, then, otherwise) = goal.Branches();
                Branches(goal, condition, then, otherwise, context);
                break;
            case Control.FindAll:
                FindAll(goal, context);
                break;
            case Control.Call:
                Call(goal, new MetaCall(), context);
                break;
            case Control.Catch:
                Call(goal, new CatchCall(), context);
                break;
            case Control.TabledNot:
                Call(goal, new TabledNegation(), context);
                break;
            default:
                Call(goal, machine.Linker.Find(goal.Functor), context);
                break;
        }
    }

    private void Branches(Compound whole, Term? condition, Term first, Term second, Context context)
    {
        var (other, end) = (new Label(), new Label());
        int? mark = Fork(whole, other, isMarked: condition is not null);
        if (condition is not null)
        {
            Body(condition, context.Under(mark));
            Emit(new Cut(mark));
        }

        Body(first, context);
        Emit(end);
        last = other;
        Body(second, context);
        Emit(end);
    }

    private void FindAll(Compound goal, Context context)
    {
        var other = new Label();
        Emit(new OpenBag());
        Body(goal[1], context.Under(Fork(goal, other, isMarked: true)));
        Emit(new FillBag(patterns.Of(goal[0])));
        last = other;
        Emit(new CloseBag(patterns.Of(goal[2])));
    }

    private int? Fork(Compound whole, Label other, bool isMarked)
    {
        if (patterns.Introduce(whole) is { Length: > 0 } variables)
        {
            Emit(new Introduce(variables));
        }

        int live = patterns.SlotCount;
        int? mark = isMarked ? patterns.NewSlot() : null;
        Emit(new Branch(other, live, mark));
        return mark;
    }

    private void Call(Compound goal, Callee? callee, Context context)
    {
        if (callee is null)
        {
            Emit(Builtin(goal, BuiltinTable.Find(goal.Symbol)!));
            return;
        }

        machine.ReserveArguments(goal.Arity);
        var moves = goal.Arguments.Index().Where(argument => !patterns.IsAtHome(argument.Item, argument.Index));
        calls.Add(new Call(goal.Functor, [.. moves.Select(move => (move.Index, patterns.Of(move.Item)))], callee)
        {
            IsLast = context.IsLast && !machine.KeepsEveryFrame,
            IsGuarded = context.IsGuarded,
            Live = patterns.SlotCount,
            TakesBlame =
                Library.IsUsers(goal.Span) && machine.Linker.Procedures.Find(goal.Functor) is not { IsLibrary: false },
        });
        Emit(calls[^1]);
    }

    private CallBuiltin Builtin(Compound goal, Builtin builtin) => (goal.Name, goal.Arity) switch
    {
        // The quick way only reads slots, so an expression must not be where a variable begins.
        ("is", 2) when !patterns.HasNew(goal[1]) => new Compute(
            goal.Functor, patterns.Of(goal[0]), patterns.Expression(goal[1]), builtin),
        ("<" or ">" or "=<" or ">=" or "=:=" or "=\\=", 2) when !patterns.HasNew(goal) => new Compare(
            goal.Functor, patterns.Expression(goal[0]), patterns.Expression(goal[1]), builtin),
        _ => new CallBuiltin(
            goal.Functor, Array.ConvertAll(goal.Arguments, argument => patterns.Of(argument)), builtin),
    };

    private void Emit(Instruction instruction)
    {
        if (isAtRunTime)
        {
            machine.Meter.Make(InstructionBytes);
        }

        size++;
        last = last.Next = instruction;
    }

    /// <summary>Where a goal stands. <c>Mark</c> is the slot of the innermost condition or findall around it.</summary>
    private readonly record struct Context(bool IsLast, bool IsGuarded = false, int? Mark = null, int Depth = 0)
    {
        public Context Under(int? mark) => new(IsLast: false, IsGuarded: true, mark, Depth);
    }
}
