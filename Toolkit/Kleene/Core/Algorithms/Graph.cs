namespace Kleene.Core;

/// <summary>
/// A directed graph on the nodes 0 to NodeCount − 1, in compressed rows: the edges out of a node have consecutive
/// numbers, so anything known about edges fits in an array beside the graph. No algorithm on it recurses.
/// </summary>
internal sealed class Graph
{
    private readonly int[] firstEdge;
    private readonly int[] targets;
    private Graph? reversed;

    /// <summary>Takes over its arrays. The edges out of node n are firstEdge[n] up to firstEdge[n + 1].</summary>
    public Graph(int[] firstEdge, int[] targets)
    {
        this.firstEdge = firstEdge;
        this.targets = targets;
    }

    public int NodeCount => firstEdge.Length - 1;

    public int EdgeCount => firstEdge[^1];

    public Graph Reversed => reversed ??= FromEdges(NodeCount, Edges().Select(edge => (edge.To, edge.From)));

    /// <summary>Sorts edges by their source, keeping their order otherwise. It reads them twice.</summary>
    public static Graph FromEdges(int nodeCount, IEnumerable<(int From, int To)> edges)
    {
        int[] firstEdge = new int[nodeCount + 1];
        foreach (var (from, _) in edges)
        {
            firstEdge[from + 1]++;
        }

        for (int node = 0; node < nodeCount; node++)
        {
            firstEdge[node + 1] += firstEdge[node];
        }

        int[] targets = new int[firstEdge[nodeCount]];
        int[] free = [.. firstEdge];
        foreach (var (from, to) in edges)
        {
            targets[free[from]++] = to;
        }

        return new Graph(firstEdge, targets);
    }

    /// <summary>The same for a flat array of pairs, in each of which the source has the place 0 or 1.</summary>
    public static Graph FromPairs(int nodeCount, ReadOnlySpan<int> pairs, int source)
    {
        int[] firstEdge = new int[nodeCount + 1];
        for (int cell = source; cell < pairs.Length; cell += 2)
        {
            firstEdge[pairs[cell]]++;
        }

        for (int node = 0; node < nodeCount; node++)
        {
            firstEdge[node + 1] += firstEdge[node];
        }

        // Each entry now marks the end of its node's edges, and moves to their start as they are filled in.
        // Finding many places before using any lets the processor wait for them all at once.
        int[] targets = new int[pairs.Length / 2];
        Span<int> places = stackalloc int[256];
        for (int end = targets.Length; end > 0; end -= places.Length)
        {
            int count = Math.Min(end, places.Length);
            for (int back = 0; back < count; back++)
            {
                places[back] = --firstEdge[pairs[(2 * (end - 1 - back)) + source]];
            }

            for (int back = 0; back < count; back++)
            {
                targets[places[back]] = pairs[(2 * (end - 1 - back)) + 1 - source];
            }
        }

        return new Graph(firstEdge, targets);
    }

    public int FirstEdge(int node) => firstEdge[node];

    public int EndEdge(int node) => firstEdge[node + 1];

    /// <summary>Found by binary search, since edges do not record it.</summary>
    public int Source(int edge)
    {
        var (low, high) = (0, NodeCount - 1);
        while (low < high)
        {
            int middle = low + ((high - low) / 2);
            (low, high) = EndEdge(middle) > edge ? (low, middle) : (middle + 1, high);
        }

        return low;
    }

    public int Target(int edge) => targets[edge];

    public ReadOnlySpan<int> Successors(int node) => targets.AsSpan(firstEdge[node]..firstEdge[node + 1]);

    public IEnumerable<(int From, int To)> Edges()
    {
        for (int node = 0; node < NodeCount; node++)
        {
            for (int edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++)
            {
                yield return (node, targets[edge]);
            }
        }
    }

    /// <summary>The sources, and every node that a path leads to from one of them.</summary>
    public IReadOnlySet<int> Reachable(IEnumerable<int> sources)
    {
        HashSet<int> found = [.. sources];
        var waiting = new Stack<int>(found);
        while (waiting.TryPop(out int node))
        {
            foreach (int next in Successors(node))
            {
                if (found.Add(next))
                {
                    waiting.Push(next);
                }
            }
        }

        return found;
    }

    /// <summary>The nodes of a path with fewest edges from a source to a goal, by breadth-first search.</summary>
    public List<int>? ShortestPath(IEnumerable<int> sources, Func<int, bool> isGoal, Func<int, bool>? mayLeave = null)
    {
        // The node that each node was first reached from, plus one. A source is reached from itself.
        int[] reachedFrom = new int[NodeCount];
        var queue = new Queue<int>(sources);
        foreach (int source in queue)
        {
            reachedFrom[source] = source + 1;
        }

        while (queue.TryDequeue(out int node))
        {
            if (isGoal(node))
            {
                List<int> path = [node];
                while (reachedFrom[path[^1]] - 1 != path[^1])
                {
                    path.Add(reachedFrom[path[^1]] - 1);
                }

                path.Reverse();
                return path;
            }

            foreach (int next in mayLeave?.Invoke(node) == false ? [] : Successors(node))
            {
                if (reachedFrom[next] == 0)
                {
                    reachedFrom[next] = node + 1;
                    queue.Enqueue(next);
                }
            }
        }

        return null;
    }
}
