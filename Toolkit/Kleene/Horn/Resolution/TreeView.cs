using Kleene.Core;

namespace Kleene.Horn.Resolution;

/// <summary>How a branch of an SLD tree ends, if it ends at a node.</summary>
internal enum Ending
{
    None,
    Success,
    Undefined,
    Failure,
    CutOff,
    Pruned,
}

/// <summary>The top of an SLD tree, small enough to be shown. Its nodes come in depth-first order.</summary>
internal sealed class TreeView
{
    private readonly ILookup<GoalStatement?, GoalStatement> children;

    private TreeView(List<GoalStatement> nodes)
    {
        Nodes = nodes;
        children = nodes.ToLookup(node => node.Parent);
    }

    public IReadOnlyList<GoalStatement> Nodes { get; }

    /// <summary>Whether even the first level had too many nodes, so that some are left out.</summary>
    public bool IsPartial { get; private init; }

    /// <summary>
    /// As many whole levels as have no more than so many nodes, within the strategy's bound on steps.
    /// </summary>
    public static TreeView Of(Procedures procedures, Question question, Strategy strategy, int mostNodes, Budget budget)
    {
        var tree = new SldTree(procedures, new Meter(budget));
        List<GoalStatement> nodes = [];
        for (int steps = 1; steps <= strategy.MostSteps; steps++)
        {
            var bounded = strategy with { Order = SearchOrder.DepthFirst, MostSteps = steps, IsForDisplay = true };
            List<GoalStatement> deeper = [.. tree.Walk(question, bounded).Take(mostNodes + 1)];
            if (deeper.Count > mostNodes)
            {
                return steps == 1 ? new TreeView(deeper[..mostNodes]) { IsPartial = true } : new TreeView(nodes);
            }

            nodes = deeper;
            if (nodes.All(node => node.Status != NodeStatus.CutOff))
            {
                break;
            }
        }

        return new TreeView(nodes);
    }

    public IEnumerable<GoalStatement> ChildrenOf(GoalStatement node) => children[node];

    public Ending EndingOf(GoalStatement node) => node switch
    {
        { Status: NodeStatus.Pruned } => Ending.Pruned,
        { Status: NodeStatus.CutOff } => Ending.CutOff,
        { IsRefutation: true } => node.IsUndefined ? Ending.Undefined : Ending.Success,
        _ => children.Contains(node) ? Ending.None : Ending.Failure,
    };
}
