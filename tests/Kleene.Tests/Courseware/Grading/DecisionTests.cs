using Kleene.Courseware.Authoring;
using Kleene.Courseware.Exercises;
using Kleene.Temporal;
using Kleene.Temporal.Reference;
using Kleene.Tests.Courseware.Authoring;

namespace Kleene.Tests.Courseware.Grading;

/// <summary>The answers here are model-labelled.</summary>
[TestClass]
public class DecisionTests
{
    private const string Facts = "init(s0). e(s0,s1). e(s1,s0). e(s1,s2). e(s2,s2). e(s0,s0). p(s1). q(s2).";

    private const string Counter = """
        data language=smv
        MODULE main
        IVAR go : boolean;
        VAR x : 0..2; on : boolean;
        ASSIGN init(x) := 0; init(on) := FALSE; next(x) := go ? (x + 1) mod 3 : x;
        FAIRNESS go
        """;

    [TestMethod]
    [DataRow("not valid\ninit(s). e(s,t). e(t,t). p(t).", "correct")]
    [DataRow("No, it is not valid. Countermodel: init(s). e(s,t). e(t,t). p(t).", "correct")]
    [DataRow("**Invalid**, because of the following structure:\ns -> t\nt -> t\nt: p", "correct")]
    [DataRow("The formula isn’t valid:\ne(a,b). e(b,b). p(b).", "correct")]
    [DataRow("no\na -> b, b -> b\nb: p", "correct")]
    [DataRow("e(s,t). e(t,t). p(t).", "correct")]
    [DataRow("not valid\ne(s,s). p(s).", "wrong")]
    [DataRow("valid", "wrong")]
    [DataRow("Yes.", "wrong")]
    [DataRow("not valid", "invalid")]
    [DataRow("not valid\ne(s,t). p(t).", "invalid")]
    [DataRow("valid\nnot valid\ne(s,t). e(t,t). p(t).", "invalid")]
    [DataRow("yes\ne(s,t). e(t,t). p(t).", "invalid")]
    [DataRow("maybe", "invalid")]
    [DataRow("not valid\ne(s,t). e(t,t). p(t).\nHere p comes later, but not now.", "correct")]
    [DataRow("No, because p may hold at a later time.\ne(s,t). e(t,t). p(t).", "correct")]
    [DataRow("not valid\ne(s,s). p(s).\nThis works since p holds.", "wrong")]
    [DataRow("not valid: take the natural numbers with p at 1", "undecided")]
    public void A_verdict_counts_with_its_witness(string answer, string outcome) => Assert.AreEqual(
        outcome == "correct" ? 1 : 0, Decide("ctl", "valid", "EF p -> p").Grade(answer).Expect(outcome).Score);

    [TestMethod]
    [DataRow("valid", "correct")]
    [DataRow("Yes, it is valid, since the present is part of the future.", "correct")]
    [DataRow("no countermodel exists", "correct")]
    [DataRow("% by the definition\nIt's a tautology", "correct")]
    [DataRow("valid or not valid", "invalid")]
    [DataRow("Valid? No.", "undecided")]
    [DataRow("Yes, there is a countermodel: p(a) and so on.", "undecided")]
    [DataRow("It holds, valid in most cases, but it is not valid.", "undecided")]
    [DataRow("Suppose it is not valid. Then p fails now. So it is valid.", "undecided")]
    [DataRow("valid, as there is no counterexample", "correct")]
    [DataRow("not valid\ne(s,s).", "wrong")]
    public void A_true_verdict_that_has_no_witness_needs_none(string answer, string outcome) =>
        Decide("ctl", "valid", "p -> EF p").Grade(answer).Expect(outcome);

    [TestMethod]
    [DataRow("ltl", "valid", "valid", "G (p -> q)", "F p", "F q")]
    [DataRow("ltl", "valid", "not valid", "G (p -> q)", "F q", "F p")]
    [DataRow("ltl", "satisfiable", "unsatisfiable", "G F p", "F G !p")]
    [DataRow("ltl", "satisfiable", "satisfiable", "G F p", "G F !p")]
    [DataRow("ctl", "equivalent", "equivalent", "AG p", "!EF !p")]
    [DataRow("mu", "satisfiable", "unsatisfiable", "mu X. <>X")]
    [DataRow("fo", "satisfiable", "satisfiable", "exists x p(x)", "~p(c)")]
    [DataRow("fo", "valid", "not valid", "p(a) & ~p(b) | a != b")]
    [DataRow("datalog", "equivalent", "not equivalent", "p(X) :- e(X,Y).", "p(X) :- e(Y,X).")]
    public void Kleene_works_the_answer_out(string language, string question, string verdict, params string[] texts)
    {
        var exercise = Decide(language, question, texts);
        string solution = Validation.ComputedSolution(exercise).Text;

        Assert.AreEqual(verdict, solution.Split('\n')[0]);
        exercise.Grade(solution).Expect("correct");
    }

    [TestMethod]
    [DataRow("valid")]
    [DataRow("not valid")]
    [DataRow("not valid\ninit(s). e(s,t). e(t,t). p(t).")]
    [DataRow("not valid\ne(s,s).")]
    [DataRow("not valid\ne(s,t).")]
    public void A_handout_does_not_tell_which_way_it_goes(string answer)
    {
        const string Keys = "language: ctl\nkind: decide\ndecide: valid\ngraded: true\npartial: {verdict: 0.5}";
        string valid = Sample.Of(Keys, "given\np -> EF p", "solution\nvalid").Handout();
        string invalid = Sample.Of(Keys, "given\nEF p -> p", "solution\nnot valid\ne(s,t). e(t,t). p(t).").Handout();

        Assert.AreEqual(valid, invalid.Replace("EF p -> p", "p -> EF p"));
        Assert.AreEqual(Sample.Read(valid).Grade(answer).Feedback, Sample.Read(invalid).Grade(answer).Feedback);
    }

    [TestMethod]
    public void A_bare_verdict_earns_what_the_exercise_says()
    {
        const string Keys = "language: ctl\nkind: decide\ndecide: valid\npartial: {verdict: 0.25}";

        Assert.AreEqual(0.25, Sample.Of(Keys, "given\nEF p -> p").Grade("not valid").Score);
        Assert.AreEqual(0, Sample.Of(Keys, "given\np -> EF p").Grade("not valid").Score);
    }

    [TestMethod]
    public void An_answer_that_Kleene_cannot_establish_fails_validation_and_costs_no_mark()
    {
        var infinite = Sample.Of(
            "language: fo\nkind: decide\ndecide: satisfiable\nsteps: 2000000",
            "given\nforall x exists y r(x,y) & forall x ~r(x,x) & forall x, y, z (r(x,y) & r(y,z) -> r(x,z))");
        var slip = Sample.Of("language: ctl\nkind: decide\ndecide: valid", "given\nEF p -> p", "solution\nvalid");

        Assert.Contains("cannot establish", Validation.Of(infinite).Problems.Single().Message);
        infinite.Grade("unsatisfiable").Expect("undecided");
        Assert.IsFalse(Validation.Of(slip).IsValid);
        slip.Grade("valid").Expect("undecided");
    }

    [TestMethod]
    [DataRow("ltl", "G !q", "fails\ns0 s1 s2", "correct")]
    [DataRow("ltl", "G !q", "fails: s0 -> s1", "wrong")]
    [DataRow("ltl", "G !q", "fails\ns0 s2", "invalid")]
    [DataRow("ltl", "G !q", "fails\ns1 s2", "invalid")]
    [DataRow("ltl", "F q", "fails\ns0 s1", "wrong")]
    [DataRow("ltl", "F q", "It does not hold. Lasso: (s0 s1)^ω", "correct")]
    [DataRow("ltl", "F q", "no, s0, s1, s0, ...", "correct")]
    [DataRow("ltl", "F q", "fails\ns0, s1, back to s0", "correct")]
    [DataRow("ltl", "F q", "fails\n(S0 S1 S0)*", "correct")]
    [DataRow("ltl", "G F p", "fails\nprefix: s0 s1\nloop: s2", "correct")]
    [DataRow("ltl", "G (q -> Y p | Y q)", "holds", "correct")]
    [DataRow("ctl", "AG (p -> AF q)", "fails\ns0 s1 (s0)", "correct")]
    [DataRow("ctl", "AG (p -> AF q)", "fails\ns0 s1", "wrong")]
    [DataRow("ctl", "AG EF p", "fails\ns0 s1 s2", "correct")]
    [DataRow("ctl", "AG EF p", "fails\n(s0 s1)", "wrong")]
    [DataRow("ctl", "EF q", "holds\ns0 s1 s2", "correct")]
    [DataRow("ctl", "EF q", "holds", "invalid")]
    [DataRow("ctl", "EG p", "fails", "correct")]
    public void A_path_must_show_the_verdict(string language, string formula, string answer, string outcome)
    {
        var exercise = Holds(language, formula, $"data\n{Facts}");

        exercise.Grade(answer).Expect(outcome);
        exercise.Grade(Validation.ComputedSolution(exercise).Text).Expect("correct");
    }

    [TestMethod]
    [DataRow("G x < 2", "fails\nx = 0, on = FALSE\nx = 1\nx = 2", "correct")]
    [DataRow("G x < 2", "fails\n(x=0, !on) -> (x=1, on) -> (x=2, on)", "correct")]
    [DataRow("G x < 2", "fails\n1. x = 0\n2. x = 2", "invalid")]
    [DataRow("F on", "fails\nloop\nx = 0\nx = 1\nx = 2", "correct")]
    [DataRow("F on", "fails\nx = 0\nx = 1\nx = 2\nback to step 1", "correct")]
    [DataRow("F on", "fails\n-- Loop starts here\n-> State: 1.1 <-\nx = 0\non = FALSE\n-> Input: 1.2 <-\ngo = TRUE\n"
        + "-> State: 1.2 <-\nx = 1\n-> State: 1.3 <-\nx = 2\n-> State: 1.4 <-\nx = 0", "correct")]
    [DataRow("F on", "fails\nloop\nx = 0", "wrong")]
    [DataRow("G F x = 2", "holds", "correct")]
    [DataRow("G go", "fails\nx = 0\nx = 0", "correct")]
    [DataRow("G go", "fails\nx = 0\nx = 1", "wrong")]
    public void A_path_of_an_SMV_model_is_given_by_values_and_must_be_fair(string formula, string answer, string outcome)
    {
        var exercise = Holds("ltl", formula, Counter);

        exercise.Grade(answer).Expect(outcome);
        exercise.Grade(Validation.ComputedSolution(exercise).Text).Expect("correct");
    }

    [TestMethod]
    [DataRow("F q")]
    [DataRow("G (p -> X q)")]
    [DataRow("!q U p")]
    [DataRow("G F p -> F q")]
    [DataRow("G (p -> Y Y !p)")]
    public void Exactly_the_lassos_pass_that_the_reference_semantics_refutes(string text)
    {
        var exercise = Holds("ltl", text, $"data\n{Facts}");
        var model = Kleene.ModelChecking.TaskReader.ReadModel(new SourceText("m", Facts), new Budget(), new DiagnosticBag());
        var formula = FormulaParser.Parse(new SourceText("f", text), new DiagnosticBag(), Limits.Default, true);
        List<int[]> paths = [[0]];
        HashSet<bool> seen = [];
        for (int at = 0; paths[at].Length <= 5; at++)
        {
            int[] path = paths[at];
            int[] next = model.Transitions.Successors(path[^1]).ToArray();
            paths.AddRange(next.Select(state => path.Append(state).ToArray()));
            foreach (int loop in Enumerable.Range(0, path.Length).Where(start => next.Contains(path[start])))
            {
                bool holds = LassoSemantics.Holds(formula, new Lasso(path, path, loop), AtomOf, new Budget());
                string written = $"fails {Names(path[..loop])} ({Names(path[loop..])})";

                Assert.AreEqual(holds ? 0 : 1, exercise.Grade(written).Score, written);
                seen.Add(holds);
            }
        }

        Assert.HasCount(2, seen);

        string Names(int[] states) => string.Join(' ', states.Select(state => model.States[state]));

        Func<int, int, bool> AtomOf(Formula part) => part switch
        {
            Proposition(var name) => (state, _) => model.Propositions[name][state],
            Truth(var value) => (_, _) => value,
            _ => null,
        };
    }

    private static Exercise Decide(string language, string question, params string[] texts) =>
        Sample.Of($"language: {language}\nkind: decide\ndecide: {question}", [.. texts.Select(one => $"given\n{one}")]);

    private static Exercise Holds(string language, string formula, string data) =>
        Sample.Of($"language: {language}\nkind: decide\ndecide: holds", data, $"given\n{formula}");
}
