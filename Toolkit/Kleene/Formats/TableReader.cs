using System.Text.RegularExpressions;
using Kleene.Core;

namespace Kleene.Formats;

/// <summary>Reads a .csv, .tsv or .facts file as the relation that the file is named after.</summary>
internal static partial class TableReader
{
    public static bool IsTable(string path) =>
        Path.GetExtension(path).ToUpperInvariant() is ".CSV" or ".TSV" or ".FACTS";

    /// <summary>Gives the separator. The expected signature, if any, settles what a table leaves open.</summary>
    public static string Read(
        SourceText source, bool header, Signature? expected, StructureBuilder builder, DiagnosticBag diagnostics)
    {
        string relation = Typography.Tidy(Path.GetFileNameWithoutExtension(source.Name));
        int? arity = expected?.ArityOf(relation) ?? builder.ArityOf(relation);
        string usual = source.Name.EndsWith(".csv", StringComparison.OrdinalIgnoreCase) ? "," : "\t";
        if (!TextDecoder.IsDecoded(source.Whole, diagnostics))
        {
            return usual;
        }

        // Excel may name its separator on a line of its own.
        var (separator, start) = source.Text is ['s', 'e', 'p', '=', not '\n' and var named, '\n', ..]
            ? (named.ToString(), "sep=;\n".Length)
            : (TableLayout.ChooseSeparator(source, usual, arity, diagnostics), 0);

        var rows = Rows();
        int width = TableLayout.Width(Rows());
        if (width == 0)
        {
            if (arity is { } known)
            {
                builder.Relation(relation, builder.ArityOf(relation) ?? known);
            }

            return separator;
        }

        if (builder.ArityOf(relation) is { } before && before != width)
        {
            diagnostics.TwoArities(source.LineAt(start), relation, width, before);
            return separator;
        }

        if (header && rows.MoveNext() && rows.Filled > width)
        {
            diagnostics.RaggedRow(rows.Row, rows.Filled, width, separator);
        }
        else if (!header && TableLayout.LikelyHeader(Rows(), []) is { } firstRow)
        {
            diagnostics.LooksLikeHeader(firstRow, "If it names the columns, give --header.");
        }

        ReadRows(rows, separator, builder.Relation(relation, width), builder, diagnostics);
        return separator;

        RowScanner Rows() => new(source, separator, quoting: true, start);
    }

    private static void ReadRows(
        RowScanner rows, string separator, RowList tuples, StructureBuilder builder, DiagnosticBag diagnostics)
    {
        int errorsBefore = diagnostics.ErrorCount;
        int[] tuple = new int[tuples.Arity];
        bool[] isDoubted = new bool[tuples.Arity];
        while (diagnostics.ErrorCount - errorsBefore <= DiagnosticBag.MostKept && rows.MoveNext())
        {
            if (rows.BadQuote is { } quote)
            {
                diagnostics.UnclosedCell(quote);
                continue;
            }

            if (rows.Count < tuple.Length || rows.Filled > tuple.Length)
            {
                diagnostics.RaggedRow(rows.Row, rows.Filled, tuple.Length, separator);
                continue;
            }

            for (int column = 0; column < tuple.Length; column++)
            {
                isDoubted[column] = isDoubted[column] || Doubt(rows, column, diagnostics);
                tuple[column] = builder.Element(rows[column]);
            }

            tuples.Add(tuple);
        }
    }

    /// <summary>Warns of a value that is probably not what it is read as. One warning a column is enough.</summary>
    private static bool Doubt(RowScanner row, int column, DiagnosticBag diagnostics)
    {
        var value = row[column];
        if (value.IsEmpty && !row.IsQuoted(column))
        {
            diagnostics.EmptyCell(row.SpanOf(column));
        }
        else if (column == 0 && row.Raw(0) is ['#' or '%', ' ', ..] or ['/', '/', ' ', ..])
        {
            diagnostics.LooksLikeComment(row.Row);
        }
        else if (!row.IsQuoted(column) && IsInOtherQuotes(value))
        {
            diagnostics.QuotesKept(row.SpanOf(column));
        }
        else if (Elements.AsInteger(value) is null && Numeral().IsMatch(value))
        {
            diagnostics.NumberReadAsName(row.SpanOf(column));
        }
        else
        {
            return false;
        }

        return true;
    }

    /// <summary>Whether a value has the quotes of a word processor or a program around it, and not a table's.</summary>
    public static bool IsInOtherQuotes(ReadOnlySpan<char> value) =>
        value is ['\'' or '‘' or '“' or '„', .., '\'' or '’' or '”' or '“'];

    // A number as a spreadsheet might show it. Digits after a leading zero are a code, such as a postal one.
    [GeneratedRegex(@"^(?!0\d)[-+−–(]?[$€£]?\d+([.,' ]\d{3})*([.,]\d+)?([eE][-+]?\d+)?( ?[%€]|[-)])?$")]
    private static partial Regex Numeral();
}
