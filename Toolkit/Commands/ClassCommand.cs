using System.CommandLine;
using Kleene.Courseware.Classes;
using Kleene.Courseware.Platforms;
using Kleene.Courseware.Reports.Grades;

namespace Kleene.Commands;

/// <summary>
/// What <c>grade</c> and <c>review</c> share. Both read a class, so one command line serves for either.
/// </summary>
internal abstract class ClassCommand : Subcommand
{
    private readonly Option<string?> moodle = Flags.Text(
        "--moodle", "WORKSHEET", "The grading worksheet. 'grade' fills in a copy, and zips the students' pages.");

    private readonly Option<string?> canvas = Flags.Text(
        "--canvas", "GRADEBOOK", "The exported gradebook. 'grade' fills in a copy, and zips the students' pages.");

    private readonly Option<string?> comments =
        Flags.Text("--comments", "TITLE", "Moodle's column 'Feedback comments', in your language.");

    private readonly Option<string?> student =
        Flags.Text("--student", "NAME", "Take everything as the work of this student.");

    private readonly Option<long?> jobs = Flags.Number(
        "--jobs", "How many answers are graded at once. [default: one for each core]", 1, 256);

    protected ClassCommand(string name, string summary, string example)
        : base(name, summary, example)
    {
        Arguments.Add(Source);
        Arguments.Add(Batches);
        AddOptions(Output, Marks, moodle, canvas, Column, comments, Due, Penalty, Zone, student, jobs);
    }

    protected Argument<string> Source { get; } =
        new("exercises") { Description = "A Markdown file, or a folder of them." };

    protected Argument<string[]> Batches { get; } = new("submission")
    {
        Description = "One answer file, a student's folder, or a class's folder or zip. Late batches may follow.",
        Arity = ArgumentArity.OneOrMore,
    };

    protected Option<string?> Output { get; } =
        Flags.Text("--out", "DIR", "The folder of reports, which 'grade' writes.");

    protected Option<string?> Marks { get; } =
        Flags.Text("--marks", "FILE", "Your marks and comments: a CSV file with student,exercise,score,comment.");

    protected Option<string?> Column { get; } = Flags.Text(
        "--column", "TITLE", "The column for the grades: a Canvas assignment, or Moodle's 'Grade' in your language.");

    protected Option<string?> Due { get; } =
        Flags.Text("--due", "TIME", "The due date, such as '2026-03-02 12:00', by the clock that Moodle shows you.");

    protected Option<string?> Penalty { get; } =
        Flags.Text("--penalty", "SHARE", "What lateness costs of the sheet's points, such as 20% or 10%/day.");

    protected Option<string?> Zone { get; } =
        Flags.Text("--zone", "ZONE", "The zone of the platform's clock. Only a time with an offset needs it.");

    protected Workers WorkersOf(Invocation invocation, Action<string, int, int> progress) =>
        new((int?)invocation.Get(jobs) ?? Environment.ProcessorCount, progress);

    protected Gradebook[]? ReadGradebooks(Invocation invocation, bool areFilledIn)
    {
        var diagnostics = invocation.Diagnostics;
        var (worksheet, gradebook, title) = (invocation.Get(moodle), invocation.Get(canvas), invocation.Get(Column));
        if ((worksheet ?? gradebook) is null && (title ?? invocation.Get(comments)) is not null)
        {
            diagnostics.NeedsGradebook(title is null ? comments.Name : Column.Name);
        }
        else if ((worksheet ?? gradebook) is not null && areFilledIn && invocation.Get(Output) is null)
        {
            diagnostics.NeedsReportFolder(worksheet is null ? canvas.Name : moodle.Name);
        }

        var (files, feedback) = (invocation.Files, invocation.Get(comments));
        Gradebook?[] read =
        [
            worksheet is null ? null : MoodleWorksheet.Read(files, worksheet, title, feedback, diagnostics),
            gradebook is null ? null : CanvasGradebook.Read(files, gradebook, title, diagnostics),
        ];
        return diagnostics.HasErrors ? null : [.. read.OfType<Gradebook>()];
    }

    protected Roster? ReadRoster(Invocation invocation, Gradebook[] gradebooks, string? submitter = null)
    {
        var (files, diagnostics) = (invocation.Files, invocation.Diagnostics);
        if (TeachersExercises.Load(invocation.Get(Source), invocation.Limits, diagnostics, files) is not { } set)
        {
            return null;
        }

        string[] newReports = invocation.Get(Output) is { Length: > 0 } named
            ? [Path.TrimEndingDirectorySeparator(Path.GetFullPath(named))]
            : [];
        var reader = new ClassReader(set, files, diagnostics)
        {
            Enrolment = gradebooks.LastOrDefault()?.Enrolment ?? Enrolment.Unknown,
            ReportsIn = folder => EarlierReports.PathsIn(folder).Concat(newReports),
            StudentName = invocation.Get(student) ?? submitter,
        };
        return reader.Read(invocation.Get(Batches));
    }
}
