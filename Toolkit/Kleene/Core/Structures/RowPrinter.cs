using System.Collections;
using System.Globalization;

namespace Kleene.Core;

/// <summary>Prints the rows of a table in order, a line each, and makes no string for a row or an integer.</summary>
/// <param name="before">What begins a line.</param>
/// <param name="between">What separates two elements.</param>
/// <param name="after">What ends a line, before its line feed.</param>
/// <param name="spell">How a name is written in a column.</param>
internal sealed class RowPrinter(string before, string between, string after, Func<string, int, string> spell)
{
    private const int RowsAtOnce = 256;
    private const int LongestInteger = 20;
    private const int NaturalsPerRow = 64;

    private char[] buffer = [];
    private int length;

    /// <summary>Whether integers are spelt like names, rather than being written as they are.</summary>
    public bool SpellsIntegers { get; init; }

    /// <summary>Lines such as <c>e(a,'New York').</c></summary>
    public static RowPrinter OfFacts(string relation, int arity) => arity == 0
        ? new(FactPrinter.Name(relation), "", ".", (name, _) => name)
        : new($"{FactPrinter.Name(relation)}(", ",", ").", (name, _) => FactPrinter.Name(name));

    /// <summary>Hands the text of the first rows to a writer, some whole lines at a time.</summary>
    public void Print(Table table, int limit, Action<ReadOnlySpan<char>> write)
    {
        int count = Math.Min(limit, table.Count);
        var naturals = table.Arity == 1 && !SpellsIntegers ? NaturalsIn(table) : null;
        int[] rows = naturals is null ? RowOrder.Of(table.Relation, table.Domain) : [];
        long?[] integers = new long?[Math.Min(count, RowsAtOnce) * table.Arity];
        for (int start = 0, natural = 0; start < count; start += RowsAtOnce)
        {
            int lines = Math.Min(RowsAtOnce, count - start);
            if (naturals is null)
            {
                AppendRows(table, rows.AsSpan(start, lines), integers);
            }
            else
            {
                natural = AppendNaturals(naturals, natural, lines);
            }

            write(buffer.AsSpan(0, length));
            length = 0;
        }
    }

    /// <summary>A set of natural numbers that lie close together needs no sorting. Null for any other set.</summary>
    private static BitArray? NaturalsIn(Table table)
    {
        var naturals = new BitArray((int)Math.Min(NaturalsPerRow * (table.Count + 1L), 1 << 30));
        foreach (int element in table.Relation.Cells)
        {
            if (table.Domain.IntegerOf(element) is not (>= 0 and var natural) || natural >= naturals.Length)
            {
                return null;
            }

            naturals[(int)natural] = true;
        }

        return naturals;
    }

    /// <summary>Gives the number at which to go on.</summary>
    private int AppendNaturals(BitArray naturals, int natural, int lines)
    {
        for (; lines > 0; natural++)
        {
            if (naturals[natural])
            {
                Append(before);
                Append(natural);
                EndLine();
                lines--;
            }
        }

        return natural;
    }

    private void AppendRows(Table table, ReadOnlySpan<int> rows, long?[] integers)
    {
        // The rows and their names lie all over memory. A short loop fetches many of them at once.
        int arity = table.Arity;
        for (int line = 0; line < rows.Length && !SpellsIntegers; line++)
        {
            for (int column = 0; column < arity; column++)
            {
                integers[(line * arity) + column] = table.Domain.IntegerOf(table.Relation[rows[line]][column]);
            }
        }

        for (int line = 0; line < rows.Length; line++)
        {
            Append(before);
            for (int column = 0; column < arity; column++)
            {
                Append(column == 0 ? "" : between);
                if (integers[(line * arity) + column] is { } integer)
                {
                    Append(integer);
                }
                else
                {
                    Append(spell(table.Domain[table.Relation[rows[line]][column]], column));
                }
            }

            EndLine();
        }
    }

    private void EndLine()
    {
        Append(after);
        Room(1)[0] = '\n';
        length++;
    }

    private void Append(string text)
    {
        text.CopyTo(Room(text.Length));
        length += text.Length;
    }

    private void Append(long integer)
    {
        integer.TryFormat(Room(LongestInteger), out int digits, default, CultureInfo.InvariantCulture);
        length += digits;
    }

    private Span<char> Room(int needed)
    {
        if (length + needed > buffer.Length)
        {
            buffer = Arrays.Grown(buffer, length, length + needed);
        }

        return buffer.AsSpan(length);
    }
}
