using Kleene.Core;
using Kleene.Courseware.Classes;

namespace Kleene.Courseware.Reports.Grades;

/// <summary>Writes every report of a class into a folder, in place of those of an earlier run.</summary>
/// <param name="folder">Where they go.</param>
/// <param name="batches">The paths of what is graded.</param>
/// <param name="inputs">What must not be written over.</param>
/// <param name="diagnostics">Where refusals go.</param>
internal sealed class ReportFolder(
    string folder, IReadOnlyList<string> batches, FileSource inputs, DiagnosticBag diagnostics)
{
    public const string ClassPageName = "index.html";

    public static readonly string[] TableNames = [ClassPageName, "grades.json", "grades.csv", "junit.xml"];

    private readonly EarlierReports earlier = new(folder);

    public bool IsForced { get; init; }

    public EarlierGrades Earlier => earlier.Grades;

    public Pictures Pictures { get; } = new();

    private string Job => EarlierReports.JobMark + string.Join(
        EarlierReports.BatchMark,
        batches.Select(path => Path.GetRelativePath(Paths.Real(folder), Paths.Real(path)).Replace('\\', '/')));

    /// <summary>Whether this run has all that the last one's marks came from.</summary>
    public bool ForgetsNothing(bool hasMarks, bool hasDeadline)
    {
        string?[] forgotten =
        [
            !hasMarks && Earlier.MarksFile is { } file ? $"--marks {file}" : null,
            hasDeadline ? null : Earlier.Deadline,
            earlier.BatchesLostTo(Job) is { } late ? $"the late batch {late}" : null,
        ];
        if (IsForced || forgotten.All(one => one is null))
        {
            return true;
        }

        diagnostics.WouldForget(folder, string.Join(" and ", forgotten.OfType<string>()));
        return false;
    }

    /// <summary>Asked before the grading, so that a refusal costs no time.</summary>
    public bool IsClearFor(Roster roster, IEnumerable<string> gradebookNames)
    {
        if (!IsForced && earlier.MarksLostTo(roster, Job) is { IsRegrade: false } lost)
        {
            diagnostics.WouldDropStudents(folder, lost.Names);
            return false;
        }

        var pages = PagePaths(roster.Submissions.Select(one => one.Student)).Values;
        return Output(new Workers(1), earlier.Unlisted).IsClearFor([.. TableNames, .. gradebookNames, .. pages]);
    }

    public bool Write(
        GradedClass graded, IReadOnlyList<FilledBook> books, Workers workers, params OutputFile[] others)
    {
        var pages = PagePaths(graded.Submissions.Select(one => one.Student));
        var overview = new ClassPage(graded, MeaningGroups.Of(graded, workers), pages, Pictures, books);
        OutputFile[] files =
        [
            new("grades.json", stream => GradeJson.WriteObject(stream, json => GradeJson.WriteMembers(json, graded))),

            // Without the mark, Excel reads the names in a legacy code page.
            Text("grades.csv", () => "\uFEFF" + GradeCsv.Print(graded)),
            Text("junit.xml", () => GradeJUnit.Print(graded)),
            Text(ClassPageName, overview.Print),
            .. graded.Submissions.Select(one => Text(pages[one.Student], () => StudentPage.Print(one, Pictures))),
            .. books.Select(book => OutputFile.OfBytes(book.FileName, book.Bytes)),
            .. others,
        ];
        string job = Job;
        var lost = earlier.MarksLostTo(graded.Roster, job);
        if (!earlier.SetUnlistedAside(inputs, diagnostics)
            || !Output(workers, []).Write([.. files.Select(file => file with { Job = job })]))
        {
            return false;
        }

        if (lost is not null)
        {
            diagnostics.DroppedStudents(lost.Names);
        }

        return true;

        static OutputFile Text(string path, Func<string> print) => OutputFile.OfWriter(path, to => to.Write(print()));
    }

    /// <summary>Names that are safe in a path and in a link, and differ even where case is ignored.</summary>
    public static Dictionary<Student, string> PagePaths(IEnumerable<Student> students)
    {
        const int MostCharacters = 60;
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase) { "", "con", "prn", "aux", "nul" };
        return students.ToDictionary(student => student, student =>
        {
            string words =
                string.Concat(student.Label.Take(MostCharacters).Select(c => char.IsLetterOrDigit(c) ? c : ' '));
            string stem = string.Join('-', words.Split(' ', StringSplitOptions.RemoveEmptyEntries));
            string name = stem;
            for (int copy = 2; !taken.Add(name); copy++)
            {
                name = $"{stem}_{copy}";
            }

            return $"students/{name}.html";
        });
    }

    private OutputFolder Output(Workers workers, IEnumerable<string> leaving) => new(folder, inputs, diagnostics)
    {
        IsForced = IsForced,
        Adopted = [.. leaving],
        Supersedes = job => job == "" || job.StartsWith(EarlierReports.JobMark, StringComparison.Ordinal),
        ForEach = (count, step) => workers.Map("Writing", [.. Enumerable.Range(0, count)], number =>
        {
            step(number);
            return true;
        }),
    };
}
