namespace Kleene.Checking.Proving.Resolution;

/// <summary>A way to steer the search. Each finds some proofs at once that take another very long.</summary>
internal sealed record Strategy(Selection Selection)
{
    /// <summary>Reasons forwards from positive clauses, as Datalog does from facts.</summary>
    public static Strategy Forwards { get; } = new((clause, _) => LargestNegative(clause.Literals));

    /// <summary>Works on the greatest literals, so that terms seldom grow.</summary>
    public static Strategy Ordered { get; } = new((_, maximal) => LargestNegative(maximal));

    public static IReadOnlyList<Strategy> All { get; } = [Ordered, Forwards];

    /// <summary>Sees each conclusion before it is kept. Only tests change it, to break the prover.</summary>
    public Func<Clause, Clause> Review { get; init; } = conclusion => conclusion;

    /// <summary>A ground literal has the fewest partners, and after that a large one.</summary>
    private static Literal? LargestNegative(Literal[] literals) => literals
        .Where(literal => !literal.IsPositive)
        .OrderByDescending(literal => literal.Atom.Size + (literal.Atom.IsGround ? 100 : 0))
        .Cast<Literal?>()
        .FirstOrDefault();
}
