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

    public static IEnumerable<TestDataRow<(string, string, string)>> AnswersToTheCourse =>
        from piece in Repository.Read("tests/Kleene.Tests/Courseware/Derivations/course-answers.txt").Split("\n--- ")
            .Skip(1)
        let answer = piece.Split('\n', 2)
        let label = answer[0].Split(' ')
        select new TestDataRow<(string, string, string)>((label[0], label[1], answer[1]))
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

    [TestMethod]
    [DynamicData(nameof(AnswersToTheCourse))]
    public void So_is_one_to_the_course(string id, string outcome, string answer) =>
        CourseTests.Course.Find(id).Grade(answer).Expect(outcome);

    [TestMethod]
    public void The_longest_refutation_takes_a_tenth_of_the_steps_without_citations_and_a_longer_one_is_refused()
    {
        string given = string.Concat(Enumerable.Range(0, 498).Select(at => $"~p{at} | p{at + 1}\n")) + "p0\n~p498";
        string steps = string.Concat(Enumerable.Range(1, 498).Select(at => $"p{at}\n"));
        var exercise = Asking("kind: refute; language: prop; steps: 10000000", given);

        exercise.Grade($"{steps}□").Expect("correct");
        exercise.Grade($"{steps}p0\np0\n□").Expect("invalid", "more than 500 steps");
    }

    [TestMethod]
    public void Many_literals_may_be_factored_in_one_step()
    {
        string Wide(string sign) => string.Join(" | ", Enumerable.Range(0, 12).Select(at => $"{sign}P(x{at})"));

        Asking("kind: refute; language: fo; steps: 5000000", $"{Wide("")}\n{Wide("~")}").Grade("□ (1, 2)")
            .Expect("correct");
    }

    [TestMethod]
    public void Clauses_that_give_the_same_goals_do_not_multiply_the_work()
    {
        var exercise = Asking("kind: derive; query: p(X); steps: 5000000", "p(f(X)) :- p(X).\np(g(X)) :- p(X).\np(0).");
        string steps = $"?- p(X)\n{string.Concat(Enumerable.Repeat("?- p(Y)\n", 40))}□\n";
        string value = $"{string.Concat(Enumerable.Repeat("f(g(", 20))}0{new string(')', 40)}";

        exercise.Grade($"{steps}answer: X = {value}").Expect("correct");
        exercise.Grade($"{steps}answer: X = f({value})").Expect("partial");
    }

    [TestMethod]
    public void A_triangular_form_that_doubles_at_each_binding_ends_at_the_budget()
    {
        string bindings = string.Concat(Enumerable.Range(0, 60).Select(at => $"X{at}/f(X{at + 1}, X{at + 1}), "));

        Asking("kind: unify; language: horn; steps: 1000000", "f(X0, a) = f(Y, Y)").Grade(bindings).Expect("undecided");
    }

    [TestMethod]
    public void No_damage_to_the_text_of_an_answer_makes_the_grader_fail()
    {
        var random = new CsCheck.PCG(1, 21);
        foreach (var (id, _, answer) in AnswersToTheCourse.Select(row => row.Value))
        {
            for (int round = 0; round < 20; round++)
            {
                int cut = (int)random.Next((uint)answer.Length), from = (int)random.Next((uint)answer.Length);
                string rest = round % 2 == 0 ? answer[from..] : $"{answer[from]}{answer[(cut + 1)..]}";
                string damaged = answer[..cut] + rest;

                Assert.DoesNotContain("Kleene failed", CourseTests.Course.Find(id).Grade(damaged).Feedback, damaged);
            }
        }
    }
}
