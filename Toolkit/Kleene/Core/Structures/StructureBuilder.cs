namespace Kleene.Core;

/// <summary>Collects facts for a structure, and numbers the elements in order of first mention.</summary>
public sealed class StructureBuilder
{
    // So few names are spelt once and for all.
    private const int MostSpeltNames = 256;

    private readonly Dictionary<string, RowList> relations = [];
    private Structure? built;

    internal NameTable Names { get; } = new();

    /// <summary>The number of an element, which is added if it is new.</summary>
    internal int Element(ReadOnlySpan<char> name) => Names.Intern(Names.Codes.CodeOf(name));

    /// <summary>Readers ask this first, and report a relation that is given two arities.</summary>
    internal int? ArityOf(string relation) => relations.GetValueOrDefault(relation)?.Arity;

    /// <summary>The tuples of a relation, which exists from now on even if it stays empty. They may repeat.</summary>
    internal RowList Relation(string name, int arity)
    {
        if (!relations.TryGetValue(name, out var tuples))
        {
            relations[name] = tuples = new RowList(arity);
        }

        return tuples.Arity == arity ? tuples : throw new ArgumentException($"{name} has arity {tuples.Arity}.");
    }

    /// <summary>Takes over some rows, whose elements have their numbers here.</summary>
    internal void Add(string relation, RowList rows)
    {
        if (!relations.TryAdd(relation, rows))
        {
            rows.Cells.CopyTo(Relation(relation, rows.Arity).Append(rows.Count));
        }
    }

    /// <summary>Adds one fact, as in <c>Add("e", "a", "b")</c>. A fact of <c>domain</c> adds only an element.</summary>
    /// <exception cref="ArgumentException">The relation has had another number of columns.</exception>
    /// <exception cref="InvalidOperationException">The structure has been built.</exception>
    public StructureBuilder Add(string relation, params string[] elements)
    {
        if (built is not null)
        {
            throw new InvalidOperationException("The structure has been built, and cannot change.");
        }

        Relation(relation, elements.Length).Add([.. elements.Select(name => Element(name))]);
        return this;
    }

    /// <summary>Hands the facts to a structure. No more can be added afterwards.</summary>
    public Structure Build() => built ??= new(
        Names.Count > MostSpeltNames
            ? new Domain(Names)
            : new Domain([.. Enumerable.Range(0, Names.Count).Select(Names.NameOf)]),
        relations
            .Where(pair => pair.Key != Structure.DomainPredicate || pair.Value.Arity != 1)
            .ToDictionary(pair => pair.Key, pair => pair.Value.WithoutRepeats(Names.Count)));
}
