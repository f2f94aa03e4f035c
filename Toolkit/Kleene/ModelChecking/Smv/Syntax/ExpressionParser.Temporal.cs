using Kleene.Core;
using Kleene.Temporal;

namespace Kleene.ModelChecking.Smv.Syntax;

// Temporal operators, and the specifications that hold them.
internal abstract partial class ExpressionParser
{
    protected virtual bool AtPrefixTemporal => Vocabulary.PrefixTemporal.Contains(Word);

    protected virtual bool AtBinaryTense => Word is "U" or "V" or "S" or "T" or "BU";

    /// <summary>What follows the keyword of a specification.</summary>
    protected SpecificationSyntax ParseSpecification(SpecificationKind? kind)
    {
        Expression? name = null;
        if (Accept("NAME"))
        {
            name = ParsePath();
            Expect(":=", "Write: NAME safety := formula");
        }

        var formula = ParseExpression();
        RefuseWeakUntil();
        var context = Accept("IN") ? ParsePath() : null;
        return new SpecificationSyntax(kind, formula) { Name = name, Context = context, Span = formula.Span };
    }

    /// <summary>
    /// A prefix operator reaches over a comparison and no further: <c>AX x = 1 &amp; p</c> is a conjunction.
    /// </summary>
    protected Expression ParseTemporalOperand() => Nested(ParseComparison);

    protected static bool BeginsOperand(Token token) =>
        token.Kind == TokenKind.Number
        || Vocabulary.WordOf(token) is "(" or "[" or "{" or "!" or "-" or "<>" or "[]"
        || Vocabulary.WordOf(token) is "TRUE" or "FALSE" or "mu" or "nu" or "case" or "self"
        || Vocabulary.PrefixTemporal.Contains(Vocabulary.WordOf(token))
        || Vocabulary.Functions.Contains(token.Text)
        || (token.Kind == TokenKind.Name && !Vocabulary.IsReserved(token.Text));

    protected virtual Expression? TryParseTemporal()
    {
        string word = Word;
        if (!AtPrefixTemporal)
        {
            return null;
        }

        if (Previous.Text is "=" or "!=" or ":=" or ":" or "{" or "," && !BeginsOperand(Peek()))
        {
            throw RefuseReservedWord();
        }

        var first = Advance();
        var window = word switch
        {
            [_, 'B', _] => ParseWindow(".."),
            "F" or "G" or "O" or "H" when Current.Is("[") && Peek().Kind == TokenKind.Number => ParseBracketedWindow(),
            _ => (Window?)null,
        };
        var operand = word is "A" or "E" && Current.Is("[") ? ParseBracketedPath() : ParseTemporalOperand();
        var result = new TemporalOperation(word[^1..], [operand]) { Window = window, Span = From(first) };
        foreach (char letter in word[..^1].Where(letter => letter != 'B').Reverse())
        {
            result = new TemporalOperation(letter.ToString(), [result]) { Span = result.Span };
        }

        return result;
    }

    private Expression ParseBracketedPath()
    {
        Advance();
        var path = ParseUntil(() => Parse(untilEnds: true));
        RefuseWeakUntil();
        Expect("]", "Write: A [p U q] or E [p U q]");
        return path;
    }

    private Expression ParseUntil(Func<Expression> parseOperand)
    {
        Window? window = null;
        return LeftChain(ParseWindowAndOperand, () => AtBinaryTense, (left, tense, right) =>
            new TemporalOperation(tense.Text, [left, right])
            {
                Window = window,
                Span = left.Span.Through(right.Span),
            });

        Expression ParseWindowAndOperand()
        {
            window = Previous.Is("BU") ? ParseWindow("..") : null;
            return parseOperand();
        }
    }

    private Window ParseBracketedWindow()
    {
        Advance();
        var window = ParseWindow(",");
        Expect("]", "Write the bounds as in: F [2, 5] p");
        return window;
    }

    private Window ParseWindow(string separator)
    {
        var from = ParseNumber();
        Expect(separator, $"Write the bounds as in: 2{separator}5");
        var to = ParseNumber();
        if (from.Value > to.Value)
        {
            Diagnostics.EmptyRange(from.Span.Through(to.Span), from.Value, to.Value);
        }

        return new Window((int)from.Value, (int)to.Value);
    }

    private void RefuseWeakUntil()
    {
        if (Word is "W" or "R" && BeginsOperand(Peek()))
        {
            Diagnostics.NoSuchTense(Current);
            throw GiveUp();
        }
    }
}
