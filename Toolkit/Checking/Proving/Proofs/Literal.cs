using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Checking.Proving.Proofs;

/// <summary>An atom or its negation, as the checker sees it. An equation has no predicate, and no direction.</summary>
internal sealed record Literal(bool Sign, string? Predicate, ValueList<Term> Arguments)
{
    /// <summary>The literal; and an equation the other way round too.</summary>
    public Literal[] Readings =>
        Predicate is null ? [this, this with { Arguments = [Arguments[1], Arguments[0]] }] : [this];

    public Formula Atom =>
        Predicate is null ? new Equality(Arguments[0], Arguments[1]) : new Atom(Predicate, Arguments);

    /// <summary>The literals of a clause; null for any other formula.</summary>
    public static Literal[]? AllOf(Formula formula) => formula switch
    {
        Truth(false) => [],
        Atom(var predicate, var arguments) => [new(true, predicate, arguments)],
        Equality(var left, var right) => [new(true, null, [left, right])],
        Not(var atom and (Kleene.Logic.Atom or Equality)) => [AllOf(atom)![0] with { Sign = false }],
        Compound(Connective.Or, var left, var right) when AllOf(left) is { } some && AllOf(right) is { } more =>
            [.. some, .. more],
        _ => null,
    };

    public bool SameAs(Literal other) => Readings.Contains(other);

    public Literal Map(Func<Term, Term> change) => this with { Arguments = [.. Arguments.Select(change)] };
}
