namespace Kleene.Core;

/// <summary>The strongly connected components of a graph, numbered so that no edge leads to a higher number.</summary>
internal sealed class Components
{
    public const int None = -1;

    private readonly int[] componentOf;

    private Components(int[] componentOf, int count)
    {
        this.componentOf = componentOf;
        Count = count;
    }

    public int Count { get; }

    /// <summary>The component of a node, or <see cref="None"/> for a node that was left out.</summary>
    public int this[int node] => componentOf[node];

    /// <summary>Tarjan's algorithm, with a stack of its own, on the subgraph of the included nodes.</summary>
    public static Components Of(Graph graph, Func<int, bool>? includes = null)
    {
        int[] componentOf = new int[graph.NodeCount];
        int[] arrival = new int[graph.NodeCount];
        Array.Fill(componentOf, None);
        var unfinished = new Stack<int>();
        var calls = new Stack<(int Node, int NextEdge, int Lowest)>();
        int clock = 0;
        int count = 0;

        for (int root = 0; root < graph.NodeCount; root++)
        {
            if (IsFresh(root))
            {
                Enter(root);
            }

            while (calls.TryPop(out var call))
            {
                Resume(call.Node, call.NextEdge, call.Lowest);
            }
        }

        return new Components(componentOf, count);

        bool IsFresh(int node) => arrival[node] == 0 && (includes?.Invoke(node) ?? true);

        void Enter(int node)
        {
            arrival[node] = ++clock;
            unfinished.Push(node);
            calls.Push((node, graph.FirstEdge(node), clock));
        }

        // 'lowest' is the earliest arrival of an unfinished node that the search from here has met.
        void Resume(int node, int edge, int lowest)
        {
            for (; edge < graph.EndEdge(node); edge++)
            {
                int next = graph.Target(edge);
                if (IsFresh(next))
                {
                    calls.Push((node, edge + 1, lowest));
                    Enter(next);
                    return;
                }

                if (arrival[next] != 0 && componentOf[next] == None)
                {
                    lowest = Math.Min(lowest, arrival[next]);
                }
            }

            if (lowest < arrival[node])
            {
                var caller = calls.Pop();
                calls.Push(caller with { Lowest = Math.Min(caller.Lowest, lowest) });
                return;
            }

            while (componentOf[node] == None)
            {
                componentOf[unfinished.Pop()] = count;
            }

            count++;
        }
    }
}
