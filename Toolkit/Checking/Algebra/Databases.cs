using Kleene.Algebra;
using Kleene.Core;

namespace Kleene.Checking.Algebra;

/// <summary>Tests structures against the keys and foreign keys of a schema, and makes them keep to those.</summary>
internal sealed class Databases(Schema schema)
{
    public static ValueList<int> ValuesIn(Key key, int[] row) => [.. key.Columns.Select(place => row[place])];

    public bool Meets(Key key, Structure data) => FirstForEach(key, data).Count() == RowsOf(key, data).Count;

    /// <summary>The rows that refer to none.</summary>
    public IEnumerable<int[]> Dangling(ForeignKey key, Structure data)
    {
        var targets = RowsOf(key.To, data).Tuples.Select(row => ValuesIn(key.To, row)).ToHashSet();
        return RowsOf(key.From, data).Tuples.Where(row => !targets.Contains(ValuesIn(key.From, row)));
    }

    /// <summary>
    /// Of rows with one key the first stays, and rows that are referred to are added. That need not end, so after a few
    /// rounds the rows that still refer to none are removed.
    /// </summary>
    public Structure Repair(Structure data)
    {
        data = WithKeys(data);
        for (int round = 0; round <= schema.Relations.Count && Broken(data) is not null; round++)
        {
            data = WithKeys(schema.ForeignKeys.Aggregate(data, WithTargets));
        }

        while (Broken(data) is { } key)
        {
            var gone = Relation.Of(RowsOf(key.From, data).Arity, Dangling(key, data));
            data = With(data, key.From, RowsOf(key.From, data).Tuples.Where(row => !gone.Contains(row)));
        }

        return data;
    }

    private Relation RowsOf(Key key, Structure data) =>
        data.RelationOrEmpty(key.Relation, schema.Find(key.Relation)!.Columns.Count);

    private Structure With(Structure data, Key key, IEnumerable<int[]> rows) =>
        data.With(key.Relation, Relation.Of(RowsOf(key, data).Arity, rows));

    private IEnumerable<int[]> FirstForEach(Key key, Structure data) =>
        RowsOf(key, data).Tuples.DistinctBy(row => ValuesIn(key, row));

    private ForeignKey? Broken(Structure data) => schema.ForeignKeys.FirstOrDefault(key => Dangling(key, data).Any());

    private Structure WithKeys(Structure data) =>
        schema.Keys.Aggregate(
            data, (soFar, key) => Meets(key, soFar) ? soFar : With(soFar, key, FirstForEach(key, soFar)));

    /// <summary>The other columns of a new row get values that vary with the row which refers to it.</summary>
    private Structure WithTargets(Structure data, ForeignKey key)
    {
        var targets = RowsOf(key.To, data);
        var added = Dangling(key, data).DistinctBy(row => ValuesIn(key.From, row)).Select(row =>
        {
            int[] target = [.. Enumerable.Range(0, targets.Arity).Select(place => (row.Sum() + place) % data.Size)];
            foreach (var (from, to) in key.From.Columns.Zip(key.To.Columns))
            {
                target[to] = row[from];
            }

            return target;
        });
        return With(data, key.To, targets.Tuples.Concat(added));
    }
}
