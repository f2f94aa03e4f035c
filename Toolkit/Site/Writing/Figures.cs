using System.Text.RegularExpressions;
using Kleene.Courseware;
using Kleene.Site.Pages;

namespace Kleene.Site.Writing;

/// <summary>The book's own figures, as parts of a page.</summary>
internal static partial class Figures
{
    public const string Map = "Specs/figures/translations.svg";

    public static bool IsFigure(string path) =>
        Addresses.IsWithin("Specs/figures", path) && path.EndsWith(".svg", StringComparison.Ordinal);

    /// <summary>A link to a chapter leads to its page, and one to a snapshot to that arrow's example.</summary>
    public static Html Inline(string svg, string page)
    {
        svg = ChapterLink().Replace(svg, link => Href($"book/{link.Groups[1]}.html", link.Groups[2].Value));
        svg = SnapshotLink().Replace(svg, link => Href(TranslationPage.Address, link.Groups[1].Value));
        return $"""<span class="picture" tabindex="0">{Html.Trusted(svg)}</span>""";

        string Href(string address, string anchor) => $"href='{Addresses.Link(page, address, anchor)}'";
    }

    [GeneratedRegex(@"href='\.\./([\w-]+)\.md#([\w.-]+)'")]
    private static partial Regex ChapterLink();

    [GeneratedRegex(@"href='[^']*/([\w-]+)\.verified\.txt'")]
    private static partial Regex SnapshotLink();
}
