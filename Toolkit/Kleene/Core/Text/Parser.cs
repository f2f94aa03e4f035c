using System.Runtime.CompilerServices;

namespace Kleene.Core;

/// <summary>
/// What every recursive-descent parser here needs: lookahead, recovery from mistakes, a bound on depth.
/// </summary>
internal abstract class Parser
{
    private readonly Lexer lexer;
    private readonly List<Token> lookahead = [];
    private readonly int errorsBefore;
    private int depth;
    private int deepest;

    protected Parser(SourceText source, Lexicon lexicon, DiagnosticBag diagnostics, Limits limits)
    {
        Diagnostics = diagnostics;
        Limits = limits;
        errorsBefore = diagnostics.ErrorCount;
        lexer = new Lexer(source, lexicon, diagnostics);
        Current = lexer.Next();
    }

    protected DiagnosticBag Diagnostics { get; }

    protected Limits Limits { get; }

    protected Token Current { get; private set; }

    protected Token Previous { get; private set; }

    protected bool AtEnd => Current.Kind == TokenKind.End;

    protected bool Failed => Diagnostics.ErrorCount > errorsBefore;

    /// <summary>The token that many places after the current one.</summary>
    protected Token Peek(int distance = 1)
    {
        while (lookahead.Count < distance)
        {
            lookahead.Add(lexer.Next());
        }

        return lookahead[distance - 1];
    }

    protected Token Advance()
    {
        Previous = Current;
        if (lookahead.Count == 0)
        {
            Current = lexer.Next();
        }
        else
        {
            Current = lookahead[0];
            lookahead.RemoveAt(0);
        }

        return Previous;
    }

    protected bool Accept(string text)
    {
        if (!Current.Is(text))
        {
            return false;
        }

        Advance();
        return true;
    }

    protected Token Expect(string text, string remedy) =>
        Current.Is(text) ? Advance() : throw Unexpected($"'{text}'", remedy);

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
