using System.Text.RegularExpressions;
using Kleene.Core;
using Kleene.Courseware;
using Kleene.Site.Pages;
using Kleene.Site.Sources;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using SourceSpan = Kleene.Core.SourceSpan;

namespace Kleene.Site.Writing;

/// <summary>
/// Turns links between source files into links between pages, and reports those that lead nowhere. A file that is no
/// page is published only if something links to it.
/// </summary>
internal sealed partial class Links(SiteDraft site, List<Document> documents, Outline outline, Listings listings)
{
    private static readonly string[] Schemes = ["https:", "http:", "mailto:"];
    private static readonly string[] Images = [".svg", ".png", ".jpg", ".jpeg", ".gif", ".webp", ".avif"];

    private readonly Dictionary<string, Document> pages = documents.ToDictionary(document => document.Path);
    private readonly Dictionary<string, string> copies = [];

    public static bool IsImage(string path) => Images.Contains(Path.GetExtension(path).ToLowerInvariant());

    public void Resolve(Document from, Prose prose)
    {
        foreach (var link in prose.Syntax.Descendants<AutolinkInline>().Where(link => !link.IsEmail))
        {
            CheckScheme(link.Url, prose.PlaceOf(link));
        }

        foreach (var link in prose.Syntax.Descendants<LinkInline>())
        {
            string written = link.Url ?? "";
            var place = prose.PlaceOf(link);
            if (link.IsImage)
            {
                prose.Replace(link, Image(from, written, Prose.PlainText(link), place));
            }
            else
            {
                link.Url = Scheme().IsMatch(written) ? CheckScheme(written, place) : Local(from, written, place);
            }
        }
    }

    private string CheckScheme(string address, SourceSpan place)
    {
        string scheme = Scheme().Match(address).Value;
        if (!Schemes.Contains(scheme, StringComparer.OrdinalIgnoreCase))
        {
            site.Diagnostics.ForbiddenScheme(place, scheme);
        }

        return address;
    }

    private Html Image(Document from, string written, string description, SourceSpan place)
    {
        if (Scheme().IsMatch(written))
        {
            site.Diagnostics.RemoteImage(place);
        }
        else if (Follow(from, written, place) is not { } path)
        {
            return Html.Empty;
        }
        else if (!site.Source.Files.Contains(path))
        {
            Report(from, path, written, place);
        }
        else if (!IsImage(path))
        {
            site.Diagnostics.NotAnImage(place);
        }
        else
        {
            // Only our own figures are inlined, to take the theme's colours. In an image, an SVG's scripts never run.
            return site.IsBuiltIn && Figures.IsFigure(path)
                ? Figures.Inline(BuiltInSource.Text(path), from.Address)
                : Html.Of($"""<img src="{Addresses.Link(from.Address, Copy(path))}" alt="{description}">""");
        }

        return Html.Empty;
    }

    /// <summary>Null for a file of the repository that the built-in site does not carry, and after an error.</summary>
    private string? Local(Document from, string written, SourceSpan place)
    {
        if (Follow(from, written, place) is not { } path)
        {
            return null;
        }

        string? anchor = written.Split('#', 2) is [_, { Length: > 0 } name] ? Uri.UnescapeDataString(name) : null;
        if (pages.TryGetValue(path, out var page))
        {
            if (anchor is not null && !page.Prose.Anchors.Contains(anchor))
            {
                site.Diagnostics.BrokenAnchor(place, anchor, Spelling.Closest(anchor, page.Prose.Anchors));
            }

            return Addresses.Link(from.Address, page.Address, anchor);
        }

        string? address = site.IsBuiltIn ? InRepository(path) : InFolder(path, place);
        if (address is null && (!site.IsBuiltIn || BuiltInSource.CarriesAllOf(path)))
        {
            Report(from, path, written, place);
        }

        return address is null ? null : Addresses.Link(from.Address, address, anchor);
    }

    private string? InRepository(string path)
    {
        if (site.Source.Files.Contains(path))
        {
            return path == Figures.Map ? TranslationPage.Address
                : IsImage(path) ? Copy(path)
                : listings.OfFile(path);
        }

        string[] files = [.. site.Source.Files.Where(file => Addresses.FolderOf(file) == path)];
        return FirstPageIn(path) ?? (BuiltInSource.CarriesAllOf(path + "/") && IsFolder(path)
            ? listings.OfFolder(path, () => [.. files.Concat(Subfolders(path)).Select(file => (file, Target(file)))])
            : null);

        string Target(string file) => pages.GetValueOrDefault(file)?.Address ?? InRepository(file) ?? Addresses.Front;
    }

    private string? InFolder(string path, SourceSpan place)
    {
        if (site.Source.Files.Contains(path))
        {
            return Copy(path);
        }

        if (!IsFolder(path))
        {
            return outline.Has(path) ? path : null;
        }

        string? page = FirstPageIn(path);
        if (page is null)
        {
            site.Diagnostics.FolderWithoutPage(place, path);
        }

        return page ?? path;
    }

    private bool IsFolder(string path) => site.Source.Files.Any(file => Addresses.IsWithin(path, file));

    private IEnumerable<string> Subfolders(string folder) => site.Source.Files
        .Where(file => Addresses.IsWithin(folder, Addresses.FolderOf(file)))
        .Select(file => file[..file.IndexOf('/', folder.Length + 1)])
        .Distinct();

    private string? FirstPageIn(string folder) => folder.Length == 0
        ? Addresses.Front
        : outline.IndexOfExercisesIn(folder)
            ?? documents.Find(document => Addresses.IsWithin(folder, document.Path))?.Address;

    private string Copy(string path)
    {
        if (!copies.TryGetValue(path, out string? address))
        {
            copies[path] = address = site.Publish(site.Source.AddressOf(path), site.PublicContent(path) ?? []);
        }

        return address;
    }

    private string? Follow(Document from, string written, SourceSpan place)
    {
        string relative = Uri.UnescapeDataString(written.Split('#', '?')[0]);
        string? path = relative.Length == 0 ? from.Path : Addresses.Follow(from.Folder, relative);
        if (path is null)
        {
            site.Diagnostics.LinkLeavesSource(place);
        }

        return path;
    }

    private void Report(Document from, string path, string written, SourceSpan place)
    {
        string? closest = Spelling.Closest(path, site.Source.Files.Order(StringComparer.Ordinal));
        string? relative = closest is null ? null : Path.GetRelativePath($"/{from.Folder}", $"/{closest}");
        site.Diagnostics.BrokenLink(place, written, relative?.Replace('\\', '/'));
    }

    /// <summary>What makes an address other than a path: a scheme, or the two slashes before a host.</summary>
    [GeneratedRegex(@"^(?:[^/?#:]*:|[/\\]{2})")]
    private static partial Regex Scheme();
}
