namespace Kleene.Core;

internal enum TokenKind
{
    End,
    Name,
    Number,
    SingleQuoted,
    DoubleQuoted,
    Symbol,

    /// <summary>
    /// A character that the language has no use for. The parser reports it, knowing what it expected.
    /// </summary>
    Stray,
}

/// <summary>
/// A word of the input. Its text is canonical: quotes and escapes are resolved, and ∧ reads as its ASCII.
/// </summary>
internal readonly record struct Token(TokenKind Kind, string Text, SourceSpan Span)
{
    public string Description => Kind == TokenKind.End ? "the end of the text" : $"'{SafeText.Shorten(Span.Text)}'";

    /// <summary>Whether this is the given symbol or keyword. Quoted text is never one.</summary>
    public bool Is(string text) => Kind is TokenKind.Symbol or TokenKind.Name && Text == text;
}
