using System.Text.Json;
using Kleene.Core;
using Kleene.Courseware.Classes;

namespace Kleene.Courseware.Reports.Grades;

/// <summary>The marks that a run would remove, and whether it is plainly of the same class and exercises.</summary>
internal sealed record LostMarks(string Names, bool IsRegrade);

/// <summary>
/// What an earlier run has left in a folder. Release 0.1.0 wrote no manifest, so its files are known by its
/// <c>grades.json</c> and by their content.
/// </summary>
internal sealed class EarlierReports
{
    public const string JobMark = "grade ";

    /// <summary>Stands between the paths of the batches, in the name of a job.</summary>
    public const string BatchMark = " | ";

    private const string Aside = ".earlier";

    private static readonly string[] Spreadsheets = ["grades.csv", "moodle.csv", "canvas.csv"];

    private readonly string folder;
    private readonly Dictionary<string, Written> listed;

    public EarlierReports(string folder)
    {
        this.folder = folder;
        try
        {
            listed = (Manifest.Read(PathOf(Manifest.UsualName)) ?? [])
                .Where(file => file.Value.Job.StartsWith(JobMark, StringComparison.Ordinal)).ToDictionary();
            Grades = EarlierGrades.Read(PathOf("grades.json"));
            if (listed.Count == 0 && Grades.Students.Count > 0)
            {
                var copies = Spreadsheets.Where(name => File.Exists(PathOf(name)));
                Unlisted = [.. Pages().Concat(ReportFolder.TableNames).Where(IsReport).Union(copies)];
            }
        }
        catch (Exception fault) when (Paths.IsFault(fault)
            || fault is JsonException or InvalidOperationException or KeyNotFoundException)
        {
            // Whatever is there is then somebody else's, and is never replaced.
            listed ??= [];
            Grades = EarlierGrades.None;
        }
    }

    public EarlierGrades Grades { get; }

    /// <summary>The reports that no manifest lists. The teacher may have written into any of them.</summary>
    public IReadOnlyList<string> Unlisted { get; } = [];

    /// <summary>The full paths of the reports in a folder, and of the folders that they are in.</summary>
    public static IEnumerable<string> PathsIn(string folder)
    {
        // A student's folder is looked at too, where this may be a link or a pipe.
        if (new FileInfo(Path.Combine(folder, "grades.json")) is not { Exists: true, LinkTarget: null, Length: > 0 })
        {
            return [];
        }

        var reports = new EarlierReports(folder);
        string[] names = [.. reports.listed.Keys, .. reports.Unlisted];
        return names.Length == 0 ? [] : names.Concat(["students", Manifest.UsualName, "."])
            .Concat(Spreadsheets.Concat(ReportFolder.TableNames).Append("students").Select(AsideName))
            .Concat(reports.Pages(AsideName("students")))
            .Select(name => Path.TrimEndingDirectorySeparator(Path.GetFullPath(reports.PathOf(name))));
    }

    /// <summary>
    /// Null if everybody who had a mark has one again. To leave a few out of the same folder or zip is a regrade; a
    /// late batch, another class or another week's exercises are not.
    /// </summary>
    public LostMarks? MarksLostTo(Roster roster, string job)
    {
        var marked = Grades.Students.Where(one => one.HasAnswers).Select(one => one.Student).ToList();
        if (marked.Count > 0 && !roster.Exercises.Any(exercise => Grades.Exercises.Contains(exercise.Id)))
        {
            return new LostMarks($"those in {GradeWords.Some(Grades.Exercises)}", IsRegrade: false);
        }

        var now = roster.Submissions.Select(one => KeyOf(one.Student)).ToHashSet();
        var lost = marked.FindAll(student => !now.Contains(KeyOf(student)) && !IsNamedOnce(student));
        bool isSameSource = listed.Values.All(file => file.Job == job);
        return lost.Count == 0 ? null : new LostMarks(
            GradeWords.Some(lost.ConvertAll(student => student.Label)), isSameSource && 2 * lost.Count <= marked.Count);

        // A name that Canvas left out is known only in a run with a gradebook.
        bool IsNamedOnce(Student student) => student.Id != "" && roster.Submissions.Any(one =>
            one.Student.Id == student.Id && (student.Name == "" || one.Student.Seed == ""));

        static (string, string) KeyOf(Student student) => (Typography.Tidy(student.Name), student.Id);
    }

    /// <summary>The late batches of the last run, if this job is that one without them.</summary>
    public string? BatchesLostTo(string job) => listed.GetValueOrDefault("grades.json")?.Job is { } last
        && last.StartsWith(job + BatchMark, StringComparison.Ordinal)
            ? string.Join(", ", last[(job + BatchMark).Length..].Split(BatchMark).Select(Path.GetFileName))
            : null;

    /// <summary>Gives each unlisted report another name, so that it is neither lost nor sent out by mistake.</summary>
    public bool SetUnlistedAside(FileSource inputs, DiagnosticBag diagnostics)
    {
        // The others are known by grades.json, so it goes last.
        var names = Unlisted.Where(name => !inputs.IsInput(PathOf(name))).OrderBy(name => name == "grades.json");
        List<string> places = [];
        foreach (string name in names)
        {
            string aside = AsideName(name);
            while (Path.Exists(PathOf(aside)))
            {
                aside += Aside;
            }

            try
            {
                Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(PathOf(aside)))!);
                File.Move(PathOf(name), PathOf(aside), overwrite: false);
                places.Add(aside.Split('/')[0]);
            }
            catch (Exception fault) when (Paths.IsFault(fault))
            {
                diagnostics.FileUnwritable(PathOf(aside), fault.Message);
                return false;
            }
        }

        if (places.Count > 0)
        {
            diagnostics.SetAside(folder, string.Join(", ", places.Distinct()));
        }

        return true;
    }

    private static string AsideName(string name) => name.Insert($"{name}/".IndexOf('/'), Aside);

    private string PathOf(string name) => Path.Combine(folder, name.Replace('/', Path.DirectorySeparatorChar));

    private IEnumerable<string> Pages(string place = "students") => !Directory.Exists(PathOf(place)) ? []
        : Directory.EnumerateFiles(PathOf(place), "*.html").Select(page => $"{place}/{Path.GetFileName(page)}");

    private bool IsReport(string name)
    {
        string text = File.Exists(PathOf(name)) ? TextDecoder.Decode(File.ReadAllBytes(PathOf(name))) : "";
        return Path.GetExtension(name) switch
        {
            ".json" => true,
            ".xml" => text.Contains("<testsuite ", StringComparison.Ordinal)
                && Grades.Exercises.All(id => text.Contains(id, StringComparison.Ordinal)),
            _ => text.Contains("--undecided: #5b3cc4;", StringComparison.Ordinal),
        };
    }
}
