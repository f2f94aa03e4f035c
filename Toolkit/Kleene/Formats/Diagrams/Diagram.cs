using Kleene.Core;

namespace Kleene.Formats.Diagrams;

/// <summary>A directed graph to be drawn from the top down. Its texts are plain; the writers escape them.</summary>
internal sealed record Diagram(IReadOnlyList<DiagramNode> Nodes, IReadOnlyList<DiagramEdge> Edges)
{
    /// <summary>Callers keep to these: no budget counts the time of a layout, and a reader is soon lost.</summary>
    public const int MostNodes = 60;

    /// <inheritdoc cref="MostNodes"/>
    public const int MostEdges = 200;

    /// <summary>The lines under the picture, of which the first is its title.</summary>
    public IReadOnlyList<string> Caption { get; init; } = [];

    /// <summary>The same as tables, which a writer that can draws in place of the nodes.</summary>
    public IReadOnlyList<HeadedTable> Tables { get; private init; } = [];

    /// <summary>Turns the picture over, so that its arrows lead from the bottom up.</summary>
    public bool PointsUp { get; init; }

    /// <summary>Whether it is a tree whose branches stand from left to right in the order of their edges.</summary>
    public bool IsOrderedTree { get; init; }

    public static Diagram Of(IReadOnlyList<HeadedTable> tables, string title) =>
        new([.. tables.Select(table => new DiagramNode([.. table.Lines()]))], [])
        {
            Tables = tables,
            Caption = [title],
        };

    /// <summary>The labels of a node's loops, as lines for its box: there no arrow can cross them.</summary>
    public IEnumerable<(string Text, bool IsEmphasised)> LoopLines(int node) => Edges
        .Where(edge => edge.IsLoop && edge.From == node && edge.Label.Length > 0)
        .Select(loop => ($"↻ {loop.Label}", loop.IsEmphasised));

    /// <summary>A text as a picture shows it: on one line, of bounded length, with no character that acts.</summary>
    public static string Legible(string text)
    {
        const int MostCharacters = 100;
        string line = SafeText.Shorten(SafeText.ForTerminal(text).ReplaceLineEndings(" "), MostCharacters);

        // Shortening may have cut a surrogate pair in two; enumerating runes replaces the half that is left.
        return string.Concat(line.EnumerateRunes());
    }
}

/// <summary>The first line is the node's name.</summary>
internal sealed record DiagramNode(IReadOnlyList<string> Lines)
{
    /// <summary>A last line in the colour of emphasis, or nothing.</summary>
    public string Note { get; init; } = "";

    public IReadOnlyList<string> AllLines => Note.Length == 0 ? Lines : [.. Lines, Note];

    /// <summary>An arrow from nowhere points at it.</summary>
    public bool IsEntry { get; init; }

    public bool IsFilled { get; init; }

    public bool IsEmphasised { get; init; }

    public bool IsDashed { get; init; }
}

/// <summary>An arrow between two nodes, which are given by their places in the list. The label may be empty.</summary>
internal sealed record DiagramEdge(int From, int To, string Label = "")
{
    public bool IsLoop => From == To;

    public bool IsEmphasised { get; init; }
}

/// <summary>The colours of every picture. Marks also differ in lightness or width, so they survive printing.</summary>
internal static class Palette
{
    public const string Ink = "#1f2933";
    public const string Line = "#616e7c";
    public const string Paper = "#ffffff";
    public const string Fill = "#bfe3f7";
    public const string Emphasis = "#c2410c";
}
