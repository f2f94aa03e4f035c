using System.Runtime.CompilerServices;

namespace Kleene.Core;

/// <summary>
/// What every recursive-descent parser here needs: lookahead, recovery from mistakes, a bound on depth.
/// </summary>
public abstract class Parser
{
    private readonly Func<Token> nextToken;
    private readonly List<Token> lookahead = [];
    private readonly int errorsBefore;
    private int depth;
    private int deepest;

    /// <summary>Begins at the first token of a text.</summary>
    protected Parser(SourceText source, Lexicon lexicon, DiagnosticBag diagnostics, Limits limits)
        : this(new Lexer(source, lexicon, diagnostics).Next, diagnostics, limits)
    {
    }

    /// <summary>Begins at the first of some tokens. After the last, each call is to give the end.</summary>
    private protected Parser(Func<Token> nextToken, DiagnosticBag diagnostics, Limits limits)
    {
        Diagnostics = diagnostics;
        Limits = limits;
        errorsBefore = diagnostics.ErrorCount;
        this.nextToken = nextToken;
        Current = nextToken();
    }

    /// <summary>Where mistakes are reported.</summary>
    protected DiagnosticBag Diagnostics { get; }

    private protected Limits Limits { get; }

    /// <summary>The next token to be read.</summary>
    protected Token Current { get; private set; }

    /// <summary>The token that was read last.</summary>
    protected Token Previous { get; private set; }

    /// <summary>Whether all tokens have been read.</summary>
    protected bool AtEnd => Current.Kind == TokenKind.End;

    /// <summary>Whether an error has been reported since the parser began.</summary>
    protected bool Failed => Diagnostics.ErrorCount > errorsBefore;

    /// <summary>The token that many places after the current one.</summary>
    protected Token Peek(int distance = 1)
    {
        while (lookahead.Count < distance)
        {
            lookahead.Add(nextToken());
        }

        return lookahead[distance - 1];
    }

    /// <summary>Reads the current token.</summary>
    protected Token Advance()
    {
        Previous = Current;
        if (lookahead.Count == 0)
        {
            Current = nextToken();
        }
        else
        {
            Current = lookahead[0];
            lookahead.RemoveAt(0);
        }

        return Previous;
    }

    /// <summary>Reads the current token if it is this symbol or keyword, and tells whether it was.</summary>
    protected bool Accept(string text)
    {
        if (!Current.Is(text))
        {
            return false;
        }

        Advance();
        return true;
    }

    /// <summary>Reads this symbol or keyword, or reports that it is missing and gives up.</summary>
    protected Token Expect(string text, string remedy) =>
        Current.Is(text) ? Advance() : throw Unexpected($"'{text}'", remedy);

    /// <summary>Reads a token of this kind, or reports that it is missing and gives up.</summary>
    protected Token Expect(TokenKind kind, string expected, string remedy) =>
        Current.Kind == kind ? Advance() : throw Unexpected(expected, remedy);

    /// <summary>Reports the current token. Throw the result to give up on the statement.</summary>
    protected Exception Unexpected(string expected, string remedy)
    {
        Diagnostics.UnexpectedToken(Current, expected, remedy);
        return GiveUp();
    }

    /// <summary>Throw this, after reporting a mistake, to leave the innermost <see cref="Attempt"/>.</summary>
    protected static Exception GiveUp() => new GaveUpException();

    /// <summary>Parses one statement, and tells whether it was read to its end.</summary>
    protected bool Attempt(Action parseStatement)
    {
        int depthBefore = depth;
        try
        {
            parseStatement();
            return true;
        }
        catch (GaveUpException)
        {
            depth = depthBefore;
            return false;
        }
    }

    /// <summary>Parses a text that is one formula or expression. Null if it has a mistake.</summary>
    protected T? ParseWhole<T>(Func<T> parse)
        where T : class
    {
        T? result = null;
        Attempt(() =>
        {
            result = parse();
            Expect(TokenKind.End, "the end of the text", "Join the parts by an operator, or remove what is left over.");
        });
        return Failed ? null : result;
    }

    /// <summary>
    /// Parses statements to the end of the text. After a mistake it skips to where a new one can begin.
    /// </summary>
    protected void ParseStatements(Action parseStatement, Func<bool> atFreshStart)
    {
        while (!AtEnd && Diagnostics.ErrorCount - errorsBefore <= DiagnosticBag.MostKept)
        {
            var first = Current;
            if (Attempt(parseStatement))
            {
                continue;
            }

            // At least one token goes, so recovery cannot loop.
            while (!AtEnd && (Current == first || !atFreshStart()))
            {
                Advance();
            }
        }
    }

    /// <summary>From the start of a token to the end of the last one read.</summary>
    protected SourceSpan From(Token first) => first.Span.Through(Previous.Span);

    /// <summary>Parses something one level deeper in the tree. Every recursive cycle of a parser passes here.</summary>
    protected T Nested<T>(Func<T> parse)
    {
        depth++;
        Reach(depth);
        var result = parse();
        depth--;
        return result;
    }

    /// <summary>
    /// Parses a chain that groups to the left, as in <c>a - b - c</c>. The loop needs no stack, but each link puts
    /// all that came before it one level deeper in the tree, and later passes will recurse through that.
    /// </summary>
    protected T LeftChain<T>(Func<T> parseOperand, Func<bool> atOperator, Func<T, Token, T, T> combine)
    {
        int deepestOutside = deepest;
        deepest = depth;
        var result = parseOperand();
        while (atOperator())
        {
            var symbol = Advance();
            result = combine(result, symbol, parseOperand());
            Reach(deepest + 1);
        }

        deepest = Math.Max(deepest, deepestOutside);
        return result;
    }

    private void Reach(int level)
    {
        deepest = Math.Max(deepest, level);
        if (level > Math.Min(Limits.Nesting, DeepStack.MostNesting)
            || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw CoreErrors.NestedTooDeeply(Current.Span, level - 1);
        }
    }

    private sealed class GaveUpException : Exception;
}
