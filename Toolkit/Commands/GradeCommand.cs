using System.CommandLine;
using Kleene.Commands.Views;
using Kleene.Core;
using Kleene.Courseware.Classes;
using Kleene.Courseware.Marking;
using Kleene.Courseware.Platforms;
using Kleene.Courseware.Reports.Grades;

namespace Kleene.Commands;

internal sealed class GradeCommand : ClassCommand
{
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
        AddOptions(force, gradescope, prairieLearn, visibility, timeLimit);
    }

    public override string[] Formats => ["text", "json", "csv", "junit"];

    public override ExitStatus Execute(Invocation invocation)
    {
        var diagnostics = invocation.Diagnostics;
        string? submitter = (invocation.Get(gradescope) is { } place ? Gradescope.StudentIn(place) : null)
            ?? (invocation.Get(prairieLearn) is null ? null : PrairieLearn.Everyone);
        if (ReadGradebooks(invocation, areFilledIn: true) is not { } gradebooks
            || ReadRoster(invocation, gradebooks, submitter) is not { } roster)
        {
            return ExitStatus.BadInput;
        }

        var marks =
            invocation.Get(Marks) is { } path ? MarksFile.Read(invocation.Files, path, roster, diagnostics) : null;
        var deadline =
            Deadline.Read(invocation.Get(Due), invocation.Get(Penalty), invocation.Get(Zone), roster, diagnostics);
        deadline?.Consult(roster, gradebooks.OfType<MoodleWorksheet>().FirstOrDefault(), marks, diagnostics);
        var reports = invocation.Get(Output) is { } folder
            ? new ReportFolder(folder, invocation.Get(Batches), invocation.Files, diagnostics)
            {
                IsForced = invocation.Get(force),
            }
            : null;
        if (diagnostics.HasErrors
            || reports?.ForgetsNothing(marks is not null, deadline is not null) == false
            || reports?.IsClearFor(roster, gradebooks.Select(book => book.FileName)) == false)
        {
            return ExitStatus.BadInput;
        }

        var earlier = reports?.Earlier ?? EarlierGrades.None;
        GradedClass? graded;
        string[]? uploads = null;
        using (var bar = new ProgressBar(invocation.Terminal))
        {
            var workers = WorkersOf(invocation, bar.Show);
            graded = invocation.Get(gradescope) is { } root
                ? GradeOnGradescope(invocation, roster, root)
                : ClassGrader.Grade(roster, workers);
            if (graded is not null)
            {
                graded = Settle(graded, marks, deadline, earlier, diagnostics);
                uploads = WriteFiles(invocation, graded, gradebooks, reports, workers);
            }
        }

        if (graded is not null)
        {
            Print(invocation, graded, Changes.Print(graded, earlier), uploads);
        }

        return uploads is null ? ExitStatus.BadInput : ExitStatus.Done;
    }

    private static GradedClass Settle(
        GradedClass graded, MarksFile? marks, Deadline? deadline, EarlierGrades earlier, DiagnosticBag diagnostics)
    {
        if (marks is not null)
        {
            var marking = new HandMarking(marks, earlier);
            graded = marking.Apply(graded);
            marking.Warn(graded, diagnostics);
        }

        if (deadline is not null)
        {
            graded = deadline.Apply(graded, diagnostics);
            Deadline.WarnOfOldTimes(graded, earlier, diagnostics);
        }

        return graded;
    }

    private GradedClass? GradeOnGradescope(Invocation invocation, Roster roster, string root) => Gradescope.Grade(
        roster,
        root,
        invocation.Get(visibility) ?? "visible",
        TimeSpan.FromSeconds(invocation.Get(timeLimit) ?? Gradescope.UsualTimeLimit),
        invocation.Files,
        invocation.Diagnostics);

    /// <summary>The names of the reports that are for a platform; null if a file could not be written.</summary>
    private string[]? WriteFiles(
        Invocation invocation, GradedClass graded, Gradebook[] gradebooks, ReportFolder? reports, Workers workers)
    {
        var diagnostics = invocation.Diagnostics;
        string? root = invocation.Get(prairieLearn);
        if (root is not null && !PrairieLearn.WriteResults(graded.Submissions[0], root, invocation.Files, diagnostics))
        {
            return null;
        }

        if (reports is null)
        {
            return [];
        }

        FilledBook[] filled = [.. gradebooks.Select(book => book.Fill(graded, diagnostics))];
        foreach (var worksheet in gradebooks.OfType<MoodleWorksheet>())
        {
            // The last copy is only looked at, and is no input: it is about to be replaced.
            string last = Path.Combine(invocation.Get(Output) ?? "", worksheet.FileName);
            if (MoodleWorksheet.Read(new DiskFiles(), last, invocation.Get(Column), null, new()) is { } copy)
            {
                worksheet.WarnIfOlderThan(copy, diagnostics);
            }
        }

        OutputFile[] zips =
            [.. filled.Where(book => book.Returned.Count > 0).Select(book => FeedbackZip.Of(book, reports.Pictures))];
        return reports.Write(graded, filled, workers, zips)
            ? [.. filled.Select(book => book.FileName), .. zips.Select(zip => zip.Path)]
            : null;
    }

    /// <summary>The grades are printed even if a file could not be written. Then there is nothing to upload.</summary>
    private void Print(Invocation invocation, GradedClass graded, string changes, string[]? uploads)
    {
        if (graded.Marks.Count(mark => mark.Grade.NeedsReview) is > 0 and var undecided)
        {
            invocation.Diagnostics.AnswersNeedReview(undecided);
        }

        if (invocation.Format != "text" && changes.Length > 0)
        {
            invocation.Progress(changes.TrimEnd());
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
            _ => GradeText.Print(graded) + changes,
        });
        if (invocation.Format == "text" && invocation.Get(Output) is { } folder && uploads is not null)
        {
            invocation.WriteLine($"Open {Path.Combine(folder, ReportFolder.ClassPageName)}");
            Array.ForEach(uploads, name => invocation.WriteLine($"Upload {Path.Combine(folder, name)}"));
        }
    }
}
