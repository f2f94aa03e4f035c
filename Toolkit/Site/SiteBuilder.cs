using System.Text;
using Kleene.Core;
using Kleene.Courseware.Claims;
using Kleene.Courseware.Claims.Reading;
using Kleene.Site.Api;
using Kleene.Site.Claims;
using Kleene.Site.Code;
using Kleene.Site.Pages;
using Kleene.Site.Sources;
using Kleene.Site.Writing;
using Kleene.Specs;

namespace Kleene.Site;

/// <summary>The files of a site by their addresses, or null after an error; and what came of the claims.</summary>
internal sealed record BuiltSite(IReadOnlyDictionary<string, byte[]>? Files, IReadOnlyList<ClaimResult> Claims)
{
    public int PageCount { get; init; }
}

/// <summary>
/// Makes a whole site in memory. Mistakes that are quick to find come first, so that no one waits for the claims to
/// hear of a broken link. A second build by the same builder reuses the formulas and checks that have not changed.
/// </summary>
internal sealed class SiteBuilder(SiteOptions options) : IDisposable
{
    private readonly Typesetter typesetter = new(options.Assets.GetValueOrDefault("katex.min.js"));
    private readonly ClaimChecker checker = new(options);

    public BuiltSite Build(SiteSource source, DiagnosticBag diagnostics) =>
        DeepStack.Run(() => Build(new SiteDraft(source, options, diagnostics)));

    public void Dispose() => typesetter.Dispose();

    private BuiltSite Build(SiteDraft site)
    {
        AddFixedFiles(site);
        var documents = DocumentReader.Read(site);
        var outline = new Outline(site, documents);
        var chapters = documents.FindAll(document => document.Kind == DocumentKind.Chapter);
        var claims = new ChapterReader(new(Book.Properties), site.Limits, site.Diagnostics)
            .Read(chapters.Select(chapter => chapter.Source));
        if (claims is null || site.Diagnostics.HasErrors)
        {
            return new BuiltSite(null, []);
        }

        var listings = new Listings(site);
        var links = new Links(site, documents, outline, listings);
        var exercises = new ExercisesInPlace(site, documents, Prepare);
        chapters.ForEach(exercises.Embed);
        documents.ForEach(Prepare);

        var findings = site.Diagnostics.HasErrors ? [] : checker.Check(claims, chapters, site.Diagnostics);
        if (!site.Diagnostics.HasErrors)
        {
            options.Progress("Running the examples.");
            AddPages(site, documents, outline, findings, listings);
            Bind(site, outline);
        }

        var results = findings.ConvertAll(found => found.Result);
        return new BuiltSite(site.Diagnostics.HasErrors ? null : site.Files, results) { PageCount = site.Pages.Count };

        void Prepare(Document document)
        {
            foreach (var prose in document.Hints.Prepend(document.Prose))
            {
                links.Resolve(document, prose);
                prose.Typeset(typesetter, site.Diagnostics);
            }
        }
    }

    private void AddFixedFiles(SiteDraft site)
    {
        // Without this file, GitHub Pages leaves out whatever begins with an underscore.
        site.Publish(".nojekyll", "");
        site.Reserve(PlaygroundPage.Address);
        site.Reserve(SearchIndex.Address);
        foreach (var (name, content) in options.Assets)
        {
            site.Publish($"assets/{name}", content);
        }

        site.Publish(PageFrame.Icon, Icons.Favicon);
        site.Publish(Grammar.Address, Grammar.ForEditors());
    }

    private static void AddPages(
        SiteDraft site, List<Document> documents, Outline outline, List<CheckedClaim> claims, Listings listings)
    {
        var properties = new PropertySources(listings);
        foreach (var document in documents)
        {
            site.Pages.Add(document.Exercise is { } exercise
                ? ExercisePages.Of(site, document, exercise)
                : ChapterPage.Of(site, document, outline, claims.FindAll(c => c.Chapter == document), properties));
        }

        site.Pages.Add(PlaygroundPage.Create());
        site.Pages.AddRange(ExercisePages.Indexes(outline, documents));
        site.Pages.AddRange(outline.ClaimIndex is { } index ? [ClaimIndex.Create(site, index, claims)] : []);
        site.Pages.AddRange(outline.Errata is { } errata ? [ErrataPage.Create(errata, claims, properties)] : []);
        if (site.IsBuiltIn)
        {
            site.Pages.Add(FrontPage.Create(site, outline, claims));
            site.Pages.Add(TranslationPage.Create(site, claims));
            site.Pages.AddRange(ApiPages.Create());
        }
        else if (!documents.Exists(document => document.Address == Addresses.Front))
        {
            site.Pages.Add(ContentsPage.Create(outline));
        }
    }

    private static void Bind(SiteDraft site, Outline outline)
    {
        foreach (var page in site.Pages)
        {
            site.Files[page.Address] = Encoding.UTF8.GetBytes(new PageFrame(outline, page).Document().ToString());
        }

        site.Files[SearchIndex.Address] = Encoding.UTF8.GetBytes(SearchIndex.Of(site.Pages));
    }
}
