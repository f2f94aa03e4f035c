using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Courseware.Grading.Derivations.Reading;

/// <summary>Reads terms: names with arguments, Prolog's lists, and <c>+</c>, <c>-</c> and <c>*</c>.</summary>
internal sealed class TermReader(Cursor cursor, Symbols symbols)
{
    /// <summary>Each item of a list is one level.</summary>
    public const int MostNesting = 200;

    private const string Remedy = "A term is a variable, a constant, a list, or a name with arguments: f(a, b).";

    private int depth;

    public Term Read() => symbols.Resolve(Parse());

    /// <summary>
    /// A term in which each bare name is still a <see cref="Variable"/>. It may turn out to be an atom.
    /// </summary>
    public Term Parse() => Chain(() => Chain(ParseOperand, "*"), "+", "-");

    public Term ParseOperand() => Nested(() => ParseSimple(symbols.AritiesOfFunction));

    public Term ParseAtom() => ParseSimple(symbols.AritiesOfPredicate);

    public T Nested<T>(Func<T> parse, int levels = 1)
    {
        depth += levels;
        try
        {
            return depth > MostNesting ? throw DerivationErrors.TooDeep(cursor.Current.Span, MostNesting) : parse();
        }
        finally
        {
            depth -= levels;
        }
    }

    private Term Chain(Func<Term> parseOperand, params string[] signs)
    {
        var term = parseOperand();
        for (int links = 1; signs.Any(cursor.Current.Is) && HasOperator(cursor.Current.Text); links++)
        {
            var sign = cursor.Advance();
            term = new Application(sign.Text, [term, Nested(parseOperand, links)]) { Span = sign.Span };
        }

        return term;
    }

    private bool HasOperator(string sign) => !symbols.IsClosed || symbols.AritiesOfFunction(sign).Count > 0;

    private Term ParseSimple(Func<string, IReadOnlySet<int>> aritiesOf)
    {
        var first = cursor.Current;
        if (cursor.Accept("["))
        {
            return cursor.Accept("]") ? new Constant(TermText.EmptyList) : ParseItems();
        }

        if (cursor.Accept("("))
        {
            var inner = Parse();
            cursor.Expect(")", "Close each bracket.");
            return inner;
        }

        if (first.Kind is not (TokenKind.Name or TokenKind.Number or TokenKind.SingleQuoted))
        {
            throw cursor.Unexpected("a term", Remedy);
        }

        // In "q (1, 2)" the bracket holds no arguments, and in "P (x)" it does.
        bool needsQuotes = first.Kind == TokenKind.SingleQuoted
            && !(Notation.IsWord(first.Text) && char.IsLower(first.Text[0]));
        string name = needsQuotes ? $"'{first.Text}'" : Lines.Spelt(first.Text);
        bool isCall = symbols.IsClosed && aritiesOf(name) is { Count: > 0 } arities
            ? cursor[1].Is("(") && arities.Any(arity => arity > 0)
            : cursor.AtCall && first.Kind != TokenKind.Number;
        cursor.Advance();
        Term term = isCall ? new Application(name, ParseArguments())
            : first.Kind == TokenKind.Name ? new Variable(name)
            : new Constant(name);
        return term with { Span = first.Span };
    }

    private ValueList<Term> ParseArguments()
    {
        List<Term> arguments = [];
        do
        {
            cursor.Advance();
            arguments.Add(Parse());
        }
        while (cursor.Current.Is(","));
        cursor.Expect(")", "Put commas between the arguments, and close each bracket.");
        return [.. arguments];
    }

    private Application ParseItems()
    {
        var item = Parse();
        if (cursor.Accept(","))
        {
            return new Application(TermText.Cell, [item, Nested(ParseItems)]);
        }

        var tail = cursor.Accept("|") ? Parse() : new Constant(TermText.EmptyList);
        cursor.Expect("]", "Write a list as [a, b] or [First | Rest].");
        return new Application(TermText.Cell, [item, tail]);
    }
}
