using Kleene.Core;

namespace Kleene.Rll.Values;

/// <summary>Reads one value as it is printed. Unlike a program, it may be nested to any depth.</summary>
internal sealed class ListParser : Parser
{
    private const string Form = "Write a list as [a, [b, c], []], and quote an atom that is not a plain word.";

    private readonly Budget budget;
    private readonly ListBuilder builder;

    private ListParser(SourceText source, Budget budget, DiagnosticBag diagnostics)
        : base(source, Notation.Lexicon, diagnostics, budget.Limits)
    {
        this.budget = budget;
        builder = new ListBuilder(budget);
    }

    public static Value? Parse(SourceText source, Budget budget, DiagnosticBag diagnostics)
    {
        var parser = new ListParser(source, budget, diagnostics);
        return parser.Attempt(parser.ParseValue) && !parser.Failed ? parser.builder.Result : null;
    }

    private void ParseValue()
    {
        if (Accept(Notation.Error))
        {
            builder.Add(new Failure(Previous.Span, "the input is the error value"));
        }

        while (!builder.IsComplete)
        {
            while (Accept("["))
            {
                builder.Open();
            }

            if (!(Previous.Is("[") && Current.Is("]")))
            {
                builder.Add(ParseLeaf());
            }

            while (builder.Depth > 0 && !Accept(","))
            {
                Expect("]", "Put a comma between two elements, and close every list.");
                builder.Close();
            }
        }

        Expect(TokenKind.End, "the end of the text", "Give one list; to give several, put them in [ and ].");
    }

    private Value ParseLeaf()
    {
        if (Accept("#"))
        {
            int number = Notation.Count(Current) ?? throw Unexpected("a number", Notation.NumeralForm);
            Advance();
            return Lists.Numeral(number, budget);
        }

        var leaf = Current switch
        {
            { Kind: TokenKind.SingleQuoted or TokenKind.DoubleQuoted or TokenKind.Number } => new Atom(Current.Text),
            { Kind: TokenKind.Name or TokenKind.Symbol } when Notation.Constant(Current.Text) is { } known => known,
            { Kind: TokenKind.Name, Text: not Notation.Error } => new Atom(Current.Text),
            _ => throw Unexpected("an atom or a list", Form),
        };
        Advance();
        return leaf;
    }
}
