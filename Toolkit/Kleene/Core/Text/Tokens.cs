namespace Kleene.Core;

internal static class Tokens
{
    /// <summary>All the tokens of a text. Its mistakes are passed over.</summary>
    public static List<Token> Tokenize(this Lexicon lexicon, SourceText source) =>
        Drain(new Lexer(source, lexicon, new DiagnosticBag()).Next);

    /// <summary>The bracket that closes the one at a place; the number of tokens if none does.</summary>
    public static int Closer(int opener, int count, Func<int, int> depthChange)
    {
        int at = opener + 1;
        for (int depth = 1; at < count && (depth += depthChange(at)) > 0;)
        {
            at++;
        }

        return at;
    }

    /// <summary>All the tokens that a lexer has left.</summary>
    public static List<Token> Drain(Func<Token> next)
    {
        List<Token> tokens = [];
        for (var token = next(); token.Kind != TokenKind.End; token = next())
        {
            tokens.Add(token);
        }

        return tokens;
    }
}
