using Kleene.Checking.Properties;
using Kleene.Courseware.Claims;
using Kleene.Site.Sources;

namespace Kleene.Site.Claims;

/// <summary>A claim with the evidence of this build, and the chapter that states it.</summary>
internal sealed record CheckedClaim(ClaimResult Result, Document Chapter, CheckSettings Settings)
{
    public Claim Claim => Result.Claim;

    public string Id => Claim.Id;

    /// <summary>The command that checks the claim again, in this file or else in the built-in book.</summary>
    public string Replay(string? path)
    {
        string file = path is null ? "" : $" {Finding.ShellWord(path)}";
        string cases = Settings.Cases == CheckSettings.Default.Cases ? "" : $" --cases {Settings.Cases}";
        return $"kleene check{file} --only {Id} --seed {Settings.Seed}{cases}";
    }

    public string LinkFrom(string page) => Addresses.Link(page, Chapter.Address, Id);

    /// <summary>The name of a part's place in the page. A slug has no colon, so no heading takes it.</summary>
    public string AnchorOf(PartResult part) => $"{Id}:{Result.Parts.TakeWhile(other => other != part).Count() + 1}";
}
