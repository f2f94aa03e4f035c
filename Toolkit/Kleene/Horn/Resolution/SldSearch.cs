namespace Kleene.Horn.Resolution;

/// <summary>Walks an SLD tree, which may be infinite, and gives each node as it comes to it.</summary>
internal sealed class SldSearch(SldTree tree, Strategy strategy, Meter meter)
{
    public IEnumerable<GoalStatement> Walk(GoalStatement root) => strategy.Order switch
    {
        SearchOrder.DepthFirst => DepthFirst(root, strategy.MostSteps),
        SearchOrder.IterativeDeepening => Deepening(root),
        _ => BreadthFirst(root),
    };

    private IEnumerable<GoalStatement> DepthFirst(GoalStatement root, int mostSteps)
    {
        List<Branching> path = [];
        for (var node = root; node is not null; node = Next(path))
        {
            int? selected = Visit(node, node.Depth - root.Depth >= mostSteps);
            yield return node;
            if (selected is null)
            {
                continue;
            }

            if (node.Goals[selected.Value] is var goal && goal.Atom.ControlOf() == Control.Cut)
            {
                meter.Visit(node.Depth - goal.CutDepth);
                path.Skip(goal.CutDepth - root.Depth).ToList().ForEach(branching => branching.IsPruned = true);
            }

            path.Add(new Branching(node, tree.Children(node, selected.Value, strategy).GetEnumerator()));
        }
    }

    /// <summary>The next child of the deepest node that has one.</summary>
    private GoalStatement? Next(List<Branching> path)
    {
        for (; path.Count > 0; path.RemoveAt(path.Count - 1))
        {
            var last = path[^1];
            last.Node.Resume(meter);

            // Only resolution is safe to show after a cut: anything else might not end, or raise an error.
            bool isShown = !last.IsPruned || (strategy.IsForDisplay && last.IsByClauses);
            if (isShown && last.Children.MoveNext())
            {
                last.Children.Current.Status = last.IsPruned ? NodeStatus.Pruned : NodeStatus.Explored;
                return last.Children.Current;
            }
        }

        return null;
    }

    /// <summary>Depth-first searches to depth 0, 1, 2 and so on. Each gives only the nodes at its last level.</summary>
    private IEnumerable<GoalStatement> Deepening(GoalStatement root)
    {
        bool goesDeeper = true;
        for (int steps = 0; goesDeeper && steps <= strategy.MostSteps; steps++)
        {
            goesDeeper = false;
            foreach (var node in DepthFirst(root, steps).Where(node => node.Depth - root.Depth == steps))
            {
                goesDeeper |= Visit(node, steps == strategy.MostSteps) is not null;
                yield return node;
            }
        }
    }

    private IEnumerable<GoalStatement> BreadthFirst(GoalStatement root)
    {
        var waiting = new Queue<GoalStatement>([root]);
        long held = meter.Held;
        while (waiting.TryDequeue(out var node))
        {
            meter.Held = held;
            int? selected = Visit(node, node.Depth - root.Depth >= strategy.MostSteps);
            yield return node;
            node.Resume(meter);
            long before = meter.Held;
            foreach (var child in selected is null ? [] : tree.Children(node, selected.Value, strategy))
            {
                waiting.Enqueue(child);
                meter.Held = held += meter.Held - before;
                meter.RequireRoom();
                node.Resume(meter);
            }
        }
    }

    /// <summary>Settles the status of a node, and gives the call to resolve if the search goes on from it.</summary>
    private int? Visit(GoalStatement node, bool isAtBound)
    {
        meter.RequireRoom();
        if (node.Goals.Count == 0 || node.Status == NodeStatus.Pruned)
        {
            return null;
        }

        int selected = tree.Select(node, strategy);
        node.Status = isAtBound || node.Goals[selected].Height >= strategy.MostHeight
            ? NodeStatus.CutOff
            : NodeStatus.Explored;
        return node.Status == NodeStatus.CutOff ? null : selected;
    }

    private sealed class Branching(GoalStatement node, IEnumerator<GoalStatement> children)
    {
        public GoalStatement Node => node;

        public IEnumerator<GoalStatement> Children => children;

        public bool IsPruned { get; set; }

        public bool IsByClauses =>
            children.Current.Step!.Clause is not null || node.Goals[0].Atom.ControlOf() == Control.Or;
    }
}
