using Kleene.Tests.Courseware.Authoring;

namespace Kleene.Tests.Courseware.Derivations;

[TestClass]
public class DerivationAnswerTests
{
    public static IEnumerable<TestDataRow<(string, string, string, string)>> Answers =>
        from section in Repository.Read("tests/Kleene.Tests/Courseware/Derivations/answers.txt").Split("\n=== ").Skip(1)
        let pieces = section.Split("\n--- ")
        let exercise = pieces[0].Split('\n', 2)
        from piece in pieces.Skip(1)
        let answer = piece.Split('\n', 2)
        select new TestDataRow<(string, string, string, string)>((exercise[0], exercise[1], answer[0], answer[1]))
        {
            DisplayName = answer[1].ReplaceLineEndings(" ⏎ "),
        };

    /// <summary>A solution that does not pass would send wrong answers to review, so this one is taken out.</summary>
    internal static Kleene.Courseware.Exercises.Exercise Asking(string keys, string given) =>
        Sample.Of(keys.Replace("; ", "\n"), $"given\n{given}", "solution\n□") with { Solutions = [] };

    [TestMethod]
    [DynamicData(nameof(Answers))]
    public void An_answer_is_graded_as_it_was_meant(string keys, string given, string label, string answer)
    {
        string[] expected = label.Split(": ", 2);

        Asking(keys, given).Grade(answer).Expect(expected[0], expected.ElementAtOrDefault(1) ?? "");
    }
}
