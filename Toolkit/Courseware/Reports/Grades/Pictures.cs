using System.Collections.Concurrent;
using Kleene.Courseware.Grading;
using Kleene.Drawing;
using Kleene.Formats.Diagrams;

namespace Kleene.Courseware.Reports.Grades;

/// <summary>Draws counterexamples. A class has many wrong answers and few pictures, so each is laid out once.</summary>
internal sealed class Pictures
{
    private readonly ConcurrentDictionary<string, string> drawn = [];
    private readonly Lock layout = new();

    public Html Of(Grade grade) => grade.Diagram is { } diagram
        ? diagram.Tables.Count > 0
            ? Html.Of($"<div class=\"relations\">\n{Html.Each(diagram.Tables, AsTable)}\n</div>\n")
            : Html.Trusted(drawn.GetOrAdd(DotWriter.Write(diagram), _ => Draw(diagram)))
        : Html.Each(
            grade.Parts.Where(part => part.Grade.Diagram is not null),
            part => $"<p class=\"soft\">Counterexample for ({part.Name})</p>\n{Of(part.Grade)}");

    private static Html AsTable(HeadedTable table)
    {
        var heads = Html.Join(table.Columns.Select(name => Page.Head($"{name}")));
        var rows = table.Rows.Select(row => Html.Each(row, cell => $"<td>{cell}</td>", separator: ""))
            .DefaultIfEmpty(Html.Of($"<td class=\"soft\" colspan=\"{table.Columns.Count}\">{HeadedTable.NoRows}</td>"));
        return table.Columns.Count == 0
            ? Html.Of($"<p>{table.Lines().First()}</p>")
            : $"<table><caption>{table.Title}</caption><tr>{heads}</tr>"
                + $"{Html.Each(rows, row => $"<tr>{row}</tr>")}</table>";
    }

    // The layout library does not promise to be safe on several threads.
    private string Draw(Diagram diagram)
    {
        lock (layout)
        {
            return $"<figure>{SvgWriter.Write(diagram)}</figure>\n";
        }
    }
}
