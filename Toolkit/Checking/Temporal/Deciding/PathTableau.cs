using Kleene.Checking.Equivalence.Symbolic;
using Kleene.Core;
using Kleene.Temporal;
using Kleene.Temporal.Reference;

namespace Kleene.Checking.Temporal.Deciding;

/// <summary>
/// The symbolic tableau of path formulas, after Clarke, Grumberg and Hamaguchi. A bit guesses the value of a subformula
/// at the next position, or remembers it from the last. A node is a state with values for the bits, and a set of nodes
/// is one diagram for each state. A path that keeps its guesses, and puts off no until for ever, tells the truth.
/// </summary>
/// <param name="diagrams">Where the sets live.</param>
/// <param name="size">The number of states.</param>
/// <param name="atoms">The value of a state formula at each state; null for a path formula.</param>
/// <param name="bitFor">An unused bit for a temporal operator, or for one distance within its window.</param>
internal sealed class PathTableau(
    Diagrams diagrams, int size, Func<Formula, ValueList<Bdd>?> atoms, Func<Formula, int, int> bitFor)
{
    private readonly Dictionary<Formula, ValueList<Bdd>> values = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<(ValueList<Bdd> Watched, bool IsPast), int> bitOf = [];
    private readonly Dictionary<(ValueList<Bdd>, ValueList<Bdd>, bool IsPast), ValueList<Bdd>> untils = [];
    private readonly List<(int Bit, ValueList<Bdd> Watched, bool IsPast)> bits = [];
    private readonly List<ValueList<Bdd>> fairness = [];

    /// <summary>
    /// For each until, the nodes that do not put it off. A fair path visits each set again and again.
    /// </summary>
    public IReadOnlyList<ValueList<Bdd>> Fairness => fairness.Count > 0 ? fairness : [Each(_ => diagrams.True)];

    public IEnumerable<int> Bits => bits.Select(entry => entry.Bit);

    /// <summary>The values of the bits at the first position, before which nothing holds.</summary>
    public Bdd Start => diagrams.All(bits.Where(entry => entry.IsPast).Select(entry => !Now(entry.Bit)));

    /// <summary>The nodes that claim a formula. All formulas must be asked for before any steps are.</summary>
    public ValueList<Bdd> Value(Formula formula) =>
        values.GetValueOrDefault(formula) ?? (values[formula] = atoms(formula) ?? Compose(formula));

    /// <summary>The steps into a state that bear out the guesses.</summary>
    public Bdd Ahead(int target, StateBits all) => diagrams.All(
        from entry in bits
        where !entry.IsPast
        orderby entry.Bit descending
        select Now(entry.Bit).Iff(all.AsNext(entry.Watched[target])));

    /// <summary>The steps out of a state that remember it rightly.</summary>
    public Bdd Behind(int source, StateBits all) => diagrams.All(
        from entry in bits
        where entry.IsPast
        orderby entry.Bit descending
        select all.AsNext(Now(entry.Bit)).Iff(entry.Watched[source]));

    /// <summary>The states where a fair path starts from one of some nodes, given the steps between states.</summary>
    public ValueList<Bdd> SomePath(ValueList<Bdd> claims, Func<ValueList<Bdd>, ValueList<Bdd>> beforeStates)
    {
        var all = new StateBits(diagrams, [.. Bits]);
        var forSomeGuess = diagrams.Exists(bits.Where(entry => !entry.IsPast).Select(entry => (2 * entry.Bit) + 1));
        var ahead = Each(state => Ahead(state, all));
        var behind = Each(state => Behind(state, all));
        var fair = FairNodes(targets =>
        {
            var sources = beforeStates(Each(state => forSomeGuess(ahead[state] & all.AsNext(targets[state]))));
            return Each(state => all.ForSomeNext(behind[state] & sources[state]));
        });
        var start = Start;
        return Each(state => all.ForSomeNow(claims[state] & start & fair[state]));
    }

    /// <summary>
    /// Emerson and Lei's fixpoint: the largest set within which every node can go on to each fair set.
    /// </summary>
    public ValueList<Bdd> FairNodes(Func<ValueList<Bdd>, ValueList<Bdd>> before) =>
        StateVectors.Fixpoint(Each(_ => diagrams.True), all => Fairness.Aggregate(all, (within, goal) =>
        {
            var arrived = within.And(goal);
            return within.And(before(StateVectors.Fixpoint(arrived, later => arrived.Or(within.And(before(later))))));
        }));

    private ValueList<Bdd> Compose(Formula formula) => (formula, UntilForm.Of(formula)) switch
    {
        (Not(var operand), _) => Value(operand).Not(),
        (Compound(var connective, var left, var right), _) => Value(left).Combine(connective, Value(right)),
        (_, var until) => until!.IsNegated ? Until(formula, until).Not() : Until(formula, until),
    };

    private ValueList<Bdd> Until(Formula formula, UntilForm until)
    {
        var (left, right) = (Value(until.Left), Value(until.Right));
        if (until.Window is var (from, to))
        {
            var rest = right;
            for (int distance = to - 1; distance >= 0; distance--)
            {
                var goesOn = left.And(Neighbour(rest, until.IsPast, () => bitFor(formula, to - 1 - distance)));
                rest = distance >= from ? right.Or(goesOn) : goesOn;
            }

            return rest;
        }

        if (!untils.TryGetValue((left, right, until.IsPast), out var value))
        {
            int bit = bitFor(formula, 0);
            untils[(left, right, until.IsPast)] = value = right.Or(left.And(Each(_ => Now(bit))));
            Watch(bit, value, until.IsPast);
            fairness.AddRange(until.IsPast ? [] : [value.Not().Or(right)]);
        }

        return value;
    }

    /// <summary>As there is always a next position, X !p is !X p, and the two share a bit.</summary>
    private ValueList<Bdd> Neighbour(ValueList<Bdd> watched, bool isPast, Func<int> newBit)
    {
        if (!isPast && bitOf.TryGetValue((watched.Not(), isPast), out int opposite))
        {
            return Each(_ => !Now(opposite));
        }

        if (!bitOf.TryGetValue((watched, isPast), out int bit))
        {
            Watch(bit = newBit(), watched, isPast);
        }

        return Each(_ => Now(bit));
    }

    private void Watch(int bit, ValueList<Bdd> watched, bool isPast)
    {
        bits.Add((bit, watched, isPast));
        bitOf.TryAdd((watched, isPast), bit);
    }

    private Bdd Now(int bit) => StateBits.Now(diagrams, bit);

    private ValueList<Bdd> Each(Func<int, Bdd> valueAt) => [.. Enumerable.Range(0, size).Select(valueAt)];
}
