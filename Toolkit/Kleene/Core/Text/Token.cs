namespace Kleene.Core;

/// <summary>What sort of word a token is.</summary>
public enum TokenKind
{
    /// <summary>What follows the last word.</summary>
    End,

    /// <summary>A name or a keyword.</summary>
    Name,

    /// <summary>A sequence of digits.</summary>
    Number,

    /// <summary>Text in single quotes.</summary>
    SingleQuoted,

    /// <summary>Text in double quotes.</summary>
    DoubleQuoted,

    /// <summary>One of the lexicon's symbols.</summary>
    Symbol,

    /// <summary>
    /// A character that the language has no use for. The parser reports it, knowing what it expected.
    /// </summary>
    Stray,
}

/// <summary>
/// A word of the input. Its text is canonical: quotes and escapes are resolved, and ∧ reads as its ASCII.
/// </summary>
public readonly record struct Token(TokenKind Kind, string Text, SourceSpan Span)
{
    internal string Description => Kind == TokenKind.End ? "the end of the text" : $"'{SafeText.Shorten(Span.Text)}'";

    /// <summary>Whether this is the given symbol or keyword. Quoted text is never one.</summary>
    public bool Is(string text) => Kind is TokenKind.Symbol or TokenKind.Name && Text == text;
}
