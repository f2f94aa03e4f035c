using System.Globalization;
using System.Security;
using System.Text;
using Kleene.Formats.Diagrams;
using Microsoft.Msagl.Core.Geometry;
using Microsoft.Msagl.Core.Geometry.Curves;
using Microsoft.Msagl.Core.Layout;

namespace Kleene.Drawing;

/// <summary>Writes a diagram as SVG. It has no ids and no style sheet, so several can stand in one page.</summary>
internal sealed class SvgWriter
{
    private const double Margin = 16;

    private readonly StringBuilder svg = new();
    private readonly Diagram diagram;
    private readonly DiagramLayout layout;
    private readonly double width;

    private SvgWriter(Diagram diagram)
    {
        this.diagram = diagram;
        layout = new DiagramLayout(diagram);
        width = diagram.Caption.Select(DiagramLayout.WidthOf).Append(layout.Bounds.Width).Max() + (2 * Margin);
    }

    public static string Write(Diagram diagram) => diagram.Tables.Count > 0
        ? GridWriter.Write(diagram.Tables, diagram.Caption[0])
        : new SvgWriter(diagram).Document();

    /// <summary>The start of a picture, up to its blank paper.</summary>
    public static string Opening(double width, double height, string title) => FormattableString.Invariant($"""
        <svg xmlns='http://www.w3.org/2000/svg' width='{width:0}' height='{height:0}'
          viewBox='0 0 {width:0} {height:0}' role='img' fill='{Palette.Ink}' text-anchor='middle'
          font-family='Menlo, Consolas, DejaVu Sans Mono, monospace' font-size='{DiagramLayout.FontSize}'>
        <title>{Escape(title)}</title>
        <rect width='100%' height='100%' fill='{Palette.Paper}'/>

        """);

    /// <summary>One line of text, centred on a point.</summary>
    public static string Text(string text, double x, double y, string style) => FormattableString.Invariant(
        $"<text x='{x:0.#}' y='{y + (0.35 * DiagramLayout.FontSize):0.#}'{style}>{Escape(text)}</text>\n");

    public static string Escape(string text) => SecurityElement.Escape(Diagram.Legible(text));

    private string Document()
    {
        double captionTop = layout.Bounds.Height + (2 * Margin);
        double captionHeight = diagram.Caption.Count * DiagramLayout.LineHeight;
        double height = captionTop + (captionHeight > 0 ? captionHeight + Margin : 0);
        svg.Append(Opening(width, height, diagram.Caption.Count > 0 ? diagram.Caption[0] : "A graph"));
        foreach (var entry in layout.Entries)
        {
            var dot = Place(entry.Source.Center);
            Add($"<circle cx='{dot.X:0.#}' cy='{dot.Y:0.#}' r='{entry.Source.Width / 2:0.#}' fill='{Palette.Line}'/>");
            AddArrow(entry, isEmphasised: false);
        }

        foreach (var (edge, placed) in diagram.Edges.Zip(layout.Edges).OrderBy(pair => pair.First.IsEmphasised))
        {
            AddArrow(placed, edge.IsEmphasised);
        }

        foreach (var (edge, placed) in diagram.Edges.Zip(layout.Edges).Where(pair => pair.Second.Label is not null))
        {
            AddLabel(edge, Place(placed.Label.Center));
        }

        foreach (var (number, placed) in layout.Nodes.Index())
        {
            AddNode(number, placed.BoundingBox);
        }

        AddLines(diagram.Caption, width / 2, captionTop);
        Add($"</svg>");
        return svg.ToString();
    }

    private void AddNode(int number, Rectangle box)
    {
        var node = diagram.Nodes[number];
        var loops = diagram.LoopLines(number).ToList();
        var corner = Place(box.LeftTop);
        string fill = node.IsFilled ? Palette.Fill : Palette.Paper;
        string dashes = node.IsDashed ? " stroke-dasharray='5 4'" : "";
        Add($"<rect x='{corner.X:0.#}' y='{corner.Y:0.#}' width='{box.Width:0.#}' height='{box.Height:0.#}'");
        Add($"  rx='{DiagramLayout.CornerRadius}' fill='{fill}' {Stroke(node.IsEmphasised)}{dashes}/>");
        var centre = Place(box.Center);
        double top = centre.Y - ((node.AllLines.Count + loops.Count) * DiagramLayout.LineHeight / 2);
        AddLines(node.Lines, centre.X, top);
        if (node.Note.Length > 0)
        {
            AddText(node.Note, MiddleOf(node.Lines.Count), $" fill='{Palette.Emphasis}' font-style='italic'");
        }

        foreach (var (index, (text, isEmphasised)) in loops.Index())
        {
            string colour = isEmphasised ? Palette.Emphasis : Palette.Line;
            AddText(text, MiddleOf(node.AllLines.Count + index), $" fill='{colour}'");
        }

        Point MiddleOf(int line) => new(centre.X, top + ((line + 0.5) * DiagramLayout.LineHeight));
    }

    private void AddArrow(Edge edge, bool isEmphasised)
    {
        var tip = edge.EdgeGeometry.TargetArrowhead.TipPosition;
        var shaft = tip - edge.Curve.End;
        var side = 0.4 * new Point(-shaft.Y, shaft.X);
        Add($"<path d='M{At(edge.Curve.Start)}{Commands(edge.Curve)}' fill='none' {Stroke(isEmphasised)}/>");
        string corners = $"{At(tip)} {At(edge.Curve.End + side)} {At(edge.Curve.End - side)}";
        Add($"<polygon points='{corners}' fill='{(isEmphasised ? Palette.Emphasis : Palette.Line)}'/>");
    }

    // A halo of the paper's colour keeps a label readable where it touches a line.
    private void AddLabel(DiagramEdge edge, Point centre) => AddText(
        edge.Label,
        centre,
        $" fill='{(edge.IsEmphasised ? Palette.Emphasis : Palette.Ink)}' stroke='{Palette.Paper}'"
        + $" stroke-width='{(diagram.IsOrderedTree ? 8 : 3)}' paint-order='stroke'");

    private void AddLines(IReadOnlyList<string> lines, double centre, double top)
    {
        foreach (var (number, line) in lines.Index())
        {
            var middle = new Point(centre, top + ((number + 0.5) * DiagramLayout.LineHeight));
            AddText(line, middle, number == 0 ? " font-weight='bold'" : "");
        }
    }

    private void AddText(string text, Point centre, string style) => svg.Append(Text(text, centre.X, centre.Y, style));

    /// <summary>The path commands that continue from the start of a curve to its end.</summary>
    private string Commands(ICurve curve)
    {
        const int Chords = 12;
        return curve switch
        {
            Curve chain => string.Concat(chain.Segments.Select(Commands)),
            CubicBezierSegment bezier => $" C{At(bezier.B(1))} {At(bezier.B(2))} {At(bezier.B(3))}",
            LineSegment line => $" L{At(line.End)}",
            _ => string.Concat(Enumerable.Range(1, Chords)
                .Select(chord => curve.ParStart + ((curve.ParEnd - curve.ParStart) * chord / Chords))
                .Select(parameter => $" L{At(curve[parameter])}")),
        };
    }

    private Point Place(Point point) =>
        new(point.X - layout.Bounds.Center.X + (width / 2), layout.Bounds.Top - point.Y + Margin);

    private string At(Point point) =>
        string.Create(CultureInfo.InvariantCulture, $"{Place(point).X:0.#},{Place(point).Y:0.#}");

    private void Add(FormattableString line) => svg.Append(line.ToString(CultureInfo.InvariantCulture)).Append('\n');

    private static string Stroke(bool isEmphasised) => isEmphasised
        ? $"stroke='{Palette.Emphasis}' stroke-width='2.6'"
        : $"stroke='{Palette.Line}' stroke-width='1.2'";
}
