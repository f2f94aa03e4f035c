using System.Globalization;
using System.Text;
using Kleene.Formats.Diagrams;

namespace Kleene.Drawing;

/// <summary>Writes tables with column heads as SVG, one below the other.</summary>
internal sealed class GridWriter
{
    private const string Bold = " font-weight='bold'";
    private const double Margin = 16;
    private const double Padding = 20;
    private const double RowHeight = 24;

    private readonly StringBuilder svg = new();
    private double top = Margin / 2;

    public static string Write(IReadOnlyList<HeadedTable> tables, string title)
    {
        var writer = new GridWriter();
        double width = tables.Select(writer.Add).Max() + (2 * Margin);
        return $"{SvgWriter.Opening(width, writer.top + (Margin / 2), title)}{writer.svg}</svg>\n";
    }

    /// <summary>Gives the table's width.</summary>
    private double Add(HeadedTable table)
    {
        string title = table.Columns.Count == 0 ? table.Lines().First() : table.Title;
        svg.Append(SvgWriter.Text(title, Margin, top + (RowHeight / 2), $"{Bold} text-anchor='start'"));
        top += RowHeight;
        double[] widths =
        [
            .. table.Columns.Select((name, at) => table.Rows.Select(row => row[at]).Append(name)
                .Max(DiagramLayout.WidthOf) + Padding),
        ];
        if (widths.Length > 0)
        {
            widths[^1] += Math.Max(0, DiagramLayout.WidthOf(HeadedTable.NoRows) + Padding - widths.Sum());
            AddRow(table.Columns, widths, Palette.Fill);
            foreach (string[] row in table.Rows.DefaultIfEmpty([HeadedTable.NoRows]))
            {
                AddRow(row, table.Rows.Count == 0 ? [widths.Sum()] : widths, Palette.Paper);
            }
        }

        top += Margin / 2;
        return Math.Max(widths.Sum(), DiagramLayout.WidthOf(title));
    }

    private void AddRow(IReadOnlyList<string> cells, double[] widths, string fill)
    {
        double left = Margin;
        foreach (var (cell, width) in cells.Zip(widths))
        {
            svg.Append(CultureInfo.InvariantCulture, $"<rect x='{left:0.#}' y='{top}' width='{width:0.#}'")
                .Append(
                    CultureInfo.InvariantCulture, $" height='{RowHeight}' fill='{fill}' stroke='{Palette.Line}'/>\n")
                .Append(SvgWriter.Text(cell, left + (width / 2), top + (RowHeight / 2), ""));
            left += width;
        }

        top += RowHeight;
    }
}
