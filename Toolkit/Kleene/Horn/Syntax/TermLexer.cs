using System.Globalization;
using System.Numerics;
using System.Text;
using System.Text.RegularExpressions;
using Kleene.Core;

namespace Kleene.Horn;

/// <summary>
/// Prolog's tokens. Unlike our other languages it has no fixed symbols: any run of <c>+-*/\^&lt;&gt;=~:.?@#&amp;$</c>
/// is a name. Symbols are the brackets, the comma, the bar and the full stop. A number's text is in decimal.
/// </summary>
internal sealed partial class TermLexer(SourceText source, DiagnosticBag diagnostics)
{
    private const string SingleQuotes = "'‘’";
    private const string DoubleQuotes = "\"“”„";

    private readonly string text = source.Text;

    // Equal names are one string, which makes comparing functors quick.
    private readonly HashSet<string> names = [];
    private int position;
    private int endOfLastToken;

    private ReadOnlySpan<char> Rest => text.AsSpan(position);

    public Token Next()
    {
        SkipSpaceAndComments();
        if (position == text.Length)
        {
            return new Token(TokenKind.End, "", new SourceSpan(source, endOfLastToken, 0));
        }

        int start = position;
        var (kind, meaning) = Scan();
        endOfLastToken = position;
        TextDecoder.IsDecoded(From(start), diagnostics);
        meaning ??= text[start..position];
        if (kind != TokenKind.Number && !names.Add(meaning))
        {
            names.TryGetValue(meaning, out meaning);
        }

        return new Token(kind, meaning!, From(start));
    }

    private (TokenKind Kind, string? Meaning) Scan()
    {
        char first = text[position];
        if (char.IsAsciiDigit(first))
        {
            return (TokenKind.Number, ScanNumber());
        }

        if (SingleQuotes.Contains(first))
        {
            return (TokenKind.SingleQuoted, ScanQuoted(SingleQuotes));
        }

        if (DoubleQuotes.Contains(first))
        {
            return (TokenKind.DoubleQuoted, ScanQuoted(DoubleQuotes));
        }

        if (first == '`')
        {
            return (TokenKind.DoubleQuoted, ScanQuoted("`"));
        }

        if (char.IsLetter(first) || first == '_')
        {
            SkipWhile(Characters.IsWordPart);
            return (TokenKind.Name, null);
        }

        if (Rest is [':', '−' or '–', ..])
        {
            position += 2;
            return (TokenKind.Name, ":-");
        }

        bool isFullStop =
            first == '.'
            && (Rest.Length == 1 || char.IsWhiteSpace(Rest[1]) || Rest[1..] is ['%', ..] or ['/', '*', ..]);
        if (Characters.IsSymbol(first) && !isFullStop)
        {
            SkipWhile(Characters.IsSymbol);
            return (TokenKind.Name, null);
        }

        position += char.IsSurrogatePair(text, position) ? 2 : 1;
        return first switch
        {
            '(' or ')' or '[' or ']' or '{' or '}' or ',' or '|' or '.' => (TokenKind.Symbol, null),
            '!' or ';' => (TokenKind.Name, null),
            '∧' => (TokenKind.Symbol, ","),
            '∨' => (TokenKind.Name, ";"),
            '←' or '⟵' or '⇐' => (TokenKind.Name, ":-"),
            '→' => (TokenKind.Name, "->"),
            '¬' => (TokenKind.Name, "\\+"),
            '≠' => (TokenKind.Name, "\\="),
            '≤' => (TokenKind.Name, "=<"),
            '≥' => (TokenKind.Name, ">="),
            '−' or '–' => (TokenKind.Name, "-"),
            '×' => (TokenKind.Name, "*"),
            _ => (TokenKind.Stray, null),
        };
    }

    private string ScanNumber()
    {
        if (Rest is ['0', '\'', _, ..])
        {
            position += Rest.StartsWith("0'''") ? 3 : 2;
            var character = new StringBuilder();
            ScanCharacter(character);
            return Elements.NameOf(character.ToString().EnumerateRunes().FirstOrDefault().Value);
        }

        var numerals = Numeral().EnumerateMatches(Rest);
        numerals.MoveNext();
        string written = text.Substring(position, numerals.Current.Length).Replace("_", "");
        position += numerals.Current.Length;
        BigInteger? value = written switch
        {
            ['0', 'x', .. var digits] => BigInteger.Parse($"0{digits}", NumberStyles.HexNumber, null),
            ['0', 'b', .. var digits] => BigInteger.Parse($"0{digits}", NumberStyles.BinaryNumber, null),
            ['0', 'o', .. var digits] => digits.Aggregate(BigInteger.Zero, (sum, digit) => (8 * sum) + (digit - '0')),
            _ => null,
        };
        return value?.ToString(CultureInfo.InvariantCulture) ?? written;
    }

    /// <summary>A straight quote is closed only by its like; a curly one, from a word processor, by either.</summary>
    private string ScanQuoted(string quotes)
    {
        int start = position;
        string closers = text[position++] == quotes[0] ? quotes[..1] : quotes;
        var content = new StringBuilder();
        while (position < text.Length && text[position] != '\n')
        {
            if (closers.Contains(text[position]) && (++position == text.Length || text[position] != text[position - 1]))
            {
                return content.ToString();
            }

            ScanCharacter(content);
        }

        diagnostics.UnclosedQuote(From(start));
        return content.ToString();
    }

    private void ScanCharacter(StringBuilder content)
    {
        int start = position;
        if (Rest is not ['\\', var letter, ..])
        {
            position += char.IsSurrogatePair(text, position) ? 2 : 1;
            content.Append(text.AsSpan(start..position));
        }
        else if (letter == '\n' || Characters.EscapeLetters.Contains(letter))
        {
            position += 2;
            content.Append(letter == '\n' ? "" : Characters.Escaped[Characters.EscapeLetters.IndexOf(letter)]);
        }
        else
        {
            var escape = NumericEscape().Match(text, position);
            position += escape.Success ? escape.Length : 2;
            int code = !escape.Success ? -1
                : escape.Groups["octal"].Success ? Convert.ToInt32(escape.Groups["octal"].Value, 8)
                : Convert.ToInt32(escape.Groups["hex"].Value, 16);
            if (Rune.TryCreate(code, out var rune))
            {
                content.Append(rune.ToString());
            }
            else
            {
                diagnostics.UnknownEscape(From(start));
            }
        }
    }

    private void SkipSpaceAndComments()
    {
        for (SkipWhile(char.IsWhiteSpace); Rest is ['%', ..] or ['/', '*', ..]; SkipWhile(char.IsWhiteSpace))
        {
            if (Rest[0] == '%')
            {
                SkipWhile(next => next != '\n');
                continue;
            }

            int end = text.IndexOf("*/", position + 2, StringComparison.Ordinal);
            if (end < 0)
            {
                diagnostics.UnclosedComment(new SourceSpan(source, position, 2), "*/");
            }

            position = end < 0 ? text.Length : end + 2;
        }
    }

    private void SkipWhile(Func<char, bool> belongs)
    {
        while (position < text.Length && belongs(text[position]))
        {
            position++;
        }
    }

    private SourceSpan From(int start) => new(source, start, position - start);

    [GeneratedRegex(@"^(0x[0-9a-fA-F]+|0b[01]+|0o[0-7]{1,1000}|[0-9]+(_[0-9]+)*(\.[0-9]+)?([eE][+-]?[0-9]+)?)")]
    private static partial Regex Numeral();

    [GeneratedRegex(@"\G\\((x(?<hex>[0-9a-fA-F]{1,6})|(?<octal>[0-7]{1,7}))\\?|u(?<hex>[0-9a-fA-F]{4}))")]
    private static partial Regex NumericEscape();
}
