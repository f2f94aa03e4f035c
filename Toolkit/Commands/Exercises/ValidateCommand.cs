using System.CommandLine;
using System.Text.Json;
using Kleene.Checking.Equivalence;
using Kleene.Commands.Views;
using Kleene.Core;
using Kleene.Courseware.Authoring;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Platforms;
using Kleene.Languages;
using Kleene.Specs;

namespace Kleene.Commands.Exercises;

internal sealed class ValidateCommand : Subcommand
{
    private readonly Argument<string[]> paths = new("EXERCISES")
    {
        Description = "Files or folders of exercises. [default: the built-in course]",
        DefaultValueFactory = _ => [],
    };

    private readonly Option<bool> noMutants = new("--no-mutants")
    {
        Description = "Check only the blocks that are written, which is quicker.",
    };

    public ValidateCommand()
        : base("exercises validate", "Checks that solutions pass, and that starters and wrong answers fail.", "week1/")
    {
        Arguments.Add(paths);
        Options.Add(noMutants);
    }

    public override ExitStatus Execute(Invocation invocation)
    {
        Exercise[] exercises =
        [
            .. invocation.Get(paths).DefaultIfEmpty()
                .SelectMany(path => path is null
                    ? WorkspaceCommand.Load(null, invocation)!
                    : ExerciseSet.ReadableAt(path, invocation.Limits, invocation.Diagnostics, invocation.Files)),
        ];
        var course = exercises.Any(exercise => exercise.IsGraded) ? Course.Sources().ToList() : [];
        foreach (var exercise in exercises.Where(exercise => Secrets.AreKept(exercise, invocation.Diagnostics)))
        {
            Secrets.WarnIfKnown(exercise, course, invocation.Diagnostics);
            Validation.WarnOfUnevaluated(exercise, invocation.Diagnostics);
        }

        if (invocation.Diagnostics.HasErrors && (exercises.Length == 0 || invocation.WantsJson))
        {
            return ExitStatus.BadInput;
        }

        List<Validation> results = [];
        var validations = exercises.AsParallel().AsOrdered().WithMergeOptions(ParallelMergeOptions.NotBuffered)
            .Select(exercise => Validation.Of(exercise, triesMutants: !invocation.Get(noMutants)));
        foreach (var validation in validations)
        {
            results.Add(validation);
            invocation.Write(invocation.WantsJson ? "" : string.Concat(Lines(validation).Select(line => line + "\n")));
            invocation.Flush();
        }

        if (invocation.WantsJson)
        {
            invocation.WriteJson(json => json.WriteObjects("exercises", results, result => Write(json, result)));
        }
        else
        {
            string rest = invocation.Diagnostics.HasErrors ? " Those with errors still need mending." : "";
            invocation.WriteLine($"\n{results.Count(result => result.IsValid)} of {results.Count} valid.{rest}");
        }

        return invocation.Diagnostics.HasErrors ? ExitStatus.BadInput
            : results.All(result => result.IsValid) ? ExitStatus.Done
            : ExitStatus.Refuted;
    }

    private static IEnumerable<string> Lines(Validation result)
    {
        var (exercise, problems, caught, survivors) = result;
        string mutants = caught + survivors.Count == 0
            ? ""
            : $", {caught} of {caught + survivors.Count} mutants caught";
        var readings = exercise.Items.SelectMany(item => item.OtherReadings.Append(item));
        string blocks = exercise.IsManual ? "marked by hand"
            : $"{Plural.Of(readings.Sum(one => one.Solutions.Count), "solution")}, "
                + Plural.Of(exercise.Items.Sum(item => item.WrongAnswers.Count), "wrong answer");
        string parts = exercise.Parts.Count == 0 ? "" : $"{Plural.Of(exercise.Parts.Count, "part")}, ";
        yield return $"{(result.IsValid ? "valid  " : "FAILED ")} {exercise.Id}: {parts}{blocks}{mutants}";
        foreach (var item in exercise.Items
            .Where(item => result.IsValid && item.Kind is ExerciseKind.Decide or ExerciseKind.Unify))
        {
            string label = item.PartName == "" ? "the answer" : $"the answer to ({item.PartName})";
            yield return $"  {label} is '{Validation.ComputedSolution(item)?.Line(0).Text}'";
        }

        if (result is { IsValid: true, Test: { } test })
        {
            yield return $"  an answer that is not proved right is run on {test}";
        }

        foreach (var (place, message, feedback) in problems)
        {
            yield return $"  {place}: {message}";
            foreach (string line in feedback.Split('\n', StringSplitOptions.RemoveEmptyEntries))
            {
                yield return $"    {line}";
            }
        }

        foreach (var survivor in survivors)
        {
            string status = survivor.Verdict switch
            {
                VerdictKind.Equivalent => "decided to be correct too",
                VerdictKind.Agree => "passes the tests",
                _ => "undecided",
            };
            yield return $"  not told apart ({status}): "
                + $"{survivor.Edit.Name} at line {survivor.Edit.Span.Line}: "
                + SafeText.Shorten(ChangedLines(survivor.Edit), 200);
        }
    }

    /// <summary>All the lines that the edit touches, as one.</summary>
    private static string ChangedLines(Edit edit)
    {
        if (edit.Replacement.Trim().Length == 0)
        {
            return $"without '{edit.Span.Text.ReplaceLineEndings(" ").Trim()}'";
        }

        var text = edit.Apply();
        var (first, last) = (text.LineAt(edit.Span.Start), text.LineAt(edit.Span.Start + edit.Replacement.Length - 1));
        string lines = first.Through(last).Text.Trim().ReplaceLineEndings(" / ");
        return string.Join(' ', lines.Split(' ', StringSplitOptions.RemoveEmptyEntries));
    }

    private static void Write(Utf8JsonWriter json, Validation result)
    {
        json.WriteString("id", result.Exercise.Id);
        json.WriteString("file", result.Exercise.Source.Name);
        json.WriteBoolean("valid", result.IsValid);
        json.WriteObjects("problems", result.Problems, problem =>
        {
            json.WriteNumber("line", problem.Place.Line);
            json.WriteString("message", problem.Message);
            json.WriteString("feedback", problem.Feedback);
        });
        json.WriteString("test", result.Test);
        json.WriteNumber("mutantsCaught", result.Caught);
        json.WriteObjects("notToldApart", result.Survivors, survivor =>
        {
            json.WriteString("edit", survivor.Edit.Name);
            json.WriteNumber("line", survivor.Edit.Span.Line);
            json.WriteString("text", survivor.Edit.Apply().Text);
            json.WriteString("verdict", survivor.Verdict.InLowerCase());
        });
    }
}
