using Kleene.Checking.Properties;
using Kleene.Core;
using Kleene.Courseware;
using Kleene.Courseware.Claims;
using Kleene.Courseware.Reports;
using Kleene.Site.Code;
using Kleene.Site.Writing;

namespace Kleene.Site.Claims;

/// <summary>A claim as a card: what it says, what came of it in this build, and how to check it again.</summary>
internal static class ClaimView
{
    public static Html Badge(ClaimStatus status) => $"""<span class="badge {status.Name()}">{status.Name()}</span>""";

    /// <summary>The status, and beside it what it rests on and whether it is about finite structures only.</summary>
    public static Html Badges(ClaimResult result)
    {
        bool isTested = result is { Basis: Basis.Tested, Claim.IsIllustration: false };
        string? strength = isTested ? "tested" : ClaimText.Strength(result);
        string style = result.Basis == Basis.Proved ? "proved" : "unproved";
        Html basis = $"""<span class="badge {style}">{strength}</span>""";
        Html finite = $"""<span class="badge finite">{ClaimText.FiniteOnly}</span>""";
        return $"{Badge(result.Status)} {Html.If(result.IsFiniteOnly, finite)} {Html.If(strength is not null, basis)}";
    }

    /// <param name="claim">It has passed.</param>
    /// <param name="replay">The command that checks it.</param>
    /// <param name="source">The address of the chapter's Markdown.</param>
    /// <param name="adjacent">The parts that follow it with no prose between, and so stand inside the card.</param>
    /// <param name="view">The view of one of those.</param>
    public static Html Card(
        CheckedClaim claim, string replay, string source, List<PartResult> adjacent, Func<PartResult, Html> view)
    {
        var result = claim.Result;
        Html notice = $"""
            <p class="notice"><b>Not a check.</b> This theorem cannot be tested. The runs below only show its
            construction on finite cases, and are no evidence for it.</p>
            """;
        var later = result.Parts.Except(adjacent).Except(claim.InErratum).ToList();
        Html note = $"""<a href="#{claim.AnchorOfErratum}">Note on the source</a>""";
        var further = Html.Each(later, part =>
            $"""<a href="#{claim.AnchorOf(part)}">{PartView.Label(part.Part.Role, claim.Claim.IsIllustration)}</a>""");
        further = Html.Join([further, Html.If(claim.Claim.Erratum is not null, note)]);
        return $"""
            <section class="claim" id="{claim.Id}" data-claim="{claim.Id}" data-source="{Addresses.Escape(source)}"
              data-seed="{claim.Settings.Seed}" data-status="{result.Status.Name()}" aria-label="Claim {claim.Id}">
            <header>{Badges(result)} <span class="citation">{claim.Claim.Citation ?? "Claim"}</span>
            <a class="claim-id" href="#{claim.Id}">{claim.Id}</a></header>
            <p class="statement">{Sentences.Set(claim.Claim.Statement)}</p>
            {Html.If(claim.Claim.IsIllustration, notice)}{Caveat(result)}
            {Tally(claim)}
            {Html.Each(adjacent, view)}
            <footer>{Html.If(!further.IsEmpty, $"""<p class="further">Further down: {further}</p>""")}
            {Highlighter.Command(replay)}</footer>
            </section>
            """;
    }

    private static Html Caveat(ClaimResult result)
    {
        Html finite = $"<b>Finite structures only.</b> It may be false of an infinite one. ";
        Html bounded = $"""
            <b>Not proved.</b> Every case of up to size {result.Bound} was tried, and some larger finite ones.
            """;
        bool isBounded = result.Basis == Basis.Exhausted;
        return Html.If(
            (result.IsFiniteOnly || isBounded) && !result.Claim.IsIllustration,
            $"""<p class="notice caveat">{Html.If(result.IsFiniteOnly, finite)}{Html.If(isBounded, bounded)}</p>""");
    }

    private static Html Tally(CheckedClaim claim)
    {
        var result = claim.Result;
        Html refuted = $"<li>{Count(result.NearMissesRefuted, "near miss", "near misses")} refuted</li>";
        Html share = $"<li><b>{PartView.Share(result.NonTrivial, result.CasesWithShare)}</b> non-trivial</li>";
        return $"""
            <ul class="tally" aria-label="Evidence of this build">
            <li>{Count(result.Cases, "case", "cases")}</li>{Html.If(result.CasesWithShare > 0, share)}
            {Html.If(result.NearMissesRefuted > 0, refuted)}<li>seed <b>{claim.Settings.Seed}</b></li>
            </ul>
            """;
    }

    private static Html Count(long number, string one, string many)
    {
        string[] words = Plural.Of(number, one, many).Split(' ', 2);
        return $"<b>{words[0]}</b> {words[1]}";
    }
}
