using Kleene.Courseware.Grading;
using Kleene.Tests.Courseware.Authoring;

namespace Kleene.Tests.Courseware.Grading;

[TestClass]
public class GraderTests
{
    private const string Path = "path(X,Y) :- e(X,Y).\npath(X,Z) :- e(X,Y), path(Y,Z).";
    private const string Join = "app([],Y,Y).\napp([H|T],Y,[H|Z]) :- app(T,Y,Z).";

    [TestMethod]
    [DataRow("ctl", "AG EF p", "AG AF p", "a swapped path quantifier", "A")]
    [DataRow("ctl", "AG EF p", "EF AG p", "operators in the wrong order", "EF AG")]
    [DataRow("ctl", "AG (p -> AF q)", "AG p -> AF q", "a misplaced or missing bracket", "p -> AF q")]
    [DataRow("ltl", "G (p -> q)", "G (q -> p)", "an implication the wrong way round", "q -> p")]
    [DataRow("ltl", "p U q", "q U p", "reversed operands", "q U p")]
    [DataRow("mu", "mu X. p | <>X", "nu X. p | <>X", "the wrong kind of fixpoint", "nu")]
    [DataRow("mu", "mu X. p | <a>X", "mu X. p | [a]X", "a swapped modality", "[a]")]
    [DataRow("fo", "forall x exists y e(x,y)", "∀x ∀y e(x,y)", "a swapped quantifier", "∀")]
    [DataRow("fo", "forall x exists y e(x,y)", "∃y ∀x e(x,y)", "quantifiers in the wrong order", "∃y ∀x")]
    [DataRow("fo", "exists x (p(x) & (q(x) | r(x)))", "exists x (p(x) & q(x) | r(x))", "a misplaced or missing bracket",
        "q(x) | r(x)")]
    [DataRow("datalog", Path, "path(X,Z) :- path(X,Y), e(Y,Z).", "a missing base case", "path")]
    [DataRow("datalog", Path, "path(X,Y) :- e(Y,X).\npath(X,Z) :- e(X,Y), path(Y,Z).", "reversed arguments", "Y,X")]
    [DataRow("datalog", "s(X,Y) :- e(Z,X), e(Z,Y), X != Y.", "s(X,Y) :- e(Z,X), e(Z,Y).", "a missing condition",
        "s(X,Y) :- e(Z,X), e(Z,Y)")]
    [DataRow("horn", Join, "app([H|T],Y,[H|Z]) :- app(T,Y,Z).", "a missing base case", "app")]
    [DataRow("ind", "input x\ny <- exists\nif e(x,y) then accept else reject",
        "input x\ny <- forall\nif e(x,y) then accept else reject", "a swapped quantifier", "forall")]
    [DataRow("rll", "f(x, y) = append(x, y)", "f(x, y) = append(y, x)", "reversed arguments", "y, x")]
    public void One_small_edit_names_the_mistake(
        string language, string solution, string answer, string name, string place)
    {
        var grade = Sample.Of($"language: {language}", $"solution\n{solution}").Grade(answer);

        Assert.AreEqual((name, place), (grade.Mistake?.Name, grade.Mistake?.Span.Text), grade.Feedback);
        Assert.IsLessThan(1, grade.Score);
    }

    [TestMethod]
    [DataRow("!EF AG !p", "correct", "decided by", 2)]
    [DataRow("AG AF p", "partial", "too strong", 1)]
    [DataRow("p | EX p | EX EF p", "partial", "Only the first state.", 1)]
    [DataRow("p | EX p", "wrong", "Counterexample", 0)]
    [DataRow("EX !p & EX EX p", "wrong", "both directions", 0)]
    [DataRow("AG EF", "invalid", "x.ctl:1:", 0)]
    [DataRow("AG EF pp", "invalid", "Did you mean 'p'?", 0)]
    [DataRow("-- later", "missing", "empty", 0)]
    public void Meaning_is_judged_and_credit_follows_the_rule(string answer, string outcome, string part, double score)
    {
        var exercise = Sample.Of(
            "language: ctl\npoints: 2", "solution\nAG EF p", "wrong feedback=\"Only the first state.\"\nEF p");

        Assert.AreEqual(score, exercise.Grade(answer).Expect(outcome, part).Score);
    }

    [TestMethod]
    [DataRow("ctl", "AG p", "true")]
    [DataRow("ctl", "AG p", "false")]
    [DataRow("ctl", "p & !q", "p & !p")]
    [DataRow("ltl", "G p", "G (p | !p)")]
    [DataRow("fo", "exists x p(x)", "true")]
    [DataRow("datalog", Path, "")]
    [DataRow("datalog", Path, "path(X,Y) :- path(X,Y).")]
    [DataRow("datalog", Path, "path(X,Y) :- domain(X), domain(Y).")]
    [DataRow("horn", Join, "app(_,_,_).")]
    [DataRow("horn", Join, "app(_,_,_) :- fail.")]
    [DataRow("ind", "input x\nif p(x) then accept else reject", "input x\naccept")]
    [DataRow("rll", "f(x) = if null?(x) then [] else x", "f(x) = if null?(x) then [] else []")]
    public void A_constant_earns_nothing(string language, string solution, string answer) =>
        Assert.AreEqual(0, Sample.Of($"language: {language}", $"solution\n{solution}").Grade(answer).Score);

    [TestMethod]
    [DataRow("datalog\nquery: q", $"{Path} q(X) :- path(X,X).", "q(X) :- path(X,X).", "does not know path/2")]
    [DataRow("horn\nquery: q", $"{Path} q(X) :- path(X,_).", "q(X) :- path(X,X).", "does not know path/2")]
    [DataRow("datalog", Path, $"{Path} e(X,Y) :- e(Y,X).", "'e' is given")]
    [DataRow("horn", Path, $"{Path} e(X,X) :- fail.", "'e' is given")]
    [DataRow("datalog\nquery: path", Path, "way(X,Y) :- e(X,Y).", "does not define 'path'")]
    [DataRow("horn\nquery: reverse", "reverse([],[]).", "other(a).", "does not define 'reverse")]
    [DataRow("rll\nquery: reverse", "reverse(x) = x", "use reverse\nf(x) = x", "does not define 'reverse'")]
    [DataRow("lite", "q(X) :- e(X,Y).", "q(X) :- e(X,Y), e(X,Z).", "not guarded")]
    [DataRow("datalog\nrequire: linear", Path, "path(X,Y) :- e(X,Y). path(X,Z) :- path(X,Y), path(Y,Z).", "twice")]
    [DataRow("ind\nrequire: loop-free", "input x\nif p(x) then accept else reject",
        "input x\nl: goto l", "'loop-free'")]
    [DataRow("ctl\nforbid: [AG]", "!EF !EF p", "AGEF p", "does not allow 'AG'")]
    [DataRow("fo\nforbid: forall", "~exists x ~p(x)", "∀x p(x)", "does not allow 'forall'")]
    [DataRow("ltl\nmax-size: 2", "G p", "!F !p", "4 symbols")]
    [DataRow("fo", "forall x p(x)", "p(x)", "free variable")]
    public void An_answer_outside_the_rules_is_invalid(string keys, string solution, string answer, string cause) =>
        Sample.Of($"language: {keys}", $"solution\n{solution}").Grade(answer).Expect("invalid", cause);

    [TestMethod]
    public void Without_a_query_the_answer_may_name_its_predicate() =>
        Sample.Of("language: datalog", $"solution\n{Path}")
            .Grade("t(A,B) :- e(A,B). t(A,C) :- t(A,B), t(B,C).")
            .Expect("correct", "for all structures");

    [TestMethod]
    public void A_list_in_a_Prolog_answer_does_not_hide_the_input_relations()
    {
        var exercise = Sample.Of("language: horn\nquery: near", "solution\nnear(X,X) :- v(X). near(X,Y) :- e(X,Y).");

        exercise.Grade("near(X,X) :- v(X). idle([]).").Expect("partial", "too strong");
        exercise.Grade("near(X,Y) :- member(K,[v,e]), (K = v, v(X), X = Y ; K = e, e(X,Y)).").Expect("correct");
    }

    [TestMethod]
    public void An_answer_may_define_what_the_solution_takes_from_the_library() =>
        Sample.Of("language: horn\nquery: final", "solution\nfinal(L,X) :- append(_,[X],L).")
            .Grade($"final(L,X) :- append(_,[X],L).\n{Join.Replace("app", "append")}")
            .Expect("correct");

    [TestMethod]
    public void A_prelude_serves_every_answer_and_cannot_be_changed()
    {
        var exercise = Sample.Of("language: datalog\nquery: q", $"prelude\n{Path}", "solution\nq(X) :- path(X,X).");

        exercise.Grade("q(Y) :- path(Y,Y).").Expect("correct");
        exercise.Grade("q(Y) :- path(Y,Y). path(X,X) :- e(X,X).").Expect("invalid", "'path' is given");
    }

    [TestMethod]
    public void Feedback_and_picture_show_results_of_the_solution_but_never_its_text()
    {
        var grade = Sample.Of("language: datalog\ngraded: true\nquery: q", $"solution\n{Path} q(X) :- path(X,X).")
            .Grade("q(X) :- e(X,X).");

        grade.Expect("partial", "Expected:    {s0, s1}");
        Assert.DoesNotContain("path", grade.Feedback + string.Concat(grade.Diagram.Caption));
        Assert.IsNull(grade.Verdict.Counterexample.SecondReason);
    }

    [TestMethod]
    public void An_answer_that_is_too_slow_is_flagged_and_not_scored()
    {
        var grade = Sample.Of("language: horn\nsteps: 5000000", $"solution\n{Join}")
            .Grade("app(_,_,_) :- between(1,1000000000,_), fail.");

        Assert.IsTrue(grade.Expect("undecided", "does not end").NeedsReview);
        Assert.AreEqual(0, grade.Score);
    }

    [TestMethod]
    public void No_text_makes_it_throw()
    {
        var exercise = Sample.Of("language: ctl", "solution\nAG p");

        exercise.Grade(new string('(', 40_000)).Expect("invalid");
        exercise.Grade(new string('p', 60_000)).Expect("invalid", "60,000 characters");
        Assert.DoesNotContain("\u001B", exercise.Grade("\u001B[2J AG \uD800").Expect("invalid").Feedback);
    }

    [TestMethod]
    public void Answers_are_grouped_by_meaning()
    {
        var exercise = Sample.Of("language: ctl", "solution\nAG p");

        Assert.IsTrue(Grader.SameMeaning(exercise, new SourceText("a", "EF p"), new SourceText("b", "!AG !p")));
        Assert.IsFalse(Grader.SameMeaning(exercise, new SourceText("a", "EF p"), new SourceText("b", "AF p")));
    }
}
