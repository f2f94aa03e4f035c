using Kleene.Core;
using Kleene.Horn;
using Kleene.Languages;

namespace Kleene.Courseware.Grading.Predictions;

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
