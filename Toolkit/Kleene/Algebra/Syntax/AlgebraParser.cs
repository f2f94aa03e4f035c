using Kleene.Core;

namespace Kleene.Algebra;

/// <summary>Reads a text of relational algebra. This part has its statements, each of which begins a line.</summary>
internal sealed partial class AlgebraParser : Parser
{
    /// <summary>How far ahead a closing bracket is sought, to tell what an opening one begins.</summary>
    private const int MostLookahead = 400;

    private readonly List<Definition> definitions = [];
    private readonly HashSet<string> knownNames = new(StringComparer.OrdinalIgnoreCase);

    // Where a word was read as an operator; and the declarations and filling words, which say nothing of the result.
    private readonly Dictionary<int, string> operatorWords = [];
    private readonly List<SourceSpan> idle = [];
    private Expression? result;

    private AlgebraParser(SourceText source, DiagnosticBag diagnostics, Limits limits)
        : base(Markup.Blank(source), Notation.Lexicon, diagnostics, limits)
    {
    }

    /// <summary>With a given schema, the text need not declare one, and cannot add relations or keys to it.</summary>
    public static AlgebraProgram? Parse(SourceText source, Schema? given, DiagnosticBag diagnostics, Limits limits)
    {
        var parser = new AlgebraParser(source, diagnostics, limits);
        parser.knownNames.UnionWith(given?.Relations.Select(relation => relation.Name) ?? []);
        if (!parser.ParseAll())
        {
            return null;
        }

        var last = parser.definitions.LastOrDefault();
        if ((parser.result ?? (last is null ? null : new RelationName(last.Name) { Span = last.Span }))
            is not { } asked)
        {
            diagnostics.NoExpression(parser.Current.Span);
            return null;
        }

        var schema = given is null ? parser.Declared : parser.Within(given);
        return parser.Failed ? null : new AlgebraProgram(schema, [.. parser.definitions], asked);
    }

    /// <summary>
    /// The tokens of the definitions and the result, with a symbol for each word that is an operator.
    /// </summary>
    public static IEnumerable<Token> WordsOf(SourceText source)
    {
        var parser = new AlgebraParser(source, new DiagnosticBag(), Limits.Default);
        try
        {
            DeepStack.Run(parser.ParseAll);
        }
        catch (LimitReachedException)
        {
            // The rest keeps its words. Whoever reads the text reports that it is too deep.
        }

        return
            from token in Notation.Lexicon.Tokenize(Markup.Blank(source))
            let start = token.Span.Start
            where !parser.idle.Exists(span => span.Start <= start && start < span.End)
            let placed = token with { Span = token.Span with { Source = source } }
            select parser.operatorWords.TryGetValue(start, out string? symbol)
                ? placed with { Kind = TokenKind.Symbol, Text = symbol }
                : placed;
    }

    private static bool IsName(Token token) =>
        token.Kind is TokenKind.Name or TokenKind.SingleQuoted or TokenKind.DoubleQuoted;

    private static bool IsWord(Token token, string word) =>
        token.Kind == TokenKind.Name && Notation.IsSame(token.Text, word);

    private static bool Assigns(Token token) => token.Is(":=") || token.Is("←") || token.Is("=") || token.Is(":");

    private static bool OnOneLine(Token one, Token next) => one.Span.Line == next.Span.Line;

    private Token At(int distance) => distance == 0 ? Current : Peek(distance);

    /// <summary>How far ahead the bracket is that closes the round one at some distance; 0 if none is near.</summary>
    private int CloserOf(int distance)
    {
        int closer = Tokens.Closer(distance, MostLookahead, at => At(at).Is("(") ? 1 : At(at).Is(")") ? -1 : 0);
        return closer < MostLookahead ? closer : 0;
    }

    /// <summary>Whether the round brackets at some distance are followed by an operand, as a subscript is.</summary>
    private bool IsSubscriptAt(int distance) => CloserOf(distance) is > 0 and var closer
        && At(closer + 1) is var next
        && OnOneLine(At(closer), next)
        && (next.Is("(") || next.Is("π") || next.Is("σ") || next.Is("ρ"));

    private bool AcceptWord(string word)
    {
        bool isThere = IsWord(Current, word);
        if (isThere)
        {
            Advance();
        }

        return isThere;
    }

    private void CloseIf(bool isOpen, string remedy)
    {
        if (isOpen)
        {
            Expect(")", remedy);
        }
    }

    /// <summary>Reads a token, and notes what it stands for if it is a word.</summary>
    private Token AdvanceAs(string symbol)
    {
        operatorWords[Current.Span.Start] = symbol;
        return Advance();
    }

    private ValueList<T> ParseList<T>(Func<T> parseItem)
    {
        List<T> items = [parseItem()];
        while (Accept(","))
        {
            items.Add(parseItem());
        }

        return [.. items];
    }

    private bool ParseAll()
    {
        Attempt(() =>
        {
            while (!AtEnd)
            {
                ParseStatement();
            }
        });
        return !Failed;
    }

    private void ParseStatement()
    {
        var first = Current;
        int closer = IsName(first) && Peek().Is("(") ? CloserOf(1) : 0;
        bool defines = IsName(first) && Assigns(At(closer + 1));
        if (!defines && TryParseDeclaration(closer))
        {
            _ = Accept(";") || Accept(".") || Accept(",");
            idle.Add(From(first));
            return;
        }

        KeepEarlierResult();
        if (defines)
        {
            ParseDefinition();
        }
        else
        {
            result = ParseExpression();
            knownNames.UnionWith(result is Alias { Name: { } name } ? [name] : []);
        }

        if (!Accept(";") && !Accept(".") && !AtEnd && OnOneLine(Previous, Current))
        {
            throw Unexpected("an operator or the end of the line", Current.Is(")")
                ? "This bracket closes none. Remove it, or add the opening one."
                : "Join two relations by an operator such as ⋈, ∪ or −, or its word: join, union, minus.");
        }
    }

    /// <summary>Some books write a definition as <c>ρ(t, E)</c>. Any other expression must be the last.</summary>
    private void KeepEarlierResult()
    {
        if (result is Alias { Name: { } name })
        {
            definitions.Add(new Definition(name, result) { Span = result.Span });
        }
        else if (result is not null)
        {
            Diagnostics.UnnamedResult(result.Span);
            throw GiveUp();
        }

        result = null;
    }

    private void ParseDefinition()
    {
        var name = Advance();
        ValueList<string> columns = [];
        if (Accept("("))
        {
            columns = ParseList(ParseColumnWord);
            Expect(")", "List the new names of the columns, with commas between.");
        }

        var head = From(name);
        AdvanceAs(":=");
        var body = ParseExpression();
        body = columns.Count == 0 ? body : new Alias(null, columns, body) { Span = head };
        definitions.Add(new Definition(name.Text, body) { Span = name.Span });
        knownNames.Add(name.Text);
    }
}
