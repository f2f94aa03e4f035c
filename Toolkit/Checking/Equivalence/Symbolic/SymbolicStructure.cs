using Kleene.Checking.Spaces;
using Kleene.Core;

namespace Kleene.Checking.Equivalence.Symbolic;

/// <summary>
/// Many structures on one domain at once. Each of some candidate facts is a Boolean variable, so that an assignment
/// is a structure, and a condition is a set of structures.
/// </summary>
internal sealed class SymbolicStructure
{
    /// <summary>The variables below this number are an evaluator's own. Its answer must not depend on them.</summary>
    public const int SpareVariables = 48;

    private const int StepsPerFact = 100;

    private readonly List<Fact> facts = [];
    private readonly Dictionary<RelationSymbol, SymbolicRelation> relations = [];

    public SymbolicStructure(Domain domain, Signature signature, IEnumerable<Fact> candidates, BooleanAlgebra algebra)
    {
        Domain = domain;
        Signature = signature;
        Algebra = algebra;
        foreach (var fact in candidates)
        {
            Budget.Spend(StepsPerFact);
            facts.Add(fact);
        }

        // Diagrams stay small when all that is said of one element stands together. In a long, thin graph an edge
        // that leads back belongs with its target, or else every earlier element would have to be remembered.
        bool isSparse = facts.Count < signature.Symbols.Sum(symbol => Math.Pow(Size, symbol.Arity));
        facts =
        [
            .. facts.OrderBy(fact => isSparse ? fact.Tuple.DefaultIfEmpty().Min() : 0)
                .ThenBy(fact => fact.Tuple.ToArray(), TupleOrder),
        ];
        foreach (var (place, fact) in facts.Index())
        {
            this[new(fact.Relation, fact.Tuple.Count)].Add([.. fact.Tuple], algebra.Variable(SpareVariables + place));
        }

        for (int element = 0; element < Size; element++)
        {
            this[new(Structure.DomainPredicate, 1)].Add([element], algebra.True);
        }
    }

    public static IComparer<int[]> TupleOrder { get; } =
        Comparer<int[]>.Create((left, right) => left.AsSpan().SequenceCompareTo(right));

    /// <summary>It has every constant of both texts.</summary>
    public Domain Domain { get; }

    public Signature Signature { get; }

    public BooleanAlgebra Algebra { get; }

    /// <summary>The algebra, for work that only decision diagrams can do.</summary>
    public Diagrams Diagrams => (Diagrams)Algebra;

    public Budget Budget => Algebra.Budget;

    public int Size => Domain.Count;

    public IEnumerable<int> Elements => Enumerable.Range(0, Size);

    /// <summary>Whether only the structures count in which every element has a successor under <c>e</c>.</summary>
    public bool IsTotal { get; init; }

    /// <summary>An input relation, or <c>domain</c>; any other is empty. It must not be added to.</summary>
    public SymbolicRelation this[RelationSymbol symbol] =>
        relations.GetValueOrDefault(symbol) ?? (relations[symbol] = NewRelation(symbol.Arity));

    public Condition Has(Fact fact) => this[new(fact.Relation, fact.Tuple.Count)][[.. fact.Tuple]];

    public SymbolicRelation NewRelation(int arity) => new(arity, Algebra);

    /// <summary>Every tuple of elements, in lexicographic order.</summary>
    public IEnumerable<int[]> Tuples(int arity)
    {
        foreach (int[] tuple in Core.Tuples.Over(Size, arity))
        {
            Budget.Spend(StepsPerFact);
            yield return tuple;
        }
    }

    /// <summary>
    /// The facts of one structure of a set, such that the set has none with only some of those facts.
    /// </summary>
    public IEnumerable<Fact> LeanMember(Bdd structures) =>
        Diagrams.LeastSolution(structures).Order().Select(variable => facts[variable - SpareVariables]);

    /// <summary>The members of a set, which is not empty, that have the fewest facts.</summary>
    public Bdd Sparsest(Bdd structures)
    {
        // Entry i says that at most so many of the facts from the i-th on hold; at first, fewer than none.
        Bdd[] atMost = [.. Enumerable.Repeat(Diagrams.False, facts.Count + 1)];
        while ((structures & atMost[0]).IsFalse)
        {
            var fewer = atMost;
            atMost = [.. Enumerable.Repeat(Diagrams.True, facts.Count + 1)];
            for (int place = facts.Count - 1; place >= 0; place--)
            {
                atMost[place] = fewer[place + 1] | (!Diagrams.Variable(SpareVariables + place) & atMost[place + 1]);
            }
        }

        return structures & atMost[0];
    }
}
