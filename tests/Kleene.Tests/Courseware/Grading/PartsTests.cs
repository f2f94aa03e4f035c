using Kleene.Courseware.Authoring;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Grading;
using Kleene.Tests.Courseware.Authoring;

namespace Kleene.Tests.Courseware.Grading;

/// <summary>The answers here are model-labelled.</summary>
[TestClass]
public class PartsTests
{
    private const string Data = "data\ne(s,t). e(t,u). e(u,u). p(t). q(u).";

    private static readonly Exercise Three =
        Sample.Of("format: 2\nlanguage: ctl\nkind: predict\npoints: 6", Data, "parts\np\nEX p\nEF p");

    private static readonly Exercise Chained = Sample.Of(
        "format: 2\nlanguage: ctl\ngraded: true",
        Data,
        "part",
        "solution\nEF (p & EX q)",
        "part\nkind: predict\nfrom: a",
        "part\nkind: manual\npoints: 3",
        "rubric\nzebra");

    [TestMethod]
    public void A_decision_may_be_about_the_specification_that_the_student_wrote()
    {
        using var workspace = new Workspace();
        string exercise = workspace.Write("server.md", """
            ---
            format: 2
            language: ltl
            ---
            # A server
            ```data language=smv
            MODULE main
            VAR busy : boolean; pace : {slow};
            ASSIGN init(busy) := TRUE;
            ```
            ```part
            kind: specify
            ```
            ```solution
            G F !busy
            ```
            ```part
            kind: decide
            decide: holds
            from: a
            ```
            """);

        Assert.Contains("2/2", Graded("(a) G F !busy\n(b) fails\nloop\nbusy = TRUE"));
        Assert.Contains("2/2", Graded("(a) G F !busy\n(b) fails\nloop\nbusy, slow"));
        Assert.Contains("1/2", Graded("(a) G F !busy\n(b) holds"));
        Assert.Contains("follows from your own", Graded("(a) F busy\n(b) holds"));

        string Graded(string answer) => workspace.Run("grade", exercise, workspace.Write("server.txt", answer)).Output;
    }

    [TestMethod]
    [DataRow("(a)\n{t}\n\n(b)\n{s}\n\n(c)\n{s, t}\n")]
    [DataRow("a) t\nb) s\nc) s, t")]
    [DataRow("A. {t}\nB. {s}\nC. {s,t}")]
    [DataRow("a: {t}\r\nb: {s}\r\nc: {s,t}\r\n")]
    [DataRow("Name: student-001\n\n## Part A\n{t}\n## Part B\n{s}\n## Part C:\n{s,t}")]
    [DataRow("**(a)** {t}\n**(b)** {s}\n**c)** {s,t}")]
    [DataRow("% (a)\n{t}\n% (b)\n{s}\n% (c)\n{s,t}")]
    [DataRow("3a) {t}\n3(b) {s}\n3.c) {s,t}")]
    [DataRow("```\n(a) {t}\n(b) {s}\n% (a) was easier\n(c) {s,t}\n```")]
    [DataRow("1. {t}\n2. {s}\n3. {s,t}")]
    [DataRow("(c) {s,t}\n(a) {t}\n(b) {s}")]
    [DataRow("c: {s,t}\na: {t}\nb: {s}")]
    [DataRow("(a) {t}\nb. {s}\n[c] {s,t}")]
    [DataRow("(a) {t} (b) {s}; (c) {s,t}")]
    [DataRow("{t}\n(b) {s}\n(c) {s,t}")]
    [DataRow("{t}\n{s}\n{s,t}")]
    [DataRow("a\n{t}\nb\n{s}\nc\n{s,t}")]
    [DataRow("(a)\n\n(b)\n\n(c)\n\n(a) {t}\n(b) {s}\n(c) {s,t}")]
    [DataRow("(a) {t}\n-----\n(b) {s}\n-----\n(c) {s,t}")]
    public void Labels_are_read_as_people_write_them(string answer) =>
        Assert.AreEqual(6, Three.Grade(answer).Expect("correct").Score);

    [TestMethod]
    [DataRow("(a) {t}\n(b) {{zz\n(c) {s,t}", "Correct Invalid Correct")]
    [DataRow("(a) {t}\n(c) {s,t}", "Correct Missing Correct")]
    [DataRow("(a) {t}\n(b) {s}\n(b) {t}\n(c) {s,t}", "Correct Undecided Correct")]
    [DataRow("(a) {t}\n(b) {s\uFFFD}\n(c) {s,t}", "Correct Invalid Correct")]
    [DataRow("{t}\n{s,t}", "Undecided Undecided Undecided")]
    [DataRow("(a)\n\n(b)\n\n(c)\n", "Missing Missing Missing")]
    public void What_is_wrong_with_one_part_costs_only_that_part(string answer, string outcomes) =>
        Assert.AreEqual(outcomes, OutcomesOf(Three.Grade(answer)));

    [TestMethod]
    public void A_mistake_is_shown_at_its_line_of_the_file() =>
        Assert.AreEqual((3, 11), Chained.Grade("% mine\n\n(a) EF (p zz)").Diagnostics.Select(d => (d.Line, d.Column)).Single());

    [TestMethod]
    public void Elements_and_proofs_may_look_like_labels()
    {
        var exercise = Sample.Of(
            "format: 2\nlanguage: ctl",
            "part\nkind: satisfy",
            "given\nEX p",
            "solution\ne(a,a). p(a).",
            "part\nkind: predict",
            "data\ne(a,b). e(b,b). p(a).",
            "given\np",
            "part\nkind: manual");

        var grade = exercise.Grade("(a)\na -> b\nb -> b\nb: p\n(b) a\n(c) By induction.\n(a) shows the base.\nb. follows");

        Assert.AreEqual("Correct Correct Undecided", OutcomesOf(grade), grade.Feedback);
        Assert.EndsWith("b. follows", grade.Parts[2].Answer);
    }

    [TestMethod]
    [DataRow("EF (p & EX q)", "{s,t}", "Correct")]
    [DataRow("EF (p & EX q)", "{t}", "Partial")]
    [DataRow("p & EX q", "{t}", "Correct")]
    [DataRow("p & EX q", "{s,t}", "Correct")]
    [DataRow("p & EX q", "{u}", "Partial")]
    [DataRow("p | !p", "{s,t,u}", "Wrong")]
    [DataRow("", "{s,t}", "Correct")]
    [DataRow("p &", "{s,t}", "Correct")]
    [DataRow("p &", "{t}", "Undecided")]
    public void A_mistake_is_not_paid_for_twice(string first, string second, string outcome)
    {
        var grade = Chained.Grade($"(a) {first}\n(b) {second}");

        Assert.AreEqual(outcome, $"{grade.Parts[1].Grade.Outcome}", grade.Feedback);
        Assert.DoesNotContain("EF (p", grade.Feedback);
    }

    [TestMethod]
    [DataRow("reach(X,Y) :- track(X,Y).", "reach(X,Y), not reach(Y,X)", "Correct")]
    [DataRow("reach(X,Y) :- track(X,Y).", "reach(X,Y), not track(Y,X)", "Partial")]
    [DataRow("", "reach(X,Y), not reach(Y,X)", "Correct")]
    public void Wrong_definitions_neither_cost_twice_nor_hide_a_mistake(string first, string body, string outcome)
    {
        var grade = CourseTests.Course.Find("lines-and-changes").Grade($"(a) {first}\n(c) stranded(X,Y) :- {body}.");

        Assert.AreEqual(outcome, $"{grade.Parts[2].Grade.Outcome}", grade.Feedback);
        Assert.DoesNotContain("reach(Y,Z)", grade.Feedback);
    }

    [TestMethod]
    public void A_structure_of_ones_own_is_the_data_of_a_later_part()
    {
        var exercise = Sample.Of(
            "format: 2\nlanguage: ctl", "part\nkind: satisfy", "given\nEF p", "solution\ne(s,s). p(s).",
            "part\nkind: predict\nfrom: a", "given\n!p");

        exercise.Grade("(a) e(x,y). e(y,y). p(y).\n(b) {x}").Expect("correct");
        Assert.AreEqual("Correct Wrong", OutcomesOf(exercise.Grade("(a) e(x,y). e(y,y). p(y).\n(b) {}")));
    }

    [TestMethod]
    public void A_handout_has_the_same_statement_and_no_solution()
    {
        var handout = Sample.Read(Chained.Handout());

        Assert.AreEqual(Chained.Statement, handout.Statement);
        Assert.AreEqual((5, Chained.Starter), (handout.Points, handout.Starter));
        Assert.DoesNotMatchRegex("zebra|EX q", Chained.Handout() + Chained.Statement);
        SelfCheck.Of(handout, handout.Grade("(a) EF p\n(b) {u}\n(c) Thus.")).Expect("undecided", "Ready to hand in");
        SelfCheck.Of(handout, handout.Grade("(a) EF p\n(b) {zz}\n(c) Thus.")).Expect("invalid", "see (b).");
        SelfCheck.Of(handout, handout.Grade("(a) EF r\n(b) {u}")).Expect("invalid", "see (a), (c).");
    }

    [TestMethod]
    public void Each_exercise_of_the_course_with_parts_makes_a_handout_that_draws_the_same_instances()
    {
        foreach (var written in CourseTests.Course.Where(one => one.Kind >= ExerciseKind.Decide))
        {
            var graded = Sample.Read(written.Source.Text.Replace("\nid:", "\ngraded: true\nid:"));
            var handout = Sample.Read(graded.Handout());

            Assert.AreEqual(graded.ForStudent("student-001").Statement, handout.ForStudent("student-001").Statement);
            Assert.AreEqual(graded.Handout(), handout.Handout());
            CollectionAssert.AreEqual(graded.Hints.ToList(), handout.Hints.ToList());
        }
    }

    [TestMethod]
    public void A_seeded_exercise_draws_one_structure_for_all_its_parts()
    {
        var written = CourseTests.Course.Find("six-formulas-on-a-printer");
        var instance = written.ForStudent("student-001");

        Assert.AreNotEqual(written.Statement, instance.Statement);
        Assert.IsTrue(instance.Parts.All(part => part.Data == instance.Data));
        instance.Grade(string.Concat(instance.Parts.Select(p => $"({p.PartName}) {Validation.ComputedSolution(p).Text}")))
            .Expect("correct");
    }

    [TestMethod]
    public void An_attachment_answers_only_what_a_teacher_marks() => Assert.AreEqual(
        "Missing Missing Undecided", OutcomesOf(Grader.Grade(Chained, new SourceText("x", ""), isAttached: true)));

    [TestMethod]
    [DataRow("K1717", "language: ctl", "part", "solution\np")]
    [DataRow("K1718", "format: 2\nkind: manual", "part a", "part A")]
    [DataRow("K1719", "format: 2\nkind: manual\npoints: 3", "part\npoints: 1", "part\npoints: 1")]
    [DataRow("K1707", "format: 2\nlanguage: ctl", "solution\np", "part")]
    [DataRow("K1703", "format: 2\nkind: manual", "part\nfrom: b", "part")]
    [DataRow("K1703", "format: 2\nkind: manual", "part\ngraded: false", "part")]
    [DataRow("K1706", "format: 2\nlanguage: ctl", "part\nkind: manual", "part")]
    public void A_mistake_of_the_author_is_named(string code, string keys, string one, string other) => Assert.AreEqual(
        code, Assert.ThrowsExactly<InputException>(() => Sample.Of(keys, one, other)).Diagnostics[0].Code);

    private static string OutcomesOf(Grade grade) => string.Join(' ', grade.Parts.Select(part => part.Grade.Outcome));
}
