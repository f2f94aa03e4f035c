using Kleene.Courseware.Classes;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Grading;

namespace Kleene.Courseware.Marking;

/// <summary>One student's answer to an exercise or a part, with Kleene's own grade of it.</summary>
internal sealed record ReviewItem(Mark Mark, Exercise Question)
{
    public Student Student => Mark.Student;

    public Grade Grade => Mark.AutomaticOn(Question);

    public bool IsPart => Question.PartName.Length > 0;

    public string Text => IsPart
        ? Mark.Automatic.Parts.First(part => part.Name == Question.PartName).Answer
        : Mark.Answer?.Text ?? "";
}

/// <summary>Answers to one question that may get one mark. The commonest text comes first.</summary>
internal sealed record ReviewGroup(IReadOnlyList<ReviewItem> Items)
{
    public ReviewItem First => Items[0];
}

/// <summary>
/// What a teacher may want to mark: first what Kleene left undecided, then what it found wanting, and any other answer
/// that has a mark by hand already.
/// </summary>
internal static class ReviewQueue
{
    public static List<ReviewGroup> Of(GradedClass graded, MarksFile file, Workers workers)
    {
        var items = graded.Submissions
            .SelectMany(work => work.Marks.Select(mark => work.Submission.IsEmpty ? HandMarking.Doubted(mark) : mark))
            .SelectMany(mark => ItemsOf(mark, file))
            .ToLookup(HasMeaning);
        var byMeaning = MeaningGroups.Of(items[true].Select(item => item.Mark), workers)
            .SelectMany(groups => groups)
            .Select(group => new ReviewGroup([.. group.Marks.Select(mark => new ReviewItem(mark, mark.Exercise))]));
        var identical = items[false].GroupBy(item => (item.Question.Id, item.Grade.Feedback, Content: ContentOf(item)))
            .Select(same => new ReviewGroup([.. same]));
        var places = graded.Exercises.SelectMany(exercise => exercise.Parts.Prepend(exercise)).Index()
            .ToDictionary(question => question.Item.Id, question => question.Index);
        return
        [
            .. byMeaning.Concat(identical)
                .OrderBy(group => (!group.First.Grade.NeedsReview, places[group.First.Question.Id]))
                .ThenByDescending(group => group.Items.Count),
        ];
    }

    /// <summary>An exercise is marked by its parts, unless its file could not be cut into them.</summary>
    private static IEnumerable<ReviewItem> ItemsOf(Mark mark, MarksFile file)
    {
        bool isWhole = mark.Automatic.Parts.All(part => part.Grade.Feedback == mark.Automatic.Feedback);
        return mark.Questions.Select(question => new ReviewItem(mark, question))
            .Where(item => !file.RowOf(item.Student, item.Question.Id).IsBlank
                || (item.IsPart != isWhole && item.Grade.Outcome is not (Outcome.Correct or Outcome.Missing)));
    }

    /// <summary>Whether it is one formula or program, and no other file bears on its mark.</summary>
    private static bool HasMeaning(ReviewItem item) =>
        item.Mark is { Exercise: { IsSeeded: false, IsManual: false, Parts: [] }, Answer.Problem: null }
        && (item.Grade.Outcome is Outcome.Wrong or Outcome.Partial
            || (item.Grade.NeedsReview && !item.Mark.Others.IsAny));

    /// <summary>An open part may rest on the other parts, so all that was handed in must be the same.</summary>
    private static string ContentOf(ReviewItem item) =>
        item.Mark.Exercise.IsSeeded ? item.Student.Label
        : item.IsPart && !item.Grade.NeedsReview ? item.Text
        : item.Mark.Fingerprint(item.Question);
}
