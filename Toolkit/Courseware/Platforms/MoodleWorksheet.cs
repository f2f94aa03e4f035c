using System.Net;
using Kleene.Core;
using Kleene.Courseware.Classes;
using Kleene.Courseware.Reports.Grades;

namespace Kleene.Courseware.Platforms;

/// <summary>
/// Moodle's offline grading worksheet. Where its titles are not English, the maximum follows the grade.
/// </summary>
internal sealed class MoodleWorksheet(Sheet sheet, int grade, int maximum, int comments) : Gradebook(sheet, grade)
{
    /// <summary>A comment that begins otherwise is the teacher's, and stays.</summary>
    private const string Signature = "Graded by Kleene:";

    private readonly MoodleParticipants participants = new(sheet, grade);
    private readonly int changeable = sheet.Column("Grade can be changed");

    public override string FileName => "moodle.csv";

    public override Enrolment Enrolment => new(participants.HasName);

    public static MoodleWorksheet? Read(
        FileSource files, string path, string? gradeTitle, string? commentTitle, DiagnosticBag diagnostics)
    {
        string title = gradeTitle ?? "Grade";
        var sheet = Sheet.Read(
            files,
            path,
            row => row.Length > 2 && row.Any(cell => Sheet.IsTitle(cell, title)),
            span => diagnostics.NotAWorksheet(span, title),
            diagnostics);
        if (sheet is null)
        {
            return null;
        }

        int grade = sheet.Column(title);
        int maximum = sheet.Column("Maximum Grade") is >= 0 and var titled ? titled : grade + 1;
        int comments = sheet.Column(commentTitle ?? "Feedback comments");
        if (commentTitle is not null && comments < 0)
        {
            diagnostics.NoSuchColumn(sheet.Header[^1].Span, commentTitle, sheet.Titles);
            return null;
        }

        var worksheet = new MoodleWorksheet(sheet, grade, maximum, comments);
        var rows = sheet.Rows.Where(row => row.Length > grade && worksheet.participants.IdOf(row).Length > 0);
        if (rows.FirstOrDefault(row => Sheet.Number(Sheet.At(row, maximum)) is null) is { } faulty)
        {
            diagnostics.NoMaximum(faulty[Math.Min(maximum, faulty.Length - 1)]);
            return null;
        }

        return worksheet;
    }

    /// <summary>
    /// Moodle skips a grade that has changed since the worksheet was downloaded. That is so if an earlier copy was
    /// uploaded, and this worksheet does not show what that copy said.
    /// </summary>
    public void WarnIfOlderThan(MoodleWorksheet earlierCopy, DiagnosticBag diagnostics)
    {
        var uploaded = earlierCopy.Sheet.Rows.ToLookup(
            earlierCopy.participants.IdOf, row => Sheet.Number(earlierCopy.GradeOf(row)));
        int skipped = Entered.Count(now => uploaded[participants.IdOf(now.Key)].FirstOrDefault() is { } before
            && before != now.Value
            && before != Sheet.Number(GradeOf(now.Key)));
        if (skipped > 0)
        {
            diagnostics.WorksheetMayBeOld(skipped);
        }
    }

    protected override List<Placement> Place(List<Student> students, DiagnosticBag diagnostics) =>
        participants.Place(students);

    protected override string MaximumOf(Cell[] row) => Sheet.At(row, maximum);

    protected override bool IsLocked(Cell[] row) => Sheet.IsTitle(Sheet.At(row, changeable), "No");

    /// <summary>Moodle shows a comment as HTML.</summary>
    protected override void Comment(Cell[] row, GradedSubmission submission)
    {
        string earlier = Sheet.At(row, comments);
        if (comments < 0 || (earlier.Length > 0 && !earlier.StartsWith(Signature, StringComparison.Ordinal)))
        {
            return;
        }

        string total = submission.NeedsReview
            ? $"{GradeWords.Review} ({string.Join(", ", submission.Undecided)})"
            : GradeWords.OutOf(submission.Score, submission.Max);
        var lines = submission.Marks
            .Select(mark => $"{mark.Exercise.Id} {GradeWords.OutOf(mark.Grade)}: {mark.Grade.Summary}")
            .Prepend($"{Signature} {total}.")
            .Select(line => WebUtility.HtmlEncode(GradeWords.Line(line)));
        Sheet.Set(row, comments, string.Join("<br>", lines));
    }
}
