using Kleene.Courseware.Classes;

namespace Kleene.Courseware.Reports.Grades;

/// <summary>The CSV view of grades: a row for each student, and a column for each exercise.</summary>
internal static class GradeCsv
{
    public static string Print(GradedClass graded)
    {
        string[] titles =
            ["student", "id", "score", "max", GradeWords.Review, .. graded.Exercises.Select(one => one.Id)];
        var rows = graded.Submissions.Select(Row).Prepend(titles.Select(Text));
        return string.Concat(rows.Select(cells => string.Join(',', cells) + "\n"));
    }

    /// <summary>
    /// A cell that no spreadsheet takes for a formula. One that would begin a formula gets an apostrophe, also after
    /// a semicolon or a tab, at which some spreadsheets cut a row whatever the quotes.
    /// </summary>
    public static string Text(string text)
    {
        string line = GradeWords.Line(text.Replace('\t', ' '));
        string inert = string.Join(';', line.Split(';').Select(part => BeginsFormula(part) ? "'" + part : part));
        return inert.AsSpan().ContainsAny(",;\"") ? $"\"{inert.Replace("\"", "\"\"")}\"" : inert;
    }

    private static bool BeginsFormula(string text) =>
        text.TrimStart().TrimStart('"') is ['=' or '+' or '-' or '@' or '＝' or '＋' or '－' or '＠', ..];

    private static IEnumerable<string> Row(GradedSubmission graded) =>
    [
        Text(graded.Student.Name),
        Text(graded.Student.Id.Length > 0 ? graded.Student.Id : graded.Student.Folder),
        graded.Submission.IsEmpty ? "" : GradeWords.Points(graded.Score),
        GradeWords.Points(graded.Max),
        Text(string.Join(' ', graded.Undecided)),
        .. graded.Marks.Select(mark => graded.Submission.IsEmpty ? ""
            : mark.Grade.NeedsReview ? "undecided"
            : GradeWords.Points(mark.Grade.Score)),
    ];
}
