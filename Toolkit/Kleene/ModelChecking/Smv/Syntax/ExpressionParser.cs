using Kleene.Core;

namespace Kleene.ModelChecking.Smv.Syntax;

/// <summary>NuSMV's operators, one method a level of precedence, from the loosest to the tightest.</summary>
internal abstract partial class ExpressionParser(
    SourceText source, Lexicon lexicon, DiagnosticBag diagnostics, Limits limits)
    : Parser(source, lexicon, diagnostics, limits)
{
    protected string Word => Vocabulary.WordOf(Current);

    protected Expression ParseExpression() => Parse(untilEnds: false);

    protected Expression ParseSum() => Chain(ParseProduct, "+", "-");

    protected List<T> ParseList<T>(Func<T> parseItem, string closer)
    {
        List<T> items = [parseItem()];
        while (Accept(","))
        {
            items.Add(parseItem());
        }

        Expect(closer, $"Put ',' between the items, and '{closer}' after the last.");
        return items;
    }

    /// <summary>
    /// Directly inside <c>A [ … ]</c>, U is looser than every connective, and so ends the expression.
    /// </summary>
    private Expression Parse(bool untilEnds) => Nested(() => ParseImplication(untilEnds));

    private Expression ParseImplication(bool untilEnds)
    {
        var premise = Chain(() => ParseConditional(untilEnds), "<->");
        return AcceptWord("->") ? Operation.Over("->", [premise, Parse(untilEnds)]) : premise;
    }

    private Expression ParseConditional(bool untilEnds)
    {
        var condition = Chain(() => ParseConjunction(untilEnds), "|", "xor", "xnor");
        if (!Accept("?"))
        {
            return condition;
        }

        var consequence = ParseExpression();
        Expect(":", "Write: condition ? value : value");
        return Operation.Over("?", [condition, consequence, Nested(() => ParseConditional(untilEnds))]);
    }

    private Expression ParseConjunction(bool untilEnds) =>
        Chain(untilEnds ? ParseComparison : () => ParseUntil(ParseComparison), "&");

    private Expression ParseComparison() => Chain(ParseMembership, "=", "!=", "<", "<=", ">", ">=");

    private Expression ParseMembership() => Chain(ParseUnion, "in");

    private Expression ParseUnion() => Chain(ParseRange, "union");

    private Expression ParseRange()
    {
        var low = ParseSum();
        RefuseWords();
        return Accept("..") ? Operation.Over("..", [low, ParseSum()]) : low;
    }

    private Expression ParseProduct() => Chain(ParseUnary, "*", "/", "mod");

    private Expression ParseUnary()
    {
        if (Word is not ("!" or "-" or "+"))
        {
            return TryParseTemporal() ?? ParseSelectors(ParsePrimary);
        }

        var sign = Advance();
        var operand = Nested(ParseUnary);
        return (Vocabulary.WordOf(sign), operand) switch
        {
            ("-", IntegerLiteral number) => new IntegerLiteral(-number.Value) { Span = From(sign) },
            ("+", IntegerLiteral) => operand,
            var (symbol, _) => new Operation(symbol, [operand]) { Span = From(sign) },
        };
    }

    /// <summary>Groups to the left, except that a run of one associative operator becomes one flat node.</summary>
    private Expression Chain(Func<Expression> parseOperand, params string[] operators) =>
        LeftChain(parseOperand, () => operators.Contains(Word), (left, token, right) =>
        {
            string symbol = Vocabulary.WordOf(token);
            List<Expression> operands = [left, right];
            while (symbol is "&" or "|" or "union" && AcceptWord(symbol))
            {
                operands.Add(parseOperand());
            }

            return Operation.Over(symbol, operands);
        });

    private bool AcceptWord(string word) => Word == word && Accept(Current.Text);
}
