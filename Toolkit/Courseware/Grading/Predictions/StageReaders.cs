using System.Text.RegularExpressions;
using Kleene.Core;
using Kleene.Horn;
using Kleene.Languages;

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

    [GeneratedRegex(@"\A(?:stage *|\p{L}[\w^↑]*?)[0-9⁰¹²³⁴-⁹₀-₉]+(?:\(∅\))? *(?:∪|\\cup|\+|U(?= *\{)) *", RegexOptions.IgnoreCase)]
    private static partial Regex Earlier();

    [GeneratedRegex(@"(\w+) *= *(?=[{∅])")]
    private static partial Regex NamedSet();
}

/// <summary>Reads a stage of T: ground atoms, or bare rows if the rules derive only one predicate.</summary>
internal sealed class AtomReader(HornQuery program, Limits limits) : ItemReader
{
    private readonly TermReading terms = new(program, Structure.Empty, limits);

    private readonly RelationSymbol[] predicates =
        [.. program.Program.Clauses.Select(clause => clause.Head.Symbol).Distinct()];

    public string Print(Term atom) => terms.Print(atom);

    public override IEnumerable<string> Read(string text)
    {
        text = StageReader.WithoutEarlier(text);
        text = Inside(text, terms.HasLists ? "" : "[") ?? text;
        return SaysNothing(text) && !terms.Knows(text) ? [] : [.. Members(text, TermGap()).Select(ItemOf)];
    }

    private string ItemOf(string member)
    {
        string name = string.Concat(member.TakeWhile(letter => letter != '(')).Trim();
        string? predicate = Vocabulary.Meant(name, predicates.Select(symbol => symbol.Name));
        string written = predicate is null ? member : FactPrinter.Name(predicate) + member[name.Length..].TrimStart();
        if (terms.Checked(terms.Parse([written])[0]) is Compound { IsGround: true } atom
            && predicates.Contains(atom.Symbol))
        {
            return Print(atom);
        }

        var cells = Inside(member, "(") is { } inner ? Split(inner, Comma()) : [member];
        var derived = program.Program.Clauses.Where(clause => clause.Body is not Compound { Name: "true" })
            .Select(clause => clause.Head.Symbol).Distinct().Where(symbol => symbol.Arity == cells.Count);
        return predicate is null && derived.ToList() is [var only]
            && terms.Checked(Compound.Of(only.Name, terms.Parse(cells))) is { IsGround: true } meant
                ? Print(meant)
                : throw new UnreadableException(
                    member,
                    "this is no ground atom of the program",
                    $"Write atoms of {string.Join(", ", predicates)}, without variables.");
    }
}
