using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Grading;
using Kleene.Courseware.Grading.Parts;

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

        bool isLacking = IsLacking(exercise, grade);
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
            && (other.Outcome == Outcome.Invalid || (exercise.Parts.Count > 0 && LabelsOf(exercise, guess).AreLacking)
                ? grade.Outcome == Outcome.Missing || IsNote(answer!)
                    || grade.Parts.Any(part => part.Grade.Outcome == Outcome.Missing)
                : other.NeedsReview || other.Score > grade.Score);
    }

    /// <summary>A part that the text leaves out is not missing while a PDF or an earlier upload may hold it.</summary>
    public static Grade OfParts(Exercise exercise, Grade grade, Alternatives others)
    {
        string? file = others.Attached.Concat(others.Files).FirstOrDefault()?.Name;
        string?[] holders =
        [
            .. grade.Parts.Select((part, place) => file is not null && IsLacking(part.Exercise, part.Grade) ? $"'{file}'"
                : part.Grade.Outcome == Outcome.Missing && others.Replaced.Any(earlier => Answers(earlier, place))
                    ? "an earlier upload"
                : null),
        ];
        return holders.All(holder => holder is null) ? grade : Grade.OfParts(exercise, [
            .. grade.Parts.Zip(holders, (part, holder) => holder is null ? part : part with
            {
                Grade = Grade.Undecided(
                    part.Exercise, $"{SafeText.ForTerminal(holder)} may hold this part. A teacher must look at it."),
            }),
        ]);

        bool Answers(HandedIn earlier, int place) => LabelsOf(exercise, earlier).AnswersTo(place)
            .Any(text => text.Text.Trim() != exercise.Parts[place].Starter.Trim());
    }

    /// <summary>A decision that has part of its points lacks its witness.</summary>
    private static bool IsLacking(Exercise exercise, Grade grade) => grade.Outcome is Outcome.Missing or Outcome.Invalid
        || (grade.Outcome == Outcome.Partial && exercise.Kind == ExerciseKind.Decide);

    private static Labels LabelsOf(Exercise exercise, HandedIn answer) =>
        new(exercise.Parts, ClassGrader.SourceOf(exercise, answer.Text));
}
