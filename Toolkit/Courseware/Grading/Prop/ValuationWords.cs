using System.Text.RegularExpressions;
using Kleene.Core;
using Kleene.Prop;

namespace Kleene.Courseware.Grading.Prop;

/// <summary>Words in a valuation that cannot be read as it stands.</summary>
internal static partial class ValuationWords
{
    /// <summary>Whether it has a phrase, such as "Ann comes", which only a teacher can read.</summary>
    public static bool OccurIn(string text) => Neighbours().Matches(text).Any(two => two.Groups["word"].Success
        && two.Groups["word"].Captures.All(word => ValuationReader.ValueOf(word.Value) is null));

    /// <summary>
    /// The text without the remarks in brackets at the ends of its lines. A remark stays if it may change the
    /// valuation: it hedges, gives a variable a value, or brings up a variable that the rest leaves out.
    /// </summary>
    public static SourceText WithoutRemarks(SourceText answer, IReadOnlyList<string> variables)
    {
        var outside = WordsOf(Remark().Replace(answer.Text, ""));
        string text = Remark().Replace(answer.Text, remark => IsIdle(remark.Value) ? "" : remark.Value);
        return new SourceText(answer.Name, text, answer.LineNumberAt(0)) { Typed = answer.Typed };

        bool IsIdle(string remark)
        {
            var words = WordsOf(remark);
            string[] named = [.. variables.Where(words.Contains)];
            return !Hedge().IsMatch(remark) && named.All(outside.Contains)
                && (named is [] || !words.Overlaps(["true", "false"]));
        }
    }

    private static HashSet<string> WordsOf(string text) =>
        new(Regex.Split(text, @"\W+"), StringComparer.OrdinalIgnoreCase);

    [GeneratedRegex(@"(?:%|#|//).*|\b(?<word>\p{L}+) +(?=(?<word>\p{L}{2,})\b)")]
    private static partial Regex Neighbours();

    [GeneratedRegex(@"(?<=\s)\(\p{L}[\p{L}'’]*,? +\p{L}[\w'’ ,.;-]*\)(?=[ .]*$)", RegexOptions.Multiline)]
    private static partial Regex Remark();

    [GeneratedRegex(@"\b(?:or|maybe|perhaps|possibly|alternatively|actually|instead|sure)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Hedge();
}
