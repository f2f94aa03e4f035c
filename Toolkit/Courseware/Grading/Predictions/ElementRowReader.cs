using System.Text.RegularExpressions;
using Kleene.Core;

namespace Kleene.Courseware.Grading.Predictions;

/// <summary>
/// Reads rows of the elements of a structure, which may be typed with other capitals: <c>S_0</c> is s0.
/// </summary>
internal sealed partial class ElementRowReader(IReadOnlyList<string> columns, string[] elements, string? relation)
    : RowReader(columns, relation)
{
    private static readonly string[] Everything =
    [
        "all", "allstates", "allthestates", "allelements", "allofthem", "everystate", "everyelement", "everything",
        "everywhere", "s", "w", "d", "states",
    ];

    protected override bool HasLists => false;

    protected override Regex Gap => ItemGap();

    public override IEnumerable<string> Read(string text)
    {
        if (DrawnTable.Rows(text, Columns, Knows) is { } rows)
        {
            return [.. rows.Select(row => ItemOf(row))];
        }

        string word = Unlabelled(text);
        if (Split(word, Difference()) is [var whole, var excepted])
        {
            return Read(whole).Except(Read(excepted));
        }

        return Columns.Count == 1 && !Knows(word) && Everything.Contains(Vocabulary.KeyOf(word))
            ? elements.Select(FactPrinter.Element)
            : base.Read(
                text.Replace("->", "→").Replace('<', '(').Replace('⟨', '(').Replace('>', ')').Replace('⟩', ')'));
    }

    /// <summary>The elements of an item.</summary>
    public string[] RowOf(string item) =>
        [.. Split(Columns.Count == 1 ? item : Inside(item, "(")!, Comma()).Select(ElementOf)];

    public override string ItemOf(IReadOnlyList<string> cells) => Table.Print([.. cells.Select(ElementOf)]);

    protected override string ItemOf(List<(int Column, string Value)> bindings) => bindings.Count == Columns.Count
        ? ItemOf([.. bindings.OrderBy(binding => binding.Column).Select(binding => binding.Value)])
        : throw new UnreadableException(
            bindings[0].Value,
            "this answer leaves a variable out",
            $"Give a value to each of {string.Join(", ", Columns)}.");

    protected override bool Knows(string word) => Vocabulary.Meant(Inside(word, "{") ?? word, elements) is not null;

    private string ElementOf(string cell)
    {
        string name = cell.Trim('\'', '"', '‘', '’', '“', '”', '`');
        bool hasNumbers = elements.Any(element => Elements.AsInteger(element) is not null);
        return Array.Find(elements, element => FactPrinter.Element(element) == cell)
            ?? Vocabulary.Meant(name, elements)
            ?? (hasNumbers && Elements.AsInteger(name) is not null ? name : null)
            ?? throw new UnreadableException(
                cell, $"the structure has no element '{SafeText.Shorten(name)}'", Spelling.Suggest(name, elements));
    }

    [GeneratedRegex(@"[\\∖−-](?= *\{)|(?<=\w|\}),? (?:except(?: for| in)?|but not|other than|apart from|minus|without) "
        + @"|(?<=(?i:all|every)[\w ]{0,12}) but ")]
    private static partial Regex Difference();
}
