using Kleene.Core;
using Kleene.Datalog;

namespace Kleene.Formats;

/// <summary>Writes the relation of an <c>.output</c> directive as Soufflé does, but with its rows in order.</summary>
internal static class SouffleWriter
{
    private const string Rule = "===============\n";

    /// <summary>Writes an output file, and warns of what the format cannot hold.</summary>
    public static void Write(Declaration relation, Port port, Answer answer, TextWriter file, DiagnosticBag diagnostics)
    {
        string? ambiguous = WriteRows(relation, port, answer.Tuples, int.MaxValue, file.Write, Header(relation, port));
        if (ambiguous is not null && !port.IsQuoted)
        {
            diagnostics.SeparatorInValue(port.Span, relation.Name, ambiguous);
        }

        if (answer.Undefined.Count > 0)
        {
            diagnostics.UndefinedNotWritten(port.Span, relation.Name);
        }
    }

    /// <summary>Writes the first rows for standard output, where relations follow each other.</summary>
    public static void WriteFramed(
        Declaration relation, Port port, Table table, int limit, Action<ReadOnlySpan<char>> write)
    {
        string above = $"---------------\n{relation.Name}\n{Header(relation, port)}{Rule}";
        WriteRows(relation, port, table, limit, write, above);
        write(Rule);
    }

    /// <summary>
    /// Where a relation is written, within the folder. A program may not choose a place outside it.
    /// </summary>
    public static string? PathOf(Declaration relation, Port port, DiagnosticBag diagnostics)
    {
        string name = port.FileFor(relation);
        if (Path.IsPathRooted(name) || name.Split('/', '\\').Contains(".."))
        {
            diagnostics.OutputOutsideFolder(port.Span, name);
            return null;
        }

        return string.Join('/', name.Split('/', '\\').Where(part => part is not ("" or ".")));
    }

    private static string Header(Declaration relation, Port port) =>
        port.HasHeader ? string.Join(port.Separator, relation.Columns.Select(column => column.Name)) + "\n" : "";

    /// <summary>Gives the first value that holds a separator or a line feed, if there is one.</summary>
    private static string? WriteRows(
        Declaration relation, Port port, Table table, int limit, Action<ReadOnlySpan<char>> write, string above)
    {
        string? ambiguous = null;
        var printer = new RowPrinter(table.Arity == 0 ? "()" : "", port.Separator, "", Spell)
        {
            SpellsIntegers = port.IsQuoted || port.Separator.All(sign => sign == '-' || char.IsAsciiDigit(sign)),
        };
        write(above);
        printer.Print(table, limit, write);
        return ambiguous;

        string Spell(string value, int column)
        {
            ambiguous ??= value.Contains(port.Separator) || value.Contains('\n') ? value : null;
            return port.IsQuoted && !relation.Columns[column].IsNumber ? $"\"{value.Replace("\"", "\"\"")}\"" : value;
        }
    }
}
