using System.Text.Json.Nodes;

namespace Kleene.Tests.Courseware.Classes;

/// <summary>A sheet with parts and proofs, on its ways to students. What they may not see has the word zebra.</summary>
[TestClass]
public sealed class MixedSheetTests : IDisposable
{
    private const string Mixed = """
        ---
        format: 2
        language: ctl
        graded: true
        seeded: true
        ---
        # One <b>structure</b>
        ```data
        e(s,t). e(t,u). e(u,u). p(t).
        ```
        ```parts kind=predict
        EX p & !p
        ```
        ```part
        points: 2
        ```
        Say that `p` never holds.
        ```solution
        AG !p -- zebra1
        ```
        ```part
        kind: manual
        points: 3
        ```
        Explain.
        ```rubric
        zebra2
        ```
        """;

    private const string Proof = "---\nkind: manual\ngraded: true\npoints: 4\n---\n# Proof\nProve.\n```rubric\nzebra3\n```";

    private readonly Workspace workspace = new();

    public MixedSheetTests()
    {
        workspace.Write("week/mixed.md", Mixed);
        workspace.Write("week/proof.md", Proof);
    }

    public void Dispose() => workspace.Dispose();

    [TestMethod]
    public void A_printed_sheet_has_room_and_pictures_and_only_the_other_has_solutions()
    {
        Export("print", "--students", workspace.Write("names.txt", "student-001\r\n\r\nstudent-002 <i>\r\n"));

        string sheet = Read("out/students/sheet.html");
        string solutions = Read("out/teacher/solutions.html");
        Assert.DoesNotMatchRegex("zebra|<b>structure|002 <i>|(src|href)=.[^#]", sheet);
        Assert.AreEqual((2, 2, 8), (Count(sheet, "<article"), Count(sheet, "<svg"), Count(sheet, "class=\"room\"")));
        Assert.Contains("10 points in all", sheet);
        Assert.Contains("EX <i>p</i> ∧ ¬<i>p</i>", sheet);
        Assert.MatchesRegex("(?s)zebra1.*zebra2.*zebra3.*student-002", solutions);
    }

    [TestMethod]
    public void A_handout_draws_its_data_and_hides_the_rubrics()
    {
        Export("handout", "--student", "student-001");

        Assert.Contains("](pictures/mixed-data-1.svg)", Read("out/statements/mixed.md"));
        Assert.Contains("<svg", Read("out/statements/pictures/mixed-data-1.svg"));
        Assert.Contains("proof.txt", Read("out/README.md"));
        Assert.DoesNotContain("zebra", string.Concat(
            Directory.EnumerateFiles(workspace.PathOf("out"), "*", SearchOption.AllDirectories).Select(File.ReadAllText)));
    }

    [TestMethod]
    public void In_a_workspace_a_proof_is_done_once_it_is_written_or_attached()
    {
        string[] place = ["--workspace", workspace.PathOf("mine")];
        workspace.Run(["exercises", "start", workspace.PathOf("week"), "--student", "student-001", .. place]).Expect(0);
        workspace.Write("mine/mixed.txt", "(a) {s}\n(b) AG (\n(c) Because.");

        Assert.Contains("see (b).", workspace.Run(["exercises", "check", "mixed", .. place]).Expect(1).Output);
        workspace.Run(["exercises", "check", "proof", .. place]).Expect(1);
        workspace.Write("mine/proof-1.png", [1, 2, 3]);
        workspace.Write("mine/mixed.txt", "(a) {s}\n(b) AG p\n(c) Because.");
        Assert.Contains("2 of 2 done", workspace.Run(["exercises", "check", .. place]).Expect(0).Output);
    }

    [TestMethod]
    public void Gradescope_counts_the_manual_points_in_the_total_and_not_in_the_score()
    {
        Assert.Contains("Of the 10 points, give the autograder 3.", Export("gradescope", Binary()).Output);
        workspace.Write("run/submission/mixed.txt", "(a) {s}\n(b) !EF p\n");
        workspace.Write("run/submission/proof.pdf", "%PDF-1.4");

        var results = Results("gradescope", "week", "run/submission");

        var tests = results["tests"].AsArray();
        Assert.AreEqual((3.0, 10.0), ((double)results["score"], tests.Sum(test => (double)test["max_score"])));
        Assert.AreEqual("passed passed failed passed", string.Join(' ', tests.Select(test => (string)test["status"])));
        Assert.Contains("A teacher marks 7 of the 10 points.", (string)results["output"]);
    }

    [TestMethod]
    public void PrairieLearn_gets_what_a_teacher_marks_as_questions_of_its_own()
    {
        string said = Export("prairielearn", Binary()).Output;
        workspace.Write("run/student/mixed.txt", "(a) {s}\n(b) AG (\n");

        var results = Results("prairielearn", "out/questions/kleene/mixed/tests", "run/student");

        Assert.AreEqual(1 / 3.0, (double)results["score"], 1e-9);
        Assert.Contains("""{"id": "kleene/mixed", "autoPoints": 3}""", said);
        Assert.Contains("""{"id": "kleene/mixed-by-hand", "manualPoints": 3}""", said);
        Assert.Contains("\"Manual\"", Read("out/questions/kleene/proof/info.json"));
        Assert.Contains("pl-file-upload", Read("out/questions/kleene/mixed-by-hand/question.html"));
        Assert.DoesNotContain("zebra", Read("out/questions/kleene/mixed-by-hand/question.html"));
    }

    [TestMethod]
    public void The_site_has_a_page_for_each_and_no_rubric()
    {
        var site = Site.SampleSite.Of(("mixed.md", Mixed), ("proof.md", Proof), ("index.md", "# Week"));

        string all = string.Concat(site.Files.Values.Select(System.Text.Encoding.UTF8.GetString));
        Assert.Contains("<code>proof.txt</code>", all);
        Assert.Contains("class=\"structure\"", all);
        Assert.DoesNotContain("zebra", all);
    }

    private static int Count(string text, string piece) => text.AsSpan().Count(piece);

    private string Read(string name) => File.ReadAllText(workspace.PathOf(name));

    private string[] Binary() =>
        ["--binary", workspace.Write("kleene", [0x7F, .. "ELF"u8, .. new byte[14], 0x3E, .. new byte[1 << 20]])];

    private Outcome Export(string platform, params string[] flags) =>
        workspace.Run(["export", platform, workspace.PathOf("week"), "--out", workspace.PathOf("out"), .. flags]).Expect(0);

    private JsonNode Results(string platform, string exercises, string submission)
    {
        workspace.Run("grade", workspace.PathOf(exercises), workspace.PathOf(submission), $"--{platform}", workspace.PathOf("run"))
            .Expect(0);
        return JsonNode.Parse(Read("run/results/results.json"));
    }
}
