using System.Text;
using Kleene.Formats.Diagrams;

namespace Kleene.Drawing;

/// <summary>Writes a diagram in the DOT language of Graphviz.</summary>
internal static class DotWriter
{
    private const string Emphasised = $", color=\"{Palette.Emphasis}\", penwidth=2.5";

    public static string Write(Diagram diagram)
    {
        var dot = new StringBuilder("digraph {\n");
        string direction = diagram.PointsUp ? ", rankdir=BT" : "";
        string ordering = diagram.IsOrderedTree ? ", ordering=out" : "";
        Statement($"graph [fontname=monospace, label={Quote(diagram.Caption)}{ordering}{direction}]");
        Statement($"node [fontname=monospace, shape=box, style=\"rounded,filled\", fillcolor=\"{Palette.Paper}\"]");
        Statement("edge [fontname=monospace]");
        foreach (var (number, node) in diagram.Nodes.Index())
        {
            string fill = node.IsFilled ? $", fillcolor=\"{Palette.Fill}\"" : "";
            string dashes = node.IsDashed ? ", style=\"rounded,dashed\"" : "";
            Statement($"n{number} [label={Quote(node.AllLines)}{fill}{dashes}{(node.IsEmphasised ? Emphasised : "")}]");
            if (node.IsEntry)
            {
                Statement($"entry{number} [shape=point]");
                Statement($"entry{number} -> n{number}");
            }
        }

        foreach (var edge in diagram.Edges)
        {
            string emphasis = edge.IsEmphasised ? Emphasised : "";
            Statement($"n{edge.From} -> n{edge.To} [label={Quote([edge.Label])}{emphasis}]");
        }

        return dot.Append("}\n").ToString();

        void Statement(string text) => dot.Append("  ").Append(text).Append(";\n");
    }

    // In a label, Graphviz reads backslash escapes such as \N and entities such as &lt;.
    private static string Quote(IEnumerable<string> lines)
    {
        var escaped = lines.Select(line =>
            Diagram.Legible(line).Replace("\\", "\\\\").Replace("\"", "\\\"").Replace("&", "&amp;"));
        return $"\"{string.Join("\\n", escaped)}\"";
    }
}
