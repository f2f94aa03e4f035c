using Kleene.Core;
using Kleene.Datalog.Engines.Storage;

namespace Kleene.Datalog.Engines.Joins;

/// <summary>Which of a relation's visible rows a literal reads.</summary>
internal enum Rows
{
    All,

    /// <summary>Those that the last round derived. A generalized literal is new the first time it holds.</summary>
    New,

    /// <summary>Those from before the last round.</summary>
    Old,

    /// <summary>All rows, but of the database that negative occurrences read.</summary>
    Assumed,
}

/// <summary>
/// Finds the facts that match an atom, from the newest to the oldest. The arguments that are known beforehand are the
/// key: with all of them known it asks the hash set, with some an index, and with none it reads every row.
/// </summary>
internal sealed class Lookup
{
    /// <summary>There is no such row.</summary>
    public const int None = -1;

    /// <summary>The key holds an operation without a value.</summary>
    public const int NoKey = -2;

    private readonly Budget budget;
    private readonly Rows rows;
    private readonly Template key;
    private readonly RowIndex? index;
    private readonly bool isScan;

    public Lookup(Atom atom, BoundVariables scope, Database database, Rows rows = Rows.All)
    {
        this.rows = rows;
        budget = database.Budget;
        Relation = database[atom.Symbol];
        int[] columns = rows == Rows.New
            ? []
            : [.. Enumerable.Range(0, Relation.Arity).Where(column => scope.Knows(atom.Arguments[column]))];
        isScan = columns.Length == 0;
        index = isScan || columns.Length == Relation.Arity ? null : database.IndexOn(atom.Symbol, columns);
        key = new Template(columns.Select(column => atom.Arguments[column]), scope);
        Pattern = new Pattern(atom.Arguments, scope, columns);
    }

    public StoredRelation Relation { get; }

    public Pattern Pattern { get; }

    /// <summary>The first row that matches, with the registers filled from it; or a negative number.</summary>
    public int First(int[] registers)
    {
        budget.Spend(key.Cost);
        if (!key.Fill(registers))
        {
            return NoKey;
        }

        int newest = isScan ? End - 1 : index?.Chains.First(key.Tuple) ?? Relation.RowOf(key.Tuple);
        return From(newest, registers);
    }

    /// <summary>Whether some row matches. Where all arguments are known, that needs no row number.</summary>
    public bool Exists(int[] registers)
    {
        if (isScan || index is not null)
        {
            return First(registers) >= 0;
        }

        budget.Spend(key.Cost);
        bool exists = key.Fill(registers) && Relation.ContainsBelow(End, key.Tuple);
        budget.Spend(exists ? Pattern.Cost : 0);
        return exists;
    }

    /// <summary>Whether the key has a value, and no row matches.</summary>
    public bool IsAbsent(int[] registers) => !Exists(registers) && key.Fill(registers);

    public int Next(int row, int[] registers) => From(Before(row), registers);

    /// <summary>Goes on from a row that an earlier search with the same key gave, that row included.</summary>
    public int From(int row, int[] registers)
    {
        for (int start = rows == Rows.New ? Relation.Old : 0; row >= start; row = Before(row))
        {
            budget.Spend(Pattern.Cost);
            if (row < End && Pattern.Match(Relation[row], registers))
            {
                return row;
            }
        }

        return None;
    }

    private int End => rows == Rows.Old ? Relation.Old : Relation.Visible;

    private int Before(int row) => isScan ? row - 1 : index?.Next(row) ?? None;
}
