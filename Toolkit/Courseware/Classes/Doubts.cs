using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Grading;

namespace Kleene.Courseware.Classes;

/// <summary>A mark stands only if no other reading of what the student handed in could change it.</summary>
internal static class Doubts
{
    /// <summary>The answer that counts, if there is one, and why a teacher must look, if one must.</summary>
    public static (HandedIn? Answer, Diagnostic? Doubt) Settle(
        Exercise exercise, HandedIn? first, Alternatives others, Func<HandedIn?, Grade> gradeOf)
    {
        var standing = others.Rivals.Prepend(first).OfType<HandedIn>()
            .Where(one => gradeOf(one).Outcome != Outcome.Missing).ToList();

        // Beside an answer, typed text that is no answer is a note. Canvas's late text replaces what came on time.
        if (standing.Exists(one => !IsNote(one)))
        {
            standing.RemoveAll(one => IsNote(one) && !one.IsLate);
        }

        if (standing is [{ IsTypedIn: true, IsLate: true } typed, ..] && !IsNote(typed))
        {
            standing.RemoveAll(one => !one.IsLate);
        }

        var answer = standing.FirstOrDefault() ?? first;
        var grade = gradeOf(answer);

        // A teacher who marks one part of an exercise does not look at the others.
        if (grade.NeedsReview && grade.Parts.All(part => part.Grade.NeedsReview))
        {
            return (answer, null);
        }

        if (standing.Skip(1).FirstOrDefault(MayDiffer) is { } rival)
        {
            return (answer, ClassErrors.TwoAnswers(standing[0].Origin, rival.Origin));
        }

        bool isLacking = grade.Outcome is Outcome.Missing or Outcome.Invalid;
        string[] open =
        [
            .. others.Later,
            .. grade.Outcome == Outcome.Correct ? [] : others.Guesses.Where(MayBeBetter).Select(one => one.File),
            .. grade.Outcome == Outcome.Correct ? [] : others.Unopened,
            .. isLacking ? others.Unread : [],
        ];
        return (answer, open is [var file, ..] ? ClassErrors.MayAnswer(file, exercise) : null);

        bool MayDiffer(HandedIn other) =>
            grade.NeedsReview || gradeOf(other).NeedsReview || gradeOf(other).Score != grade.Score;

        bool IsNote(HandedIn one) => one.IsTypedIn && gradeOf(one).Outcome == Outcome.Invalid;

        // A text that cannot be read as one answer may hold several.
        bool MayBeBetter(HandedIn guess) => gradeOf(guess) is var other
            && (other.NeedsReview || other.Score > grade.Score
                || (other.Outcome == Outcome.Invalid && (grade.Outcome == Outcome.Missing || IsNote(answer!))));
    }

    /// <summary>A part that the text leaves out is not missing while a PDF or the like may hold it.</summary>
    public static Grade OfParts(Exercise exercise, Grade grade, Alternatives others)
    {
        if (others.Attached.Concat(others.Files).FirstOrDefault() is not { } file
            || !grade.Parts.Any(part => part.Grade.Outcome == Outcome.Missing))
        {
            return grade;
        }

        string why = $"'{SafeText.ForTerminal(file.Name)}' may hold this part. A teacher must look at it.";
        return Grade.OfParts(exercise, [
            .. grade.Parts.Select(part => part.Grade.Outcome == Outcome.Missing
                ? part with { Grade = Grade.Undecided(part.Exercise, why) }
                : part),
        ]);
    }
}
