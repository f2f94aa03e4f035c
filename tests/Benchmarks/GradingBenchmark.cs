using System.CommandLine;
using System.Diagnostics;
using System.IO.Compression;
using System.Text.Json;
using CsCheck;
using Kleene.Core;
using Kleene.Courseware.Authoring;

namespace Kleene.Benchmarks;

/// <summary>
/// Grades a class of 500 on 20 exercises of the course, from a Moodle zip to every report, in under 2 minutes and
/// 768 MB. Half of the answers are distinct. It measures the whole process of the real command.
/// </summary>
internal static class GradingBenchmark
{
    private const double TargetSeconds = 120;
    private const int TargetMegabytes = 768;

    /// <summary>
    /// All ask for a formula or a program, which costs more to grade than a structure or a prediction.
    /// </summary>
    private static readonly string[] Ids =
    [
        "every-lock-has-a-key", "one-captain", "tainted-data",
        "rail-connections", "ready-to-enrol", "garbage-collection",
        "lift-answers-calls", "fair-scheduler", "recharge-for-ever", "editor-can-be-saved",
        "escape-route", "evaluate-a-circuit",
        "skip-some-stops", "count-the-carriages",
        "follow-the-links", "challenge-every-seat",
        "find-and-replace", "tally-the-votes",
        "downstream-of-a-spill", "same-rank",
    ];

    public static Command Command()
    {
        var builds = CommandRun.BuildsOption();
        var students = new Option<int>("--students") { DefaultValueFactory = _ => 500 };
        var course = new Option<string>("--course") { DefaultValueFactory = _ => "Exercises" };
        var keep = new Option<string>("--keep") { Description = "Leave the class and its reports in this folder." };
        var command = new Command("grading", "Grades a generated class.") { builds, students, course, keep };
        command.SetAction(parsed =>
        {
            string folder = parsed.GetValue(keep) ?? Directory.CreateTempSubdirectory("kleene-").FullName;
            try
            {
                return WriteClass(parsed.GetRequiredValue(course), parsed.GetValue(students), folder)
                    ? parsed.GetRequiredValue(builds).Max(build => Measure(build, folder) ? 0 : 1)
                    : 2;
            }
            finally
            {
                if (parsed.GetValue(keep) is null)
                {
                    Directory.Delete(folder, recursive: true);
                }
            }
        });
        return command;
    }

    private static bool WriteClass(string course, int students, string folder)
    {
        var diagnostics = new DiagnosticBag();
        if (ExerciseSet.Load(course, Limits.Default, diagnostics) is not { } all)
        {
            Console.Error.WriteLine(string.Join('\n', diagnostics));
            return false;
        }

        var random = new PCG(1, 2026);
        Directory.CreateDirectory(folder);
        using var zip = new ZipArchive(File.Create(Path.Combine(folder, "class.zip")), ZipArchiveMode.Create);
        foreach (var exercise in Ids.Select(id => all.Find(id) ?? throw new KeyNotFoundException($"No exercise {id}.")))
        {
            AtomicFile.Write(Path.Combine(folder, "exercises", $"{exercise.Id}.md"), exercise.Source.Text);
            var distinct = new AnswerGenerator(exercise, random).Distinct((students + 1) / 2);
            var repeats =
                Enumerable.Range(0, students / 2).Select(_ => distinct[(int)random.Next((uint)distinct.Count)]);
            foreach (var (place, answer) in distinct.Concat(repeats).OrderBy(_ => random.Next()).Index())
            {
                string path = $"student-{place + 1:000}_{place + 1001}_assignsubmission_file/{exercise.AnswerFileName}";
                using var file = new StreamWriter(zip.CreateEntry(path).Open());
                file.Write(answer);
            }
        }

        return true;
    }

    private static bool Measure(string kleene, string folder)
    {
        var start = new ProcessStartInfo(
            Path.GetFullPath(kleene), ["grade", "exercises", "class.zip", "--out", "reports"])
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
        };
        long began = Stopwatch.GetTimestamp();
        using var process = Process.Start(start)!;
        var printed = process.StandardOutput.ReadToEndAsync();
        long megabytes = PeakBytes(process) >> 20;
        double seconds = Stopwatch.GetElapsedTime(began).TotalSeconds;
        if (process.ExitCode != 0)
        {
            return false;
        }

        using var report = JsonDocument.Parse(File.ReadAllBytes(Path.Combine(folder, "reports", "grades.json")));
        var outcomes = report.RootElement.GetProperty("submissions").EnumerateArray()
            .SelectMany(submission => submission.GetProperty("exercises").EnumerateArray())
            .CountBy(mark => mark.GetProperty("outcome").ToString())
            .OrderByDescending(outcome => outcome.Value);
        Console.WriteLine(printed.Result.Split('\n').Last(line => line.Contains("distinct")));
        Console.WriteLine(string.Join(", ", outcomes.Select(outcome => $"{outcome.Value:N0} {outcome.Key}")));
        Console.WriteLine($"{kleene}: {seconds:F1} s and at most {megabytes} MB on {Environment.ProcessorCount} cores");
        Console.WriteLine($"The target, for 500 students on 2 cores, is {TargetSeconds} s and {TargetMegabytes} MB.");
        return seconds < TargetSeconds && megabytes <= TargetMegabytes;
    }

    /// <summary>
    /// The system's high-water mark of resident memory, which can be read only while the process lives.
    /// </summary>
    private static long PeakBytes(Process process)
    {
        long peak = 0;
        while (!process.WaitForExit(milliseconds: 50))
        {
            try
            {
                process.Refresh();
                peak = Math.Max(peak, process.PeakWorkingSet64);
            }
            catch (InvalidOperationException) when (process.HasExited)
            {
                break;
            }
        }

        return peak;
    }
}
