using Kleene.Site.Sources;
using Kleene.Site.Writing;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Kleene.Site.Pages;

/// <summary>A paragraph of a chapter that is only a link to an exercise unfolds into that exercise.</summary>
/// <param name="site">The site so far.</param>
/// <param name="documents">All of its Markdown.</param>
/// <param name="prepare">Resolves a document's links, and typesets it.</param>
internal sealed class ExercisesInPlace(SiteDraft site, List<Document> documents, Action<Document> prepare)
{
    private readonly Dictionary<string, Document> exercises =
        documents.Where(document => document.Exercise is not null).ToDictionary(document => document.Path);

    /// <summary>The chapter's links must still be as they were written.</summary>
    public void Embed(Document chapter)
    {
        foreach (var paragraph in chapter.Prose.Syntax.OfType<ParagraphBlock>())
        {
            if (paragraph.Inline?.FirstChild is LinkInline { IsImage: false, NextSibling: null, Url: { } written } link
                && Addresses.Follow(chapter.Folder, Uri.UnescapeDataString(written)) is { } path
                && exercises.TryGetValue(path, out var original))
            {
                // Its own links and pictures have to lead on from the chapter's page.
                var copy = DocumentReader.OfExercise(path, chapter.Address, original.Source, original.Exercise!);
                prepare(copy);
                string ownPage = Addresses.Link(chapter.Address, original.Address);
                chapter.Prose.Replace(paragraph, $"""
                    <details class="exercise-in-place"><summary><span class="label">Exercise</span>
                    <b>{Prose.PlainText(link)}</b> <span class="facts">{ExercisePages.Facts(copy.Exercise!)}</span></summary>
                    {ExercisePages.Body(site, copy, copy.Exercise!)}
                    <p class="origin"><a href="{ownPage}">Open it on its own page</a></p></details>
                    """);
            }
        }
    }
}
