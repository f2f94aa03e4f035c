using Kleene.Courseware.Authoring;

namespace Kleene.Tests.Courseware.Authoring;

[TestClass]
public class KindTests
{
    private const string Data = "data\ne(s0,s1). e(s1,s2). e(s2,s2). e(s3,s3). e(s3,s1). p(s2).";

    [TestMethod]
    public void A_translation_is_compared_with_its_source_where_that_has_a_meaning()
    {
        var exercise = Sample.Of(
            "language: ctlog\nkind: translate", "given language=ctl\nEX p", "solution\ngoal(X) :- e(X,Y), p(Y).");

        exercise.Grade("goal(X) :- e(X,Y), q(Y). q(X) :- p(X), e(X,Y), domain(Y).").Expect("correct", "total");
        exercise.Grade("goal(X) :- forall(e(X,Y), p(Y)).").Expect("partial", "'some' and 'every'");
    }

    [TestMethod]
    [DataRow("e(a,b). e(b,b). p(b).", "correct", "")]
    [DataRow("e(a,a). p(a).", "wrong", "should not")]
    [DataRow("e(a,a).", "wrong", "fails at a")]
    [DataRow("e(a,b). p(b).", "invalid", "total")]
    [DataRow("e(a,b). e(b,c). e(c,c). p(c).", "invalid", "3 elements")]
    public void A_structure_must_satisfy_what_is_given(string answer, string outcome, string part) =>
        Sample.Of(
            "language: ctl\nkind: satisfy\nmax-size: 2", "given\nAF p", "given holds=false\np",
            "solution\ninit(a). e(a,b). e(b,b). p(b).")
            .Grade(answer).Expect(outcome, part);

    [TestMethod]
    public void A_structure_may_not_answer_for_a_program()
    {
        var exercise = Sample.Of(
            "language: datalog\nkind: separate",
            "given\nt(X) :- e(X,X).",
            "given\nt(X) :- e(X,Y).",
            "solution\ne(a,b).",
            "wrong feedback=\"A loop serves both.\"\ne(a,a).");

        exercise.Grade("e(u,v).").Expect("correct");
        exercise.Grade("e(z,z).").Expect("wrong", "A loop serves both.");
        exercise.Grade("t(a).").Expect("invalid", "t/1");
    }

    [TestMethod]
    public void A_mended_model_stays_near_the_starter()
    {
        const string Broken = "init(a). e(a,b). e(b,b). e(c,a). p(c).";
        var exercise = Sample.Of(
            "language: ctl\nkind: repair\nmax-changes: 1", "given\nEF p", $"starter\n{Broken}",
                $"solution\n{Broken} e(b,c).");

        exercise.Grade($"{Broken} e(a,c).").Expect("correct");
        exercise.Grade($"{Broken} e(b,a).").Expect("wrong");
        exercise.Grade($"{Broken} e(a,c). e(b,c).").Expect("invalid", "2 changed facts");
        exercise.Grade("init(a). e(a,a). p(a).").Expect("invalid", "keep the elements");
    }

    [TestMethod]
    public void An_SMV_model_cannot_pass_by_having_no_run()
    {
        const string Model = "MODULE main\nVAR b : boolean;\nASSIGN init(b) := FALSE;\n";
        var exercise = Sample.Of(
            "language: ctl\nkind: repair",
            "given\nAG AF b",
            $"starter language=smv\n{Model}next(b) := b;",
            $"solution\n{Model}next(b) := !b;");

        exercise.Grade($"{Model}next(b) := TRUE;").Expect("correct");
        exercise.Grade($"{Model}next(b) := FALSE;").Expect("wrong", "fails in your model");
        exercise.Grade($"{Model}next(b) := b;\nFAIRNESS FALSE").Expect("wrong", "no infinite fair run");
    }

    [TestMethod]
    [DataRow("{s0, s1, s2}", "correct")]
    [DataRow("answer: s2 s1,s0. % sure", "correct")]
    [DataRow("{s0, s1, s2, s3}", "wrong")]
    [DataRow("{}", "wrong")]
    [DataRow("answer:", "missing")]
    public void Satisfying_states_are_a_set(string answer, string outcome) =>
        Sample.Of("language: ctl\nkind: predict", "given\nAF p", Data).Grade(answer).Expect(outcome);

    [TestMethod]
    public void A_stage_is_given_whole_or_as_what_is_new_and_each_earns_its_part()
    {
        var exercise = Sample.Of(
            "language: horn\nkind: predict\npredict: stages\nstages: 2", "given\nev(0). ev(s(s(X))) :- ev(X).");

        exercise.Grade("stage 1: ev(0)\nstage 2: ev( s(s(0)) )").Expect("correct");
        exercise.Grade("T^1 = {ev(0)}\nT^2 = {ev(0), ev(s(s(0)))}").Expect("correct");
        Assert.AreEqual(0.5, exercise.Grade("stage 1: ev(0)\nstage 2: ev(s(0))").Expect("partial", "'stage 2'").Score);
    }

    [TestMethod]
    public void A_run_and_a_rule_have_named_parts()
    {
        var run = Sample.Of(
            "language: ind\nkind: predict\npredict: run\nquery: x=s2",
                "given\ninput x\nif p(x) then accept else reject", Data);
        var rule = Sample.Of(
            "language: datalog\nkind: predict\npredict: parameters\nparameters: [p]",
            "given\nt(X,Y) :- e(X,Y). t(X,Z) :- t(X,Y), e(Y,Z).");

        run.Grade("value: Accepted\ntime: 1").Expect("correct");
        run.Grade("value: reject\ntime: 1").Expect("partial", "'value'");
        rule.Grade("p = 1").Expect("correct");
        rule.Grade("p: 2").Expect("wrong");
    }

    [TestMethod]
    [DataRow("predict", "given\nAF p", Data)]
    [DataRow("separate", "given\nAG (p -> AF q)", "given\nAG (p -> EF q)")]
    public void An_instance_depends_on_the_name_alone(string kind, string first, string second)
    {
        var exercise = Sample.Of($"language: ctl\nkind: {kind}\nseeded: true\ngraded: true", first, second);
        var own = exercise.ForStudent("First Last");
        string answer = Validation.ComputedSolution(own).Text;

        Assert.AreEqual(own.Statement, Sample.Read(exercise.Handout()).ForStudent("lastfirst").Statement);
        Assert.IsGreaterThan(2, "abcde".Select(name => exercise.ForStudent($"{name}").Statement).Distinct().Count());
        own.Grade(answer).Expect("correct");
        own.Grade($"{exercise.ForStudent("Other").Starter}e(a,a).").Expect("undecided", "'Other'");
    }
}
