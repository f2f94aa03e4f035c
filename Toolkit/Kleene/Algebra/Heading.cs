using System.Collections;
using Kleene.Core;

namespace Kleene.Algebra;

/// <summary>One column of a result.</summary>
/// <param name="Name">What it is called.</param>
/// <param name="Relations">What may qualify that name. A natural join gives a column several.</param>
/// <param name="Group">Two columns of a heading with one number are known to be equal in every row.</param>
internal sealed record Column(string Name, ValueList<string> Relations, int Group)
{
    /// <summary>The relations that it has come from. They qualify it where no column has them now.</summary>
    public ValueList<string> Earlier { get; init; } = [];
}

/// <summary>
/// The columns of a result, in order. Two of one name have no relation in common, so each can be referred to.
/// </summary>
internal sealed class Heading(IEnumerable<Column> all) : IReadOnlyList<Column>
{
    private static readonly StringComparer Names = StringComparer.OrdinalIgnoreCase;

    private readonly Column[] columns = [.. all];

    public int Count => columns.Length;

    /// <summary>The shortest reference to each column.</summary>
    public IReadOnlyList<string> Labels => [.. Enumerable.Range(0, Count).Select(place => $"{ReferenceTo(place)}")];

    private ILookup<string, int> PlacesByName =>
        field ??= Enumerable.Range(0, Count).ToLookup(place => columns[place].Name, Names);

    public Column this[int index] => columns[index];

    public static Heading Of(RelationSchema relation) => Of(relation.Columns, [relation.Name]);

    public static Heading Of(IEnumerable<string> names, ValueList<string> relations) =>
        new(names.Select((name, place) => new Column(name, relations, place)));

    public static bool CheckDistinct(IReadOnlyList<string> names, SourceSpan span, DiagnosticBag diagnostics)
    {
        HashSet<string> seen = new(Names);
        string? repeated = names.FirstOrDefault(name => !seen.Add(name));
        if (repeated is not null)
        {
            diagnostics.RepeatedColumn(span, repeated);
        }

        return repeated is null;
    }

    public int[] PlacesOf(ColumnName name)
    {
        int[] named = [.. PlacesByName[name.Name]];
        return name.Relation is not { } relation ? named
            : Array.FindAll(named, place => columns[place].Relations.Contains(relation, Names)) is [_, ..] now ? now
            : Array.FindAll(named, place => columns[place].Earlier.Contains(relation, Names));
    }

    /// <summary>
    /// The column that a name means. It may mean several if they are equal, as after r ⋈[r.a = s.a] s.
    /// </summary>
    public int? Find(ColumnName name, DiagnosticBag diagnostics, bool mayBeValue = false)
    {
        int[] places = PlacesOf(name);
        if (places is [var first, ..]
            && Array.TrueForAll(places, place => columns[place].Group == columns[first].Group))
        {
            return first;
        }

        if (places.Length == 0)
        {
            diagnostics.UnknownColumn(name, this, mayBeValue && name.Relation is null);
        }
        else
        {
            diagnostics.AmbiguousColumn(name, places.Select(QualifiedName));
        }

        return null;
    }

    public ColumnName ReferenceTo(int place) =>
        new(columns[place].Name, IsUnique(place) ? null : columns[place].Relations[0]);

    public string QualifiedName(int place) =>
        $"{new ColumnName(columns[place].Name, columns[place].Relations is [var first, ..] ? first : null)}";

    /// <summary>
    /// The columns of a product, of which two may be impossible to tell apart: see <see cref="Clash"/>.
    /// </summary>
    public Heading Beside(Heading right)
    {
        int offset = columns.Select(column => column.Group + 1).DefaultIfEmpty().Max();
        return new([.. columns, .. right.Select(column => column with { Group = column.Group + offset })]);
    }

    /// <summary>A name that two columns have, with no relation to tell them apart; null if there is none.</summary>
    public string? Clash() => PlacesByName
        .Where(places => places.Skip(1).Any())
        .FirstOrDefault(places => places.Any(place => columns[place].Relations.Count == 0)
            || places.SelectMany(place => columns[place].Relations).CountBy(name => name, Names).Any(n => n.Value > 1))
        ?.Key;

    /// <summary>
    /// The columns of a relation that gets a name. Those that share their own name keep what parts them.
    /// </summary>
    public Heading Under(string relation) => new(columns.Select((column, place) => IsUnique(place)
        ? column with { Relations = [relation], Earlier = [.. column.Earlier.Union(column.Relations)] }
        : column with { Earlier = [.. column.Earlier.Union([relation])] }));

    public Heading WithEqual(int one, int other) => new(columns.Select(
        column => column.Group == columns[other].Group ? column with { Group = columns[one].Group } : column));

    /// <summary>The same columns, for other rows of which nothing is known.</summary>
    public Heading Unrelated() => new(columns.Select((column, place) => column with { Group = place }));

    /// <summary>
    /// For each column of another heading, the place of its counterpart here: by name if both have the same names, once
    /// each, and otherwise in order.
    /// </summary>
    public int[] ArrangedAs(IEnumerable<string> names)
    {
        int[] inOrder = [.. Enumerable.Range(0, Count)];
        int[] byName = [.. names.Select(name => PlacesByName[name].ToArray() is [var only] ? only : -1)];
        return byName.Order().SequenceEqual(inOrder) ? byName : inOrder;
    }

    public override string ToString() => string.Join(", ", Labels);

    public IEnumerator<Column> GetEnumerator() => columns.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private bool IsUnique(int place) => !PlacesByName[columns[place].Name].Skip(1).Any();
}
