namespace Kleene.Horn.Resolution;

/// <summary>Which call of a goal statement is resolved next. It fixes the SLD tree.</summary>
public enum Selection
{
    /// <summary>The first, as in Prolog.</summary>
    Leftmost,

    /// <summary>The last of the pure calls at the front. Any other call keeps its turn.</summary>
    Rightmost,

    /// <summary>Any of the pure calls at the front, by the seed.</summary>
    Random,
}

/// <summary>
/// The order in which an SLD tree is walked. The last two are fair: they reach every node in the end.
/// </summary>
public enum SearchOrder
{
    /// <summary>Each branch to its end before the next, as in Prolog.</summary>
    DepthFirst,

    /// <summary>Level by level, by a depth-first search for each.</summary>
    IterativeDeepening,

    /// <summary>Level by level, with a whole level in memory.</summary>
    BreadthFirst,
}

/// <summary>Which SLD tree is searched, in which order, and how far.</summary>
public sealed record Strategy(Selection Selection = default, SearchOrder Order = default, ulong Seed = 1)
{
    /// <summary>The leftmost call, depth first, without a bound.</summary>
    public static Strategy Prolog { get; } = new();

    /// <summary>A branch is cut off after this many steps.</summary>
    public int MostSteps { get; init; } = int.MaxValue;

    /// <summary>
    /// A branch is cut off at a call that has this many calls above it: it bounds the height of proofs.
    /// </summary>
    public int MostHeight { get; init; } = int.MaxValue;

    /// <summary>
    /// Whether the walk also visits the first node of each branch that a cut discards, and resolves a tabled question
    /// with its clauses.
    /// </summary>
    internal bool IsForDisplay { get; init; }

    internal bool IsPrologs => Selection == Selection.Leftmost && Order == SearchOrder.DepthFirst;

    /// <summary>
    /// One of so many calls. A random choice depends only on the seed and the node, so that every search order, and
    /// every round of deepening, sees the same tree.
    /// </summary>
    internal int Choose(int count, int depth)
    {
        const ulong Golden = 0x9E3779B97F4A7C15;
        ulong mixed = ((Seed * Golden) + ((ulong)depth << 20) + (ulong)count) * Golden;
        return Selection switch
        {
            Selection.Leftmost => 0,
            Selection.Rightmost => count - 1,
            _ => (int)((((mixed ^ (mixed >> 32)) * Golden) >> 33) % (ulong)count),
        };
    }
}
