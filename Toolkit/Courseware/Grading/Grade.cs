using Kleene.Checking.Equivalence;
using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Formats.Diagrams;

namespace Kleene.Courseware.Grading;

internal enum Outcome
{
    Correct,

    /// <summary>Wrong, but worth a part of the points by the exercise's rule.</summary>
    Partial,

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

/// <summary>What one answer earns, and why. The feedback is plain text in lines, to be shown in a fixed font.</summary>
internal sealed record Grade(Outcome Outcome, double Score, double Max, string Feedback)
{
    public bool NeedsReview => Outcome == Outcome.Undecided;

    /// <summary>The first line of the feedback.</summary>
    public string Summary => Feedback.Split('\n', 2)[0];

    /// <summary>The feedback after its first line.</summary>
    public string Details => Feedback[Summary.Length..].Trim('\n');

    /// <summary>
    /// The comparison of the answer, first, with the solution. The solution's own explanation is left out, as it would
    /// quote it.
    /// </summary>
    public EquivalenceVerdict? Verdict { get; init; }

    /// <summary>Of the feedback on a wrong answer, the headline and what shows it, without hints and credit.</summary>
    public string Evidence { get; init; } = "";

    /// <summary>The counterexample, if it is a structure that is small enough to draw.</summary>
    public Diagram? Diagram { get; init; }

    public Mistake? Mistake { get; init; }

    /// <summary>What keeps an invalid answer from being read. The feedback has them as text.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; init; } = [];

    public static Grade Missing(Exercise exercise) =>
        new(Outcome.Missing, 0, exercise.Points, $"No answer: there is no file {exercise.AnswerFileName}.");

    public static Grade Undecided(Exercise exercise, string why) =>
        new(Outcome.Undecided, 0, exercise.Points, $"Undecided: {why}");

    /// <summary>For an answer with errors, or a file that is no text at all.</summary>
    public static Grade Unreadable(Exercise exercise, IEnumerable<Diagnostic> diagnostics)
    {
        const int MostShown = 3;
        Diagnostic[] errors =
            [.. diagnostics.Where(diagnostic => diagnostic.Severity == Severity.Error).Select(Remedies.ForStudent)];
        errors = Array.ConvertAll(errors, error => error with { Span = Habits.AnswerNotation.AsTyped(error.Span) });
        string cause = SafeText.ForTerminal(errors.FirstOrDefault()?.Message ?? "the answer cannot be read");

        // The first message is the headline, so its diagnostic gives only the place and the remedy.
        string details = string.Join('\n', errors.Take(MostShown).Select((error, at) =>
            at == 0 ? $"{error}".Replace($"{error.Code}: {cause}", error.Code, StringComparison.Ordinal) : $"{error}"));
        return new(Outcome.Invalid, 0, exercise.Points, $"Invalid: {cause}.\n\n{details}") { Diagnostics = errors };
    }
}
