namespace Kleene.Horn;

/// <summary>A list is <c>[]</c>, or a cell <c>[Head|Tail]</c>: the paper's nil and cons.</summary>
internal static class Lists
{
    public static Functor Cell { get; } = new("[|]", 2);

    public static Compound Empty { get; } = new(new Functor("[]", 0)) { IsWritten = true };

    public static bool IsEmptyList(this Term term) => term is Compound atom && atom.Functor.SameAs(Empty.Functor);

    public static bool IsCell(this Compound term) => term.Functor.SameAs(Cell);

    public static Term Of(IReadOnlyList<Term> items, Meter meter, Term? tail = null)
    {
        meter.Make(items.Count * (long)Meter.Node);
        var list = tail ?? Empty;
        for (int index = items.Count - 1; index >= 0; index--)
        {
            list = new Compound(Cell, items[index], list);
        }

        return list;
    }

    /// <summary>The heads of the cells that a term begins with, and what follows them.</summary>
    public static (List<Term> Items, Term Tail) Split(Term list, Meter meter)
    {
        List<Term> items = [];
        while (list is Compound cell && cell.IsCell())
        {
            meter.Visit();
            items.Add(cell[0]);
            list = cell[1];
        }

        return (items, list);
    }
}
