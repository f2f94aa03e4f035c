using Kleene.Checking.Equivalence;
using Kleene.Checking.Properties;
using Kleene.Courseware.Claims;
using Kleene.Courseware.Grading;
using Kleene.Courseware.Testing;
using Kleene.Languages;

namespace OwnLanguage;

[TestClass]
public class LanguageTests
{
    private static readonly Language<PathExpression> Rpq = new RegularPaths().Language;

    private static readonly Course Course = new Course().With(Rpq)
        .With(new Translation<PathExpression, PathExpression>("reversal", Rpq, Rpq, path => new Inverse(path)));

    public static IEnumerable<Claim> Claims => Course.ReadClaims(Beside("paths.md"));

    [TestMethod]
    public void What_is_printed_is_read_back() => Rpq.ReadsBack().Assert();

    [TestMethod]
    public void Two_texts_are_told_apart_by_a_smallest_graph()
    {
        var verdict = Equivalence.Compare(Rpq.Parse("(a | b)*"), Rpq.Parse("a* / b*"));

        Assert.AreEqual(3, verdict.Counterexample?.Size);
    }

    [TestMethod]
    [DynamicData(nameof(Claims))]
    public void The_claim_holds(Claim claim) => claim.Assert();

    [TestMethod]
    [DataRow("parent* / (^parent)* / ^parent*", Outcome.Correct)]
    [DataRow("(parent | ^parent)*", Outcome.Partial)]
    [DataRow("parent* /", Outcome.Invalid)]
    public void An_answer_is_graded_by_its_meaning(string answer, Outcome expected)
    {
        var exercise = Course.ReadExercises(Beside("cousins.md"))[0];
        exercise.AssertValid();

        var grade = exercise.Grade(answer);

        Assert.AreEqual(expected, grade.Outcome, grade.Feedback);
    }

    private static string Beside(string name) => Path.Combine(AppContext.BaseDirectory, name);
}
