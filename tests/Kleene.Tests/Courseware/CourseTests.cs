using Kleene.Courseware.Authoring;
using Kleene.Courseware.Exercises;

namespace Kleene.Tests.Courseware;

[TestClass]
public class CourseTests
{
    internal static readonly ExerciseSet Course = InputException.Require(diagnostics =>
        ExerciseSet.Load(Path.Combine(Repository.Root, "Exercises"), Limits.Default, diagnostics));

    public static IEnumerable<TestDataRow<string>> Ids =>
        Course.Select(exercise => new TestDataRow<string>(exercise.Id) { DisplayName = exercise.Id });

    /// <summary>Mutants are left out: they cannot make an exercise invalid, and are for its author to read.</summary>
    [TestMethod]
    [DynamicData(nameof(Ids))]
    public void The_exercise_is_valid(string id)
    {
        var validation = Validation.Of(Course.Find(id), triesMutants: false);

        Assert.AreEqual("", string.Join("\n", validation.Problems.Select(one => $"{one.Message}\n{one.Feedback}")));
    }

    [TestMethod]
    public void There_are_a_hundred_exercises_and_each_topic_has_enough_and_a_primer()
    {
        var topics = Course.CountBy(exercise => Path.GetDirectoryName(exercise.Source.Name)).ToList();

        Assert.IsGreaterThanOrEqualTo(100, Course.Count);
        Assert.IsGreaterThanOrEqualTo(9, topics.Count);
        foreach (var (folder, count) in topics)
        {
            Assert.IsGreaterThanOrEqualTo(Path.GetFileName(folder) == "10-derivations" ? 6 : 10, count, folder);
            Assert.IsTrue(File.Exists(Path.Combine(folder, "README.md")), folder);
        }
    }

    [TestMethod]
    public void Each_exercise_is_for_practice_with_two_hints_two_solutions_and_two_wrong_answers()
    {
        var lacking = Course.Where(exercise => exercise.IsGraded
            || exercise.Hints.Count < 2
            || exercise.Items.Any(item => item.IsManual && item.Rubric == "")
            || (!exercise.IsManual
                && (exercise.Items.SelectMany(item => item.Solutions).DistinctBy(one => one.Text.Trim()).Count() < 2
                    || exercise.Items.SelectMany(item => item.WrongAnswers).Count(one => one.Feedback != "") < 2)));

        Assert.AreEqual("", string.Join(", ", lacking.Select(exercise => exercise.Id)));
    }

    [TestMethod]
    public void Every_kind_of_exercise_and_of_prediction_has_an_example()
    {
        var predictions = Course.Where(exercise => exercise.Kind == ExerciseKind.Predict);

        Assert.IsEmpty(Enum.GetValues<ExerciseKind>().Except(Course.Select(exercise => exercise.Kind)));
        Assert.IsEmpty(Enum.GetValues<Subject>().Except(predictions.Select(exercise => exercise.Subject)));
    }
}
