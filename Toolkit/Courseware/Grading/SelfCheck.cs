using Kleene.Courseware.Exercises;

namespace Kleene.Courseware.Grading;

/// <summary>
/// A grade as students' own checks show it. There an answer that waits for a teacher is done, so it must not hide a
/// part that is not.
/// </summary>
internal static class SelfCheck
{
    public static Grade Of(Exercise exercise, Grade grade)
    {
        if (exercise.IsManual && grade.NeedsReview)
        {
            return grade with
            {
                Feedback = "Ready to hand in: a teacher marks this answer."
                    + (exercise is { IsGraded: false, Rubric: not "" } ? $"\nCompare it with:\n\n{exercise.Rubric}" : ""),
            };
        }

        if (grade.Parts.All(part => !Waits(part)))
        {
            return grade;
        }

        var whole = Grade.OfParts(exercise, [.. grade.Parts.Select(one => one with { Grade = Of(one.Exercise, one.Grade) })]);
        var open = whole.Parts.Where(part => !Waits(part) && part.Grade.Outcome != Outcome.Correct).ToList();
        string summary = open.Count == 0
            ? "Ready to hand in: the rest is for the teacher to judge."
            : $"Not done yet: see {string.Join(", ", open.Select(part => $"({part.Name})"))}.";
        var outcome = open.Count == 0 ? Outcome.Undecided
            : whole.Score > 0 ? Outcome.Partial
            : open.Exists(part => part.Grade.Outcome == Outcome.Wrong) ? Outcome.Wrong
            : Outcome.Invalid;
        return whole with { Outcome = outcome, Feedback = $"{summary}\n\n{whole.Details}" };

        bool Waits(GradedPart part) => part.Grade.NeedsReview && (exercise.IsHandout || part.Exercise.IsManual);
    }
}
