using Kleene.Checking.Properties;
using Kleene.Core;

namespace Kleene.Courseware.Claims;

/// <summary>A theorem of a chapter, with the checks that stand for it.</summary>
public sealed record Claim(string Id, string Statement, SourceSpan Span, IReadOnlyList<ClaimPart> Parts)
{
    /// <summary>Where the theorem is stated, if the chapter says.</summary>
    public string? Citation { get; init; }

    /// <summary>The theorem cannot be tested; its checks only run its construction on finite cases.</summary>
    public bool IsIllustration { get; init; }

    internal Erratum? Erratum { get; init; }

    /// <summary>The id, by which a test runner lists the claim.</summary>
    public override string ToString() => Id;
}

/// <summary>One block of a claim. The note is the author's, such as what was dropped or broken.</summary>
public sealed record ClaimPart(Role Role, string Kind, string? Note, SourceSpan Span, Check Check)
{
    /// <summary>What the block asserts, in the author's words. That of a near miss is a false sentence.</summary>
    internal string? Says { get; init; }
}

/// <summary>What is expected of one block of a claim.</summary>
public enum Role
{
    /// <summary>It must hold.</summary>
    Check,

    /// <summary>The claim with a hypothesis dropped or a construction broken. It must be refuted.</summary>
    NearMiss,

    /// <summary>The claim as its source prints it. It must be refuted, and makes the claim an erratum.</summary>
    Printed,
}

internal static class Roles
{
    public static IReadOnlyDictionary<string, Role> ByBlockType { get; } = new Dictionary<string, Role>
    {
        ["check"] = Role.Check,
        ["near-miss"] = Role.NearMiss,
        ["printed"] = Role.Printed,
    };

    public static string BlockType(this Role role) => ByBlockType.First(pair => pair.Value == role).Key;
}
