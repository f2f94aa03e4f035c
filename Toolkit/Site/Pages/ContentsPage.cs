using Kleene.Core;
using Kleene.Courseware;

namespace Kleene.Site.Pages;

/// <summary>The front page of a folder that has no index of its own.</summary>
internal static class ContentsPage
{
    public static Page Create(Outline outline) =>
        new(Addresses.Front, outline.Title, $"<h1>{outline.Title}</h1>{Parts(outline.Parts)}");

    public static Html Parts(IEnumerable<Part> parts) => Html.Each(parts, part => $"""
        <h2 class="list-title">{part.Title}</h2>
        <ol class="listing">{Html.Each(part.Entries, Item)}</ol>
        """);

    private static Html Item(ContentsLine entry)
    {
        string summary = entry.Children.Count > 0 ? Plural.Of(entry.Children.Count, "exercise") : entry.Summary;
        return $"""
            <li><a href="{Addresses.Link(Addresses.Front, entry.Address)}"><b>{entry.Title}</b>
            <span class="summary">{SafeText.Shorten(summary, 240)}</span></a></li>
            """;
    }
}
