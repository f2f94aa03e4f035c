using Kleene.Core;

namespace Kleene.Traversal;

/// <summary>
/// Ioannidis's dynamic α-graph of a rule, or a collapsed form of it. For each argument position, an arc leads from the
/// node that the antecedent has there to the one that the consequent has.
/// </summary>
/// <param name="Names">The name of each node.</param>
/// <param name="Antecedent">The node at each position of P_A.</param>
/// <param name="Consequent">The node at each position of P_C.</param>
/// <param name="IsInBase">Whether each node occurs in Q.</param>
public sealed record AlphaGraph(
    ValueList<string> Names, ValueList<int> Antecedent, ValueList<int> Consequent, ValueList<bool> IsInBase)
{
    /// <summary>The number of nodes.</summary>
    public int NodeCount => Names.Count;

    /// <summary>The nodes, which are the numbers from 0.</summary>
    public IEnumerable<int> Nodes => Enumerable.Range(0, NodeCount);

    /// <summary>The nodes that occur in Q.</summary>
    public IEnumerable<int> BaseNodes => Nodes.Where(node => IsInBase[node]);

    /// <summary>The arcs in order, each once.</summary>
    public IEnumerable<(int From, int To)> Arcs => Antecedent.Zip(Consequent).Distinct().Order();

    /// <summary>G^op, the graph of the rule with its two recursive atoms exchanged.</summary>
    public AlphaGraph Opposite => this with { Antecedent = Consequent, Consequent = Antecedent };

    /// <summary>The arcs by name, as in <c>X -> Y, Z -> Z</c>.</summary>
    public override string ToString() => string.Join(", ", Arcs.Select(arc => $"{Names[arc.From]} -> {Names[arc.To]}"));

    /// <summary>Merges each class of a partition into one node. The classes are numbered from 0.</summary>
    internal AlphaGraph Collapse(ValueList<int> classOf)
    {
        var classes = Nodes.GroupBy(node => classOf[node]).OrderBy(members => members.Key).ToList();
        return new AlphaGraph(
            [.. classes.Select(members => string.Join('=', members.Select(node => Names[node])))],
            [.. Antecedent.Select(node => classOf[node])],
            [.. Consequent.Select(node => classOf[node])],
            [.. classes.Select(members => members.Any(node => IsInBase[node]))]);
    }

    /// <summary>For each node, the length of a shortest forward path to it from Q; null if there is none.</summary>
    public int?[] DistancesFromBase()
    {
        var graph = Graph.FromEdges(NodeCount, Antecedent.Zip(Consequent));
        int?[] distances = [.. IsInBase.Select(isInBase => isInBase ? 0 : (int?)null)];
        var queue = new Queue<int>(BaseNodes);
        while (queue.TryDequeue(out int node))
        {
            foreach (int next in graph.Successors(node))
            {
                if (distances[next] is null)
                {
                    distances[next] = distances[node] + 1;
                    queue.Enqueue(next);
                }
            }
        }

        return distances;
    }
}
