using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Ind.Engines;

/// <summary>
/// Builds the configurations that some starts reach, and labels them in linear time. Configurations that agree on the
/// live variables are one node, and all those that halt in one step are two. A chosen variable is dead before its
/// choice, so a node has at most one choice above it, and there are hardly more edges than nodes.
/// </summary>
internal sealed class Propagation
{
    private const int StepsPerNode = 40;
    private const int BytesPerNode = 100;
    private const int WideValuation = 8;

    private readonly ControlFlow flow;
    private readonly Budget budget;
    private readonly int size;
    private readonly TestCompiler compiler;
    private readonly Place?[] places;
    private readonly AndOrGraph graph = new();
    private readonly Queue<(int Statement, int Row)> unexplored = new();
    private readonly int accepting;
    private readonly int rejecting;
    private long weight;

    private Propagation(ControlFlow flow, Interpretation world, Budget budget)
    {
        this.flow = flow;
        this.budget = budget;
        size = world.Structure.Size;
        compiler = new TestCompiler(flow, world, budget);
        places = new Place?[flow.Program.Statements.Count];
        accepting = graph.Add(Quantifier.Forall, takesTime: true);
        rejecting = graph.Add(Quantifier.Exists, takesTime: true);
    }

    /// <summary>Takes a configuration that one of the starts reaches.</summary>
    public RunOutcome this[Configuration configuration] =>
        graph[NodeAt(configuration.Statement, [.. configuration.Values])];

    /// <returns>The labelled graph, and the outcome of each start in their order.</returns>
    /// <exception cref="LimitReachedException">
    /// There are too many configurations; the message has their number.
    /// </exception>
    public static (Propagation Graph, RunOutcome[] Outcomes) Run(
        ControlFlow flow, Interpretation world, IEnumerable<Configuration> starts, Budget budget)
    {
        var engine = new Propagation(flow, world, budget);
        int[] registers = new int[flow.Variables.Count];
        List<int> roots = [];
        try
        {
            foreach (var (statement, values) in starts)
            {
                for (int register = 0; register < values.Count; register++)
                {
                    registers[register] = values[register];
                }

                roots.Add(engine.NodeAt(statement, registers));
            }

            while (engine.unexplored.TryDequeue(out var next))
            {
                engine.Explore(engine.places[next.Statement]!, next.Row, registers);
            }
        }
        catch (LimitReachedException) when (budget.Left == 0)
        {
            throw IndErrors.OutOfSteps(flow, engine.size, budget.Limits);
        }

        engine.graph.Label();
        return (engine, [.. roots.Select(root => engine.graph[root])]);
    }

    private int NodeAt(int statement, int[] registers)
    {
        var place = places[statement] ??= new Place(flow, statement, compiler);
        budget.Spend(1 + place.Live.Length);
        if (place.TargetFor(registers) is Halt(var accepts))
        {
            return accepts ? accepting : rejecting;
        }

        int row = place.Intern(registers);
        if (row == place.Nodes.Count)
        {
            // A wide valuation takes the room of several configurations.
            weight += 1 + (place.Live.Length / WideValuation);
            if (weight > budget.Limits.States)
            {
                throw IndErrors.TooManyConfigurations(flow, size, budget.Limits);
            }

            if (!budget.HasRoomFor(weight * BytesPerNode))
            {
                throw IndErrors.OutOfRoom(flow, size, budget.Limits);
            }

            budget.Spend(StepsPerNode);
            place.Nodes.Add(graph.Add((place.Statement as Choice)?.Player ?? Quantifier.Exists, takesTime: true));
            unexplored.Enqueue((statement, row));
        }

        return place.Nodes[row];
    }

    private void Explore(Place place, int row, int[] registers)
    {
        int node = place.Nodes[row];
        place.Load(row, registers);
        if (place.Statement is Choice)
        {
            ExploreChoice(place, node, registers);
        }
        else if (place.TargetFor(registers) is { } target)
        {
            graph.Connect(node, NodeFor(target, registers));
        }
        else
        {
            place.Assign(registers);
            graph.Connect(node, NodeAt(place.Next, registers));
        }
    }

    /// <summary>Counts through the values of those chosen variables that will be read.</summary>
    private void ExploreChoice(Place place, int node, int[] registers)
    {
        int[] chosen = place.Chosen;
        Array.ForEach(chosen, register => registers[register] = 0);
        var (hasAccepting, hasRejecting) = (false, false);
        for (bool isLeft = size > 0; isLeft;)
        {
            int child = NodeAt(place.Next, registers);
            if (!(child == accepting && hasAccepting) && !(child == rejecting && hasRejecting))
            {
                graph.Connect(node, child);
                hasAccepting |= child == accepting;
                hasRejecting |= child == rejecting;
            }

            int digit = chosen.Length - 1;
            for (; digit >= 0 && ++registers[chosen[digit]] == size; digit--)
            {
                registers[chosen[digit]] = 0;
            }

            isLeft = digit >= 0;
        }
    }

    private int NodeFor(Target target, int[] registers)
    {
        if (target is Jump jump)
        {
            return NodeAt(flow.StatementAt(jump), registers);
        }

        var (player, branches) = target switch
        {
            Fork fork => (fork.Player, fork.Branches),
            Opposite(var operand) => (Quantifier.Exists, [operand]),
            _ => (Players.Wanting(!((Halt)target).Accepts), []),
        };
        weight += branches.Count / 2;
        int node = graph.Add(player, takesTime: false, negates: target is Opposite);
        foreach (var branch in branches)
        {
            graph.Connect(node, NodeFor(branch, registers));
        }

        return node;
    }
}
