using Kleene.Checking.Properties;
using Kleene.Checking.Spaces;
using Kleene.Courseware.Claims;
using Kleene.Courseware.Testing;
using Kleene.Languages;
using Outcome = Kleene.Courseware.Grading.Outcome;

namespace Kleene.Tests.Courseware;

/// <summary>The projects in examples/library add a language and a translation too.</summary>
[TestClass]
public class OwnCourseTests
{
    private const string Chapter = """
        ```claim
        id: short
        statement: The formula is short.
        ```
        ```check property
        name: short
        ctl: AG p
        ```
        ```near-miss property
        note: This one is not.
        name: short
        ctl: AG (p -> AF q)
        ```
        """;

    [TestMethod]
    public void A_claim_runs_a_property_of_the_course()
    {
        Assert.AreEqual(ClaimStatus.Holds, ClaimAbout(mostSize: 3).Assert().Status);
        Assert.Contains(
            "should have been refuted",
            Assert.ThrowsExactly<CheckFailedException>(() => ClaimAbout(mostSize: 30).Assert()).Message);
    }

    [TestMethod]
    public void An_exercise_is_graded_as_the_command_grades_it()
    {
        var exercise = new Course().ReadExercises(Path.Combine(Repository.Root, "examples/class/exercises"))[0];

        Assert.IsEmpty(exercise.Validate());
        Assert.AreEqual(Outcome.Correct, exercise.Grade("!EF AG !reset").Outcome);
        Assert.AreEqual(1, exercise.Grade("AG AF reset").Score);
    }

    [TestMethod]
    public void A_name_is_not_taken_twice_and_a_missing_file_is_named()
    {
        Assert.ThrowsExactly<ArgumentException>(() => new Course().With(Language.Ctl));
        Assert.ThrowsExactly<ArgumentException>(() => new Course().With(Translation.Named("ctl-to-mu")));
        Assert.Contains(
            "none.md", Assert.ThrowsExactly<InputException>(() => new Course().ReadClaims("none.md")).Message);
    }

    private static Claim ClaimAbout(int mostSize)
    {
        string path = Path.GetTempFileName();
        File.WriteAllText(path, Chapter);
        var property = Property.ForAll(QuerySpaces.Of(Language.Ctl), text => text.Size <= mostSize);
        var claim = new Course().With("short", property).ReadClaims(path).Single();
        File.Delete(path);
        return claim;
    }
}
