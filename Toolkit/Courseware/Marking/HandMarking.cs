using Kleene.Core;
using Kleene.Courseware.Classes;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Grading;
using Kleene.Courseware.Reports.Grades;

namespace Kleene.Courseware.Marking;

/// <summary>
/// Lays the teacher's marks over Kleene's. A mark counts for the answer that it was given to, and for no other: if that
/// has changed, the question is open again.
/// </summary>
internal sealed class HandMarking(MarksFile file, EarlierGrades earlier)
{
    public GradedClass Apply(GradedClass graded) =>
        graded with { Submissions = [.. graded.Submissions.Select(Apply)], MarksFile = file.Name };

    /// <summary>Names each row that no longer counts, and each that the last run had and this one has not.</summary>
    public void Warn(GradedClass marked, DiagnosticBag diagnostics)
    {
        foreach (var mark in marked.Marks)
        {
            foreach (var hand in mark.Hand.Where(one => one.IsOutdated))
            {
                string id = hand.Question.Id;
                string what = Fingerprints.HasPointsOf(hand.GivenTo, hand.Question)
                    ? $"the answer of {mark.Student.Label} to {id} has changed"
                    : $"the points of {id} have changed";
                diagnostics.MarkOutdated(file.PlaceOf(mark.Student, id), what, mark.Fingerprint(hand.Question));
            }
        }

        foreach (var student in marked.Submissions.Select(one => one.Student))
        {
            var before = earlier.Of(student);
            foreach (var (id, hand) in before?.Marks.Select(one => (one.Key, one.Value.Hand)) ?? [])
            {
                var row = file.RowOf(student, id);
                if (hand is not null && (row.IsBlank || (hand.Score is not null && row.Score is null)))
                {
                    string score = hand.Score is { } points ? $" {GradeWords.Points(points)}" : "";
                    string comment = hand.Comment.Length > 0 ? $" '{GradeWords.Line(hand.Comment)}'" : "";
                    diagnostics.MarkGone(file.Name, student.Label, $"the mark{score}{comment} on {id}");
                }
            }

            if (before?.Comment is { } remark && file.RowOf(student, "").IsBlank)
            {
                diagnostics.MarkGone(file.Name, student.Label, $"the comment '{GradeWords.Line(remark)}'");
            }
        }
    }

    private GradedSubmission Apply(GradedSubmission graded)
    {
        Mark[] marks =
        [
            .. graded.Marks.Select(mark => mark with
            {
                Hand = [.. mark.Questions.Select(one => HandOn(mark, one)).OfType<HandMark>()],
            }),
        ];
        var marked = graded with { Marks = marks, Comment = file.RowOf(graded.Student, "").Comment };
        bool isGradedByHand = graded.Submission.IsEmpty && !marked.IsEmpty;
        return marked with { Marks = [.. marks.Select(mark => Regraded(isGradedByHand ? Doubted(mark) : mark))] };
    }

    /// <summary>
    /// Whoever handed in no file of a known name has no grade. Once they have a mark, the files that may answer the
    /// other exercises must be looked at too.
    /// </summary>
    public static Mark Doubted(Mark mark) =>
        mark.Others.Files.Select(one => one.Name).Concat(mark.Others.Guesses.Select(one => one.File)).FirstOrDefault()
            is { } name
            ? mark with { Automatic = ClassGrader.ForReview(mark.Exercise, ClassErrors.MayAnswer(name, mark.Exercise)) }
            : mark;

    private static Mark Regraded(Mark mark)
    {
        var own = mark.Automatic;
        GradedPart[] parts =
            [.. own.Parts.Select(part => part with { Grade = Overlaid(part.Grade, mark.HandOn(part.Exercise)) })];
        var sum = mark.Hand.Any(hand => hand is { Question.PartName: not "", Score: not null })
            ? Grade.OfParts(mark.Exercise, parts)
            : own;
        return mark with { Grade = Overlaid(sum, mark.HandOn(mark.Exercise)) };
    }

    /// <summary>Kleene's own feedback stays where it explains points that are lost.</summary>
    private static Grade Overlaid(Grade own, HandMark? hand)
    {
        if (hand is not { Score: { } score })
        {
            return own;
        }

        if (hand.IsOutdated)
        {
            string why = "the answer, or its points, changed after it was marked. A teacher must look at it.";
            return Grade.Undecided(hand.Question, why) with { Parts = own.Parts };
        }

        var outcome = score == own.Max ? Outcome.Correct : score > 0 ? Outcome.Partial : Outcome.Wrong;
        bool explains = outcome != Outcome.Correct
            && own.Outcome is Outcome.Wrong or Outcome.Partial or Outcome.Invalid;
        string feedback = $"Marked by hand: {GradeWords.Points(score)} of {GradeWords.Points(own.Max)}."
            + (explains ? $"\n\nThe automatic check found:\n{own.Feedback}" : "");
        return new Grade(outcome, score, own.Max, feedback)
        {
            Diagram = explains ? own.Diagram : null,
            Parts = [.. own.Parts.Select(part => part with { Grade = part.Grade with { Diagram = null } })],
        };
    }

    /// <summary>
    /// A row that was typed was given to the answer in the reports of its day. So it keeps what the last reports say it
    /// was given to, and a new one is taken to be about the answer that they show.
    /// </summary>
    public HandMark? HandOn(Mark mark, Exercise question)
    {
        if (file.RowOf(mark.Student, question.Id) is not { IsBlank: false } row)
        {
            return null;
        }

        string present = mark.Fingerprint(question);
        var last = earlier.Of(mark.Student)?.Marks.GetValueOrDefault(question.Id);
        string givenTo = row.Fingerprint.Length > 0 ? row.Fingerprint
            : last?.Hand is { GivenTo: { } known } hand && hand.Score == row.Score
                && (row.Score is not null || hand.Comment == row.Comment) ? known
            : last?.Fingerprint ?? present;
        return new HandMark(question, row.Score, row.Comment, givenTo, IsOutdated: givenTo != present)
        {
            IsTyped = row.Fingerprint.Length == 0,
        };
    }
}
