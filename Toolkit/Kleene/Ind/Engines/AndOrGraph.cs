using System.Runtime.InteropServices;
using Kleene.Logic;

namespace Kleene.Ind.Engines;

/// <summary>
/// Nodes at which a player picks a child, labelled by backward propagation in order of time. A node is won as soon as
/// one child is, and lost when its last child is, so each edge is looked at once.
/// </summary>
internal sealed class AndOrGraph
{
    private const int NoEdge = -1;

    private readonly List<Node> nodes = [];

    // The edges into one child form a linked list.
    private readonly List<(int Parent, int Next)> edges = [];

    public RunOutcome this[int node] => new(nodes[node].Value, nodes[node].Time);

    /// <param name="player">Who picks.</param>
    /// <param name="takesTime">
    /// False for a part of a statement, such as the inner fork of <c>l or (m and n)</c>.
    /// </param>
    /// <param name="negates">Whether the node's value is the opposite of what the pick gives.</param>
    public int Add(Quantifier player, bool takesTime, bool negates = false)
    {
        nodes.Add(new Node { Wants = player.Wants(), TakesTime = takesTime, Negates = negates, FirstEdge = NoEdge });
        return nodes.Count - 1;
    }

    public void Connect(int parent, int child)
    {
        var all = CollectionsMarshal.AsSpan(nodes);
        edges.Add((parent, all[child].FirstEdge));
        all[child].FirstEdge = edges.Count - 1;
        all[parent].OpenChildren++;
    }

    public void Label()
    {
        var now = new Stack<int>();
        var later = new Stack<int>();
        int time = 0;
        for (int node = 0; node < nodes.Count; node++)
        {
            if (nodes[node].OpenChildren == 0)
            {
                Settle(node, !nodes[node].Wants);
            }
        }

        for (; now.Count + later.Count > 0; time++, (now, later) = (later, now))
        {
            while (now.TryPop(out int child))
            {
                bool value = nodes[child].Value == true;
                for (int edge = nodes[child].FirstEdge; edge != NoEdge; edge = edges[edge].Next)
                {
                    ref var parent = ref CollectionsMarshal.AsSpan(nodes)[edges[edge].Parent];
                    if (parent.Value is null && (value == parent.Wants || --parent.OpenChildren == 0))
                    {
                        Settle(edges[edge].Parent, value);
                    }
                }
            }
        }

        void Settle(int number, bool picked)
        {
            ref var node = ref CollectionsMarshal.AsSpan(nodes)[number];
            node.Value = picked != node.Negates;
            node.Time = node.TakesTime ? time + 1 : time;
            (node.TakesTime ? later : now).Push(number);
        }
    }

    private record struct Node(
        int FirstEdge, int OpenChildren, int Time, bool? Value, bool Wants, bool TakesTime, bool Negates);
}
