using Kleene.Courseware.Authoring;
using Kleene.Courseware.Exercises;
using Kleene.Tests.Courseware.Authoring;

namespace Kleene.Tests.Courseware.Grading;

[TestClass]
public class CornerTests
{
    private const string Model = "MODULE main\nVAR b : boolean;\nASSIGN init(b) := FALSE;\n";

    [TestMethod]
    public void An_answer_may_have_exactly_the_greatest_size()
    {
        var exercise = Sample.Of("language: ltl\nmax-size: 4", "solution\nG p");

        exercise.Grade("!F !p").Expect("correct");
        exercise.Grade("G !F !p").Expect("invalid", "5 symbols");
    }

    [TestMethod]
    [DataRow("-- mended\n", "", "correct", "")]
    [DataRow("MODULE idle\n", "", "invalid", "2 changed lines")]
    [DataRow("", "DEFINE c := b;", "invalid", "2 changed lines")]
    public void Lines_added_at_either_end_of_a_model_are_changes(
        string before, string after, string outcome, string part) =>
        Repair("max-changes: 1", "given\nAG AF b")
            .Grade($"{before}{Model}next(b) := !b;\n{after}")
            .Expect(outcome, part);

    [TestMethod]
    public void A_formula_that_must_fail_in_a_model_is_checked_too()
    {
        var exercise = Repair("", "given\nAG AF b", "given holds=false\nAF AG b");

        exercise.Grade($"{Model}next(b) := !b;").Expect("correct");
        exercise.Grade($"{Model}next(b) := TRUE;").Expect("wrong", "holds in your model, and should not");
    }

    [TestMethod]
    public void Another_spelling_of_the_same_student_does_not_excuse_a_wrong_answer()
    {
        var exercise = Sample.Of(
            "language: ctl\nkind: separate\nseeded: true", "given\nAG (p -> AF q)", "given\nAG (p -> EF q)");

        exercise.ForStudent("Ann Lee").Grade($"{Starters.OwnerMark}lee ann\ne(a,a).").Expect("wrong");
    }

    private static Exercise Repair(string keys, params string[] given) => Sample.Of(
        $"language: ctl\nkind: repair\n{keys}",
        [.. given, $"starter language=smv\n{Model}next(b) := b;", $"solution\n{Model}next(b) := !b;"]);
}
