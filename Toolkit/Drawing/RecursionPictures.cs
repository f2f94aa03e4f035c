using Kleene.Datalog;
using Kleene.Formats.Diagrams;
using Kleene.Traversal;

namespace Kleene.Drawing;

/// <summary>
/// The three pictures of a linear rule: its α-graph, the table of an expansion, and that one's blocks.
/// </summary>
internal static class RecursionPictures
{
    public static bool Fits(BlockedExpansion blocked) =>
        blocked.Expansion.Rule.Graph is var graph
        && graph.NodeCount <= Diagram.MostNodes
        && graph.Arcs.Count() <= Diagram.MostEdges
        && blocked.Expansion.LastRow < Diagram.MostNodes;

    /// <summary>Each arc is labelled with the argument positions that make it.</summary>
    public static Diagram AlphaGraphOf(LinearRule rule)
    {
        var graph = rule.Graph;
        var arcs = graph.Antecedent.Zip(graph.Consequent).Index().GroupBy(pair => pair.Item, pair => pair.Index + 1);
        return new Diagram(
            [.. graph.Nodes.Select(node => new DiagramNode([graph.Names[node]]) { IsFilled = graph.IsInBase[node] })],
            [.. arcs.Select(arc => new DiagramEdge(arc.Key.First, arc.Key.Second, string.Join(',', arc)))])
        {
            Caption = [$"The α-graph of {rule.Consequent.Predicate}", "filled: in Q", "on arcs: argument positions"],
        };
    }

    /// <summary>An arrow is labelled with the variables that it passes on.</summary>
    public static Diagram BlocksOf(BlockedExpansion blocked, Dialect dialect)
    {
        const int MostLiterals = 8;
        var parts = blocked.Parts;
        List<DiagramEdge> edges =
        [
            .. Enumerable.Range(1, parts.Count - 1)
                .Select(part => new DiagramEdge(part, part - 1, Names(blocked.PassedOnBy(part)))),
        ];
        List<string> caption = [$"The blocks of R_{blocked.Expansion.LastRow}", "on arrows: the overlap"];
        if (blocked.Unmediated.Any())
        {
            edges.Add(new DiagramEdge(parts.Count - 1, 0, Names(blocked.Unmediated)) { IsEmphasised = true });
            caption.Add("thick: carried values");
        }

        return new Diagram([.. parts.Select(NodeOf)], edges) { Caption = caption, PointsUp = true };

        DiagramNode NodeOf(Part part) => new(
            [part.Name, .. part.Literals.Take(MostLiterals).Select(literal => DatalogPrinter.Print(literal, dialect))])
        {
            IsFilled = part.Rows.Count > 0,
            Note = part.Literals.Count > MostLiterals ? $"and {part.Literals.Count - MostLiterals} more" : "",
        };

        static string Names(IEnumerable<Variable> variables) =>
            string.Join(", ", variables.Select(variable => variable.Name));
    }

    /// <summary>One SVG document, with the three pictures of each rule side by side.</summary>
    public static string Write(IEnumerable<BlockedExpansion> rules, Dialect dialect) =>
        SvgSheet.Write("Linear recursion as a traversal", rules.Select(blocked => PicturesOf(blocked, dialect)));

    private static string[] PicturesOf(BlockedExpansion blocked, Dialect dialect) =>
    [
        SvgWriter.Write(AlphaGraphOf(blocked.Expansion.Rule)),
        TableWriter.Write(blocked),
        SvgWriter.Write(BlocksOf(blocked, dialect)),
    ];
}
