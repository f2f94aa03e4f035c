using Kleene.Checking.Equivalence.Symbolic;
using Kleene.Core;

namespace Kleene.Checking.Equivalence.Assuming;

/// <summary>
/// A relation is the graph of a total function, with the value in its last column. A unary one is thus a constant
/// that may be any element.
/// </summary>
internal sealed class FunctionAssumption(RelationSymbol graph) : Assumption
{
    public RelationSymbol Graph => graph;

    public override string Description =>
        $"{FactPrinter.Name(graph.Name)} is {(graph.Arity == 1 ? "one element" : "a function")}";

    public override bool Holds(Structure structure, Budget budget)
    {
        var relation = structure.RelationOrEmpty(graph.Name, graph.Arity);
        budget.Spend(relation.Count);
        return relation.Count == Math.Pow(structure.Size, graph.Arity - 1)
            && Relation.Of(graph.Arity - 1, relation.Tuples.Select(tuple => tuple[..^1])).Count == relation.Count;
    }

    public override Condition Holds(SymbolicStructure structure) => structure.Algebra.All(
        from arguments in structure.Tuples(graph.Arity - 1)
        let values = structure.Elements.Select(value => structure[graph][[.. arguments, value]])
        select structure.Algebra.ExactlyOne([.. values]));

    /// <summary>Of several values the first stays. A missing one becomes the last argument, or element 0.</summary>
    public override Structure Repair(Structure structure)
    {
        var values = structure.RelationOrEmpty(graph.Name, graph.Arity).Tuples
            .ToLookup(ValueList<int> (tuple) => [.. tuple[..^1]], tuple => tuple[^1]);
        var tuples =
            from arguments in Tuples.Over(structure.Size, graph.Arity - 1)
            select (int[])[.. arguments, values[[.. arguments]].FirstOrDefault(arguments.LastOrDefault())];
        return structure.With(graph.Name, Relation.Of(graph.Arity, tuples));
    }
}
