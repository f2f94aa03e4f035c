using Kleene.Core;

namespace Kleene.Datalog;

/// <summary>One condition in the body of a rule.</summary>
internal abstract record Literal : Node
{
    /// <summary>Every occurrence of a variable that the literal does not bind itself.</summary>
    public abstract IEnumerable<Variable> FreeVariables();

    /// <summary>The atoms inside, each with whether a larger relation can only make the literal truer.</summary>
    public abstract IEnumerable<(Atom Atom, bool IsPositive)> Occurrences();

    /// <summary>The arguments of the atoms inside, the sides of the comparisons, and what is aggregated.</summary>
    public IEnumerable<Term> Terms() => this switch
    {
        Comparison comparison => [comparison.Left, comparison.Right],
        Aggregate aggregate => aggregate.Body
            .SelectMany(literal => literal.Terms())
            .Concat(aggregate.Value is null ? [aggregate.Result] : [aggregate.Result, aggregate.Value]),
        _ => Occurrences().SelectMany(occurrence => occurrence.Atom.Arguments),
    };
}

/// <summary>
/// A predicate applied to terms. The predicate <c>domain/1</c> is built in, and holds of every element.
/// </summary>
internal sealed record Atom(string Predicate, ValueList<Term> Arguments) : Literal
{
    public RelationSymbol Symbol => new(Predicate, Arguments.Count);

    public bool IsDomain => Predicate == Structure.DomainPredicate && Arguments.Count == 1;

    /// <summary>An atom whose arguments are the variables of these names.</summary>
    public static Atom Of(string predicate, params string[] variables) =>
        new(predicate, [.. variables.Select(name => new Variable(name))]);

    public override IEnumerable<Variable> FreeVariables() => Arguments.SelectMany(argument => argument.Variables());

    public override IEnumerable<(Atom, bool)> Occurrences() => [(this, true)];
}

internal sealed record Negation(Atom Atom) : Literal
{
    public override IEnumerable<Variable> FreeVariables() => Atom.FreeVariables();

    public override IEnumerable<(Atom, bool)> Occurrences() => [(Atom, false)];
}

/// <summary>
/// The generalized literal (∀Bound. Guard) Consequent: Definition 15 of Gottlob, Grädel and Veith.
/// Every variable of the consequent occurs in the guard, and a wildcard in the guard is quantified too.
/// </summary>
internal sealed record Universal(ValueList<Variable> Bound, Atom Guard, Atom Consequent) : Literal
{
    public override IEnumerable<Variable> FreeVariables() => Guard.FreeVariables().Where(v => !Bound.Contains(v));

    public override IEnumerable<(Atom, bool)> Occurrences() => [(Guard, false), (Consequent, true)];
}

/// <summary>
/// An equation also assigns: with a lone variable on one side, it gives that variable the other side's value.
/// Integers are ordered by value and come before other names, which are ordered by their characters. <c>AsText</c>
/// orders numerals by their characters too, as Soufflé does with symbols.
/// </summary>
internal sealed record Comparison(Comparator Comparator, Term Left, Term Right, bool AsText = false) : Literal
{
    public override IEnumerable<Variable> FreeVariables() => Left.Variables().Concat(Right.Variables());

    public override IEnumerable<(Atom, bool)> Occurrences() => [];
}

internal enum Comparator
{
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
}

/// <summary>
/// <c>Result = sum Value : { Body }</c>, over the distinct ways to satisfy the body with its local variables and the
/// wildcards of its positive atoms. The other variables are the rule's, and have their values first.
/// </summary>
internal sealed record Aggregate(
    Variable Result, Aggregator Aggregator, Term? Value, ValueList<Variable> Locals, ValueList<Literal> Body) : Literal
{
    public IEnumerable<Variable> Parameters() =>
        Body.SelectMany(literal => literal.FreeVariables()).Concat(Value?.Variables() ?? []).Except(Locals);

    public override IEnumerable<Variable> FreeVariables() => Parameters().Prepend(Result);

    public override IEnumerable<(Atom, bool)> Occurrences() =>
        Body.SelectMany(literal => literal.Occurrences()).Select(occurrence => (occurrence.Atom, false));
}

/// <summary>Over nothing, a count or sum is 0, and a minimum or maximum has no value.</summary>
internal enum Aggregator
{
    Count,
    Sum,
    Min,
    Max,
}
