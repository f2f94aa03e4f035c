using Kleene.Algebra;
using Kleene.Core;
using Kleene.Formats;

namespace Kleene.Languages;

/// <summary>
/// A table is read in order, so one whose header has a relation's columns in another would be misread.
/// </summary>
internal static class TableHeaders
{
    private const int LongestHeader = 4_096;

    public static void Check(IEnumerable<string> paths, Schema? schema, FileSource files, DiagnosticBag diagnostics)
    {
        foreach (string path in paths.Where(TableReader.IsTable))
        {
            if (schema?.Find(Path.GetFileNameWithoutExtension(path)) is { } relation && files.LengthOf(path) > 0
                && NamesIn(path, files) is var names
                && relation.Columns.Index().Any(column => names.Count == relation.Columns.Count
                    && names.FindIndex(name => Notation.IsSame(name, column.Item)) is >= 0 and var at
                    && at != column.Index))
            {
                diagnostics.HeaderOutOfOrder(path, string.Join(", ", names), relation);
            }
        }
    }

    private static List<string> NamesIn(string path, FileSource files)
    {
        try
        {
            using var reader = new StreamReader(files.Open(path));
            char[] start = new char[LongestHeader];
            string line = new string(start, 0, reader.ReadBlock(start)).Split('\n', '\r')[0];
            return [.. line.Split(',', ';', '\t', '|').Select(cell => cell.Trim(' ', '"'))];
        }
        catch (Exception fault) when (Paths.IsFault(fault))
        {
            // The table's reader reports it.
            return [];
        }
    }
}
