namespace Kleene.Core;

/// <summary>A finite relational structure: a database, a graph, a Kripke structure. It is immutable.</summary>
public sealed class Structure
{
    /// <summary>The predicate that holds of every element. As a fact, it adds an element and no more.</summary>
    internal const string DomainPredicate = "domain";

    internal Structure(Domain domain, IReadOnlyDictionary<string, Relation> relations)
    {
        Domain = domain;
        Relations = relations;
    }

    /// <summary>The structure without elements.</summary>
    public static Structure Empty { get; } = new(Domain.Numbered(0), new Dictionary<string, Relation>());

    /// <summary>The number of elements.</summary>
    public int Size => Domain.Count;

    internal Domain Domain { get; }

    internal IReadOnlyDictionary<string, Relation> Relations { get; }

    internal Signature Signature => new(Relations.Select(pair => new RelationSymbol(pair.Key, pair.Value.Arity)));

    internal int FactCount => Relations.Values.Sum(relation => relation.Count);

    /// <summary>The structure as a file of facts, which reads back as the same structure.</summary>
    public override string ToString() => FactPrinter.Print(this);

    /// <summary>A relation that the structure lacks, or has at another arity, is empty.</summary>
    internal Relation RelationOrEmpty(string name, int arity) =>
        Relations.TryGetValue(name, out var relation) && relation.Arity == arity ? relation : Relation.Empty(arity);

    internal Structure With(string name, Relation relation) =>
        new(Domain, new Dictionary<string, Relation>(Relations) { [name] = relation });

    /// <summary>
    /// A constant names the element that is spelt like it. Those that the data lacks join the domain.
    /// </summary>
    internal Structure WithConstants(IEnumerable<string> constants) =>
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
    internal Structure Reduct(Signature signature) =>
        new(Domain, signature.Symbols.ToDictionary(s => s.Name, s => RelationOrEmpty(s.Name, s.Arity)));
}
