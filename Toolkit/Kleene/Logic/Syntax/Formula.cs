using Kleene.Core;

namespace Kleene.Logic;

/// <summary>First-order logic with equality, and with least and greatest fixpoints.</summary>
internal abstract record Formula : Node;

internal sealed record Truth(bool Value) : Formula;

/// <summary>
/// A relation of the structure, applied to terms. As in Datalog, <c>domain</c> holds of every element.
/// </summary>
internal sealed record Atom(string Predicate, ValueList<Term> Arguments) : Formula
{
    public RelationSymbol Symbol => new(Predicate, Arguments.Count);

    public bool IsDomain => Predicate == Structure.DomainPredicate && Arguments.Count == 1;
}

internal sealed record Equality(Term Left, Term Right) : Formula;

internal sealed record Not(Formula Operand) : Formula;

internal sealed record Compound(Connective Connective, Formula Left, Formula Right) : Formula;

internal sealed record Quantification(Quantifier Quantifier, ValueList<Variable> Variables, Formula Body) : Formula;

/// <summary>
/// <c>[lfp T(x). …; S(y). …](u)</c> solves its definitions simultaneously, and applies the first to the arguments.
/// A variable that is free in a definition's body, and is not one of its own, is a parameter of the fixpoint.
/// </summary>
internal sealed record Fixpoint(Extremum Extremum, ValueList<Definition> Definitions, ValueList<Term> Arguments)
    : Formula;

internal sealed record Definition(string Relation, ValueList<Variable> Variables, Formula Body) : Node;

/// <summary>A relation that an enclosing fixpoint defines, applied to terms.</summary>
internal sealed record FixpointAtom(string Relation, ValueList<Term> Arguments) : Formula;

/// <summary>A formula as a query. The columns include its free variables; a sentence has none.</summary>
internal sealed record OpenFormula(ValueList<Variable> Columns, Formula Body)
{
    /// <summary>The name in its header, if it has one. It plays no part in the meaning, or in equality.</summary>
    public string? Name { get; init; }

    public bool Equals(OpenFormula? other) => other is not null && Columns.Equals(other.Columns) && Body == other.Body;

    public override int GetHashCode() => HashCode.Combine(Columns, Body);
}

internal enum Connective
{
    And,
    Or,
    Implies,
    Iff,
}

internal enum Quantifier
{
    Exists,
    Forall,
}

internal enum Extremum
{
    Least,
    Greatest,
}
