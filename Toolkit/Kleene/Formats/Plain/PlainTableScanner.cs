using System.Runtime.CompilerServices;
using Kleene.Core;

namespace Kleene.Formats.Plain;

/// <summary>What a column's cells must be for the careful reader to take them as they stand, in silence.</summary>
internal enum CellKind
{
    /// <summary>In a table of ours: an integer, or a name that begins with a letter and has no semicolon.</summary>
    Element,

    /// <summary>Soufflé's symbol: anything that is not in quotes, and opens no bracket before a comma.</summary>
    Symbol,

    /// <summary>Soufflé's number: an integer of 32 bits.</summary>
    Number,
}

/// <summary>
/// Scans a table in which each line is empty or has one cell for each column. A cell is printable ASCII, and has no
/// double quote and no space at either end.
/// </summary>
internal sealed class PlainTableScanner : PlainScanner
{
    private readonly byte separator;
    private readonly CellKind[] columns;
    private readonly RowList rows;

    public PlainTableScanner(string relation, CellKind[] columns, char separator, NameTable names)
        : base(names)
    {
        this.separator = (byte)separator;
        this.columns = columns;
        Relations[relation] = rows = new RowList(columns.Length);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool Scan(ReadOnlySpan<byte> bytes, int start, int end)
    {
        for (int at = start; at < end;)
        {
            at = bytes[at] is (byte)'\n' or (byte)'\r' ? AfterLineEnd(bytes, at) : ScanRow(bytes, at);
            if (at == NotPlain)
            {
                return false;
            }

            if (IsFull || at == end)
            {
                Flush(rows);
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ScanRow(ReadOnlySpan<byte> bytes, int at)
    {
        for (int column = 0; ; column++)
        {
            var (digits, natural) = Numerals.Read(bytes[at..]);
            if (digits > 0 && EndsCell(bytes[at + digits]))
            {
                Add(natural);
                at += digits;
            }
            else if ((at = ScanCell(bytes, at, columns[column])) == NotPlain)
            {
                return NotPlain;
            }

            if (column == columns.Length - 1)
            {
                return AfterLineEnd(bytes, at);
            }

            if (bytes[at++] != separator)
            {
                return NotPlain;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool EndsCell(byte next) => next == separator || next is < (byte)' ' or > (byte)'~' or (byte)'"';

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ScanCell(ReadOnlySpan<byte> bytes, int start, CellKind kind)
    {
        int end = start;
        while (!EndsCell(bytes[end]))
        {
            end++;
        }

        var cell = Spell(bytes[start..end]);
        bool isPlain = cell is [not ' ', ..] and [.., not ' '] && kind switch
        {
            CellKind.Element when char.IsAsciiLetter(cell[0]) => !cell.Contains(';'),
            CellKind.Element => Elements.AsInteger(cell) is not null,
            CellKind.Number => Elements.AsInteger(cell) is >= int.MinValue and <= int.MaxValue,
            _ => !TableReader.IsInOtherQuotes(cell) && !(separator == ',' && cell.Contains('[')),
        };
        if (isPlain)
        {
            Add(cell);
        }

        return isPlain ? end : NotPlain;
    }
}
