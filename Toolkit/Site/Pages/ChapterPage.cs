using Kleene.Courseware;
using Kleene.Courseware.Claims;
using Kleene.Site.Claims;
using Kleene.Site.Examples;
using Kleene.Site.Sources;
using Kleene.Site.Writing;
using Markdig.Syntax;

namespace Kleene.Site.Pages;

/// <summary>A chapter or a page of the manual, with a view in place of each block that has one.</summary>
internal sealed class ChapterPage
{
    private readonly SiteDraft site;
    private readonly Document document;
    private readonly List<CheckedClaim> claims;
    private readonly PropertySources properties;
    private readonly NamedBlocks blocks;
    private readonly ConsoleSessions sessions;
    private readonly HashSet<PartResult> shownInCards;
    private readonly Lazy<string> published;

    private ChapterPage(SiteDraft site, Document document, List<CheckedClaim> claims, PropertySources properties)
    {
        this.site = site;
        this.document = document;
        this.claims = claims;
        this.properties = properties;
        blocks = new NamedBlocks(document.Source);
        shownInCards = [.. claims.SelectMany(claim => claim.InErratum)];
        sessions = new ConsoleSessions(site, document, blocks);
        published = new(() => site.Publish($"source/{document.Path}", document.Source.Text));
    }

    public static Page Of(
        SiteDraft site, Document document, Outline outline, List<CheckedClaim> claims, PropertySources properties)
    {
        var prose = document.Prose;
        var text = new ProseWriter(prose, new ChapterPage(site, document, claims, properties).View).Write();
        var topics = outline.Topics.Where(topic => topic.Address == document.Address);
        return new Page(document.Address, document.Title, $"""
            {Html.If(!prose.HasTitleHeading, $"<h1>{document.Title}</h1>")}
            {text}
            {Html.Each(topics, topic => ExercisePages.List(topic, document.Address))}
            {(document.Address == Addresses.Front ? ContentsPage.Parts(outline.Parts) : Html.Empty)}
            """)
        {
            Language = prose.Language,
            Description = prose.Summary,
            Headings = [.. prose.Headings],
            Passages = [.. SearchIndex.PassagesOf(prose), .. claims.Select(PassageOf)],
        };
    }

    private static Passage PassageOf(CheckedClaim claim) => new(
        claim.Id,
        claim.Claim.Citation is { } citation ? $"{citation} ({claim.Id})" : $"Claim {claim.Id}",
        string.Join(' ', claim.Claim.Parts.Select(part => $"{part.Says} {part.Note}").Prepend(claim.Claim.Statement)));

    private Html? View(FencedCodeBlock fenced) => blocks.At(fenced.Line + 1) switch
    {
        null => null,
        { Type: "console" } block => sessions.View(block),
        _ when document.Kind != DocumentKind.Chapter => null,
        { Type: "claim" } => Card(fenced),
        { Type: "erratum" } => new ErratumView(
            claims.Last(claim => claim.Claim.Span.Line < fenced.Line), blocks, properties, document.Address).Note(),
        var block => Part(fenced)
            ?? sessions.ViewIfRunNext(block)
            ?? new BookExamples(blocks, site.Options.Run).View(block),
    };

    private Html Card(FencedCodeBlock fenced)
    {
        var claim = claims.Where(next => next.Claim.Span.Line > fenced.Line).MinBy(next => next.Claim.Span.Line)!;
        List<PartResult> adjacent =
        [
            .. fenced.Parent!.SkipWhile(sibling => sibling != fenced).Skip(1)
                .Select(sibling => PartAt(claim, sibling))
                .TakeWhile(part => part is not null)
                .OfType<PartResult>()
                .Except(claim.InErratum),
        ];
        shownInCards.UnionWith(adjacent);
        return ClaimView.Card(
            claim,
            claim.Settings.Replay(claim.Id, site.IsBuiltIn ? null : document.Path),
            published.Value,
            adjacent,
            part => new PartView(claim, part, blocks, properties, document.Address).View());
    }

    private Html? Part(FencedCodeBlock fenced) => (
        from claim in claims
        let part = PartAt(claim, fenced)
        where part is not null
        select shownInCards.Contains(part)
            ? Html.Empty
            : new PartView(claim, part, blocks, properties, document.Address).View(standsAlone: true)).FirstOrDefault();

    private static PartResult? PartAt(CheckedClaim claim, Block block) => block is FencedCodeBlock
        ? claim.Result.Parts.FirstOrDefault(part => part.Part.Span.Line == block.Line + 1)
        : null;
}
