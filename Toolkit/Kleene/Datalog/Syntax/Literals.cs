using Kleene.Core;

namespace Kleene.Datalog;

/// <summary>One condition in the body of a rule.</summary>
public abstract record Literal : Node
{
    private protected Literal()
    {
    }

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

    /// <summary>Replaces each atom, those in a negation, a <c>forall</c> or an aggregate too.</summary>
    public Literal RewriteAtoms(Func<Atom, Atom> rewrite) => this switch
    {
        Atom atom => rewrite(atom),
        Negation old => old with { Atom = rewrite(old.Atom) },
        Universal old => old with { Guard = rewrite(old.Guard), Consequent = rewrite(old.Consequent) },
        Aggregate old => old with { Body = [.. old.Body.Select(literal => literal.RewriteAtoms(rewrite))] },
        _ => this,
    };

    /// <summary>The literal as it is typed, in Prolog's conventions.</summary>
    public sealed override string ToString() => DeepStack.Run(() => DatalogPrinter.Print(this));
}

/// <summary>
/// A predicate applied to terms. The predicate <c>domain/1</c> is built in, and holds of every element.
/// </summary>
public sealed record Atom(string Predicate, ValueList<Term> Arguments) : Literal
{
    /// <summary>The predicate, with its arity.</summary>
    public RelationSymbol Symbol => new(Predicate, Arguments.Count);

    internal bool IsDomain => Predicate == Structure.DomainPredicate && Arguments.Count == 1;

    internal int Wildcards => Arguments.Count(argument => argument is Wildcard);

    /// <summary>An atom whose arguments are the variables of these names.</summary>
    public static Atom Of(string predicate, params string[] variables) =>
        new(predicate, [.. variables.Select(name => new Variable(name))]);

    /// <summary>The same predicate, with each argument replaced.</summary>
    public Atom RewriteArguments(Func<Term, Term> rewrite) => this with { Arguments = [.. Arguments.Select(rewrite)] };

    /// <inheritdoc/>
    public override IEnumerable<Variable> FreeVariables() => Arguments.SelectMany(argument => argument.Variables());

    /// <inheritdoc/>
    public override IEnumerable<(Atom, bool)> Occurrences() => [(this, true)];
}

/// <summary><c>not p(X)</c>: no fact matches the atom.</summary>
public sealed record Negation(Atom Atom) : Literal
{
    /// <inheritdoc/>
    public override IEnumerable<Variable> FreeVariables() => Atom.FreeVariables();

    /// <inheritdoc/>
    public override IEnumerable<(Atom, bool)> Occurrences() => [(Atom, false)];
}

/// <summary>
/// The generalized literal (∀Bound. Guard) Consequent: Definition 15 of Gottlob, Grädel and Veith.
/// Every variable of the consequent occurs in the guard, and a wildcard in the guard is quantified too.
/// </summary>
public sealed record Universal(ValueList<Variable> Bound, Atom Guard, Atom Consequent) : Literal
{
    /// <inheritdoc/>
    public override IEnumerable<Variable> FreeVariables() => Guard.FreeVariables().Where(v => !Bound.Contains(v));

    /// <inheritdoc/>
    public override IEnumerable<(Atom, bool)> Occurrences() => [(Guard, false), (Consequent, true)];
}

/// <summary>
/// An equation also assigns: with a lone variable on one side, it gives that variable the other side's value.
/// Integers are ordered by value and come before other names, which are ordered by their characters.
/// </summary>
public sealed record Comparison(Comparator Comparator, Term Left, Term Right) : Literal
{
    /// <summary>Whether numerals are ordered by their characters too, as Soufflé does with symbols.</summary>
    public bool AsText { get; init; }

    /// <summary>The range from which an equation gives its variable each value in turn, if it has one.</summary>
    internal Operation? Range => (Comparator, Right) is (Comparator.Equal, Operation { IsRange: true } range)
        ? range
        : null;

    /// <inheritdoc/>
    public override IEnumerable<Variable> FreeVariables() => Left.Variables().Concat(Right.Variables());

    /// <inheritdoc/>
    public override IEnumerable<(Atom, bool)> Occurrences() => [];
}

/// <summary>How a <see cref="Comparison"/> relates its two sides.</summary>
public enum Comparator
{
    /// <summary><c>=</c></summary>
    Equal,

    /// <summary><c>\=</c></summary>
    NotEqual,

    /// <summary><c>&lt;</c></summary>
    Less,

    /// <summary><c>=&lt;</c></summary>
    LessOrEqual,

    /// <summary><c>&gt;</c></summary>
    Greater,

    /// <summary><c>&gt;=</c></summary>
    GreaterOrEqual,
}

/// <summary>
/// <c>Result = sum Value : { Body }</c>, over the distinct ways to satisfy the body with its local variables and the
/// wildcards of its positive atoms. The other variables are the rule's, and have their values first. The
/// dialect of Prolog has no aggregates.
/// </summary>
public sealed record Aggregate(
    Variable Result, Aggregator Aggregator, Term? Value, ValueList<Variable> Locals, ValueList<Literal> Body) : Literal
{
    /// <summary>As in clingo, the ways that agree on these local variables count once. Null if all count.</summary>
    internal ValueList<Variable>? Key { get; init; }

    internal bool IsOfFloats { get; init; }

    internal IEnumerable<Variable> Parameters() =>
        Body.SelectMany(literal => literal.FreeVariables()).Concat(Value?.Variables() ?? []).Except(Locals);

    /// <inheritdoc/>
    public override IEnumerable<Variable> FreeVariables() => Parameters().Prepend(Result);

    /// <inheritdoc/>
    public override IEnumerable<(Atom, bool)> Occurrences() =>
        Body.SelectMany(literal => literal.Occurrences()).Select(occurrence => (occurrence.Atom, false));
}

/// <summary>What an <see cref="Aggregate"/> makes of the ways to satisfy its body.</summary>
public enum Aggregator
{
    /// <summary>How many there are. It takes no value.</summary>
    Count,

    /// <summary>The sum of their values, which over nothing is 0.</summary>
    Sum,

    /// <summary>The least of their values. Over nothing, the literal is false.</summary>
    Min,

    /// <summary>The greatest of their values. Over nothing, the literal is false.</summary>
    Max,

    /// <summary>The mean of their values, which are floats. Over nothing, the literal is false.</summary>
    Mean,
}
