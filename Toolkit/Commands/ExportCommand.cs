using System.CommandLine;
using Kleene.Commands.Exercises;
using Kleene.Core;
using Kleene.Courseware.Authoring;
using Kleene.Courseware.Classes;
using Kleene.Courseware.Platforms;
using Kleene.Specs;

namespace Kleene.Commands;

internal sealed class ExportCommand : Subcommand
{
    private readonly Argument<string> platform = new Argument<string>("platform")
    {
        Description = "Whom it is for.",
    }.AcceptOnlyFromAmong("handout", "print", "gradescope", "prairielearn");

    private readonly Argument<string> exercises =
        new("exercises") { Description = "A Markdown file, or a folder of them." };

    private readonly Option<string> output = new("--out")
    {
        Description = "A zip if it ends in .zip, and otherwise a folder.",
        HelpName = "PATH",
        Required = true,
    };

    private readonly Option<string?> binary = Flags.Text(
        "--binary",
        "PATH",
        "A self-contained kleene for Linux x64. On that system the default is the running program.");

    private readonly Option<string?> student =
        Flags.Text("--student", "NAME", "For a handout or print: whose instances of the seeded exercises it holds.");

    private readonly Option<bool> force =
        Flags.Switch("--force", "Also replace files in the folder that Kleene did not write.");

    private readonly Option<string?> visibility = Visibility();
    private readonly Option<long?> timeLimit = TimeLimit();
    private readonly PrintOptions print = new();

    public ExportCommand()
        : base("export", "Makes a handout, a sheet to print, or an autograder package.", "gradescope week-3 --out autograder.zip")
    {
        Arguments.Add(platform);
        Arguments.Add(exercises);
        AddOptions(output, binary, student, print.Students, print.Title, visibility, timeLimit, force);
    }

    public static Option<string?> Visibility() => Flags.Choice(
        "--visibility", "When Gradescope shows students their results. [default: visible]", Gradescope.Visibilities);

    public static Option<long?> TimeLimit() => Flags.Number(
        "--time-limit",
        $"The seconds that Gradescope allows an autograder. [default: {Gradescope.UsualTimeLimit}]",
        least: 10,
        most: 86_400);

    public override ExitStatus Execute(Invocation invocation)
    {
        string path = invocation.Get(output) ?? "";
        string source = invocation.Get(exercises);
        var diagnostics = invocation.Diagnostics;
        if (!FlagsFit(invocation)
            || TeachersExercises.Load(source, invocation.Limits, diagnostics, invocation.Files) is not { } set
            || !IsApart(path, source, diagnostics)
            || !Secrets.AreKept(set, diagnostics)
            || FilesOf(invocation, set)?.ToList() is not { } files
            || diagnostics.HasErrors
            || !Write(invocation, files, path, set))
        {
            return ExitStatus.BadInput;
        }

        var course = set.Any(exercise => exercise.IsGraded) ? Course.Sources().ToList() : [];
        int known = set.Count(exercise => Secrets.WarnIfKnown(exercise, course, diagnostics));

        if (invocation.WantsJson)
        {
            invocation.WriteJson(json =>
            {
                json.WriteString("platform", invocation.Get(platform));
                json.WriteString("out", path);
                json.WriteNumber("exercises", set.Count);
                json.WriteNumber("files", files.Count);
            });
        }
        else
        {
            invocation.WriteLine($"Wrote {Plural.Of(set.Count, "exercise")} to {path}");
            int ungraded = set.Count(exercise => !exercise.IsGraded);
            invocation.WriteLine(NextStep(invocation.Get(platform), path, ungraded, known));
            invocation.Write(set.Any(one => one.TakesAttachments) ? ByHand(invocation.Get(platform), set) : "");
        }

        return ExitStatus.Done;
    }

    private static string NextStep(string platform, string path, int ungraded, int known) => platform switch
    {
        "print" => $"Print {PrintOptions.Sheet} from a browser. The solutions are apart, in {PrintOptions.Solutions}.",
        "handout" when known > 0 => $"Students can find the solution of {Plural.Of(known, "graded exercise")}.",
        "handout" when ungraded == 0 => "It holds no solution.",
        "handout" => $"It holds the solutions of {Plural.Of(ungraded, "exercise")} without 'graded: true'.",
        "gradescope" when PackageWriter.IsZip(path) =>
            "Upload it as the assignment's autograder. It holds the solutions.",
        "gradescope" => "Zip its contents, and upload that as the assignment's autograder. It holds the solutions.",
        _ => "Copy its two folders into your course's repository. It holds the solutions.",
    };

    /// <summary>What to tell the platform, so that Kleene's score is not taken for the whole grade.</summary>
    private static string ByHand(string platform, ExerciseSet set)
    {
        var (all, manual) = (set.Sum(exercise => exercise.Points), set.Sum(exercise => exercise.ManualPoints));
        return platform switch
        {
            "gradescope" => $"Of the {all:0.###} points, give the autograder {all - manual:0.###}. "
                + $"Enable manual grading, with {manual:0.###} for what you mark.\n",
            "prairielearn" => "List the questions in the assessment with these points:\n"
                + $"  {string.Join(",\n  ", PrairieLearn.Entries(set))}\n",
            _ => "",
        };
    }

    /// <summary>A copy among the exercises would replace one of them, or be read as a second of the same id.</summary>
    private static bool IsApart(string path, string source, DiagnosticBag diagnostics)
    {
        bool isAmong = !PackageWriter.IsZip(path) && (Directory.Exists(source)
            ? Folder(path).StartsWith(Folder(source), StringComparison.OrdinalIgnoreCase)
            : Folder(path).Equals(Folder(Path.GetDirectoryName(source)), StringComparison.OrdinalIgnoreCase));
        if (isAmong)
        {
            diagnostics.AmongExercises(path);
        }

        return !isAmong;

        static string Folder(string? name) =>
            Paths.Real(name ?? "") + Path.DirectorySeparatorChar;
    }

    /// <summary>
    /// A handout or a Gradescope package is all of its folder. A PrairieLearn course collects the questions of several
    /// exports, so one replaces only those that came from the same exercises.
    /// </summary>
    private bool Write(Invocation invocation, List<OutputFile> files, string path, ExerciseSet set)
    {
        var diagnostics = invocation.Diagnostics;
        if (PackageWriter.IsZip(path))
        {
            return AtomicFile.TryWrite(path, zip => PackageWriter.WriteZip(files, zip), invocation.Files, diagnostics);
        }

        string source = Path.GetRelativePath(Paths.Real(path), Paths.Real(invocation.Get(exercises)));
        string job =
            invocation.Get(platform) == "prairielearn" ? $"prairielearn {source.Replace('\\', '/')}" : "export";
        var folder = new OutputFolder(path, invocation.Files, diagnostics)
        {
            Codes = PlatformErrors.OfOutput,
            IsForced = invocation.Get(force),
            Supersedes = earlier => earlier == job,
        };
        if (invocation.Get(platform) == "handout"
            && folder.Remaining(files.Select(file => file.Path)).FirstOrDefault(file => Secrets.AreIn(file, set))
                is { } leak)
        {
            diagnostics.SolutionInFolder(leak);
            return false;
        }

        return folder.Write(files.ConvertAll(file => file with { Job = job }));
    }

    private bool FlagsFit(Invocation invocation)
    {
        string chosen = invocation.Get(platform);
        Option[] idle = chosen switch
        {
            "print" => [binary, visibility, timeLimit],
            "handout" => [binary, visibility, timeLimit, print.Students, print.Title],
            "gradescope" => [student, print.Students, print.Title],
            _ => [student, visibility, timeLimit, print.Students, print.Title],
        };
        foreach (var flag in idle.Where(invocation.Has))
        {
            invocation.Diagnostics.NotForPlatform(flag.Name, chosen);
        }

        return !invocation.Diagnostics.HasErrors;
    }

    private IEnumerable<OutputFile>? FilesOf(Invocation invocation, ExerciseSet set)
    {
        var diagnostics = invocation.Diagnostics;
        if (invocation.Get(platform) == "print")
        {
            return print.Pages(invocation, set, invocation.Get(exercises), invocation.Get(student));
        }

        string[] seeded = [.. set.Where(exercise => exercise.IsSeeded).Select(exercise => exercise.Id)];
        if (invocation.Get(platform) == "handout")
        {
            string? name = invocation.Get(student) is { } given ? Typography.Tidy(given) : null;
            if (name is null && seeded.Length > 0)
            {
                diagnostics.SeededWithoutStudent(seeded);
            }

            return Handout.Of(
                name is null ? set : [.. set.Select(exercise => exercise.ForStudent(name))],
                invocation.Get(exercises),
                invocation.Files,
                diagnostics);
        }

        var program = invocation.Get(binary) is { } released
            ? LinuxProgram.OfBinary(released, invocation.Files, diagnostics)
            : LinuxProgram.Of(Installation.Running, diagnostics);
        if (program is null)
        {
            return null;
        }

        if (invocation.Get(platform) == "gradescope")
        {
            long seconds = invocation.Get(timeLimit) ?? Gradescope.UsualTimeLimit;
            return Gradescope.Package(set, program, invocation.Get(visibility) ?? "visible", seconds);
        }

        if (seeded.Length > 0)
        {
            diagnostics.OneInstanceForAll(seeded);
        }

        return PrairieLearn.Package(set, program, invocation.Files, diagnostics);
    }
}
