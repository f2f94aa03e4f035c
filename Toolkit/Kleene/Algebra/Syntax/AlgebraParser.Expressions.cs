using Kleene.Core;

namespace Kleene.Algebra;

// Operands, and the operators between them.
internal sealed partial class AlgebraParser
{
    private const int Tightest = 2;
    private const string CloseBracket = "Close the bracket, or put an operator such as ⋈ or ∪ between two relations.";
    private const string WriteValues = "Write a relation out as in values[a, b]{(1, 'x'), (2, 'y')}.";

    private Expression ParseExpression() => Nested(() => ParseChain(0));

    private Expression ParseChain(int precedence)
    {
        if (precedence > Tightest)
        {
            return ParsePostfix();
        }

        // What follows an operator's first token is read with its right operand.
        Operator? pending = null;
        Binary? link = null;
        return LeftChain(
            () => pending is { } sign ? link = ParseRightOf(sign, precedence) : ParseChain(precedence + 1),
            () => (pending = OperatorHere()) is { } sign && Notation.PrecedenceOf(sign) == precedence,
            (left, _, _) => link! with { Left = left, Span = left.Span.Through(Previous.Span) });
    }

    /// <summary>At the start of a line, a word goes on with the last line only if it is no relation's name.</summary>
    private Operator? OperatorHere()
    {
        bool continues = OnOneLine(Previous, Current);
        if (continues && (Current.Text is "⟕" or "⟖" or "⟗" or "⋊" or "*"
            || (Current.Text.ToLowerInvariant() is "left" or "right" or "full" or "outer" && IsName(Peek()))))
        {
            Diagnostics.ForeignOperator(Current.Span);
            throw GiveUp();
        }

        return Current switch
        {
            { Kind: TokenKind.Symbol, Text: "/" } => Operator.Division,
            { Kind: TokenKind.Name, Text: "x" or "X" } when continues => Operator.Product,
            { Kind: TokenKind.Name, Text: "U" or "u" } when continues => Operator.Union,
            { Kind: TokenKind.Name } when !continues && (knownNames.Contains(Current.Text) || Assigns(Peek())) => null,
            _ => Notation.OperatorOf(Notation.SymbolOf(Current)),
        };
    }

    /// <summary>The operator that has just begun, with its right operand on both sides.</summary>
    private Binary ParseRightOf(Operator sign, int precedence)
    {
        operatorWords[Previous.Span.Start] = Notation.Of(sign);
        if (Previous.Kind == TokenKind.Name && !knownNames.Contains(Current.Text)
            && (IsWord(Current, "join") || IsWord(Current, "by")))
        {
            idle.Add(Advance().Span);
        }

        bool takesCondition = sign is Operator.Join or Operator.Semijoin or Operator.Antijoin;
        var condition = takesCondition && ((AtSubscript() && !AtRows()) || AtComparison())
            ? ParseSubscript(ParseCondition)
            : null;
        var right = ParseChain(precedence + 1);
        if (takesCondition && condition is null && OnOneLine(Previous, Current) && AcceptWord("on"))
        {
            condition = ParseCondition(isBracketed: false);
        }

        return new Binary(sign, right, right) { Condition = condition };
    }

    /// <summary>Whether braces hold rows, as in <c>{('tea')}</c>, and no condition.</summary>
    private bool AtRows() => Current.Is("{") && (At(1).Is("(") ? 2 : 1) is var value
        && At(value).Kind != TokenKind.Name && At(value + 1) is { Kind: TokenKind.Symbol, Text: ")" or "," or "}" };

    private Expression ParsePostfix()
    {
        var first = Current;
        Expression? operand = null;
        return LeftChain(
            () => operand ??= ParseOperand(),
            () => Current.Is(Notation.Closure) || (IsWord(Current, "as") && OnOneLine(Previous, Current)),
            (inner, mark, _) =>
            {
                operatorWords[mark.Span.Start] = mark.Is(Notation.Closure) ? Notation.Closure : "ρ";
                Expression whole = mark.Is(Notation.Closure) ? new Closure(inner) : new Alias(ParseName(), [], inner);
                return whole with { Span = From(first) };
            });
    }

    private Expression ParseOperand()
    {
        var first = Current;
        if (Accept("("))
        {
            var inner = ParseExpression();
            Expect(")", CloseBracket);
            return inner with { Span = inner is RelationName ? inner.Span : From(first) };
        }

        if (first.Text is "γ" or "Γ" or "𝒢" or "ℑ" or "τ" or "δ" && !knownNames.Contains(first.Text))
        {
            Diagnostics.ForeignOperator(first.Span);
            throw GiveUp();
        }

        var operand = PrefixHere() is { } symbol ? Nested(() => ParsePrefix(symbol))
            : IsWord(first, "values") && Peek().Is("[") ? ParseValues()
            : first.Is("{") ? throw Unexpected("a relation", $"Name its columns. {WriteValues}")
            : new RelationName(ParseName());
        return operand with { Span = From(first) };
    }

    private string ParseName() => IsName(Current) ? Advance().Text : throw Unexpected(
        "a relation", "Write a relation's name, or an operator with its operand, such as π[a](r) or σ[a = 1](r).");

    /// <summary>A word is an operator if a subscript or an operand follows it, and otherwise a relation.</summary>
    private string? PrefixHere()
    {
        string? symbol = Notation.SymbolOf(Current);
        bool isUnary = symbol is "π" or "σ" or "ρ";
        if (Current.Kind != TokenKind.Name || symbol is null or "∧" or "∨" or "¬")
        {
            return isUnary ? symbol : null;
        }

        var next = Peek();
        bool isOperand = knownNames.Contains(Current.Text) && next.Kind == TokenKind.Name
            && (Notation.OperatorOf(Notation.SymbolOf(next)) is not null
                || next.Text.ToLowerInvariant() is "x" or "u" or "as" or "on");
        bool hasSubscript =
            next.Is("[") || next.Is("{") || next.Is("¬") || IsName(next) || next.Kind == TokenKind.Number;
        return OnOneLine(Current, next) && (next.Is("(") || (isUnary && hasSubscript && !isOperand)) ? symbol : null;
    }

    private Expression ParsePrefix(string symbol)
    {
        AdvanceAs(symbol);
        return symbol switch
        {
            "σ" => new Selection(ParseSubscript(ParseCondition), ParseOperand()),
            "π" => ParseProjection(),
            "ρ" => ParseRenaming(),
            Notation.Closure => new Closure(ParseOperand()),
            _ => ParseCall(Notation.OperatorOf(symbol)!.Value),
        };
    }

    /// <summary>As in <c>union(r, s)</c>.</summary>
    private Binary ParseCall(Operator sign)
    {
        Advance();
        var left = ParseExpression();
        Expect(",", "This operator has two operands. Write it between them.");
        var right = ParseExpression();
        Expect(")", CloseBracket);
        return new Binary(sign, left, right);
    }

    private Values ParseValues()
    {
        Advance();
        var columns = Enclosed("[", ParseColumnWord, "]");
        return new Values(columns, Enclosed("{", () => Enclosed("(", () => ParseConstant().Name, ")"), "}"));

        ValueList<T> Enclosed<T>(string opener, Func<T> parseItem, string closer)
        {
            Expect(opener, WriteValues);
            var items = Current.Is(closer) ? [] : ParseList(parseItem);
            Expect(closer, WriteValues);
            return items;
        }
    }
}
