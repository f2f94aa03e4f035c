using Kleene.Formats.Diagrams;
using Microsoft.Msagl.Core.Geometry;
using Microsoft.Msagl.Core.Geometry.Curves;
using Microsoft.Msagl.Core.Layout;
using Microsoft.Msagl.Layout.Layered;

namespace Kleene.Drawing;

/// <summary>Where everything in a diagram goes, by Msagl's layered layout. Its y axis points up.</summary>
internal sealed class DiagramLayout
{
    // Texts are set in a monospaced font, so that their size is known without the font.
    public const double FontSize = 13;
    public const double LineHeight = 17;
    public const double CornerRadius = 10;
    public const double ArrowLength = 10;

    private const double CharacterWidth = 0.61 * FontSize;
    private const double EntryRadius = 3;

    private readonly GeometryGraph graph = new();

    public DiagramLayout(Diagram diagram)
    {
        Nodes = [.. diagram.Nodes.Select((node, number) =>
            AddNode(BoxAround([.. node.AllLines, .. diagram.LoopLines(number).Select(loop => loop.Text)])))];
        Entries =
        [
            .. Nodes.Where((_, number) => diagram.Nodes[number].IsEntry)
                .Select(node => AddEdge(AddNode(CurveFactory.CreateCircle(EntryRadius, default)), node, "")),
        ];
        var arrows = diagram.Edges
            .Select(edge => edge.IsLoop ? null : AddEdge(Nodes[edge.From], Nodes[edge.To], edge.Label))
            .ToList();
        if (Nodes.Count == 0)
        {
            return;
        }

        if (diagram.IsOrderedTree)
        {
            TreeLayout.Run(Nodes, [.. arrows.OfType<Edge>()]);
        }
        else
        {
            var settings = new SugiyamaLayoutSettings { NodeSeparation = 28, LayerSeparation = 26 };
            if (diagram.PointsUp)
            {
                settings.Transformation = PlaneTransformation.Rotation(Math.PI);
            }

            new LayeredLayout(graph, settings).Run();
        }

        Edges = [.. diagram.Edges.Zip(arrows, (edge, arrow) => arrow ?? LoopPlacer.Add(graph, Nodes[edge.From]))];
        graph.UpdateBoundingBox();
        Bounds = graph.BoundingBox;
    }

    public IReadOnlyList<Node> Nodes { get; }

    public IReadOnlyList<Edge> Edges { get; } = [];

    /// <summary>The arrows from nowhere.</summary>
    public IReadOnlyList<Edge> Entries { get; }

    public Rectangle Bounds { get; }

    /// <summary>From U+2E80 on, where the East Asian scripts begin, a character takes two columns.</summary>
    public static double WidthOf(string text) =>
        CharacterWidth * Diagram.Legible(text).EnumerateRunes().Sum(rune => rune.Value >= 0x2E80 ? 2 : 1);

    private static ICurve BoxAround(IReadOnlyList<string> lines) => CurveFactory.CreateRectangleWithRoundedCorners(
        Math.Max(48, lines.Max(WidthOf) + 22), (lines.Count * LineHeight) + 16, CornerRadius, CornerRadius, default);

    private Node AddNode(ICurve boundary)
    {
        var node = new Node(boundary);
        graph.Nodes.Add(node);
        return node;
    }

    private Edge AddEdge(Node from, Node to, string label)
    {
        var edge = new Edge(from, to);
        edge.EdgeGeometry.TargetArrowhead = new Arrowhead { Length = ArrowLength };
        if (label.Length > 0)
        {
            edge.Label = new Label(WidthOf(label) + 8, LineHeight, edge);
        }

        graph.Edges.Add(edge);
        return edge;
    }
}
