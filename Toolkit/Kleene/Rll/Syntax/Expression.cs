using Kleene.Core;

namespace Kleene.Rll;

/// <summary>A list or a function, as it is written. Its place decides which of the two it has to be.</summary>
internal abstract record Expression : Node
{
    public virtual ValueList<Expression> Parts => [];

    /// <summary>The same form around other parts.</summary>
    public virtual Expression With(ValueList<Expression> parts) => this;

    public Expression Map(Func<Expression, Expression> change) => With([.. Parts.Select(change)]);

    /// <summary>This expression and all within it, from left to right.</summary>
    public IEnumerable<Expression> Descendants() => Trees.Preorder(this, expression => expression.Parts);
}

/// <summary>A variable, a function, a constant such as <c>t</c>, or in a query an atom.</summary>
internal sealed record Name(string Text) : Expression;

/// <summary>An atom in quotes, or a number. Only a query may hold one.</summary>
internal sealed record Quotation(string Text) : Expression;

/// <summary><c>#3</c>, the list of three empty lists.</summary>
internal sealed record Numeral(int Number) : Expression;

/// <summary><c>e/2</c> in a query: the rows of that relation of the data.</summary>
internal sealed record Rows(RelationSymbol Symbol) : Expression;

internal sealed record ListOf(ValueList<Expression> Elements) : Expression
{
    public override ValueList<Expression> Parts => Elements;

    public override Expression With(ValueList<Expression> parts) => this with { Elements = parts };
}

internal sealed record Call(Expression Callee, ValueList<Expression> Arguments) : Expression
{
    public override ValueList<Expression> Parts => [Callee, .. Arguments];

    public static Call Of(string function, params ValueList<Expression> arguments) =>
        new(new Name(function), arguments);

    public override Expression With(ValueList<Expression> parts) =>
        this with { Callee = parts[0], Arguments = parts.Without(0) };
}

internal sealed record If(Expression Condition, Expression Then, Expression Else) : Expression
{
    public override ValueList<Expression> Parts => [Condition, Then, Else];

    public override Expression With(ValueList<Expression> parts) =>
        this with { Condition = parts[0], Then = parts[1], Else = parts[2] };
}

/// <summary><c>cond((c1, e1), (c2, e2))</c>: the result of the first case whose condition holds.</summary>
internal sealed record Cond(ValueList<(Expression Condition, Expression Result)> Cases) : Expression
{
    public override ValueList<Expression> Parts =>
        [.. Cases.SelectMany(entry => new[] { entry.Condition, entry.Result })];

    public override Expression With(ValueList<Expression> parts) =>
        this with { Cases = [.. parts.Chunk(2).Select(pair => (pair[0], pair[1]))] };
}

/// <summary><c>let first, rest &lt;- whole; body</c></summary>
internal sealed record Let(Name First, Name Rest, Name Whole, Expression Body) : Expression
{
    public override ValueList<Expression> Parts => [Body];

    public override Expression With(ValueList<Expression> parts) => this with { Body = parts[0] };
}

/// <summary>Conjunction <c>&amp;</c>, disjunction <c>|</c>, or the composition <c>.</c> of two functions.</summary>
internal sealed record Infix(Expression Left, string Symbol, Expression Right) : Expression
{
    public override ValueList<Expression> Parts => [Left, Right];

    public override Expression With(ValueList<Expression> parts) => this with { Left = parts[0], Right = parts[1] };
}

/// <summary>A λ-expression. Its body sees its own parameters and no other variables.</summary>
internal sealed record Lambda(ValueList<Name> Parameters, Expression Body) : Expression
{
    public override ValueList<Expression> Parts => [Body];

    public override Expression With(ValueList<Expression> parts) => this with { Body = parts[0] };
}

internal enum SchemeKind
{
    RS,
    CRS,
    GRS,
}

/// <summary>A recursion scheme with its functions: the bases, and last the step.</summary>
internal sealed record Scheme(SchemeKind Kind, ValueList<Expression> Functions) : Expression
{
    public override ValueList<Expression> Parts => Functions;

    public override Expression With(ValueList<Expression> parts) => this with { Functions = parts };
}
