using static Kleene.Checking.Proving.Sat.Literals;

namespace Kleene.Checking.Proving.Sat;

/// <summary>
/// A partial assignment, as the literals that were made true, in order. Each is a decision, which opens a new level, or
/// was forced by a clause, its reason. What stands at level 0 follows from the clauses alone.
/// </summary>
internal sealed class Trail
{
    private readonly List<int> levelStarts = [];

    // For each literal 1 if it is true, -1 if it is false, and else 0.
    private sbyte[] values = [];
    private int[] literals = [];
    private (int Level, int Reason)[] origins = [];

    public int Count { get; private set; }

    public int Level => levelStarts.Count;

    public int this[int place] => literals[place];

    public bool IsTrue(int literal) => values[literal] > 0;

    public bool IsFalse(int literal) => values[literal] < 0;

    public bool IsAssigned(int variable) => values[Of(variable)] != 0;

    public int LevelOf(int literal) => origins[VariableOf(literal)].Level;

    public int ReasonOf(int literal) => origins[VariableOf(literal)].Reason;

    public void MakeRoom(int variables)
    {
        Array.Resize(ref values, 2 * variables);
        Array.Resize(ref literals, variables);
        Array.Resize(ref origins, variables);
    }

    public void OpenLevel() => levelStarts.Add(Count);

    public void Assign(int literal, int reason)
    {
        (values[literal], values[Not(literal)]) = (1, -1);
        origins[VariableOf(literal)] = (Level, reason);
        literals[Count++] = literal;
    }

    /// <summary>Takes back the levels above one, and gives their literals.</summary>
    public ReadOnlySpan<int> UndoAbove(int level)
    {
        var undone = literals.AsSpan((level < Level ? levelStarts[level] : Count)..Count);
        foreach (int literal in undone)
        {
            values[literal] = values[Not(literal)] = 0;
        }

        Count -= undone.Length;
        levelStarts.RemoveRange(level, Level - level);
        return undone;
    }
}
