namespace Kleene.Core;

/// <summary>A finite relational structure: a database, a graph, a Kripke structure. It is immutable.</summary>
public sealed class Structure
{
    /// <summary>The predicate that holds of every element. As a fact, it adds an element and no more.</summary>
    public const string DomainPredicate = "domain";

    internal Structure(Domain domain, IReadOnlyDictionary<string, Relation> relations)
    {
        Domain = domain;
        Relations = relations;
    }

    /// <summary>The structure without elements.</summary>
    public static Structure Empty { get; } = new(Domain.Numbered(0), new Dictionary<string, Relation>());

    /// <summary>The number of elements.</summary>
    public int Size => Domain.Count;

    /// <summary>The elements.</summary>
    public Domain Domain { get; }

    /// <summary>The relations by name, as tuples of element numbers.</summary>
    public IReadOnlyDictionary<string, Relation> Relations { get; }

    /// <summary>The names and arities of the relations.</summary>
    public Signature Signature => new(Relations.Select(pair => new RelationSymbol(pair.Key, pair.Value.Arity)));

    /// <summary>The number of tuples in all relations.</summary>
    public int FactCount => Relations.Values.Sum(relation => relation.Count);

    /// <summary>A relation, with the names of its elements.</summary>
    /// <exception cref="KeyNotFoundException">The structure has no relation of this name.</exception>
    public Table this[string relation] => Relations.TryGetValue(relation, out var tuples)
        ? new(Domain, tuples)
        : throw new KeyNotFoundException($"The structure has no relation '{relation}'. It has: {Signature}.");

    /// <summary>The structure that has these elements, and no relation yet.</summary>
    public static Structure Over(params IEnumerable<string> elements) =>
        new(new Domain([.. elements.Distinct()]), Empty.Relations);

    /// <summary>The structure as a file of facts, which reads back as the same structure.</summary>
    public override string ToString() => FactPrinter.Print(this);

    /// <summary>A relation that the structure lacks, or has at another arity, is empty.</summary>
    public Relation RelationOrEmpty(string name, int arity) =>
        Relations.TryGetValue(name, out var relation) && relation.Arity == arity ? relation : Relation.Empty(arity);

    /// <summary>The structure with one more relation, or with another in the place of one of that name.</summary>
    /// <exception cref="ArgumentException">A tuple has a number that is no element's.</exception>
    public Structure With(string name, Relation relation) => relation.Cells.ContainsAnyExceptInRange(0, Size - 1)
        ? throw new ArgumentException($"{name} has an element outside 0 to {Size - 1}.", nameof(relation))
        : new(Domain, new Dictionary<string, Relation>(Relations) { [name] = relation });

    /// <summary>
    /// A constant names the element that is spelt like it. Those that the data lacks join the domain.
    /// </summary>
    public Structure WithConstants(IEnumerable<string> constants) =>
        constants.Distinct().Where(name => Domain.Find(name) is null).ToList() is [_, ..] missing
            ? new(new Domain([.. Domain.Names, .. missing]), Relations)
            : this;

    /// <summary>
    /// The element that a name denotes by a fact such as <c>c(a)</c>. Null unless there is just one such fact, and no
    /// element has that name.
    /// </summary>
    internal string? DenotationOf(string name) =>
        Relations.TryGetValue(name, out var facts) && facts is { Arity: 1, Count: 1 } && Domain.Find(name) is null
            ? Domain[facts[0][0]]
            : null;

    /// <summary>The same elements, with only the relations of a signature.</summary>
    public Structure Reduct(Signature signature) =>
        new(Domain, signature.Symbols.ToDictionary(s => s.Name, s => RelationOrEmpty(s.Name, s.Arity)));
}
