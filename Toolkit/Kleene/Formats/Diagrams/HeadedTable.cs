using Kleene.Core;

namespace Kleene.Formats.Diagrams;

/// <summary>A relation as a database book shows it: its name, the names of its columns, and its rows.</summary>
internal sealed record HeadedTable(string Title, IReadOnlyList<string> Columns, IReadOnlyList<string[]> Rows)
{
    public const string NoRows = "(no rows)";

    private const int MostRows = 20;

    /// <summary>Of a long table, a last row of dots stands for the rest.</summary>
    public static HeadedTable Of(string title, IReadOnlyList<string> columns, Table table) => new(
        title,
        columns,
        [
            .. table.Rows.Take(MostRows + 1).Select(
                string[] (row, at) => [.. row.Select(value => at < MostRows ? Diagram.Legible(value) : "…")]),
        ]);

    /// <summary>The characters of the longest entry in each column.</summary>
    public int[] Widths() =>
        [.. Columns.Select((name, at) => Rows.Select(row => row[at].Length).Append(name.Length).Max())];

    /// <summary>The title, and the table below it, for a fixed font.</summary>
    public IEnumerable<string> Lines()
    {
        if (Columns.Count == 0)
        {
            return [$"{Title}: {(Rows.Count > 0 ? "true" : "false")}"];
        }

        int[] widths = Widths();
        string rule = string.Join("-+-", widths.Select(width => new string('-', width)));
        return [$"{Title}:", Line(Columns), $"  {rule}", .. Rows.Select(Line).DefaultIfEmpty($"  {NoRows}")];

        string Line(IReadOnlyList<string> cells) =>
            $"  {string.Join(" | ", cells.Zip(widths, (cell, width) => cell.PadRight(width)))}".TrimEnd();
    }
}
