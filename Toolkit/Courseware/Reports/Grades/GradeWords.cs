using System.Globalization;
using Kleene.Core;
using Kleene.Courseware.Classes;
using Kleene.Courseware.Grading;

namespace Kleene.Courseware.Reports.Grades;

/// <summary>The words and numbers that all views of grades share.</summary>
internal static class GradeWords
{
    public const string Review = "needs review";

    public static string Points(double points) => points.ToString("0.##", CultureInfo.InvariantCulture);

    public static string OutOf(double score, double max) => $"{Points(score)}/{Points(max)}";

    /// <summary>An undecided answer shows no number, as it has not been scored.</summary>
    public static string OutOf(Grade grade) =>
        grade.NeedsReview ? $"?/{Points(grade.Max)}" : OutOf(grade.Score, grade.Max);

    /// <summary>A student who answered nothing has no grade.</summary>
    public static string OutOf(GradedSubmission graded) =>
        graded.IsEmpty ? "no answers" : OutOf(graded.Score, graded.Max);

    public static string Word(Outcome outcome) => outcome.ToString().ToLowerInvariant();

    /// <summary>A name, which may hold anything, on one harmless line.</summary>
    public static string Line(string text) => SafeText.ForTerminal(text.ReplaceLineEndings(" "));

    /// <summary>What bears on the whole sheet: what lateness costs, and the teacher's comment.</summary>
    public static IEnumerable<string> Remarks(GradedSubmission graded)
    {
        if (graded.Penalty > 0)
        {
            string late = graded.Lateness is { Days: > 0 and var days } ? $"{Plural.Of(days, "day")} late" : "Late";
            string unit = graded.Penalty == 1 ? "point is" : "points are";
            yield return $"{late}: {Points(graded.Penalty)} {unit} taken off.";
        }

        if (graded.Comment.Length > 0)
        {
            yield return $"Comment: {graded.Comment}";
        }
    }

    /// <summary>The notes on a student's files, and those that were not matched.</summary>
    public static IEnumerable<string> Notes(Submission submission, int most = 6)
    {
        string[] unexplained =
        [
            .. submission.Unmatched.Where(
                file => !submission.Notes.Any(note => note.StartsWith(file + " ", StringComparison.Ordinal))),
        ];
        return unexplained.Length == 0
            ? submission.Notes
            : [.. submission.Notes, $"Not named for an exercise: {Some(unexplained, most)}."];
    }

    public static string Some(IReadOnlyList<string> names, int most = 6, string gap = ", ") =>
        string.Join(gap, names.Take(most)) + (names.Count > most ? $" and {names.Count - most:N0} more" : "");

    public static string Summary(GradedClass graded) =>
        $"{Plural.Of(graded.Submissions.Count, "student")}, {Plural.Of(graded.Exercises.Count, "exercise")}, "
        + $"{Plural.Of(graded.Marks.Count(mark => mark.Answer is not null), "answer")} "
        + $"({graded.Distinct:N0} distinct). "
        + $"Mean score {OutOf(MeanOf(graded.Submissions), graded.Submissions[0].Max)}.";

    private static double MeanOf(IEnumerable<GradedSubmission> submissions) =>
        submissions.Where(one => !one.IsEmpty).Select(one => one.Score).DefaultIfEmpty().Average();
}
