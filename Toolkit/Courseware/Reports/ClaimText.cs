using System.Text;
using Kleene.Checking.Properties;
using Kleene.Core;
using Kleene.Courseware.Claims;

namespace Kleene.Courseware.Reports;

/// <summary>The text view of a claim's result.</summary>
internal static class ClaimText
{
    public const string NoNearMiss =
        "the claim has no near miss, so nothing shows that its checks can fail; "
        + "add a 'near-miss' block with a false variant";

    public const string FiniteOnly = "finite structures only";

    /// <summary>What the checks of a claim came to, where that is more than the count of their cases tells.</summary>
    public static string? Strength(ClaimResult result) => result.Claim.IsIllustration ? null : result.Basis switch
    {
        Basis.Proved => "proved",
        Basis.Exhausted => $"exhausted up to size {result.Bound}",
        _ => null,
    };

    public static string Name(this ClaimStatus status) => status.ToString().ToLowerInvariant();

    /// <summary>One line: the status, the id, and the weight of the evidence.</summary>
    public static string Headline(ClaimResult result)
    {
        string nearMisses = Plural.Of(result.NearMissesRefuted, "near miss", "near misses");
        string share = result.CasesWithShare > 0 ? $", {result.NonTrivial:N0} non-trivial" : "";
        string?[] marks = [result.IsFiniteOnly ? FiniteOnly : null, Strength(result), Plural.Of(result.Cases, "case")];
        string evidence = result.Status == ClaimStatus.Failed
            ? result.Claim.Statement
            : $"{string.Join("; ", marks.OfType<string>())}{share}; {nearMisses} refuted";
        return $"{result.Status.Name(),-11} {result.Claim.Id,-22} {evidence}";
    }

    /// <summary>The parts that went wrong, or else all of them, each with its method and its case.</summary>
    public static string Details(ClaimResult result, bool everything, string replay)
    {
        var text = new StringBuilder();
        if (everything && result.Status != ClaimStatus.Failed)
        {
            text.Append($"  {result.Claim.Statement}{(result.Claim.Citation is { } cite ? $" [{cite}]" : "")}\n\n");
        }

        if (everything && result.Claim.Erratum is { } erratum)
        {
            text.Append($"  A {erratum.KindName} in {erratum.Paper}\n    Printed: {erratum.Printed}\n");
            text.Append($"    Counterexample: {erratum.Counterexample}\n    Repair: {erratum.Repair}\n\n");
        }

        foreach (var part in result.Parts.Where(part => everything || !part.IsAsExpected))
        {
            AppendPart(text, part);
        }

        if (result.LacksNearMiss)
        {
            text.Append($"  {result.Claim.Span}: {NoNearMiss}\n\n");
        }

        if (result.Status == ClaimStatus.Failed)
        {
            text.Append($"  replay: {replay}\n\n");
        }

        return text.ToString();
    }

    public static string Summary(IReadOnlyList<ClaimResult> results)
    {
        var counts = Enum.GetValues<ClaimStatus>()
            .Select(status => (status, count: results.Count(result => result.Status == status)))
            .Where(pair => pair.count > 0 || pair.status == ClaimStatus.Failed)
            .Select(pair => $"{pair.count} {(pair is (ClaimStatus.Holds, > 1) ? "hold" : pair.status.Name())}");
        return $"{Plural.Of(results.Count, "claim")}: {string.Join(", ", counts)}.";
    }

    /// <summary>What came of a part, in the light of what was expected of it.</summary>
    public static string Verdict(PartResult result) => (result.Evidence.Standing, result.IsAsExpected) switch
    {
        (Standing.Holds, true) => result.Evidence.IsFiniteOnly ? $"holds of {FiniteOnly}" : "holds",
        (Standing.Holds, false) => "should have been refuted, but was not",
        (Standing.Refuted, true) => "refuted, as it should be",
        (Standing.Refuted, false) => "is false",
        _ => $"has no verdict: {result.Evidence.Problem}",
    };

    private static void AppendPart(StringBuilder text, PartResult result)
    {
        var (part, evidence) = result;
        text.Append($"  {part.Span}: {part.Role.BlockType()} {part.Kind}: {Verdict(result)}\n");
        if (part.Says is not null)
        {
            text.Append($"    {(part.Role == Role.Check ? "" : "To refute: ")}{part.Says}\n");
        }

        if (part.Note is not null)
        {
            text.Append($"    {part.Note}\n");
        }

        text.AppendJoin("", evidence.Lines().Select(line => $"    {line}".TrimEnd() + "\n"));
        text.Append('\n');
    }
}
