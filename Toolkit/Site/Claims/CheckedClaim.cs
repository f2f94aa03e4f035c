using Kleene.Checking.Properties;
using Kleene.Courseware.Claims;
using Kleene.Site.Sources;

namespace Kleene.Site.Claims;

/// <summary>A claim with the evidence of this build, and the chapter that states it.</summary>
internal sealed record CheckedClaim(ClaimResult Result, Document Chapter, CheckSettings Settings)
{
    public Claim Claim => Result.Claim;

    public string Id => Claim.Id;

    public IEnumerable<PartResult> Printed => Result.Parts.Where(part => part.Part.Role == Role.Printed);

    /// <summary>The parts that are shown in the note on the source, wherever their blocks stand.</summary>
    public IEnumerable<PartResult> InErratum => Claim.Erratum is null ? [] : Printed;

    public string AnchorOfErratum => $"{Id}:erratum";

    public string LinkFrom(string page) => Addresses.Link(page, Chapter.Address, Id);

    /// <summary>The name of a part's place in the page. A slug has no colon, so no heading takes it.</summary>
    public string AnchorOf(PartResult part) => $"{Id}:{Result.Parts.TakeWhile(other => other != part).Count() + 1}";
}
