using System.Collections;
using Kleene.Core;

namespace Kleene.Temporal.Engines;

/// <summary>
/// The part of a graph in which a fair path can stay forever, by the method of Emerson and Lei. A path ends up inside
/// one strongly connected component. If that has no response to some request, the path must give up the requesting
/// edges, so they are removed and the components found anew. What remains can be toured fairly.
/// </summary>
internal sealed class FairCycles
{
    private const int WorkForShorterLassos = 200_000;

    private readonly Graph graph;
    private readonly IReadOnlyList<FairnessCondition> conditions;
    private readonly BitArray? within;
    private readonly Budget budget;
    private readonly BitArray keptEdges;

    /// <summary>Only paths that stay within the given nodes count; with null, all do.</summary>
    public FairCycles(Graph graph, IReadOnlyList<FairnessCondition> conditions, BitArray? within, Budget budget)
    {
        this.graph = graph;
        this.conditions = conditions;
        this.within = within;
        this.budget = budget;
        keptEdges = new BitArray(graph.EdgeCount, true);
        var remaining = graph;
        while (RemoveUnfairEdges(remaining))
        {
            remaining = KeptGraph();
        }

        OnCycle = BitSets.Where(graph.NodeCount, node => HasKeptEdge(node, static (_, _) => true));
    }

    public BitArray OnCycle { get; }

    /// <summary>The nodes at which a fair path starts.</summary>
    public BitArray Starts() => graph.Reaching(OnCycle, within, budget);

    /// <summary>
    /// A fair lasso from one of the sources, of which some must be among the <see cref="Starts"/>. The nearest cycle
    /// may be a long one, so in a small graph the next nearest nodes are tried too.
    /// </summary>
    public GraphPath Lasso(IReadOnlyList<int> sources)
    {
        long workOfOneTry = ((long)graph.NodeCount + graph.EdgeCount) * (1 + conditions.Count);
        var untried = new BitArray(OnCycle);
        GraphPath? best = null;
        for (long work = 0; best is null || work < WorkForShorterLassos; work += workOfOneTry)
        {
            var stem = graph.RouteToNode(sources, untried.Get, (source, _) => within?[source] != false, budget);
            if (stem is null || stem.Edges.Count + 1 >= best?.Edges.Count)
            {
                break;
            }

            untried[stem.End] = false;
            var lasso = stem.Then(FairLoop(stem.End));
            best = best?.Edges.Count <= lasso.Edges.Count ? best : lasso;
        }

        return best!;
    }

    /// <summary>A tour from a node on a cycle back to it, with a detour for each unmet condition.</summary>
    private GraphPath FairLoop(int start)
    {
        var tour = GraphPath.At(start);
        while (true)
        {
            var cycle = tour.Edges.Count > 0 && tour.End == start
                ? tour
                : Extend(tour, (_, edge) => graph.Target(edge) == start);
            budget.Spend((long)cycle.Edges.Count * conditions.Count);
            if (conditions.FirstOrDefault(condition => !condition.IsMetBy(cycle)) is not { } unmet)
            {
                return cycle with { LoopStart = 0 };
            }

            tour = Extend(tour, unmet.Response);
        }
    }

    private GraphPath Extend(GraphPath tour, EdgeTest isGoal) =>
        tour.Then(graph.RouteThroughEdge([tour.End], isGoal, (_, edge) => keptEdges[edge], budget)!);

    /// <summary>Tells whether a component may have fallen apart. Justice only ever removes one whole.</summary>
    private bool RemoveUnfairEdges(Graph remaining)
    {
        var component = Components.Of(remaining, within is null ? null : within.Get);
        RemoveEdgesBetween(component);

        bool isBroken = false;
        foreach (var (request, response) in conditions)
        {
            bool[] responds = Responding(component, response);
            for (int node = 0; node < graph.NodeCount; node++)
            {
                if (component[node] != Components.None && !responds[component[node]])
                {
                    isBroken |= RemoveEdges(node, request) && request is not null;
                }
            }
        }

        return isBroken;
    }

    private void RemoveEdgesBetween(Components component)
    {
        PayForPass();
        for (int node = 0; node < graph.NodeCount; node++)
        {
            int own = component[node];
            for (int edge = graph.FirstEdge(node); edge < graph.EndEdge(node); edge++)
            {
                if (own == Components.None || own != component[graph.Target(edge)])
                {
                    keptEdges[edge] = false;
                }
            }
        }
    }

    /// <summary>One response is enough for a component, so most edges of a large one are never looked at.</summary>
    private bool[] Responding(Components component, EdgeTest response)
    {
        PayForPass();
        bool[] responds = new bool[component.Count];
        for (int node = 0; node < graph.NodeCount; node++)
        {
            if (component[node] != Components.None && !responds[component[node]])
            {
                responds[component[node]] = HasKeptEdge(node, response);
            }
        }

        return responds;
    }

    private bool HasKeptEdge(int node, EdgeTest test)
    {
        for (int edge = graph.FirstEdge(node); edge < graph.EndEdge(node); edge++)
        {
            if (keptEdges[edge] && test(node, edge))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Removes a node's requesting edges, or with null all of them, and tells whether it had any.</summary>
    private bool RemoveEdges(int node, EdgeTest? request)
    {
        bool hadAny = false;
        for (int edge = graph.FirstEdge(node); edge < graph.EndEdge(node); edge++)
        {
            if (keptEdges[edge] && request?.Invoke(node, edge) != false)
            {
                keptEdges[edge] = false;
                hadAny = true;
            }
        }

        return hadAny;
    }

    private Graph KeptGraph()
    {
        PayForPass();
        int[] firstEdge = new int[graph.NodeCount + 1];
        List<int> targets = [];
        for (int node = 0; node < graph.NodeCount; node++)
        {
            for (int edge = graph.FirstEdge(node); edge < graph.EndEdge(node); edge++)
            {
                if (keptEdges[edge])
                {
                    targets.Add(graph.Target(edge));
                }
            }

            firstEdge[node + 1] = targets.Count;
        }

        return new Graph(firstEdge, [.. targets]);
    }

    private void PayForPass() => budget.Spend(((long)graph.NodeCount + graph.EdgeCount) / 2);
}
