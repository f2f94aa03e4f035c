using Kleene.Core;
using Kleene.Datalog;
using Kleene.Ind;

namespace Kleene.Translations.DatalogAndInd;

/// <summary>
/// The configurations of a program as a game in which the players move in turn, and one who cannot move loses. In the
/// position "c accepts" the player to move claims just that. If the pick at c is theirs, they move to "d rejects" for a
/// next d, which the other must now claim. If not, they pass by moving to "c rejects".
/// </summary>
internal sealed class IndToGame(Machine machine)
{
    private const string Move = "move";
    private const string Start = "start";
    private const string Win = "win";

    private readonly StructureBuilder board = new();
    private readonly HashSet<Configuration> seen = [];
    private readonly Queue<Configuration> waiting = new();

    /// <summary>Under the well-founded semantics its answer is true, false or undefined as the program's is.</summary>
    public static DatalogProgram Rules(int inputs)
    {
        string[] columns = [.. Enumerable.Range(1, inputs).Select(column => $"X{column}")];
        return new DatalogProgram(
        [
            new Rule(Atom.Of(Win, "P"), [Atom.Of(Move, "P", "Q"), new Negation(Atom.Of(Win, "Q"))]),
            new Rule(Atom.Of(DatalogProgram.Goal, columns), [Atom.Of(Start, [.. columns, "P"]), Atom.Of(Win, "P")]),
        ]);
    }

    public Structure Board()
    {
        int inputs = machine.Flow.Program.Inputs.Count;
        board.Relation(Move, 2);
        board.Relation(Start, inputs + 1);
        foreach (int[] input in Tuples.Over(machine.Domain.Count, inputs))
        {
            string position = Claim(Reach(machine.Start(input)), accepts: true);
            board.Add(Start, [.. input.Select(element => machine.Domain[element]), position]);
        }

        while (waiting.TryDequeue(out var configuration))
        {
            AddMoves(NameOf(configuration), machine.Next(configuration));
        }

        return board.Build();
    }

    private static string Claim(string node, bool accepts) => $"{node} {(accepts ? "accepts" : "rejects")}";

    private string NameOf(Configuration configuration) =>
        $"{configuration.Statement + 1}({machine.Describe(configuration)})";

    private string Reach(Configuration full)
    {
        var configuration = machine.Trimmed(full);
        if (seen.Add(configuration))
        {
            waiting.Enqueue(configuration);
        }

        return NameOf(configuration);
    }

    private void AddMoves(string node, Step step)
    {
        var (wanted, options) = step switch
        {
            Pick pick => (pick.Player.Wants(), pick.Options),
            Swap(var operand) => (true, [operand]),
            _ => (true, [step]),
        };
        board.Add(Move, Claim(node, !wanted), Claim(node, wanted));
        foreach (var (number, option) in options.Index())
        {
            string next = option is Go(var configuration) ? Reach(configuration) : $"{node}.{number + 1}";
            board.Add(Move, Claim(node, wanted), Claim(next, step is Swap ? wanted : !wanted));
            if (option is not Go)
            {
                AddMoves(next, option);
            }
        }
    }
}
