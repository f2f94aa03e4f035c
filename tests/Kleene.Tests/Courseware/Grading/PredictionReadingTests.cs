using Kleene.Courseware.Authoring;
using Kleene.Courseware.Exercises;
using Kleene.Tests.Courseware.Authoring;

namespace Kleene.Tests.Courseware.Grading;

[TestClass]
public class PredictionReadingTests
{
    private const string States = "data\ne(s0,s1). e(s1,s1). e(s2,s2). e(s3,s3). p(s1).";
    private const string Walk =
        "input x\nl: if p(x) then accept\ny <- exists\nif not e(x,y) then reject\nx <- y\ngoto l";

    [TestMethod]
    [DataRow("Sat(Φ) = {s0, s1}", "correct", 1)]
    [DataRow("answer: [[EX p]] = {S0,S1}.", "correct", 1)]
    [DataRow("The states are {s_0, s₁}", "correct", 1)]
    [DataRow("[s1, s0]", "correct", 1)]
    [DataRow("s0 and s1 % both", "correct", 1)]
    [DataRow("{s0} ∪ {s1}", "correct", 1)]
    [DataRow("s0, s1 (both have a successor with p)", "correct", 1)]
    [DataRow("No state satisfies it.", "wrong", 0)]
    [DataRow("{s0, s1} (or maybe s2 too)", "invalid", 0)]
    [DataRow("{s1}", "partial", 0.75)]
    [DataRow("{s1, s2}", "partial", 0.5)]
    [DataRow("{s2, s3}", "wrong", 0)]
    [DataRow("{s0, s1, s2, s3}", "wrong", 0)]
    [DataRow("all states", "wrong", 0)]
    [DataRow("∅", "wrong", 0)]
    [DataRow("{s0, s1} or {s0}", "invalid", 0)]
    [DataRow("not {s0, s1}", "invalid", 0)]
    [DataRow("{s0, s4}", "invalid", 0)]
    [DataRow("{s0, s1", "invalid", 0)]
    public void A_set_of_states_earns_the_share_that_is_right(string answer, string outcome, double score) =>
        Assert.AreEqual(score, Check(Predict("ctl", "given\nEX p", States), answer, outcome).Score);

    [TestMethod]
    [DataRow("F", "correct")]
    [DataRow("no.", "correct")]
    [DataRow("answer: False", "correct")]
    [DataRow("False, because b is no p.", "correct")]
    [DataRow("T", "wrong")]
    [DataRow("true or false", "invalid")]
    public void A_truth_value_has_many_spellings(string answer, string outcome) =>
        Check(Predict("fo", "given\nforall x p(x)", "data\np(a). domain(b)."), answer, outcome);

    [TestMethod]
    [DataRow("f(a,X) = f(Y,b)", "Y = a, X = b", "correct")]
    [DataRow("f(a,X) = f(Y,b)", "X = b,\nY = a.", "correct")]
    [DataRow("f(a,X) = f(Y,b)", "{Y/a, X/b}", "correct")]
    [DataRow("f(a,X) = f(Y,b)", "(b, a)", "correct")]
    [DataRow("f(a,X) = f(Y,b)", "Y = b, X = a", "wrong")]
    [DataRow("f(a,X) = f(Y,b)", "Y = a", "wrong")]
    [DataRow("f(a,X) = f(Y,b)", "Y = a, Z = b", "invalid")]
    [DataRow("f(X,Y) = f(Y,X)", "X = Y", "correct")]
    [DataRow("f(X,Y) = f(Y,X)", "X = _G1, Y = _G1", "correct")]
    [DataRow("f(X,Y) = f(Y,X)", "true", "wrong")]
    [DataRow("X = [a|T], T = [b]", "X = [a|[b]], T = [ b ]", "correct")]
    [DataRow("q(X), X > 5", "false.", "correct")]
    [DataRow("q(X), X > 5", "no", "correct")]
    [DataRow("q(X)", "X = 1 ;\nX = 2 ;\nfalse.", "correct")]
    [DataRow("q(X)", "q(1), q(2)", "correct")]
    [DataRow("q(Y), X = Y+1", "Y = 1, X = 1 + 1; X = 2+1, Y = 2", "correct")]
    [DataRow("q(Y), X = Y+1", "Y = 1, X = 2; X = 3, Y = 2", "wrong")]
    [DataRow("X = [tea]", "[tea]", "correct")]
    [DataRow("X = [tea]", "X = [Tea]", "correct")]
    [DataRow("X = [tea]", "X = [tee]", "invalid")]
    [DataRow("X = s(s(0))", "?- X = s(s(0)).\nX = s^2(0)\nyes", "correct")]
    [DataRow("q(1)", "true ; false.", "correct")]
    public void Prolog_answers_are_compared_as_terms(string query, string answer, string outcome) =>
        Check(Predict($"horn\nquery: '{query}'", "given\nq(1). q(2)."), answer, outcome);

    [TestMethod]
    [DataRow("{<a,b>, ⟨b,c⟩}", "correct")]
    [DataRow("[(A, B), (b, c)]", "correct")]
    [DataRow("a, b\nb c", "correct")]
    [DataRow("Y = b, X = a; X = b, Y = c", "correct")]
    [DataRow("Y = a, X = b; X = c, Y = b", "wrong")]
    [DataRow("{a, b, b, c}", "invalid")]
    [DataRow("{(a,b,c)}", "invalid")]
    public void Rows_have_their_columns_in_order_or_by_name(string answer, string outcome) =>
        Check(Predict("datalog", "given\nt(X,Y) :- e(X,Y).", "data\ne(a,b). e(b,c)."), answer, outcome);

    [TestMethod]
    [DataRow("stage 1: {}\nstage 2: {lobby}\nstage 3: {Post}", "correct")]
    [DataRow("stage 1:\nstage 2: knows(lobby)\nstage 3: stage 2 ∪ {knows(post)}", "correct")]
    [DataRow("T^0 = ∅\nT^1 = {witness(lobby)}\nT² = {knows(lobby)}\nT↑3 = {knows(lobby), Knows(post)}", "correct")]
    [DataRow("1. nothing new\n2. knows(lobby)\n3. knows(post)", "correct")]
    [DataRow("stage 1: {lobby}\nstage 2: {post}\nstage 3: {}", "wrong")]
    [DataRow("stage 1: {}\nstage 2: {loby}", "invalid")]
    [DataRow("knows(lobby)", "invalid")]
    public void Stages_may_be_bare_elements(string answer, string outcome) => Check(
        Predict(
            "datalog\npredict: stages",
            "given\nknows(X) :- witness(X). knows(Y) :- knows(X), tells(X,Y).",
            "data\nwitness(lobby). tells(lobby,post)."),
        answer,
        outcome);

    [TestMethod]
    [DataRow("It accepts in 6 steps.", "correct")]
    [DataRow("Value = accepted, Time = 5*1+1 = 6", "correct")]
    [DataRow("time = 6, value = Accept", "correct")]
    [DataRow("value: undefined\ntime: 6", "partial")]
    [DataRow("value: accept or reject\ntime: 6", "invalid")]
    [DataRow("value: accept\ntime: 6\ntime: 7", "invalid")]
    public void A_run_may_be_told_in_words(string answer, string outcome) =>
        Check(Predict("ind\npredict: run\nquery: x=s0", $"given\n{Walk}", States), answer, outcome);

    [TestMethod]
    [DataRow("f([a]) = [[a], []]", "correct")]
    [DataRow("[[a], ε].", "correct")]
    [DataRow("[a, []]", "wrong")]
    [DataRow("[[a], []", "invalid")]
    public void An_unclosed_list_is_a_matter_of_form(string answer, string outcome) =>
        Check(Predict("rll\nquery: 'f([a])'", "given\nf(x) = [x, rest(x)]"), answer, outcome);

    private static Exercise Predict(string keys, params string[] blocks) =>
        Sample.Of($"kind: predict\ngraded: true\nlanguage: {keys}", blocks);

    /// <summary>The student's copy tells an answer that cannot be read from any other, and no more.</summary>
    private static Kleene.Courseware.Grading.Grade Check(Exercise exercise, string answer, string outcome)
    {
        var grade = exercise.Grade(answer).Expect(outcome);
        Sample.Read(exercise.Handout()).Grade(answer).Expect(outcome == "invalid" ? outcome : "undecided");
        return grade;
    }
}
