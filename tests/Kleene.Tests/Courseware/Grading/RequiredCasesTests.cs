using Kleene.Courseware.Authoring;
using Kleene.Courseware.Grading;
using Kleene.Tests.Courseware.Authoring;

namespace Kleene.Tests.Courseware.Grading;

/// <summary>The exercise fixes what a pass needs, from its solution alone.</summary>
[TestClass]
public class RequiredCasesTests
{
    private const string Reach = "t(X,Y) :- e(X,Y). t(X,Z) :- e(X,Y), t(Y,Z).";

    [TestMethod]
    public void A_right_answer_that_cannot_be_run_on_all_of_it_is_undecided()
    {
        // The two are the same in finite structures only, so nothing proves it.
        const string Cyclic = Reach + " q(X) :- t(X,Y), t(Y,Y).";
        const string Other = "ends(X) :- forall(e(X,Y), ends(Y)). q(X) :- not ends(X).";
        var exercise = Sample.Of("language: datalog\nquery: q\nsteps: 10000000", $"solution\n{Cyclic}");

        exercise.Grade(Other).Expect("correct", "that the exercise requires");
        exercise.Grade(Disguises.Padded(exercise, Other, weight: 5)).Expect("undecided", "before it was run on all");
    }

    [TestMethod]
    public void The_case_of_a_wrong_answer_is_required_of_every_answer()
    {
        // It errs only on a vertex with five successors that are joined in a ring.
        const string Wrong = "q(X) :- p(X). q(X) :- e(X,A), e(X,B), e(X,C), e(X,D), e(X,E), "
            + "f(A,B), f(B,C), f(C,D), f(D,E), f(E,A), A != B, A != C, A != D, A != E, B != C, B != D, B != E, "
            + "C != D, C != E, D != E.";
        string[] blocks = ["solution\nq(X) :- p(X).", $"wrong\n{Wrong}"];
        const string Keys = "language: datalog\ninputs: [p/1, e/2, f/2]";

        var without = Judge.For(Sample.Of(Keys, blocks[0])).Test();
        var with = Judge.For(Sample.Of(Keys, blocks)).Test();

        Assert.AreEqual(without.Count + 1, with.Count);
        Assert.AreEqual(5, with.Structures[0].RelationOrEmpty("f", 2).Count);
    }

    [TestMethod]
    public void A_loop_that_follows_two_relations_in_turn_is_tested_beyond_eight_rounds()
    {
        var exercise = Sample.Of(
            "language: ind",
            "solution\ninput x\nl: if raw(x) then accept\nr <- exists\nif not makes(r, x) then reject\n"
            + "x <- forall\nif not uses(r, x) then accept\ngoto l");

        exercise.Grade(Disguises.Unrolled(exercise, exercise.Solutions[0], depth: 8)).Expect("partial");
    }

    [TestMethod]
    public void Drawn_structures_are_made_to_meet_the_constraints()
    {
        var exercise = Sample.Of(
            "language: datalog",
            "assume language=fo\nforall x, y (e(x, y) -> (p(x) & p(y))) & forall x ~e(x, x)",
            $"solution\n{Reach}");

        Assert.IsGreaterThan(
            100, Judge.For(exercise).Test().Structures.Count(one => one.RelationOrEmpty("e", 2).Count > 1));
    }

    [TestMethod]
    public void A_solution_that_leaves_no_steps_for_a_test_fails_validation()
    {
        var exercise = Sample.Of("language: datalog\nsteps: 30000", $"solution\n{Reach}");

        Assert.IsFalse(Validation.Of(exercise, triesMutants: false).IsValid);
    }
}
