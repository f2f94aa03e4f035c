namespace Kleene.Checking.Proving.Resolution;

/// <summary>
/// The clauses that wait for their turn. Short ones are likeliest to lead to the empty clause, so they come first. But
/// now and then the oldest is taken, so that none waits for ever.
/// </summary>
internal sealed class WaitingClauses
{
    private const int TurnsPerOldest = 6;

    private readonly List<Clause?> byAge = [];
    private readonly PriorityQueue<int, long> byWeight = new();
    private int oldest;
    private int turn;

    /// <summary>All that were ever added.</summary>
    public int Added => byAge.Count;

    public void Add(Clause clause)
    {
        long weight = clause.Source is not null || clause.IsEmpty ? 0
            : clause.IsOfGoal ? 2L * clause.Size
            : 3L * clause.Size;
        byWeight.Enqueue(byAge.Count, (weight << 32) + byAge.Count);
        byAge.Add(clause);
    }

    /// <summary>Null if none is left.</summary>
    public Clause? Take()
    {
        bool wantsOldest = ++turn % TurnsPerOldest == 0;
        while (oldest < byAge.Count && byWeight.Count > 0)
        {
            int number = wantsOldest ? oldest++ : byWeight.Dequeue();
            if (byAge[number] is { } clause)
            {
                byAge[number] = null;
                return clause;
            }
        }

        return null;
    }
}
