using Kleene.Courseware.Exercises;
using Kleene.Courseware.Grading;

namespace Kleene.Courseware.Classes;

/// <summary>One student's result in one exercise. Identical answers share their grade.</summary>
internal sealed record Mark(Student Student, Exercise Exercise, HandedIn? Answer, Grade Grade)
{
    public Difference Difference { get; init; }

    /// <summary>Kleene's own grade, whatever the teacher has made of it.</summary>
    public Grade Automatic { get; init; } = Grade;

    public Alternatives Others { get; init; } = Alternatives.None;

    /// <summary>What a teacher may mark: the whole exercise, and each of its parts.</summary>
    public IEnumerable<Exercise> Questions => Exercise.Parts.Prepend(Exercise);

    /// <summary>On the whole exercise, and on its parts.</summary>
    public IReadOnlyList<HandMark> Hand { get; init; } = [];

    /// <summary>The teacher's comments, but none on an answer that has been replaced.</summary>
    public IEnumerable<string> Comments => Hand.Where(one => one is { Comment.Length: > 0, IsOutdated: false })
        .Select(one => one.Question.PartName is "" ? one.Comment : $"({one.Question.PartName}) {one.Comment}");

    /// <summary>The grade's feedback, and then the comments.</summary>
    public string Feedback => string.Join("\n\n", [Grade.Feedback, .. Comments.Select(text => $"Comment: {text}")]);

    public string Fingerprint(Exercise question) => Fingerprints.Of(Fingerprints.HashOf(Answer, Others), question);

    public HandMark? HandOn(Exercise question) => Hand.FirstOrDefault(one => one.Question.Id == question.Id);

    /// <summary>Kleene's own grade of the whole, or of a part.</summary>
    public Grade AutomaticOn(Exercise question) =>
        Automatic.Parts.FirstOrDefault(part => part.Name == question.PartName)?.Grade ?? Automatic;
}

/// <summary>The marks are in the order of the exercises. An undecided answer adds nothing to the score.</summary>
internal sealed record GradedSubmission(Submission Submission, IReadOnlyList<Mark> Marks)
{
    public Student Student => Submission.Student;

    /// <summary>The teacher's comment on the whole sheet.</summary>
    public string Comment { get; init; } = "";

    /// <summary>Null without a due date or a penalty.</summary>
    public Lateness? Lateness { get; init; }

    public bool IsLate => Lateness?.IsLate ?? Student.IsLate;

    /// <summary>Without any answer or hand mark there is no grade, which is not the same as no points.</summary>
    public bool IsEmpty => Submission.IsEmpty && !Marks.Any(mark => mark.Hand.Any(hand => hand.Score is not null));

    /// <summary>What lateness costs. It is never more than was earned.</summary>
    public double Penalty => Math.Round(Math.Min(Earned, Lateness?.Penalty ?? 0), 6);

    public double Score => Math.Round(Earned - Penalty, 6);

    public double Max => Math.Round(Marks.Sum(mark => mark.Grade.Max), 6);

    /// <summary>What a teacher has yet to settle.</summary>
    public IEnumerable<string> Undecided => Marks.Where(mark => mark.Grade.NeedsReview).Select(mark => mark.Exercise.Id)
        .Concat(Lateness?.Doubt is null ? [] : ["lateness"]);

    public bool NeedsReview => Undecided.Any();

    private double Earned => Marks.Sum(mark => mark.Grade.Score);
}

/// <summary><c>Distinct</c> counts the answers that were graded: the others repeat one of them.</summary>
internal sealed record GradedClass(Roster Roster, IReadOnlyList<GradedSubmission> Submissions, int Distinct)
{
    /// <summary>The name of the teacher's file of marks, if one was used.</summary>
    public string? MarksFile { get; init; }

    /// <summary>The rule on lateness, as the flags that gave it.</summary>
    public string? Deadline { get; init; }

    public IReadOnlyList<Exercise> Exercises => Roster.Exercises;

    public IEnumerable<Mark> Marks => Submissions.SelectMany(submission => submission.Marks);

    /// <summary>Everyone's marks in the exercise at a place of <see cref="Exercises"/>.</summary>
    public IEnumerable<Mark> MarksIn(int exercise) => Submissions.Select(submission => submission.Marks[exercise]);
}
