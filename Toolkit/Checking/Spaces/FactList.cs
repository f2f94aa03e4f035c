using Kleene.Core;

namespace Kleene.Checking.Spaces;

/// <summary>A relation's name and a tuple of element numbers.</summary>
public sealed record Fact(string Relation, ValueList<int> Tuple)
{
    /// <summary>The same fact about other elements.</summary>
    public Fact Renamed(Func<int, int> rename) => new(Relation, [.. Tuple.Select(rename)]);
}

/// <summary>Small structures as plain lists of facts, which are easy to enumerate and to edit.</summary>
public static class FactList
{
    /// <summary>Every fact that a structure of this size could have.</summary>
    public static IEnumerable<Fact> Possible(Signature signature, int size) =>
        from symbol in signature.Symbols
        from tuple in Tuples.Over(size, symbol.Arity)
        select new Fact(symbol.Name, [.. tuple]);

    /// <summary>The facts of a structure.</summary>
    public static IEnumerable<Fact> Of(Structure structure) =>
        from symbol in structure.Signature.Symbols
        from tuple in structure.Relations[symbol.Name].Tuples
        select new Fact(symbol.Name, [.. tuple]);

    /// <summary>The structure on the elements s0, s1, and so on.</summary>
    public static Structure ToStructure(Signature signature, int size, IEnumerable<Fact> facts)
    {
        var tuples = facts.ToLookup(fact => fact.Relation, fact => fact.Tuple.ToArray());
        var relations = signature.Symbols.ToDictionary(s => s.Name, s => Relation.Of(s.Arity, tuples[s.Name]));
        return new Structure(Domain.Numbered(size), relations);
    }
}
