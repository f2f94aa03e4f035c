using System.Text;
using Kleene.Core;
using Kleene.Site.Writing;
using Markdig.Syntax;

namespace Kleene.Site.Pages;

/// <summary>The text of every page, in passages. The reader's browser indexes it at the first search.</summary>
internal static class SearchIndex
{
    public const string Address = "search.json";

    public static string Of(IEnumerable<Page> pages) => JsonMembers.Print(json => json.WriteObjects(
        "passages",
        pages.SelectMany(page => page.Passages, (page, passage) => (page, passage)),
        found =>
        {
            var (page, (anchor, heading, text)) = found;
            json.WriteString("address", Addresses.Link(Address, page.Address, anchor)["./".Length..]);
            json.WriteString("page", page.Title);
            json.WriteString("heading", heading.Length > 0 ? heading : page.Title);
            json.WriteString("text", text);
        }));

    /// <summary>One for each heading. Code blocks are left out, as their words would crowd out the prose.</summary>
    public static IEnumerable<Passage> PassagesOf(Prose prose)
    {
        Heading? heading = null;
        var text = new StringBuilder();
        foreach (var leaf in prose.Syntax.Descendants<LeafBlock>())
        {
            if (leaf is not HeadingBlock block)
            {
                text.Append(Prose.PlainText(leaf.Inline)).Append(' ');
            }
            else if (block.Level > 1)
            {
                yield return Finished();
                heading = prose.HeadingOf(block);
                text.Clear();
            }
        }

        yield return Finished();

        Passage Finished() => new(heading?.Id, heading?.Text ?? "", text.ToString().Trim());
    }
}
