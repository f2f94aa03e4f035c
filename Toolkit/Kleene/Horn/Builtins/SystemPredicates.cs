namespace Kleene.Horn.Builtins;

/// <summary>The built-in predicates that end a goal abruptly, or keep a setting beyond it.</summary>
internal static class SystemPredicates
{
    /// <summary>Older than any choice, so that backtracking always unbinds a variable with this number.</summary>
    private const long Oldest = long.MinValue;

    public static bool Throw(Compound goal, IUnifier unifier) =>
        throw (goal[0] is Variable ? GoalErrors.Unbound(goal) : GoalErrors.Thrown(goal, goal[0].Copy(unifier.Meter)));

    public static bool Halt(Compound goal, IUnifier _) => throw (goal.Arguments switch
    {
        [] => GoalErrors.Halted(goal, 0),
        [Integer status] => GoalErrors.Halted(goal, status.Small),
        _ => TermPredicates.Misfit(goal, "integer", goal[0]),
    });

    public static bool SetValue(Compound goal, IUnifier unifier)
    {
        unifier.Meter.State.Globals.Set(NameIn(goal, goal[0]), goal[1].Copy(unifier.Meter));
        return true;
    }

    public static bool SetValueUntilBacktracking(Compound goal, IUnifier unifier)
    {
        if (unifier is Substitution)
        {
            throw GoalErrors.Unavailable(
                goal, "b_setval/2 is not available in an SLD tree", "Use 'kleene run' with its usual engine.");
        }

        var witness = new Variable(Variable.Anonymous, Oldest);
        unifier.Meter.State.Globals.Set(NameIn(goal, goal[0]), goal[1], witness);
        return unifier.Unify(witness, Lists.Empty);
    }

    /// <summary><c>nb_getval</c> and <c>b_getval</c>; and <c>'$value'</c>, which fails if there is none.</summary>
    public static bool GetValue(Compound goal, IUnifier unifier) =>
        unifier.Meter.State.Globals[NameIn(goal, goal[0])] is { } value
            ? unifier.Unify(goal[1], value)
            : goal.Name == "$value" ? false : throw GoalErrors.NoSuch(goal, "variable", goal[0]);

    /// <summary>The other flags tune a system, or concern a text while it is read.</summary>
    public static bool SetFlag(Compound goal, IUnifier unifier)
    {
        switch (NameIn(goal, goal[0]), goal[1])
        {
            case (_, Variable):
                throw GoalErrors.Unbound(goal);
            case ("unknown", var value):
                unifier.Meter.State.FailsOnUnknown = NameIn(goal, value) != "error";
                break;
            case ("prefer_rationals" or "iso", Compound { Name: "true" }):
                throw GoalErrors.Unavailable(goal, $"the flag {goal[0]} is not available", "Leave the goal out.");
        }

        return true;
    }

    /// <summary><c>op</c> as a goal, for one name. It bears on what is written, and on terms read from atoms.</summary>
    public static bool DeclareOperator(Compound goal, IUnifier unifier)
    {
        var (type, name) = (NameIn(goal, goal[1]), NameIn(goal, goal[2]));
        unifier.Meter.Keep(8 * Meter.Node);
        unifier.Meter.State.Operators = goal[0] switch
        {
            not Integer => throw TermPredicates.Misfit(goal, "integer", goal[0]),
            Integer { Small: < 0 or > Operator.Highest } =>
                throw GoalErrors.Outside(goal, "operator_priority", goal[0]),
            _ when !Operator.Types.Contains(type) => throw GoalErrors.Outside(goal, "operator_specifier", goal[1]),
            _ when name is "" or "," or "|" or "{}" => throw GoalErrors.Outside(goal, "operator_name", goal[2]),
            Integer priority => unifier.Meter.Operators.With(new Operator((int)priority.Small, type, name)),
        };
        return true;
    }

    public static IEnumerable<Attempt> CurrentOperators(Compound goal, Meter meter) =>
        from entry in meter.Operators.All
        select BuiltinTable.Giving(goal, new Integer(entry.Priority), Compound.Of(entry.Type), Compound.Of(entry.Name));

    private static string NameIn(Compound goal, Term term) =>
        term is Compound { Arity: 0 } atom ? atom.Name : throw TermPredicates.Misfit(goal, "atom", term);
}
