namespace Kleene.Tests.Files;

[TestClass]
public sealed class WritingTests : IDisposable
{
    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [TestMethod]
    public void A_named_file_is_replaced_unless_it_is_an_input()
    {
        var (first, second) = (workspace.Write("a.ctl", "AF p"), workspace.Write("b.ctl", "EF p"));
        string other = workspace.Write("case.dl", "mine");

        Assert.Contains("K0040", workspace.Run("equiv", first, second, "--save", first).Expect(2).Error);
        workspace.Run("equiv", first, second, "--save", other).Expect(1);

        Assert.AreEqual("AF p", File.ReadAllText(first));
        Assert.Contains("e(", File.ReadAllText(other));
        Assert.Contains("K0045", workspace.Run("equiv", first, first, "--save", other).Expect(0).Error);
    }

    [TestMethod]
    [OSCondition(ConditionMode.Exclude, OperatingSystems.Windows)]
    public void An_input_is_known_through_a_link()
    {
        var (first, second) = (workspace.Write("in/a.ctl", "AF p"), workspace.Write("b.ctl", "EF p"));
        Directory.CreateSymbolicLink(workspace.PathOf("link"), "in");

        var outcome = workspace.Run("equiv", first, second, "--save", workspace.PathOf("link/a.ctl"));

        Assert.Contains("K0040", outcome.Expect(2).Error);
    }

    [TestMethod]
    [DataRow(2)]
    [DataRow(9000)]
    public void An_output_relation_never_replaces_its_input(int rows)
    {
        string table = string.Concat(Enumerable.Range(0, rows).Select(n => $"from{n},to{n}\n"));
        string data = workspace.Write("e.csv", table);

        var outcome = workspace.Run(
            "run", workspace.Write("t.dl", "e(X,Z) :- e(X,Y), e(Y,Z)."), "--input", data, "-D", workspace.Root,
                "--force");

        Assert.Contains("K0040", outcome.Expect(2).Error);
        Assert.AreEqual(table, File.ReadAllText(data));
    }

    [TestMethod]
    public void A_program_replaces_its_own_outputs_and_no_others()
    {
        workspace.Write("out/mine.csv", "mine");

        Run("one.dl", "p(a). old(X) :- p(X).").Expect(0);
        Run("two.dl", "p(a). other(X) :- p(X).").Expect(0);
        Run("one.dl", "p(a). new(X) :- p(X).").Expect(0);

        Assert.AreEqual(".kleene-files.json mine.csv new.csv other.csv", Listing());
        Assert.Contains("K0041", Run("one.dl", "p(a). mine(X) :- p(X).").Expect(2).Error);
        Assert.AreEqual("mine", File.ReadAllText(workspace.PathOf("out/mine.csv")));

        Outcome Run(string name, string text) =>
            workspace.Run("run", workspace.Write(name, text), "-D", workspace.PathOf("out"));
    }

    [TestMethod]
    public void A_file_that_was_changed_is_neither_replaced_nor_deleted()
    {
        Assert.AreEqual("", Write(Text("a", "1"), Text("b", "1")));
        workspace.Write("out/a", "mine");

        Assert.AreEqual("K0041", Write(Text("a", "2")));
        Assert.AreEqual("K0044", Write(Text("c", "2")));
        Assert.AreEqual(".kleene-files.json a c", Listing());
    }

    [TestMethod]
    public void A_run_that_fails_half_way_leaves_the_last_output()
    {
        Write(Text("a", "1"), Text("b", "1"));

        Assert.AreEqual("K0005", Write(Text("a", "2"), new OutputFile("c", _ => throw new IOException("full"))));

        Assert.AreEqual(".kleene-files.json a b", Listing());
        Assert.AreEqual("1\n", File.ReadAllText(workspace.PathOf("out/a")));
    }

    [TestMethod]
    public void A_second_run_into_one_folder_is_told_of_the_first()
    {
        string second = null;

        Assert.AreEqual("", Write(new OutputFile("a", _ => second = Write(Text("b", "2")))));

        Assert.AreEqual("K0043", second);
        Assert.AreEqual(".kleene-files.json a", Listing());
    }

    [TestMethod]
    public void Starting_again_keeps_the_notes_in_a_statement()
    {
        string[] start =
            ["exercises", "start", Courseware.Classes.SampleClass.Folder, "--workspace", workspace.PathOf("out")];
        workspace.Run(start).Expect(0);
        string notes = workspace.Write("out/statements/reset.md", "my notes");

        Assert.Contains("K0046", workspace.Run(start).Expect(0).Error);
        Assert.AreEqual("my notes", File.ReadAllText(notes));
    }

    private static OutputFile Text(string path, string text) => OutputFile.OfText(path, text);

    private string Write(params OutputFile[] files)
    {
        var diagnostics = new DiagnosticBag();
        new OutputFolder(workspace.PathOf("out"), new DiskFiles(), diagnostics).Write(files);
        return string.Join(' ', diagnostics.Select(diagnostic => diagnostic.Code));
    }

    private string Listing() => string.Join(' ', Directory.GetFileSystemEntries(workspace.PathOf("out"))
        .Select(Path.GetFileName)
        .Order(StringComparer.Ordinal));
}
