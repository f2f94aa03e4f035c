using Kleene.Core;
using static Kleene.Checking.Proving.Sat.Literals;

namespace Kleene.Checking.Proving.Sat;

/// <summary>
/// Unit propagation with two watched literals (Moskewicz, Madigan, Zhao, Zhang and Malik, 2001). A clause can force
/// nothing while two of its literals are not false. So it watches its first two, and is looked at only when one of them
/// becomes false. Nothing has to be undone when the search goes back.
/// </summary>
internal sealed class Propagation(Trail trail, Budget budget)
{
    private const int StepsPerLiteral = 4;

    private WatchList[] watches = [];

    /// <summary>The literals of the trail before this place have had their consequences drawn.</summary>
    private int next;

    public ClauseStore Clauses { get; private set; } = new();

    public void MakeRoom(int variables) => Array.Resize(ref watches, 2 * variables);

    /// <summary>Stores a clause of two literals or more, and watches the first two.</summary>
    public int Add(ReadOnlySpan<int> literals, int glue)
    {
        int clause = Clauses.Add(literals, glue);
        watches[literals[0]].Add(new Watch(clause, literals[1]));
        watches[literals[1]].Add(new Watch(clause, literals[0]));
        return clause;
    }

    /// <summary>Drops all clauses but some. It is for level 0, where no reason is ever asked for.</summary>
    public void KeepOnly(IReadOnlyList<int> kept)
    {
        var old = Clauses;
        Clauses = new ClauseStore();
        foreach (ref var list in watches.AsSpan())
        {
            list.Count = 0;
        }

        foreach (int clause in kept)
        {
            Add(old[clause], old.GlueOf(clause));
        }
    }

    /// <summary>To be called when the trail has become shorter.</summary>
    public void Rewind() => next = Math.Min(next, trail.Count);

    /// <summary>Assigns all that is forced. Gives a clause that has become false, if one has.</summary>
    public int Run()
    {
        int conflict = ClauseStore.None;
        while (conflict == ClauseStore.None && next < trail.Count)
        {
            int falsified = Not(trail[next]);
            budget.Spend(StepsPerLiteral + watches[falsified].Count);
            conflict = VisitWatchers(falsified);
            next++;
        }

        return conflict;
    }

    private int VisitWatchers(int falsified)
    {
        ref var list = ref watches[falsified];
        var watchers = list.Items.AsSpan(0, list.Count);
        int kept = 0;
        for (int place = 0; place < watchers.Length; place++)
        {
            var watch = watchers[place];
            if (trail.IsTrue(watch.Blocker))
            {
                watchers[kept++] = watch;
                continue;
            }

            var literals = Clauses[watch.Clause];
            int other = literals[0] ^ literals[1] ^ falsified;
            watch = new Watch(watch.Clause, other);
            if (trail.IsTrue(other))
            {
                watchers[kept++] = watch;
                continue;
            }

            int spare = 2;
            while (spare < literals.Length && trail.IsFalse(literals[spare]))
            {
                spare++;
            }

            literals[0] = other;
            if (spare < literals.Length)
            {
                (literals[1], literals[spare]) = (literals[spare], falsified);
                watches[literals[1]].Add(watch);
                continue;
            }

            literals[1] = falsified;
            if (trail.IsFalse(other))
            {
                watchers[place..].CopyTo(watchers[kept..]);
                list.Count -= place - kept;
                return watch.Clause;
            }

            watchers[kept++] = watch;
            trail.Assign(other, watch.Clause);
        }

        list.Count = kept;
        return ClauseStore.None;
    }

    /// <summary>The blocker is another literal of the clause. While it is true, the clause need not be read.</summary>
    private readonly record struct Watch(int Clause, int Blocker);

    private struct WatchList
    {
        public Watch[]? Items;
        public int Count;

        public void Add(Watch watch)
        {
            if (Items is null || Count == Items.Length)
            {
                Array.Resize(ref Items, Math.Max(4, 2 * Count));
            }

            Items[Count++] = watch;
        }
    }
}
