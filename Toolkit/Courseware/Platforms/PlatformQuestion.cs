using Kleene.Courseware.Exercises;

namespace Kleene.Courseware.Platforms;

/// <summary>
/// A question of PrairieLearn. Its grader gives a fraction of all its points, so an exercise with parts of both sorts
/// becomes two questions: those that Kleene grades, and those that a teacher marks.
/// </summary>
internal sealed record PlatformQuestion(Exercise Exercise, IReadOnlyList<Exercise> Items)
{
    public bool IsManual => Items[0].IsManual;

    /// <summary>Whether the exercise's other parts are in another question.</summary>
    public bool IsHalf => Items.Count < Exercise.Items.Count;

    public string Id => Exercise.Id + (IsHalf && IsManual ? "-by-hand" : "");

    public string Labels => string.Join(", ", Items.Select(part => $"({part.PartName})"));

    public string Title => IsHalf ? $"{Exercise.Title}: {Labels}" : Exercise.Title;

    public double Points => IsHalf ? Items.Sum(part => part.Points) : Exercise.Points;

    public string Starter => IsHalf ? Starters.OfParts(Items) : Exercise.Starter;

    public static IEnumerable<PlatformQuestion> For(Exercise exercise) =>
        exercise.Items.GroupBy(item => item.IsManual, (_, items) => new PlatformQuestion(exercise, [.. items]));
}
