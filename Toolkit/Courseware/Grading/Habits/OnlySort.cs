using System.Text.RegularExpressions;
using Kleene.Courseware.Exercises;

namespace Kleene.Courseware.Grading.Habits;

/// <summary>
/// Reads <c>∀x : Person</c> as <c>∀x</c> where all that there is are persons: every quantifier has that sort, no
/// predicate tells sorts apart, and the statement does not speak of things. A word such as <c>Student</c> might leave
/// somebody out, and is not read so.
/// </summary>
internal static partial class OnlySort
{
    public static Respelt Apply(string text, Vocabulary vocabulary, Exercise exercise)
    {
        var sorted = Sorted().Matches(text);
        bool isOnlySort = sorted.Select(one => one.Groups["sort"].Value).Distinct().ToList() is [var sort]
            && vocabulary.IsComplete
            && vocabulary.Relations.All(relation => relation.Arity != 1)
            && vocabulary.RelationMeant(sort) is null
            && !exercise.Prose.Contains("thing", StringComparison.Ordinal)
            && Quantifier().Matches(text).All(one => sorted.Any(other => other.Index == one.Index + one.Length));
        return isOnlySort
            ? new(Sorted().Replace(text, "${variables} "), ["Your sort was read as the whole domain."], false)
            : new(text, [], Misleads: false);
    }

    [GeneratedRegex(@"[∀∃∄]|\b(?i:forall|exists?|all|every|each|some)\b|\b[AE](?= ?[u-z]\b)")]
    private static partial Regex Quantifier();

    [GeneratedRegex(
        @"(?<variables>(?<=[∀∃∄,]|forall|exists) ?\w+(?:, ?\w+){0,8}) *(?::|∈|\bin\b) *"
        + @"(?<sort>(?i:persons?|people|humans?|nodes?|vertex|vertices))\b(?!\()")]
    private static partial Regex Sorted();
}
