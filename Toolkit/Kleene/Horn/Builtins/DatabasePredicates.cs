using Kleene.Core;
using Kleene.Horn.State;

namespace Kleene.Horn.Builtins;

/// <summary>The built-in predicates that read and change the clauses of the program.</summary>
internal static class DatabasePredicates
{
    /// <summary><c>asserta</c> puts the clause first, and <c>assert</c> and <c>assertz</c> put it last.</summary>
    public static bool Assert(Compound goal, IUnifier unifier)
    {
        var meter = unifier.Meter;
        var (head, body) = Parts(goal, goal[0].Copy(meter));
        RequireChangeable(goal, head.Symbol, meter);

        // The walk over its goals has no meter of its own.
        meter.Visit(body.Subterms(meter).Count());
        if (body.Goals().Any(part => part is not (Compound or Variable)))
        {
            throw GoalErrors.WrongType(goal, "callable", body);
        }

        var procedure = meter.State.Find(head.Symbol) ?? meter.State.Create(head.Symbol);
        procedure.Add(new Clause(head, body is Variable ? Compound.Of("call", body) : body), goal.Name == "asserta");
        return true;
    }

    public static IEnumerable<Attempt> Retract(Compound goal, Meter meter)
    {
        var (head, body) = Parts(goal, goal[0]);
        RequireChangeable(goal, head.Symbol, meter);
        var procedure = meter.State.Find(head.Symbol);
        return (procedure?.Fitting(head) ?? []).Select(Attempt (stored) => unifier =>
        {
            bool isMatch = Matches(stored, head, body, unifier) && unifier.KeepsDisequations();
            if (isMatch)
            {
                procedure!.Remove(stored);
            }

            return isMatch;
        });
    }

    public static bool RetractAll(Compound goal, IUnifier unifier)
    {
        var meter = unifier.Meter;
        var head = Head(goal, goal[0]);
        RequireChangeable(goal, head.Symbol, meter);
        var procedure = meter.State.Find(head.Symbol) ?? meter.State.Create(head.Symbol);
        foreach (var stored in procedure.Fitting(head))
        {
            if (Substitution.Unifier(head, stored.Clause.Head.Copy(meter), meter) is not null)
            {
                procedure.Remove(stored);
            }
        }

        return true;
    }

    /// <summary><c>abolish(Name/Arity)</c> and <c>abolish(Name, Arity)</c>.</summary>
    public static bool Abolish(Compound goal, IUnifier unifier)
    {
        var symbol = SymbolOf(goal, goal.Arity == 1 ? goal[0] : Compound.Of("/", goal[0], goal[1]));
        RequireDynamic(goal, symbol, unifier.Meter);
        unifier.Meter.State.Abolish(symbol);
        return true;
    }

    /// <summary><c>dynamic</c> as a goal.</summary>
    public static bool Declare(Compound goal, IUnifier unifier)
    {
        var symbol = SymbolOf(goal, goal[0]);
        RequireDynamic(goal, symbol, unifier.Meter);
        _ = unifier.Meter.State.Find(symbol) ?? unifier.Meter.State.Create(symbol);
        return true;
    }

    /// <summary><c>clause(Head, Body)</c>.</summary>
    public static IEnumerable<Attempt> Clauses(Compound goal, Meter meter)
    {
        var head = Head(goal, goal[0]);
        var procedure = meter.State.Find(head.Symbol);
        return procedure is null && BuiltinTable.IsGiven(head.Symbol)
            ? throw GoalErrors.Private(goal, head.Symbol)
            : (procedure?.Fitting(head) ?? []).Select(Attempt (stored) => unifier =>
                Matches(stored, head, goal[1], unifier));
    }

    /// <summary><c>'$clause'(Name/Arity, Clause)</c>: each clause, with the names that its variables have.</summary>
    public static IEnumerable<Attempt> WholeClauses(Compound goal, Meter meter) =>
        from stored in meter.State.Find(SymbolOf(goal, goal[0]))?.All ?? []
        let variant = stored.Clause.RenamedApart(meter)
        select BuiltinTable.Giving(goal, goal[0], Compound.Of(":-", variant.Head, variant.Body));

    /// <summary><c>'$predicate'(Name, Arity, Kind, Count)</c>: each of the program's, dynamic or static.</summary>
    public static IEnumerable<Attempt> Predicates(Compound goal, Meter meter)
    {
        var symbols = meter.State.Symbols.ToList();
        meter.Visit(20L * symbols.Count);
        return
            from symbol in symbols
            where goal[0] is not Compound name || name.Name == symbol.Name
            let kind = Compound.Of(meter.State.MayChange(symbol) ? "dynamic" : "static")
            let count = new Integer(meter.State.Find(symbol)?.All.Count ?? 0)
            select BuiltinTable.Giving(goal, Compound.Of(symbol.Name), new Integer(symbol.Arity), kind, count);
    }

    /// <summary><c>'$given'(Goal)</c>: it is built in or of the library, and not the program's own.</summary>
    public static bool IsGiven(Compound goal, IUnifier unifier) =>
        goal[0] is Compound head && BuiltinTable.IsGiven(head.Symbol) && unifier.Meter.State.Find(head.Symbol) is null;

    private static bool Matches(StoredClause stored, Compound head, Term body, IUnifier unifier)
    {
        var variant = stored.Clause.RenamedApart(unifier.Meter);
        return unifier.Unify(head, variant.Head) && unifier.Unify(body, variant.Body);
    }

    private static (Compound Head, Term Body) Parts(Compound goal, Term clause) =>
        clause is Compound rule && rule.Is(":-", 2)
            ? (Head(goal, rule[0]), rule[1])
            : (Head(goal, clause), Clause.True);

    /// <summary>There is one module, so its name says nothing.</summary>
    private static Compound Head(Compound goal, Term head) =>
        Controls.AsGoal(head is Compound qualified && qualified.Is(":", 2) ? qualified[1] : head, goal);

    private static RelationSymbol SymbolOf(Compound goal, Term indicator) => HornParser.SymbolOf(indicator)
        ?? throw (indicator is Variable or Compound { Name: "/", Arguments: [Variable, _] or [_, Variable] }
            ? GoalErrors.Unbound(goal)
            : GoalErrors.WrongType(goal, "predicate_indicator", indicator));

    private static void RequireChangeable(Compound goal, RelationSymbol symbol, Meter meter)
    {
        if (!meter.State.MayChange(symbol))
        {
            throw GoalErrors.Static(goal, symbol);
        }
    }

    private static void RequireDynamic(Compound goal, RelationSymbol symbol, Meter meter)
    {
        if (!meter.State.MayChange(symbol))
        {
            throw GoalErrors.Unavailable(goal, $"{symbol} is static, and cannot be replaced while the program runs",
                $"Declare it at the top of the file with ':- dynamic {symbol}.'");
        }
    }
}
