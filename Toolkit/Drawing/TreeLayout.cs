using Microsoft.Msagl.Core.Geometry;
using Microsoft.Msagl.Core.Geometry.Curves;
using Microsoft.Msagl.Core.Layout;

namespace Kleene.Drawing;

/// <summary>
/// Places a tree whose order of branches has a meaning, which a layered layout would not keep. Each subtree gets a
/// strip of its own, and each node stands in the middle of its strip. Parents come before their children.
/// </summary>
internal static class TreeLayout
{
    private const double Gap = 18;
    private const double Drop = 66;

    public static void Run(IReadOnlyList<Node> nodes, IReadOnlyList<Edge> edges)
    {
        var branches = edges.ToLookup(edge => edge.Source);
        var incoming = edges.ToDictionary(edge => edge.Target);
        Dictionary<Node, double> strips = [];
        foreach (var node in nodes.Reverse())
        {
            double own = Math.Max(node.Width, incoming.GetValueOrDefault(node)?.Label?.Width ?? 0) + Gap;
            strips[node] = Math.Max(own, branches[node].Sum(edge => strips[edge.Target]));
        }

        foreach (var node in nodes)
        {
            double left = node.Center.X - (branches[node].Sum(edge => strips[edge.Target]) / 2);
            foreach (var edge in branches[node])
            {
                var top = new Point(left + (strips[edge.Target] / 2), node.BoundingBox.Bottom - Drop);
                edge.Target.Center = top - new Point(0, edge.Target.Height / 2);
                Route(edge, top);
                left += strips[edge.Target];
            }
        }
    }

    /// <summary>A branch goes sideways first and then straight down, through its label.</summary>
    private static void Route(Edge edge, Point tip)
    {
        var start = new Point(edge.Source.Center.X, edge.Source.BoundingBox.Bottom);
        var bend = new Point(tip.X, start.Y - (0.3 * Drop));
        var curve = new Curve();
        curve.AddSegment(new LineSegment(start, bend));
        curve.AddSegment(new LineSegment(bend, tip + new Point(0, DiagramLayout.ArrowLength)));
        edge.Curve = curve;
        edge.EdgeGeometry.TargetArrowhead.TipPosition = tip;
        edge.Label?.Center = tip + new Point(0, 0.45 * Drop);
    }
}
