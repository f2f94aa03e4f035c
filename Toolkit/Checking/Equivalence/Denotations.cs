using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Languages;

namespace Kleene.Checking.Equivalence;

/// <summary>
/// The names of which two may denote one element, as in a textbook's first-order logic. A search reads such a name c as
/// the function c(), whose table has one fact. A structure that is shown has an element called c instead, and keeps
/// that fact only where c shares its element with another name.
/// </summary>
internal sealed class Denotations(IReadOnlyList<string> names)
{
    /// <summary>The assumption that different names denote different elements, as they do in a database.</summary>
    public const string Distinct = "distinct-names";

    /// <summary>The assumption that they need not.</summary>
    public const string Free = "free-names";

    public IReadOnlyList<string> Names => names;

    /// <summary>Names are free between first-order sentences, unless an assumption says otherwise.</summary>
    public static Denotations Of(
        Query[] texts, IReadOnlyList<string> classes, DiagnosticBag diagnostics, bool isOfLaw = false)
    {
        RelationQuery[] formulas = [.. texts.OfType<RelationQuery>().Where(text => text.Names is not null)];
        bool canBeFree = formulas.Length == texts.Length && !classes.Contains(Distinct);
        if (classes.Contains(Free) && !canBeFree)
        {
            diagnostics.NamesCannotBeFree();
        }

        return canBeFree && (texts[0].Arity == 0 || isOfLaw || classes.Contains(Free))
            ? new([.. formulas.SelectMany(text => text.Names!).Distinct().Except(formulas.SelectMany(RelationsOf))])
            : new([]);

        static IEnumerable<string> RelationsOf(Query text) => text.Inputs.Symbols.Select(symbol => symbol.Name);
    }

    /// <summary>A text as the search reads it.</summary>
    public Query ForSearch(Query text) => names.Count == 0 ? text : ((RelationQuery)text).WithFunctionsFor(names);

    /// <summary>The facts that say what the names denote, in a structure that has elements called so.</summary>
    public IEnumerable<Fact> TablesFor(Structure shown) =>
        from name in names
        let element = shown.Relations.ContainsKey(name) ? null : shown.Domain.Find(name)
        where element is not null
        select new Fact(name, [element.Value]);

    /// <summary>
    /// Calls each element by the first name that denotes it. The constants come first, and keep theirs.
    /// </summary>
    public Structure ForShowing(Structure searched, int constants)
    {
        var others = new FreshNames(names.Concat(searched.Domain.Names));
        string[] elements = [.. searched.Domain.Names.Select(old => names.Contains(old) ? others.Next("s") : old)];
        var relations = searched.Relations.ToDictionary();
        HashSet<int> named = [.. Enumerable.Range(0, constants)];
        foreach (string name in names.Where(name => named.Add(searched.Relations[name][0][0])))
        {
            elements[searched.Relations[name][0][0]] = name;
            relations.Remove(name);
        }

        // The numbers of the remaining elements close up.
        var plain = Domain.Numbered(elements.Length).Names.Except(names).ToList();
        var next = new Queue<string>(plain);
        elements = Array.ConvertAll(elements, old => plain.Contains(old) ? next.Dequeue() : old);
        return new Structure(new Domain(elements), relations);
    }

    /// <summary>Such as "bob denotes ann", for each name that is no element of a structure that is shown.</summary>
    public IEnumerable<string> Explain(Structure shown) =>
        from name in names
        let element = shown.DenotationOf(name)
        where element is not null
        select $"{FactPrinter.Element(name)} denotes {FactPrinter.Element(element)}";
}
