using Kleene.Core;
using Kleene.Courseware.Exercises;

namespace Kleene.Courseware.Grading;

/// <summary>Bytes of an answer that did not decode. Only in a comment is it known that they do not matter.</summary>
internal static class Undecodable
{
    public static Diagnostic? In(Exercise exercise, SourceText answer) =>
        exercise.Kind is not (ExerciseKind.Manual or ExerciseKind.Parts) // Each part is asked by itself.
        && answer.Text.Contains(TextDecoder.Undecoded)
        && Grader.WordsOf(exercise, answer).All.Select(word => TextDecoder.FirstUndecoded(word.Span))
            .FirstOrDefault(found => found is not null) is { } place
            ? CoreErrors.Undecodable(place)
            : null;
}
