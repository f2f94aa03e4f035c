using Kleene.Courseware.Authoring;
using Kleene.Tests.Courseware.Authoring;

namespace Kleene.Tests.Courseware.Grading;

/// <summary>A fault on the teacher's side never costs the student, and feedback is true and of use.</summary>
[TestClass]
public class FairnessTests
{
    private const string Endless =
        "forall x ~r(x,x) & forall x,y,z ((r(x,y) & r(y,z)) -> r(x,z)) & forall x exists y r(x,y)";

    [TestMethod]
    [DataRow("fo", Endless, "false", "false in every case")]
    [DataRow("ctl", "AG p -> EF p", "true", "true in every case")]
    [DataRow("datalog", "q(X) :- q(X), p(X).", "q(X) :- p(X).", "false in every case")]
    [DataRow("datalog\nsteps: 2000000", "n(X,0) :- p(X). n(Y,M) :- n(X,N), e(X,Y), M = N + 1.", "n(X,0) :- p(X).",
        "does not end")]
    [DataRow("datalog", "reach(X,Y) :- e(X,Y). reach(X,Z) :- e(X,Y), raech(Y,Z).", "reach(X,Y) :- e(X,Y).", "raech/2")]
    [DataRow("datalog\ninputs: [e/2]", "q(X) :- e(X,Y), f(Y).", "q(X) :- e(X,Y).", "reads f/1")]
    [DataRow("fo", "forall x p(x) -> q(x)", "forall x (p(x) -> q(x))", "is not bound")]
    [DataRow("rll", "f(x) = first([])", "f(x) = x", "an error in every case")]
    [DataRow("rll", "f(x) = if null?(x) then [] else []", "f(x) = x", "the same result")]
    [DataRow("rll\nassume: flat", "f(x) = first(rest(x))", "f(x) = x", "an error on f([a])")]
    public void A_broken_solution_fails_validation_and_sends_answers_to_review(
        string keys, string solution, string answer, string problem)
    {
        var exercise = Sample.Of($"language: {keys}", $"solution\n{solution}");

        Assert.Contains(problem, Validation.Of(exercise).Problems.Single().Message);
        exercise.Grade(answer).Expect("undecided", "the exercise has a fault");
    }

    [TestMethod]
    public void Where_a_solution_has_no_value_an_answer_may_have_any()
    {
        var exercise = Sample.Of("language: rll\nassume: flat", "solution\nf(x) = first(x)");

        exercise.Grade("f(x) = if null?(x) then [] else first(x)").Expect("correct");
        exercise.Grade("f(x) = first(rest(x))").Expect("wrong");
    }

    [TestMethod]
    public void An_answer_that_agrees_with_a_second_solution_is_not_marked_wrong()
    {
        var exercise = Sample.Of("language: ctl", "solution\nAG p", "solution\nAX AG p");

        exercise.Grade("AG AX p").Expect("undecided", "two solutions that differ");
        Assert.IsFalse(Validation.Of(exercise).IsValid);
    }

    [TestMethod]
    public void A_demand_that_the_teachers_own_model_misses_costs_nothing()
    {
        var exercise = Sample.Of("language: ctl\nkind: satisfy", "given\nEF p", "solution\ne(a,a).");

        exercise.Grade("e(b,b). p(b).").Expect("correct");
        exercise.Grade("e(b,b).").Expect("undecided", "the exercise has a fault");
    }

    [TestMethod]
    public void Each_reading_has_full_marks()
    {
        var exercise = Sample.Of(
            "language: ltl\ngraded: true",
            "solution\nG (ask -> F get)",
            "solution reading=later\nG (ask -> X F get)",
            "solution reading=later\nG (ask -> F X get)",
            "wrong\nG F get");

        Assert.IsTrue(Validation.Of(exercise).IsValid);
        exercise.Grade("!F (ask & G !get)").Expect("correct");
        exercise.Grade("G (!ask | X F get)").Expect("correct");
        Assert.AreEqual(0.5, exercise.Grade("G (ask -> X G get)").Score);
        Assert.DoesNotContain("get", exercise.Handout());
    }

    [TestMethod]
    [DataRow("", "likes(ann,bob) & ann != bob", "likes(ann,bob)", "partial", "% bob denotes ann")]
    [DataRow("", "p(ann) & p(bob)", "~(~p(bob) | ~p(ann))", "correct", "two names may denote one element")]
    [DataRow("assume: distinct-names", "likes(ann,bob) & ann != bob", "likes(ann,bob)", "correct", "two elements")]
    [DataRow("", "p(1) & 1 != 2", "p(1)", "correct", "two elements")]
    [DataRow("", "p(x) & ann != bob", "p(x)", "correct", "two elements")]
    [DataRow("assume: free-names", "p(x) & ann != bob", "p(x)", "partial", "% bob denotes ann")]
    public void Names_may_coincide_in_sentences_only(
        string keys, string solution, string answer, string outcome, string part) =>
        Sample.Of($"language: fo\n{keys}", $"solution\n{solution}").Grade(answer).Expect(outcome, part);

    [TestMethod]
    [DataRow("domain(1). p(1). c(1).", "wrong")]
    [DataRow("D = {1,2}. P = {1}. c = 2.", "correct")]
    [DataRow("p(a). domain(c).", "correct")]
    [DataRow("p(a). c(a). c(b).", "invalid")]
    [DataRow("p(c). c(a).", "invalid")]
    public void A_model_may_say_what_a_name_denotes(string answer, string outcome) => Sample
        .Of("language: fo\nkind: separate", "given\nexists x P(x)", "given\nP(c)", "solution\np(a). domain(c).")
        .Grade(answer)
        .Expect(outcome);

    [TestMethod]
    [DataRow("", "wrong", "the natural numbers, where f(x) is x + 1")]
    [DataRow("assume: finite", "correct", "the domain is finite")]
    public void Surjective_is_not_injective(string keys, string outcome, string part) =>
        Sample.Of($"language: fo\n{keys}", "solution\nforall x, y (f(x) = f(y) -> x = y)")
            .Grade("forall y exists x f(x) = y")
            .Expect(outcome, part);

    [TestMethod]
    public void Advice_does_not_contradict_the_repair()
    {
        var some = Sample.Of("language: fo", "solution\nexists x (lift(x) & broken(x))");
        var every = Sample.Of("language: fo", "solution\nforall x (lift(x) -> broken(x))");
        const string Answer = "forall x (lift(x) & broken(x))";

        Assert.DoesNotContain("->", some.Grade(Answer).Expect("partial", "a swapped quantifier").Feedback);
        every.Grade(Answer).Expect("partial", "use ->");
    }

    [TestMethod]
    public void Each_broken_demand_is_told() => Sample
        .Of("language: ctl\nkind: satisfy", "given\nEF p", "given\nEF q", "solution\ne(a,a). p(a). q(a).")
        .Grade("e(a,a).")
        .Expect("wrong", "'EF p' fails")
        .Expect("wrong", "'EF q' fails");

    [TestMethod]
    public void An_untouched_repair_is_told_what_is_broken_but_not_the_edit()
    {
        var grade = Sample.Of("language: ctl\nkind: repair", "starter\nAG AF p", "solution\nAG EF p").Grade("AG AF p");

        Assert.DoesNotContain("Look for", grade.Expect("missing", "What is broken: too strong").Feedback);
    }

    [TestMethod]
    public void Columns_of_different_sorts_get_different_elements()
    {
        string text = Sample.Text("language: datalog", "solution\nq(S) :- took(S,C,G), price(C,P), P > 20.");
        var exercise =
            Sample.Read(text.Replace("Statement.", "`took(S,C,G)`: the student `S` took the course `C`, at a price."));

        exercise.Grade("q(S) :- took(S,C,G), price(C,P), P >= 20.")
            .Expect("partial", "price(course1,20).")
            .Expect("partial", "took(student1,course1,g1).");
    }
}
