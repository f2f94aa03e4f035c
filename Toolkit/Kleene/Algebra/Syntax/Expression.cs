using Kleene.Core;

namespace Kleene.Algebra;

/// <summary>An expression of relational algebra. Its value is a set of rows, under named columns.</summary>
public abstract record Expression : Tree<Expression>
{
    private protected Expression()
    {
    }

    /// <inheritdoc/>
    public sealed override Expression[] Children() => this switch
    {
        Unary unary => [unary.Operand],
        Binary binary => [binary.Left, binary.Right],
        _ => [],
    };

    /// <inheritdoc/>
    public sealed override Expression WithChildren(params Expression[] children) => this switch
    {
        Unary old => old with { Operand = children[0] },
        Binary old => old with { Left = children[0], Right = children[1] },
        _ => this,
    };

    /// <summary>The expression as it is typed, in symbols.</summary>
    public sealed override string ToString() => DeepStack.Run(() => AlgebraPrinter.Print(this));
}

/// <summary>A relation of the schema, or the result of an earlier definition.</summary>
public sealed record RelationName(string Name) : Expression;

/// <summary><c>values[a, b]{(1, 'x'), (2, 'y')}</c>: a relation that is written out.</summary>
public sealed record Values(ValueList<string> Columns, ValueList<ValueList<string>> Rows) : Expression;

/// <summary>An operator with one operand.</summary>
public abstract record Unary : Expression
{
    private protected Unary(Expression operand) => Operand = operand;

    /// <summary>What the operator is applied to.</summary>
    public Expression Operand { get; init; }
}

/// <summary><c>σ[c](E)</c>: the rows that meet a condition.</summary>
public sealed record Selection(Condition Condition, Expression Operand) : Unary(Operand);

/// <summary><c>π[a, b](E)</c>: these columns of each row, in this order.</summary>
public sealed record Projection(ValueList<ColumnName> Columns, Expression Operand) : Unary(Operand);

/// <summary><c>ρ[a → b](E)</c>: some columns get new names, all at once.</summary>
public sealed record Renaming(ValueList<NewName> Names, Expression Operand) : Unary(Operand);

/// <summary>One column of a <see cref="Renaming"/>, and what it is to be called.</summary>
public sealed record NewName(ColumnName Old, string New)
{
    /// <summary>
    /// Whether it was written <c>new/old</c>. Books disagree on that order, so the operand's columns settle it.
    /// </summary>
    internal bool IsReversible { get; init; }
}

/// <summary>
/// <c>ρ[s(a, b)](E)</c>: a new name for the relation, unless that is null, and for all its columns in order, unless
/// none is listed.
/// </summary>
public sealed record Alias(string? Name, ValueList<string> Columns, Expression Operand) : Unary(Operand);

/// <summary><c>closure(E)</c>: the ends of each chain of one or more rows of a relation with two columns.</summary>
public sealed record Closure(Expression Operand) : Unary(Operand);

/// <summary>An operator with two operands.</summary>
public sealed record Binary(Operator Operator, Expression Left, Expression Right) : Expression
{
    /// <summary>
    /// What a join, semijoin or antijoin asks of a pair of rows. With none, columns of one name must be equal.
    /// </summary>
    public Condition? Condition { get; init; }
}

/// <summary>The operators with two operands.</summary>
public enum Operator
{
    /// <summary><c>×</c></summary>
    Product,

    /// <summary><c>⋈</c></summary>
    Join,

    /// <summary><c>⋉</c>: the rows of the left operand that join with some row of the right.</summary>
    Semijoin,

    /// <summary><c>▷</c>: those that join with none.</summary>
    Antijoin,

    /// <summary><c>÷</c></summary>
    Division,

    /// <summary><c>∩</c></summary>
    Intersection,

    /// <summary><c>∪</c></summary>
    Union,

    /// <summary><c>−</c></summary>
    Difference,
}
