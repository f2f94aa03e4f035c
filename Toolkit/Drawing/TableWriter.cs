using System.Globalization;
using System.Text;
using Kleene.Formats.Diagrams;
using Kleene.Traversal;

namespace Kleene.Drawing;

/// <summary>
/// Writes the table of an expansion as SVG: a cell for each variable in each row, under the name that the expansion
/// gives it, and the arcs that make cells equal. Every other block lies on a shaded band.
/// </summary>
internal sealed class TableWriter
{
    private const string Bold = " font-weight='bold'";
    private const double Margin = 16;
    private const double CellHeight = 24;
    private const double RowHeight = 64;
    private const double SideWidth = 56;
    private const double Top = Margin + DiagramLayout.LineHeight + 6;

    private readonly StringBuilder svg = new();
    private readonly BlockedExpansion blocked;
    private readonly Expansion expansion;
    private readonly AlphaGraph graph;
    private readonly string[] caption;
    private readonly double cellWidth;
    private readonly double width;

    private TableWriter(BlockedExpansion blocked)
    {
        this.blocked = blocked;
        expansion = blocked.Expansion;
        graph = expansion.Rule.Graph;
        caption = [$"The table of R_{expansion.LastRow}", "joined cells are one variable", "filled: in Q"];
        cellWidth = graph.Names.Append("").Max(name => DiagramLayout.WidthOf($"{name}_{expansion.LastRow}")) + 14;
        width = Math.Max((graph.NodeCount * ColumnWidth) + (2 * SideWidth), caption.Max(DiagramLayout.WidthOf))
            + (2 * Margin);
    }

    private double ColumnWidth => cellWidth + 16;

    public static string Write(BlockedExpansion blocked) => new TableWriter(blocked).Document();

    private string Document()
    {
        double captionTop = Top + ((expansion.LastRow + 1) * RowHeight) + Margin;
        double height = captionTop + (caption.Length * DiagramLayout.LineHeight) + Margin;
        svg.Append(SvgWriter.Opening(width, height, caption[0]));
        foreach (var (number, block) in blocked.Blocks.Index())
        {
            AddBand(block, isShaded: number % 2 == 0);
        }

        foreach (int node in graph.Nodes)
        {
            AddText(graph.Names[node], XOf(node), Margin + (DiagramLayout.LineHeight / 2), Bold);
        }

        for (int row = 0; row <= expansion.LastRow; row++)
        {
            AddRow(row);
        }

        foreach (var (number, line) in caption.Index())
        {
            AddText(line, width / 2, captionTop + ((number + 0.5) * DiagramLayout.LineHeight), number == 0 ? Bold : "");
        }

        Add($"</svg>");
        return svg.ToString();
    }

    private void AddBand(Part block, bool isShaded)
    {
        double top = Top + (block.Rows[0] * RowHeight);
        double height = block.Rows.Count * RowHeight;
        if (isShaded)
        {
            Add($"<rect x='{Margin}' y='{top}' width='{width - (2 * Margin):0.#}' height='{height}' rx='6'");
            Add($"  fill='{Palette.Line}' fill-opacity='0.1'/>");
        }

        AddText(block.Name, width - Margin - (SideWidth / 2), top + (height / 2), Bold);
    }

    private void AddRow(int row)
    {
        const string Stroke = $"stroke='{Palette.Line}' stroke-width='1.2'";
        double middle = Top + ((row + 0.5) * RowHeight);
        AddText($"row {row}", Margin + (SideWidth / 2), middle, $" fill='{Palette.Line}'");
        foreach (int node in graph.Nodes)
        {
            string fill = graph.IsInBase[node] ? Palette.Fill : Palette.Paper;
            Add($"<rect x='{XOf(node) - (cellWidth / 2):0.#}' y='{middle - (CellHeight / 2)}' width='{cellWidth:0.#}'");
            Add($"  height='{CellHeight}' rx='6' fill='{fill}' {Stroke}/>");
            AddText(expansion.VariableAt(node, row).Name, XOf(node), middle, "");
        }

        foreach (var (from, to) in row < expansion.LastRow ? graph.Arcs : [])
        {
            double below = middle + RowHeight - (CellHeight / 2);
            Add($"<path d='M{XOf(from):0.#},{middle + (CellHeight / 2)} L{XOf(to):0.#},{below}' {Stroke}/>");
        }
    }

    private double XOf(int node) => (width / 2) + ((node - ((graph.NodeCount - 1) / 2.0)) * ColumnWidth);

    private void AddText(string text, double x, double y, string style) =>
        svg.Append(SvgWriter.Text(text, x, y, style));

    private void Add(FormattableString line) => svg.Append(line.ToString(CultureInfo.InvariantCulture)).Append('\n');
}
