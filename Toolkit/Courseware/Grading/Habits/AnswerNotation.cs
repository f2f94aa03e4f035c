using System.Text.RegularExpressions;
using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Markdown;
using Kleene.Datalog.Souffle;
using Kleene.Languages;

namespace Kleene.Courseware.Grading.Habits;

/// <summary>
/// Form is not reasoning: an answer is read as it was meant, wherever the exercise leaves one meaning.
/// </summary>
internal static class AnswerNotation
{
    private const int MostNotes = 4;

    /// <summary>The answer in its language's own notation, and notes on what was changed.</summary>
    public static (SourceText Text, IEnumerable<string> Notes) Standardise(Exercise exercise, SourceText answer)
    {
        if (exercise.Kind == ExerciseKind.Predict)
        {
            return (answer, []);
        }

        var vocabulary = exercise.IsSmv ? new Vocabulary([], [], []) : Vocabulary.Of(exercise, answer);
        Respelling? respelling = exercise.Language.Formalism switch
        {
            _ when exercise.IsSmv => new SmvHabits(answer, vocabulary),
            _ when exercise.AsksForModel => new FactHabits(After(ForeignMarks.OutOfDatalog), vocabulary, exercise),
            TemporalFormalism => new TemporalHabits(After(ForeignMarks.OutOfTemporal), vocabulary, exercise.Language),
            LogicFormalism => new LogicHabits(After(ForeignMarks.OutOfLogic), vocabulary),
            IndFormalism => new IndHabits(After(ForeignMarks.OutOfLogic), vocabulary),
            DatalogFormalism when SouffleTokens.IsSouffle(answer) =>
                new SouffleHabits(answer, vocabulary, exercise.Goal?.Text),
            DatalogFormalism => new RuleHabits(After(ForeignMarks.OutOfDatalog), vocabulary, exercise),
            HornFormalism => new RuleHabits(answer, vocabulary, exercise),
            RllFormalism => new ListHabits(answer, vocabulary),
            _ => null,
        };
        var (text, notes) = respelling?.Apply() ?? (answer.Text, []);

        // What is good as it stands means what the language says, except that a long arrow would begin a comment.
        bool misleads = respelling is { Misleads: true } || answer.Text.Contains("-->", StringComparison.Ordinal);
        if (text == answer.Text || (!misleads && IsGood(exercise, answer)))
        {
            return (answer, []);
        }

        var rewritten = new SourceText(answer.Name, text, answer.LineNumberAt(0)) { Typed = answer };
        return (rewritten, notes.Distinct().Take(MostNotes));

        SourceText After(Func<string, string> rewrite) => new(answer.Name, rewrite(answer.Text));
    }

    /// <summary>
    /// A place in a rewritten answer, as the student will find it: the same piece of the same line, or else that line.
    /// </summary>
    public static SourceSpan AsTyped(SourceSpan place)
    {
        if (place.Source?.Typed is not { } typed || place.Line > typed.LineNumberAt(typed.Text.Length))
        {
            return place;
        }

        var line = typed.Line(place.Line - typed.LineNumberAt(0));
        string piece = place.Text.Split('\n')[0];
        string before = place.Source.LineAt(place.Start).Text[..(place.Column - 1)];
        if (line.Text.StartsWith(before + piece, StringComparison.Ordinal))
        {
            return line with { Start = line.Start + before.Length, Length = piece.Length };
        }

        int[] starts = piece.Length == 0
            ? []
            : [.. Regex.Matches(line.Text, Regex.Escape(piece)).Select(one => one.Index)];
        return starts.Length == 0 ? line.Trim() : line with
        {
            Start = line.Start + starts[Math.Min(before.AsSpan().Count(piece), starts.Length - 1)],
            Length = piece.Length,
        };
    }

    /// <summary>
    /// A Prolog program with a query can be read too, but its author should hear that the query is not run.
    /// </summary>
    private static bool IsGood(Exercise exercise, SourceText answer)
    {
        if (exercise.AsksForModel || answer.Text.Contains("?-", StringComparison.Ordinal))
        {
            return false;
        }

        var (reader, diagnostics) = (new AnswerReader(exercise), new DiagnosticBag());
        if (Attempt.Within(() => reader.Read(answer, diagnostics)) is not { } query)
        {
            return false;
        }

        reader.CheckNames(query, TokenizedText.Of(answer, exercise.Language), diagnostics);
        return !diagnostics.HasErrors;
    }
}
