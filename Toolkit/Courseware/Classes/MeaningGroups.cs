using Kleene.Core;
using Kleene.Courseware.Grading;

namespace Kleene.Courseware.Classes;

/// <summary>Wrong answers to one exercise that mean the same, by their text; the commonest text comes first.</summary>
internal sealed record MeaningGroup(List<IGrouping<string, Mark>> Texts)
{
    public Mark Example => Texts[0].First();

    public IEnumerable<Mark> Marks => Texts.SelectMany(text => text);

    public int Count => Texts.Sum(text => text.Count());
}

/// <summary>
/// Sorts a class's wrong answers by meaning. An answer joins a group only if a search finds no difference from the
/// group's first answer. To stay linear it is tried on a few likely groups, so one meaning may end up in two.
/// </summary>
internal static class MeaningGroups
{
    private const int MostTried = 8;

    /// <summary>By exercise id, the largest group first. Answers to different instances are not compared.</summary>
    public static ILookup<string, MeaningGroup> Of(GradedClass graded, Workers workers) => Of(
        graded.Marks.Where(mark => mark.Automatic.Outcome is Outcome.Wrong or Outcome.Partial), workers);

    /// <inheritdoc cref="Of(GradedClass, Workers)"/>
    public static ILookup<string, MeaningGroup> Of(IEnumerable<Mark> marks, Workers workers)
    {
        var buckets = marks
            .Where(mark => !mark.Exercise.IsSeeded)
            .GroupBy(mark =>
                (mark.Exercise.Id, mark.Automatic.NeedsReview, mark.Difference.Direction, mark.Difference.Size))
            .OrderByDescending(bucket => bucket.Count())
            .ToList();
        return workers.Map("Grouping", buckets, Split)
            .SelectMany(groups => groups)
            .OrderByDescending(group => group.Count)
            .ToLookup(group => group.Example.Exercise.Id);
    }

    private static List<MeaningGroup> Split(IEnumerable<Mark> bucket)
    {
        List<(MeaningGroup Group, string? Witness)> groups = [];
        foreach (var text in bucket.GroupBy(mark => mark.Answer?.Text ?? "").OrderByDescending(text => text.Count()))
        {
            string? witness = text.First().Difference.Witness;
            var home = groups
                .OrderBy(known => (known.Witness != witness, -known.Group.Texts.Count))
                .Select(known => known.Group)
                .Take(MostTried)
                .FirstOrDefault(group => MeanTheSame(group.Example, text.First()));
            if (home is null)
            {
                groups.Add((new MeaningGroup([text]), witness));
            }
            else
            {
                home.Texts.Add(text);
            }
        }

        return [.. groups.Select(known => known.Group)];
    }

    private static bool MeanTheSame(Mark one, Mark other) =>
        Grader.SameMeaning(one.Exercise, SourceOf(one), SourceOf(other));

    private static SourceText SourceOf(Mark mark) => ClassGrader.SourceOf(mark.Exercise, mark.Answer?.Text ?? "");
}
