using Kleene.Ind;
using Kleene.Ind.Explaining;

namespace Kleene.Formats.Diagrams;

/// <summary>
/// A strategy as an and/or tree, in which equal subtrees are drawn once. A box holds the steps up to the next pick.
/// Of a large tree only the top is drawn.
/// </summary>
internal sealed class StrategyDiagram
{
    private const int MostSteps = 5;
    private const int MostBoxes = Diagram.MostNodes / 2;

    private readonly HashSet<Position> joins = [];
    private readonly List<Position> firsts;
    private readonly List<DiagramNode> nodes = [];
    private readonly List<DiagramEdge> edges = [];
    private bool isCut;

    private StrategyDiagram(Position root)
    {
        firsts = [root];
        HashSet<Position> seen = [root];
        var waiting = new Stack<Position>(seen);
        while (waiting.TryPop(out var position))
        {
            foreach (var (_, next) in position.Moves)
            {
                if (seen.Add(next))
                {
                    waiting.Push(next);
                }
                else
                {
                    joins.Add(next);
                }
            }
        }
    }

    public static Diagram Of(Position root, string input)
    {
        var builder = new StrategyDiagram(root);
        while (builder.nodes.Count < builder.firsts.Count)
        {
            builder.AddBox(builder.firsts[builder.nodes.Count]);
        }

        string[] key = root.Outcome.Accepts is null
            ? ["Thick orange: the cycle. Any other pick loses, or goes on too."]
            : ["Blue accepts, white rejects. Of the winner's picks one is drawn,", "and of the loser's all."];
        string[] cut = builder.isCut ? ["The tree goes on below the boxes that say so."] : [];
        string title = StrategyText.Summary(input, root.Outcome);
        var diagram = new Diagram(builder.nodes, builder.edges) { Caption = [title, .. key, .. cut] };
        return root.Outcome.Accepts is null ? WithCycle(diagram) : diagram;
    }

    /// <summary>
    /// The boxes of an endless play form a line, and the last arrow leads back to where the cycle begins.
    /// </summary>
    private static Diagram WithCycle(Diagram play)
    {
        int start = play.Edges.FirstOrDefault(edge => edge.To <= edge.From)?.To ?? play.Nodes.Count;
        return play with
        {
            Nodes = [.. play.Nodes.Select((node, index) => node with { IsEmphasised = index >= start })],
            Edges = [.. play.Edges.Select(edge => edge with { IsEmphasised = edge.From >= start })],
        };
    }

    private static string Heading(Position first) =>
        string.Join(": ", new[] { first.Statement.Label, first.Values }.Where(part => part is [_, ..]));

    private void AddBox(Position first)
    {
        List<Position> run = [first];
        while (run[^1] is { Player: null, Moves: [("", var next)] } && !joins.Contains(next))
        {
            run.Add(next);
        }

        var last = run[^1];
        int hidden = last.Moves.Count(move => !AddArrow(move.Name, move.To));
        isCut |= hidden > 0;
        var steps = run.Select(position => position.Text).ToList();
        string[] heading = Heading(first) is [_, ..] text ? [text] : [];
        string kind = last.Player is { } player ? player.Wants() ? "or, " : "and, " : "";
        string outcome = first.Outcome.Accepts is { } accepts
            ? $"{(accepts ? "accepts" : "rejects")} in {first.Outcome.Time:N0}"
            : "undefined";
        var shown = steps.Count <= MostSteps ? steps : [.. steps[..(MostSteps - 2)], "…", steps[^1]];
        nodes.Add(new DiagramNode([.. heading, .. shown])
        {
            Note = kind + outcome + (hidden > 0 ? $"; {hidden:N0} not drawn" : ""),
            IsEntry = nodes.Count == 0,
            IsFilled = first.Outcome.Accepts == true,
        });
    }

    private bool AddArrow(string name, Position to)
    {
        if (edges.Count == Diagram.MostEdges / 2 || (!firsts.Contains(to) && firsts.Count == MostBoxes))
        {
            return false;
        }

        if (!firsts.Contains(to))
        {
            firsts.Add(to);
        }

        edges.Add(new DiagramEdge(nodes.Count, firsts.IndexOf(to), name));
        return true;
    }
}
