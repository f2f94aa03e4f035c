using System.Text.RegularExpressions;
using Kleene.Core;

namespace Kleene.Courseware.Grading.Predictions;

/// <summary>
/// Reads a stage of a fixpoint: its rows, which need the name of their relation only if it has several.
/// </summary>
/// <param name="relations">Those that the fixpoint defines.</param>
/// <param name="grows">Whether each stage holds the one before, so that "stage 1 ∪ …" adds nothing.</param>
internal sealed partial class StageReader((string Name, ElementRowReader Rows)[] relations, bool grows) : ItemReader
{
    public static string Arguments(IReadOnlyList<string> row) =>
        row.Count == 1 ? $"({Table.Print(row)})" : Table.Print(row);

    /// <summary>A stage without the earlier one that it is said to extend.</summary>
    public static string WithoutEarlier(string text) => Earlier().Replace(Unlabelled(text), "");

    public override IEnumerable<string> Read(string text)
    {
        if (relations is [var only])
        {
            return only.Rows.Read(grows ? WithoutEarlier(text) : text);
        }

        var members = SaysNothing(text.Trim()) ? [] : Members(NamedSet().Replace(text.Trim(), "$1"), ItemGap());
        return [.. members.SelectMany(ItemsOf)];
    }

    private IEnumerable<string> ItemsOf(string member)
    {
        string written = string.Concat(member.TakeWhile(letter => letter is not ('(' or '{' or '∅'))).Trim();
        var names = relations.Select(relation => relation.Name);
        string name = Vocabulary.Meant(written, names)
            ?? throw new UnreadableException(
                member, "this row does not name its relation", Spelling.Suggest(written, names));
        var rows = Array.Find(relations, relation => relation.Name == name).Rows;
        return rows.Read(member[written.Length..]).Select(item => name + Arguments(rows.RowOf(item)));
    }

    [GeneratedRegex(
        @"\A(?:(?:stage *|\p{L}[\w^↑]*?)[0-9⁰¹²³⁴-⁹₀-₉]+(?:\((?:∅|\p{Lu})\))?|(?:previous|same|above)(?: stage)?)?"
        + @" *(?:∪|\+|plus |U(?= *\{)) *",
        RegexOptions.IgnoreCase)]
    private static partial Regex Earlier();

    [GeneratedRegex(@"(\w+) *= *(?=[{∅])")]
    private static partial Regex NamedSet();
}
