using System.Text;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Grading;
using Kleene.Courseware.Markdown;

namespace Kleene.Courseware.Authoring;

/// <summary>Some of a statement, and the rules that follow it.</summary>
internal sealed record Piece(string Text, IReadOnlyList<string> Rules)
{
    /// <summary>Null for what the parts share, and where there are none.</summary>
    public Exercise? Part { get; init; }

    public string Markdown => $"{Text}\n\n{string.Join(' ', Rules)}".Trim('\n');
}

/// <summary>Writes what a student reads: the statement and the handout.</summary>
internal static class Statements
{
    /// <summary>The first sentence of a handout's README, by which that is known when it is handed in again.</summary>
    public const string HowToHandIn =
        "Write each answer in its file, as plain text, and hand in those files under the names that they have.";

    extension(Exercise exercise)
    {
        /// <summary>Markdown, without the title and without the blocks that are not for the student to read.</summary>
        public string Statement => exercise.StatementWith(AsText);

        /// <summary>The same, with some Markdown for data that is given as facts.</summary>
        public string StatementWith(Func<string, string> showFacts) => string.Join(
            "\n\n", PiecesOf(exercise, showFacts).Select(Labelled).Where(text => text.Length > 0)) + "\n";

        /// <summary>The file as a student may receive it.</summary>
        public string Handout() =>
            exercise.IsGraded ? HandoutOf(exercise.Written ?? exercise) : Comments.Removed(exercise.Source.Text);
    }

    /// <summary>
    /// A statement in order: what the parts share, each part, and last the rules that all have in common.
    /// </summary>
    /// <param name="exercise">One without parts is a single piece.</param>
    /// <param name="showFacts">The Markdown for data that is given as facts.</param>
    public static IEnumerable<Piece> PiecesOf(Exercise exercise, Func<string, string> showFacts)
    {
        var parts = new Queue<Exercise>(exercise.Parts);
        string[] common = parts.Count < 2 ? []
            : [.. exercise.Parts.Select(StatedRules.Of).Aggregate((some, others) => some.Intersect(others))];

        // A part may have further texts, which it shares with others or builds on, and so does not show.
        int shown = exercise.Passages.Count(passage => passage.BlockType == "given");
        var given = new Queue<GivenText>(exercise.TextsOfInstance.TakeLast(shown));
        List<string> paragraphs = [];
        foreach (var passage in exercise.Passages)
        {
            paragraphs.Add(passage.Prose);
            paragraphs.Add(BlockOf(exercise, passage, given, showFacts));
            for (int count = 0; count < passage.PartCount; count++)
            {
                var part = parts.Dequeue();
                yield return Take();
                var own = PiecesOf(part, showFacts).First();
                yield return own with { Part = part, Rules = [.. own.Rules.Except(common)] };
            }
        }

        yield return Take() with { Rules = [.. StatedRules.Of(exercise), .. common] };

        Piece Take()
        {
            var piece = new Piece(string.Join("\n\n", paragraphs.Where(text => text.Length > 0)), []);
            paragraphs.Clear();
            return piece;
        }
    }

    public static string PointsOf(Exercise exercise) =>
        $"{exercise.Points:0.##} {(exercise.Points == 1 ? "point" : "points")}";

    /// <summary>The text of data, where nothing is drawn.</summary>
    public static string AsText(string facts) => Fence("datalog", facts);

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

    private static string BlockOf(
        Exercise exercise, Passage passage, Queue<GivenText> given, Func<string, string> showFacts) =>
        passage.BlockType switch
        {
            "given" when exercise.Items.FirstOrDefault(item => item.AsksForDerivation && given.Count > 0
                && item.Given.Any(one => one.Text == given.Peek().Text)) is { } item =>
                Fence("text", DerivationStatement.Numbered(item, given.Dequeue().Text)),
            "given" when given.TryDequeue(out var text) => Fence(text.Language.Name, Margins.Strip(text.Text.Text)),
            "data" when exercise.HasSmvData => Fence("smv", passage.Content),
            "data" => showFacts(Margins.Strip(exercise.Data!.Text)),
            "schema" => Fence("ra", passage.Content),
            "prelude" or "assume" => Fence("text", passage.Content),
            _ => "",
        };

    /// <summary>A part that is one short formula takes one line.</summary>
    private static string Labelled(Piece piece)
    {
        if (piece.Part is not { } part)
        {
            return piece.Markdown;
        }

        string label = $"**({part.PartName})** [{PointsOf(part)}]";
        return piece.Text.Split('\n') is [['`', '`', '`', ..], var line, "```"] && !line.Contains('`')
            ? $"{label} `{line}` {string.Join(' ', piece.Rules)}".TrimEnd()
            : $"{label}{(piece.Markdown is [var first, ..] && char.IsLetter(first) ? " " : "\n\n")}{piece.Markdown}";
    }

    /// <summary>It is built from the blocks that are known to be harmless, and not by taking out the others.</summary>
    private static string HandoutOf(Exercise exercise) =>
        $"---\n{exercise.FrontMatter}{SealedVocabulary.KeysFor(exercise)}---\n# {exercise.Title}\n{BodyOf(exercise)}";

    private static string BodyOf(Exercise exercise)
    {
        var text = new StringBuilder();
        int next = 0;
        foreach (var passage in exercise.Passages)
        {
            text.Append(passage.Prose.Length == 0 ? "" : $"\n{passage.Prose}\n");
            if (passage.BlockType is "given" or "data" or "prelude" or "assume" or "schema"
                or "starter" or "hint" or "parts")
            {
                text.Append('\n').Append(Fence(passage.Info, passage.Content)).Append('\n');
            }
            else if (passage.BlockType == "part" && exercise.Parts[next] is var part)
            {
                string keys = (part.FrontMatter + SealedVocabulary.KeysFor(part)).TrimEnd();
                text.Append('\n').Append(Fence($"part {part.PartName}", keys)).Append('\n').Append(BodyOf(part));
            }

            next += passage.PartCount;
        }

        // Which calls are made, and which columns are wanted, follows from the solution. The handout has none.
        string derived = CallStatement.Of(exercise) + SchemaStatement.OfResult(exercise);
        text.Append(derived.Length > 0 ? $"\n{derived}\n" : "");
        return text.ToString();
    }
}
