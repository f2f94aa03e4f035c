using Kleene.Checking.Equivalence.Symbolic;

namespace Kleene.Checking.Temporal.Deciding;

/// <summary>
/// The bits that make up a node of a tableau. Bit i is variable 2i at this node and variable 2i + 1 at the next, so
/// a diagram is a set of nodes or, if it has both kinds of variable, a set of steps.
/// </summary>
internal sealed class StateBits(Diagrams diagrams, IReadOnlyList<int> bits)
{
    public Func<Bdd, Bdd> AsNext { get; } = diagrams.Rename(bits.Select(bit => (2 * bit, (2 * bit) + 1)));

    public Func<Bdd, Bdd> ForSomeNext { get; } = diagrams.Exists(bits.Select(bit => (2 * bit) + 1));

    public Func<Bdd, Bdd> ForSomeNow { get; } = diagrams.Exists(bits.Select(bit => 2 * bit));

    private Func<Bdd, Bdd> AsNow => field ??= diagrams.Rename(bits.Select(bit => ((2 * bit) + 1, 2 * bit)));

    public static Bdd Now(Diagrams diagrams, int bit) => diagrams.Variable(2 * bit);

    public Bdd Before(Bdd steps, Bdd targets) => ForSomeNext(steps & AsNext(targets));

    public Bdd After(Bdd steps, Bdd sources) => AsNow(ForSomeNow(steps & sources));

    /// <summary>One node of a set, as a set of its own.</summary>
    public Bdd Pick(Bdd nodes)
    {
        var set = diagrams.LeastSolution(nodes);
        return diagrams.All(
            bits.OrderDescending().Select(bit => set.Contains(2 * bit) ? Now(diagrams, bit) : !Now(diagrams, bit)));
    }
}
