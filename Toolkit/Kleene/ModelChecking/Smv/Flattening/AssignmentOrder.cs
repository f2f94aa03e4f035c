using Kleene.Core;
using Kleene.ModelChecking.Smv.Terms;

namespace Kleene.ModelChecking.Smv.Flattening;

/// <summary>
/// Puts each assignment after those whose targets it reads, under the manual's "circular dependency rule".
/// </summary>
internal static class AssignmentOrder
{
    /// <param name="unordered">At most one for each variable.</param>
    /// <param name="mustNotLoop">The assignments among which a cycle is reported.</param>
    /// <param name="diagnostics">Gets the first such cycle.</param>
    /// <param name="budget">Pays for each dependency.</param>
    public static Assignment[] Of(
        IEnumerable<Assignment> unordered, Func<Assignment, bool> mustNotLoop, DiagnosticBag diagnostics, Budget budget)
    {
        // What leaves no choice goes first, so that it is worked out once and not again for each choice.
        Assignment[] assignments = [.. unordered.OrderBy(one => one.Value.IsSet || one.Value.Uses != Uses.None)];
        var graph = Dependencies(assignments);
        budget.Spend(graph.EdgeCount);
        if (FindCycle(graph, node => node >= assignments.Length || mustNotLoop(assignments[node])) is { } cycle)
        {
            diagnostics.CircularAssignment(
                [.. cycle.Where(node => node < assignments.Length).Select(node => assignments[node])]);
        }

        var components = Components.Of(graph);
        return [.. assignments.Index().OrderBy(entry => components[entry.Index]).Select(entry => entry.Item)];
    }

    /// <summary>
    /// The nodes are the assignments, and after them the shared terms through which one reads another.
    /// </summary>
    private static Graph Dependencies(Assignment[] assignments)
    {
        var nodeOfTarget = assignments.Index().ToDictionary(entry => entry.Item.Target, entry => entry.Index);
        Dictionary<Term, int> nodeOfShared = [];
        List<Term> bodies = [.. assignments.Select(assignment => assignment.Value)];
        List<(int From, int To)> edges = [];
        for (int node = 0; node < bodies.Count; node++)
        {
            Visit(node, bodies[node]);
        }

        return Graph.FromEdges(bodies.Count, edges);

        void Visit(int node, Term term)
        {
            if ((term.Uses & Uses.NextState) == Uses.None)
            {
                return;
            }

            if (term is SharedTerm shared)
            {
                if (nodeOfShared.TryAdd(shared, bodies.Count))
                {
                    bodies.Add(shared.Body);
                }

                edges.Add((node, nodeOfShared[shared]));
            }
            else if (term is VariableTerm occurrence && nodeOfTarget.TryGetValue(occurrence.Variable, out int target))
            {
                edges.Add((node, target));
            }
            else
            {
                Array.ForEach(term.Operands, operand => Visit(node, operand));
            }
        }
    }

    /// <summary>A shortest cycle through the first node that lies on one. It begins with that node.</summary>
    private static List<int>? FindCycle(Graph graph, Func<int, bool> includes)
    {
        var components = Components.Of(graph, includes);
        foreach (var (from, to) in graph.Edges())
        {
            if (includes(from) && components[from] == components[to])
            {
                return [from, .. graph.ShortestPath([to], node => node == from, includes)!.SkipLast(1)];
            }
        }

        return null;
    }
}
