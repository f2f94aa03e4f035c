using System.Globalization;
using System.Text;

namespace Kleene.Core;

/// <summary>Cuts a text into tokens, one at a time, so that a large file is never held as a list of them.</summary>
internal sealed class Lexer(SourceText source, Lexicon lexicon, DiagnosticBag diagnostics)
{
    private const string SingleQuotes = "'‘’";
    private const string DoubleQuotes = "\"“”„";

    private readonly string text = source.Text;
    private int position;
    private int endOfLastToken;

    /// <summary>Whether a line has ended between the last token and the one before it.</summary>
    public bool HasPassedLineEnd { get; private set; }

    private bool AtJoint =>
        lexicon.JoinsLines && Rest is ['\\', .. var after] && after.TrimStart(" \t") is ['\n', ..];

    private ReadOnlySpan<char> Rest => text.AsSpan(position);

    private bool AtNameBreak => lexicon.NameBreak is { } symbol && Rest.StartsWith(symbol);

    /// <summary>Goes on from another place, for a reader that takes the plainest parts of a text by itself.</summary>
    public void MoveTo(int offset) => position = endOfLastToken = offset;

    public Token Next()
    {
        HasPassedLineEnd = position == 0;
        SkipSpaceAndComments();
        if (position == text.Length)
        {
            // What is missing belongs right after the last token, not on some empty line below it.
            return new Token(TokenKind.End, "", new SourceSpan(source, endOfLastToken, 0));
        }

        int start = position;
        var (kind, meaning) = Scan();
        endOfLastToken = position;
        if (kind is TokenKind.Stray or TokenKind.SingleQuoted or TokenKind.DoubleQuoted)
        {
            TextDecoder.IsDecoded(From(start), diagnostics);
        }

        return new Token(kind, meaning ?? text[start..position], From(start));
    }

    private (TokenKind Kind, string? Meaning) Scan()
    {
        char first = text[position];
        if (lexicon.SymbolAt(Rest) is var (spelling, meaning))
        {
            position += spelling.Length;

            // A chat or a phone follows a sign such as ◻ or ↔ with a mark that says whether to draw it in colour.
            position += Rest is ['\uFE0E' or '\uFE0F', ..] ? 1 : 0;
            return (TokenKind.Symbol, meaning);
        }

        if (SingleQuotes.Contains(first))
        {
            return (TokenKind.SingleQuoted, ScanQuoted(SingleQuotes));
        }

        if (DoubleQuotes.Contains(first))
        {
            return (TokenKind.DoubleQuoted, ScanQuoted(DoubleQuotes));
        }

        // A number takes the letters after it, so that 0x1F and 3rd reach the parser whole.
        bool isNumber = char.IsAsciiDigit(first);
        if (isNumber || char.IsLetter(first) || first == '_' || lexicon.NameStarts.Contains(first))
        {
            do
            {
                position++;
            }
            while (position < text.Length
                && ContinuesWord(text[position], isNumber ? "" : lexicon.NameParts)
                && !AtNameBreak);
            return (isNumber ? TokenKind.Number : TokenKind.Name, null);
        }

        position += char.IsSurrogatePair(text, position) ? 2 : 1;
        return (TokenKind.Stray, null);
    }

    private static bool ContinuesWord(char next, string extras) =>
        char.IsLetterOrDigit(next) || next == '_' || extras.Contains(next) || (!char.IsAscii(next) && IsAccent(next));

    private static bool IsAccent(char next) =>
        char.GetUnicodeCategory(next) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;

    /// <summary>A straight quote is closed only by its like; a curly one, from a word processor, by either.</summary>
    private string ScanQuoted(string quotes)
    {
        int start = position;
        string closers = text[position++] == quotes[0] ? quotes[..1] : quotes;
        var content = new StringBuilder();
        while (position < text.Length && text[position] != '\n')
        {
            if (SkipJoint())
            {
                continue;
            }

            char next = text[position++];
            if (next == '\\' && position < text.Length && Unescape(text[position]) is { } escaped)
            {
                content.Append(escaped);
                position++;
            }
            else if (next == '\'' && closers == "'" && Rest.StartsWith('\''))
            {
                content.Append(text[position++]); // Prolog doubles a quote to keep it
            }
            else if (closers.Contains(next))
            {
                return content.ToString();
            }
            else
            {
                content.Append(next);
            }
        }

        diagnostics.UnclosedQuote(From(start));
        return content.ToString();
    }

    private static char? Unescape(char letter) => letter switch
    {
        'n' => '\n',
        'r' => '\r',
        't' => '\t',
        '\\' or '\'' or '"' => letter,
        _ => null,
    };

    private void SkipSpaceAndComments()
    {
        do
        {
            while (position < text.Length && char.IsWhiteSpace(text[position]))
            {
                HasPassedLineEnd |= text[position++] == '\n';
            }
        }
        while (SkipBlockComment() || SkipLineComment() || SkipJoint());
    }

    private bool SkipJoint()
    {
        bool isThere = AtJoint;
        position = isThere ? text.IndexOf('\n', position) + 1 : position;
        return isThere;
    }

    private bool SkipBlockComment()
    {
        foreach (var (opener, closer) in lexicon.BlockComments)
        {
            if (Rest.StartsWith(opener))
            {
                int end = text.IndexOf(closer, position + opener.Length, StringComparison.Ordinal);
                if (end < 0)
                {
                    diagnostics.UnclosedComment(new SourceSpan(source, position, opener.Length), closer);
                }

                position = end < 0 ? text.Length : end + closer.Length;
                return true;
            }
        }

        return false;
    }

    private bool SkipLineComment()
    {
        foreach (string opener in lexicon.LineComments)
        {
            if (Rest.StartsWith(opener))
            {
                // A comment in the style of C goes on in a joined line.
                int end = text.IndexOf('\n', position);
                while (end > 0 && lexicon.JoinsLines && opener == "//" && text[end - 1] == '\\')
                {
                    end = text.IndexOf('\n', end + 1);
                }

                position = end < 0 ? text.Length : end;
                return true;
            }
        }

        return false;
    }

    private SourceSpan From(int start) => new(source, start, position - start);
}
