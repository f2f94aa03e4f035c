using Kleene.Checking.Equivalence;
using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Formats.Diagrams;

namespace Kleene.Courseware.Grading;

/// <summary>How an answer was judged.</summary>
public enum Outcome
{
    /// <summary>It earns all the points.</summary>
    Correct,

    /// <summary>Wrong, but worth a part of the points by the exercise's rule.</summary>
    Partial,

    /// <summary>It was shown to be wrong, and earns nothing.</summary>
    Wrong,

    /// <summary>The answer cannot be read, or lies outside the language or the form that is asked for.</summary>
    Invalid,

    /// <summary>There is no answer, or it is blank, or it is still the starter.</summary>
    Missing,

    /// <summary>Nothing was established. The answer has no points until a teacher has looked at it.</summary>
    Undecided,
}

/// <summary>The kind of a mistake and its place in the answer. It never says what to write there.</summary>
internal sealed record Mistake(string Name, SourceSpan Span)
{
    /// <inheritdoc cref="Languages.Edit.IsSmall"/>
    public bool IsSmall { get; init; } = true;
}

/// <summary>One part of an exercise, the lines of the answer that are about it, and what they earn.</summary>
internal sealed record GradedPart(Exercise Exercise, string Answer, Grade Grade)
{
    public string Name => Exercise.PartName;

    public double Points => Exercise.Points;
}

/// <summary>What one answer earns, and why. The feedback is plain text in lines, to be shown in a fixed font.</summary>
public sealed record Grade(Outcome Outcome, double Score, double Max, string Feedback)
{
    /// <summary>Whether a teacher must look at the answer.</summary>
    public bool NeedsReview => Outcome == Outcome.Undecided;

    /// <summary>The first line of the feedback.</summary>
    public string Summary => Feedback.Split('\n', 2)[0];

    /// <summary>The feedback after its first line.</summary>
    internal string Details => Feedback[Summary.Length..].Trim('\n');

    /// <summary>
    /// The comparison of the answer, first, with the solution. The solution's own explanation is left out, as it would
    /// quote it.
    /// </summary>
    public EquivalenceVerdict? Verdict { get; init; }

    /// <summary>Of the feedback on a wrong answer, the headline and what shows it, without hints and credit.</summary>
    internal string Evidence { get; init; } = "";

    /// <summary>The counterexample, if it is a structure that is small enough to draw.</summary>
    internal Diagram? Diagram { get; init; }

    internal Mistake? Mistake { get; init; }

    /// <summary>Whether a wrong text gave one result in every case that was tried.</summary>
    internal bool IsTrivial { get; init; }

    /// <summary>What keeps an invalid answer from being read. The feedback has them as text.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; init; } = [];

    /// <summary>Empty unless the exercise has parts. Then it has each, even if the answer is missing.</summary>
    internal IReadOnlyList<GradedPart> Parts { get; init; } = [];

    internal static Grade Missing(Exercise exercise) =>
        OfNothing(exercise, Outcome.Missing, $"No answer: there is no file {exercise.AnswerFileName}.");

    /// <summary>
    /// The grade of a whole: the sum of its parts, and undecided if any of them is. Then its score is that of the rest.
    /// </summary>
    internal static Grade OfParts(Exercise exercise, IReadOnlyList<GradedPart> parts)
    {
        Grade[] grades = [.. parts.Select(part => part.Grade)];
        double score = Math.Min(exercise.Points, Math.Round(grades.Sum(grade => grade.Score), 3));
        int right = grades.Count(grade => grade.Outcome == Outcome.Correct);
        var open = parts.Where(part => part.Grade.NeedsReview).Select(part => $"({part.Name})").ToList();
        string tally = $"{right} of {Plural.Of(parts.Count, "part")} {(right == 1 ? "is" : "are")} right";
        var (outcome, summary) =
            open.Count > 0 ? (Outcome.Undecided, $"Undecided: a teacher must mark {string.Join(", ", open)}; {tally}.")
            : right == parts.Count ? (Outcome.Correct, "Correct: every part is right.")
            : grades.All(grade => grade.Outcome == Outcome.Missing)
                ? (Outcome.Missing, "No answer: no part is answered.")
            : score > 0 ? (Outcome.Partial, $"Partly right: {tally}.")
            : grades.All(grade => grade.Outcome is Outcome.Invalid or Outcome.Missing)
                ? (Outcome.Invalid, "Invalid: no part can be read.")
            : (Outcome.Wrong, $"Wrong: {tally}.");
        var feedback = parts.Select(part => $"({part.Name}) {part.Grade.Feedback}").Prepend(summary);
        return new(outcome, right == parts.Count ? exercise.Points : score, exercise.Points, Paragraphs(feedback))
        {
            Parts = parts,
            Mistake = grades.Select(grade => grade.Mistake).FirstOrDefault(mistake => mistake is not null),
            Diagram = parts.Select(part => part.Grade.Diagram is { } drawn
                    ? drawn with { Caption = [$"Part ({part.Name})", .. drawn.Caption] }
                    : null)
                .FirstOrDefault(diagram => diagram is not null),
            Diagnostics = [.. grades.SelectMany(grade => grade.Diagnostics)],
        };

        static string Paragraphs(IEnumerable<string> texts) =>
            string.Concat(texts.Select((text, at) => at == 0 || text.Contains('\n') ? $"{text}\n\n" : $"{text}\n"))
                .TrimEnd();
    }

    /// <summary>For an answer that only a teacher can mark.</summary>
    internal static Grade Waiting(Exercise exercise) => Undecided(exercise, "a teacher marks this answer.");

    internal static Grade Undecided(Exercise exercise, string why) =>
        OfNothing(exercise, Outcome.Undecided, $"Undecided: {why}");

    /// <summary>For an answer with errors, or a file that is no text at all.</summary>
    internal static Grade Unreadable(Exercise exercise, IEnumerable<Diagnostic> diagnostics)
    {
        const int MostShown = 3;
        Diagnostic[] errors =
            [.. diagnostics.Where(diagnostic => diagnostic.Severity == Severity.Error).Select(Remedies.ForStudent)];
        errors = Array.ConvertAll(errors, error => error with { Span = Habits.AnswerNotation.AsTyped(error.Span) });
        string cause = SafeText.ForTerminal(errors.FirstOrDefault()?.Message ?? "the answer cannot be read");

        // The first message is the headline, so its diagnostic gives only the place and the remedy.
        string details = string.Join('\n', errors.Take(MostShown).Select((error, at) =>
            at == 0 ? $"{error}".Replace($"{error.Code}: {cause}", error.Code, StringComparison.Ordinal) : $"{error}"));
        return OfNothing(exercise, Outcome.Invalid, $"Invalid: {cause}.\n\n{details}") with { Diagnostics = errors };
    }

    /// <summary>No points, for one reason that is also that of each part.</summary>
    internal static Grade OfNothing(Exercise exercise, Outcome outcome, string feedback) =>
        new(outcome, 0, exercise.Points, feedback)
        {
            Parts = [.. exercise.Parts.Select(part => new GradedPart(part, "", OfNothing(part, outcome, feedback)))],
        };
}
