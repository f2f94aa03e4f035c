using System.Text.RegularExpressions;
using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Grading.Habits;
using Kleene.Prop;

namespace Kleene.Courseware.Grading.Prop;

/// <summary>
/// Reads a truth table as students type one: with or without a heading, rows in any order, further columns of working,
/// in plain text, Markdown, CSV or LaTeX; or only its last column.
/// </summary>
internal sealed partial class TableReader(TruthTable table, SourceText answer, DiagnosticBag diagnostics)
{
    private const string Form =
        "Write a row for each valuation: the values of the variables, then that of the formula.";

    private static readonly string[] Separators = ["|", "\t", ",", ";", "&", "  "];

    private readonly List<(bool?[] Cells, SourceSpan Line)> rows = [];

    /// <summary>For each of the first columns, the place of its variable in the alphabet.</summary>
    private int[]? order;

    /// <summary>What the heading says after the variables.</summary>
    private string headings = "";

    private int Width => table.Variables.Count;

    private int Height => 1 << Width;

    /// <summary>
    /// The formula's column in the table's own order, with null for a row that is missing; and whether it came alone
    /// and in digits, which many books list in the opposite order. Null exactly if it reported an error.
    /// </summary>
    public (bool?[] Column, bool MayCountUp)? Read()
    {
        bool hasDigits = false;
        foreach (var (index, written) in answer.Text.Split('\n').Index())
        {
            string text = Idle().Replace(written, " ");
            string[] words = [.. Word().Matches(text).Select(word => word.Value)];
            if (words is [] || (order is null && rows is [] && ReadHeading(text)))
            {
                continue;
            }

            if (CellsOf(Labelled().IsMatch(text) ? ValuesByName(text) : words) is { } cells)
            {
                rows.Add((cells, answer.Line(index)));
                hasDigits |= text.AsSpan().ContainsAny('0', '1');
            }
            else if (FaultOfLine(text, words) is var (cause, remedy))
            {
                return Fail(answer.Line(index), cause, remedy);
            }
        }

        bool?[] all = [.. rows.SelectMany(row => row.Cells)];
        bool isOneByOne = rows.TrueForAll(row => row.Cells.Length == 1);
        bool hasWholeRows = rows.Count > 1 && (order is not null || rows.Exists(row => row.Cells.Length == Width + 1));
        if (all.Length == Height && (isOneByOne || !hasWholeRows))
        {
            return (all, hasDigits);
        }

        return isOneByOne || (rows.Count == 1 && order is null)
            ? Fail(answer.Beginning, $"this has {Plural.Of(all.Length, "value")} for {Height} rows", Form)
            : ReadRows();
    }

    private static bool?[]? CellsOf(string[] words)
    {
        string[] cells =
            [.. words.SelectMany(word => Run().IsMatch(word) ? word.Select(letter => $"{letter}") : [word])];
        return cells.All(cell => cell is "?" || ValuationReader.ValueOf(cell) is not null)
            ? Array.ConvertAll(cells, ValuationReader.ValueOf)
            : null;
    }

    /// <summary>Null if a line that is no row is only a title or a conclusion.</summary>
    private (string Cause, string Remedy)? FaultOfLine(string text, string[] words)
    {
        bool isRow = rows is []
            ? 2 * words.Count(word => ValuationReader.ValueOf(word) is not null) > words.Length
            : !Sentence().IsMatch(text);
        bool isHeading = rows is [] && order is null && words.Length > Width
            && words[..Width].All(word => word.Length == 1 || PlaceOf(word) >= 0);
        return isRow ? ("this line has what is no truth value", "Write T or F, or 1 or 0. A remark goes after %.")
            : isHeading ? (
                "the heading does not begin with the variables",
                $"Give {string.Join(", ", table.Variables)} a column each, and the formula the last.")
            : null;
    }

    private int PlaceOf(string word) =>
        table.Variables.ToList().FindIndex(name => Vocabulary.KeyOf(name) == Vocabulary.KeyOf(word));

    /// <summary>A row such as <c>q=F, p=T: F</c>, as its values in the order of the columns.</summary>
    private string[] ValuesByName(string text)
    {
        var named = Labelled().Matches(text).Where(one => PlaceOf(one.Groups[1].Value) >= 0).ToList();
        int[] columns = order ?? [.. Enumerable.Range(0, Width)];
        return named.Select(one => PlaceOf(one.Groups[1].Value)).Order().SequenceEqual(columns.Order())
            ? [
                .. columns.Select(place => named.Find(one => PlaceOf(one.Groups[1].Value) == place)!.Groups[2].Value),
                .. Word().Matches(text, named[^1].Index + named[^1].Length).Select(word => word.Value).TakeLast(1),
            ]
            : [text];
    }

    private bool ReadHeading(string text)
    {
        var first = Word().Matches(text).Take(Width).ToList();
        int[] places = [.. first.Select(word => PlaceOf(word.Value))];
        if (places.Contains(-1) || places.Distinct().Count() < Width
            || CellsOf([.. Word().Matches(text).Select(word => word.Value)])?.Length > Width)
        {
            return false;
        }

        (order, headings) = (places, text[(first[^1].Index + first[^1].Length)..]);
        return true;
    }

    private (bool?[], bool)? ReadRows()
    {
        int widest = rows.Max(row => row.Cells.Length);
        if (ColumnOfFormula(widest - Width) is not { } result)
        {
            return Fail(
                rows[0].Line,
                "it is not clear which of these values is that of the whole formula",
                "Give each column a heading, and make the formula's the last.");
        }

        var column = new bool?[Height];
        foreach (var (cells, line) in rows)
        {
            if (cells.Length < Width || cells.Take(Width).Contains(null)
                || (cells.Length > Width && cells.Length < widest))
            {
                return Fail(line, "this row lacks a value", Form);
            }

            int row =
                cells[..Width].Select((value, at) => value == true ? 0 : Height >> (1 + (order?[at] ?? at))).Sum();
            bool? value = cells.Length > Width ? cells[Width + result] : null;
            if (column[row] is { } earlier && value == !earlier)
            {
                return Fail(line, "an earlier row gives this the other value", "Give each valuation once.");
            }

            column[row] ??= value;
        }

        return column.All(value => value is null)
            ? Fail(answer.Beginning, "no row has a value for the formula", Form)
            : (column, false);
    }

    /// <summary>
    /// Of the columns after the variables, the one that is headed by the formula, or else the last. Null if the formula
    /// stands over several, as when a value is written under each connective.
    /// </summary>
    private int? ColumnOfFormula(int count)
    {
        string text = Rewriting.Apply(ForeignMarks.Latex, headings).Text.Trim(' ', '\t', '|', ',', ';', '&');
        if (count > 1 && IsTheFormula(text))
        {
            return null;
        }

        var cells = Separators
            .Select(bar => text.Split(bar, StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries))
            .FirstOrDefault(split => split.Length == count && split.Any(IsTheFormula));
        return cells is null ? count - 1 : Array.FindLastIndex(cells, IsTheFormula);

        bool IsTheFormula(string heading) => table.Formula == Attempt.Within(() =>
            PropParser.Parse(new SourceText("heading", heading), new DiagnosticBag(), new Conditions().Limits));
    }

    private (bool?[], bool)? Fail(SourceSpan place, string cause, string remedy)
    {
        diagnostics.UnreadableResult(place, cause, remedy);
        return null;
    }

    /// <summary>Comments, fences, a label, the number of a row, and the frame of a table in LaTeX.</summary>
    [GeneratedRegex(
        @"(?:%|//|#).*|^\s*```.*|^[\p{L} ]*(?:answer|table|column|result|values)\w*\s*[:=]|^\s*[0-9]+[.)](?=\s)"
        + @"|\\\\|\$|\*|\\(?:begin|end)\{.*|\\(?:hline|[a-z]+rule|text[a-z]*|math[a-z]*)\b",
        RegexOptions.IgnoreCase)]
    private static partial Regex Idle();

    [GeneratedRegex(@"[\p{L}\p{N}][\p{L}\p{N}\p{M}_'′]*|[⊤⊥?]")]
    private static partial Regex Word();

    [GeneratedRegex(@"(\w+) *= *(\w+|[⊤⊥])")]
    private static partial Regex Labelled();

    [GeneratedRegex(@"\A(?:[TF]+|[tf]+|[01]+)\z")]
    private static partial Regex Run();

    /// <summary>A line that begins with words, such as a conclusion under the table.</summary>
    [GeneratedRegex(@"\A\W*(?!(?:true|false|yes|no)\b)\p{L}{2,}\W+\p{L}{2,}", RegexOptions.IgnoreCase)]
    private static partial Regex Sentence();
}
