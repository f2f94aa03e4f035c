using Microsoft.Msagl.Core.Geometry;
using Microsoft.Msagl.Core.Geometry.Curves;
using Microsoft.Msagl.Core.Layout;

namespace Kleene.Drawing;

/// <summary>
/// Adds loops to a finished layout, each at the emptiest spot around its node. Msagl would count a loop and its label
/// as part of the node, and let other arrows end on them.
/// </summary>
internal static class LoopPlacer
{
    /// <summary>A loop keeps this far from a corner, to start and end on a straight side.</summary>
    private const double Inset = DiagramLayout.CornerRadius + HalfGap;
    private const double HalfGap = 6;
    private const double Reach = 28;
    private const double Spread = 18;

    /// <summary>The new loop joins the graph, so that the next one avoids it.</summary>
    public static Edge Add(GeometryGraph graph, Node node)
    {
        var loop = Spots(node.BoundingBox)
            .Select(spot => LoopAt(node, spot.Place, spot.Outwards))
            .MinBy(candidate => Crowding(graph, node, candidate.Curve.BoundingBox))!;
        graph.Edges.Add(loop);
        return loop;
    }

    private static (Point Place, Point Outwards)[] Spots(Rectangle box) =>
    [
        (new(box.Right, box.Center.Y), new(1, 0)),
        (new(box.Left, box.Center.Y), new(-1, 0)),
        (new(box.Right, box.Top - Inset), new(1, 0)),
        (new(box.Right, box.Bottom + Inset), new(1, 0)),
        (new(box.Left, box.Top - Inset), new(-1, 0)),
        (new(box.Left, box.Bottom + Inset), new(-1, 0)),
        (new(box.Right - Inset, box.Top), new(0, 1)),
        (new(box.Left + Inset, box.Top), new(0, 1)),
        (new(box.Right - Inset, box.Bottom), new(0, -1)),
        (new(box.Left + Inset, box.Bottom), new(0, -1)),
    ];

    private static Edge LoopAt(Node node, Point place, Point outwards)
    {
        var along = outwards.Rotate90Ccw();
        var far = place + (Reach * outwards);
        var tip = place - (HalfGap * along);
        var lastControl = far - (Spread * along);
        var end = tip + (DiagramLayout.ArrowLength * (lastControl - tip).Normalize());
        var loop = new Edge(node, node)
        {
            Curve = new CubicBezierSegment(place + (HalfGap * along), far + (Spread * along), lastControl, end),
        };
        loop.EdgeGeometry.TargetArrowhead = new Arrowhead { TipPosition = tip };
        return loop;
    }

    /// <summary>How many arrows, labels and other nodes reach into an area.</summary>
    private static int Crowding(GeometryGraph graph, Node owner, Rectangle area) =>
        graph.Nodes.Count(node => node != owner && node.BoundingBox.Intersects(area))
        + graph.Edges.Count(edge => edge.Label?.BoundingBox.Intersects(area) == true)
        + graph.Edges.Count(edge => Enters(edge, area));

    private static bool Enters(Edge edge, Rectangle area)
    {
        var head = new Rectangle(edge.Curve.End, edge.EdgeGeometry.TargetArrowhead.TipPosition);
        return head.Intersects(area)
            || (edge.Curve.BoundingBox.Intersects(area) && Curve.CurvesIntersect(edge.Curve, area.Perimeter()));
    }
}
