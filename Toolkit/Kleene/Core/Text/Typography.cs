using System.Text;

namespace Kleene.Core;

/// <summary>
/// Undoes what editors, word processors and slides do to a text, so that texts which read the same are the same.
/// </summary>
internal static class Typography
{
    private const char DosEndOfFile = '\u001A';

    // The mathematical alphabets begin with this surrogate. They have 52 letters each, from A to z.
    private const char Mathematical = '\uD835';
    private const int FirstBoldLetter = 0x1D400;
    private const int FirstSansSerifLetter = 0x1D5A0;
    private const int Letters = 52;

    /// <summary>
    /// Makes each line end a line feed and each space plain, drops invisible marks, joins accents to their letters,
    /// and spells ligatures and the italics of an equation editor with plain letters.
    /// </summary>
    public static string Tidy(string text)
    {
        var rest = text.AsSpan().TrimEnd(DosEndOfFile);
        if (!HasAny(rest))
        {
            return EndLinesAlike(rest.Length == text.Length ? text : rest.ToString());
        }

        var tidy = new StringBuilder(rest.Length);
        for (int at = 0; at < rest.Length; at++)
        {
            char next = rest[at];
            if (next == Mathematical && PlainLetter(rest[at..]) is { } letter)
            {
                tidy.Append(letter);
                at++;
            }
            else if (Accents.IsMark(next) && tidy.Length > 0 && Accents.Compose(tidy[^1], next) is { } composed)
            {
                tidy[^1] = composed;
            }
            else if (PlainForm(next) is { } plain)
            {
                tidy.Append(plain);
            }
            else
            {
                tidy.Append(next);
            }
        }

        return EndLinesAlike(tidy.ToString());
    }

    /// <summary>Whether <see cref="Tidy"/> may change a character beyond ASCII.</summary>
    public static bool HasAny(ReadOnlySpan<char> text)
    {
        while (text.IndexOfAnyExceptInRange('\0', '\u007F') is >= 0 and int at)
        {
            if (text[at] == Mathematical || Accents.IsMark(text[at]) || PlainForm(text[at]) is not null)
            {
                return true;
            }

            text = text[(at + 1)..];
        }

        return false;
    }

    /// <summary>Whether a character is one beyond ASCII that shows as a gap, or not at all.</summary>
    public static bool IsInvisible(char found) => PlainForm(found) is "" or " " or "\n";

    /// <summary>Tidies only what cannot be data: carriage returns, and the marks at either end of a file.</summary>
    public static string TidyEnds(string text) => EndLinesAlike(text.TrimStart('\uFEFF').TrimEnd(DosEndOfFile));

    private static string EndLinesAlike(string text) =>
        text.Contains('\r') ? text.Replace("\r\n", "\n").Replace('\r', '\n') : text;

    private static string? PlainForm(char found) => found switch
    {
        '\u00A0' or (>= '\u2000' and <= '\u200A') or '\u202F' or '\u205F' or '\u3000' => " ",
        '\u0085' or '\u2028' or '\u2029' => "\n",

        // The soft hyphen, spaces of no width, marks of direction, and an equation editor's unseen operators.
        '\u00AD' or '\uFEFF' or '\u200B' or '\u200E' or '\u200F' or (>= '\u2060' and <= '\u2064') => "",
        'ﬀ' => "ff",
        'ﬁ' => "fi",
        'ﬂ' => "fl",
        'ﬃ' => "ffi",
        'ﬄ' => "ffl",
        'ℎ' => "h",
        _ => null,
    };

    /// <summary>Script, Gothic and double-struck letters stay: an author uses those to tell names apart.</summary>
    private static char? PlainLetter(ReadOnlySpan<char> text)
    {
        Rune.DecodeFromUtf16(text, out var rune, out _);
        return rune.Value switch
        {
            >= FirstBoldLetter and < FirstBoldLetter + (3 * Letters) => Letter(rune.Value - FirstBoldLetter),
            >= FirstSansSerifLetter and < FirstSansSerifLetter + (5 * Letters) =>
                Letter(rune.Value - FirstSansSerifLetter),
            >= 0x1D6FC and <= 0x1D714 => (char)('α' + (rune.Value - 0x1D6FC)),
            _ => null,
        };

        static char Letter(int place) => "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"[place % Letters];
    }
}
