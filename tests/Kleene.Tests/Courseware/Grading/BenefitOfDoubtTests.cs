using Kleene.Courseware.Authoring;
using Kleene.Tests.Courseware.Authoring;
using Outcome = Kleene.Courseware.Grading.Outcome;

namespace Kleene.Tests.Courseware.Grading;

/// <summary>The answers here are model-labelled.</summary>
[TestClass]
public class BenefitOfDoubtTests
{
    [TestMethod]
    [DataRow("who-can-cook", "{risotto, omelette, ice}", Outcome.Undecided)]
    [DataRow("who-can-cook", "% The instance of: s057\n{risotto, omelette, ice}", Outcome.Partial)]
    [DataRow("who-can-cook", "{}", Outcome.Wrong)]
    public void A_right_answer_to_the_instance_without_a_name_is_not_marked_wrong(string id, string text, Outcome outcome)
    {
        Assert.AreEqual(outcome, CourseTests.Course.Find(id).ForStudent("s057").Grade(text).Outcome);
    }

    [TestMethod]
    [DataRow("{risotto, omelette, ice} (the rest lack something)", Outcome.Correct)]
    [DataRow("{} (no dishes)", Outcome.Wrong)]
    [DataRow("{risotto, omelette} (and ice)", Outcome.Invalid)]
    [DataRow("{risotto, omelette, ice} (or just risotto)", Outcome.Invalid)]
    public void A_remark_after_a_set_is_passed_over_unless_it_is_a_second_guess(string text, Outcome outcome)
    {
        Assert.AreEqual(outcome, CourseTests.Course.Find("who-can-cook").Grade(text).Outcome);
    }

    [TestMethod]
    [DataRow("editor-can-be-saved", "AG EF saved\nThis says that we can always save.", Outcome.Correct)]
    [DataRow("editor-can-be-saved", "AG EF saved\nOr maybe it is AG AF saved.", Outcome.Invalid)]
    [DataRow("editor-can-be-saved", "It can always be saved.", Outcome.Invalid)]
    [DataRow("who-can-cook", "{risotto, omelette, ice}\n\nThanks, and see you", Outcome.Correct)]
    [DataRow("six-formulas-on-a-printer", "(a) {load}\nb {print}", Outcome.Undecided)]
    [DataRow("six-formulas-on-a-printer", "(a) {load}", Outcome.Partial)]
    public void A_sentence_or_a_slip_of_a_label_beside_an_answer_costs_nothing(string id, string text, Outcome outcome)
    {
        Assert.AreEqual(outcome, CourseTests.Course.Find(id).Grade(text).Outcome);
    }

    [TestMethod]
    public void The_values_of_a_model_may_be_written_in_capitals()
    {
        var exercise = CourseTests.Course.Find("model-a-signal");

        Assert.AreEqual(Outcome.Correct, exercise.Grade(exercise.Solutions[0].Text.Replace("green", "GREEN")).Outcome);
    }

    [TestMethod]
    public void Feedback_cites_only_lines_of_the_answer()
    {
        const string Parts = "a) reach(X,Y) :- track(X,Y).\nreach(X,Y) :- reach(X,Z), track(Z,Y).\n"
            + "c) stranded(X,Y) :- reach(X,Y), not track(Y,X).";

        string feedback = CourseTests.Course.Find("lines-and-changes").Grade(Parts).Feedback;

        Assert.Contains("(line 3)", feedback);
        Assert.DoesNotContain("(line 4)", feedback);
        Assert.DoesNotContain("(line 5)", feedback);
        Assert.DoesNotContain("(line", CourseTests.Course.Find("left-or-right").Grade("bus(a,b). walk(c,d).").Feedback);
    }
}
