using Kleene.Core;
using Kleene.Courseware.Classes;

namespace Kleene.Courseware.Platforms;

/// <summary>
/// When work was handed in, and the cells that may grant more time: the status ends in the date of an extension. Only
/// with English titles is it known that a cell with nothing but a date is a due date.
/// </summary>
internal sealed record WrittenTimes(string Submitted, IReadOnlyList<string> Granted, bool HasKnownTitles);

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

    /// <summary>In the order of the students; null for one who has no row. A team's members share one time.</summary>
    public List<WrittenTimes?> TimesOf(List<Student> students)
    {
        bool isEnglish = Sheet.Column("Status") >= 0 && Sheet.Column("Grade can be changed") >= 0;
        int submitted = Sheet.Column("Last modified (submission)") is >= 0 and var titled ? titled
            : isEnglish || changeable < 0 ? -1
            : changeable + 1;
        int[] dated =
            isEnglish ? [Sheet.Column("Status"), Sheet.Column("Due date")] : [.. Enumerable.Range(0, GradeColumn)];
        return participants.Place(students).ConvertAll(placement => placement.Rows is [var first, ..]
            ? new WrittenTimes(
                Sheet.At(first, submitted),
                [.. placement.Rows.SelectMany(row => dated.Select(column => Sheet.At(row, column)))],
                isEnglish)
            : null);
    }

    protected override List<Placement> Place(List<Student> students, DiagnosticBag diagnostics) =>
        participants.Place(students);

    protected override string MaximumOf(Cell[] row) => Sheet.At(row, maximum);

    protected override bool IsLocked(Cell[] row) => No.Contains(Names.KeyOf(Sheet.At(row, changeable)));

    /// <summary>
    /// Later versions of Moodle read the number in a team's file as the group's id, and earlier ones as a
    /// participant's. So a team's page is returned only if no participant has that number.
    /// </summary>
    protected override PageName? NameOfPage(Submission submission, Placement placement) => placement switch
    {
        { Rows: [] } => null,
        { IsTeam: false, Rows: [var row] } when !participants.HasTeams && participants.IdOf(row) is [_, ..] id =>
            FeedbackZip.OnMoodle(submission.Student, id),
        { IsTeam: true } when submission.Student is { Platform: Platform.Moodle, Id.Length: > 0 } team =>
            participants.HasId(team.Id)
                ? PageName.None("the team's number is also a participant's, who might get the page")
                : FeedbackZip.OnMoodle(team, team.Id),
        _ => PageName.None("the number by which Moodle knows this work is not known"),
    };

    protected override void Comment(Cell[] row, GradedSubmission submission)
    {
        if (comments >= 0 && MoodleComment.Renew(Sheet.At(row, comments), submission) is { } comment)
        {
            Sheet.Set(row, comments, comment);
        }
    }
}
