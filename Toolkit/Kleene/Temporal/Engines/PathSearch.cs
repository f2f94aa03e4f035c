using System.Collections;
using Kleene.Core;

namespace Kleene.Temporal.Engines;

/// <summary>A property of an edge. It is told the edge's source too, which a graph does not store.</summary>
internal delegate bool EdgeTest(int source, int edge);

/// <summary>Breadth-first searches that can tell parallel edges apart.</summary>
internal static class PathSearch
{
    public static IEnumerable<int> DeadEnds(this Graph graph) =>
        Enumerable.Range(0, graph.NodeCount).Where(node => graph.FirstEdge(node) == graph.EndEdge(node));

    public static IEnumerable<int> EdgesFrom(this Graph graph, int node) =>
        Enumerable.Range(graph.FirstEdge(node), graph.EndEdge(node) - graph.FirstEdge(node));

    /// <summary>The nodes with a path to a goal on which every node before the goal is passable.</summary>
    public static BitArray Reaching(this Graph graph, BitArray goals, BitArray? passable, Budget budget) =>
        goals.HasAnySet() ? graph.Reversed.ReachedFrom(goals.Members(), passable, budget) : new BitArray(goals);

    /// <summary>The sources, and the nodes that they lead to by way of passable nodes only.</summary>
    public static BitArray ReachedFrom(this Graph graph, IEnumerable<int> sources, BitArray? passable, Budget budget)
    {
        budget.Spend((long)graph.NodeCount + graph.EdgeCount);
        var reached = new BitArray(graph.NodeCount);
        var queue = new Queue<int>(sources);
        foreach (int source in queue)
        {
            reached[source] = true;
        }

        while (queue.TryDequeue(out int node))
        {
            foreach (int next in graph.Successors(node))
            {
                if (!reached[next] && passable?[next] != false)
                {
                    reached[next] = true;
                    queue.Enqueue(next);
                }
            }
        }

        return reached;
    }

    /// <summary>A shortest route over usable edges to a goal. It has no edge if a source is a goal.</summary>
    public static GraphPath? RouteToNode(
        this Graph graph, IReadOnlyList<int> sources, Func<int, bool> isGoal, EdgeTest? isUsable, Budget budget) =>
        sources.Where(isGoal).Select(GraphPath.At).FirstOrDefault()
        ?? graph.RouteThroughEdge(sources, (_, edge) => isGoal(graph.Target(edge)), isUsable, budget);

    /// <summary>A shortest route over usable edges whose last edge is a goal.</summary>
    public static GraphPath? RouteThroughEdge(
        this Graph graph, IReadOnlyList<int> sources, EdgeTest isGoal, EdgeTest? isUsable, Budget budget)
    {
        budget.Spend(graph.NodeCount / 8);
        var seen = new BitArray(graph.NodeCount);
        List<Arrival> queue = [.. sources.Select(source => new Arrival(source, Edge: -1, Previous: -1))];
        queue.ForEach(arrival => seen[arrival.Node] = true);
        for (int head = 0; head < queue.Count; head++)
        {
            int node = queue[head].Node;
            budget.Spend(1 + graph.Successors(node).Length);
            for (int edge = graph.FirstEdge(node); edge < graph.EndEdge(node); edge++)
            {
                if (isUsable?.Invoke(node, edge) == false)
                {
                    continue;
                }

                var arrival = new Arrival(graph.Target(edge), edge, head);
                if (isGoal(node, edge))
                {
                    return Retrace(arrival, queue);
                }

                if (!seen[arrival.Node])
                {
                    seen[arrival.Node] = true;
                    queue.Add(arrival);
                }
            }
        }

        return null;
    }

    private static GraphPath Retrace(Arrival last, List<Arrival> queue)
    {
        var route = GraphPath.At(last.Node);
        for (var arrival = last; arrival.Previous >= 0; arrival = queue[arrival.Previous])
        {
            route.Edges.Add(arrival.Edge);
            route.Nodes.Add(queue[arrival.Previous].Node);
        }

        route.Nodes.Reverse();
        route.Edges.Reverse();
        return route;
    }

    /// <summary>A node, the edge that first led to it, and the place of that edge's source in the queue.</summary>
    private readonly record struct Arrival(int Node, int Edge, int Previous);
}
