using Kleene.Core;

namespace Kleene.Rll;

/// <summary>Reads programs and queries. A definition ends where the next begins, so it needs no full stop.</summary>
internal sealed class RllParser : Parser
{
    private const string DefinitionForm = "Write a definition as f(x, y) = cons(x, y), or as f = RS[g, h].";
    private const string IfForm = "Write 'if c then a else b', and compare two lists with equal?(x, y).";
    private const string LetForm = "Write 'let a, b <- x;' to name the first and the rest of the variable x. "
        + "To take a result apart, pass it to a helper.";
    private const string CondForm = "Write cond((c1, e1), (c2, e2), (t, e3)).";
    private const string NumberForm = "RLL has no arithmetic. A number is a list of that length: count with cons.";
    private const string LambdaForm = "Write a function as \\x, y: cons(x, y).";

    private RllParser(SourceText source, DiagnosticBag diagnostics, Limits limits)
        : base(source, Notation.Lexicon, diagnostics, limits)
    {
    }

    public static RllProgram? Parse(SourceText source, DiagnosticBag diagnostics, Limits limits) =>
        new RllParser(source, diagnostics, limits).ParseProgram(source.Whole);

    public static Question? ParseQuestion(SourceText source, DiagnosticBag diagnostics, Limits limits)
    {
        var parser = new RllParser(source, diagnostics, limits);
        Question? question = null;
        parser.Attempt(() => question = parser.ParseQuestion());
        return parser.Failed ? null : question;
    }

    private RllProgram? ParseProgram(SourceSpan whole)
    {
        List<Name> imports = [];
        List<Definition> definitions = [];
        ParseStatements(
            () =>
            {
                if (Accept("use"))
                {
                    imports.AddRange(Separated(() => ParseName("Write 'use mult, size'.")));
                }
                else
                {
                    definitions.Add(ParseDefinition());
                }
            },
            () => Current.Kind == TokenKind.Name && Current.Span.Column == 1);
        return Failed ? null : new RllProgram([.. imports], [.. definitions]) { Span = whole };
    }

    private Question ParseQuestion()
    {
        var first = Current;
        RelationSymbol? head = null;
        if (Peek().Is("/") && Peek(3).Is("="))
        {
            head = ParseRelation();
            Advance();
        }

        var body = ParseExpression();
        Expect(TokenKind.End, "the end of the query", "Ask for one function or one call, as in add([a], [b]).");
        return new Question(body, head) { Span = From(first) };
    }

    private Definition ParseDefinition()
    {
        var first = Current;
        var name = ParseName(DefinitionForm);
        var parameters = Accept("(") ? Until(")", () => ParseName(DefinitionForm)) : null;
        Expect("=", DefinitionForm);
        var body = ParseExpression();
        var function = parameters is null ? body : new Lambda(parameters, body) { Span = From(first) };
        return new Definition(name, function) { Span = From(first) };
    }

    private Expression ParseExpression() => Nested(() => Chain("|", () => Chain("&", () => Chain(".", ParseOperand))));

    private Expression Chain(string symbol, Func<Expression> parseOperand) => LeftChain(
        parseOperand,
        () => Current.Is(symbol),
        (left, _, right) => new Infix(left, symbol, right) { Span = left.Span.Through(right.Span) });

    private Expression ParseOperand()
    {
        var first = Current;
        var operand = ParsePrimary();
        if (operand is Name or Lambda or Scheme or Infix && Accept("("))
        {
            operand = new Call(operand, Until(")", ParseExpression)) { Span = From(first) };
        }

        return Current.Span.Text is "+" or "-" or "*"
            ? throw Unexpected("the end of the expression", NumberForm)
            : operand;
    }

    private Expression ParsePrimary()
    {
        var first = Current;
        if (Accept("("))
        {
            var inner = ParseExpression();
            Expect(")", "Close the bracket. A list is written in square ones, as [x, y].");
            return inner;
        }

        var primary = first.Kind switch
        {
            TokenKind.Name or TokenKind.SingleQuoted when Peek().Is("/") => new Rows(ParseRelation()),
            TokenKind.Number or TokenKind.SingleQuoted or TokenKind.DoubleQuoted => new Quotation(Advance().Text),
            TokenKind.Name or TokenKind.Symbol => ParseForm(),
            _ => throw ExpectedExpression(),
        };
        return primary with { Span = From(first) };
    }

    private Expression ParseForm() => Current.Text switch
    {
        "if" => After(ParseIf),
        "if-then-else" => After(ParsePrefixIf),
        "cond" => After(ParseCond),
        "let" => After(ParseLet),
        "\\" => After(ParseLambda),
        "RS" => After(() => ParseScheme(SchemeKind.RS, "RS[g, h]")),
        "CRS" => After(() => ParseScheme(SchemeKind.CRS, "CRS[g, h]")),
        "GRS" => After(() => ParseScheme(SchemeKind.GRS, "GRS[g1, g2, h]")),
        "[" => After(() => new ListOf(Until("]", ParseExpression))),
        "ε" => After(() => new ListOf([])),
        "#" => After(() => new Numeral(ParseCount(Notation.NumeralForm))),
        "!" => After(() => new Call(new Name("not") { Span = Previous.Span }, [Nested(ParseOperand)])),
        "⊥" or Notation.Error => After(() => new Name(Notation.Error)),
        "t" or "<|" or "|>" => new Name(Advance().Text),
        _ when Current.Kind == TokenKind.Name && !Notation.IsReserved(Current.Text) => new Name(Advance().Text),
        _ => throw ExpectedExpression(),
    };

    private Expression After(Func<Expression> parseRest)
    {
        Advance();
        return parseRest();
    }

    private If ParseIf()
    {
        var condition = ParseExpression();
        Expect("then", IfForm);
        var consequence = ParseExpression();
        Expect("else", IfForm);
        return new If(condition, consequence, ParseExpression());
    }

    private If ParsePrefixIf()
    {
        var parts = Exactly(3, "(", ")", "Write if-then-else(c, a, b).");
        return new If(parts[0], parts[1], parts[2]);
    }

    private Cond ParseCond()
    {
        Expect("(", CondForm);
        var cases = Until(")", () => Exactly(2, "(", ")", CondForm));
        return new Cond([.. cases.Select(pair => (pair[0], pair[1]))]);
    }

    private Let ParseLet()
    {
        var first = ParseName(LetForm);
        Expect(",", LetForm);
        var rest = ParseName(LetForm);
        Expect("<-", LetForm);
        var whole = ParseName(LetForm);
        Expect(";", LetForm);
        return new Let(first, rest, whole, ParseExpression());
    }

    private Lambda ParseLambda() => new(Until(":", () => ParseName(LambdaForm)), ParseExpression());

    private Scheme ParseScheme(SchemeKind kind, string form) =>
        new(kind, Exactly(kind == SchemeKind.GRS ? 3 : 2, "[", "]", $"Write {form}."));

    private RelationSymbol ParseRelation()
    {
        string name = Advance().Text;
        Advance();
        return new RelationSymbol(name, ParseCount("Write a relation with its number of columns, as in e/2."));
    }

    private int ParseCount(string form)
    {
        int count = Notation.Count(Current) ?? throw Unexpected("a number", form);
        Advance();
        return count;
    }

    private Name ParseName(string form)
    {
        if (Current.Kind == TokenKind.Name && Notation.IsReserved(Current.Text))
        {
            throw Unexpected("a name", $"'{Current.Text}' is a reserved word. {form}");
        }

        var token = Expect(TokenKind.Name, "a name", form);
        return new Name(token.Text) { Span = token.Span };
    }

    private ValueList<Expression> Exactly(int count, string opener, string closer, string form)
    {
        List<Expression> parts = [];
        while (parts.Count < count)
        {
            Expect(parts.Count == 0 ? opener : ",", form);
            parts.Add(ParseExpression());
        }

        Expect(closer, form);
        return [.. parts];
    }

    private ValueList<T> Until<T>(string closer, Func<T> parseItem)
    {
        var items = Current.Is(closer) ? [] : Separated(parseItem);
        Expect(closer, $"Put a comma between two items, and '{closer}' after the last.");
        return items;
    }

    private ValueList<T> Separated<T>(Func<T> parseItem)
    {
        List<T> items = [];
        do
        {
            items.Add(parseItem());
        }
        while (Accept(","));
        return [.. items];
    }

    private Exception ExpectedExpression() =>
        Unexpected("an expression", "Write a variable, a call such as first(x), or a list such as [x, y].");
}
