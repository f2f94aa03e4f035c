namespace Kleene.Courseware.Claims;

/// <summary>How grave a mistake in a source is, the gravest first.</summary>
internal enum ErratumKind
{
    FalseStatement,

    /// <summary>The statement stands, but the printed argument does not establish it.</summary>
    GapInAProof,

    /// <summary>A slip of the pen, or of the copy, that a reader can mend from the text around it.</summary>
    Misprint,
}

/// <summary>A mistake in the source of a claim, in words. The claim's <c>printed</c> blocks are the evidence.</summary>
internal sealed record Erratum(ErratumKind Kind, string Paper, string Printed, string Counterexample, string Repair)
{
    public static IReadOnlyDictionary<string, ErratumKind> Kinds { get; } = new Dictionary<string, ErratumKind>
    {
        ["false statement"] = ErratumKind.FalseStatement,
        ["gap in a proof"] = ErratumKind.GapInAProof,
        ["misprint"] = ErratumKind.Misprint,
    };

    /// <summary>Why a reader of the paper should care. Only the few errata that lead the list have this.</summary>
    public string? Matters { get; init; }

    public string KindName => Kinds.First(pair => pair.Value == Kind).Key;
}
