using Kleene.Site.Output;
using Kleene.Site.Sources;

namespace Kleene.Tests.Site;

/// <summary>What a teacher's folder may hold besides well-named chapters.</summary>
[TestClass]
public sealed class FolderTests : IDisposable
{
    private const string Exercise = "---\nlanguage: ctl\ngraded: true\n---\n# Café\n```solution\nAG EF secret\n```\n";

    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [TestMethod]
    public void Two_exercises_may_not_share_the_id_under_which_answers_are_saved() =>
        Assert.AreEqual("K1712 ex.md:1", SampleSite.Of(("a/ex.md", Exercise), ("b/ex.md", Exercise)).Errors);

    [TestMethod]
    public void A_page_is_in_its_own_language_or_else_in_that_of_the_front_page()
    {
        var site = SampleSite.Of(
            ("README.md", "---\nlang: de\n---\n# Logik"), ("a.md", "# A"), ("b.md", "---\nlang: 'fr-CA'\n---\n# B"));

        Assert.AreEqual("de", site.Attributes("a.html", "lang").Single());
        Assert.AreEqual("fr-CA", site.Attributes("b.html", "lang").Single());
        Assert.AreEqual("en", SampleSite.Of(("a.md", "# A")).Attributes("a.html", "lang").Single());
    }

    [TestMethod]
    public void Linked_markdown_that_cannot_be_read_is_not_copied()
    {
        workspace.Write("exam.md", Exercise + "\0");
        workspace.Write("a.md", "[the exam](exam.md)");

        var site = new SampleSite(Open("a.md"));

        Assert.IsNull(site.Built.Files);
        Assert.Contains("exam.md", site.Diagnostics.Single().ToString());
    }

    [TestMethod]
    [OSCondition(ConditionMode.Exclude, OperatingSystems.Windows)]
    public void A_site_with_odd_file_names_is_linked_and_built_twice()
    {
        var site = SampleSite.Of((@"b\c.md", "# A"), ("a#b?c%20/<i>\"x'.md", SampleSite.Claim), ("data:x.md", ""));
        var writer = new SiteWriter(workspace.PathOf("out"), site.Diagnostics);

        Assert.AreEqual("", string.Join('\n', site.BrokenLinks()));
        Assert.IsTrue(writer.Write(site.Files, new DiskFiles()));
        Assert.IsTrue(writer.Write(site.Files, new DiskFiles()));
    }

    [TestMethod]
    [OSCondition(ConditionMode.Exclude, OperatingSystems.Windows)]
    public void Symbolic_links_are_followed_and_watched_but_not_in_circles()
    {
        workspace.Write("notes/week/a.md", "# A");
        workspace.Write("shared/b.md", "# B");
        string elsewhere = workspace.Write("c.md", "# C");
        File.CreateSymbolicLink(workspace.PathOf("notes/c.md"), elsewhere);
        Directory.CreateSymbolicLink(workspace.PathOf("notes/more"), "../shared");
        Directory.CreateSymbolicLink(workspace.PathOf("notes/week/up"), "..");
        Directory.CreateSymbolicLink(workspace.PathOf("shared/back"), "../notes/");
        string before = Open("notes").Stamp();

        workspace.Write("c.md", "# C, saved again");

        Assert.AreEqual("c.md more/b.md week/a.md", string.Join(' ', Open("notes").Pages));
        Assert.AreNotEqual(before, Open("notes").Stamp());
    }

    private FolderSource Open(string path) => FolderSource.Open(workspace.PathOf(path), new DiagnosticBag());
}
