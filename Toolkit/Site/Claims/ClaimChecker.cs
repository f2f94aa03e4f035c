using Kleene.Checking.Properties;
using Kleene.Core;
using Kleene.Courseware.Claims;
using Kleene.Courseware.Reports;
using Kleene.Site.Examples;
using Kleene.Site.Sources;

namespace Kleene.Site.Claims;

/// <summary>
/// Runs the claims of a site, and reports those that fail. Evidence depends only on a chapter's blocks and on the
/// settings, so it is kept from one build to the next while only the prose changes.
/// </summary>
internal sealed class ClaimChecker(SiteOptions options)
{
    private Dictionary<(string Id, string Blocks), Evidence[]> known = [];

    public List<CheckedClaim> Check(IReadOnlyList<Claim> claims, List<Document> chapters, DiagnosticBag diagnostics)
    {
        var blocks = chapters.ToDictionary(chapter => chapter.Source, chapter => string.Concat(
            new NamedBlocks(chapter.Source).All.Select(block => $"{block.Fence.Text}\n{NamedBlocks.TextOf(block)}")));
        Claim[] changed = [.. claims.Where(claim => !known.ContainsKey(Key(claim)))];
        foreach (var (index, result) in ClaimRunner.RunAll(changed, options.Checks).Index())
        {
            known[Key(result.Claim)] = [.. result.Parts.Select(part => part.Evidence)];
            options.Progress($"[{index + 1}/{changed.Length}] {result.Claim.Id}: {result.Status.Name()}");
        }

        known = claims.Select(Key).ToDictionary(key => key, key => known[key]);
        List<CheckedClaim> results =
        [
            .. claims.Select(claim => new CheckedClaim(
                new ClaimResult(claim, [.. claim.Parts.Zip(known[Key(claim)], Pair)]),
                chapters.First(chapter => chapter.Source == claim.Span.Source),
                options.Checks)),
        ];
        results.ForEach(result => Report(result, diagnostics));
        return results;

        static PartResult Pair(ClaimPart part, Evidence evidence) => new(part, evidence);

        (string, string) Key(Claim claim) => (claim.Id, blocks[claim.Span.Source!]);
    }

    private static void Report(CheckedClaim claim, DiagnosticBag diagnostics)
    {
        string replay = claim.Settings.Replay(claim.Id, claim.Chapter.Source.Name);
        if (claim.Result.LacksNearMiss)
        {
            diagnostics.FailedClaim(claim.Claim.Span, claim.Id, ClaimText.NoNearMiss, replay);
        }

        foreach (var part in claim.Result.Parts.Where(part => !part.IsAsExpected))
        {
            string cause = $"this {part.Part.Role.BlockType()} block {ClaimText.Verdict(part)}";
            diagnostics.FailedClaim(part.Part.Span, claim.Id, cause, replay);
        }
    }
}
