using System.Globalization;
using Kleene.Core;
using Kleene.Datalog;
using Kleene.Datalog.Functors;

namespace Kleene.Formats;

/// <summary>
/// Reads the file of an <c>.input</c> directive. As in Soufflé, a symbol is all that stands between two separators;
/// where that is unlikely to be meant, as with quotes or spaces around it, there is a warning.
/// </summary>
internal sealed class SouffleFactReader(
    Declaration relation, Port port, StructureBuilder builder, DiagnosticBag diagnostics)
{
    private readonly int[] cellOf = [.. port.Columns ?? Enumerable.Range(0, relation.Columns.Count)];
    private readonly RowList tuples = builder.Relation(relation.Predicate, relation.Columns.Count);
    private bool hasWarned;

    /// <summary>Gives the separator.</summary>
    public string Read(SourceText source, bool header)
    {
        if (!TextDecoder.IsDecoded(source.Whole, diagnostics))
        {
            return port.Separator;
        }

        if (cellOf.Length == 0)
        {
            ReadTruthValue(source);
            return port.Separator;
        }

        int width = cellOf.Max() + 1;
        string separator = port.Delimiter is null && width > 1
            ? TableLayout.ChooseSeparator(source, port.Separator, width, diagnostics)
            : port.Separator;
        var rows = Rows();
        if (header || port.HasHeader)
        {
            rows.MoveNext();
        }
        else if (!relation.Columns.Any(column => column.IsNumber)
            && TableLayout.LikelyHeader(Rows(), relation.Columns.Select(column => column.Name)) is { } firstRow)
        {
            diagnostics.LooksLikeHeader(firstRow,
                $"If it names the columns, write .input {relation.Name}(headers=true).");
        }

        int errorsBefore = diagnostics.ErrorCount;
        int[] tuple = new int[cellOf.Length];
        while (diagnostics.ErrorCount - errorsBefore <= DiagnosticBag.MostKept && rows.MoveNext())
        {
            if (rows.BadQuote is { } quote)
            {
                diagnostics.UnclosedCell(quote);
            }
            else if (rows.Count < width)
            {
                diagnostics.RaggedRow(rows.Row, rows.Count, width, separator);
            }
            else
            {
                ReadRow(rows, tuple);
            }
        }

        return separator;

        RowScanner Rows() =>
            new(source, separator, port.IsQuoted) { KeepsBrackets = !port.IsQuoted && separator.Contains(',') };
    }

    private void ReadTruthValue(SourceText source)
    {
        if (source.Text.AsSpan().Trim() is "()")
        {
            tuples.Add([]);
        }
        else if (!source.Text.AsSpan().IsWhiteSpace())
        {
            diagnostics.NotATruthValue(source.LineAt(0), relation.Name);
        }
    }

    private void ReadRow(RowScanner row, int[] tuple)
    {
        if (port.Columns is null && row.Filled > tuple.Length && IsFirstWarning())
        {
            diagnostics.ExtraCells(row.SpanOf(tuple.Length), relation.Name, tuple.Length);
        }

        if (tuples.Count == 0 && row.Filled == 1 && tuple.Length > 1 && IsFirstWarning())
        {
            diagnostics.LooksLikeTitle(row.Row);
        }

        for (int column = 0; column < tuple.Length; column++)
        {
            int? element = relation.Columns[column].IsNumber
                ? ReadNumber(row, column)
                : ReadSymbol(row, cellOf[column]);
            if (element is null)
            {
                return;
            }

            tuple[column] = element.Value;
        }

        tuples.Add(tuple);
    }

    private int? ReadNumber(RowScanner row, int column)
    {
        var written = row[cellOf[column]].Trim('"');
        if (relation.Columns[column].IsFloat && Floats.NameOf(Floats.Parse(written)) is { } name)
        {
            return builder.Element(name);
        }

        if (!int.TryParse(written, NumberStyles.Integer, CultureInfo.InvariantCulture, out int value))
        {
            diagnostics.NumberExpected(row.SpanOf(cellOf[column]), relation.Name, relation.Columns[column].Name);
            return null;
        }

        return builder.Element(Elements.AsInteger(written) is null ? Elements.NameOf(value) : written);
    }

    private int ReadSymbol(RowScanner row, int cell)
    {
        var symbol = row.IsQuoted(cell) ? row[cell] : row.Raw(cell);
        if (!row.IsQuoted(cell) && symbol is [' ', ..] or [.., ' '] or ['"', .., '"'] && IsFirstWarning())
        {
            diagnostics.DecoratedSymbol(row.SpanOf(cell), relation.Name);
        }
        else if (!row.IsQuoted(cell) && TableReader.IsInOtherQuotes(symbol) && IsFirstWarning())
        {
            diagnostics.QuotesKept(row.SpanOf(cell));
        }

        return builder.Element(symbol);
    }

    private bool IsFirstWarning()
    {
        bool isFirst = !hasWarned;
        hasWarned = true;
        return isFirst;
    }
}
