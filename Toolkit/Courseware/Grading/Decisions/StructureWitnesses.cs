using Kleene.Checking.Equivalence;
using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Languages;
using Kleene.Temporal;

namespace Kleene.Courseware.Grading.Decisions;

/// <summary>A model, a countermodel or a separating structure: the answer to an exercise that asks for just that.</summary>
internal sealed class StructureWitnesses(Exercise exercise) : Witnesses
{
    private static readonly PerExercise<Exercise> Asking = new(decision => decision with
    {
        Kind = decision.Question == Question.Equivalent ? ExerciseKind.Separate : ExerciseKind.Satisfy,
        Given =
        [
            .. decision.Given.Select((text, at) =>
                text with { Holds = decision.Question != Question.Valid || at < decision.Given.Count - 1 }),
        ],
        Solutions = [],
        WrongAnswers = [],
        WrittenStarter = null,
        Written = null,
    });

    private readonly Limits limits = exercise.Conditions.Limits;

    public override bool BacksYes => exercise.Question == Question.Satisfiable;

    public override string Noun => exercise.Question switch
    {
        Question.Valid => "a countermodel",
        Question.Satisfiable => "a model",
        _ => $"a {(exercise.IsOfValuations ? "valuation" : "structure")} on which they differ",
    };

    private Query[] Texts => field ??= [.. exercise.Given.Select(text => text.Read(limits))];

    public override void CheckQuestion(DiagnosticBag diagnostics)
    {
        bool isJoined = exercise.Question != Question.Equivalent && Texts.Length > 1;
        foreach (var (text, given) in Texts.Zip(exercise.Given))
        {
            var other = exercise.Question == Question.Equivalent ? Texts[0] : text;
            InputException.Require(bag => Setting.Of(text, other, exercise.Conditions.Options(), bag));
            if ((isJoined || exercise.Question == Question.Valid) && text.Arity > 0 && !text.Formalism.SpeaksOfStates)
            {
                diagnostics.CannotAsk(given.Text, "this is no sentence", "Bind each variable with a quantifier.");
            }
            else if (isJoined && (text.Formalism.IsOfPrograms || text.Language != Texts[0].Language))
            {
                diagnostics.CannotAsk(given.Text, "several texts must be formulas of one language", "Give one text.");
            }
        }
    }

    public override Finding Search()
    {
        var (options, budget) = (exercise.Conditions.Options() with { FindsDirection = false }, new Budget(limits));
        if (exercise.Question == Question.Equivalent)
        {
            var verdict = InputException.Require(bag => ComparisonTable.Compare(Texts[0], Texts[1], options, budget, bag));
            return From(verdict, verdict.Counterexample);
        }

        var search = InputException.Require(bag => Texts is [var only]
            ? Satisfiability.Of(only, BacksYes, options, budget, bag)
            : Satisfiability.Of(Conjunction(), true, options, budget, bag));
        return From(search.Comparison, search.Example);
    }

    public override Grade Check(SourceText witness) => Grader.Try(Asking[exercise], witness);

    public override bool AreAlike(SourceText one, SourceText other) => Grader.SameMeaning(Asking[exercise], one, other);

    private Query Conjunction() => Texts[0].Language.Parse(
        string.Join(" & ", Texts.Zip(
            Asking[exercise].Given, (text, given) => $"{(given.Holds ? "" : "!")}({text.Print().Trim()})")),
        limits: limits);

    private Finding From(EquivalenceVerdict verdict, Counterexample? example)
    {
        if (example is not { Structure: { } structure })
        {
            return new Finding(verdict.Kind == VerdictKind.Equivalent ? false : null, verdict.Method);
        }

        string initial = Texts.Any(text => text.Formalism.SpeaksOfStates) && example.At is [var state]
            ? $"{FactPrinter.Fact(KripkeStructure.InitialRelation, [state])}.\n"
            : "";
        return new Finding(true, "", example.Valuation?.ToString() ?? initial + structure);
    }
}
