using System.Globalization;
using Kleene.Core;
using Kleene.Courseware.Classes;

namespace Kleene.Courseware.Platforms;

/// <summary>A student's row, or one for each member of a team; or else none, and why.</summary>
internal sealed record Placement(IReadOnlyList<Cell[]> Rows, string Doubt = "")
{
    public bool IsTeam { get; init; }

    public static Placement None(string doubt) => new([], doubt);

    /// <summary>The only one of the rows that fit.</summary>
    public static Placement Only(IReadOnlyList<Cell[]> rows, string what) => rows.Count switch
    {
        0 => None($"no row has {what}"),
        1 => new(rows),
        _ => None($"{rows.Count} rows have {what}"),
    };
}

/// <summary>
/// A platform's list of students, with a column for their grades. It is read before the grading, so that a mistake in
/// it costs no time. A grade is the student's share of the points, scaled to the assignment's maximum. It enters a row
/// only if exactly that row fits the student, and no other student fits it.
/// </summary>
internal abstract class Gradebook(Sheet sheet, int gradeColumn)
{
    private readonly Dictionary<Cell[], decimal> entered = [];

    /// <summary>The name of the filled-in copy.</summary>
    public abstract string FileName { get; }

    public abstract Enrolment Enrolment { get; }

    protected Sheet Sheet => sheet;

    protected int GradeColumn => gradeColumn;

    /// <summary>The grades that <see cref="Fill"/> has set.</summary>
    protected IReadOnlyDictionary<Cell[], decimal> Entered => entered;

    /// <summary>The rows of students who handed in nothing stay as they are, and so does an undecided grade.</summary>
    public FilledBook Fill(GradedClass graded, DiagnosticBag diagnostics)
    {
        List<Student> empty = [], undecided = [], kept = [], replaced = [];
        List<(Student Student, string Why)> unplaced = [];
        Dictionary<Student, string> standing = [];
        List<(GradedSubmission Work, PageName Name)> pages = [];
        var placements = Place([.. graded.Submissions.Select(submission => submission.Student)], diagnostics);
        var claims = placements.SelectMany(own => own.Rows).CountBy(row => row).ToDictionary();
        foreach (var (submission, placement) in graded.Submissions.Zip(placements))
        {
            var student = submission.Student;
            string? earlier = placement.Rows.Where(row => !IsLocked(row)).Select(GradeOf).FirstOrDefault(IsGrade);
            if (earlier is not null && (submission.IsEmpty || submission.NeedsReview
                || placement.Rows.Any(row => claims[row] > 1)))
            {
                standing[student] = earlier;
            }

            if (submission.IsEmpty)
            {
                empty.Add(student);
                continue;
            }

            if (!submission.NeedsReview && placement.Rows.All(row => claims[row] == 1 && !IsLocked(row))
                && NameOfPage(submission.Submission, placement) is { } name)
            {
                pages.Add((submission, name));
            }

            if (placement.Rows.Count == 0 || placement.Rows.Any(row => claims[row] > 1))
            {
                unplaced.Add((student, placement.Rows.Count == 0 ? placement.Doubt : "other work fits the same row"));
                continue;
            }

            foreach (var row in placement.Rows)
            {
                if (IsLocked(row))
                {
                    kept.Add(student);
                    continue;
                }

                if (submission.NeedsReview)
                {
                    undecided.Add(student);
                }
                else if (SetGrade(row, submission))
                {
                    replaced.Add(student);
                }

                Comment(row, submission);
            }
        }

        if (unplaced.Count > 0)
        {
            diagnostics.WithoutRow(
                sheet.Header[0].Span.Source?.Name ?? FileName,
                unplaced.ConvertAll(one => $"{one.Student.Label}: {one.Why}"));
        }

        Warn(empty, diagnostics.NothingHandedIn);
        Warn(undecided, diagnostics.LeftForReview);
        Warn(kept, diagnostics.GradesKept);
        Warn(replaced, diagnostics.GradesReplaced);
        Warn([.. standing.Keys], diagnostics.EarlierGradesStand);
        (Student Student, string Why)[] leftOut =
        [
            .. unplaced,
            .. empty.Select(student => (student, "no file answers an exercise")),
            .. undecided.Distinct().Select(student => (student, "an answer is undecided")),
            .. kept.Distinct().Select(student => (student, "the grade is locked or excused")),
        ];
        var book = new FilledBook(FileName, sheet.ToBytes(), Array.ConvertAll(leftOut, one =>
            standing.TryGetValue(one.Student, out string? earlier)
                ? (one.Student, $"{one.Why}, and the earlier grade of {earlier} still stands")
                : one));
        return FeedbackZip.AddTo(book, pages, diagnostics);
    }

    protected static void Warn(List<Student> students, Action<IReadOnlyList<string>> warn)
    {
        if (students.Count > 0)
        {
            warn([.. students.Distinct().Select(student => student.Label)]);
        }
    }

    /// <summary>In the order of the students.</summary>
    protected abstract List<Placement> Place(List<Student> students, DiagnosticBag diagnostics);

    /// <summary>The assignment's maximum as it is written, or nothing if the points are to stay as they are.</summary>
    protected abstract string MaximumOf(Cell[] row);

    protected abstract bool IsLocked(Cell[] row);

    /// <summary>Null for a student of whom it is not known who they are. That is said of their grade already.</summary>
    protected abstract PageName? NameOfPage(Submission submission, Placement placement);

    protected virtual void Comment(Cell[] row, GradedSubmission submission)
    {
    }

    /// <summary>What the file had before it was filled in.</summary>
    protected string GradeOf(Cell[] row) => Sheet.At(row, gradeColumn);

    private static bool IsGrade(string cell) => cell is not ("" or "-");

    /// <summary>Tells whether another grade stood there. The decimal sign is that of the maximum.</summary>
    private bool SetGrade(Cell[] row, GradedSubmission submission)
    {
        string maximum = MaximumOf(row);
        decimal share = submission.Max == 0 ? 0 : (decimal)(submission.Score / submission.Max);
        decimal grade = Math.Round(
            share * Sheet.Number(maximum) ?? (decimal)submission.Score, 2, MidpointRounding.AwayFromZero);
        string written = grade.ToString("0.00", CultureInfo.InvariantCulture);
        entered[row] = grade;
        sheet.Set(row, gradeColumn, Sheet.HasDecimalComma(maximum) ? written.Replace('.', ',') : written);
        return IsGrade(GradeOf(row)) && Sheet.Number(GradeOf(row)) != grade;
    }
}
