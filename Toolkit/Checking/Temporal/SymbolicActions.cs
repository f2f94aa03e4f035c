using Kleene.Checking.Equivalence.Symbolic;
using Kleene.Core;
using Kleene.Temporal;

namespace Kleene.Checking.Temporal;

/// <summary>What action formulas mean on many structures at once.</summary>
internal sealed class SymbolicActions(SymbolicStructure structure)
{
    private readonly Dictionary<ActionFormula, SymbolicRelation> steps = new(ReferenceEqualityComparer.Instance);

    /// <summary>The binary relations of a signature that a label formula admits.</summary>
    public static IEnumerable<RelationSymbol> Admitted(ActionFormula label, Signature signature) =>
        signature.Symbols.Where(symbol => symbol.Arity == 2 && label.Admits(symbol.Name));

    /// <summary>The states from which a run of the actions leads to a target.</summary>
    public ValueList<Bdd> Before(ActionFormula actions, ValueList<Bdd> targets) => actions switch
    {
        ActionNil => targets,
        ActionSequence(var first, var second) => Before(first, Before(second, targets)),
        ActionChoice(var left, var right) => Before(left, targets).Or(Before(right, targets)),
        ActionRepetition(var round, var atLeastOnce) => Repeat(round, atLeastOnce ? Before(round, targets) : targets),
        ActionConverse converse when converse.PushedInwards() is { } inner => Before(inner, targets),
        _ => Before(Step(actions), targets),
    };

    private ValueList<Bdd> Repeat(ActionFormula round, ValueList<Bdd> targets) =>
        StateVectors.Fixpoint(targets, later => targets.Or(Before(round, later)));

    private ValueList<Bdd> Before(SymbolicRelation step, ValueList<Bdd> targets)
    {
        structure.Budget.Spend(structure.Size + step.Count);
        Bdd[] sources = [.. structure.Elements.Select(_ => structure.Diagrams.False)];
        for (int row = step.Count - 1; row >= 0; row--)
        {
            sources[step.TupleAt(row)[0]] |= (Bdd)step.ConditionAt(row) & targets[step.TupleAt(row)[1]];
        }

        return [.. sources];
    }

    private SymbolicRelation Step(ActionFormula action)
    {
        if (!steps.TryGetValue(action, out var step))
        {
            steps[action] = step = structure.NewRelation(2);
            foreach (int[] pair in structure.Tuples(2))
            {
                step.Add(pair, Links(action, pair[0], pair[1]));
            }
        }

        return step;
    }

    /// <summary>The action must be a single step.</summary>
    private Condition Links(ActionFormula action, int from, int to) => action switch
    {
        ActionConverse(var operand) => Step(operand)[to, from],
        ActionChoice(var left, var right) => Step(left)[from, to] | Step(right)[from, to],
        ActionIntersection(var left, var right) => Step(left)[from, to] & Step(right)[from, to],
        ActionDifference(var left, var right) => Step(left)[from, to] & !Step(right)[from, to],
        _ => structure.Diagrams.Any(
            Admitted(action, structure.Signature).Select(symbol => structure[symbol][from, to])),
    };
}
