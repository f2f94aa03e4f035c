using Kleene.Core;
using Kleene.Courseware;
using Kleene.Courseware.Claims;
using Kleene.Site.Claims;
using Kleene.Site.Examples;
using Kleene.Site.Writing;

namespace Kleene.Site.Pages;

/// <summary>All errata: first the few that matter most, and then the others by paper, the gravest first.</summary>
internal static class ErrataPage
{
    private const string Leading = "Those that matter most";

    public static Page Create(string address, List<CheckedClaim> claims, PropertySources properties)
    {
        var corrected = claims.FindAll(claim => claim.Printed.Any());
        var blocks = corrected.Select(claim => claim.Chapter).Distinct()
            .ToDictionary(chapter => chapter, chapter => new NamedBlocks(chapter.Source));
        var groups = corrected.GroupBy(HeadingOf).OrderBy(group => group.Key != Leading)
            .Select((group, index) => (
                Heading: new Heading(2, $"errata:{index + 1}", group.Key),
                Claims: group.OrderBy(claim => claim.Claim.Erratum?.Kind)))
            .ToList();
        var sections = Html.Each(groups, group => $"""
            <h2 id="{group.Heading.Id}">{group.Heading.Text}</h2>
            {Html.Each(group.Claims, claim => new ErratumView(claim, blocks[claim.Chapter], properties, address).Card())}
            """);
        return new Page(address, "Errata", $"<h1>Errata</h1>{Introduction(corrected)}{sections}")
        {
            Headings = groups.ConvertAll(group => group.Heading),
            Passages = [new(null, "", "")],
        };
    }

    private static string HeadingOf(CheckedClaim claim) =>
        claim.Claim.Erratum is { Matters: not null } ? Leading : claim.Claim.Erratum?.Paper ?? claim.Chapter.Title;

    private static Html Introduction(List<CheckedClaim> corrected)
    {
        (ErratumKind Kind, string One, string Many, string Meaning)[] kinds =
        [
            (ErratumKind.FalseStatement, "false statement", "false statements", "as printed, it has a counterexample."),
            (ErratumKind.GapInAProof, "gap in a proof", "gaps in proofs", "the printed argument fails at a step."),
            (ErratumKind.Misprint, "misprint", "misprints", "a slip of the pen or of our copy. What is meant is right."),
        ];
        var counts =
            from kind in kinds
            let count = corrected.Count(claim => claim.Claim.Erratum?.Kind == kind.Kind)
            where count > 0
            select Html.Of($"<li><b>{Plural.Of(count, kind.One, kind.Many)}</b>: {kind.Meaning}</li>");
        return $"""
            <p>These are the places where a source, as printed in our copy, needs mending. For each, this build ran a case
            that refutes the printed form, and found none that refutes the repair.</p>
            <ul>{Html.Join(counts)}</ul>
            """;
    }
}
