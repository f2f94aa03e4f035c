using System.Globalization;
using Kleene.Core;

namespace Kleene.ModelChecking.Smv.Syntax;

// Names, literals, and whatever else has its own brackets.
internal abstract partial class ExpressionParser
{
    protected bool AtIdentifier => Current.Kind == TokenKind.Name && !Vocabulary.IsReserved(Current.Text);

    protected Identifier ParseIdentifier(string expected = "a name")
    {
        if (Current.Kind == TokenKind.Name && !AtIdentifier)
        {
            throw RefuseReservedWord();
        }

        var name = Expect(TokenKind.Name, expected, "A name begins with a letter or '_'.");
        return new Identifier(name.Text) { Span = name.Span };
    }

    /// <summary>The manual's "complex identifier", such as <c>self.cells[2].full</c>.</summary>
    protected Expression ParsePath() => ParseSelectors(ParseRoot);

    protected Exception RefuseReservedWord()
    {
        Diagnostics.ReservedWord(Current);
        return GiveUp();
    }

    protected void RefuseWords()
    {
        if (Vocabulary.OfWords.Contains(Word))
        {
            Diagnostics.WordsUnsupported(Current.Span);
            throw GiveUp();
        }
    }

    protected IntegerLiteral ParseNumber()
    {
        var token = Expect(TokenKind.Number, "a number", "Write a whole number here.");
        if (token.Text is ['0', not (>= '0' and <= '9'), ..] && token.Text.Contains('_'))
        {
            Diagnostics.WordsUnsupported(token.Span);
        }
        else if (Current.Is(".") && Peek().Kind == TokenKind.Number)
        {
            Diagnostics.InfiniteType(token.Span.Through(Peek().Span), "real");
        }
        else if (int.TryParse(token.Text, NumberStyles.None, CultureInfo.InvariantCulture, out int value))
        {
            return new IntegerLiteral(value) { Span = token.Span };
        }
        else
        {
            Diagnostics.BadNumber(token);
        }

        throw GiveUp();
    }

    private Identifier ParseRoot() =>
        Accept("self") ? new Identifier("self") { Span = Previous.Span } : ParseIdentifier();

    private Expression ParseSelectors(Func<Expression> parseOwner)
    {
        var owner = parseOwner();
        return Current.Is(".") || Current.Is("[") ? Nested(() => ParseSelectors(() => Select(owner))) : owner;
    }

    private Expression Select(Expression owner)
    {
        if (Accept("."))
        {
            return new MemberAccess(owner, ParseIdentifier()) { Span = owner.Span.Through(Previous.Span) };
        }

        Advance();
        var index = ParseExpression();
        if (Current.Is(":") && Peek(2).Is("]"))
        {
            Diagnostics.WordsUnsupported(index.Span.Through(Peek().Span));
            throw GiveUp();
        }

        Expect("]", "Close the index with ']'.");
        return new Subscript(owner, index) { Span = owner.Span.Through(Previous.Span) };
    }

    private Expression ParsePrimary()
    {
        RefuseWords();
        var first = Current;
        Expression primary = Word switch
        {
            "TRUE" or "FALSE" => new BooleanLiteral(Vocabulary.WordOf(Advance()) == "TRUE"),
            "(" => ParseParenthesized(),
            "{" => new SetLiteral(ParseItems("}")),
            "[" => new ArrayLiteral(ParseItems("]")),
            "case" => ParseCase(),
            _ when Vocabulary.Functions.Contains(Word) => ParseApplication(),
            _ when first.Kind == TokenKind.Number => ParseNumber(),
            _ when AtIdentifier && Peek().Is("(") && Peek().Span.Line == first.Span.Line => throw RefuseFunction(),
            _ when AtIdentifier || first.Is("self") => ParseRoot(),
            _ => throw Unexpected("an expression", SyntaxErrors.RemedyForOperand(Previous, first)),
        };
        return primary with { Span = From(first) };
    }

    private Exception RefuseFunction()
    {
        Diagnostics.UnknownFunction(Current, Vocabulary.Functions.Concat(Vocabulary.PrefixTemporal));
        return GiveUp();
    }

    private Parenthesized ParseParenthesized()
    {
        var opener = Advance();
        var inner = ParseExpression();
        RefuseWeakUntil();
        Expect(")", $"Close the '(' of line {opener.Span.Line}, or put an operator here.");
        return new Parenthesized(inner);
    }

    private ValueList<Expression> ParseItems(string closer)
    {
        Advance();
        return [.. ParseList(ParseExpression, closer)];
    }

    private Application ParseApplication()
    {
        if (!Peek().Is("("))
        {
            throw RefuseReservedWord();
        }

        var function = Advance();
        var arguments = ParseItems(")");
        int wanted = function.Text is "min" or "max" ? 2 : 1;
        if (function.Text != "count" && arguments.Count != wanted)
        {
            Diagnostics.WrongArgumentCount(From(function), function.Text, wanted, arguments.Count);
        }

        return new Application(function.Text, arguments);
    }

    private CaseExpression ParseCase()
    {
        var opener = Advance();
        List<Expression> conditions = [];
        List<Expression> values = [];
        do
        {
            if (AtEnd || Vocabulary.Sections.Contains(Word))
            {
                throw UnclosedCase();
            }

            conditions.Add(ParseExpression());
            if (Current.Is(":="))
            {
                throw UnclosedCase();
            }

            Expect(":", "Write each branch as: condition : value;");
            values.Add(ParseExpression());
            Expect(";", "End each branch with ';', the last one too.");
        }
        while (!Accept("esac"));

        return new CaseExpression([.. conditions], [.. values]);

        Exception UnclosedCase() => Unexpected("'esac'", $"Close the 'case' of line {opener.Span.Line} with 'esac'.");
    }
}
