using Kleene.Tests.Courseware.Authoring;

namespace Kleene.Tests.Courseware.Workspaces;

[TestClass]
public sealed class StudentLoopTests : IDisposable
{
    private const string ProgressFile = "work/.kleene/progress.json";

    private readonly Workspace folder = new();

    public StudentLoopTests()
    {
        folder.Write("week/1.md", Sample.Text("language: ctl", "solution\nAG p", "hint\nFirst.", "hint\nSecond."));
        folder.Write(
            "week/2.md", Sample.Text("language: ltl\ngraded: true", "solution\nG secret").Replace("id: x", "id: a"));
        Run("start", folder.PathOf("week")).Expect(0);
    }

    public void Dispose() => folder.Dispose();

    [TestMethod]
    public void Starting_again_keeps_work_and_restores_what_is_missing()
    {
        folder.Write("work/x.ctl", "my work");
        File.Delete(folder.PathOf("work/a.ltl"));

        Assert.Contains("1 file made, 1 kept", Run("start").Expect(0).Output);
        Assert.Contains("0 files made, 2 kept", Run("start", folder.PathOf("week")).Expect(0).Output);
        Assert.AreEqual("my work", File.ReadAllText(folder.PathOf("work/x.ctl")));
    }

    [TestMethod]
    public void Exercises_keep_their_order_and_the_next_follows_the_one_last_worked_on()
    {
        string[] ids = [.. "zyxwvutsrqpo".Select(letter => $"e{letter}")];
        foreach (var (place, id) in ids.Index())
        {
            folder.Write(
                $"more/{place:00}.md", Sample.Text("language: ctl", "solution\np").Replace("id: x", $"id: {id}"));
        }

        Run("start", folder.PathOf("more")).Expect(0);
        folder.Write("work/ey.ctl", "p");

        var listed = Run("list", "--format", "json").Json["exercises"].AsArray().Select(entry => (string)entry["id"]);
        Assert.AreEqual($"x a {string.Join(' ', ids)}", string.Join(' ', listed));
        Assert.AreEqual("ex", (string)Run("hint", "--format", "json").Json["id"]);
    }

    [TestMethod]
    public void A_folders_primer_follows_the_statement_unless_the_exercise_is_graded()
    {
        folder.Write("week/README.md", "# Primer\nAG means always.\n");

        Assert.Contains("primer is in", Run("start", folder.PathOf("week")).Expect(0).Output);
        Run("start").Expect(0);
        Assert.EndsWith("AG means always.\n", File.ReadAllText(folder.PathOf("work/statements/x.md")));
        Assert.DoesNotContain("always", File.ReadAllText(folder.PathOf("work/statements/a.md")));
    }

    [TestMethod]
    public void No_file_holds_a_graded_solution() => Assert.DoesNotContain(
        "secret",
        string.Concat(
            Directory.GetFiles(folder.PathOf("work"), "*", SearchOption.AllDirectories).Select(File.ReadAllText)));

    [TestMethod]
    public void Checking_draws_the_counterexample_and_records_progress()
    {
        folder.Write("work/x.ctl", "EG p");
        Assert.Contains("too weak", Run("check").Expect(1).Output);
        Assert.Contains("<svg", File.ReadAllText(folder.PathOf("work/counterexamples/x.svg")));

        folder.Write("work/x.ctl", "!EF !p");
        Assert.AreEqual("a", (string)Run("check", "x.ctl", "--format", "json").Expect(0).Json["next"]["id"]);
        Assert.IsFalse(File.Exists(folder.PathOf("work/counterexamples/x.svg")));

        folder.Write("work/a.ltl", "F secret");
        Assert.AreEqual(
            "  correct   x.ctl  Title\n  ready     a.ltl  Title\n\n2 of 2 done; 1 of 1 points.\n", Run("list").Output);
    }

    [TestMethod]
    public void Hints_come_one_by_one()
    {
        Assert.AreEqual("Hint 1 of 2 for x: First.\n", Run("hint").Output);
        Assert.EndsWith("Hint 2 of 2 for x: Second.\n", Run("hint").Output);
        Assert.AreEqual(0, (int)Run("hint", "--format", "json").Json["left"]);
        Assert.AreEqual("There are no hints for a.\n", Run("hint", "a").Output);
    }

    [TestMethod]
    public async Task Watching_regrades_on_save_and_ends_when_all_is_done()
    {
        folder.Write("work/x.ctl", "EG p");
        var watching = Task.Factory.StartNew(() => Run("watch"), TaskCreationOptions.LongRunning);
        while (!watching.IsCompleted && !File.Exists(folder.PathOf("work/counterexamples/x.svg")))
        {
            await Task.Delay(20);
        }

        folder.Write("work/x.ctl", "!EF !p");
        folder.Write("work/a.ltl", "F secret");

        Assert.EndsWith("whether a graded one is right.\n", (await watching).Expect(0).Output);
    }

    /// <summary>Never change this sample: every later release must read it.</summary>
    [TestMethod]
    public void Version_one_of_the_progress_file_is_read()
    {
        folder.Write(ProgressFile, """
            {"version": 1, "student": "student-001", "last": "x",
             "exercises": {"x": {"outcome": "partial", "score": 0.5, "hints": 1, "digest": "0123456789abcdef"}}}
            """);

        Assert.EndsWith("Second.\n", Run("hint", "x").Output);
        Assert.Contains("\"student-001\"", File.ReadAllText(folder.PathOf(ProgressFile)));
    }

    [TestMethod]
    [DataRow("{\"version\": 2}", "K1761")]
    [DataRow("{\"version\": 1, \"stud", "K1762")]
    [DataRow("[]", "K1762")]
    public void A_progress_file_that_cannot_be_read_is_left_as_it_is(string contents, string code)
    {
        folder.Write(ProgressFile, contents);

        Assert.Contains(code, Run("start").Expect(2).Error);
        Assert.Contains(code, Run("check").Expect(2).Error);
        Assert.AreEqual(contents, File.ReadAllText(folder.PathOf(ProgressFile)));
    }

    [TestMethod]
    public void What_was_typed_in_a_handout_is_taken_over()
    {
        folder.Write("next/1.md", Sample.Text("language: ctl", "solution\nAG p").Replace("id: x", "id: y"));
        folder.Run("export", "handout", folder.PathOf("next"), "--out", folder.PathOf("handout")).Expect(0);
        folder.Write("handout/y.ctl", "AG p");

        Run("start", folder.PathOf("handout")).Expect(0);

        Assert.AreEqual("AG p", File.ReadAllText(folder.PathOf("work/y.ctl")));
    }

    [TestMethod]
    public void Validation_goes_on_after_an_exercise_that_cannot_be_read()
    {
        const string Length = "solution\nlen([],0). len([_|T],N) :- len(T,M), N = M+1.";
        folder.Write("next/1.md", Sample.Text("language: ctl", "solution\nAG ("));
        folder.Write("next/2.md", Sample.Text("language: horn", Length).Replace("id: x", "id: y"));

        var outcome = folder.Run("exercises", "validate", folder.PathOf("next"), "--no-mutants").Expect(2);

        Assert.Contains("valid   y", outcome.Output);
        Assert.Contains("1.md", outcome.Error);
        Assert.Contains("this builds a term", outcome.Error);
    }

    private Outcome Run(params string[] words) =>
        folder.Run(["exercises", .. words, "--workspace", folder.PathOf("work")]);
}
