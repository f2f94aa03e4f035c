namespace Kleene.Core;

/// <summary>The name and arity of a relation.</summary>
internal readonly record struct RelationSymbol(string Name, int Arity)
{
    public override string ToString() => $"{Name}/{Arity}";
}

/// <summary>A vocabulary of relation symbols, in order of name.</summary>
internal sealed record Signature
{
    public Signature(IEnumerable<RelationSymbol> symbols)
    {
        Symbols = [.. symbols.Distinct().OrderBy(symbol => symbol.Name, StringComparer.Ordinal)];
    }

    public ValueList<RelationSymbol> Symbols { get; }

    public int? ArityOf(string name) =>
        Symbols.Where(symbol => symbol.Name == name).Select(symbol => (int?)symbol.Arity).FirstOrDefault();

    public Signature Union(Signature other) => new([.. Symbols, .. other.Symbols]);

    /// <summary>The names that are used with two arities. No structure interprets such a signature.</summary>
    public IEnumerable<string> Clashes() =>
        Symbols.GroupBy(symbol => symbol.Name).Where(group => group.Count() > 1).Select(group => group.Key);

    public override string ToString() => string.Join(", ", Symbols);
}
