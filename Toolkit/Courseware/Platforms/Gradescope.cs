using System.Diagnostics;
using System.Text.Json;
using Kleene.Core;
using Kleene.Courseware.Classes;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Grading;
using Kleene.Courseware.Reports.Grades;

namespace Kleene.Courseware.Platforms;

/// <summary>
/// Gradescope's autograder: the package that a teacher uploads, and the results that a run of it writes.
/// </summary>
internal static class Gradescope
{
    public static readonly string[] Visibilities = ["visible", "after_due_date", "after_published", "hidden"];

    /// <summary>Gradescope's own limit, unless the teacher raises it, in seconds.</summary>
    public const int UsualTimeLimit = 600;

    /// <summary>The rest is for starting the machine and the program.</summary>
    private const double UsableTime = 0.8;

    private const string Setup = """
        #!/usr/bin/env bash
        # Nothing is installed. Starting Kleene once makes an unsuitable image fail now, and not on a submission.
        set -euo pipefail
        kleene="${KLEENE_ROOT:-/autograder}/source/kleene/kleene"
        chmod +x "$kleene"
        "$kleene" --version
        """;

    /// <summary>The exercises are numbered, so that they keep their order without their folders.</summary>
    public static IEnumerable<OutputFile> Package(
        IReadOnlyList<Exercise> exercises, IEnumerable<OutputFile> program, string visibility, long seconds) =>
    [
        OutputFile.OfText("setup.sh", Setup, isExecutable: true),
        OutputFile.OfText("run_autograder", Entry(visibility, seconds), isExecutable: true),
        .. exercises.Select((one, place) =>
            OutputFile.OfText($"exercises/{place + 1:000}-{one.Id}.md", one.Source.Text)),
        .. program.Select(file => file.Under("kleene")),
    ];

    /// <summary>The name of the first submitter, which seeds their exercises.</summary>
    public static string StudentIn(string root)
    {
        try
        {
            using var metadata = JsonDocument.Parse(File.ReadAllText(Path.Combine(root, "submission_metadata.json")));
            var users = metadata.RootElement.GetProperty("users");
            return users.EnumerateArray().First().GetProperty("name").GetString() ?? "";
        }
        catch (Exception fault)
            when (fault is IOException or JsonException or KeyNotFoundException or InvalidOperationException)
        {
            // A teacher's trial run has no submitter.
            return "";
        }
    }

    /// <summary>
    /// Grades one student. A run that reaches Gradescope's time limit scores nothing, whatever it has saved. So this
    /// one ends before that, and leaves for review what it has not reached.
    /// </summary>
    public static GradedClass? Grade(
        Roster roster, string root, string visibility, TimeSpan limit, FileSource inputs, DiagnosticBag diagnostics)
    {
        var clock = Stopwatch.StartNew();
        var submission = roster.Submissions[0];
        var marks = roster.Exercises.Select(exercise => Pending(submission.Student, exercise)).ToArray();
        var graded = new GradedSubmission(submission, marks);
        string path = Path.Combine(root, "results", "results.json");
        for (int next = 0; AtomicFile.TryWrite(path, WriteResults, inputs, diagnostics); next++)
        {
            if (next == marks.Length || InTime(roster.Exercises[next]) is not { } mark)
            {
                return new GradedClass(roster, [graded], submission.Answers.Count);
            }

            marks[next] = mark;
        }

        return null;

        Mark? InTime(Exercise exercise)
        {
            var left = (UsableTime * limit) - clock.Elapsed;
            var part = roster with { Exercises = [exercise] };
            var work = left > TimeSpan.Zero ? Task.Run(() => ClassGrader.Grade(part, new Workers(1))) : null;
            return work?.Wait(left) == true ? work.Result.Marks.Single() : null;
        }

        void WriteResults(Stream stream) =>
            GradeJson.WriteObject(stream, json => WriteMembers(json, graded, visibility));
    }

    private static Mark Pending(Student student, Exercise exercise) => new(
        student,
        exercise,
        null,
        Grading.Grade.Undecided(exercise, "the run ended before this exercise was graded."));

    // Every format is text: by default the top-level output is read as markup, and formulas hold < and &.
    private static void WriteMembers(Utf8JsonWriter json, GradedSubmission graded, string visibility)
    {
        var items = graded.Marks.SelectMany(ScoredItem.Of).ToList();
        string[] open = [.. items.Where(IsInDoubt).Select(item => item.Exercise.Id)];
        double byHand = graded.Marks.Sum(mark => mark.Exercise.ManualPoints);
        string[] flag =
        [
            .. open.Length > 0 ? [$"A teacher has to review: {string.Join(", ", open)}."] : (string[])[],
            .. byHand > 0
                ? [$"A teacher marks {byHand:0.###} of the {graded.Max:0.###} points. They are not in this score yet."]
                : (string[])[],
        ];
        json.WriteNumber("score", graded.Score);
        json.WriteString("output", string.Join('\n', [.. flag, .. GradeWords.Notes(graded.Submission)]));
        json.WriteString("output_format", "text");
        json.WriteString("test_output_format", "text");
        json.WriteString("test_name_format", "text");
        json.WriteString("visibility", visibility);
        json.WriteObjects("tests", items.Index(), test =>
        {
            var (exercise, grade) = test.Item;
            string review = exercise.IsManual ? " (marked by hand)" : grade.NeedsReview ? $" ({GradeWords.Review})" : "";
            bool isFine = grade.Outcome == Outcome.Correct || (exercise.IsManual && grade.NeedsReview);
            json.WriteString("name", $"{exercise.Id}: {exercise.Title}{review}");
            json.WriteString("number", $"{test.Index + 1}");
            json.WriteNumber("score", grade.Score);
            json.WriteNumber("max_score", grade.Max);
            json.WriteString("status", isFine ? "passed" : "failed");
            json.WriteString("output", SafeText.ForTerminal(grade.Feedback));
            json.WriteStrings("tags", [GradeWords.Word(grade.Outcome)]);
        });
    }

    private static bool IsInDoubt(ScoredItem item) => item.Grade.NeedsReview && !item.Exercise.IsManual;

    private static string Entry(string visibility, long seconds) => $$"""
        #!/usr/bin/env bash
        # Gradescope runs this for each submission. Set KLEENE_ROOT to try it in another folder.
        set -euo pipefail
        root="${KLEENE_ROOT:-/autograder}"
        kleene="$root/source/kleene/kleene"
        [ -x "$kleene" ] || chmod +x "$kleene"
        exec "$kleene" grade "$root/source/exercises" "$root/submission" \
          --gradescope "$root" --visibility {{visibility}} --time-limit {{seconds}}
        """;
}
