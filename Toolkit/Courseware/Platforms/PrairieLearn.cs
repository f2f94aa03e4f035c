using System.Text;
using System.Text.Json;
using Kleene.Core;
using Kleene.Courseware.Classes;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Grading;
using Kleene.Courseware.Reports.Grades;
using Kleene.Drawing;

namespace Kleene.Courseware.Platforms;

/// <summary>
/// PrairieLearn's external grader: a question for each exercise, one copy of Kleene for the course, and the results
/// that a run writes. A question's <c>tests</c> folder, which holds the solution, reaches the grader and no student.
/// </summary>
internal static class PrairieLearn
{
    /// <summary>A question is a fixed page, so no name seeds it: everyone has the exercise as it is written.</summary>
    public const string Everyone = "";

    /// <summary>The results may have 1 MB in all.</summary>
    private const int MostCharacters = 50_000;

    private const string Entry = """
        #!/bin/sh
        # PrairieLearn runs this for each submission. Set KLEENE_ROOT to try it in another folder.
        set -eu
        root="${KLEENE_ROOT:-/grade}"
        kleene="$root/serverFilesCourse/kleene/kleene"
        [ -x "$kleene" ] || chmod +x "$kleene"
        mkdir -p "$root/student"
        exec "$kleene" grade "$root/tests" "$root/student" --prairielearn "$root"
        """;

    public static IEnumerable<OutputFile> Package(
        IReadOnlyList<Exercise> exercises,
        IEnumerable<OutputFile> program,
        FileSource files,
        DiagnosticBag diagnostics) =>
    [
        .. exercises.SelectMany(PlatformQuestion.For).SelectMany(question =>
            FilesOf(question, files, diagnostics).Select(file => file.Under($"questions/kleene/{question.Id}"))),
        .. program
            .Append(OutputFile.OfText("run.sh", Entry, isExecutable: true))
            .Append(OutputFile.OfText(".gitattributes", "* -text"))
            .Select(file => file.Under("serverFilesCourse/kleene")),
    ];

    /// <summary>The questions with their points, as the zone of an assessment lists them.</summary>
    public static IEnumerable<string> Entries(IEnumerable<Exercise> exercises) => exercises.SelectMany(PlatformQuestion.For)
        .Select(question => FormattableString.Invariant(
            $$"""{"id": "kleene/{{question.Id}}", "{{(question.IsManual ? "manual" : "auto")}}Points": {{question.Points:0.###}}}"""));

    public static bool WriteResults(
        GradedSubmission graded, string root, FileSource inputs, DiagnosticBag diagnostics) =>
        AtomicFile.TryWrite(
            Path.Combine(root, "results", "results.json"),
            stream => GradeJson.WriteObject(stream, json => WriteMembers(json, graded)),
            inputs,
            diagnostics);

    /// <summary>
    /// What cannot be read or is undecided is not gradable: it gets no score and costs no attempt. What a teacher marks
    /// is another question, with points of its own.
    /// </summary>
    private static void WriteMembers(Utf8JsonWriter json, GradedSubmission graded)
    {
        var items = graded.Marks.SelectMany(ScoredItem.Of).Where(item => !item.Exercise.IsManual).ToList();
        bool needsReview = items.Exists(item => item.Grade.NeedsReview);
        if (needsReview || items.TrueForAll(item => item.Grade.Outcome is Outcome.Invalid or Outcome.Missing))
        {
            json.WriteBoolean("gradable", false);

            // An error is shown as running text, and the output as it is laid out, with its carets.
            json.WriteStrings("format_errors", items.Select(item => Labelled(item).Split('\n')[0]));
            json.WriteString("output", string.Join("\n\n", items.Select(Labelled)));
            if (needsReview)
            {
                json.WriteString("message", $"This answer {GradeWords.Review}. Ask your teacher to look at it.");
            }

            return;
        }

        json.WriteBoolean("gradable", true);
        var (score, max) = (items.Sum(item => item.Grade.Score), items.Sum(item => item.Grade.Max));
        json.WriteNumber("score", max == 0 ? 0 : score / max);
        json.WriteObjects("tests", items, mark =>
        {
            json.WriteString("name", mark.Title);
            json.WriteNumber("points", mark.Grade.Score);
            json.WriteNumber("max_points", mark.Grade.Max);
            json.WriteString("message", FeedbackOf(mark));
            if (mark.Grade.Diagram is { } diagram)
            {
                json.WriteObjects("images", [Encoding.UTF8.GetBytes(SvgWriter.Write(diagram))], svg =>
                {
                    json.WriteString("label", "Counterexample");
                    json.WriteString("url", $"data:image/svg+xml;base64,{Convert.ToBase64String(svg)}");
                });
            }
        });
    }

    private static string FeedbackOf(ScoredItem item) => SafeText.Shorten(
        SafeText.ForTerminal(item.Grade.Feedback), item.Exercise.PartName == "" ? MostCharacters : MostCharacters / 10);

    private static string Labelled(ScoredItem item) =>
        (item.Exercise.PartName == "" ? "" : $"({item.Exercise.PartName}) ") + FeedbackOf(item);

    private static OutputFile[] FilesOf(PlatformQuestion question, FileSource files, DiagnosticBag diagnostics)
    {
        var exercise = question.Exercise;
        var page = new QuestionPage(question, files, diagnostics);
        using var info = new MemoryStream();
        GradeJson.WriteObject(info, json => WriteInfo(json, question));
        return
        [
            OutputFile.OfText("info.json", Encoding.UTF8.GetString(info.ToArray())),
            OutputFile.OfText("question.html", page.Print()),
            .. question.IsManual ? [] : new[] { OutputFile.OfText($"tests/{exercise.Id}.md", exercise.Source.Text) },
            .. page.Images,
        ];
    }

    private static void WriteInfo(Utf8JsonWriter json, PlatformQuestion question)
    {
        json.WriteString("uuid", UuidOf(question.Id));
        json.WriteString("title", question.Title);
        json.WriteString("topic", "Logic");
        json.WriteString("type", "v3");
        json.WriteBoolean("singleVariant", true);
        json.WriteString("gradingMethod", question.IsManual ? "Manual" : "External");
        if (question.IsManual)
        {
            return;
        }

        json.WriteStartObject("externalGradingOptions");
        json.WriteString("image", "ubuntu:22.04");
        json.WriteStrings("serverFilesCourse", ["kleene/"]);
        json.WriteString("entrypoint", "/grade/serverFilesCourse/kleene/run.sh");
        json.WriteNumber("timeout", 60);
        json.WriteEndObject();
    }

    /// <summary>
    /// The same for every export, so that a question keeps its history: the id's 128-bit FNV-1a hash.
    /// </summary>
    private static string UuidOf(string id)
    {
        var hash = new UInt128(0x6C62272E07BB0142, 0x62B821756295C58D);
        foreach (byte next in Encoding.UTF8.GetBytes($"{id} in Kleene"))
        {
            hash = (hash ^ next) * new UInt128(0x1000000, 0x13B);
        }

        string hex = $"{hash:x32}";
        return $"{hex[..8]}-{hex[8..12]}-4{hex[13..16]}-8{hex[17..20]}-{hex[20..]}";
    }
}
