using Kleene.Core;

namespace Kleene.Formats;

/// <summary>
/// Cuts a table into rows and cells, and knows where each stands in the text. Blank rows are skipped.
/// With <c>quoting</c>, a cell that begins with a double quote follows RFC 4180.
/// </summary>
internal sealed class RowScanner(SourceText source, string separator, bool quoting, int start = 0)
{
    /// <summary>As a separator, this stands for any run of spaces and tabs.</summary>
    public const string Spaces = " ";

    private readonly string text = source.Text;
    private readonly List<(int Start, int End, bool IsQuoted)> cells = [];
    private int position = start;
    private int endOfLine;
    private int unbalancedLine = -1;

    /// <summary>Whether a separator between square brackets is a part of its cell, as Soufflé has it.</summary>
    public bool KeepsBrackets { get; init; }

    public int Count => cells.Count;

    public SourceSpan Row { get; private set; }

    /// <summary>The opening quote of a cell in this row that is not closed as it should be.</summary>
    public SourceSpan? BadQuote { get; private set; }

    /// <summary>The number of cells, not counting empty ones at the end of the row.</summary>
    public int Filled
    {
        get
        {
            int count = Count;
            while (count > 0 && Raw(count - 1).IsWhiteSpace())
            {
                count--;
            }

            return count;
        }
    }

    /// <summary>A cell without its quotes, or without the spaces around it.</summary>
    public ReadOnlySpan<char> this[int cell]
    {
        get
        {
            var trimmed = Raw(cell).Trim();
            if (!IsQuoted(cell))
            {
                return trimmed;
            }

            return trimmed[1..^1].Contains('"') ? trimmed[1..^1].ToString().Replace("\"\"", "\"") : trimmed[1..^1];
        }
    }

    /// <summary>A cell exactly as it is written.</summary>
    public ReadOnlySpan<char> Raw(int cell) => text.AsSpan(cells[cell].Start..cells[cell].End);

    public bool IsQuoted(int cell) => cells[cell].IsQuoted;

    public SourceSpan SpanOf(int cell) => new(source, cells[cell].Start, cells[cell].End - cells[cell].Start);

    public bool MoveNext()
    {
        while (position < text.Length)
        {
            ScanRow();
            if (Filled > 0)
            {
                return true;
            }
        }

        return false;
    }

    private void ScanRow()
    {
        cells.Clear();
        BadQuote = null;
        int first = position;
        FindEndOfLine();
        do
        {
            ScanCell();
            position += separator.Length;
        }
        while (cells[^1].End < endOfLine);

        Row = new SourceSpan(source, first, endOfLine - first);
        position = endOfLine + 1;
    }

    private void ScanCell()
    {
        if (separator == Spaces)
        {
            position = endOfLine - RestOfLine().TrimStart().Length;
        }

        int first = position;
        int opener = endOfLine - RestOfLine().TrimStart(' ').Length;
        bool isQuoted = quoting && opener < endOfLine && text[opener] == '"' && TrySkipQuoted(opener);
        position += LengthOfCell();
        cells.Add((first, position, isQuoted));
    }

    private bool TrySkipQuoted(int opener)
    {
        int closer = text.IndexOf('"', opener + 1);
        while (closer >= 0 && text.AsSpan(closer + 1).StartsWith('"'))
        {
            closer = text.IndexOf('"', closer + 2);
        }

        if (closer >= 0)
        {
            var before = (position, endOfLine);
            position = closer + 1;
            if (position > endOfLine)
            {
                FindEndOfLine();
            }

            if (RestOfLine()[..LengthOfCell()].IsWhiteSpace())
            {
                return true;
            }

            (position, endOfLine) = before;
        }

        BadQuote ??= new SourceSpan(source, opener, 1);
        return false;
    }

    private int LengthOfCell()
    {
        int length = separator == Spaces ? RestOfLine().IndexOfAny(' ', '\t') : RestOfLine().IndexOf(separator);
        length = length < 0 ? endOfLine - position : length;
        return KeepsBrackets && RestOfLine()[..length].Contains('[') ? LengthWithBrackets() ?? length : length;
    }

    /// <summary>Null if a bracket is never closed. Then the rest of the row has none that count.</summary>
    private int? LengthWithBrackets()
    {
        var rest = RestOfLine();
        int length = 0;
        int open = 0;
        while (endOfLine != unbalancedLine && length < rest.Length
            && (open > 0 || !rest[length..].StartsWith(separator)))
        {
            open += rest[length] == '[' ? 1 : rest[length] == ']' && open > 0 ? -1 : 0;
            length++;
        }

        unbalancedLine = open > 0 ? endOfLine : unbalancedLine;
        return endOfLine == unbalancedLine ? null : length;
    }

    private ReadOnlySpan<char> RestOfLine() => text.AsSpan(position..endOfLine);

    private void FindEndOfLine()
    {
        int found = text.IndexOf('\n', position);
        endOfLine = found < 0 ? text.Length : found;
    }
}
