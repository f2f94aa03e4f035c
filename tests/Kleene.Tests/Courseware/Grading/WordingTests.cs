using Kleene.Tests.Courseware.Authoring;

namespace Kleene.Tests.Courseware.Grading;

/// <summary>Feedback says what is true of the answer, and advises only what a student can do.</summary>
[TestClass]
public class WordingTests
{
    private const string Length = "len([],0).\nlen([_|T],N) :- len(T,M), N is M+1.";

    [TestMethod]
    public void The_whole_solution_is_no_missing_rule_and_constants_for_variables_are_named()
    {
        var exercise = Sample.Of("language: datalog", "solution\nq(U,F) :- m(U,G), s(F,G).");

        var grade = exercise.Grade("q(user,file) :- m(user,group), s(file,group).");

        Assert.AreEqual(0.25, grade.Expect("partial", "a capital").Score);
        Assert.IsNull(exercise.Grade("q(U,U) :- m(U,U), s(U,U), q(U,U).").Mistake);
    }

    [TestMethod]
    [DataRow("fo", "forall x (p(x) -> q(x))", "forall x (p(x) & q(x))", "is false", "'x1'")]
    [DataRow("rll\nassume: flat", "f(x) = x", "f(x) = if null?(x) then [] else f(rest(x))", "the recursion", "step(")]
    [DataRow("ctl", "AF p", "G p", "The exercise fixes the language", "Rewrite")]
    [DataRow("ctl", "EX p", "EF p & p", "fails", "no single path")]
    [DataRow("ltl", "p U q", "p R q", "p R q", " V ")]
    [DataRow("horn", "f(X,Y) :- member(Y,X).", "f(X,Y) :- append(_,[Y],X).", "Wrong", "_A :=")]
    public void Feedback_keeps_to_the_students_words(
        string language, string solution, string answer, string wanted, string unwanted)
    {
        string feedback = Sample.Of($"language: {language}", $"solution\n{solution}").Grade(answer).Feedback;

        Assert.Contains(wanted, feedback);
        Assert.DoesNotContain(unwanted, feedback);
    }

    [TestMethod]
    public void A_structure_that_separates_nothing_is_told_why() => Sample
        .Of("language: fo\nkind: separate", "given\nexists x p(x)", "given\nforall x p(x)", "solution\np(a). D={b}")
        .Grade("p(a).")
        .Expect("wrong", "Why the second does:");

    [TestMethod]
    public void A_variable_outside_its_quantifier_is_shown() => Sample
        .Of("language: fo", "solution\nforall x (p(x) -> q(x))")
        .Grade("forall x p(x) -> q(x)")
        .Expect("invalid", "x.fo:1:20: error K1010");

    [TestMethod]
    [DataRow("if p(x) then accept", "is undefined at s0, and should fail", "undefined something that it should reject")]
    [DataRow("if not p(x) then reject", "is undefined at s0, and should hold", "something that it should accept")]
    public void Undefined_is_not_called_accepting(string answer, string place, string headline) => Sample
        .Of("language: ind\nthree-valued: true", "solution\ninput x\nif p(x) then accept else reject")
        .Grade($"input x\n{answer}")
        .Expect("partial", place)
        .Expect("partial", headline);

    [TestMethod]
    public void An_error_is_not_a_strength_and_earns_no_credit() => Sample
        .Of("language: horn\nsteps: 5000000", $"solution\n{Length}")
        .Grade("len([],0). len([_|T],N) :- N is M+1, len(T,M).")
        .Expect("wrong", "it raises an error")
        .Expect("wrong", "?- len([a],X).");

    [TestMethod]
    public void A_prelude_can_demand_that_a_result_is_computed()
    {
        var exercise = Sample.Of(
            "language: horn\nquery: computes\nsteps: 5000000",
            "prelude\ncomputes(L,N) :- len(L,M), M = N.",
            $"solution\n{Length}");

        exercise.Grade("len(L,N) :- length(L,N).").Expect("correct");
        exercise.Grade("len([],0). len([_|T],N) :- M is N-1, len(T,M).").Expect("wrong", "it raises an error");
    }

    [TestMethod]
    public void A_missing_test_of_a_counter_is_found_in_its_clause()
    {
        const string Start = "ok(T) :- d(T,0).\nd([],0).\nd([in|T],N) :- M is N+1, d(T,M).\nd([out|T],N) :- ";
        var exercise = Sample.Of("language: horn\nquery: ok", $"solution\n{Start}N > 0, M is N-1, d(T,M).");

        var mistake = exercise.Grade($"{Start}M is N-1, d(T,M).").Mistake;

        Assert.AreEqual(("a missing condition", 4), (mistake?.Name, mistake?.Span.Line));
    }

    [TestMethod]
    [DataRow("ctl", "AG p", "G p", "larger language", "not CTL")]
    [DataRow("datalog", "q(X) :- p(X).", "q(X) :- p(X), not q(X).", "--", "help: ")]
    [DataRow("rll", "f(x) = x", "f(x) = if null?(x) then 1 + x else x", "expected 'else'", "no arithmetic")]
    public void A_remedy_is_within_a_students_reach(
        string language, string solution, string answer, string absent, string present)
    {
        var grade = Sample.Of($"language: {language}", $"solution\n{solution}").Grade(answer);

        Assert.DoesNotContain(absent, grade.Expect("invalid", present).Feedback);
        Assert.HasCount(2, grade.Feedback.Split(grade.Diagnostics[0].Message), "The cause is said once.");
    }

    [TestMethod]
    public void Every_assumption_is_checked_and_the_broken_one_is_shown()
    {
        var exercise = Sample.Of(
            "language: ctl\nkind: satisfy", "given\nEF p", "assume\nq", "assume\n!r", "solution\ne(a,a). p(a). q(a).");

        exercise.Grade("e(a,a). p(a). q(a).").Expect("correct");
        exercise.Grade("e(a,a). p(a). q(a). r(a).").Expect("invalid", "'!r' holds everywhere");
        exercise.Grade("e(a,d). p(a). q(a). q(d).").Expect("invalid", "d has none");
    }
}
