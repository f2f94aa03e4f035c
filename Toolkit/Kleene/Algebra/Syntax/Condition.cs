using Kleene.Core;

namespace Kleene.Algebra;

/// <summary>What a selection or a join asks of a row.</summary>
public abstract record Condition : Tree<Condition>
{
    private protected Condition()
    {
    }

    /// <inheritdoc/>
    public sealed override Condition[] Children() => this switch
    {
        Not(var operand) => [operand],
        And(var left, var right) => [left, right],
        Or(var left, var right) => [left, right],
        _ => [],
    };

    /// <inheritdoc/>
    public sealed override Condition WithChildren(params Condition[] children) => this switch
    {
        Not old => old with { Operand = children[0] },
        And old => old with { Left = children[0], Right = children[1] },
        Or old => old with { Left = children[0], Right = children[1] },
        _ => this,
    };

    /// <summary>The condition as it is typed.</summary>
    public sealed override string ToString() => DeepStack.Run(() => AlgebraPrinter.Print(this));

    /// <summary>The conjunction of some conditions; null if there are none.</summary>
    internal static Condition? All(IEnumerable<Condition> parts) =>
        parts.Aggregate((Condition?)null, (soFar, next) => soFar is null ? next : new And(soFar, next));

    internal IEnumerable<Condition> Conjuncts() =>
        Trees.Preorder(this, part => part is And ? part.Children() : []).Where(part => part is not And);

    internal IEnumerable<Term> Terms() =>
        Subtrees().OfType<Comparison>().SelectMany(test => (Term[])[test.Left, test.Right]);
}

/// <summary>Integers are ordered by value and come before texts, which are ordered by their characters.</summary>
public sealed record Comparison(Comparator Comparator, Term Left, Term Right) : Condition
{
    internal bool IsOfOrder => Comparator is not (Comparator.Equal or Comparator.NotEqual);
}

/// <summary><c>¬c</c></summary>
public sealed record Not(Condition Operand) : Condition;

/// <summary><c>c ∧ d</c></summary>
public sealed record And(Condition Left, Condition Right) : Condition;

/// <summary><c>c ∨ d</c></summary>
public sealed record Or(Condition Left, Condition Right) : Condition;

/// <summary>How a <see cref="Comparison"/> relates its two sides.</summary>
public enum Comparator
{
    /// <summary><c>=</c></summary>
    Equal,

    /// <summary><c>≠</c></summary>
    NotEqual,

    /// <summary><c>&lt;</c></summary>
    Less,

    /// <summary><c>≤</c></summary>
    LessOrEqual,

    /// <summary><c>&gt;</c></summary>
    Greater,

    /// <summary><c>≥</c></summary>
    GreaterOrEqual,
}

/// <summary>A side of a comparison.</summary>
public abstract record Term : Node
{
    private protected Term()
    {
    }

    /// <summary>The term as it is typed.</summary>
    public sealed override string ToString() => AlgebraPrinter.Print(this);
}

/// <summary><c>a</c>, or <c>r.a</c> for the column of that name which comes from the relation <c>r</c>.</summary>
public sealed record ColumnName(string Name, string? Relation = null) : Term;

/// <summary>An element, by name. A numeral names an integer.</summary>
public sealed record Constant(string Name) : Term;

/// <summary>A column whose name has been looked up, counted from 0.</summary>
internal sealed record Place(int Index) : Term;
