using Kleene.Core;
using Kleene.Temporal;
using Kleene.Temporal.Engines;

namespace Kleene.ModelChecking.Traces;

/// <summary>The graph of an action formula has forgotten its labels. This finds them again.</summary>
internal sealed class MoveFinder(KripkeStructure model, Budget budget)
{
    private readonly Dictionary<ActionFormula, Func<int, bool>> admitted = new(ReferenceEqualityComparer.Instance);

    public Move Between(int from, int to, ActionFormula step, bool isBackward)
    {
        if (!step.IsLabelFormula())
        {
            return new Move(null, ActionPrinter.Print(step), isBackward);
        }

        var (source, target) = isBackward ? (to, from) : (from, to);
        budget.Spend(model.Transitions.Successors(source).Length);
        foreach (int edge in model.Transitions.EdgesFrom(source))
        {
            if (model.Transitions.Target(edge) == target && AdmittedBy(step)(edge))
            {
                return new Move(edge, null, isBackward);
            }
        }

        var action = model.Actions
            .First(named => step.Admits(named.Key) && named.Value.Successors(source).Contains(target));
        return new Move(null, action.Key, isBackward);
    }

    private Func<int, bool> AdmittedBy(ActionFormula label) => admitted.TryGetValue(label, out var known)
        ? known
        : admitted[label] = model.Actions is EdgeLabels labels
            ? labels.Admitted(label)
            : _ => label.Admits(KripkeStructure.TransitionRelation);
}
