using Kleene.Core;
using Kleene.Horn;
using Kleene.Horn.Resolution;

namespace Kleene.Formats.Diagrams;

/// <summary>The top of an SLD tree, with the branches that succeed emphasised.</summary>
internal static class SldDiagram
{
    private const int MostNodes = 30;
    private const int MostGoals = 4;
    private const int Width = 50;

    public static Diagram Of(Procedures procedures, Question question, Strategy strategy, Budget budget)
    {
        var tree = TreeView.Of(procedures, question, strategy, MostNodes, budget);
        var text = new DerivationText(procedures.Program.Operators, question, Width);
        var meter = new Meter(budget);
        List<GoalStatement> nodes = [.. tree.Nodes];
        var successful = nodes.Where(node => node.IsRefutation).SelectMany(node => node.Derivation()).ToHashSet();
        var edges = nodes.Skip(1).Select(node =>
            new DiagramEdge(nodes.IndexOf(node.Parent!), nodes.IndexOf(node), Label(node))
            {
                IsEmphasised = successful.Contains(node),
            });
        return new Diagram(nodes.ConvertAll(Box), [.. edges])
        {
            IsOrderedTree = true,
            Caption =
            [
                $"The SLD tree of {text.Asked}{(tree.IsPartial ? ", in part" : "")}",
                "Blue: success. Dashed: not explored.",
            ],
        };

        DiagramNode Box(GoalStatement node)
        {
            var ending = tree.EndingOf(node);
            int selected = tree.ChildrenOf(node).FirstOrDefault()?.Step?.Selected ?? 0;
            string[] calls = [.. text.Calls(node, selected).Take(MostGoals + 1)];
            return new DiagramNode(calls.Length == 0 ? ["□"] : calls.Length > MostGoals ? [.. calls[..^1], "…"] : calls)
            {
                Note = SafeText.Shorten(text.Describe(ending, node), Width + 10),
                IsFilled = ending == Ending.Success,
                IsDashed = ending is Ending.CutOff or Ending.Pruned,
            };
        }

        string Label(GoalStatement node)
        {
            var place = DerivationText.PlaceOf(node.Step!);
            string[] parts =
            [
                place.Source is null ? DerivationText.RemarkOn(node.Step!) : $"line {place.Line}",
                text.Bindings(node, meter),
            ];
            return SafeText.Shorten(string.Join(": ", parts.Where(part => part != "")), Width);
        }
    }
}
