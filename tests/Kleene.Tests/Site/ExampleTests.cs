namespace Kleene.Tests.Site;

[TestClass]
public class ExampleTests
{
    private const string Blocks = """
        ```facts name=graph
        e(a,b). e(b,c). p(c).
        ```
        ```datalog name=step query=s
        s(X) :- e(X,Y), p(Y).
        ```

        """;

    [TestMethod]
    public void A_program_runs_on_the_facts_of_its_chapter()
    {
        var site = SampleSite.Of(("a.md", Blocks));
        var example = site.Data("a.html", "data-example").Single();

        Assert.Contains("kleene run step.dl --input graph.dl --query s s(b).", site.Text("a.html"));
        Assert.AreEqual("""["run","step.dl","--input","graph.dl","--query","s"]""", example["args"].ToJsonString());
        Assert.AreEqual("e(a,b). e(b,c). p(c).\n", (string)example["files"][1]["text"]);
    }

    [TestMethod]
    public void A_formula_without_data_gets_some()
    {
        var example = SampleSite.Of(("a.md", "```ctl\nAF q\n```\n")).Data("a.html", "data-example").Single();

        Assert.AreEqual("""["run","example.ctl","--input","data.dl"]""", example["args"].ToJsonString());
        Assert.Contains("q(", (string)example["files"][1]["text"]);
    }

    [TestMethod]
    public void Pasted_output_gives_way_to_computed_output()
    {
        const string Session =
            "```console\n$ kleene run step.dl \\\n  --input sub/more.dl --query 's(X)'\nstale\n```\n";
        string text = SampleSite.Of(("a.md", Blocks + Session), ("sub/more.dl", "e(u,v). p(v).")).Text("a.html");

        Assert.Contains("--query 's(X)' s(u).", text);
        Assert.DoesNotContain("stale", text);
    }

    [TestMethod]
    [DataRow("run step.dl --input graph.dl -D OUT")]
    [DataRow("run step.dl --input graph.dl --output-dir=OUT")]
    [DataRow("equiv p q --language ctl --save OUT --draw OUT.svg")]
    [DataRow("site build . --out OUT")]
    [DataRow("site serve --port 0")]
    [DataRow("export handout . --out OUT")]
    [DataRow("run step.dl --input graph.dl > OUT")]
    public void No_command_writes_a_file(string command)
    {
        using var target = new Workspace();
        string line = command.Replace("OUT", target.PathOf("out"));

        var site = SampleSite.Of(("a.md", $"{Blocks}```console\n$ kleene {line}\n```\n"));

        Assert.IsNotNull(site.Built.Files, site.Errors);
        Assert.IsEmpty(Directory.GetFileSystemEntries(target.Root));
    }

    [TestMethod]
    public void A_drawn_picture_is_shown_and_a_command_that_was_not_run_says_so()
    {
        const string Session = "```console\n$ kleene equiv p q --language ctl --draw x.svg\n$ ls\nnotes.md\n```\n";
        var site = SampleSite.Of(("a.md", Session));

        Assert.Contains("The texts differ at", site.Text("a.html"));
        Assert.Contains("ls notes.mdAs the author wrote it; this command was not run.", site.Text("a.html"));
    }

    [TestMethod]
    public void A_command_reads_nothing_outside_the_folder()
    {
        using var other = new Workspace();
        foreach (string path in new[] { "missing.dl", "../outside.dl", other.Write("private.dl", "p(a).") })
        {
            Assert.AreEqual("K1910 a.md:2", SampleSite.Of(("a.md", $"```console\n$ kleene run {path}\n```\n")).Errors);
        }
    }

    [TestMethod]
    [DataRow("run g.dl --input TABLE")]
    [DataRow("verify TABLE --formula p")]
    public void Nor_does_it_read_a_table_that_is_large_enough_for_the_fast_reader(string command)
    {
        using var other = new Workspace();
        string table = other.Write("e.csv", string.Concat(Enumerable.Range(0, 9000).Select(n => $"secret{n},b\n")));
        string session = $"```console\n$ kleene {command.Replace("TABLE", table)}\n```\n";

        Assert.AreEqual("K1910 a.md:2", SampleSite.Of(("a.md", session), ("g.dl", "goal(X) :- e(X,Y).")).Errors);
    }
}
