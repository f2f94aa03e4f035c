namespace Kleene.Core;

/// <summary>What a query yields on one structure. A tuple in neither table is false.</summary>
public sealed class Answer
{
    /// <summary>The answer with these true tuples, and perhaps some undefined ones.</summary>
    public Answer(Table tuples, Table? undefined = null)
    {
        Tuples = tuples;
        Undefined = undefined ?? new Table(tuples.Domain, Relation.Empty(tuples.Arity));
    }

    /// <summary>The tuples of which the query is true.</summary>
    public Table Tuples { get; }

    /// <summary>The tuples that a three-valued semantics leaves open.</summary>
    public Table Undefined { get; }

    /// <summary>
    /// The true rows in the order in which they were found, repeats included. Only Prolog has such an order; for any
    /// other language these are the rows of <see cref="Tuples"/>.
    /// </summary>
    public IEnumerable<IReadOnlyList<string>> InOrder => Found ?? Tuples.Rows;

    internal IReadOnlyList<IReadOnlyList<string>>? Found { get; init; }

    /// <summary>For a program that is run on each tuple, those that it rejects. Null for any other query.</summary>
    public Table? Rejected { get; internal init; }

    /// <summary>The running time for a tuple of element numbers, or 0 if the run does not halt.</summary>
    internal Func<int[], int>? Times { get; init; }

    /// <summary>
    /// The time at which a program accepts or rejects a tuple. Null if it does neither, or has no times.
    /// </summary>
    public int? TimeOf(params IReadOnlyList<string> row) => Tuples.Contains(row) || Rejected?.Contains(row) == true
        ? Times?.Invoke([.. row.Select(name => Tuples.Domain.Find(name).GetValueOrDefault())])
        : null;

    /// <summary>Whether two answers give every tuple the same value.</summary>
    public bool SameAs(Answer other) => Tuples.SameRows(other.Tuples) && Undefined.SameRows(other.Undefined);

    /// <summary>The same, except that against another kind of query only what a program accepts counts.</summary>
    internal bool AgreesWith(Answer other) => (Rejected, other.Rejected) switch
    {
        (not null, null) => new Answer(Tuples).SameAs(other),
        (null, not null) => other.AgreesWith(this),
        _ => SameAs(other),
    };

    /// <summary>The true tuples as a set, followed by the undefined ones if there are any.</summary>
    public override string ToString() => (Undefined.Count, Undefined.Arity) switch
    {
        (0, _) => Tuples.ToString(),
        (_, 0) => "undefined",
        _ => $"{Tuples}, undefined {Undefined}",
    };
}
