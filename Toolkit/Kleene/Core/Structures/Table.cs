namespace Kleene.Core;

/// <summary>A relation together with the names of its elements, so that it can be shown and compared.</summary>
public sealed class Table
{
    /// <summary>The table of a relation over some elements.</summary>
    public Table(Domain domain, Relation relation)
    {
        Domain = domain;
        Relation = relation;
    }

    /// <summary>The number of columns.</summary>
    public int Arity => Relation.Arity;

    /// <summary>The number of rows.</summary>
    public int Count => Relation.Count;

    /// <summary>The rows, sorted, so that every engine lists them alike.</summary>
    public IEnumerable<IReadOnlyList<string>> Rows => RowOrder.Of(Relation, Domain).Select(NamesOf);

    /// <summary>The elements that the rows are taken from.</summary>
    public Domain Domain { get; }

    /// <summary>The rows, as tuples of element numbers.</summary>
    public Relation Relation { get; }

    /// <summary>Whether these elements, in this order, form a row.</summary>
    public bool Contains(params IReadOnlyList<string> row) =>
        row.Count == Arity && Relation.Contains([.. row.Select(name => Domain.Find(name) ?? -1)]);

    /// <summary>Whether two tables have the same rows. Elements are matched by name.</summary>
    public bool SameRows(Table other) =>
        Count == other.Count && Enumerable.Range(0, Count).All(row => Domain == other.Domain && Arity == other.Arity
            ? other.Relation.Contains(Relation[row])
            : other.Contains(NamesOf(row)));

    /// <summary>
    /// The table as a set: <c>{a, b}</c> or <c>{(a,b)}</c>; without columns, <c>true</c> or <c>false</c>.
    /// </summary>
    public override string ToString() =>
        Arity == 0 ? (Count > 0 ? "true" : "false") : $"{{{string.Join(", ", Rows.Select(Print))}}}";

    /// <summary>A row as a tuple, or as the bare element if there is only one.</summary>
    public static string Print(IReadOnlyList<string> row) =>
        row.Count == 1 ? FactPrinter.Element(row[0]) : $"({string.Join(',', row.Select(FactPrinter.Element))})";

    private string[] NamesOf(int row) => Array.ConvertAll(Relation[row].ToArray(), element => Domain[element]);
}
