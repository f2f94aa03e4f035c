using Kleene.Core;

namespace Kleene.Datalog;

/// <summary>Feeds a parser tokens that have been read already.</summary>
internal static class TokenList
{
    /// <summary>Gives each token, and then the end for ever: after the last, or else at the given place.</summary>
    public static Func<Token> Reader(List<Token> tokens, SourceSpan otherwise)
    {
        var last = tokens.Count == 0 ? otherwise : tokens[^1].Span;
        var end = new Token(TokenKind.End, "", last with { Start = last.End, Length = 0 });
        int next = 0;
        return () => next < tokens.Count ? tokens[next++] : end;
    }
}
