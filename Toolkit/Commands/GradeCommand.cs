using System.CommandLine;
using Kleene.Commands.Views;
using Kleene.Core;
using Kleene.Courseware.Classes;
using Kleene.Courseware.Platforms;
using Kleene.Courseware.Reports.Grades;

namespace Kleene.Commands;

internal sealed class GradeCommand : Subcommand
{
    private readonly Argument<string> exercises =
        new("exercises") { Description = "A Markdown file, or a folder of them." };

    private readonly Argument<string> submission = new("submission")
    {
        Description = "One answer file, a student's folder, or a class's folder or zip.",
    };

    private readonly Option<string?> output = Flags.Text("--out", "DIR", "Write every report into this folder.");

    private readonly Option<string?> moodle = Flags.Text(
        "--moodle", "WORKSHEET", "Fill in a copy of this grading worksheet, as moodle.csv among the reports.");

    private readonly Option<string?> canvas = Flags.Text(
        "--canvas", "GRADEBOOK", "Fill in a copy of this exported gradebook, as canvas.csv among the reports.");

    private readonly Option<string?> column = Flags.Text(
        "--column", "TITLE", "The column for the grades: a Canvas assignment, or Moodle's 'Grade' in your language.");

    private readonly Option<string?> comments =
        Flags.Text("--comments", "TITLE", "Moodle's column 'Feedback comments', in your language.");

    private readonly Option<string?> student =
        Flags.Text("--student", "NAME", "Take everything as the work of this student.");

    private readonly Option<long?> jobs = Flags.Number(
        "--jobs", "How many answers are graded at once. [default: one for each core]", 1, 256);

    private readonly Option<string?> gradescope =
        Flags.Text("--gradescope", "ROOT", "For the exported package: write Gradescope's results under this folder.");

    private readonly Option<string?> prairieLearn = Flags.Text(
        "--prairielearn", "ROOT", "For the exported package: write PrairieLearn's results under this folder.");

    private readonly Option<string?> visibility = ExportCommand.Visibility();
    private readonly Option<long?> timeLimit = ExportCommand.TimeLimit();

    private readonly Option<bool> force =
        Flags.Switch("--force", "Replace the reports even if they were changed, or have marks that this run has not.");

    public GradeCommand()
        : base("grade", "Grades one answer, one student or a whole class.", "week-3 submissions.zip --out reports")
    {
        Arguments.Add(exercises);
        Arguments.Add(submission);
        AddOptions(output, moodle, canvas, column, comments, student, jobs, force);
        AddOptions(gradescope, prairieLearn, visibility, timeLimit);
    }

    public override string[] Formats => ["text", "json", "csv", "junit"];

    public override ExitStatus Execute(Invocation invocation)
    {
        if (ReadGradebooks(invocation) is not { } gradebooks || ReadRoster(invocation, gradebooks) is not { } roster)
        {
            return ExitStatus.BadInput;
        }

        var reports = invocation.Get(output) is { } folder
            ? new ReportFolder(folder, invocation.Get(submission), invocation.Files, invocation.Diagnostics)
            {
                IsForced = invocation.Get(force),
            }
            : null;
        if (reports?.IsClearFor(roster, gradebooks.Select(book => book.FileName)) == false)
        {
            return ExitStatus.BadInput;
        }

        GradedClass? graded;
        bool isWritten;
        using (var bar = new ProgressBar(invocation.Terminal))
        {
            var workers = new Workers((int?)invocation.Get(jobs) ?? Environment.ProcessorCount, bar.Show);
            graded = invocation.Get(gradescope) is { } root
                ? GradeOnGradescope(invocation, roster, root)
                : ClassGrader.Grade(roster, workers);
            isWritten = graded is not null && WriteFiles(invocation, graded, gradebooks, reports, workers);
        }

        if (graded is not null)
        {
            Print(invocation, graded, isWritten ? gradebooks : null);
        }

        return isWritten ? ExitStatus.Done : ExitStatus.BadInput;
    }

    private Gradebook[]? ReadGradebooks(Invocation invocation)
    {
        var diagnostics = invocation.Diagnostics;
        var (worksheet, gradebook, title) = (invocation.Get(moodle), invocation.Get(canvas), invocation.Get(column));
        if ((worksheet ?? gradebook) is null && (title ?? invocation.Get(comments)) is not null)
        {
            diagnostics.NeedsGradebook(title is null ? comments.Name : column.Name);
        }
        else if ((worksheet ?? gradebook) is not null && invocation.Get(output) is null)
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

    private Roster? ReadRoster(Invocation invocation, Gradebook[] gradebooks)
    {
        var (files, diagnostics) = (invocation.Files, invocation.Diagnostics);
        if (TeachersExercises.Load(invocation.Get(exercises), invocation.Limits, diagnostics, files) is not { } set)
        {
            return null;
        }

        string[] newReports = invocation.Get(output) is { Length: > 0 } named
            ? [Path.TrimEndingDirectorySeparator(Path.GetFullPath(named))]
            : [];
        var reader = new ClassReader(set, files, diagnostics)
        {
            Enrolment = gradebooks.LastOrDefault()?.Enrolment ?? Enrolment.Unknown,
            ReportsIn = folder => EarlierReports.PathsIn(folder).Concat(newReports),
            StudentName = invocation.Get(student)
                ?? (invocation.Get(gradescope) is { } root ? Gradescope.StudentIn(root) : null)
                ?? (invocation.Get(prairieLearn) is null ? null : PrairieLearn.Everyone),
        };
        return reader.Read(invocation.Get(submission));
    }

    private GradedClass? GradeOnGradescope(Invocation invocation, Roster roster, string root) => Gradescope.Grade(
        roster,
        root,
        invocation.Get(visibility) ?? "visible",
        TimeSpan.FromSeconds(invocation.Get(timeLimit) ?? Gradescope.UsualTimeLimit),
        invocation.Files,
        invocation.Diagnostics);

    private bool WriteFiles(
        Invocation invocation, GradedClass graded, Gradebook[] gradebooks, ReportFolder? reports, Workers workers)
    {
        var diagnostics = invocation.Diagnostics;
        string? root = invocation.Get(prairieLearn);
        if (root is not null && !PrairieLearn.WriteResults(graded.Submissions[0], root, invocation.Files, diagnostics))
        {
            return false;
        }

        FilledBook[] filled = [.. gradebooks.Select(book => book.Fill(graded, diagnostics))];
        foreach (var worksheet in gradebooks.OfType<MoodleWorksheet>())
        {
            // The last copy is only looked at, and is no input: it is about to be replaced.
            string last = Path.Combine(invocation.Get(output) ?? "", worksheet.FileName);
            if (MoodleWorksheet.Read(new DiskFiles(), last, invocation.Get(column), null, new()) is { } copy)
            {
                worksheet.WarnIfOlderThan(copy, diagnostics);
            }
        }

        return reports?.Write(graded, filled, workers) ?? true;
    }

    /// <summary>The grades are printed even if a file could not be written. Then there are no gradebooks.</summary>
    private void Print(Invocation invocation, GradedClass graded, Gradebook[]? gradebooks)
    {
        if (graded.Marks.Count(mark => mark.Grade.NeedsReview) is > 0 and var undecided)
        {
            invocation.Diagnostics.AnswersNeedReview(undecided);
        }

        if (invocation.WantsJson)
        {
            invocation.WriteJson(json => GradeJson.WriteMembers(json, graded));
            return;
        }

        invocation.Write(invocation.Format switch
        {
            "csv" => GradeCsv.Print(graded),
            "junit" => GradeJUnit.Print(graded),
            _ => GradeText.Print(graded),
        });
        if (invocation.Format == "text" && invocation.Get(output) is { } folder && gradebooks is not null)
        {
            invocation.WriteLine($"Open {Path.Combine(folder, ReportFolder.ClassPageName)}");
            Array.ForEach(gradebooks, book => invocation.WriteLine($"Upload {Path.Combine(folder, book.FileName)}"));
        }
    }
}
