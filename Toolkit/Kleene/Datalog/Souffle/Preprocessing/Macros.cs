using System.Collections.Immutable;
using Kleene.Core;

namespace Kleene.Datalog.Souffle.Preprocessing;

/// <summary>
/// The macros of <c>#define</c>, replaced as in C: a replacement is read again, but a macro is never replaced in what
/// came from itself. A short text can stand for an exponentially long one, so all that is copied is counted.
/// </summary>
internal sealed class Macros(Limits limits, DiagnosticBag diagnostics)
{
    /// <summary>The macro that Soufflé defines itself.</summary>
    public const string WordSize = "RAM_DOMAIN_SIZE";

    private const string OtherArguments = "__VA_ARGS__";
    private const int DeepestArgument = 200;
    private const int CharactersPerLiteral = 4;

    private readonly Dictionary<string, Macro> defined = new()
    {
        [WordSize] = new(null, [new Token(TokenKind.Number, "32", default)]),
    };

    private readonly int mostCopied = CharactersPerLiteral * RuleParser.MostCopiedLiterals(limits);
    private long copied;

    public bool IsDefined(string name) => defined.ContainsKey(name);

    public void Forget(string name) => defined.Remove(name);

    /// <summary>There are parameters only if a parenthesis touches the name.</summary>
    public void Define(Token name, List<Token> rest)
    {
        if (rest is not [var opener, ..] || !opener.Is("(") || opener.Span.Start != name.Span.End)
        {
            defined[name.Text] = new Macro(null, rest);
            return;
        }

        int closer = rest.FindIndex(token => token.Is(")"));
        string[] parameters = string.Concat(rest[1..Math.Max(1, closer)].Select(token => token.Text))
            .Replace("...", OtherArguments)
            .Split(',', StringSplitOptions.RemoveEmptyEntries);
        var places = parameters.Index().DistinctBy(pair => pair.Item).ToDictionary(pair => pair.Item, p => p.Index);
        if (closer < 0 || places.Count < parameters.Length)
        {
            diagnostics.BadDirective(name with { Text = "define" });
        }

        defined[name.Text] = new Macro(places, rest[(closer + 1)..]);
    }

    public List<Token> Expand(List<Token> tokens) => tokens.Exists(token => defined.ContainsKey(token.Text))
        ? Expand(tokens.ConvertAll(token => new Piece(token, [])), depth: 0).ConvertAll(piece => piece.Token)
        : tokens;

    /// <summary>The tokens as they are written, with one space wherever there was any.</summary>
    private static string TextOf(List<Piece> pieces) => string.Concat(pieces.Select((piece, place) =>
        (place > 0 && pieces[place - 1].Token.Span.End != piece.Token.Span.Start ? " " : "")
        + (piece.Token.Kind == TokenKind.DoubleQuoted ? FactPrinter.Quote(piece.Token.Text, '"') : piece.Token.Text)));

    private List<Piece> Expand(List<Piece> pieces, int depth)
    {
        var waiting = new Stack<Piece>(Enumerable.Reverse(pieces));
        List<Piece> result = [];
        while (waiting.TryPop(out var piece))
        {
            var (name, origins) = piece;
            if (name.Kind != TokenKind.Name || !defined.TryGetValue(name.Text, out var macro)
                || origins.Contains(name.Text)
                || (macro.Parameters is not null && !(waiting.TryPeek(out var next) && next.Token.Is("("))))
            {
                result.Add(piece);
                continue;
            }

            if (depth > DeepestArgument)
            {
                throw CoreErrors.NestedTooDeeply(name.Span, DeepestArgument);
            }

            Count(1, name);
            var arguments = macro.Parameters is null ? [] : TakeArguments(name, macro.Parameters, waiting);
            var replacement = arguments is null ? [] : Fill(macro, name, arguments, depth);
            var inner = origins.Add(name.Text);
            foreach (var (token, own) in Enumerable.Reverse(replacement))
            {
                Count(own.Count, name);
                var placed = token.Span.Source is null ? token with { Span = name.Span } : token;
                waiting.Push(new Piece(placed, inner.Union(own)));
            }
        }

        return result;
    }

    private List<List<Piece>>? TakeArguments(Token name, Dictionary<string, int> parameters, Stack<Piece> waiting)
    {
        bool takesOthers = parameters.ContainsKey(OtherArguments);
        List<List<Piece>> arguments = [[]];
        waiting.Pop();
        for (int depth = 1; waiting.TryPop(out var piece);)
        {
            Count(1, name);
            depth += piece.Token.Is("(") ? 1 : piece.Token.Is(")") ? -1 : 0;
            if (depth == 0)
            {
                arguments.AddRange(takesOthers && arguments.Count < parameters.Count ? [[]] : []);
                if (arguments.Count == parameters.Count || (parameters.Count == 0 && arguments is [[]]))
                {
                    return arguments;
                }

                break;
            }

            if (depth == 1 && piece.Token.Is(",") && !(takesOthers && arguments.Count == parameters.Count))
            {
                arguments.Add([]);
            }
            else
            {
                arguments[^1].Add(piece);
            }
        }

        diagnostics.WrongMacroArguments(name, parameters.Count);
        return null;
    }

    /// <summary>An argument is expanded first, unless <c>#</c> quotes it or <c>##</c> joins it to another.</summary>
    private List<Piece> Fill(Macro macro, Token use, List<List<Piece>> arguments, int depth)
    {
        var body = macro.Body;
        List<Piece> result = [];
        bool joins = false;
        for (int place = 0; place < body.Count; place++)
        {
            var token = body[place];
            List<Piece> part = [new(token, [])];
            if (token.Is("#") && ArgumentAt(place + 1) is { } quoted)
            {
                part = [new(new Token(TokenKind.DoubleQuoted, TextOf(quoted), body[++place].Span), [])];
            }
            else if (ArgumentAt(place) is { } argument)
            {
                part = IsJointAt(place - 1) || IsJointAt(place + 1) ? argument : Expand(argument, depth + 1);
            }

            Count(1 + part.Sum(piece => (long)piece.Token.Text.Length), use);
            bool hasLeft = joins || part.Count > 0;
            if (joins && part is [var first, .. var others])
            {
                part = [Join(result[^1].Token, first.Token), .. others];
                result.RemoveAt(result.Count - 1);
            }

            result.AddRange(part);
            joins = IsJointAt(place + 1) && hasLeft;
            place += IsJointAt(place + 1) ? 1 : 0;
        }

        return result;

        bool IsJointAt(int place) => body.ElementAtOrDefault(place).Is("##");

        List<Piece>? ArgumentAt(int place) => body.ElementAtOrDefault(place) is { Kind: TokenKind.Name } name
            && macro.Parameters?.TryGetValue(name.Text, out int number) == true ? arguments[number] : null;
    }

    private Piece Join(Token left, Token right)
    {
        Count(left.Text.Length, left);
        var text = new SourceText("macro", left.Text + right.Text);
        var joined = new Lexer(text, SouffleTokens.Lexicon, new DiagnosticBag()).Next();
        bool hasString = left.Kind == TokenKind.DoubleQuoted || right.Kind == TokenKind.DoubleQuoted;
        if (hasString || joined.Span.Length < text.Text.Length)
        {
            diagnostics.BadJoin(left, right);
        }

        return new Piece(joined with { Span = left.Span }, []);
    }

    private void Count(long characters, Token use)
    {
        copied += characters;
        if (copied > mostCopied)
        {
            throw SouffleErrors.MacrosTooLarge(use.Span, mostCopied);
        }
    }

    /// <summary>Each parameter has the place of its argument.</summary>
    private sealed record Macro(Dictionary<string, int>? Parameters, List<Token> Body);

    /// <summary>A token, and the macros that it came from.</summary>
    private readonly record struct Piece(Token Token, ImmutableHashSet<string> Origins);
}
