namespace Kleene.Horn;

/// <summary>The goals that each engine carries out in its own way, and that no program may define.</summary>
internal enum Control
{
    /// <summary>A call of a predicate.</summary>
    None,
    True,
    Fail,
    And,
    Or,

    /// <summary><c>If -> Then</c>, with or without <c>; Else</c>.</summary>
    Conditional,
    Not,
    Cut,
    Call,
    FindAll,

    /// <summary><c>'$catch'/3</c>, which the library's <c>catch/3</c> calls.</summary>
    Catch,
    TabledNot,
    Unify,
    NotUnifiable,
}

internal static class Controls
{
    public static Compound Fail { get; } = new(new Functor("fail", 0)) { IsWritten = true };

    public static Control ControlOf(this Compound goal) =>
        goal.Is(";", 2) && goal[0] is Compound left && left.Is("->", 2) ? Control.Conditional : Of(goal.Symbol);

    public static Control Of(Core.RelationSymbol symbol) => (symbol.Name, symbol.Arity) switch
    {
        ("true", 0) => Control.True,
        ("fail" or "false", 0) => Control.Fail,
        (",", 2) => Control.And,
        (";", 2) => Control.Or,
        ("->", 2) => Control.Conditional,
        ("\\+", 1) => Control.Not,
        ("!", 0) => Control.Cut,
        ("call", > 0) => Control.Call,
        ("findall", 3) => Control.FindAll,
        ("$catch", 3) => Control.Catch,
        ("tnot", 1) => Control.TabledNot,
        ("=", 2) => Control.Unify,
        ("\\=", 2) => Control.NotUnifiable,
        _ => Control.None,
    };

    public static (Term If, Term Then, Term Else) Branches(this Compound conditional) => conditional.Name == ";"
        ? (((Compound)conditional[0])[0], ((Compound)conditional[0])[1], conditional[1])
        : (conditional[0], conditional[1], Fail);

    /// <summary>The goal that <c>call(G, A1, …)</c> stands for.</summary>
    public static Compound Callee(this Compound call) =>
        AsGoal(call[0], call).Extended(call.Arguments.AsSpan(1));

    public static Compound AsGoal(Term term, Compound within) => term switch
    {
        Compound goal => goal,
        Variable => throw GoalErrors.Unbound(within),
        _ => throw GoalErrors.WrongType(within, "callable", term),
    };

    /// <summary>Every goal of a written body from left to right, the connectives before their operands.</summary>
    public static IEnumerable<Term> Goals(this Term body)
    {
        var waiting = new Stack<Term>([body]);
        while (waiting.TryPop(out var next))
        {
            yield return next;
            Term[] inner = next is not Compound goal ? [] : goal.ControlOf() switch
            {
                Control.And or Control.Or or Control.Conditional => [goal[1], goal[0]],
                Control.Not or Control.TabledNot => [goal[0]],
                Control.FindAll => [goal[1]],
                _ => [],
            };
            Array.ForEach(inner, waiting.Push);
        }
    }
}
