using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Languages;
using Kleene.ModelChecking;
using Kleene.ModelChecking.Smv;
using Kleene.ModelChecking.Traces;

namespace Kleene.Courseware.Grading;

/// <summary>Grades a repaired SMV model by checking the given formulas, and not the model's own, on it.</summary>
internal sealed class SmvJudge(Exercise exercise) : Judge(exercise)
{
    private const int MostLinesOfTrace = 24;

    /// <summary>Every formula about paths holds of a model that has no fair path, and so does this one.</summary>
    private static readonly SourceText Vacuity = new("vacuity", "AG FALSE");

    public static IEnumerable<Edit> WrongConditions(TokenizedText solution) => solution.All
        .Where(word => word.Text is "&" or "|" or "!" or "true" or "false")
        .Select(word => new Edit("a wrong condition", word.Span, word.Text switch
        {
            "&" => "|",
            "|" => "&",
            "true" => "FALSE",
            "false" => "TRUE",
            _ => "",
        }));

    public override Grade Grade(SourceText answer)
    {
        var diagnostics = new DiagnosticBag();
        Habits.SmvChanges.Check(Exercise, answer, diagnostics);
        SourceText[] formulas = [.. Exercise.Given.Select(given => given.Text), Vacuity];
        if (SmvReader.Read(answer, formulas, new Budget(Limits), diagnostics) is not { } task || diagnostics.HasErrors)
        {
            return Invalid(diagnostics);
        }

        if (Exercise.IsHandout)
        {
            return Withheld();
        }

        Verdict[] verdicts = [.. new Verifier(task, Limits, diagnostics).Verdicts()];
        if (verdicts[^1].Holds)
        {
            return Wrong("the model has no infinite fair run, so it meets any demand idly.", Foreseen(answer), []);
        }

        var failures = verdicts.Zip(Exercise.Given).Where(pair => pair.First.Holds != pair.Second.Holds)
            .Select(pair => pair.First).ToList();
        if (failures is not [var first, .. var others])
        {
            return Correct($"decided by model checking, on {Plural.Of(task.Model.States.Count, "state")}.");
        }

        string[] details = [Why(first), .. others.Select(other => $"Also, {Headline(other)}\n{Why(other)}")];
        return Wrong(Headline(first), Foreseen(answer), details) with
        {
            Diagram = ModelDiagram.Of(task.Model, first, new DiagnosticBag()),
        };

        static string Headline(Verdict failure) => $"'{SafeText.Shorten(failure.Specification.Text)}' "
            + (failure.Holds ? "holds in your model, and should not." : "fails in your model.");

        string Why(Verdict failure) =>
            failure.Trace is { } trace && TraceText.Lines(trace, task.Model, "") is [_, ..] lines
            ? $"Why:\n{Feedback.Indented(lines, MostLinesOfTrace)}"
            : "";
    }

    /// <summary>Models are not compared by behaviour: they are alike if only layout and comments differ.</summary>
    public override bool SameMeaning(SourceText one, SourceText other) =>
        Grader.WordsOf(Exercise, one).SameAs(Grader.WordsOf(Exercise, other));

    protected override IEnumerable<Edit> Mutations(TokenizedText solution) => WrongConditions(solution);
}
