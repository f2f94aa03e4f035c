using Kleene.Courseware;
using Kleene.Courseware.Claims;
using Kleene.Site.Examples;
using Kleene.Site.Writing;

namespace Kleene.Site.Claims;

/// <summary>A mistake in a claim's source: what is printed, the case that refutes it, and the repair.</summary>
internal sealed class ErratumView(CheckedClaim claim, NamedBlocks blocks, PropertySources properties, string page)
{
    private Erratum? Erratum => claim.Claim.Erratum;

    /// <summary>In a chapter it is folded away, as the text there teaches the right version.</summary>
    public Html Note() => $"""
        <details class="erratum-note" id="{claim.AnchorOfErratum}">
        <summary>Note on the source: a {Erratum?.KindName}{Html.If(claim.Claim.Citation is not null, $", in {claim.Claim.Citation}")}</summary>
        {Body()}</details>
        """;

    /// <summary>On the page of errata it has to be understood without its chapter.</summary>
    public Html Card() => $"""
        <section class="card" id="{claim.Id}" data-status="corrected">
        <header><span class="badge corrected">{Erratum?.KindName ?? "erratum"}</span>
        <span class="citation">{claim.Claim.Citation ?? "Claim"}</span>
        <a class="claim-id" href="{claim.LinkFrom(page)}">{claim.Id}</a></header>
        {Body()}</section>
        """;

    private static Html Field(string label, string? text) =>
        Html.If(text is not null, $"<dt>{label}</dt><dd>{Sentences.Set(text)}</dd>");

    private Html Body()
    {
        var cases = Html.Each(claim.Printed, part => new PartView(claim, part, blocks, properties, page).View());
        return $"""
            <dl class="erratum">{Field("Paper", Erratum?.Paper)}{Field("Why it matters", Erratum?.Matters)}
            {Field("As printed", Erratum?.Printed)}{Field("Counterexample", Erratum?.Counterexample)}
            {Field("Repair", Erratum?.Repair)}{Field("What holds", claim.Claim.Statement)}</dl>
            {cases}
            """;
    }
}
