using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Languages;

namespace Kleene.Courseware.Grading.Predictions;

/// <summary>Grades a prediction, part by part. Order and repeats play no part in a set.</summary>
internal sealed class PredictionJudge(Exercise exercise) : Judge(exercise)
{
    private readonly Prediction prediction = Prediction.Of(exercise);

    public override Grade Grade(SourceText answer)
    {
        var diagnostics = new DiagnosticBag();
        if (Read(answer, diagnostics) is not { } said)
        {
            return Invalid(diagnostics);
        }

        if (Exercise.IsHandout)
        {
            return Withheld();
        }

        var parts = prediction.Parts;
        Expectation[] missed =
            [.. parts.Where(part => !said.TryGetValue(part.Name, out var items) || !part.IsMetBy(items))];
        if (missed.Length == 0)
        {
            return Correct("decided by computing the result.");
        }

        string headline = parts.Count == 1 ? "that is not the result."
            : $"look again at {string.Join(", ", missed.Select(part => $"'{part.Name}'"))}.";
        var (right, all, what) = parts is [var only]
            ? ShareOf(only, said.GetValueOrDefault(only.Name, []))
            : (parts.Count - missed.Length, parts.Count, "parts");

        // To say "nothing" everywhere is a guess, even where it happens to be right.
        double share = said.Values.All(items => items.Count == 0) ? 0 : Exercise.Credit.Parts * right / all;
        var details = Details(missed[0], said.GetValueOrDefault(missed[0].Name));
        return Wrong(headline, Foreseen(answer), details, (share, $"{right} of {all} {what} are right"));
    }

    public override bool SameMeaning(SourceText one, SourceText other) =>
        Read(one, new DiagnosticBag()) is { } first
        && Read(other, new DiagnosticBag()) is { } second
        && prediction.Parts.All(part =>
            first.GetValueOrDefault(part.Name, []).SetEquals(second.GetValueOrDefault(part.Name, [])));

    protected override IEnumerable<Edit> Mutations(TokenizedText solution) => solution.All
        .Where((word, at) => word.Kind is TokenKind.Name or TokenKind.Number && !solution.All.Skip(at)
            .TakeWhile(later => later.Span.Line == word.Span.Line).Any(later => later.Text == ":"))
        .Take(20)
        .Select(word => new Edit("a wrong item", word.Span, "other"));

    /// <summary>
    /// Each state is right if it is listed or left out as it should be. Of another set most rows are never in question,
    /// so only those count that are listed or should be. To list everything is a guess.
    /// </summary>
    private (int Right, int All, string What) ShareOf(Expectation part, HashSet<string> items)
    {
        int common = part.Items.Count(items.Contains);
        int inQuestion = part.Items.Count + items.Count - common;
        return items.Count == prediction.Possible || inQuestion == 0 ? (0, 1, "")
            : prediction.IsOfStates
                ? ((int)prediction.Possible - inQuestion + common, (int)prediction.Possible, "states")
            : (common, inQuestion, "members");
    }

    /// <summary>For a graded exercise nothing of the result is given away but the direction of the error.</summary>
    private IEnumerable<string> Details(Expectation part, HashSet<string>? items)
    {
        if (items is null)
        {
            string advice = prediction.Reader.ReadsSets ? " Write {} for the empty set." : "";
            return [$"There is nothing after '{part.Name}:'.{advice}"];
        }

        string? extra = items.Except(part.Optional).Except(part.Items).FirstOrDefault();
        string? lacking = part.Items.Except(items).FirstOrDefault();
        string where = prediction.Parts.Count == 1 ? "Your set" : $"Your {part.Name}";
        string summary = !prediction.Reader.ReadsSets ? ""
            : lacking is null ? $"{where} is too large."
            : extra is null ? $"{where} is too small."
            : $"{where} has wrong members, and lacks others.";
        if (Exercise.IsGraded)
        {
            return [summary];
        }

        string item = SafeText.Shorten(prediction.Reader.Shown(extra ?? lacking!));
        string example = !prediction.Reader.ReadsSets ? ""
            : extra is null ? $" It lacks {item}."
            : $" {item} does not belong in it.";
        return [summary + example, Feedback.OfReason("Why", prediction.Explain(extra ?? lacking!), citesLines: false)];
    }

    private HashSet<string> ItemsOf(string text)
    {
        try
        {
            return [.. prediction.Reader.Read(text)];
        }
        catch (UnreadableException) when (Prose.Without(text) is var bare && bare != text && bare.Trim() != "")
        {
            return [.. prediction.Reader.Read(bare)];
        }
    }

    /// <summary>The items of each part that has anything after its name.</summary>
    private Dictionary<string, HashSet<string>>? Read(SourceText answer, DiagnosticBag diagnostics)
    {
        try
        {
            var texts = PartReader.Read(Exercise, answer.Text).Where(part => !string.IsNullOrWhiteSpace(part.Value));
            return texts.Where(part => prediction.Parts.Any(asked => asked.Name == part.Key))
                .ToDictionary(part => part.Key, part =>
            {
                ItemReader.CheckBrackets(part.Value);
                return ItemsOf(part.Value);
            });
        }
        catch (UnreadableException fault)
        {
            string piece = fault.Piece.Trim().Split('\n')[0];
            int start = answer.Text.LastIndexOf(piece, StringComparison.Ordinal);
            var place = start < 0 ? answer.Line(0) : new SourceSpan(answer, start, piece.Length);
            diagnostics.UnreadableResult(place, fault.Message, fault.Remedy);
            return null;
        }
    }
}
