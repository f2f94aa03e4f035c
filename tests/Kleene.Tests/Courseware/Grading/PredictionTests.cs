using Kleene.Courseware.Authoring;
using Kleene.Tests.Courseware.Authoring;

namespace Kleene.Tests.Courseware.Grading;

[TestClass]
public class PredictionTests
{
    private const string Data = "data\ne(a,b). e(b,c). p(c).";

    [TestMethod]
    [DataRow("t(a,b). t(b,c).", "correct")]
    [DataRow("X = a, Y = b\nX = b, Y = c", "correct")]
    [DataRow("answer: X = a, Y = b; Y = c, X = b.", "correct")]
    [DataRow("T = {(a,b), (b,c)}", "correct")]
    [DataRow("The rule copies e, which has two rows.\nAnswer: {(a,b), (b,c)}", "correct")]
    [DataRow("X = a, Y = c\nX = b, Y = b", "wrong")]
    [DataRow("e(a,b). e(b,c).", "invalid")]
    public void Rows_may_be_written_as_run_prints_them(string answer, string outcome) =>
        Sample.Of("language: datalog\nkind: predict", "given\nt(X,Y) :- e(X,Y).", Data).Grade(answer).Expect(outcome);

    [TestMethod]
    [DataRow("t(0). t(s(s(0))).", "X = 0; X = 2", "correct")]
    [DataRow("t(0). t(s(s(0))).", "X = 0; X = 3", "partial")]
    [DataRow("t(0). t(s(s(0))). u(2).", "X = 0; X = 2", "partial")]
    [DataRow("t(s(0)). t(N) :- length([a], N).", "X = s(0); X = 1", "correct")]
    public void A_number_stands_for_a_numeral_where_there_are_only_numerals(string text, string answer, string mark) =>
        Sample.Of("language: horn\nkind: predict\nquery: t", $"given\n{text}").Grade(answer).Expect(mark);

    [TestMethod]
    [DataRow("X = a; X = b", "correct")]
    [DataRow("X = a", "partial")]
    public void Prolog_answers_may_be_bindings(string answer, string outcome) =>
        Sample.Of("language: horn\nkind: predict\nquery: t", "given\nt(a). t(b).").Grade(answer).Expect(outcome);

    [TestMethod]
    [DataRow("stage 1: R = {c}\nstage 2: R = {b, c}", "correct")]
    [DataRow("stage 1: {c}, stage 2: R(b)", "correct")]
    [DataRow("stage 1: R = {c}; stage 2: R = {a}", "partial")]
    public void Stages_may_name_their_relation_and_share_a_line(string answer, string outcome) => Sample
        .Of(
            "language: fo\nkind: predict\npredict: stages\nstages: 2",
            "given\nquery(x) := [lfp R(x). p(x) | exists y (e(x,y) & R(y))](x)",
            Data)
        .Grade(answer)
        .Expect(outcome);

    [TestMethod]
    [DataRow("N = 0, L = 0, p = 3", "correct")]
    [DataRow("p=3 N=0 L=0", "correct")]
    [DataRow("N = 0, L = 0, p = 2", "partial")]
    [DataRow("N = L = 0, p = 3", "correct")]
    [DataRow("N = L = p = 0", "partial")]
    public void Parameters_may_share_a_line(string answer, string outcome) => Sample
        .Of(
            "language: datalog\nkind: predict\npredict: parameters\nparameters: [N, L, p]",
            "given\nb(A,B,C) :- l(A,B,C). b(B,C,D) :- b(A,B,C), c(A,D).")
        .Grade(answer)
        .Expect(outcome);

    [TestMethod]
    [DataRow("exists x p(x)", "Write `true` or `false`.\n")]
    [DataRow("p(x)", "Write a set, such as `{a, b}` or `{}`.\n")]
    public void The_statement_names_the_form_that_applies(string formula, string form) =>
        Assert.EndsWith(form, Sample.Of("language: fo\nkind: predict", $"given\n{formula}", Data).Statement);

    /// <summary>Never change these instances: work that was handed out is graded on them by later releases.</summary>
    [TestMethod]
    [DataRow("predict", "given\nAF p", "data\ne(a,b). e(b,c). e(c,c). e(d,d). e(d,b). p(c).",
        "e(a,b).e(b,b).e(c,b).e(c,c).e(d,b).p(b). / e(a,a).e(a,d).e(b,b).e(c,b).e(d,c).p(b). / "
        + "e(a,b).e(a,c).e(b,a).e(b,d).e(c,c).e(d,b).p(b).")]
    [DataRow("separate", "given\nAG (p -> AF q)", "given\nAG (p -> EF q)", "AF(p->AFq) / EG(p->AFq) / AX(p->AFq)")]
    public void A_seeded_instance_stays_the_same(string kind, string first, string second, string expected)
    {
        var exercise = Sample.Of($"language: ctl\nkind: {kind}\nseeded: true", first, second);

        var drawn = Enumerable.Range(1, 3)
            .Select(number => exercise.ForStudent($"student-00{number}"))
            .Select(instance => (instance.Data ?? instance.Given[1].Text).Text.Replace("\n", "").Replace(" ", ""));

        Assert.AreEqual(expected, string.Join(" / ", drawn));
    }

    [TestMethod]
    public void A_drawn_result_is_not_much_thinner_than_the_written_one()
    {
        var exercise = Sample.Of(
            "language: ctl\nkind: predict\nseeded: true", "given\nEF p", "data\ne(a,b). e(b,c). e(c,c). e(d,d). p(c).");

        var answers = "abcdefgh".Select(name => Validation.ComputedSolution(exercise.ForStudent($"{name}")).Text);

        Assert.IsTrue(answers.All(answer => answer.Contains(',')), string.Concat(answers));
    }

    [TestMethod]
    public void A_mutant_that_breaks_a_limit_on_form_is_caught()
    {
        const string Path = "solution\nt(X,Y) :- e(X,Y).\nt(X,Z) :- t(X,Y), e(Y,Z).";

        var validation = Validation.Of(Sample.Of("language: datalog\nrequire: linear\nsteps: 2000000", Path));

        Assert.IsGreaterThan(0, validation.Caught);
        Assert.DoesNotContain("t(X,Y), t(Y,Z)", string.Concat(validation.Survivors.Select(s => s.Edit.Apply().Text)));
    }
}
