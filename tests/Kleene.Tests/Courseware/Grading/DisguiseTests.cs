using CsCheck;
using Kleene.Courseware.Exercises;
using Kleene.Tests.Courseware.Authoring;

namespace Kleene.Tests.Courseware.Grading;

/// <summary>An answer cannot weaken its own test by being costly, or by being right on all that is small.</summary>
[TestClass]
public class DisguiseTests
{
    private static IEnumerable<Exercise> Questions =>
        CourseTests.Course.SelectMany(whole => whole.Parts.Prepend(whole)).Where(exercise => exercise.AsksForText);

    public static IEnumerable<TestDataRow<string>> Ids => Questions
        .Select(exercise => new TestDataRow<string>(exercise.Id) { DisplayName = $"disguised {exercise.Id}" });

    [TestMethod]
    [DynamicData(nameof(Ids))]
    public void No_wrong_answer_passes_with_dead_weight_and_no_solution_with_its_recursion_unrolled(string id)
    {
        // Limits on form would refuse many of these before their meaning is looked at.
        var exercise = Questions.Single(one => one.Id == id) with { Form = new FormLimits() };
        var random = new PCG(1, SeedKeys.HashOf(id));
        var padded = exercise.WrongAnswers.Select(wrong =>
            Disguises.Padded(exercise, wrong.Text.Text, weight: 1 + (int)random.Next(10)));
        var unrolled = exercise.Solutions.SelectMany(
            _ => Enumerable.Range(2, 7), (solution, depth) => Disguises.Unrolled(exercise, solution, depth));

        foreach (string answer in padded.Concat(unrolled.OfType<string>()))
        {
            var grade = exercise.Grade(answer);
            Assert.IsEmpty(grade.Diagnostics, $"{grade.Feedback}\n{answer}");
            Assert.IsLessThan(exercise.Points, grade.Score, answer);
        }
    }
}
