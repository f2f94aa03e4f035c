using System.Text.RegularExpressions;

namespace Kleene.Courseware.Grading.Predictions;

/// <summary>Reads rows that are drawn as a table: in Markdown, in CSV, or as a database prints them.</summary>
internal static partial class DrawnTable
{
    /// <summary>
    /// The rows, with their cells in the order of the columns. Null unless the text has a heading that names each
    /// column once, or a bar in every line.
    /// </summary>
    /// <param name="text">A prediction.</param>
    /// <param name="columns">Those of the result.</param>
    /// <param name="isElement">A word that may be a value makes no heading, unless a rule is drawn under it.</param>
    public static List<string[]>? Rows(string text, IReadOnlyList<string> columns, Func<string, bool> isElement)
    {
        string[] all = text.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        string[] lines = [.. all.Where(line => !Rule().IsMatch(line) && !Footer().IsMatch(line))];
        if (all.Length < 2 || lines is [])
        {
            return null;
        }

        string[] heading = CellsOf(lines[0]);
        int[] places = [.. columns.Select(column => Array.FindIndex(heading, cell => Names(cell, column)))];
        bool isRuled = all.SkipWhile(line => line != lines[0]).Skip(1).Take(1).Any(Rule().IsMatch);
        bool hasHeading = places.Order().SequenceEqual(Enumerable.Range(0, heading.Length))
            && (isRuled || !heading.All(isElement));
        var rows = lines.Skip(hasHeading ? 1 : 0).Select(CellsOf).ToList();
        return !rows.TrueForAll(row => row.Length == columns.Count) ? null
            : hasHeading ? rows.ConvertAll(row => Array.ConvertAll(places, place => row[place]))
            : lines.All(line => line.Contains('|')) ? rows
            : null;
    }

    /// <summary>A heading may leave out the relation that qualifies a column.</summary>
    private static bool Names(string cell, string column) =>
        Vocabulary.Meant(cell, [column]) is not null || Vocabulary.Meant(cell, [column.Split('.')[^1]]) is not null;

    private static string[] CellsOf(string line)
    {
        string inner = line.Replace('│', '|').Trim('|', ' ', '(', ')', ',');
        char gap = "|\t,;".FirstOrDefault(inner.Contains, ' ');
        return inner.Split(gap, StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
    }

    [GeneratedRegex(@"\A(?:(?=.*[-=─]{2})[-=+|: \t\u2500-\u257F]+|\|[-|: ]+)\z")]
    private static partial Regex Rule();

    [GeneratedRegex(@"\A\((?:[0-9]+|no) rows?\)\z")]
    private static partial Regex Footer();
}
