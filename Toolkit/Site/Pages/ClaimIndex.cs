using Kleene.Core;
using Kleene.Courseware;
using Kleene.Courseware.Claims;
using Kleene.Site.Claims;
using Kleene.Site.Writing;

namespace Kleene.Site.Pages;

/// <summary>The index of claims, by chapter.</summary>
internal static class ClaimIndex
{
    private const string Title = "Index of claims";

    public static Page Create(SiteDraft site, string address, List<CheckedClaim> claims)
    {
        var chapters = claims.GroupBy(claim => claim.Chapter)
            .Select((group, index) => (Heading: new Heading(2, $"c{index + 1}", group.Key.Title), Claims: group))
            .ToList();
        var sections = Html.Each(chapters, chapter => $"""
            <h2 id="{chapter.Heading.Id}">{chapter.Heading.Text}</h2>
            <ol class="claim-list">{Html.Each(chapter.Claims, claim => Row(claim, address))}</ol>
            """);
        return new Page(address, Title, $"<h1>{Title}</h1>{Legend(site, claims)}{sections}")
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
        <li><header>{ClaimView.Badges(claim.Result)}
        <a class="citation" href="{claim.LinkFrom(page)}">{claim.Claim.Citation ?? "Claim"}</a>
        <a class="claim-id" href="{claim.LinkFrom(page)}">{claim.Id}</a></header>
        <p>{Sentences.Set(claim.Claim.Statement)}</p></li>
        """;
}
