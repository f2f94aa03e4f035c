using System.Buffers;

namespace Kleene.Core;

/// <summary>Keeps a user's text from acting on whatever displays it.</summary>
internal static class SafeText
{
    // Controls other than tab and line feed, marks that reorder a line, and the two characters that XML forbids.
    private static readonly SearchValues<char> Active = SearchValues.Create([
        .. Enumerable
            .Range(0, 0xA0)
            .Select(code => (char)code)
            .Where(c => char.IsControl(c) && c is not ('\t' or '\n')),
        .. "\u202A\u202B\u202C\u202D\u202E\u2066\u2067\u2068\u2069\uFFFE\uFFFF",
        TextDecoder.Undecoded,
    ]);

    public static bool IsInert(ReadOnlySpan<char> text) => !text.ContainsAny(Active);

    /// <summary>Spells out each character that a terminal would obey or XML would refuse, as <c>\u001B</c>.</summary>
    public static string ForTerminal(string text) =>
        IsInert(text) ? text : string.Concat(text.Select(Spell));

    /// <summary>Cuts a text to a length that a message can quote.</summary>
    public static string Shorten(string text, int most = 60) => text.Length <= most ? text : text[..(most - 1)] + "…";

    private static string Spell(char character) => character == TextDecoder.Undecoded ? "\uFFFD"
        : Active.Contains(character) ? $"\\u{(int)character:X4}"
        : character.ToString();
}
