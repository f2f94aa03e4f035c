using Kleene.Core;

namespace Kleene.Temporal;

/// <summary>
/// An action formula denotes a relation between states. A label formula ranges over the actions that the model has:
/// the labels of a labelled transition system, or else the named actions together with <c>e</c>.
/// </summary>
internal static class ActionSemantics
{
    // A pair is kept in memory, so it costs more than a step that only looks.
    private const int StepsPerPair = 32;

    /// <summary>
    /// The relation as a graph, perhaps with parallel edges. A single step takes linear time; a sequence or a
    /// repetition is multiplied out, which may take quadratic space.
    /// </summary>
    public static Graph Transitions(ActionFormula action, KripkeStructure model, Budget budget)
    {
        int size = model.States.Count;
        return Of(action);

        Graph Of(ActionFormula part) => part switch
        {
            ActionConverse(var operand) => Of(operand).Reversed,
            ActionIntersection(var left, var right) => Combine(Of(left), Of(right), Enumerable.Intersect),
            ActionDifference(var left, var right) => Combine(Of(left), Of(right), Enumerable.Except),
            ActionChoice(var left, var right) => Combine(Of(left), Of(right), Enumerable.Union),
            ActionNil => Tabulate(state => [state]),
            ActionSequence(var left, var right) => Compose(Of(left), Of(right)),
            ActionRepetition(var operand, var atLeastOnce) => Closure(Of(operand), atLeastOnce),
            _ => OfLabel(part, model, budget),
        };

        Graph Combine(Graph left, Graph right, Func<int[], int[], IEnumerable<int>> combine) =>
            Tabulate(state => combine(Successors(left, state), Successors(right, state)));

        Graph Compose(Graph first, Graph second) =>
            Tabulate(state => Successors(first, state).SelectMany(middle => Successors(second, middle)).Distinct());

        Graph Closure(Graph step, bool atLeastOnce) => Tabulate(state =>
        {
            List<int> reached = atLeastOnce ? [.. Successors(step, state).Distinct()] : [state];
            HashSet<int> seen = [.. reached];
            for (int index = 0; index < reached.Count; index++)
            {
                reached.AddRange(Successors(step, reached[index]).Where(seen.Add));
            }

            return reached;
        });

        int[] Successors(Graph graph, int state)
        {
            budget.Spend(StepsPerPair * (1L + graph.Successors(state).Length));
            return [.. graph.Successors(state)];
        }

        Graph Tabulate(Func<int, IEnumerable<int>> successorsOf)
        {
            int[] firstEdge = new int[size + 1];
            List<int> targets = [];
            for (int state = 0; state < size; state++)
            {
                targets.AddRange(successorsOf(state));
                firstEdge[state + 1] = targets.Count;
            }

            return new Graph(firstEdge, [.. targets]);
        }
    }

    private static Graph OfLabel(ActionFormula label, KripkeStructure model, Budget budget)
    {
        if (label is NamedAction { IsPlain: true })
        {
            return model.Transitions;
        }

        budget.Spend(model.States.Count + model.Transitions.EdgeCount);
        budget.Spend((long)model.Actions.Count * label.Subtrees().Count());
        if (model.Actions is EdgeLabels labels)
        {
            return labels.GraphOf(label);
        }

        Graph[] admitted =
        [
            .. model.Actions.Prepend(KeyValuePair.Create(KripkeStructure.TransitionRelation, model.Transitions))
                .Where(action => label.Admits(action.Key))
                .Select(action => action.Value),
        ];
        budget.Spend(admitted.Sum(graph => (long)graph.NodeCount + graph.EdgeCount));
        return admitted is [var only] ? only : Graph.FromEdges(model.States.Count, admitted.SelectMany(g => g.Edges()));
    }
}
