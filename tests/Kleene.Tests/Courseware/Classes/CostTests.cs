using Kleene.Courseware.Authoring;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Grading;
using static Kleene.Tests.Courseware.Classes.SampleClass;
using Outcome = Kleene.Courseware.Grading.Outcome;

namespace Kleene.Tests.Courseware.Classes;

/// <summary>What an answer allocates stands for its time and its memory, and is the same on every machine.</summary>
[TestClass]
public class CostTests
{
    [TestMethod]
    [DataRow(1, 100_000)]
    [DataRow(1, 990_000)]
    [DataRow(20_000, 100_000)]
    public void A_huge_array_in_a_model_goes_to_review(int letters, int size)
    {
        string path = Path.Combine(Repository.Root, "Exercises", "03-temporal", "11-mend-the-tunnel-signals.md");
        var exercise = ExerciseSet.Load(path, Limits.Default, new DiagnosticBag())[0];
        string array = $"VAR\n  {new string('n', letters)} : array 0..{size} of boolean;\n";

        Assert.AreEqual(Outcome.Undecided, Grade(exercise, exercise.Starter.Replace("VAR\n", array), megabytes: 400));
    }

    [TestMethod]
    public void A_predicate_of_500_arguments_is_graded_in_little_memory()
    {
        string wide = $"w({string.Join(',', Enumerable.Range(0, 500).Select(n => $"X{n}"))})";
        string chain = string.Join(", ", Enumerable.Range(0, 499).Select(n => $"train(X{n},X{n + 1})"));
        string answer = $"route(X,Y) :- train(X,Y).\n{wide} :- {chain}.\nroute(X0,X1) :- {wide}.";

        Assert.AreNotEqual(Outcome.Correct, Grade(Exercises[1], answer, megabytes: 950));
    }

    [TestMethod]
    public void A_rule_of_thirteen_groups_goes_to_review()
    {
        string answer = $"route(X,Y) :- {string.Join(", ", Enumerable.Repeat("(train(X,Y) ; train(Y,X))", 13))}.";

        Assert.AreEqual(Outcome.Undecided, Grade(Exercises[1], answer, megabytes: 200));
    }

    private static Outcome Grade(Exercise exercise, string answer, int megabytes) => DeepStack.Run(() =>
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        var grade = Grader.Grade(exercise, new SourceText("answer", answer));
        Assert.IsLessThan(megabytes, (GC.GetAllocatedBytesForCurrentThread() - before) >> 20);
        return grade.Outcome;
    });
}
