using System.Globalization;
using System.Text;

namespace Kleene.Horn;

/// <summary>Prolog's classes of characters, which reading and writing must agree on.</summary>
internal static class Characters
{
    /// <summary>Each letter that may follow a backslash, and in <see cref="Escaped"/> what it stands for.</summary>
    public const string EscapeLetters = "abtnvfr\\'\"`es";

    public const string Escaped = "\a\b\t\n\v\f\r\\'\"`\e ";

    public static bool IsSymbol(char next) => "+-*/\\^<>=~:.?@#&$".Contains(next);

    public static bool IsWordPart(char next) => char.IsLetterOrDigit(next) || next == '_'
        || char.GetUnicodeCategory(next) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;

    public static bool BeginsVariable(char first) => first == '_' || char.IsUpper(first);

    /// <summary>An atom as <c>writeq</c> writes it: in quotes only if it would not be read back without.</summary>
    public static string Atom(string name)
    {
        bool isBare = name switch
        {
            "[]" or "{}" or "!" or ";" => true,
            "" or "." or ['/', '*', ..] => false,
            _ when char.IsLetter(name[0]) => !BeginsVariable(name[0]) && name.All(IsWordPart),
            _ => name.All(IsSymbol),
        };
        return isBare ? name : Quote(name, '\'');
    }

    public static string Quote(string text, char quote)
    {
        var quoted = new StringBuilder().Append(quote);
        foreach (char next in text)
        {
            if (next == quote || next is '\\' or (>= '\a' and <= '\r'))
            {
                quoted.Append('\\').Append(EscapeLetters[Escaped.IndexOf(next)]);
            }
            else if (char.IsControl(next))
            {
                quoted.Append(CultureInfo.InvariantCulture, $"\\x{(int)next:X}\\");
            }
            else
            {
                quoted.Append(next);
            }
        }

        return quoted.Append(quote).ToString();
    }
}
