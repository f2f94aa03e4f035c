using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Grading;

namespace Kleene.Courseware.Classes;

/// <summary>Bytes of an answer that did not decode. Only in a comment is it known that they do not matter.</summary>
internal static class Undecodable
{
    public static Diagnostic? In(Exercise exercise, SourceText answer) =>
        !exercise.TakesAttachments
        && answer.Text.Contains(TextDecoder.Undecoded)
        && Grader.WordsOf(exercise, answer).All.Select(word => TextDecoder.FirstUndecoded(word.Span))
            .FirstOrDefault(found => found is not null) is { } place
            ? CoreErrors.Undecodable(place)
            : null;
}
