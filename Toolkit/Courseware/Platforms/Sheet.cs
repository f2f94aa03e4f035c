using System.Globalization;
using System.Text;
using Kleene.Core;
using Kleene.Courseware.Classes;
using Kleene.Formats;

namespace Kleene.Courseware.Platforms;

internal sealed record Cell(string Text, SourceSpan Span, bool IsQuoted);

/// <summary>
/// A teacher's CSV file in which some cells are to be set. Every other character stays as it is: the delimiter,
/// the quoting, the line ends and the order of the rows. It is saved as UTF-8, which both platforms ask for.
/// </summary>
internal sealed class Sheet
{
    /// <summary>How far down the header may stand.</summary>
    private const int MostTitleRows = 10;

    private static readonly string[] Delimiters = [",", ";", "\t", "|"];

    private readonly SortedDictionary<int, (int End, string Text)> changes = [];

    /// <summary>How many cells were added to the row that ends at a place.</summary>
    private readonly Dictionary<int, int> lengthened = [];
    private readonly List<string> appended = [];
    private readonly string original;
    private readonly string delimiter;
    private readonly Encoding encoding;

    private Sheet(string original, Encoding encoding, string delimiter, List<Cell[]> rows)
    {
        this.original = original;
        this.encoding = encoding;
        this.delimiter = delimiter;
        Header = rows[0];
        Rows = rows[1..];
    }

    public Cell[] Header { get; }

    /// <summary>The rows below the header. One may be shorter than the header.</summary>
    public IReadOnlyList<Cell[]> Rows { get; }

    public IEnumerable<string> Titles => Header.Select(cell => cell.Text);

    public string Delimiter => delimiter;

    /// <summary>The header is the first row that the test accepts, under whichever delimiter gives one.</summary>
    public static Sheet? Read(
        FileSource files,
        string path,
        Func<string[], bool> isHeader,
        Action<SourceSpan> reportNoHeader,
        DiagnosticBag diagnostics) =>
        IsCsv(path, diagnostics) && files.ReadBytes(path, diagnostics, Limits.Default) is { } bytes
            ? Parse(path, bytes, files.EncodingOf(path), isHeader, reportNoHeader, diagnostics)
            : null;

    public static bool IsCsv(string path, DiagnosticBag diagnostics)
    {
        if (Path.GetExtension(path).ToUpperInvariant() is ".XLSX" or ".XLS" or ".ODS" or ".NUMBERS")
        {
            diagnostics.NotCsv(path);
            return false;
        }

        return true;
    }

    /// <inheritdoc cref="Read"/>
    public static Sheet? Parse(
        string path,
        ArraySegment<byte> bytes,
        Encoding? named,
        Func<string[], bool> isHeader,
        Action<SourceSpan> reportNoHeader,
        DiagnosticBag diagnostics)
    {
        if (SourceReader.TextOf(path, bytes, named, diagnostics) is null)
        {
            return null;
        }

        var encoding = new UTF8Encoding(bytes.AsSpan().StartsWith(Encoding.UTF8.Preamble));
        string original = TextDecoder.Decode(bytes, named).TrimStart('\uFEFF');

        // Carriage returns are masked and not removed, so that places in the two texts agree.
        var source = new SourceText(path, original.Replace("\r\n", " \n").Replace('\r', '\n')).Verbatim();
        if (!TextDecoder.IsDecoded(source.Whole, diagnostics))
        {
            return null;
        }

        foreach (string delimiter in Delimiters)
        {
            var (rows, badQuote) = Scan(source, delimiter);
            int header = rows.FindIndex(
                0, Math.Min(rows.Count, MostTitleRows), row => isHeader([.. row.Select(cell => cell.Text)]));
            if (header < 0)
            {
                continue;
            }

            if (badQuote is { } quote)
            {
                diagnostics.BrokenQuote(quote);
                return null;
            }

            if (rows.Skip(header).FirstOrDefault(row => IsWider(row, rows[header])) is { } wider)
            {
                diagnostics.RowTooWide(wider[0].Span.Through(wider[^1].Span));
                return null;
            }

            return new Sheet(original, encoding, delimiter, rows[header..]);
        }

        reportNoHeader(source.Line(0));
        return null;
    }

    /// <summary>Titles are compared without regard to case, spaces and punctuation.</summary>
    public static bool IsTitle(string written, string title) => Names.KeyOf(written) == Names.KeyOf(title);

    /// <summary>The text of a cell; empty if the row or the sheet lacks the column.</summary>
    public static string At(Cell[] row, int column) => column >= 0 && column < row.Length ? row[column].Text : "";

    /// <summary>
    /// A number with a decimal point or a decimal comma. Of the two, the later one is the decimal sign.
    /// Null for anything else, and for one such as 1,000, which is a thousand in some countries and one in others.
    /// </summary>
    public static decimal? Number(string written)
    {
        if (IsAmbiguous(written))
        {
            return null;
        }

        string plain = HasDecimalComma(written) ? written.Replace(".", "").Replace(',', '.') : written.Replace(",", "");
        return decimal.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal number)
            ? number
            : null;
    }

    public static bool IsAmbiguous(string number) =>
        number.Split(',') is [[not '0', ..] and { Length: <= 3 } before, { Length: 3 } after]
        && (before + after).All(char.IsAsciiDigit);

    public static bool HasDecimalComma(string number) => number.LastIndexOf(',') > number.LastIndexOf('.');

    /// <summary>The place of a column, or -1.</summary>
    public int Column(string title) => Array.FindIndex(Header, cell => IsTitle(cell.Text, title));

    /// <summary>A row that is too short is lengthened, so set its cells from left to right.</summary>
    public void Set(Cell[] row, int column, string text)
    {
        var cell = row[Math.Min(column, row.Length - 1)];
        int end = cell.Span.End - (cell.Span.Length > 0 && original[cell.Span.End - 1] == '\r' ? 1 : 0);
        string written = Written(text, hadQuotes: column < row.Length && cell.IsQuoted);
        if (column < row.Length)
        {
            changes[cell.Span.Start] = (end, written);
            return;
        }

        string added = changes.TryGetValue(end, out var earlier) ? earlier.Text : "";
        int missing = column - row.Length + 1 - lengthened.GetValueOrDefault(end);
        lengthened[end] = column - row.Length + 1;
        changes[end] = (end, added + string.Concat(Enumerable.Repeat(delimiter, missing)) + written);
    }

    /// <summary>Adds a row below the last.</summary>
    public void Append(IEnumerable<string> cells) =>
        appended.Add(string.Join(delimiter, cells.Select(cell => Written(cell, hadQuotes: false))));

    public byte[] ToBytes()
    {
        var text = new StringBuilder();
        int copied = 0;
        foreach (var (start, change) in changes)
        {
            text.Append(original, copied, start - copied).Append(change.Text);
            copied = change.End;
        }

        text.Append(original, copied, original.Length - copied);
        if (appended.Count > 0)
        {
            string lineEnd = original.Contains("\r\n") ? "\r\n" : original.Contains('\r') ? "\r" : "\n";
            text.Append(text[^1] is '\n' or '\r' ? "" : lineEnd).AppendJoin(lineEnd, appended).Append(lineEnd);
        }

        return [.. encoding.Preamble, .. encoding.GetBytes(text.ToString())];
    }

    private string Written(string text, bool hadQuotes) =>
        hadQuotes || text.Contains(delimiter) || text.AsSpan().ContainsAny('"', '\n', ' ')
            ? $"\"{text.Replace("\"", "\"\"")}\""
            : text;

    private static bool IsWider(Cell[] row, Cell[] header) => row.Skip(header.Length).Any(cell => cell.Text.Length > 0);

    private static (List<Cell[]> Rows, SourceSpan? BadQuote) Scan(SourceText source, string delimiter)
    {
        List<Cell[]> rows = [];
        SourceSpan? badQuote = null;
        for (var scanner = new RowScanner(source, delimiter, quoting: true); scanner.MoveNext();)
        {
            badQuote ??= scanner.BadQuote;
            rows.Add([
                .. Enumerable.Range(0, scanner.Count).Select(
                    cell => new Cell(scanner[cell].Trim().ToString(), scanner.SpanOf(cell), scanner.IsQuoted(cell))),
            ]);
        }

        return (rows, badQuote);
    }
}
