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

    private static readonly string[] Spreadsheets = ["grades.csv", "moodle.csv", "canvas.csv"];

    private readonly string folder;
    private readonly Dictionary<string, Written> listed;
    private readonly List<(Student Student, bool HasAnswers)> students = [];
    private readonly List<string> exercises = [];
    private readonly List<string> rows = [];

    public EarlierReports(string folder)
    {
        this.folder = folder;
        try
        {
            listed = (Manifest.Read(PathOf(Manifest.UsualName)) ?? [])
                .Where(file => file.Value.Job.StartsWith(JobMark, StringComparison.Ordinal)).ToDictionary();
            ReadGrades();
            if (listed.Count == 0 && students.Count > 0)
            {
                Unlisted = [.. ReportFolder.TableNames.Concat(Pages()).Where(IsReport)];
                Doubtful = [.. Spreadsheets.Except(Unlisted).Where(name => File.Exists(PathOf(name)))];
            }
        }
        catch (Exception fault) when (Paths.IsFault(fault)
            || fault is JsonException or InvalidOperationException or KeyNotFoundException)
        {
            // Whatever is there is then somebody else's, and is never replaced.
            listed ??= [];
            students.Clear();
        }
    }

    /// <summary>The reports that no manifest lists.</summary>
    public IReadOnlyList<string> Unlisted { get; } = [];

    /// <summary>Tables beside those, into which the teacher may have entered marks.</summary>
    public IReadOnlyList<string> Doubtful { get; } = [];

    /// <summary>The full paths of the reports in a folder, and of the folders that they are in.</summary>
    public static IEnumerable<string> PathsIn(string folder)
    {
        // A student's folder is looked at too, where this may be a link or a pipe.
        if (new FileInfo(Path.Combine(folder, "grades.json")) is not { Exists: true, LinkTarget: null, Length: > 0 })
        {
            return [];
        }

        var reports = new EarlierReports(folder);
        string[] names = [.. reports.listed.Keys, .. reports.Unlisted, .. reports.Doubtful];
        return names.Length == 0 ? [] : names.Concat(["students", Manifest.UsualName, "."])
            .Concat(Spreadsheets.Select(AsideName))
            .Select(name => Path.TrimEndingDirectorySeparator(Path.GetFullPath(reports.PathOf(name))));
    }

    /// <summary>
    /// Null if everybody who had a mark has one again. To leave a few out of the same folder or zip is a regrade; a
    /// late batch, another class or another week's exercises are not.
    /// </summary>
    public LostMarks? MarksLostTo(Roster roster, string job)
    {
        var marked = students.Where(one => one.HasAnswers).Select(one => one.Student).ToList();
        if (marked.Count > 0 && !roster.Exercises.Any(exercise => exercises.Contains(exercise.Id)))
        {
            return new LostMarks($"those in {GradeWords.Some(exercises)}", IsRegrade: false);
        }

        var now = roster.Submissions.Select(one => KeyOf(one.Student)).ToHashSet();
        var lost = marked.FindAll(student => !now.Contains(KeyOf(student)));
        bool isSameSource = listed.Values.All(file => file.Job == job);
        return lost.Count == 0 ? null : new LostMarks(
            GradeWords.Some(lost.ConvertAll(student => student.Label)), isSameSource && 2 * lost.Count <= marked.Count);

        static (string, string) KeyOf(Student student) => (Typography.Tidy(student.Name), student.Id);
    }

    /// <summary>Gives each doubtful table another name, so that it is neither lost nor uploaded by mistake.</summary>
    public bool SetDoubtfulAside(FileSource inputs, DiagnosticBag diagnostics)
    {
        foreach (string name in Doubtful.Where(name => !inputs.IsInput(PathOf(name))))
        {
            try
            {
                File.Move(PathOf(name), PathOf(AsideName(name)), overwrite: false);
                diagnostics.SetAside(PathOf(name), PathOf(AsideName(name)));
            }
            catch (Exception fault) when (Paths.IsFault(fault))
            {
                diagnostics.FileUnwritable(PathOf(AsideName(name)), fault.Message);
                return false;
            }
        }

        return true;
    }

    private static string AsideName(string name) => $"{name}.earlier";

    private string PathOf(string name) => Path.Combine(folder, name.Replace('/', Path.DirectorySeparatorChar));

    private IEnumerable<string> Pages() => !Directory.Exists(PathOf("students")) ? []
        : Directory.EnumerateFiles(PathOf("students"), "*.html").Select(page => $"students/{Path.GetFileName(page)}");

    private bool IsReport(string name)
    {
        string text = File.Exists(PathOf(name)) ? TextDecoder.Decode(File.ReadAllBytes(PathOf(name))) : "";
        return Path.GetExtension(name) switch
        {
            ".json" => true,
            ".csv" => text.TrimEnd('\n').Split('\n').Skip(1).SequenceEqual(rows),
            ".xml" => text.Contains("<testsuite ", StringComparison.Ordinal)
                && exercises.TrueForAll(id => text.Contains(id, StringComparison.Ordinal)),
            _ => text.Contains("--undecided: #5b3cc4;", StringComparison.Ordinal),
        };
    }

    private void ReadGrades()
    {
        if (!File.Exists(PathOf("grades.json")))
        {
            return;
        }

        using var report = JsonDocument.Parse(TextDecoder.Decode(File.ReadAllBytes(PathOf("grades.json"))));
        if (report.RootElement.GetProperty("version").GetDouble() != GradeJson.Version)
        {
            return;
        }

        foreach (var submission in report.RootElement.GetProperty("submissions").EnumerateArray())
        {
            var student = new Student(Text(submission, "student"), Id: Text(submission, "platformId"));
            var marks = submission.GetProperty("exercises").EnumerateArray().ToList();
            var open = marks.FindAll(mark => mark.GetProperty("needsReview").GetBoolean());
            students.Add((student, marks.Exists(mark => Text(mark, "file") != "")));
            exercises.AddRange(exercises.Count == 0 ? marks.Select(mark => Text(mark, "id")) : []);
            rows.Add(string.Join(',', [
                GradeCsv.Text(student.Name), GradeCsv.Text(student.Id),
                Points(submission, "score"), Points(submission, "max"),
                GradeCsv.Text(string.Join(' ', open.Select(mark => Text(mark, "id")))),
                .. marks.Select(mark => Text(mark, "outcome") == "undecided" ? "undecided" : Points(mark, "score")),
            ]));
        }

        static string Text(JsonElement json, string name) =>
            json.TryGetProperty(name, out var member) ? member.GetString() ?? "" : "";

        static string Points(JsonElement json, string name) => GradeWords.Points(json.GetProperty(name).GetDouble());
    }
}
