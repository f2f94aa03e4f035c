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
    private readonly bool arePrinted;

    private LevelRules(bool arePrinted) => this.arePrinted = arePrinted;

    /// <summary>The rules of RLL: a function of level 1 runs in polynomial time.</summary>
    public static LevelRules Repaired { get; } = new(arePrinted: false);

    /// <summary>The rules as printed in our copy. They are unsound, and are kept to show it.</summary>
    public static LevelRules Printed { get; } = new(arePrinted: true) { Overlap = Overlap.SameVariable };

    /// <summary>Weaken it to see what the condition of disjointness is needed for.</summary>
    public Overlap Overlap { get; init; }

    internal Checker CheckerWith(Budget budget) =>
        arePrinted ? new PrintedRules(budget, Overlap) : new RepairedRules(budget, Overlap);
}
