using System.Text;
using Kleene.Courseware;
using Kleene.Site.Code;
using Kleene.Site.Sources;

namespace Kleene.Site.Pages;

/// <summary>Pages for files and folders of Kleene's repository, each made when something first links to it.</summary>
internal sealed class Listings(SiteDraft site)
{
    private readonly Dictionary<string, string> addresses = [];

    /// <summary>The address of a file's page, on which line 12 is <c>#L12</c>.</summary>
    public string OfFile(string path) => Once(path, _ =>
    {
        string text = site.IsBuiltIn
            ? Encoding.UTF8.GetString(site.PublicContent(path) ?? [])
            : BuiltInSource.Text(path);
        string[] lines = Highlighter.Tokens(text.TrimEnd(), Grammar.LanguageOf(path, text)).ToString().Split('\n');
        var numbered = Html.Each(lines.Index(), line =>
            $"""<span class="line" id="L{line.Index + 1}">{Html.Trusted(line.Item)}</span>""");
        return $"""<pre class="numbered" tabindex="0"><code>{numbered}</code></pre>""";
    });

    public string OfFolder(string path, Func<(string Path, string Address)[]> entries) => Once(path, page =>
    {
        var items = Html.Each(entries().OrderBy(entry => entry.Path, StringComparer.Ordinal), entry =>
            $"""<li><a href="{Addresses.Link(page, entry.Address)}"><b>{Path.GetFileName(entry.Path)}</b></a></li>""");
        return $"""<ol class="listing">{items}</ol>""";
    });

    private string Once(string path, Func<string, Html> view)
    {
        if (!addresses.TryGetValue(path, out string? address))
        {
            addresses[path] = address = site.Reserve($"source/{path}.html");
            Html body = $"""<p class="origin">{path}</p><h1>{Path.GetFileName(path)}</h1>{view(address)}""";
            site.Pages.Add(new Page(address, path, body) { Style = "wide" });
        }

        return address;
    }
}
