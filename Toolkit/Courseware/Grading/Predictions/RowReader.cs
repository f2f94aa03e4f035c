using System.Text.RegularExpressions;
using Kleene.Core;

namespace Kleene.Courseware.Grading.Predictions;

/// <summary>
/// Reads a set of rows: <c>{(a,b), (b,c)}</c>, <c>p(a,b). p(b,c).</c>, a row on each line, or bindings such as
/// <c>X = a, Y = b ; Y = c, X = b</c>, in which the names count and not their order.
/// </summary>
/// <param name="columns">The variables of the query.</param>
/// <param name="relation">The name that may stand before a row.</param>
internal abstract partial class RowReader(IReadOnlyList<string> columns, string? relation) : ItemReader
{
    protected IReadOnlyList<string> Columns => columns;

    /// <summary>Whether square brackets belong to a value, and so cannot stand for those of a set or a row.</summary>
    protected abstract bool HasLists { get; }

    protected abstract Regex Gap { get; }

    private string Form => columns.Count == 1
        ? "Write a set, such as {a, b}. A remark goes after %."
        : $"Write each row in brackets, with its {columns.Count} values in the order {string.Join(", ", columns)}.";

    public override IEnumerable<string> Read(string text)
    {
        text = text.Trim().TrimEnd('.').Trim();
        if (HasBindings(text))
        {
            return [.. BindingRows(text).Select(ItemOf)];
        }

        text = Unlabelled(text);
        if (!Knows(text) && (SaysNothing(text) || (!HasLists && Inside(text, "[(") == "")))
        {
            return [];
        }

        if ((HasLists ? Inside(text, "(") : Inside(text, "[(")) is { } inner
            && (columns.Count == 1 || Split(inner, Gap).All(IsRow)))
        {
            text = inner;
        }

        var members = Members(text, Gap).ToList();
        var rows = columns.Count == 1 || members.TrueForAll(IsRow)
            ? members.Select(CellsOf)
            : Split(Inside(text, "{") ?? text, LineEnd()).Select(line => Split(line, Gap));
        return [.. rows.Select(cells => cells.Count == columns.Count ? ItemOf(cells) : throw NoRow(cells))];
    }

    /// <summary>A row in the one spelling in which rows are compared.</summary>
    public abstract string ItemOf(IReadOnlyList<string> cells);

    protected abstract string ItemOf(List<(int Column, string Value)> bindings);

    /// <summary>Whether a word is a value, and so does not mean what it does in English.</summary>
    protected abstract bool Knows(string word);

    /// <summary>What Prolog prints after its answers.</summary>
    private static bool IsPrompt(string word) => Vocabulary.KeyOf(word) is "false" or "no" or "true" or "yes";

    private UnreadableException NoRow(List<string> cells) =>
        new(
            cells.FirstOrDefault(""),
            $"this row has {Plural.Of(cells.Count, "value")}, and needs {columns.Count}",
            Form);

    private string WithoutRelation(string member) =>
        relation is not null
            && member.IndexOf('(') is > 0 and var open
            && Vocabulary.KeyOf(member[..open]) == Vocabulary.KeyOf(relation)
            ? member[open..]
            : member;

    private bool IsRow(string member) => Inside(WithoutRelation(member), "([") is not null;

    private List<string> CellsOf(string member) =>
        Inside(WithoutRelation(member), columns.Count == 1 ? "(" : "([") is { } inner
            ? Split(inner, Comma())
            : [member];

    /// <summary>
    /// With one column a name may also be a label, as in <c>S = {a, b}</c>, but not if it is repeated.
    /// </summary>
    private bool HasBindings(string text)
    {
        var first = Binding().Match(text.TrimStart('{', '(', '[', ' '));
        string value = first.Groups["value"].Value;
        if (!first.Success || value.StartsWith('{'))
        {
            return false;
        }

        return ColumnNamed(first.Groups["name"].Value) >= 0
            || (columns.Count > 1 && !Split(value, Gap).Take(1).Any(IsRow))
            || Split(text, Gap).Count(Binding().IsMatch) > 1;
    }

    private int ColumnNamed(string name) => Vocabulary.Meant(name, columns) is { } column
        ? columns.ToList().IndexOf(column)
        : Enumerable.Range(0, columns.Count).FirstOrDefault(at => name == $"X{at + 1}", -1);

    /// <summary>
    /// A row ends at a semicolon, at a full stop, at a closing bracket, and before a name comes again.
    /// </summary>
    private List<List<(int Column, string Value)>> BindingRows(string text)
    {
        List<List<(int Column, string Value)>> rows = [];
        foreach (string group in Split(text, RowEnd()))
        {
            List<(int Column, string Value)>? row = null;
            foreach (string piece in Split(group, BindingGap()))
            {
                if (Inside(piece, "{([") is { } inner)
                {
                    rows.AddRange(BindingRows(inner));
                }
                else if (Binding().Match(piece) is { Success: true } binding)
                {
                    string name = binding.Groups["name"].Value;
                    int column = columns.Count == 1 ? 0 : ColumnNamed(name);
                    if (column < 0)
                    {
                        throw new UnreadableException(
                            piece, $"the query has no variable '{name}'", Spelling.Suggest(name, columns));
                    }

                    if (row is null || row.Exists(earlier => earlier.Column == column))
                    {
                        rows.Add(row = []);
                    }

                    row.Add((column, binding.Groups["value"].Value));
                }
                else if (columns.Count == 1 && row is not null && !SaysNothing(piece) && !IsPrompt(piece))
                {
                    rows.Add([(0, piece)]);
                }
                else if (!IsPrompt(piece))
                {
                    throw new UnreadableException(
                        piece, "this is no binding", "Write X = a, Y = b, and a ; between two answers.");
                }
            }
        }

        return rows;
    }

    [GeneratedRegex(@"\A(?<name>\p{L}\w*)\s*(?::=|=|/|↦|→|->|←)\s*(?<value>\S[\s\S]*)")]
    private static partial Regex Binding();

    [GeneratedRegex(@";|\.(?=\s|\z)|\sor\s")]
    private static partial Regex RowEnd();

    [GeneratedRegex(@"[,\n]|\sand\s|(?<=[\w)\]])[ \t]+(?=\p{L}\w*\s*=\s)")]
    private static partial Regex BindingGap();

    [GeneratedRegex(@"[;\n]")]
    private static partial Regex LineEnd();
}
