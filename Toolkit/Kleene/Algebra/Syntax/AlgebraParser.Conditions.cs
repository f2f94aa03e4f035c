using Kleene.Core;

namespace Kleene.Algebra;

// The conditions of selections and joins, and the row that a query asks about.
internal sealed partial class AlgebraParser
{
    /// <summary>
    /// Reads <c>a = 1, b = x</c>, or <c>(1, x)</c> for all columns in order. Here a word needs no quotes, and a name
    /// before the brackets is passed over.
    /// </summary>
    public static ValueList<(ColumnName? Column, Constant Value)>? ParseRow(
        SourceText source, DiagnosticBag diagnostics, Limits limits)
    {
        var parser = new AlgebraParser(source, diagnostics, limits);
        return parser.ParseWhole(() =>
        {
            if (IsName(parser.Current) && parser.Peek().Is("("))
            {
                parser.Advance();
            }

            bool isRound = parser.Accept("(");
            var cells = parser.ParseList(parser.ParseCell);
            parser.CloseIf(isRound, "Put commas between the values of the row.");
            return cells;
        });
    }

    private (ColumnName? Column, Constant Value) ParseCell()
    {
        var column = AtComparison() ? ParseColumn() : null;
        if (column is not null)
        {
            Expect("=", "Give a column its value, as in name = 'Ann'.");
        }

        return (column, Current.Kind == TokenKind.Name ? new Constant(Advance().Text) : ParseConstant());
    }

    /// <summary>Whether a join's condition follows without brackets of its own, as in <c>r ⋈ a = b s</c>.</summary>
    private bool AtComparison(int at = 0)
    {
        while (at < MostLookahead && (At(at).Is("(") || Notation.SymbolOf(At(at)) == "¬"))
        {
            at++;
        }

        return IsName(At(at)) && Notation.ComparatorOf(At(at + (AtQualifier(at) ? 3 : 1))) is not null;
    }

    /// <summary>A comma also means "and": within brackets, and before a comparison.</summary>
    private Condition ParseCondition(bool isBracketed) => Nested(() => LeftChain(
        ParseDisjunction,
        () => Current.Is(",") && (isBracketed || AtComparison(1)),
        (left, comma, right) => Joined(left, comma, right, "∧")));

    private Condition ParseDisjunction() => LeftChain(
        ParseConjunction,
        () => Notation.SymbolOf(Current) == "∨" || (IsWord(Current, "v") && OnOneLine(Previous, Current)),
        (left, word, right) => Joined(left, word, right, "∨"));

    private Condition ParseConjunction() => LeftChain(
        ParseNegation, () => Notation.SymbolOf(Current) == "∧", (left, word, right) => Joined(left, word, right, "∧"));

    private Condition Joined(Condition left, Token word, Condition right, string symbol)
    {
        operatorWords[word.Span.Start] = symbol;
        Condition both = symbol == "∧" ? new And(left, right) : new Or(left, right);
        return both with { Span = left.Span.Through(right.Span) };
    }

    private Condition ParseNegation()
    {
        var first = Current;
        if (Notation.SymbolOf(first) == "¬" && Notation.ComparatorOf(Peek()) is null)
        {
            AdvanceAs("¬");
            return new Not(Nested(ParseNegation)) { Span = From(first) };
        }

        if (Accept("("))
        {
            var inner = ParseCondition(isBracketed: true);
            Expect(")", "Close the bracket, or put ∧ or ∨ between two comparisons.");
            return inner;
        }

        // In a < b < c, the middle term is compared with both of its neighbours.
        var test = ParseComparison(ParseTerm());
        return test.IsOfOrder && Notation.ComparatorOf(Current) is not (null or Comparator.Equal or Comparator.NotEqual)
            ? new And(test, ParseComparison(test.Right)) { Span = From(first) }
            : test;
    }

    private Comparison ParseComparison(Term left)
    {
        // The lexer takes the <- of a<-5 for an arrow.
        bool isNegative = Current.Span.Text == "<-" && Peek().Kind == TokenKind.Number;
        var sign = isNegative ? Comparator.Less : Notation.ComparatorOf(Current) ?? throw Unexpected(
            "a comparison",
            "Compare two columns, or a column and a value, by =, ≠, <, ≤, > or ≥. A text stands in quotes. "
                + "There is no arithmetic, and no expression inside a condition.");
        Advance();
        var right = isNegative ? ParseNumber("-", Current) : ParseTerm();
        return new Comparison(sign, left, right) { Span = left.Span.Through(right.Span) };
    }

    private Term ParseTerm() => Current.Kind == TokenKind.Name || AtQualifier(0) ? ParseColumn() : ParseConstant();

    private Constant ParseConstant()
    {
        var first = Current;
        return IsName(first) && first.Kind != TokenKind.Name
            ? new Constant(Advance().Text) { Span = first.Span }
            : ParseNumber(Accept("−") ? "-" : "", first);
    }

    private Constant ParseNumber(string sign, Token first)
    {
        var digits = Expect(
            TokenKind.Number, "a column or a value", "A value is an integer, or a text in quotes such as 'logic'.");
        bool goesOn = Current.Span.Start == digits.Span.End && Current.Text is "." or "−" or "/" or ":"
            && Peek().Kind == TokenKind.Number;
        if (goesOn || Elements.AsInteger(sign + digits.Text) is null)
        {
            Diagnostics.NotAnInteger(goesOn ? first.Span.Through(Peek().Span) : From(first));
            throw GiveUp();
        }

        return new Constant(sign + digits.Text) { Span = From(first) };
    }
}
