using Kleene.Core;

namespace Kleene.Courseware.Grading.Derivations.Reading;

/// <summary>A place in the tokens of a line. It can go back, as a line may have to be tried in several ways.</summary>
internal sealed class Cursor(Token[] tokens)
{
    public int Position { get; set; }

    public Token Current => this[0];

    public bool AtEnd => Position >= tokens.Length;

    /// <summary>The token so many places after the current one, or before it.</summary>
    public Token this[int ahead] => Position + ahead is var at && at >= 0 && at < tokens.Length
        ? tokens[at]
        : new Token(TokenKind.End, "", End);

    /// <summary>Whether a bracket follows the current token with no space between, as in <c>f(</c>.</summary>
    public bool AtCall => this[1].Is("(") && this[1].Span.Start == Current.Span.End;

    private SourceSpan End => tokens is [.., var last] ? last.Span with { Start = last.Span.End, Length = 0 } : default;

    /// <summary>
    /// The token after the term that begins so many places ahead, going by its brackets and operators.
    /// </summary>
    public Token AfterTerm(int ahead, Func<Token, bool> isOperator)
    {
        for (int depth = 0; this[ahead].Kind != TokenKind.End && depth >= 0; ahead++)
        {
            var (token, next) = (this[ahead], this[ahead + 1]);
            depth += Lines.DepthChange(token);
            bool hasArguments = token.Kind == TokenKind.Name && next.Is("(");
            if (depth == 0 && !hasArguments && !isOperator(token) && !isOperator(next))
            {
                return next;
            }
        }

        return this[tokens.Length];
    }

    public Token Advance()
    {
        Position++;
        return this[-1];
    }

    public bool Accept(params string[] symbols)
    {
        bool isThere = symbols.Any(Current.Is);
        Position += isThere ? 1 : 0;
        return isThere;
    }

    public void Expect(string symbol, string remedy)
    {
        if (!Accept(symbol))
        {
            throw Unexpected($"'{symbol}'", remedy);
        }
    }

    /// <summary>From the start of a token to the end of the last one read.</summary>
    public SourceSpan From(Token first) => first.Span.Through(this[-1].Span);

    public InputException Unexpected(string expected, string remedy) => DerivationErrors.Unreadable(
        Current.Span, $"expected {expected}, but found {(AtEnd ? "the end of the line" : Current.Description)}",
            remedy);

    /// <summary>Null, and back where it was, if the tokens cannot be read in this way.</summary>
    public T? Try<T>(Func<T?> read)
        where T : class
    {
        int start = Position;
        var result = Attempt.OfText(read);
        Position = result is null ? start : Position;
        return result;
    }
}
