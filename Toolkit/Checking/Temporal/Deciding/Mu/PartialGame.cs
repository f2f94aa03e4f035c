using System.Collections;
using Kleene.Core;
using Kleene.Temporal.Engines.Mu;

namespace Kleene.Checking.Temporal.Deciding.Mu;

/// <summary>
/// The part of a satisfiability game that has been built, as a parity game. The builder has won where the moves so far
/// suffice, and has lost where it would not even help if every untried move won.
/// </summary>
internal sealed class PartialGame
{
    private const int StepsPerNode = 150;

    // Nobody can move at these two nodes, so their owners lose.
    private const int Won = 0;
    private const int Lost = 1;

    private readonly List<(bool IsBuilders, int Priority)> nodes = [(false, 0), (true, 0)];
    private readonly List<(int From, int To)> edges = [];
    private readonly Dictionary<Position, int> nodeOf = [];
    private readonly Dictionary<Challenge, int> nodeOfChallenge = [];
    private readonly Dictionary<int, Move> moveAt = [];

    private PartialGame(List<Position> open)
    {
        open.ForEach(position => nodeOf[position] = Add(isBuilders: true, priority: 0));
        foreach (var position in open)
        {
            foreach (var move in position.Moves)
            {
                int node = Add(isBuilders: false, priority: 0);
                moveAt[node] = move;
                edges.Add((nodeOf[position], node));
                foreach (var challenge in move.Challenges)
                {
                    edges.Add((node, NodeOf(challenge)));
                }
            }
        }
    }

    /// <summary>Marks what is won or lost among some positions, whose moves lead to no other open ones.</summary>
    public static void Settle(List<Position> open, Budget budget)
    {
        var game = new PartialGame(open);
        var cautious = game.Solve([], budget);
        var unfinished = open.FindAll(position => position.Untried is not null);
        var hopeful = unfinished is [] ? cautious : game.Solve(unfinished, budget);
        foreach (var position in open)
        {
            int node = game.nodeOf[position];
            position.Winning = cautious.WinnerAt(node) ? game.moveAt[cautious.ChoiceAt(node)] : null;
            position.IsLost = !hopeful.WinnerAt(node);
        }
    }

    private ParitySolver Solve(List<Position> presumedWon, Budget budget)
    {
        budget.Spend(StepsPerNode * (long)nodes.Count);
        var moves = Graph.FromEdges(nodes.Count, edges.Concat(presumedWon.Select(position => (nodeOf[position], Won))));
        var owners = new BitArray(nodes.Select(node => node.IsBuilders).ToArray());
        return ParitySolver.Solve(new ParityGame(moves, owners, owners, [.. nodes.Select(n => n.Priority)]), budget);
    }

    private int NodeOf(Challenge challenge)
    {
        if (!challenge.Target.IsOpen)
        {
            return challenge.Target.IsLost ? Lost : Won;
        }

        if (!nodeOfChallenge.TryGetValue(challenge, out int node))
        {
            nodeOfChallenge[challenge] = node = Add(isBuilders: false, challenge.Priority);
            edges.Add((node, nodeOf[challenge.Target]));
        }

        return node;
    }

    private int Add(bool isBuilders, int priority)
    {
        nodes.Add((isBuilders, priority));
        return nodes.Count - 1;
    }
}
