using Kleene.Core;

namespace Kleene.Checking.Equivalence.Symbolic;

/// <summary>
/// A relation on many structures at once: each tuple with the condition on the input facts under which it belongs.
/// Only the tuples that can belong have a row.
/// </summary>
internal sealed class SymbolicRelation(int arity, BooleanAlgebra algebra)
{
    private const int StepsPerAddition = 8;

    // Wide rows cost more, so that the steps end before memory does.
    private const int NarrowArity = 12;
    private const int StepsPerWideCell = 16;

    private readonly TupleSet tuples = new(arity);
    private readonly List<Condition> conditions = [];

    public int Count => tuples.Count;

    public Condition this[params ReadOnlySpan<int> tuple] =>
        tuples.RowOf(tuple) is >= 0 and var row ? conditions[row] : algebra.False;

    public ReadOnlySpan<int> TupleAt(int row) => tuples[row];

    public Condition ConditionAt(int row) => conditions[row];

    /// <summary>
    /// Lets a tuple belong under one more condition, and tells whether that may have changed anything.
    /// </summary>
    public bool Add(ReadOnlySpan<int> tuple, Condition condition)
    {
        algebra.Budget.Spend(StepsPerAddition + arity + (StepsPerWideCell * Math.Max(0, arity - NarrowArity)));
        if (condition.IsFalse)
        {
            return false;
        }

        int row = tuples.Intern(tuple);
        if (row == conditions.Count)
        {
            conditions.Add(algebra.False);
        }

        var before = conditions[row];
        conditions[row] = before | condition;
        return conditions[row].Root != before.Root;
    }

    /// <summary>Adds every row of another relation, and tells whether that changed anything.</summary>
    public bool AddAll(SymbolicRelation other)
    {
        bool hasGrown = false;
        for (int row = 0; row < other.Count; row++)
        {
            hasGrown |= Add(other.TupleAt(row), other.ConditionAt(row));
        }

        return hasGrown;
    }
}

/// <summary>The tuples that are true, and those that are true or undefined.</summary>
internal sealed class SymbolicAnswer(SymbolicRelation certain, Func<SymbolicRelation>? findPossible = null)
{
    public SymbolicRelation Certain => certain;

    /// <summary>Only a three-valued comparison asks for these, so they are worked out on demand.</summary>
    public SymbolicRelation Possible => field ??= findPossible?.Invoke() ?? certain;
}
