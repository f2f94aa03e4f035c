using System.Text.Json;
using Kleene.Core;
using Kleene.Courseware.Classes;

namespace Kleene.Courseware.Reports.Grades;

/// <summary>A hand mark as a report has it. <c>GivenTo</c> is there only if its row had no fingerprint.</summary>
internal sealed record EarlierHand(double? Score, string Comment, string? GivenTo, double? Automatic);

/// <summary>The result in an exercise or a part. An undecided one has no score.</summary>
internal sealed record EarlierMark(double? Score, string? Fingerprint, EarlierHand? Hand);

/// <summary>One student's results, by the id of the exercise or part. Only a settled grade has a score.</summary>
internal sealed record EarlierWork(
    Student Student, bool HasAnswers, double? Score, IReadOnlyDictionary<string, EarlierMark> Marks)
{
    public double Penalty { get; init; }

    public string? Submitted { get; init; }

    public string? Comment { get; init; }
}

/// <summary>What the <c>grades.json</c> of the last run says.</summary>
internal sealed class EarlierGrades
{
    private readonly Dictionary<string, EarlierWork> byLabel = [];

    public static EarlierGrades None { get; } = new();

    public IReadOnlyList<EarlierWork> Students { get; private init; } = [];

    public IReadOnlyList<string> Exercises { get; private init; } = [];

    public string? MarksFile { get; private init; }

    public string? Deadline { get; private init; }

    /// <summary>Throws if the file cannot be read, or is not of the shape of a report.</summary>
    public static EarlierGrades Read(string path)
    {
        if (!File.Exists(path))
        {
            return None;
        }

        using var report = JsonDocument.Parse(TextDecoder.Decode(File.ReadAllBytes(path)));
        var root = report.RootElement;
        if (root.GetProperty("version").GetDouble() != GradeJson.Version)
        {
            return None;
        }

        var submissions = root.GetProperty("submissions").EnumerateArray().ToList();
        var grades = new EarlierGrades
        {
            Students = submissions.ConvertAll(WorkOf),
            Exercises = [.. submissions.Take(1).SelectMany(one => Items(one, "exercises")).Select(IdOf)],
            MarksFile = Text(root, "marksFile"),
            Deadline = Text(root, "deadline"),
        };
        foreach (var work in grades.Students)
        {
            grades.byLabel.TryAdd(work.Student.Label, work);
        }

        return grades;
    }

    public EarlierWork? Of(Student student) => byLabel.GetValueOrDefault(student.Label);

    private static EarlierWork WorkOf(JsonElement json)
    {
        var student = new Student(Text(json, "student") ?? "", Id: Text(json, "platformId") ?? "")
        {
            Folder = Text(json, "folder") ?? "",
        };
        var exercises = json.GetProperty("exercises").EnumerateArray().ToList();
        var marks = exercises.Concat(exercises.SelectMany(one => Items(one, "parts")))
            .DistinctBy(IdOf).ToDictionary(IdOf, MarkOf);
        bool hasAnswers = exercises.Exists(mark => Text(mark, "file") is { Length: > 0 })
            || marks.Values.Any(mark => mark.Hand?.Score is not null);
        return new EarlierWork(student, hasAnswers, hasAnswers ? Settled(json) : null, marks)
        {
            Penalty = Number(json, "penalty") ?? 0,
            Submitted = Text(json, "submitted"),
            Comment = Text(json, "comment"),
        };
    }

    private static EarlierMark MarkOf(JsonElement json) => new(
        Settled(json),
        Text(json, "fingerprint"),
        json.TryGetProperty("hand", out var hand)
            ? new(Number(hand, "score"), Text(hand, "comment") ?? "", Text(hand, "givenTo"), Number(hand, "automatic"))
            : null);

    private static double? Settled(JsonElement json) =>
        json.TryGetProperty("needsReview", out var isOpen) && isOpen.GetBoolean() ? null : Number(json, "score");

    private static string IdOf(JsonElement json) => Text(json, "id") ?? "";

    private static List<JsonElement> Items(JsonElement json, string name) =>
        json.TryGetProperty(name, out var member) ? [.. member.EnumerateArray()] : [];

    private static string? Text(JsonElement json, string name) =>
        json.TryGetProperty(name, out var member) ? member.GetString() : null;

    private static double? Number(JsonElement json, string name) =>
        json.TryGetProperty(name, out var member) ? member.GetDouble() : null;
}
