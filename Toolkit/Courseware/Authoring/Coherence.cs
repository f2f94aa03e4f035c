using Kleene.Checking.Equivalence;
using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Exercises.Reading;
using Kleene.Courseware.Grading;
using Kleene.Courseware.Grading.Predictions;
using Kleene.Languages;

namespace Kleene.Courseware.Authoring;

/// <summary>Checks that the keys and blocks of an exercise suit its kind, and that its texts can be read.</summary>
internal sealed class Coherence(Exercise exercise, FrontMatter keys, Body body, DiagnosticBag diagnostics)
{
    private bool IsPrediction => exercise.Kind == ExerciseKind.Predict;

    private bool AsksForText => exercise.AsksForText;

    public void Check()
    {
        int errorsBefore = diagnostics.ErrorCount;
        CheckKeys();
        CheckBlocks();
        try
        {
            if (diagnostics.ErrorCount == errorsBefore && !exercise.IsManual)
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
        bool hasRules = exercise.Language.Formalism.HasRules;
        Key("predict", IsPrediction, "'kind: predict'");
        Key("stages", exercise.Subject == Subject.Stages, "'predict: stages'");
        Key("parameters", exercise.Subject == Subject.Parameters, "'predict: parameters'");
        Key("seeded", IsPrediction || exercise.Kind == ExerciseKind.Separate, "predictions and separations");
        Key("require", AsksForText, "an answer that is a formula or program");
        Key("forbid", AsksForText || exercise.IsSmv, "an answer that is a formula, a program or an SMV model");
        Key("max-size", !IsPrediction && !exercise.IsSmv, "an answer that is a formula, a program or a structure");
        Key("max-rules", AsksForText && hasRules, "an answer in Datalog or Prolog");
        Key("max-changes", exercise.Kind == ExerciseKind.Repair, "'kind: repair'");
        foreach (string key in CallRules.Keys)
        {
            Key(key, CallRules.ApplyTo(exercise), "an answer in Prolog");
        }

        void Key(string key, bool isOfUse, string where)
        {
            if (!isOfUse && keys[key] is { } entry)
            {
                diagnostics.OutOfPlace(entry.Key.Span, $"the key '{key}'", $"It is for {where}.");
            }
        }
    }

    private void CheckBlocks()
    {
        var (least, most) = exercise.Kind switch
        {
            ExerciseKind.Write => (0, 0),
            ExerciseKind.Translate => (1, 1),
            ExerciseKind.Repair or ExerciseKind.Manual => (0, int.MaxValue),
            ExerciseKind.Satisfy => (1, int.MaxValue),
            ExerciseKind.Separate => (2, exercise.IsSeeded ? int.MaxValue : 2),
            _ => (1, exercise.IsSeeded ? int.MaxValue : 1),
        };
        Blocks("given", least, most);
        bool needsSolution = !(exercise.IsHandout || IsPrediction || exercise.IsSeeded || exercise.IsManual);
        Blocks("solution", needsSolution ? 1 : 0, int.MaxValue);
        Blocks("wrong", 0, exercise.IsManual ? 0 : int.MaxValue);
        Blocks("starter", exercise.Kind == ExerciseKind.Repair ? 1 : 0, 1);
        Blocks("data", 0, IsPrediction || exercise.IsManual ? 1 : 0);
        Blocks("prelude", 0, AsksForText && exercise.Language.Formalism.HasDefinitions ? 1 : 0);
        if (body.Parts["solution"].Select(part => part["reading"])
            .FirstOrDefault(name => name is not null) is { } reading
            && (!AsksForText || exercise.Kind == ExerciseKind.Translate))
        {
            diagnostics.OutOfPlace(reading.Span, "a reading", "It is for writing or repairing a formula or program.");
        }

        if (body.Parts["starter"].FirstOrDefault()?["language"] is { } language
            && !(exercise is { IsSmv: true, Kind: ExerciseKind.Repair, Given.Count: > 0 }))
        {
            diagnostics.OutOfPlace(
                language.Span, "a starter's language", "It can be 'smv', for 'kind: repair' with 'given' formulas.");
        }

        void Blocks(string type, int atLeast, int atMost)
        {
            string kind = $"'kind: {exercise.Kind.ToString().ToLowerInvariant()}'";
            if (body.Parts[type].Count() < atLeast)
            {
                diagnostics.Lacks(
                    keys.Opening,
                    atLeast == 1 ? $"a '{type}' block" : $"{atLeast} '{type}' blocks",
                    $"Add one that begins with ```{type}, as {kind} needs.");
            }
            else if (body.Parts[type].ElementAtOrDefault(atMost) is { } extra)
            {
                diagnostics.OutOfPlace(
                    extra.Block.Fence,
                    $"this '{type}' block",
                    $"With {kind} and 'language: {exercise.Language}' there can be {atMost}.");
            }
        }
    }

    private void CheckTexts()
    {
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
