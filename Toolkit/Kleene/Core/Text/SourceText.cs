namespace Kleene.Core;

/// <summary>A text to be parsed, with the name that diagnostics give it. Every line ends in a line feed.</summary>
public sealed class SourceText
{
    private readonly int firstLine;

    // Null where tidying changed nothing but ASCII line ends, so that a large file is seldom held twice.
    private readonly string? untidied;
    private int[]? lineStarts;

    /// <summary>Wraps a text, making its line ends, spaces and accented letters uniform.</summary>
    public SourceText(string name, string text)
        : this(name, text, firstLine: 1)
    {
    }

    /// <summary>Wraps an excerpt of a larger file, so that its lines keep the numbers they have there.</summary>
    internal SourceText(string name, string text, int firstLine)
        : this(name, Typography.Tidy(text), Typography.HasAny(text) ? text : null, firstLine)
    {
    }

    private SourceText(string name, string text, string? untidied, int firstLine)
    {
        Name = name;
        Text = text;
        this.untidied = untidied;
        this.firstLine = firstLine;
    }

    /// <summary>A path as the user wrote it, or a label such as <c>--formula</c>.</summary>
    public string Name { get; }

    /// <summary>The characters that spans index into.</summary>
    public string Text { get; }

    /// <summary>For a text that was rewritten line by line, the text as it was typed.</summary>
    internal SourceText? Typed { get; init; }

    /// <summary>Where a text begins that was put after the file's own, and so is on none of its lines.</summary>
    internal int? AppendedAt { get; init; }

    internal SourceSpan Whole => new(this, 0, Text.Length);

    /// <summary>The place before the first character that is no white space.</summary>
    internal SourceSpan Beginning => new(this, Text.Length - Text.AsSpan().TrimStart().Length, 0);

    // Built on demand: a file of a million facts and no mistakes never needs it.
    private int[] LineStarts => lineStarts ??= FindLineStarts(Text);

    /// <summary>The text with its typographic spaces and invisible marks, for formats in which they are data.</summary>
    internal SourceText Verbatim() =>
        untidied is null ? this : new SourceText(Name, Typography.TidyEnds(untidied), null, firstLine);

    internal int LineNumberAt(int offset) => LineIndexAt(offset) + firstLine;

    /// <summary>The line that holds an offset, without its line feed.</summary>
    internal SourceSpan LineAt(int offset)
    {
        int start = LineStarts[LineIndexAt(offset)];
        int end = Text.IndexOf('\n', start);
        return new SourceSpan(this, start, (end < 0 ? Text.Length : end) - start);
    }

    /// <summary>The line of an index, counted from 0, or else the nearest that there is.</summary>
    internal SourceSpan Line(int index) => LineAt(LineStarts[Math.Clamp(index, 0, LineStarts.Length - 1)]);

    private int LineIndexAt(int offset)
    {
        int found = Array.BinarySearch(LineStarts, offset);
        return found >= 0 ? found : ~found - 1;
    }

    private static int[] FindLineStarts(string text)
    {
        List<int> starts = [0];
        for (int at = text.IndexOf('\n'); at >= 0; at = text.IndexOf('\n', at + 1))
        {
            starts.Add(at + 1);
        }

        return [.. starts];
    }
}
