using Kleene.Core;
using Kleene.Temporal;

namespace Kleene.ModelChecking.Smv.Syntax;

/// <summary>An expression as written. As in NuSMV, one grammar covers values, sets and temporal formulas.</summary>
internal abstract record Expression : Node
{
    /// <summary>Whether a temporal operator stands here, or below operators and parentheses only.</summary>
    public virtual bool IsTemporal => false;

    public virtual Expression WithoutParentheses => this;
}

internal sealed record BooleanLiteral(bool Value) : Expression;

internal sealed record IntegerLiteral(long Value) : Expression;

internal sealed record Identifier(string Name) : Expression;

internal sealed record MemberAccess(Expression Owner, Identifier Member) : Expression;

internal sealed record Subscript(Expression Array, Expression Index) : Expression;

internal sealed record Parenthesized(Expression Inner) : Expression
{
    public override bool IsTemporal { get; } = Inner.IsTemporal;

    public override Expression WithoutParentheses => Inner.WithoutParentheses;
}

/// <summary>A prefix, infix or conditional operator. A chain of &amp;, | or union is one node, however long.</summary>
internal sealed record Operation(string Operator, ValueList<Expression> Operands) : Expression
{
    public override bool IsTemporal { get; } = Operands.Any(operand => operand.IsTemporal);

    /// <summary>An infix operation that spans its operands.</summary>
    public static Operation Over(string symbol, IReadOnlyList<Expression> operands) =>
        new(symbol, [.. operands]) { Span = operands[0].Span.Through(operands[^1].Span) };
}

/// <summary>A built-in function, or <c>next</c>.</summary>
internal sealed record Application(string Function, ValueList<Expression> Arguments) : Expression;

internal sealed record SetLiteral(ValueList<Expression> Members) : Expression;

internal sealed record ArrayLiteral(ValueList<Expression> Elements) : Expression;

internal sealed record CaseExpression(ValueList<Expression> Conditions, ValueList<Expression> Values) : Expression;

/// <summary>A tense, a path quantifier, a modality or a fixpoint. The parser splits AG into A above G.</summary>
internal sealed record TemporalOperation(string Operator, ValueList<Expression> Operands) : Expression
{
    public override bool IsTemporal => true;

    public Window? Window { get; init; }

    /// <summary>The variable that a fixpoint binds.</summary>
    public string Variable { get; init; } = "";
}

internal sealed record BoundVariable(string Name) : Expression
{
    public override bool IsTemporal => true;
}
