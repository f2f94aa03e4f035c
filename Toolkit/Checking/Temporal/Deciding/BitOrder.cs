using Kleene.Checking.Equivalence;
using Kleene.Checking.Equivalence.Symbolic;
using Kleene.Core;
using Kleene.Temporal;

namespace Kleene.Checking.Temporal.Deciding;

/// <summary>
/// Gives each proposition and each operator of some formulas its bits in a tableau. Diagrams stay small when related
/// bits are close. So an operator follows the last proposition that it speaks of, and the operators of one depth
/// stand together, whichever formula they are in.
/// </summary>
internal sealed class BitOrder
{
    private const int MostBits = 2_000;

    private readonly Diagrams diagrams;
    private readonly Dictionary<string, int> bitOfProposition = [];
    private readonly Dictionary<Formula, int> firstBit = new(ReferenceEqualityComparer.Instance);

    /// <summary>Only the unary relations of the signature are propositions; any other name is false.</summary>
    public BitOrder(IReadOnlyList<Formula> formulas, Signature signature, Diagrams diagrams)
    {
        this.diagrams = diagrams;
        var groupOf = formulas.SelectMany(formula => formula.Propositions()).Distinct().Index()
            .ToDictionary(pair => pair.Item, pair => pair.Index);
        var places = new Dictionary<Formula, (int Group, int Depth)>(ReferenceEqualityComparer.Instance);
        long count = 0;
        foreach (var part in formulas.SelectMany(formula => formula.Subtrees()).OrderBy(PlaceOf))
        {
            bool isNew = part is Proposition(var name)
                ? signature.ArityOf(name) == 1 && bitOfProposition.TryAdd(name, (int)count)
                : firstBit.TryAdd(part, (int)count);
            count += isNew ? Width(part) : 0;
            if (count > MostBits)
            {
                throw EquivalenceErrors.DiagramsTooLarge();
            }
        }

        (int Group, int Depth) PlaceOf(Formula part)
        {
            if (!places.TryGetValue(part, out var place))
            {
                var below = part.Children().Select(PlaceOf).DefaultIfEmpty().ToList();
                places[part] = place = part is Proposition(var name)
                    ? (groupOf[name], 0)
                    : (below.Max(child => child.Group), below.Max(child => child.Depth) + Math.Min(1, Width(part)));
            }

            return place;
        }
    }

    public IEnumerable<int> PropositionBits => bitOfProposition.Values;

    public int this[Formula part] => firstBit[part];

    public Bdd Holds(string name) =>
        bitOfProposition.TryGetValue(name, out int bit) ? StateBits.Now(diagrams, bit) : diagrams.False;

    /// <summary>The structure with a state for each of some nodes of a tableau.</summary>
    public Structure StructureOf(IReadOnlyList<Bdd> nodes, IEnumerable<(string Action, int From, int To)> edges)
    {
        var builder = new StructureBuilder();
        foreach (var (state, node) in nodes.Index())
        {
            builder.Element(NameOf(state));
            foreach (string name in bitOfProposition.Keys.Where(name => !(node & Holds(name)).IsFalse))
            {
                builder.Add(name, NameOf(state));
            }
        }

        return edges
            .Aggregate(builder, (soFar, edge) => soFar.Add(edge.Action, NameOf(edge.From), NameOf(edge.To)))
            .Build();

        // No constant of a text has a zero character in its name.
        static string NameOf(int state) => $"\0{state}";
    }

    private static int Width(Formula part) => part switch
    {
        UnaryTemporal(_, _, var window) => window?.To ?? 1,
        BinaryTemporal(_, _, _, var window) => window?.To ?? 1,
        Modality(_, _, FixpointVariable) => 0,
        Proposition or Modality or Fixpoint => 1,
        _ => 0,
    };
}
