using Kleene.Core;
using Kleene.Courseware;
using Kleene.Courseware.Claims;
using Kleene.Site.Claims;
using Kleene.Site.Writing;

namespace Kleene.Site.Pages;

/// <summary>The index of claims and the page of errata, each by chapter.</summary>
internal static class ClaimPages
{
    public static IEnumerable<Page> Create(SiteDraft site, Outline outline, List<CheckedClaim> claims)
    {
        if (outline.ClaimIndex is { } index)
        {
            yield return ByChapter(index, "Index of claims", Legend(site, claims), claims, group =>
                $"""<ol class="claim-list">{Html.Each(group, claim => Row(claim, index))}</ol>""");
        }

        if (outline.Errata is { } errata)
        {
            var corrected = claims.FindAll(claim => claim.Result.Status == ClaimStatus.Corrected);
            Html introduction = $"""
                <p>{Plural.Of(corrected.Count, "claim is", "claims are")} wrong as printed in the source. For each, this
                build found a case that refutes the printed form, and none that refutes the repair.</p>
                """;
            yield return ByChapter(errata, "Errata", introduction, corrected, group =>
                Html.Each(group, claim => Erratum(claim, errata)));
        }
    }

    private static Page ByChapter(
        string address,
        string title,
        Html introduction,
        List<CheckedClaim> claims,
        Func<IEnumerable<CheckedClaim>, Html> view)
    {
        var chapters = claims.GroupBy(claim => claim.Chapter)
            .Select((group, index) => (Heading: new Heading(2, $"c{index + 1}", group.Key.Title), Claims: group))
            .ToList();
        var sections = Html.Each(chapters, chapter =>
            $"""<h2 id="{chapter.Heading.Id}">{chapter.Heading.Text}</h2>{view(chapter.Claims)}""");
        return new Page(address, title, $"<h1>{title}</h1>{introduction}{sections}")
        {
            Headings = chapters.ConvertAll(chapter => chapter.Heading),
            Passages = [new(null, "", "")],
        };
    }

    private static Html Legend(SiteDraft site, List<CheckedClaim> claims)
    {
        (ClaimStatus Status, string Meaning)[] meanings =
        [
            (ClaimStatus.Holds, "Its checks pass, and its near misses are refuted."),
            (ClaimStatus.Corrected, "The printed form is refuted, and a repaired form holds."),
            (ClaimStatus.Illustrated, "It cannot be tested, and is only shown on finite cases."),
        ];
        var rows = Html.Each(meanings, row => $"""
            <li><b>{claims.Count(claim => claim.Result.Status == row.Status)}</b> {ClaimView.Badge(row.Status)}
            <span>{row.Meaning}</span></li>
            """);
        return $"""
            <p>This build ran {Plural.Of(claims.Count, "claim")} on
            {Plural.Of(claims.Sum(claim => claim.Result.Cases), "case")}, from seed {site.Options.Checks.Seed}. A check
            that exhausts small cases and samples larger ones is a test, not a proof. A claim is marked <i>proved</i>
            if none of its checks is such a test, and <i>finite structures only</i> if it leaves infinite ones out.</p>
            <ul class="legend">{rows}</ul>
            """;
    }

    private static Html Row(CheckedClaim claim, string page) => $"""
        <li>{Header(claim, page)}<p>{Sentences.Set(claim.Claim.Statement)}</p></li>
        """;

    private static Html Erratum(CheckedClaim claim, string page) => $"""
        <section class="card" data-status="corrected">{Header(claim, page)}{ClaimView.Erratum(claim, page)}</section>
        """;

    private static Html Header(CheckedClaim claim, string page) => $"""
        <header>{ClaimView.Badges(claim.Result)}
        <a class="citation" href="{claim.LinkFrom(page)}">{claim.Claim.Citation ?? "Claim"}</a>
        <a class="claim-id" href="{claim.LinkFrom(page)}">{claim.Id}</a></header>
        """;
}
