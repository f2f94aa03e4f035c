using Kleene.Core;

namespace Kleene.Rll.Levels;

/// <summary>When two variables count as the same cells, so that a safe function may return only one of them.</summary>
public enum Overlap
{
    /// <summary>When one is the other, or a piece that lets have cut from it. Only this is sound.</summary>
    SharedCells,

    /// <summary>When they are one variable.</summary>
    SameVariable,

    /// <summary>Never, so that a step may double its result.</summary>
    Never,
}

/// <summary>The rules by which a function gets its level (section 4 of Robertson, Saxton and Van Gucht).</summary>
public sealed record LevelRules
{
    private readonly Kind kind;

    private LevelRules(Kind kind) => this.kind = kind;

    private enum Kind
    {
        Repaired,
        Printed,
        SafeGeneralRecursion,
    }

    /// <summary>The rules of RLL: a function of level 1 runs in polynomial time.</summary>
    public static LevelRules Repaired { get; } = new(Kind.Repaired);

    /// <summary>The rules as printed in our copy, which let append and flatten through unaccounted for.</summary>
    public static LevelRules Printed { get; } = new(Kind.Printed) { Overlap = Overlap.SameVariable };

    /// <summary>
    /// The rules of Theorem 7.5: those of RLL without flatten, where a step that builds returns only its last two
    /// parameters.
    /// </summary>
    public static LevelRules SafeGeneralRecursion { get; } = new(Kind.SafeGeneralRecursion);

    /// <summary>Weaken it to see what the condition of disjointness is needed for.</summary>
    public Overlap Overlap { get; init; }

    internal Checker CheckerWith(Budget budget) => kind switch
    {
        Kind.Printed => new PrintedRules(budget, Overlap),
        Kind.SafeGeneralRecursion => new GeneralRecursionRules(budget, Overlap),
        _ => new RepairedRules(budget, Overlap),
    };
}
