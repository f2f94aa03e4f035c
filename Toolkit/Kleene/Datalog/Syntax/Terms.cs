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

    /// <summary>Likewise they tell <c>1.0</c> from <c>1</c>.</summary>
    internal bool IsFloat { get; init; }

    /// <summary>Whether the two name the same element.</summary>
    public bool Equals(Constant? other) => other is not null && Name == other.Name;

    /// <inheritdoc/>
    public override int GetHashCode() => Name.GetHashCode();
}

/// <summary>
/// Arithmetic, or one of Soufflé's functors. The minus sign before a term is a subtraction from zero, and an operator
/// that has one operand ignores the right one.
/// </summary>
public sealed record Operation(Operator Operator, Term Left, Term Right) : Term
{
    /// <summary>What the left operand is, where Soufflé's types choose among several meanings of an operator.</summary>
    internal ValueKind Kind { get; init; }

    /// <summary>Whether it takes integers and gives one.</summary>
    internal bool IsOnIntegers => Kind == ValueKind.Number && Operator <= Operator.Absolute;

    /// <summary>A range has many values. It stands only on the right of an equation, after a variable.</summary>
    internal bool IsRange => Operator >= Operator.Interval;

    internal static Operation Unary(Operator meaning, Term operand) => new(meaning, operand, new Constant("0"));
}

/// <summary>Soufflé's primitive types.</summary>
internal enum ValueKind
{
    Number,
    Symbol,
    Float,
}
