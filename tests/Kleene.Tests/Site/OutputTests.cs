using System.Net;
using System.Text;
using Kleene.Site;
using Kleene.Site.Output;
using Kleene.Site.Serving;
using Kleene.Site.Sources;

namespace Kleene.Tests.Site;

[TestClass]
public sealed class OutputTests : IDisposable
{
    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [TestMethod]
    public void A_build_deletes_only_what_a_build_wrote_and_no_one_changed()
    {
        workspace.Write("out/CNAME", "mine");
        workspace.Write("out/same.html", "same.html");
        Assert.AreEqual("", Write("index.html", "old/a.html", "edited.html", "same.html"));
        workspace.Write("out/edited.html", "by hand");

        Assert.AreEqual("K0044", Write("index.html", "new.html"));

        Assert.AreEqual(".kleene-site.json CNAME edited.html index.html new.html same.html", Listing());
    }

    [TestMethod]
    [DataRow("index.html")]
    [DataRow("assets")]
    [DataRow("index.html/inner")]
    public void A_foreign_file_in_the_way_stops_the_build_before_it_writes(string foreign)
    {
        workspace.Write($"out/{foreign}", "mine");

        Assert.AreEqual("K1911", Write("a.html", "index.html", "assets/site.css"));

        Assert.AreEqual(foreign.Split('/')[0], Listing());
        Assert.AreEqual("mine", File.ReadAllText(workspace.PathOf($"out/{foreign}")));
    }

    [TestMethod]
    [DataRow("not json")]
    [DataRow("""{"version": 2, "files": {}}""")]
    [DataRow("""{"version": 1, "files": {"../notes.md": "00"}}""")]
    public void A_manifest_that_cannot_be_trusted_is_an_error(string manifest)
    {
        workspace.Write($"out/{SiteWriter.Manifest}", manifest);

        Assert.AreEqual("K1913", Write("index.html"));
    }

    [TestMethod]
    public void What_a_killed_build_had_staged_goes_with_the_next()
    {
        string mine = $".kleene-{new string('b', 32)}";
        workspace.Write($"out/.kleene-{new string('a', 32)}/0", "staged");
        workspace.Write($"out/{mine}/notes.txt", "mine");

        Assert.AreEqual("", Write("index.html"));

        Assert.AreEqual($"{mine} .kleene-site.json index.html", Listing());
    }

    [TestMethod]
    public void A_site_inside_its_sources_is_not_read_as_a_source()
    {
        workspace.Write("a.md", "# A");
        Write("source/a.md");

        Assert.AreEqual("a.md", FolderSource.Open(workspace.Root, new DiagnosticBag()).Pages.Single());
    }

    [TestMethod]
    public void The_command_refuses_a_missing_source_and_a_build_into_its_source()
    {
        workspace.Write("notes/a.md", "# A");
        string notes = workspace.PathOf("notes");

        Assert.Contains("K1900", workspace.Run("site", "build", notes + "x", "--out", notes).Expect(2).Error);
        Assert.Contains("K1912", workspace.Run("site", "build", notes, "--out", notes + "/").Expect(2).Error);
    }

    [TestMethod]
    public async Task The_server_follows_the_folder_and_keeps_the_last_good_site()
    {
        List<string> progress = [];
        var preview = new Preview();
        using var builder = new SiteBuilder(SampleSite.Options() with { Progress = progress.Add });
        using var server = LocalServer.Start(0, preview.Answer, new DiagnosticBag());
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        client.BaseAddress = new Uri(server.Address);
        var rebuilder = new Rebuilder(workspace.Root, builder, preview);
        Assert.AreEqual(IPAddress.Loopback, server.EndPoint.Address);
        Assert.AreEqual(HttpStatusCode.ServiceUnavailable, (await client.GetAsync("")).StatusCode);

        Assert.StartsWith("Built", Save("First words."));
        Assert.IsNull(rebuilder.Refresh());
        Assert.Contains("First words.", await client.GetStringAsync("a%20b.html"));

        Assert.Contains("K1902", Save("[broken](link.md)"));
        Assert.Contains("First words.", await client.GetStringAsync("a%20b.html"));
        Assert.Contains("K1902", await client.GetStringAsync(".build.json"));

        Save("Other\nwords, later.");
        Assert.Contains("words, later.", await client.GetStringAsync("a%20b.html"));
        Assert.ContainsSingle(progress.Where(line => line.Contains("always-and")));

        Assert.AreEqual(HttpStatusCode.NotFound, (await client.GetAsync("a%20b.md")).StatusCode);
        Assert.AreEqual(HttpStatusCode.MethodNotAllowed, (await client.DeleteAsync("")).StatusCode);
        client.DefaultRequestHeaders.Host = "elsewhere.invalid";
        Assert.AreEqual(HttpStatusCode.Forbidden, (await client.GetAsync("")).StatusCode);

        var diagnostics = new DiagnosticBag();
        Assert.IsNull(LocalServer.Start(server.EndPoint.Port, preview.Answer, diagnostics));
        Assert.AreEqual("K1914", diagnostics.Single().Code);

        string Save(string prose)
        {
            workspace.Write("a b.md", $"{prose}\n\n{SampleSite.Claim}");
            return rebuilder.Refresh();
        }
    }

    /// <summary>Writes files that hold their own names, and gives the codes of the errors.</summary>
    private string Write(params string[] addresses)
    {
        var diagnostics = new DiagnosticBag();
        var files = addresses.ToDictionary(address => address, Encoding.UTF8.GetBytes);
        new SiteWriter(workspace.PathOf("out"), diagnostics).Write(files, new DiskFiles());
        return string.Join(' ', diagnostics.Select(diagnostic => diagnostic.Code));
    }

    private string Listing() => string.Join(' ', Directory.GetFileSystemEntries(workspace.PathOf("out"))
        .Select(Path.GetFileName)
        .Order(StringComparer.Ordinal));
}
