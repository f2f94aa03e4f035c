using State = Kleene.Core.ValueList<int>;

namespace Kleene.Logic.Dynamic;

/// <summary>
/// The least relation between states that a procedure's body leads back to, on the states in which it is called.
/// A call gets the ends that are known so far, and its caller is run again whenever more become known.
/// </summary>
internal sealed class ProcedureTable
{
    private readonly Dictionary<State, (HashSet<State> Ends, HashSet<State> Callers)> rows = [];
    private readonly Stack<State> pending = [];
    private readonly HashSet<State> isPending = [];
    private State running = [];

    /// <summary>Where the runs from some states end. Their calls come back to this table.</summary>
    public HashSet<State> Solve(HashSet<State> starts, Func<State, HashSet<State>> runBody)
    {
        var ends = starts.Select(start => RowOf(start).Ends).ToList();
        while (pending.Count > 0)
        {
            running = pending.Pop();
            isPending.Remove(running);
            var (known, callers) = rows[running];
            int before = known.Count;
            known.UnionWith(runBody(running));
            foreach (var caller in known.Count > before ? callers : [])
            {
                Schedule(caller);
            }
        }

        return [.. ends.SelectMany(states => states)];
    }

    public HashSet<State> Call(State start)
    {
        var (ends, callers) = RowOf(start);
        callers.Add(running);
        return ends;
    }

    private (HashSet<State> Ends, HashSet<State> Callers) RowOf(State start)
    {
        if (rows.TryAdd(start, ([], [])))
        {
            Schedule(start);
        }

        return rows[start];
    }

    private void Schedule(State start)
    {
        if (isPending.Add(start))
        {
            pending.Push(start);
        }
    }
}
