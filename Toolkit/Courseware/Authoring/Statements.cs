using System.Text;
using Kleene.Checking.Equivalence;
using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Grading;
using Kleene.Courseware.Markdown;
using Kleene.Languages;

namespace Kleene.Courseware.Authoring;

/// <summary>Writes what a student reads: the statement and the handout.</summary>
internal static class Statements
{
    /// <summary>The first sentence of a handout's README, by which that is known when it is handed in again.</summary>
    public const string HowToHandIn =
        "Write each answer in its file, as plain text, and hand in those files under the names that they have.";

    extension(Exercise exercise)
    {
        /// <summary>Markdown, without the title and without the blocks that are not for the student to read.</summary>
        public string Statement => Of(exercise);

        /// <summary>The file as a student may receive it.</summary>
        public string Handout() =>
            exercise.IsGraded ? HandoutOf(exercise.Written ?? exercise) : Comments.Removed(exercise.Source.Text);
    }

    private static string Of(Exercise exercise)
    {
        List<string> parts = [];
        var given = new Queue<GivenText>(exercise.TextsOfInstance);
        foreach (var passage in exercise.Passages)
        {
            parts.Add(passage.Prose);
            parts.Add(passage.BlockType switch
            {
                "given" when given.TryDequeue(out var text) => Fence(text.Language.Name, Margins.Strip(text.Text.Text)),
                "data" => Fence("datalog", Margins.Strip(exercise.Data!.Text)),
                "prelude" or "assume" => Fence("text", passage.Content),
                _ => "",
            });
        }

        parts.Add(string.Join(' ', Rules(exercise)));
        return string.Join("\n\n", parts.Where(part => part.Length > 0)) + "\n";
    }

    /// <summary>It is built from the parts that are known to be harmless, and not by taking out the others.</summary>
    private static string HandoutOf(Exercise exercise)
    {
        var text = new StringBuilder(
            $"---\n{exercise.FrontMatter}{SealedVocabulary.KeysFor(exercise)}---\n# {exercise.Title}\n");
        foreach (var passage in exercise.Passages)
        {
            text.Append(passage.Prose.Length == 0 ? "" : $"\n{passage.Prose}\n");
            if (passage.BlockType is "given" or "data" or "prelude" or "assume" or "starter" or "hint")
            {
                text.Append('\n').Append(Fence(passage.Info, passage.Content)).Append('\n');
            }
        }

        // Which calls are made follows from the solution, so the handout cannot work it out.
        text.Append(CallStatement.Of(exercise) is { Length: > 0 } calls ? $"\n{calls}\n" : "");
        return text.ToString();
    }

    /// <summary>A fenced block that no line of its content can close.</summary>
    public static string Fence(string info, string content)
    {
        string fence = info.Contains('`') ? "~~~" : "```";
        while (content.Contains(fence, StringComparison.Ordinal))
        {
            fence += fence[0];
        }

        return $"{fence}{info}\n{content}\n{fence}";
    }

    /// <summary>What the front matter demands, so that no answer fails for a rule that was not stated.</summary>
    private static IEnumerable<string> Rules(Exercise exercise)
    {
        var form = exercise.Form;
        string[] classes = [.. exercise.Conditions.Classes.Except(["any", Denotations.Distinct, Denotations.Free])];
        bool isStructure = exercise.AsksForModel && !exercise.IsSmv;
        string?[] rules =
        [
            classes.Length == 0 || exercise.Kind == ExerciseKind.Predict ? null : $"Assumed: {Listed(classes)}.",
            exercise.Conditions.Classes.Contains(Denotations.Distinct) ? "Two names denote two elements." : null,
            exercise.Conditions.Classes.Contains(Denotations.Free) ? "Two names may denote one element." : null,
            form.Required.Count == 0 ? null : $"The answer must be {Listed(form.Required)}.",
            form.Forbidden.Count == 0 ? null : $"Do not use {Listed(form.Forbidden)}.",
            form.MostSize is not { } size ? null
            : isStructure ? $"Use at most {Plural.Of(size, "element")}."
            : $"Use at most {size} names and operators.",
            form.MostRules is { } count ? $"Use at most {Plural.Of(count, "rule")}." : null,
            form.MostChanges is not { } changes ? null
            : isStructure ? $"Add or remove at most {Plural.Of(changes, "fact")}."
            : $"Change at most {Plural.Of(changes, "line")}.",
            isStructure && exercise.Kind != ExerciseKind.Repair
                ? "Write the structure as facts, such as `p(a).`"
                : null,
            exercise.Kind == ExerciseKind.Predict ? FormOfPrediction(exercise) : null,
            CallStatement.Of(exercise) is { Length: > 0 } calls ? calls : null,
        ];
        return rules.OfType<string>();
    }

    private static string FormOfPrediction(Exercise exercise) => exercise.Subject switch
    {
        Subject.Stages when exercise.Given[0].Language.Extension == ".fo" =>
            $"Write a line for each of the first {Plural.Of(exercise.StageCount, "stage")}, "
            + "such as `stage 1: {a, b}` or `stage 1: {(a,b)}`, with `{}` for nothing.",
        Subject.Stages => $"Write a line for each of the first {Plural.Of(exercise.StageCount, "stage")}, "
            + "such as `stage 1: p(a), q(a,b)`, with `{}` for nothing."
            + (exercise.Data is null ? "" : " The facts of the data enter at stage 1, and need not be listed."),
        Subject.Run => "Write `value:` with `accept`, `reject` or `undefined`, and on the next line `time:` with a "
            + "number or `none`.",
        Subject.Parameters =>
            $"Write a line for each of {Listed(exercise.Parameters)}: its name, a colon and a number.",
        _ when exercise.Language.SharesSyntaxWith(Language.Named("rll")) => "Write the value, such as `[a, [b]]`.",
        _ => exercise.Given[0].Read(exercise.Conditions.Limits).Arity switch
        {
            0 => "Write `true` or `false`.",
            1 => "Write a set, such as `{a, b}` or `{}`.",
            2 => "Write a set of pairs, such as `{(a,b), (b,c)}` or `{}`.",
            var width => $"Write a set of rows of {width} values, each row in brackets, or `{{}}` for none.",
        },
    };

    private static string Listed(IEnumerable<string> items) => string.Join(", ", items.Select(item => $"`{item}`"));
}
