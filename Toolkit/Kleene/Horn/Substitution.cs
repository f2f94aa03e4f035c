namespace Kleene.Horn;

/// <summary>Whatever can make two terms equal. Built-in predicates give their results through it.</summary>
internal interface IUnifier
{
    Meter Meter { get; }

    bool Unify(Term left, Term right);

    /// <summary>
    /// <c>dif</c>: the two arguments of the goal are never to become identical. False if they are now.
    /// </summary>
    bool KeepApart(Compound goal);

    /// <summary>Whether the calls of <c>dif</c> that wait can all still hold, as far as this knows of them.</summary>
    bool KeepsDisequations();
}

/// <summary>
/// Terms for variables. A value may hold variables that have values of their own, but never in a cycle.
/// </summary>
internal sealed class Substitution(Meter meter) : IUnifier
{
    private readonly Dictionary<Variable, Term> values = [];

    public Meter Meter => meter;

    /// <summary>The variables that have values, oldest first.</summary>
    public IEnumerable<Variable> Domain => values.Keys.OrderBy(variable => variable.Number);

    /// <summary>The call of <c>dif</c> that was made in this step, which the goal statement then keeps.</summary>
    public Compound? Disequation { get; private set; }

    /// <summary>The calls of <c>dif</c> that were made before this step.</summary>
    public IReadOnlyList<Compound> Waiting { get; init; } = [];

    /// <summary>A most general substitution that makes two terms identical, or null if there is none.</summary>
    public static Substitution? Unifier(Term left, Term right, Meter meter)
    {
        var unifier = new Substitution(meter);
        return unifier.Unify(left, right) ? unifier : null;
    }

    /// <summary>Whether some substitution turns the general term into the other. They must share no variable.</summary>
    public static bool Subsumes(Term general, Term instance, Meter meter) =>
        Unifier(general, instance, meter) is { } unifier
        && new StandardOrder(meter).Equals(unifier.Apply(instance).Canonical(meter), instance.Canonical(meter));

    public bool KeepApart(Compound goal)
    {
        Disequation = goal;
        return true;
    }

    public bool KeepsDisequations() =>
        !Waiting.Any(goal => new StandardOrder(meter).Equals(Apply(goal[0]), Apply(goal[1])));

    public T Apply<T>(T term)
        where T : Term => values.Count == 0 || IsPlainlyUntouched(term) ? term : (T)term.Replace(Follow, meter);

    /// <summary>Follows a variable to its value when the search is over, and so spends nothing.</summary>
    public Term ValueOf(Term term)
    {
        while (term is Variable variable && values.TryGetValue(variable, out var value))
        {
            term = value;
        }

        return term;
    }

    /// <summary>Robinson's algorithm, with the occurs check. After a failure the substitution is of no use.</summary>
    public bool Unify(Term left, Term right)
    {
        meter.Visit(8);
        var equations = new Stack<(Term Left, Term Right)>();
        equations.Push((left, right));
        while (equations.TryPop(out var equation))
        {
            meter.Visit(3);
            switch (Follow(equation.Left), Follow(equation.Right))
            {
                case var (one, other) when one == other:
                    break;
                case (Variable one, Variable other):
                    // The older variable stays, so that an answer speaks of the variables of the question.
                    var (younger, older) = one.Number > other.Number ? (one, other) : (other, one);
                    values[younger] = older;
                    break;
                case (Variable variable, var value) when !Occurs(variable, value):
                    values[variable] = value;
                    break;
                case (var value, Variable variable) when !Occurs(variable, value):
                    values[variable] = value;
                    break;
                case (not Variable and var one, not Variable and var other) when StandardOrder.SameSymbol(one, other):
                    for (int index = one is Compound compound ? compound.Arity - 1 : -1; index >= 0; index--)
                    {
                        equations.Push((((Compound)one)[index], ((Compound)other)[index]));
                    }

                    break;
                default:
                    return false;
            }
        }

        return true;
    }

    /// <summary>Most calls of a long goal statement are flat, and have no variable that a step binds.</summary>
    private bool IsPlainlyUntouched(Term term)
    {
        if (term is not Compound compound)
        {
            return false;
        }

        meter.Visit(2 * compound.Arity);
        int index = 0;
        while (index < compound.Arity
            && (compound[index].IsGround || (compound[index] is Variable variable && !values.ContainsKey(variable))))
        {
            index++;
        }

        return index == compound.Arity;
    }

    private bool Occurs(Variable variable, Term term) =>
        !term.IsGround && Apply(term).Variables(meter).Contains(variable);

    private Term Follow(Term term)
    {
        while (term is Variable variable && values.TryGetValue(variable, out var value))
        {
            meter.Visit();
            term = value;
        }

        return term;
    }
}
