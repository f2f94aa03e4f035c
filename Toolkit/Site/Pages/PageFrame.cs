using System.Security.Cryptography;
using System.Text;
using Kleene.Core;
using Kleene.Courseware;

namespace Kleene.Site.Pages;

/// <summary>What all pages share. Its ids begin with a capital, which no heading's does.</summary>
internal sealed class PageFrame(Outline outline, Page page)
{
    public const string Icon = "assets/icon.svg";

    /// <summary>The one inline script. It runs before the first paint, so that a chosen theme never flashes.</summary>
    private const string ThemeScript = "document.documentElement.classList.add('js');"
        + "try{const t=localStorage.getItem('kleene-theme');"
        + "if(t==='light'||t==='dark')document.documentElement.dataset.theme=t}catch{}";

    /// <summary>The browser itself refuses other hosts, and any script that found its way into a page.</summary>
    private static readonly string Policy =
        "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; worker-src 'self' blob:; "
        + "object-src 'none'; base-uri 'none'; form-action 'none'; script-src 'self' 'wasm-unsafe-eval' "
        + $"'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(ThemeScript)))}'";

    private string Root => Addresses.RootOf(page.Address);

    public Html Document() => $"""
        <!DOCTYPE html>
        <html lang="{page.Language ?? outline.Language}" data-root="{Root}">
        <head>
        <meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" content="{Policy}">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta name="description" content="{SafeText.Shorten(page.Description, 200)}">
        <title>{(page.Title == outline.Title ? page.Title : $"{page.Title} · {outline.Title}")}</title>
        <link rel="icon" href="{Root}{Icon}">
        <link rel="stylesheet" href="{Root}assets/site.css">
        <link rel="stylesheet" href="{Root}assets/playground.css">
        <script>{Html.Trusted(ThemeScript)}</script>
        <script defer src="{Root}assets/site.js"></script>
        <script type="module" src="{Root}assets/playground.js"></script>
        </head>
        <body class="style-{page.Style}">
        <a class="skip" href="#Main">Skip to the text</a>
        {TopBar()}
        <div class="frame">
        <nav id="Contents" class="contents" popover aria-label="Contents">{Html.Each(outline.Parts, PartView)}</nav>
        <main id="Main" tabindex="-1">
        <article>{Eyebrow()}
        {page.Body}
        </article>
        <nav class="pager" aria-label="Previous and next">{Turn(-1, "prev", "Previous")}{Turn(1, "next", "Next")}</nav>
        </main>
        {OnThisPage()}
        </div>
        <dialog id="Search" class="search" aria-label="Search">
        <div class="search-field">{Icons.Search}
        <input type="search" placeholder="Search {outline.Title}" aria-label="Words to find" autocomplete="off">
        <button type="button" class="search-close" aria-label="Close the search">Esc</button></div>
        <p class="search-status" role="status"></p><ol class="search-results"></ol>
        </dialog>
        </body>
        </html>

        """;

    private string Link(string address) => Addresses.Link(page.Address, address);

    private Html TopBar()
    {
        var shortcuts = outline.Parts
            .Where(part => part.Title is "The book" or "Exercises" or "Manual")
            .Select(part => new ContentsLine(part.Entries[0].Address, part.Title == "The book" ? "Book" : part.Title))
            .Append(new ContentsLine(PlaygroundPage.Address, "Playground"));
        return $"""
            <header class="top">
            <button type="button" class="menu" popovertarget="Contents" aria-label="Contents">{Icons.Menu}</button>
            <a class="brand" href="{Link(Addresses.Front)}">{Icons.Star}<span>{outline.Title}</span></a>
            <nav class="shortcuts" aria-label="Parts">
            {Html.Each(shortcuts, entry => $"""<a href="{Link(entry.Address)}">{entry.Title}</a>""")}</nav>
            <button type="button" id="OpenSearch" class="open-search" aria-label="Search" aria-keyshortcuts="/">
            {Icons.Search}<span>Search</span><kbd>/</kbd></button>
            <button type="button" id="Theme" class="theme" aria-label="Dark theme">{Icons.Moon}</button>
            </header>
            """;
    }

    private Html PartView(Part part) =>
        $"""<p class="part-title">{part.Title}</p><ol>{Html.Each(part.Entries, EntryView)}</ol>""";

    private Html EntryView(ContentsLine entry)
    {
        var current = Html.If(entry.Address == page.Address, $" aria-current=\"page\"");
        var number = Html.If(entry.Number is not null, $"""<span class="number">{entry.Number ?? 0}</span>""");
        var children = entry.Children.Count > 0 && Holds(entry)
            ? Html.Of($"<ol>{Html.Each(entry.Children, EntryView)}</ol>")
            : Html.Empty;
        return $"""<li><a href="{Link(entry.Address)}"{current}>{number}{entry.Title}</a>{children}</li>""";
    }

    private bool Holds(ContentsLine entry) => entry.WithChildren.Any(inner => inner.Address == page.Address);

    /// <summary>Where the reader is, above the title.</summary>
    private Html Eyebrow()
    {
        var places =
            from part in outline.Parts
            from entry in part.Entries.Where(Holds)
            select entry switch
            {
                { Number: { } number } => Html.Of($"Chapter {number}"),
                _ when entry.Address != page.Address =>
                    Html.Of($"""<a href="{Link(entry.Address)}">{entry.Title}</a>"""),
                _ => Html.If(part.Title != page.Title && part.Title != "Chapters", $"{part.Title}"),
            };
        return Html.Each(places.Where(place => !place.IsEmpty), place => $"""<p class="eyebrow">{place}</p>""");
    }

    private Html Turn(int offset, string relation, string label) => outline.Neighbour(page.Address, offset) is { } entry
        ? Html.Of($"""<a rel="{relation}" href="{Link(entry.Address)}"><small>{label}</small> {entry.Title}</a>""")
        : Html.Empty;

    private Html OnThisPage()
    {
        var headings = page.Headings.Where(heading => heading.Level is 2 or 3).ToList();
        var items = Html.Each(headings, heading =>
            $"""<li class="level-{heading.Level}"><a href="#{heading.Id}">{heading.Text}</a></li>""");
        return Html.If(headings.Count > 1, $"""
            <nav class="on-page" aria-label="On this page"><p class="part-title">On this page</p><ol>{items}</ol></nav>
            """);
    }
}
