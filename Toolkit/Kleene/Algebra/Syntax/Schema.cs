using Kleene.Core;

namespace Kleene.Algebra;

/// <summary>The relations of a database, and what all its states keep to.</summary>
public sealed record Schema(ValueList<RelationSchema> Relations)
{
    /// <summary>The keys. A relation may have several, or none.</summary>
    public ValueList<Key> Keys { get; init; } = [];

    /// <summary>The foreign keys.</summary>
    public ValueList<ForeignKey> ForeignKeys { get; init; } = [];

    internal bool HasConstraints => Keys.Count + ForeignKeys.Count > 0;

    /// <summary>The lines that declare it.</summary>
    public override string ToString() => AlgebraPrinter.Print(this);

    /// <summary>The relation that a name means. Capitals count only where they tell two relations apart.</summary>
    internal RelationSchema? Find(string name) =>
        Relations.FirstOrDefault(relation => relation.Name == name)
        ?? Relations.FirstOrDefault(relation => Notation.IsSame(relation.Name, name));

    /// <summary>Some columns of a relation by name, as in <c>takes(sid, cid)</c>.</summary>
    internal string Describe(Key key) =>
        $"{Notation.Declared(key.Relation)}({string.Join(", ", NamesOf(key))})";

    internal IEnumerable<string> NamesOf(Key key) => key.Columns.Select(place => Find(key.Relation)!.Columns[place]);
}

/// <summary>A relation's name in the data, and the names of its columns in order.</summary>
public sealed record RelationSchema(string Name, ValueList<string> Columns) : Node
{
    /// <summary>The places of the columns that hold numbers, from 0. Counterexamples show numbers there.</summary>
    public ValueList<int> Numbers { get; init; } = [];

    /// <summary>The name, with the number of columns.</summary>
    public RelationSymbol Symbol => new(Name, Columns.Count);
}

/// <summary>Some columns of a relation, by their places from 0. As a key: no two rows agree in all of them.</summary>
public sealed record Key(string Relation, ValueList<int> Columns);

/// <summary>The values that a row has in some columns are those of some row in the columns referred to.</summary>
public sealed record ForeignKey(Key From, Key To);
