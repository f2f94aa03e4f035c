using Kleene.Checking.Properties;

namespace Kleene.Courseware.Claims;

/// <summary>What came of a claim as a whole.</summary>
public enum ClaimStatus
{
    /// <summary>Its checks hold, and its near misses are refuted.</summary>
    Holds,

    /// <summary>The printed form is refuted, and the repaired form holds.</summary>
    Corrected,

    /// <summary>It cannot be tested, and its construction works on finite cases.</summary>
    Illustrated,

    /// <summary>A block did not come out as expected, or the claim has no near miss.</summary>
    Failed,
}

/// <summary>What came of one block of a claim.</summary>
public sealed record PartResult(ClaimPart Part, Evidence Evidence)
{
    /// <summary>Whether a check held, or a near miss was refuted.</summary>
    public bool IsAsExpected => Evidence.Standing == (Part.Role == Role.Check ? Standing.Holds : Standing.Refuted);
}

/// <summary>What came of a claim.</summary>
public sealed record ClaimResult(Claim Claim, IReadOnlyList<PartResult> Parts)
{
    /// <summary>Checks that nothing has been seen to fail are no evidence.</summary>
    internal bool LacksNearMiss => !Claim.IsIllustration && Claim.Parts.All(part => part.Role == Role.Check);

    /// <summary>The verdict on the whole claim.</summary>
    public ClaimStatus Status => this switch
    {
        _ when LacksNearMiss || !Parts.All(part => part.IsAsExpected) => ClaimStatus.Failed,
        _ when Claim.IsIllustration => ClaimStatus.Illustrated,
        _ when Claim.Parts.Any(part => part.Role == Role.Printed) => ClaimStatus.Corrected,
        _ => ClaimStatus.Holds,
    };

    /// <summary>Whether a limit, and nothing else, kept the claim from passing.</summary>
    internal bool IsUnfinished => Status == ClaimStatus.Failed && !LacksNearMiss
        && Parts.All(part => part.IsAsExpected || part.Evidence.Standing == Standing.LimitReached);

    /// <summary>The cases on which its checks were tried.</summary>
    public long Cases => Checks.Sum(part => part.Evidence.Cases);

    internal long NonTrivial => Checks.Sum(part => part.Evidence.NonTrivial);

    /// <summary>The cases of those checks that tell trivial cases from others.</summary>
    internal long CasesWithShare => Checks.Where(part => part.Evidence.HasShare).Sum(part => part.Evidence.Cases);

    /// <summary>A claim is as well founded as the weakest of its checks.</summary>
    internal Basis Basis => Checks.Select(part => part.Evidence.Basis).DefaultIfEmpty().Min();

    /// <summary>The least size that a check exhausted in place of a proof; 0 if none did.</summary>
    internal int Bound => Checks.Select(part => part.Evidence.Bound).Where(bound => bound > 0).DefaultIfEmpty().Min();

    internal bool IsFiniteOnly => Checks.Any(part => part.Evidence.IsFiniteOnly);

    /// <summary>The false variants that were refuted, printed forms among them.</summary>
    public int NearMissesRefuted => Parts.Count(part => part.Part.Role != Role.Check && part.IsAsExpected);

    private IEnumerable<PartResult> Checks => Parts.Where(part => part.Part.Role == Role.Check);
}
