using Kleene.Checking.Equivalence;
using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Exercises.Reading;
using Kleene.Courseware.Grading;
using Kleene.Courseware.Grading.Decisions;
using Kleene.Courseware.Grading.Derivations.Reading;
using Kleene.Courseware.Grading.Models;
using Kleene.Courseware.Grading.Predictions;
using Kleene.Languages;

namespace Kleene.Courseware.Authoring;

/// <summary>Checks that the keys and blocks of an exercise suit its kind, and that its texts can be read.</summary>
internal sealed class Coherence(Exercise exercise, FrontMatter keys, Body body, DiagnosticBag diagnostics)
{
    private bool IsPrediction => exercise.Kind == ExerciseKind.Predict;

    private bool AsksForText => exercise.AsksForText;

    /// <summary>In a handout, what a part builds on is not there until the student has answered.</summary>
    private bool LacksBasis => exercise is { IsHandout: true, Basis: not null };

    /// <summary>The keys that an exercise has no use for, each with what it is for.</summary>
    public static IEnumerable<(string Name, string Use)> IdleKeys(Exercise exercise)
    {
        var kind = exercise.Kind;
        bool isText = exercise.AsksForText;
        bool isStructure = exercise is { AsksForModel: true, IsSmv: false }
            or { Kind: ExerciseKind.Decide, Question: not Question.Holds };
        (string Name, bool IsOfUse, string Use)[] all =
        [
            ("predict", kind == ExerciseKind.Predict, "'kind: predict'"),
            ("stages", kind == ExerciseKind.Predict && exercise.Subject == Subject.Stages, "'predict: stages'"),
            ("parameters", kind == ExerciseKind.Predict && exercise.Subject == Subject.Parameters,
                "'predict: parameters'"),
            ("decide", kind == ExerciseKind.Decide, "'kind: decide'"),
            ("observe", kind == ExerciseKind.Model, "'kind: model'"),
            ("select", kind == ExerciseKind.Derive, "'kind: derive'"),
            ("instances", kind == ExerciseKind.Refute, "'kind: refute'"),
            ("query", kind is not (ExerciseKind.Refute or ExerciseKind.Unify), "a program"),
            ("assume", !exercise.AsksForDerivation, "questions about structures"),
            ("seeded", kind is ExerciseKind.Predict or ExerciseKind.Separate, "predictions and separations"),
            ("require", isText, "an answer that is a formula or program"),
            ("forbid", isText || exercise.IsSmv || kind == ExerciseKind.Specify,
                "an answer that is a formula, a program or an SMV model"),
            ("max-size", isText || isStructure, "an answer that is a formula, a program or a structure"),
            ("max-rules", isText && exercise.Language.Formalism.HasRules, "an answer in Datalog or Prolog"),
            ("max-changes", kind == ExerciseKind.Repair, "'kind: repair'"),
            .. CallRules.Keys.Select(key => (key, CallRules.ApplyTo(exercise), "an answer in Prolog")),
        ];
        return all.Where(key => !key.IsOfUse).Select(key => (key.Name, key.Use));
    }

    public static bool TakesData(Exercise exercise) => exercise.Kind is ExerciseKind.Predict or ExerciseKind.Specify
        || exercise is { Kind: ExerciseKind.Decide, Question: Question.Holds };

    public void Check()
    {
        int errorsBefore = diagnostics.ErrorCount;
        CheckKeys();
        CheckBlocks();
        try
        {
            if (diagnostics.ErrorCount == errorsBefore && !exercise.IsManual && !LacksBasis)
            {
                CheckTexts();
            }
        }
        catch (InputException refusal)
        {
            diagnostics.AddRange(refusal.Diagnostics.Where(found => found.Severity == Severity.Error).Select(Placed));
        }
        catch (LimitReachedException limit)
        {
            diagnostics.Add(Placed(limit.Diagnostic));
        }

        Diagnostic Placed(Diagnostic found) => found.File is null ? found with { Span = keys.Opening } : found;
    }

    private void CheckKeys()
    {
        foreach (var (key, use) in IdleKeys(exercise).Where(key => keys[key.Name] is not null))
        {
            diagnostics.OutOfPlace(keys[key]!.Key.Span, $"the key '{key}'", $"It is for {use}.");
        }

        if (exercise.Kind == ExerciseKind.Decide && keys["decide"] is null)
        {
            diagnostics.Lacks(
                keys.Opening, "the key 'decide'", "Add it with 'valid', 'satisfiable', 'equivalent' or 'holds'.");
        }

        if (exercise is { Kind: ExerciseKind.Model, Observed: [] })
        {
            diagnostics.Lacks(
                keys.Opening, "the key 'observe'", "List the variables that are compared: 'observe: [light]'.");
        }

        if (exercise.AsksForDerivation && !Givens.Suits(exercise))
        {
            diagnostics.Lacks(
                keys["language"]?.Key.Span ?? keys.Opening,
                "another language",
                exercise.Kind switch
                {
                    ExerciseKind.Derive => "Write 'horn'.",
                    ExerciseKind.Refute => "Write 'prop', 'fo' or 'horn'.",
                    _ => "Write 'horn' if variables begin with a capital, or 'fo' if they are letters from u to z.",
                });
        }

        if (exercise.Kind == ExerciseKind.Parts)
        {
            diagnostics.Lacks(keys.Opening, "another kind", "Give each part its own, in a block that begins ```part.");
        }
    }

    private void CheckBlocks()
    {
        var (least, most) = exercise.Kind switch
        {
            ExerciseKind.Write or ExerciseKind.Specify or ExerciseKind.Model or ExerciseKind.Parts => (0, 0),
            ExerciseKind.Translate => (1, 1),
            ExerciseKind.Repair or ExerciseKind.Manual => (0, int.MaxValue),
            ExerciseKind.Satisfy or ExerciseKind.Refute or ExerciseKind.Derive or ExerciseKind.Unify => (1, int.MaxValue),
            ExerciseKind.Separate => (2, exercise.IsSeeded ? int.MaxValue : 2),
            ExerciseKind.Decide => exercise.Question switch
            {
                Question.Equivalent => (2, 2),
                Question.Holds => (1, 1),
                _ => (1, int.MaxValue),
            },
            _ => (1, exercise.IsSeeded ? int.MaxValue : 1),
        };
        int built = exercise.Basis?.Role == Role.Given ? 1 : 0;
        Blocks("given", least - built, most - built);
        bool needsSolution = !(exercise.IsHandout || exercise.IsSeeded)
            && exercise.Kind is not (ExerciseKind.Predict or ExerciseKind.Decide or ExerciseKind.Unify
                or ExerciseKind.Manual);
        Blocks("solution", needsSolution ? 1 : 0, int.MaxValue);
        Blocks("wrong", 0, exercise.IsManual ? 0 : int.MaxValue);
        Blocks("starter", exercise.Kind == ExerciseKind.Repair ? 1 : 0, 1);
        bool takesData = TakesData(exercise) && exercise.Basis?.Role != Role.Data;
        Blocks("data", takesData && !IsPrediction ? 1 : 0, takesData || exercise.IsManual ? 1 : 0);
        Blocks("assume", 0, exercise.AsksForDerivation ? 0 : int.MaxValue);
        CheckOptions();
        bool mayHaveSchema = exercise.Conditions.Schema is null || exercise.Language.Formalism.RunsOnStructures;
        Blocks("schema", 0, mayHaveSchema ? int.MaxValue : 0);
        Blocks("prelude", 0, AsksForText && exercise.Language.Formalism.HasDefinitions ? 1 : 0);
        if (body.Blocks["solution"].Select(part => part["reading"])
            .FirstOrDefault(name => name is not null) is { } reading
            && (!AsksForText || exercise.Kind == ExerciseKind.Translate))
        {
            diagnostics.OutOfPlace(reading.Span, "a reading", "It is for writing or repairing a formula or program.");
        }

        if (body.Blocks["starter"].FirstOrDefault()?["language"] is { } language
            && !(language.Text == "smv" && exercise.AsksForModel
                && exercise.Kind is ExerciseKind.Repair or ExerciseKind.Model))
        {
            diagnostics.OutOfPlace(
                language.Span, "a starter's language", "It can be 'smv', for 'kind: repair' with 'given' formulas.");
        }

        void Blocks(string type, int atLeast, int atMost)
        {
            string kind = $"'kind: {exercise.Kind.ToString().ToLowerInvariant()}'";
            if (body.Blocks[type].Count() < atLeast)
            {
                diagnostics.Lacks(
                    keys.Opening,
                    atLeast == 1 ? $"a '{type}' block" : $"{atLeast} '{type}' blocks",
                    $"Add one that begins with ```{type}, as {kind} needs.");
            }
            else if (body.Blocks[type].ElementAtOrDefault(atMost) is { } extra)
            {
                diagnostics.OutOfPlace(
                    extra.Block.Fence,
                    $"this '{type}' block",
                    $"With {kind} and 'language: {exercise.Language}' there can be {atMost}.");
            }
        }
    }

    private void CheckOptions()
    {
        var data = body.Blocks["data"].FirstOrDefault();
        if (data?["language"] is { } language && (IsPrediction || !exercise.HasSmvData))
        {
            diagnostics.OutOfPlace(
                language.Span, "a language of the data", "It can be 'smv', for 'kind: specify' and 'decide: holds'.");
        }
        else if (data is not null && exercise is { Kind: ExerciseKind.Specify, HasSmvData: false })
        {
            diagnostics.Lacks(data.Block.Fence, "an SMV model", "Begin its block with ```data language=smv.");
        }

        if ((exercise.Kind == ExerciseKind.Decide || exercise.AsksForDerivation)
            && body.Blocks["given"].Select(given => given["holds"]).OfType<Item>().FirstOrDefault() is { } holds)
        {
            diagnostics.OutOfPlace(holds.Span, "the option 'holds'", "Write the negation of the formula.");
        }
    }

    private void CheckTexts()
    {
        switch (exercise.Kind)
        {
            case ExerciseKind.Decide:
                Witnesses.For(exercise).CheckQuestion(diagnostics);
                return;
            case ExerciseKind.Refute or ExerciseKind.Derive or ExerciseKind.Unify:
                Givens.Of(exercise);
                return;
            case ExerciseKind.Specify:
                new SpecificationJudge(exercise).CheckQuestion(diagnostics);
                return;
            case ExerciseKind.Model:
                new BehaviourJudge(exercise).CheckQuestion(diagnostics);
                return;
        }

        var limits = exercise.Conditions.Limits;
        var options = exercise.Conditions.Options();
        Query[] given = exercise.IsSmv ? [] : [.. exercise.Given.Select(text => text.Read(limits))];
        if (IsPrediction)
        {
            foreach (var text in exercise.Given)
            {
                Prediction.Of(exercise with { Given = [text] });
            }
        }
        else if (exercise.AsksForModel)
        {
            foreach (var text in given)
            {
                var other = exercise.Kind == ExerciseKind.Separate ? given[0] : text;
                InputException.Require(bag => Setting.Of(text, other, options, bag));
            }
        }
        else if (exercise.Solutions.Count > 0)
        {
            var reader = new AnswerReader(exercise);
            foreach (var reading in exercise.OtherReadings)
            {
                InputException.Require(bag => reader.Read(reading.Solutions[0], bag));
            }

            string[] classes = [.. FormLimits.ClassesOf(reader.Solution!)];
            foreach (var unknown in keys.List("require").Where(item => !classes.Contains(item.Text)))
            {
                diagnostics.UnknownWord(unknown, "class", classes);
            }

            if (CallRules.ApplyTo(exercise))
            {
                Grading.Prolog.PrologStandard.SpecificationOf(exercise);
            }

            // With hardly any steps, a comparison gets just as far as checking the assumptions.
            var budget = new Budget(limits with { Steps = 1_000 });
            Attempt.Within(() => InputException.Require(bag =>
                ComparisonTable.Compare(reader.Solution!, reader.Standard!, options, budget, bag)));
        }
    }
}
