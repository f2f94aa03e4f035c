using Kleene.Core;
using Kleene.Courseware.Classes;

namespace Kleene.Courseware.Platforms;

/// <summary>
/// Moodle's offline grading worksheet. Where its titles are not English, the grade is followed by the maximum, and that
/// by whether the grade can be changed.
/// </summary>
internal sealed class MoodleWorksheet(Sheet sheet, int grade, int maximum, int comments) : Gradebook(sheet, grade)
{
    /// <summary>Moodle writes whether a grade can be changed in the teacher's language.</summary>
    private static readonly HashSet<string> No =
    [
        .. ("No Nein Non Não Nee Nej Nei Ne Nē Nie Nem Nu Ei Ez Jo Na Níl Hayır Tidak Hindi Không Нет Ні Не Όχι "
            + "いいえ 否 不 아니오 아니요 ไม่ ไม่ใช่ नहीं לא لا خیر").Split(' ').Select(Names.KeyOf),
    ];

    private readonly MoodleParticipants participants = new(sheet, grade);
    private readonly int changeable = sheet.Column("Grade can be changed") is >= 0 and var titled ? titled
        : sheet.Column("Maximum Grade") < 0 ? maximum + 1
        : -1;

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

    protected override bool IsLocked(Cell[] row) => No.Contains(Names.KeyOf(Sheet.At(row, changeable)));

    protected override void Comment(Cell[] row, GradedSubmission submission)
    {
        if (comments >= 0 && MoodleComment.Renew(Sheet.At(row, comments), submission) is { } comment)
        {
            Sheet.Set(row, comments, comment);
        }
    }
}
