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

    /// <summary>What keeps an invalid answer from being read. The feedback has them as text.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; init; } = [];

    internal static Grade Missing(Exercise exercise) =>
        new(Outcome.Missing, 0, exercise.Points, $"No answer: there is no file {exercise.AnswerFileName}.");

    internal static Grade Undecided(Exercise exercise, string why) =>
        new(Outcome.Undecided, 0, exercise.Points, $"Undecided: {why}");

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
        return new(Outcome.Invalid, 0, exercise.Points, $"Invalid: {cause}.\n\n{details}") { Diagnostics = errors };
    }
}
