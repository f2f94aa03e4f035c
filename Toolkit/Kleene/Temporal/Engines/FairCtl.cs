using System.Collections;
using Kleene.Core;

namespace Kleene.Temporal.Engines;

/// <summary>
/// CTL under justice, as Clarke, Emerson and Sistla check it: a goal that a finite path meets must be met at a state
/// with a fair path, and a goal that lasts forever is met in a fair component.
/// </summary>
internal sealed class FairCtl(Graph graph, IReadOnlyList<FairnessCondition> justice, BitArray? fair, Budget budget)
{
    /// <summary>The states with an infinite fair path, which are computed unless they were given.</summary>
    public BitArray Fair => fair ??= justice.Count == 0 && !graph.DeadEnds().Any()
        ? new BitArray(graph.NodeCount, true)
        : Staying(within: null).Starts();

    /// <summary>The states with a fair path that meets the goal.</summary>
    public BitArray Some(PathGoal goal) => goal switch
    {
        { Window: { } window } => new BoundedCtl(graph, goal, window, Fair, budget).Starts,
        { IsUntil: true } => graph.Reaching(goal.Right.Intersect(Fair), goal.Left, budget),
        _ => Some(Released(goal)).Or(Staying(goal.Right).Starts()),
    };

    /// <summary>
    /// A path that meets the goal from one of the sources, which must all have one. It is finite if a finite path will
    /// do, and then it ends in a fair state. Otherwise it is a fair lasso.
    /// </summary>
    public GraphPath Witness(PathGoal goal, IReadOnlyList<int> sources)
    {
        if (goal.Window is { } window)
        {
            var walk = new BoundedCtl(graph, goal, window, Fair, budget)
                .Walk(sources[0], goal.IsUntil ? window.From : window.To);
            return goal.IsUntil ? walk.Then(Shortest(goal, [walk.End])!) : walk;
        }

        return goal.IsUntil
            ? Shortest(goal, sources)!
            : Shortest(Released(goal), sources) ?? Staying(goal.Right).Lasso(sources).Tightened();
    }

    /// <summary>The finite way to meet f V g, which is g U (f and g).</summary>
    private static PathGoal Released(PathGoal goal) => new(true, goal.Right, goal.Left.Intersect(goal.Right), null);

    private GraphPath? Shortest(PathGoal until, IReadOnlyList<int> sources) =>
        graph.RouteToNode(sources, until.Right.Intersect(Fair).Get, (state, _) => until.Left[state], budget);

    private FairCycles Staying(BitArray? within) => new(graph, justice, within, budget);
}
