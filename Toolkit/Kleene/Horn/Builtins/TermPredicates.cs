namespace Kleene.Horn.Builtins;

/// <summary>The built-in predicates that take terms apart, build them and sort them.</summary>
internal static class TermPredicates
{
    public static bool Functor(Compound goal, IUnifier unifier)
    {
        if (goal[0] is not Variable)
        {
            var (name, arguments) = Parts(goal[0]);
            return unifier.Unify(goal[1], name) && unifier.Unify(goal[2], new Integer(arguments.Length));
        }

        long arity = Natural(goal, goal[2]);
        unifier.Meter.Make(Math.Min(arity, int.MaxValue) * Meter.Leaf);
        Term[] variables = [.. Enumerable.Range(0, (int)arity).Select(_ => unifier.Meter.NewVariable())];
        return unifier.Unify(goal[0], Assemble(goal, goal[1], variables, unifier.Meter));
    }

    /// <summary><c>Term =.. [Name|Arguments]</c>.</summary>
    public static bool Univ(Compound goal, IUnifier unifier)
    {
        if (goal[0] is not Variable)
        {
            var (name, arguments) = Parts(goal[0]);
            return unifier.Unify(goal[1], Lists.Of([name, .. arguments], unifier.Meter));
        }

        return Items(goal, goal[1], unifier.Meter) is [var first, .. var others]
            ? unifier.Unify(goal[0], Assemble(goal, first, [.. others], unifier.Meter))
            : throw GoalErrors.Outside(goal, "non_empty_list", goal[1]);
    }

    /// <summary><c>arg/3</c> for a known position.</summary>
    public static bool Argument(Compound goal, IUnifier unifier) =>
        (goal[0], goal[1]) is (Integer { Small: > 0 and var position }, Compound term)
        && position <= term.Arity
        && unifier.Unify(goal[2], term[(int)position - 1]);

    /// <summary>
    /// <c>msort</c> keeps repeats, <c>sort</c> drops them, and <c>keysort</c> looks only at K in K-V.
    /// </summary>
    public static bool Sort(Compound goal, IUnifier unifier)
    {
        var order = new StandardOrder(unifier.Meter);
        var items = Items(goal, goal[0], unifier.Meter);
        var sorted = order.Sort(items, goal.Name == "keysort" ? KeyOf : null);
        if (goal.Name == "sort")
        {
            sorted = [.. sorted.Where((item, index) => index == 0 || !order.Equals(item, sorted[index - 1]))];
        }

        return unifier.Unify(goal[1], Lists.Of(sorted, unifier.Meter));

        Term KeyOf(Term item) =>
            item is Compound pair && pair.Is("-", 2) ? pair[0] : throw Misfit(goal, "pair", item);
    }

    /// <summary>
    /// <c>'$cells'(List, Count, Tail)</c>: the list begins with so many cells, and goes on with the tail.
    /// </summary>
    public static bool CountCells(Compound goal, IUnifier unifier)
    {
        var (items, tail) = Lists.Split(goal[0], unifier.Meter);
        return unifier.Unify(goal[1], new Integer(items.Count)) && unifier.Unify(goal[2], tail);
    }

    /// <summary><c>'$must_be'(Type, Term)</c>: how the library reports an argument that it cannot work with.</summary>
    public static bool MustBe(Compound goal, IUnifier unifier) => ((goal[0] as Compound)?.Name, goal[1]) switch
    {
        ("integer" or "natural", not Integer) => throw Misfit(goal, "integer", goal[1]),
        ("natural", Integer { Value.Sign: < 0 }) => throw GoalErrors.Outside(goal, "not_less_than_zero", goal[1]),
        ("nonneg", not Integer { Value.Sign: >= 0 }) => throw Misfit(goal, "nonneg", goal[1]),
        ("compound", not Compound { Arity: > 0 }) => throw Misfit(goal, "compound", goal[1]),
        ("nonvar", Variable) => throw GoalErrors.Unbound(goal),
        ("aggregate", not (Compound { Name: "count", Arity: 0 }
            or Compound { Name: "sum" or "bag" or "set", Arity: 1 }
            or Compound { Name: "max" or "min", Arity: 1 or 2 })) => throw Misfit(goal, "aggregate", goal[1]),
        ("stream", not Compound { Name: "user_output" or "user_error" or "current_output" or "user", Arity: 0 }) =>
            throw (goal[1] is Variable ? GoalErrors.Unbound(goal) : GoalErrors.NoSuch(goal, "stream", goal[1])),
        ("list", var list) => Items(goal, list, unifier.Meter) is not null,
        _ => true,
    };

    /// <summary><c>'$misfit'(Type, Term)</c> raises the error that the term is not of the type.</summary>
    public static bool RaiseMisfit(Compound goal, IUnifier _) => throw Misfit(goal, $"{goal[0]}", goal[1]);

    /// <summary><c>'$name_of'(Variable, Name)</c>: the name that it was written with.</summary>
    public static bool NameOf(Compound goal, IUnifier unifier) =>
        goal[0] is Variable variable && unifier.Unify(goal[1], Compound.Of(variable.Name));

    /// <summary><c>'$grammar_body'(Body, Before, After, Goal)</c>.</summary>
    public static bool GrammarBody(Compound goal, IUnifier unifier) =>
        goal[0] is not Variable && GrammarRules.Body(goal[0], goal[1], goal[2], unifier.Meter) is { } body
            ? unifier.Unify(goal[3], body)
            : throw Misfit(goal, "callable", goal[0]);

    public static List<Term> Items(Compound goal, Term list, Meter meter)
    {
        var (items, tail) = Lists.Split(list, meter);
        return tail.IsEmptyList() ? items : throw Misfit(goal, "list", tail is Variable ? tail : list);
    }

    public static GoalException Misfit(Compound goal, string type, Term found) =>
        found is Variable ? GoalErrors.Unbound(goal) : GoalErrors.WrongType(goal, type, found);

    private static long Natural(Compound goal, Term term) =>
        term is Integer { Small: >= 0 } number ? number.Small
        : throw Misfit(goal, term is Integer ? "not_less_than_zero" : "integer", term);

    private static (Term Name, Term[] Arguments) Parts(Term term) =>
        term is Compound { Arity: > 0 } compound ? (Compound.Of(compound.Name), compound.Arguments) : (term, []);

    private static Term Assemble(Compound goal, Term name, Term[] arguments, Meter meter)
    {
        meter.Make((2 * Meter.Node) + (8L * arguments.Length));
        return name switch
        {
            Compound { Arity: 0 } atom => atom.Extended(arguments),
            not (Variable or Compound) when arguments.Length == 0 => name,
            _ => throw Misfit(goal, name is Compound ? "atomic" : "callable", name),
        };
    }
}
