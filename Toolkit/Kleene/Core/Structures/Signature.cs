namespace Kleene.Core;

/// <summary>The name and arity of a relation.</summary>
public readonly record struct RelationSymbol(string Name, int Arity)
{
    /// <inheritdoc/>
    public override string ToString() => $"{Name}/{Arity}";
}

/// <summary>A vocabulary of relation symbols, in order of name.</summary>
public sealed record Signature
{
    /// <summary>The signature of some symbols, which may repeat.</summary>
    public Signature(IEnumerable<RelationSymbol> symbols)
    {
        Symbols = [.. symbols.Distinct().OrderBy(symbol => symbol.Name, StringComparer.Ordinal)];
    }

    /// <summary>The symbols, in order of name.</summary>
    public ValueList<RelationSymbol> Symbols { get; }

    /// <summary>As in <c>Signature.Of(("e", 2), ("p", 1))</c>.</summary>
    public static Signature Of(params IEnumerable<(string Name, int Arity)> symbols) =>
        new(symbols.Select(symbol => new RelationSymbol(symbol.Name, symbol.Arity)));

    /// <summary>Null if no symbol has this name.</summary>
    public int? ArityOf(string name) =>
        Symbols.Where(symbol => symbol.Name == name).Select(symbol => (int?)symbol.Arity).FirstOrDefault();

    /// <summary>The symbols of both.</summary>
    public Signature Union(Signature other) => new([.. Symbols, .. other.Symbols]);

    /// <summary>The names that are used with two arities. No structure interprets such a signature.</summary>
    public IEnumerable<string> Clashes() =>
        Symbols.GroupBy(symbol => symbol.Name).Where(group => group.Count() > 1).Select(group => group.Key);

    /// <inheritdoc/>
    public override string ToString() => string.Join(", ", Symbols);
}
