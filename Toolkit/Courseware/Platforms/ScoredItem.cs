using Kleene.Courseware.Classes;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Grading;

namespace Kleene.Courseware.Platforms;

/// <summary>A line of an autograder's results: an exercise, or one of its parts.</summary>
internal sealed record ScoredItem(Exercise Exercise, Grade Grade)
{
    public string Title => Exercise.PartName == "" ? Exercise.Title : $"{Exercise.Title} ({Exercise.PartName})";

    public static IEnumerable<ScoredItem> Of(Mark mark) => mark.Grade.Parts.Count == 0
        ? [new(mark.Exercise, mark.Grade)]
        : mark.Grade.Parts.Select(part => new ScoredItem(part.Exercise, part.Grade));
}
