using System.Text.RegularExpressions;
using Kleene.Core;

namespace Kleene.Courseware.Grading.Habits;

/// <summary>Sentences that stand among the lines of an answer without the sign of a comment.</summary>
internal static partial class Remarks
{
    public const string Note = "what is written in words was passed over.";

    private const string Word = @"[\p{L}'’]+,?";

    private const string OfEnglish = @"(?=.*\b(?i:the|this|that|these|because|since|here|which|every|it|we|i|my|so|says"
        + @"|means|works|never|may|to|be|are|has|with|see|for|case)\b)";

    /// <summary>Whether there is a run of words, such as no formula or structure has.</summary>
    public static bool OccurIn(string text) => Words().IsMatch(text);

    /// <summary>
    /// The text with such lines left blank. Null if it has none, or if one may take back what the others say.
    /// </summary>
    /// <param name="text">An answer that cannot be read as it stands.</param>
    /// <param name="beginsInSentence">Whether its first line goes on from words before it.</param>
    public static SourceText? Without(SourceText text, bool beginsInSentence = false)
    {
        string rest = beginsInSentence ? RestOfSentence().Replace(text.Text, Blank) : text.Text;
        rest = Line().Replace(rest, Blank);
        return rest == text.Text || string.IsNullOrWhiteSpace(rest)
            ? null
            : new SourceText(text.Name, rest, text.LineNumberAt(0));

        static string Blank(Match remark) =>
            SecondThought().IsMatch(remark.Value) ? remark.Value : Regex.Replace(remark.Value, ".", " ");
    }

    [GeneratedRegex($@"^[ \t]*(?!.*:-)(?:{OfEnglish}(?:\p{{Lu}}[\p{{Ll}}'’]+|I|A),?(?: +{Word}){{2}}|(?:Thanks?|Regards|Cheers|Best)\b).*",
        RegexOptions.Multiline)]
    private static partial Regex Line();

    [GeneratedRegex($@"\A\s*{OfEnglish}{Word}(?: +{Word}){{2}}.*")]
    private static partial Regex RestOfSentence();

    [GeneratedRegex($@"^[^%\n]*?(?<![\w(]){OfEnglish}{Word}(?: +{Word}){{2}}", RegexOptions.Multiline)]
    private static partial Regex Words();

    [GeneratedRegex(
        @"\b(?:maybe|perhaps|possibly|alternatively|actually|instead|also|too|as well|ignore|not sure|correction)\b|^\s*or\b",
        RegexOptions.IgnoreCase)]
    private static partial Regex SecondThought();
}
