using Kleene.Core;

namespace Kleene.Traversal;

/// <summary>
/// The path test of the n-k-l theorem, from one node. A path may follow an arc forwards, which takes it a level down,
/// or in reverse, which takes it a level up. It starts on level 0, must stay between the levels −n and k + l, and must
/// end on level k.
/// </summary>
public sealed class NklPaths
{
    private readonly int above;
    private readonly int drop;

    // For each node and level, the place that the search came from. The start came from itself.
    private readonly (int Node, int Level)?[,] cameFrom;

    /// <summary>Searches all paths from a node.</summary>
    public NklPaths(AlphaGraph graph, int start, int n, int k, int l, Budget? budget = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(Math.Min(n, Math.Min(k, l)), "n, k and l");
        budget ??= new();
        (above, drop) = (n, k);
        cameFrom = new (int, int)?[graph.NodeCount, n + k + l + 1];
        var queue = new Queue<(int Node, int Level)>();
        Visit(start, 0, (start, 0));
        while (queue.TryDequeue(out var place))
        {
            budget.Spend(graph.Antecedent.Count);
            for (int position = 0; position < graph.Antecedent.Count; position++)
            {
                if (graph.Antecedent[position] == place.Node)
                {
                    Visit(graph.Consequent[position], place.Level + 1, place);
                }

                if (graph.Consequent[position] == place.Node)
                {
                    Visit(graph.Antecedent[position], place.Level - 1, place);
                }
            }
        }

        void Visit(int node, int level, (int, int) from)
        {
            if (level >= -n && level <= k + l && cameFrom[node, level + n] is null)
            {
                cameFrom[node, level + n] = from;
                queue.Enqueue((node, level));
            }
        }
    }

    /// <summary>
    /// Whether some path ends at a node. Then the start's cell in row n equals that node's in row n + k.
    /// </summary>
    public bool Reach(int end) => cameFrom[end, drop + above] is not null;

    /// <summary>A shortest path to a node, with both its ends; empty if the node is not reached.</summary>
    public IReadOnlyList<(int Node, int Level)> To(int end)
    {
        if (!Reach(end))
        {
            return [];
        }

        List<(int Node, int Level)> path = [(end, drop)];
        while (cameFrom[path[^1].Node, path[^1].Level + above] is { } before && before != path[^1])
        {
            path.Add(before);
        }

        path.Reverse();
        return path;
    }
}
