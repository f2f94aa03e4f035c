using Kleene.Datalog.Engines.Storage;

namespace Kleene.Datalog.Engines.Joins;

/// <summary>
/// Tests a generalized literal. Its guard is complete and its consequent only grows, so for each tuple of free values
/// the test resumes at the guard's row where it last failed. However often it is asked, it passes each row once.
/// </summary>
internal sealed class UniversalTest
{
    // In place of a row: the literal holds, and an earlier test has said so.
    private const int Reported = -3;

    private readonly Lookup guard;
    private readonly Lookup consequent;
    private readonly Memo waitingAt;
    private readonly bool onlyIfNew;

    /// <summary>With <paramref name="onlyIfNew"/>, the test succeeds just once for each tuple of free values.</summary>
    public UniversalTest(
        Universal universal, BoundVariables scope, Database positive, Database negative, bool onlyIfNew)
    {
        this.onlyIfNew = onlyIfNew;
        var inside = scope.Without(universal.Bound);
        guard = new Lookup(universal.Guard, inside, negative);
        consequent = new Lookup(universal.Consequent, inside, positive);
        waitingAt = new Memo(new Template(universal.FreeVariables().Distinct(), scope), guard.First, positive.Budget);
    }

    public bool Holds(int[] registers)
    {
        ref int row = ref waitingAt.For(registers);
        if (row is Reported or Lookup.NoKey)
        {
            return row == Reported && !onlyIfNew;
        }

        for (row = guard.From(row, registers); row >= 0; row = guard.Next(row, registers))
        {
            if (!consequent.Exists(registers))
            {
                return false;
            }
        }

        row = Reported;
        return true;
    }
}
