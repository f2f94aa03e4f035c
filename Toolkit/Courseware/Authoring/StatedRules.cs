using Kleene.Checking.Equivalence;
using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Grading.Decisions;
using Kleene.Languages;

namespace Kleene.Courseware.Authoring;

/// <summary>What the front matter demands, in sentences, so that no answer fails for a rule that was not stated.</summary>
internal static class StatedRules
{
    public static IEnumerable<string> Of(Exercise exercise)
    {
        if (exercise.Parts is [var first, ..])
        {
            return [$"Begin the answer to each part with its label, such as `({first.PartName})`."];
        }

        if (exercise.IsManual)
        {
            string name = Path.GetFileNameWithoutExtension(exercise.AnswerFileName);
            return
            [
                $"A teacher marks this. Answer in words, or hand in a PDF or a picture, such as `{name}.pdf`.",
            ];
        }

        var form = exercise.Form;
        string[] classes = [.. exercise.Conditions.Classes.Except(["any", Denotations.Distinct, Denotations.Free])];
        bool isStructure = exercise is { AsksForModel: true, IsSmv: false } or { Kind: ExerciseKind.Decide };
        string?[] rules =
        [
            exercise.Basis is not { Earlier.PartName: var earlier, Role: var role } ? null
            : role == Role.Prelude ? $"You may use what you defined in ({earlier})."
            : $"This is about your own answer to ({earlier}).",
            exercise.Kind == ExerciseKind.Decide ? Witnesses.RuleFor(exercise) : null,
            exercise.AsksForDerivation ? DerivationStatement.RuleFor(exercise) : null,
            exercise.Kind == ExerciseKind.Specify
                ? $"Write a formula of {exercise.Language.Title} over the model's names. It is judged by what it says, "
                    + "and not by whether this model satisfies it."
                : null,
            exercise.Kind == ExerciseKind.Model
                ? $"Write an SMV model without fairness constraints. Its runs are compared on {Listed(exercise.Observed)}; "
                    + "it may have other variables too."
                : null,
            classes.Length == 0 || exercise.Kind == ExerciseKind.Predict ? null : $"Assumed: {Listed(classes)}.",
            exercise.Conditions.Classes.Contains(Denotations.Distinct) ? "Two names denote two elements." : null,
            exercise.Conditions.Classes.Contains(Denotations.Free) ? "Two names may denote one element." : null,
            .. exercise.Kind == ExerciseKind.Predict ? [] : SchemaStatement.OfKeys(exercise.Conditions.Schema),
            SchemaStatement.OfResult(exercise) is { Length: > 0 } columns ? columns : null,
            form.Required.Count == 0 ? null : $"The answer must be {Listed(form.Required)}.",
            form.Forbidden.Count == 0 ? null : $"Do not use {Listed(form.Forbidden)}.",
            form.MostSize is not { } size ? null
            : isStructure ? $"Use at most {Plural.Of(size, "element")}."
            : $"Use at most {size} names and operators.",
            form.MostRules is { } count ? $"Use at most {Plural.Of(count, "rule")}." : null,
            form.MostChanges is not { } changes ? null
            : exercise.AsksForValuation ? $"Change at most {Plural.Of(changes, "value")}."
            : isStructure ? $"Add or remove at most {Plural.Of(changes, "fact")}."
            : $"Change at most {Plural.Of(changes, "line")}.",
            exercise.AsksForValuation ? "Write the valuation in the form `p = true, q = false`."
            : isStructure && exercise.Kind is not (ExerciseKind.Repair or ExerciseKind.Decide)
                ? "Write the structure as facts, such as `p(a).`"
                : null,
            exercise.Kind == ExerciseKind.Predict ? FormOfPrediction(exercise) : null,
            CallStatement.Of(exercise) is { Length: > 0 } calls ? calls : null,
        ];
        return rules.OfType<string>();
    }

    private static string FormOfPrediction(Exercise exercise) => exercise.Subject switch
    {
        Subject.Stages when SubjectLanguageOf(exercise).Extension == ".fo" =>
            $"Write a line for each of the first {Plural.Of(exercise.StageCount, "stage")}, "
            + "such as `stage 1: {a, b}` or `stage 1: {(a,b)}`, with `{}` for nothing.",
        Subject.Stages => $"Write a line for each of the first {Plural.Of(exercise.StageCount, "stage")}, "
            + "such as `stage 1: p(a), q(a,b)`, with `{}` for nothing."
            + (exercise.Data is null ? "" : " The facts of the data enter at stage 1, and need not be listed."),
        Subject.Table => "Write a row for each valuation, with `T` or `F` for each variable and last for the formula. "
            + "Or write the last column alone: with the variables in alphabetical order, its rows then begin with all "
            + "true, and the last variable changes fastest.",
        Subject.Run => "Write `value:` with `accept`, `reject` or `undefined`, and on the next line `time:` with a "
            + "number or `none`.",
        Subject.Parameters =>
            $"Write a line for each of {Listed(exercise.Parameters)}: its name, a colon and a number.",
        _ when exercise.Language.SharesSyntaxWith(Language.Named("rll")) => "Write the value, such as `[a, [b]]`.",
        _ when exercise.Basis is not null && SubjectLanguageOf(exercise).Formalism.SpeaksOfStates =>
            "Write a set, such as `{a, b}` or `{}`.",
        _ when exercise.Basis?.Role == Role.Given => "Write a set, such as `{a, b}` or `{(a,b)}`, or a truth value.",
        _ => exercise.Given[0].Read(exercise.Conditions.Limits).Arity switch
        {
            0 => "Write `true` or `false`.",
            1 => "Write a set, such as `{a, b}` or `{}`.",
            2 => "Write a set of pairs, such as `{(a,b), (b,c)}` or `{}`.",
            var width => $"Write a set of rows of {width} values, each row in brackets, or `{{}}` for none.",
        },
    };

    private static Language SubjectLanguageOf(Exercise exercise) =>
        exercise.Basis is { Role: Role.Given } basis ? basis.Earlier.Language : exercise.Given[0].Language;

    private static string Listed(IEnumerable<string> items) => string.Join(", ", items.Select(item => $"`{item}`"));
}
