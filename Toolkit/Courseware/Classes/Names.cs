using System.Globalization;
using System.Text;
using Kleene.Core;

namespace Kleene.Courseware.Classes;

/// <summary>
/// Compares the names of people. Case, punctuation and the way an accent is stored do not count. The accents
/// themselves do, and so does the place where one word ends: Li Na is not Lin A.
/// </summary>
internal static class Names
{
    /// <summary>In capitals. An apostrophe parts no words, as platforms leave it out of a file's name.</summary>
    public static string[] WordsOf(string name) => string
        .Concat(Typography.Tidy(name).Where(c => c is not ('\'' or '’' or '`')).Select(c => IsOfWord(c) ? c : ' '))
        .ToUpperInvariant()
        .Split(' ', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>
    /// The same for all names that <see cref="AreSame"/> holds of. Numbers stay apart: 1.1 is not 11.
    /// </summary>
    public static string KeyOf(string name)
    {
        var key = new StringBuilder();
        foreach (string word in WordsOf(name))
        {
            key.Append(key.Length > 0 && char.IsDigit(key[^1]) && char.IsDigit(word[0]) ? " " : "").Append(word);
        }

        return key.ToString();
    }

    /// <summary>The same words, which one of the two may write without any gap.</summary>
    public static bool AreSame(string one, string other)
    {
        var (first, second) = (WordsOf(one), WordsOf(other));
        return first.Length > 0 && KeyOf(one) == KeyOf(other)
            && (first.Length == 1 || second.Length == 1 || first.SequenceEqual(second));
    }

    /// <summary>
    /// Whether two names may be those of one person: they are the same, or one has all the words of the other, which
    /// are two at least. A platform may add a login or a middle name, or put the family name first.
    /// </summary>
    public static bool Agree(string one, string other)
    {
        return AreSame(one, other) || IsPart(WordsOf(one), WordsOf(other)) || IsPart(WordsOf(other), WordsOf(one));

        static bool IsPart(string[] part, string[] whole) => part.Length > 1 && !part.Except(whole).Any();
    }

    private static bool IsOfWord(char character) => char.IsLetterOrDigit(character) || char.IsSurrogate(character)
        || char.GetUnicodeCategory(character) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;
}
