using Kleene.Checking.Equivalence.Symbolic;
using Kleene.Core;
using Kleene.Datalog;

namespace Kleene.Checking.Equivalence.Assuming;

/// <summary>The columns that a Soufflé relation declares as numbers hold integers.</summary>
internal sealed class NumberAssumption(Declaration relation) : Assumption
{
    public override string Description => $"{relation.Name} has numbers where it declares them";

    public override bool Holds(Structure structure, Budget budget) =>
        TuplesOf(structure).All(tuple => Fits(tuple, structure.Domain));

    public override Condition Holds(SymbolicStructure structure)
    {
        var facts = structure[relation.Symbol];
        return structure.Algebra.All(
            from row in Enumerable.Range(0, facts.Count)
            where !Fits([.. facts.TupleAt(row)], structure.Domain)
            select !facts.ConditionAt(row));
    }

    public override Structure Repair(Structure structure) => structure.With(
        relation.Predicate,
        Relation.Of(relation.Columns.Count, TuplesOf(structure).Where(tuple => Fits(tuple, structure.Domain))));

    private IEnumerable<int[]> TuplesOf(Structure structure) =>
        structure.RelationOrEmpty(relation.Predicate, relation.Columns.Count).Tuples;

    private bool Fits(int[] tuple, Domain domain) => relation.Columns.Zip(tuple)
        .All(cell => !cell.First.IsNumber || Elements.AsInteger(domain[cell.Second]) is not null);
}
