using System.Runtime.InteropServices;

namespace Kleene.Core;

/// <summary>Propositional Horn clauses over the atoms 0 to AtomCount − 1, in flat arrays.</summary>
internal sealed class HornClauseBase(Budget budget)
{
    // Atoms, clauses and places in bodies take about as much room each, and this many of them as much as a fact.
    private const int EntriesPerFact = 5;

    private readonly long mostEntries = MostEntries(budget.Limits);
    private readonly List<int> heads = [];

    // The body of clause c is bodies[bodyStart[c]] up to bodies[bodyStart[c + 1]].
    private readonly List<int> bodyStart = [0];
    private readonly List<int> bodies = [];
    private long entries;

    public int AtomCount { get; private set; }

    public int ClauseCount => heads.Count;

    public static long MostEntries(Limits limits) => Math.Min((long)EntriesPerFact * limits.Facts, Array.MaxLength / 2);

    /// <summary>Adds atoms with consecutive numbers, and gives the first.</summary>
    public int NewAtoms(int count)
    {
        Reserve(count);
        AtomCount += count;
        return AtomCount - count;
    }

    public void Add(int head, params ReadOnlySpan<int> body)
    {
        Reserve(1 + body.Length);
        heads.Add(head);
        foreach (int atom in body)
        {
            bodies.Add(atom);
        }

        bodyStart.Add(bodies.Count);
    }

    public int HeadOf(int clause) => heads[clause];

    public ReadOnlySpan<int> BodyOf(int clause) =>
        CollectionsMarshal.AsSpan(bodies)[bodyStart[clause]..bodyStart[clause + 1]];

    /// <summary>
    /// Leads from each atom to the clauses in whose bodies it stands, once for each time that it does.
    /// </summary>
    public Graph Uses()
    {
        int[] firstUse = new int[AtomCount + 1];
        foreach (int atom in bodies)
        {
            firstUse[atom]++;
        }

        for (int atom = 0; atom < AtomCount; atom++)
        {
            firstUse[atom + 1] += firstUse[atom];
        }

        // Each entry now marks the end of its atom's uses, and moves to their start as they are filled in.
        int[] clauses = new int[bodies.Count];
        for (int clause = 0; clause < ClauseCount; clause++)
        {
            foreach (int atom in BodyOf(clause))
            {
                clauses[--firstUse[atom]] = clause;
            }
        }

        return new Graph(firstUse, clauses);
    }

    /// <summary>Accounts for the room that the ground program takes.</summary>
    public void Reserve(int count)
    {
        budget.Spend(count);
        if ((entries += count) > mostEntries)
        {
            throw CoreErrors.GroundProgramTooLarge(mostEntries);
        }
    }
}
