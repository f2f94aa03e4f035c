using System.Collections;
using Kleene.Core;

namespace Kleene.Temporal.Engines;

/// <summary>
/// A goal with a window, solved from the window's far end back to distance 0. The layer of a distance holds the states
/// at which a path that has come so far may stop, its goal met, and those from which it may go on into the next layer.
/// </summary>
internal sealed class BoundedCtl
{
    private readonly Graph graph;
    private readonly Window window;
    private readonly Budget budget;
    private readonly Phase early;
    private readonly Phase inside;

    // By falling distance. Once the layers of a phase repeat, the last one stands for all nearer ones.
    private readonly List<(int Distance, BitArray States)> layers;

    public BoundedCtl(Graph graph, PathGoal goal, Window window, BitArray fair, Budget budget)
    {
        this.graph = graph;
        this.window = window;
        this.budget = budget;
        var met = goal.Right.Intersect(fair);
        (early, inside) = goal.IsUntil
            ? (new Phase(new BitArray(fair.Length), goal.Left), new Phase(met, goal.Left))
            : (new Phase(goal.Left.Intersect(fair), fair), new Phase(met.Intersect(goal.Left), goal.Right));
        layers = [(window.To, met)];
        AddLayers(inside, window.To - 1, window.From);
        AddLayers(early, window.From - 1, 0);
    }

    /// <summary>The states with a fair path that meets the goal.</summary>
    public BitArray Starts => layers[^1].States;

    /// <summary>Follows the layers from one of the starts, until the goal is met or the distance is reached.</summary>
    public GraphPath Walk(int start, int distance)
    {
        const int StepsPerState = 500;
        var route = GraphPath.At(start);
        int layer = layers.Count - 1;
        while (route.Edges.Count < distance && !(route.Edges.Count < window.From ? early : inside).Stop[route.End])
        {
            budget.Spend(StepsPerState + graph.Successors(route.End).Length);
            layer -= layers[layer].Distance <= route.Edges.Count ? 1 : 0;
            route.Edges.Add(graph.EdgesFrom(route.End).First(edge => layers[layer].States[graph.Target(edge)]));
            route.Nodes.Add(graph.Target(route.Edges[^1]));
        }

        return route;
    }

    private void AddLayers(Phase phase, int farthest, int nearest)
    {
        const int StepsPerLayer = 200;
        for (int distance = farthest; distance >= nearest; distance--)
        {
            budget.Spend((long)StepsPerLayer + graph.NodeCount + graph.EdgeCount);
            var next = layers[^1].States;
            var layer = BitSets.Where(
                next.Length, state => phase.Stop[state] || (phase.Go[state] && Enters(state, next)));
            layers.Add((distance, layer));
            if (!BitSets.Combine(Connective.Xor, layer, next).HasAnySet())
            {
                return;
            }
        }
    }

    private bool Enters(int state, BitArray targets)
    {
        foreach (int successor in graph.Successors(state))
        {
            if (targets[successor])
            {
                return true;
            }
        }

        return false;
    }

    private sealed record Phase(BitArray Stop, BitArray Go);
}
