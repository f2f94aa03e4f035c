using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Kleene.Checking.Properties;
using Kleene.Commands.Site;
using Kleene.Site;
using Kleene.Site.Sources;

namespace Kleene.Tests.Site;

/// <summary>A site built in memory from a few files, with stand-ins for the assets that npm provides.</summary>
internal sealed partial class SampleSite
{
    public const string Claim = """
        ```claim
        id: always-and
        statement: AG (p & q) is the same as AG p & AG q.
        cite: Lemma 3
        ```

        ```check equivalent
        ctl: AG (p & q)
        ctl: AG p & AG q
        ```

        ```near-miss equivalent
        note: Each state may choose a different side.
        ctl: AG (p | q)
        ctl: AG p | AG q
        ```

        """;

    // It has KaTeX's entry point, and fails as KaTeX does.
    private const string Katex = """
        var katex = { renderToString(formula, { displayMode }) {
          if (formula.includes("\\nonsense")) throw { rawMessage: "Undefined control sequence" };
          if (formula.includes("\\forever")) (function again() { again(); return 1; })();
          return `<math display="${displayMode}">${formula.length}</math>`;
        } };
        """;

    private static readonly string[] Assets = ["site.css", "site.js", "playground.css", "playground.js"];

    public SampleSite(SiteSource source, int cases = 20)
    {
        using var builder = new SiteBuilder(Options(cases));
        Built = builder.Build(source, Diagnostics);
    }

    public BuiltSite Built { get; }

    public DiagnosticBag Diagnostics { get; } = new();

    public IReadOnlyDictionary<string, byte[]> Files =>
        Built.Files ?? throw new AssertFailedException(string.Join('\n', Diagnostics));

    /// <summary>Each as "code file:line".</summary>
    public string Errors => string.Join("; ", Diagnostics.Select(d => $"{d.Code} {Path.GetFileName(d.File)}:{d.Line}"));

    public string this[string address] => Encoding.UTF8.GetString(Files[address]);

    public static SiteOptions Options(int cases = 20)
    {
        var assets = Assets.ToDictionary(name => name, _ => Array.Empty<byte>());
        assets["katex.min.js"] = Encoding.UTF8.GetBytes(Katex);
        return new SiteOptions(assets, ExampleRunner.Run)
        {
            Checks = CheckSettings.Default with { Cases = cases },
            RunOnDisk = ExampleRunner.RunOnDisk,
        };
    }

    public static SampleSite Of(params (string Path, string Text)[] files)
    {
        using var workspace = new Workspace();
        Array.ForEach(files, file => workspace.Write($"course/{file.Path}", file.Text));
        workspace.Write("outside.dl", "secret(outside).");
        var site = new SampleSite(FolderSource.Open(workspace.PathOf("course"), new DiagnosticBag()));

        Assert.HasCount(files.Length + 1, Directory.GetFiles(workspace.Root, "*", SearchOption.AllDirectories));
        Assert.IsFalse(site.Built.Files is not null && site.Mentions(workspace.Root));
        return site;
    }

    /// <summary>What a reader sees in a page's article, on one line.</summary>
    public string Text(string address)
    {
        string article = this[address].Split("<article>")[1].Split("</article>")[0];
        return Spaces().Replace(WebUtility.HtmlDecode(Tag().Replace(article, "")), " ");
    }

    public string[] Attributes(string address, string name) =>
    [
        .. Tag().Matches(this[address])
            .SelectMany(tag => Attribute().Matches(tag.Value))
            .Where(found => found.Groups["name"].Value == name)
            .Select(found => WebUtility.HtmlDecode(found.Groups["value"].Value)),
    ];

    public JsonNode[] Data(string address, string name) =>
        [.. Attributes(address, name).Select(text => JsonNode.Parse(text))];

    public bool Mentions(string text) => Files.Keys.Any(address => WebUtility.HtmlDecode(this[address]).Contains(text));

    /// <summary>Follows every link of every page, as a browser would under a prefix.</summary>
    public IEnumerable<string> BrokenLinks()
    {
        var root = new Uri("https://site.invalid/prefix/");
        var ids = Files.Keys.Where(file => file.EndsWith(".html", StringComparison.Ordinal))
            .ToDictionary(page => page, page => Attributes(page, "id"));
        var links = ids.Keys
            .SelectMany(page => Attributes(page, "href").Concat(Attributes(page, "src")), (page, link) => (page, link))
            .Concat(JsonNode.Parse(this["search.json"])["passages"].AsArray().Select(p => ("", (string)p["address"])));
        var broken =
            from found in links
            let target = new Uri(new Uri(root, Addresses.Escape(found.Item1)), found.Item2)
            where target.Host == root.Host
            let file = Uri.UnescapeDataString(target.AbsolutePath).Replace(root.AbsolutePath, "")
            where !Files.ContainsKey(file)
                || (target.Fragment.Length > 1 && !ids[file].Contains(Uri.UnescapeDataString(target.Fragment[1..])))
            select $"{found.Item1}: {found.Item2}";
        return broken.Concat(ids.SelectMany(page =>
            page.Value.CountBy(id => id).Where(id => id.Value > 1).Select(id => $"{page.Key}: two #{id.Key}")));
    }

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tag();

    [GeneratedRegex("""(?<name>[\w-]+)=(?:"(?<value>[^"]*)"|'(?<value>[^']*)')""")]
    private static partial Regex Attribute();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
