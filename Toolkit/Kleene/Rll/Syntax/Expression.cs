using Kleene.Core;

namespace Kleene.Rll;

/// <summary>
/// A list or a function, as it is written. Its place decides which of the two it has to be. The names that a
/// <see cref="Lambda"/> or a <see cref="Let"/> introduces or splits are not among its children.
/// </summary>
public abstract record Expression : Tree<Expression>
{
    private protected Expression()
    {
    }

    /// <inheritdoc/>
    public override Expression[] Children() => [];

    /// <inheritdoc/>
    public override Expression WithChildren(params Expression[] children) => this;

    /// <summary>The expression in RLL's notation, on one line.</summary>
    public sealed override string ToString() => DeepStack.Run(() => RllPrinter.Print(this));

    internal Expression Map(Func<Expression, Expression> change) => WithChildren([.. Children().Select(change)]);
}

/// <summary>A variable, a function, a constant such as <c>t</c>, or in a query an atom.</summary>
public sealed record Name(string Text) : Expression;

/// <summary>An atom in quotes, or a number. Only a query may hold one.</summary>
public sealed record Quotation(string Text) : Expression;

/// <summary><c>#3</c>, the list of three empty lists.</summary>
public sealed record Numeral(int Number) : Expression;

/// <summary><c>e/2</c> in a query: the rows of that relation of the data.</summary>
public sealed record Rows(RelationSymbol Symbol) : Expression;

/// <summary><c>[x, y]</c>; without elements, the empty list ε.</summary>
public sealed record ListOf(ValueList<Expression> Elements) : Expression
{
    /// <inheritdoc/>
    public override Expression[] Children() => [.. Elements];

    /// <inheritdoc/>
    public override Expression WithChildren(params Expression[] children) => this with { Elements = [.. children] };
}

/// <summary><c>f(x, y)</c>. The function is the first child.</summary>
public sealed record Call(Expression Callee, ValueList<Expression> Arguments) : Expression
{
    /// <summary>A call of the function that has a name.</summary>
    public static Call Of(string function, params ValueList<Expression> arguments) =>
        new(new Name(function), arguments);

    /// <inheritdoc/>
    public override Expression[] Children() => [Callee, .. Arguments];

    /// <inheritdoc/>
    public override Expression WithChildren(params Expression[] children) =>
        this with { Callee = children[0], Arguments = [.. children[1..]] };
}

/// <summary>Evaluates one branch only: the second if the condition is the empty list.</summary>
public sealed record If(Expression Condition, Expression Then, Expression Else) : Expression
{
    /// <inheritdoc/>
    public override Expression[] Children() => [Condition, Then, Else];

    /// <inheritdoc/>
    public override Expression WithChildren(params Expression[] children) =>
        this with { Condition = children[0], Then = children[1], Else = children[2] };
}

/// <summary><c>cond((c1, e1), (c2, e2))</c>: the result of the first case whose condition holds.</summary>
public sealed record Cond(ValueList<(Expression Condition, Expression Result)> Cases) : Expression
{
    /// <inheritdoc/>
    public override Expression[] Children() =>
        [.. Cases.SelectMany(entry => new[] { entry.Condition, entry.Result })];

    /// <inheritdoc/>
    public override Expression WithChildren(params Expression[] children) =>
        this with { Cases = [.. children.Chunk(2).Select(pair => (pair[0], pair[1]))] };
}

/// <summary><c>let first, rest &lt;- whole; body</c></summary>
public sealed record Let(Name First, Name Rest, Name Whole, Expression Body) : Expression
{
    /// <inheritdoc/>
    public override Expression[] Children() => [Body];

    /// <inheritdoc/>
    public override Expression WithChildren(params Expression[] children) => this with { Body = children[0] };
}

/// <summary>Conjunction <c>&amp;</c>, disjunction <c>|</c>, or the composition <c>.</c> of two functions.</summary>
public sealed record Infix(Expression Left, string Symbol, Expression Right) : Expression
{
    /// <inheritdoc/>
    public override Expression[] Children() => [Left, Right];

    /// <inheritdoc/>
    public override Expression WithChildren(params Expression[] children) =>
        this with { Left = children[0], Right = children[1] };
}

/// <summary>A λ-expression. Its body sees its own parameters and no other variables.</summary>
public sealed record Lambda(ValueList<Name> Parameters, Expression Body) : Expression
{
    /// <inheritdoc/>
    public override Expression[] Children() => [Body];

    /// <inheritdoc/>
    public override Expression WithChildren(params Expression[] children) => this with { Body = children[0] };
}

/// <summary>The ways to define a function f(y, x) by recursion on x.</summary>
public enum SchemeKind
{
    /// <summary><c>RS[g, h]</c>: g(y) for ε, and else h(rest(x), y, first(x), f(y, rest(x))).</summary>
    RS,

    /// <summary><c>CRS[g, h]</c>: g(y) for ε, and else cons(h(rest(x), y, first(x)), f(y, rest(x))).</summary>
    CRS,

    /// <summary>
    /// <c>GRS[g1, g2, h]</c>: g1(y) for ε, g2(x) for an atom, and else h(y, x, f(y, first(x)), f(y, rest(x))).
    /// </summary>
    GRS,
}

/// <summary>A recursion scheme with its functions: the bases, and last the step.</summary>
public sealed record Scheme(SchemeKind Kind, ValueList<Expression> Functions) : Expression
{
    /// <inheritdoc/>
    public override Expression[] Children() => [.. Functions];

    /// <inheritdoc/>
    public override Expression WithChildren(params Expression[] children) => this with { Functions = [.. children] };
}
