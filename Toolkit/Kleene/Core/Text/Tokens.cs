namespace Kleene.Core;

internal static class Tokens
{
    /// <summary>All the tokens of a text. Its mistakes are passed over.</summary>
    public static List<Token> Tokenize(this Lexicon lexicon, SourceText source) =>
        Drain(new Lexer(source, lexicon, new DiagnosticBag()).Next);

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
