using Kleene.Core;

namespace Kleene.Datalog;

/// <summary>An argument of an atom, or a side of a comparison.</summary>
public abstract record Term : Tree<Term>
{
    private protected Term()
    {
    }

    /// <inheritdoc/>
    public sealed override Term[] Children() => this is Operation(_, var left, var right) ? [left, right] : [];

    /// <inheritdoc/>
    public sealed override Term WithChildren(params Term[] children) =>
        this is Operation old ? old with { Left = children[0], Right = children[1] } : this;

    /// <summary>The term as it is typed, in Prolog's conventions.</summary>
    public sealed override string ToString() => DeepStack.Run(() => DatalogPrinter.Print(this));

    /// <summary>Every occurrence of a named variable, from left to right.</summary>
    public IEnumerable<Variable> Variables() => Leaves().OfType<Variable>();

    /// <summary>The variables, wildcards and constants, from left to right.</summary>
    internal IEnumerable<Term> Leaves() =>
        this is Operation ? Trees.Preorder(this, term => term.Children()).Where(term => term is not Operation) : [this];

    internal bool Uses(Operator sign) =>
        Subtrees().Any(term => term is Operation operation && operation.Operator == sign);
}

/// <summary>
/// Stands for one element throughout a rule. Any text can be a name: where the dialect would not read it as a variable,
/// it is printed under another.
/// </summary>
public sealed record Variable(string Name) : Term;

/// <summary>The underscore. It stands for some element, and under a negation for none: <c>not e(X,_)</c>.</summary>
public sealed record Wildcard : Term;

/// <summary>An element, by name. A numeral names an integer.</summary>
public sealed record Constant(string Name) : Term
{
    /// <summary>
    /// Soufflé's types tell <c>"1"</c> from <c>1</c>. Evaluation does not, and so neither does equality.
    /// </summary>
    public bool IsQuoted { get; init; }

    /// <summary>Whether the two name the same element.</summary>
    public bool Equals(Constant? other) => other is not null && Name == other.Name;

    /// <inheritdoc/>
    public override int GetHashCode() => Name.GetHashCode();
}

/// <summary>Integer arithmetic. The minus sign before a term is a subtraction from zero.</summary>
public sealed record Operation(Operator Operator, Term Left, Term Right) : Term;

/// <summary>The operations on integers.</summary>
public enum Operator
{
    /// <summary><c>+</c></summary>
    Add,

    /// <summary><c>-</c></summary>
    Subtract,

    /// <summary><c>*</c></summary>
    Multiply,

    /// <summary>Rounds towards zero.</summary>
    Divide,

    /// <summary>Has the sign of the dividend: Soufflé's <c>%</c> and Prolog's <c>rem</c>.</summary>
    Remainder,

    /// <summary>Has the sign of the divisor: Prolog's <c>mod</c>.</summary>
    Modulo,

    /// <summary><c>^</c></summary>
    Power,

    /// <summary><c>min(X,Y)</c></summary>
    Minimum,

    /// <summary><c>max(X,Y)</c></summary>
    Maximum,
}
