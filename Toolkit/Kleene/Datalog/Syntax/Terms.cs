using Kleene.Core;

namespace Kleene.Datalog;

internal abstract record Term : Node
{
    /// <summary>Every occurrence of a named variable, from left to right.</summary>
    public IEnumerable<Variable> Variables() => Leaves().OfType<Variable>();

    /// <summary>The variables, wildcards and constants, from left to right.</summary>
    public IEnumerable<Term> Leaves() =>
        this is Operation operation ? operation.Left.Leaves().Concat(operation.Right.Leaves()) : [this];

    public bool Uses(Operator sign) =>
        this is Operation(var own, var left, var right) && (own == sign || left.Uses(sign) || right.Uses(sign));
}

internal sealed record Variable(string Name) : Term;

/// <summary>The underscore. It stands for some element, and under a negation for none: <c>not e(X,_)</c>.</summary>
internal sealed record Wildcard : Term;

/// <summary>An element, by name. A numeral names an integer.</summary>
internal sealed record Constant(string Name) : Term
{
    /// <summary>
    /// Soufflé's types tell <c>"1"</c> from <c>1</c>. Evaluation does not, and so neither does equality.
    /// </summary>
    public bool IsQuoted { get; init; }

    public bool Equals(Constant? other) => other is not null && Name == other.Name;

    public override int GetHashCode() => Name.GetHashCode();
}

/// <summary>Integer arithmetic. The minus sign before a term is a subtraction from zero.</summary>
internal sealed record Operation(Operator Operator, Term Left, Term Right) : Term;

internal enum Operator
{
    Add,
    Subtract,
    Multiply,

    /// <summary>Rounds towards zero.</summary>
    Divide,

    /// <summary>Has the sign of the dividend: Soufflé's <c>%</c> and Prolog's <c>rem</c>.</summary>
    Remainder,

    /// <summary>Has the sign of the divisor: Prolog's <c>mod</c>.</summary>
    Modulo,
    Power,
    Minimum,
    Maximum,
}
