using System.Collections.Immutable;

namespace Kleene.Horn.State;

/// <summary>A clause in the database. Its place orders it among those of its predicate.</summary>
internal sealed class StoredClause(Clause clause, long place, int key, long bytes)
{
    public Clause Clause => clause;

    public long Place => place;

    public int Key => key;

    public long Bytes => bytes;

    /// <summary>What the machine has made of it, from its first use on.</summary>
    public Engines.Code? Code { get; set; }
}

/// <summary>
/// The clauses of a predicate that changes. The sets are immutable, so a call goes on with those that there were when
/// it began. That is the logical update view (Lindholm and O'Keefe, 1987).
/// </summary>
internal sealed class DynamicProcedure(Meter meter)
{
    private const int EntryBytes = 320;
    private const int RuleBytesPerNode = 160;
    private const int NodesInKey = 32;
    private const int VisitsToChange = 80;

    private static readonly ImmutableSortedSet<StoredClause> None = ImmutableSortedSet<StoredClause>.Empty.WithComparer(
        Comparer<StoredClause>.Create((one, other) => one.Place.CompareTo(other.Place)));

    private readonly Dictionary<int, ImmutableSortedSet<StoredClause>> byKey = [];
    private ImmutableSortedSet<StoredClause> all = None;
    private long added;

    public IReadOnlyList<StoredClause> All => all;

    /// <summary>The clause must share no variable with a search.</summary>
    public void Add(Clause clause, bool isFirst)
    {
        // Any clause but a ground fact is compiled, and its code takes more room than its terms.
        int perNode = clause is { IsFact: true, Head.IsGround: true } ? Meter.Node : RuleBytesPerNode;
        long bytes = EntryBytes + clause.Head.Subterms(meter).Concat(clause.Body.Subterms(meter))
            .Sum(part => perNode + Terms.BytesOfText(part.Term));
        meter.Keep(bytes);
        meter.Visit(VisitsToChange);
        var stored = new StoredClause(clause, isFirst ? -++added : ++added, KeyOf(clause.Head), bytes);
        all = all.Add(stored);
        byKey[stored.Key] = byKey.GetValueOrDefault(stored.Key, None).Add(stored);
    }

    /// <summary>Does nothing if the clause is gone already.</summary>
    public void Remove(StoredClause stored)
    {
        meter.Visit(VisitsToChange);
        if (!all.Contains(stored))
        {
            return;
        }

        meter.Keep(-stored.Bytes);
        all = all.Remove(stored);
        if ((byKey[stored.Key] = byKey[stored.Key].Remove(stored)).IsEmpty)
        {
            byKey.Remove(stored.Key);
        }
    }

    /// <summary>Of the clauses that there are now, those whose head does not plainly clash with a call.</summary>
    public IEnumerable<StoredClause> Fitting(Compound call)
    {
        meter.Visit(20);
        int key = byKey.ContainsKey(Term.AnyKey) ? Term.AnyKey : KeyOf(call);
        return Sift(key == Term.AnyKey ? all : byKey.GetValueOrDefault(key, None), call);
    }

    private IEnumerable<StoredClause> Sift(ImmutableSortedSet<StoredClause> clauses, Compound call)
    {
        foreach (var stored in clauses)
        {
            meter.Visit(3 + call.Arity);
            int index = 0;
            while (index < call.Arity && MayMatch(call[index].Key, stored.Clause.Head[index].Key))
            {
                index++;
            }

            if (index == call.Arity)
            {
                yield return stored;
            }
        }

        static bool MayMatch(int one, int other) => one == other || one == Term.AnyKey || other == Term.AnyKey;
    }

    /// <summary>A hash of the first nodes of the first argument, unless a variable is among them.</summary>
    private int KeyOf(Compound head)
    {
        if (head.Arity == 0 || head[0] is not Compound { Arity: > 0 })
        {
            return head.Arity == 0 ? Term.AnyKey : head[0].Key;
        }

        int key = 0;
        foreach (var (part, _) in head[0].Subterms(meter).Take(NodesInKey))
        {
            if (part is Variable)
            {
                return Term.AnyKey;
            }

            key = (key * 1_000_003) + part.Key;
        }

        return key == Term.AnyKey ? 1 : key;
    }
}
