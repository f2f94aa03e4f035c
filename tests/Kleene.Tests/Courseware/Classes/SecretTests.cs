using Kleene.Tests.Site;
using static Kleene.Tests.Courseware.Classes.SampleClass;

namespace Kleene.Tests.Courseware.Classes;

/// <summary>Each hidden place of an exercise has the word zebra, which no student may find.</summary>
[TestClass]
public sealed class SecretTests : IDisposable
{
    private const string Marked = """
        ---
        # zebra1
        language: ctl # zebra2
        graded: true
        ---
        # Task <!-- zebra3 -->
        Say it. <!-- zebra4
        zebra5 -->

        [//]: # (zebra6)

        ```solution
        AG EF reset -- zebra7
        ```
        > ```solution
        > AG EF EF reset -- zebra8
        > ```
        ```wrong feedback="zebra9"
        EF reset -- zebra10
        ```
        ```hint
        Two operators. <!-- zebra11 -->
        [note]: <> (zebra12)
        ```
        <!--
        ```hint
        zebra13
        ```
        -->
        """;

    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [TestMethod]
    [DataRow("export", "handout")]
    [DataRow("export", "prairielearn")]
    [DataRow("exercises", "start")]
    public void What_students_receive_has_nothing_hidden(string command, string kind)
    {
        workspace.Write("week/README.md", "Notes: zebra14");

        Publish(command, kind, Marked).Expect(0);

        // Only the grader sees a question's tests.
        string all = string.Concat(Files().Where(file => !file.Contains("tests")).Select(File.ReadAllText));
        Assert.Contains("Say it.", all);
        Assert.DoesNotContain("zebra", all);
        Assert.DoesNotContain("EF reset", all);
    }

    [TestMethod]
    public void Nor_has_the_site()
    {
        const string Chapter =
            "# Notes <!-- zebra15 -->\n[The task](task.md)\n\n```console\n$ kleene check task.md\n```\n";

        var site = SampleSite.Of(("task.md", Marked), ("index.md", Chapter + SampleSite.Claim));

        string all = string.Concat(site.Files.Values.Select(System.Text.Encoding.UTF8.GetString));
        Assert.Contains("Two operators.", all);
        Assert.DoesNotContain("zebra", all);
    }

    [TestMethod]
    [DataRow("export", "handout", "answer")]
    [DataRow("export", "prairielearn", "Lösung")]
    [DataRow("exercises", "start", "ctl key")]
    public void A_block_of_unknown_kind_is_not_published_but_does_not_stop_the_grading(
        string command, string kind, string fence)
    {
        Assert.Contains("K1859", Publish(command, kind, $"{Marked}\n```{fence}\nzebra\n```\n").Expect(2).Error);

        Assert.Contains("K1859", workspace.Run("exercises", "validate", workspace.PathOf("week")).Expect(2).Error);
        Assert.Contains("1/1", workspace.Run("grade", workspace.PathOf("week"), workspace.Write("a.ctl", Right))
            .Output);
    }

    [TestMethod]
    public void A_handout_over_an_autograder_holds_no_solution()
    {
        Publish("export", "gradescope", Marked).Expect(0);
        Publish("export", "handout", Marked).Expect(0);
        Assert.DoesNotContain("zebra", string.Concat(Files().Select(File.ReadAllText)));

        workspace.Write("out/old/autograder.zip", Zip(("exercises/001-task.md", Marked)));
        Assert.Contains("K1858", Publish("export", "handout", Marked).Expect(2).Error);
    }

    [TestMethod]
    public void A_solution_that_students_can_read_elsewhere_is_named()
    {
        string copy = Repository.Read("Exercises/03-temporal/11-mend-the-tunnel-signals.md")
            .Replace("id: mend-the-tunnel-signals", "id: task\ngraded: true");

        var copied = Publish("export", "handout", copy).Expect(0);
        var validated = workspace.Run("exercises", "validate", workspace.PathOf("week"), "--no-mutants");
        var shown = Publish("export", "handout", $"{Marked.Replace(" -- zebra7", "")}\nIt is `{Right}`.").Expect(0);

        Assert.Contains("K1861", copied.Error);
        Assert.Contains("K1861", validated.Error);
        Assert.Contains("K1860", shown.Error);
        Assert.DoesNotContain("holds no solution", copied.Output + shown.Output);
    }

    [TestMethod]
    public void A_question_keeps_its_pictures_dollars_and_mathematics()
    {
        workspace.Write("week/a b.svg", "<svg/>");

        Publish("export", "prairielearn", $"{Marked}\n![m](a%20b.svg) \\$1, \\$2, $x$\n```math\na < b\n```\n")
            .Expect(0);

        string question = workspace.PathOf("out/questions/kleene/task");
        string page = File.ReadAllText($"{question}/question.html");
        Assert.Contains("<img src=\"{{options.client_files_question_url}}/figure-1.svg\"", page);
        Assert.AreEqual("<svg/>", File.ReadAllText($"{question}/clientFilesQuestion/figure-1.svg"));
        Assert.Contains("<span class=\"mathjax_ignore\">$</span>2", page);
        Assert.Contains(@"\(x\)", page);
        Assert.Contains(@"\[a &lt; b\]", page);
        Assert.DoesNotContain("enabled", File.ReadAllText($"{question}/info.json"));
    }

    private Outcome Publish(string command, string kind, string exercise)
    {
        workspace.Write("week/task.md", exercise);
        byte[] program = [0x7F, .. "ELF"u8, .. new byte[14], 0x3E, .. new byte[1 << 20]];
        string[] binary = kind is "handout" or "start" ? [] : ["--binary", workspace.Write("kleene", program)];
        return workspace.Run([command, kind, workspace.PathOf("week"), "--out", workspace.PathOf("out"), .. binary]);
    }

    private string[] Files() => Directory.GetFiles(workspace.PathOf("out"), "*", SearchOption.AllDirectories);
}
