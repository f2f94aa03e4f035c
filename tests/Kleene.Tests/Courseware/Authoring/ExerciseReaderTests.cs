using Kleene.Courseware.Authoring;

namespace Kleene.Tests.Courseware.Authoring;

[TestClass]
public class ExerciseReaderTests
{
    /// <summary>Never change this sample: every later release must read it as this one does.</summary>
    private const string FormatOne = """
        ---
        format: 1
        id: "reach"   # the secret is path
        language: datalog
        query: reach
        points: 2.5
        graded: yes
        inputs:
          - e/2
        assume: acyclic(e)
        require: [linear]
        forbid: ["not"]
        max-rules: 4
        partial: {one-edit: 0.4, one-sided: 0}
        steps: 50000000
        ---
        # Reachability
        Define `reach`. <!-- secret -->

        ```starter
        % reach(X,Y) :- ...
        ```
        ```solution
        secret(X,Y) :- e(X,Y).
        secret(X,Z) :- secret(X,Y), e(Y,Z).
        reach(X,Y) :- secret(X,Y).
        ```
        ```wrong feedback="One step only." credit=0.2
        reach(X,Y) :- e(X,Y). % secret
        ```
        ```hint
        Recurse.
        ```
        """;

    [TestMethod]
    public void Format_one_is_read()
    {
        var exercise = Sample.Read(FormatOne);

        Assert.AreEqual(
            ("reach.dl", "Reachability", 2.5, true, "% reach(X,Y) :- ...\n", "Recurse."),
            (exercise.AnswerFileName, exercise.Title, exercise.Points, exercise.IsGraded, exercise.Starter,
                exercise.Hints.Single()));
        Assert.AreEqual(
            "Define `reach`.\n\nAssumed: `acyclic(e)`. The answer must be `linear`. Do not use `not`. "
            + "Use at most 4 rules.\n",
            exercise.Statement);
        Assert.AreEqual(0.5, exercise.Grade("reach(A,B) :- e(A,B), e(A,_).").Expect("partial", "One step only.").Score);
    }

    [TestMethod]
    public void A_handout_has_no_solution_and_judges_form_alone()
    {
        string text = Sample.Read(FormatOne).Handout();
        var handout = Sample.Read(text);

        Assert.DoesNotContain("secret", text);
        Assert.DoesNotContain("One step", text);
        Assert.AreEqual(Sample.Read(FormatOne).Statement, handout.Statement);
        Assert.AreEqual(text, handout.Handout());
        handout.Grade("reach(X,Y) :- e(Y,X).").Expect("undecided", "judged by the teacher");
        handout.Grade("reach(X,Y) :- e(X,Y), not e(Y,X).").Expect("invalid", "does not allow 'not'");
    }

    [TestMethod]
    [DataRow("language: ctl\npionts: 2", "K1703", 4, "Did you mean 'points'?")]
    [DataRow("language: ctl\nformat: 3\nnovelty: 1", "K1702", 4, "later version")]
    [DataRow("language: ctl\npoints: 1,5", "K1704", 4, "a number")]
    [DataRow("language: ctl\npoints: .nan", "K1704", 4, "a number")]
    [DataRow("language: ctl\nforbid: [[a]]", "K1701", 4, "quotes")]
    [DataRow("language: ctl\ntitle: a: b", "K1701", 4, "quotes")]
    [DataRow("language: ctl\nrequire: linear", "K1703", 4, "ctl")]
    [DataRow("language: ctl\nseeded: true", "K1707", 4, "predictions")]
    [DataRow("language: ctl\nkind: translate", "K1706", 1, "```given")]
    [DataRow("language: ctl\nassume: acylic", "K0802", 1, "acyclic")]
    [DataRow("points: 1", "K1706", 1, "language: ctl")]
    public void A_mistake_in_the_front_matter_has_a_place_and_a_remedy(
        string keys, string code, int line, string remedy)
    {
        var error = Assert.Throws<InputException>(() => Sample.Of(keys, "solution\nAG p")).Diagnostics.Single();

        Assert.AreEqual((code, line), (error.Code, error.Line));
        Assert.Contains(remedy, error.Remedy);
    }

    [TestMethod]
    [DataRow("```solutoin\nAG p\n```", "K1708")]
    [DataRow("```ctl solution\nAG p\n```", "K1708")]
    [DataRow("Text.\n\n    ```solution\n    AG p\n    ```", "K1709")]
    [DataRow("```wrong feedbak=\"a\"\nAG p\n```", "K1710")]
    public void A_block_that_would_be_shown_or_ignored_by_mistake_is_refused(string block, string code)
    {
        var refusal = Assert.Throws<InputException>(() =>
            Sample.Read(Sample.Text("language: ctl", "solution\nAG p") + block));

        Assert.AreEqual(code, refusal.Diagnostics[0].Code);
    }

    [TestMethod]
    public void A_folder_may_hold_other_Markdown_but_no_id_twice_and_no_broken_front_matter()
    {
        using var folder = new Workspace();
        folder.Write("README.md", "# Week 1\n");
        folder.Write("a.md", Sample.Text("language: ctl", "solution\nAG p"));
        Assert.HasCount(
            1, folder.Run("exercises", "list", folder.Root, "--format", "json").Json["exercises"].AsArray());

        folder.Write("b.md", Sample.Text("language: ltl", "solution\nG p"));
        Assert.Contains("K1712", folder.Run("exercises", "list", folder.Root).Expect(2).Error);

        folder.Write("b.md", "---\nid: b\n# Title\n");
        Assert.Contains("K1700", folder.Run("exercises", "list", folder.Root).Expect(2).Error);
    }

    [TestMethod]
    [DataRow("solution\nAG p", "solution\nEG p", "this solution does not pass")]
    [DataRow("solution\nAG p", "wrong\n!EF !p", "this wrong answer passes")]
    [DataRow("solution\nAG p", "starter\n!EF !p", "the starter passes")]
    public void Validation_refutes_a_block_that_is_not_what_it_says(string solution, string block, string message)
    {
        using var folder = new Workspace();
        string path = folder.Write("x.md", Sample.Text("language: ctl", solution, block));

        Assert.Contains(message, folder.Run("exercises", "validate", path).Expect(1).Output);
    }

    [TestMethod]
    public void Validation_lists_the_mutants_that_are_not_told_apart()
    {
        var validation = Validation.Of(Sample.Of("language: ctl", "solution\nAG AG p"));

        Assert.IsTrue(validation.IsValid);
        Assert.IsGreaterThan(3, validation.Caught);
        Assert.Contains("AG p", validation.Survivors.Select(survivor => survivor.Edit.Apply().Text.Trim()));
    }
}
