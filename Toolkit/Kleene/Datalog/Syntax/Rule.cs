using Kleene.Core;

namespace Kleene.Datalog;

/// <summary>
/// One head and a conjunction: parsers multiply out disjunctions and several heads. A variable that no positive atom,
/// equation or aggregate gives a value ranges over the domain, which the static checks allow in monadic rules only.
/// </summary>
internal sealed record Rule(Atom Head, ValueList<Literal> Body) : Node
{
    /// <summary>One line for a reader, printed above the rule. Like the span, it plays no part in equality.</summary>
    public string? Comment { get; init; }

    public bool IsFact => Body.Count == 0 && Head.Arguments.All(argument => argument is Constant);

    /// <summary>Whether the rule has arithmetic or an aggregate, and so may yield new integers.</summary>
    public bool Computes => Body.Any(literal => literal is Aggregate) || Terms().Any(term => term is Operation);

    /// <summary>The free variables, each once, in order of first occurrence.</summary>
    public IEnumerable<Variable> Variables() => Body.Prepend(Head).SelectMany(part => part.FreeVariables()).Distinct();

    public IEnumerable<Term> Terms() => Head.Arguments.Concat(Body.SelectMany(literal => literal.Terms()));

    public IEnumerable<(Atom Atom, bool IsPositive)> Occurrences() => Body.SelectMany(literal => literal.Occurrences());

    public bool Equals(Rule? other) => other is not null && Head == other.Head && Body.Equals(other.Body);

    public override int GetHashCode() => HashCode.Combine(Head, Body);
}
