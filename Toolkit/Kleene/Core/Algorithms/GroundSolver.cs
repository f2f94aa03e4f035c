namespace Kleene.Core;

/// <summary>
/// The well-founded model of a <see cref="NormalProgram"/>. Propagation makes an atom true when a body for it is true,
/// and false when all are false; all told, that takes linear time. When it stops, the atoms that could only be derived
/// from each other are unfounded, and so false. Those are sought in one strongly connected component at a time.
/// </summary>
internal sealed class GroundSolver
{
    private const int StepsPerVisit = 4;

    private readonly HornClauseBase clauses;
    private readonly Budget budget;
    private readonly Graph uses;
    private readonly Graph clausesFor;
    private readonly bool?[] values;
    private readonly Queue<int> unvisited = [];

    // For each clause, how many literals are not yet true, and whether one is false.
    private readonly int[] missing;
    private readonly bool[] isBlocked;

    // For each atom, how many of its clauses are not blocked.
    private readonly int[] support;

    // In the search for unfounded atoms: how many atoms of the component each clause still waits for.
    private readonly int[] waiting;

    public GroundSolver(HornClauseBase clauses, Budget budget)
    {
        this.clauses = clauses;
        this.budget = budget;
        values = new bool?[clauses.AtomCount / 2];
        uses = clauses.Uses();
        clausesFor = Graph.FromEdges(values.Length, AllClauses.Select(clause => (HeadOf(clause), clause)));
        missing = [.. AllClauses.Select(clause => clauses.BodyOf(clause).Length)];
        support = [.. AllAtoms.Select(atom => clausesFor.Successors(atom).Length)];
        isBlocked = new bool[clauses.ClauseCount];
        waiting = new int[clauses.ClauseCount];
    }

    private IEnumerable<int> AllAtoms => Enumerable.Range(0, values.Length);

    private IEnumerable<int> AllClauses => Enumerable.Range(0, clauses.ClauseCount);

    public bool?[] Solve()
    {
        Settle(AllClauses.Where(clause => missing[clause] == 0).Select(HeadOf), true);
        Settle(AllAtoms.Where(atom => support[atom] == 0), false);

        var dependencies =
            from clause in AllClauses
            where !isBlocked[clause] && values[HeadOf(clause)] is null
            from literal in clauses.BodyOf(clause).ToArray()
            select (HeadOf(clause), literal / 2);
        var components = Components.Of(Graph.FromEdges(values.Length, dependencies), atom => values[atom] is null);
        var members = Graph.FromEdges(
            components.Count, AllAtoms.Where(atom => values[atom] is null).Select(atom => (components[atom], atom)));
        for (int component = 0; component < components.Count; component++)
        {
            while (Unfounded(members.Successors(component).ToArray()) is { Count: > 0 } unfounded)
            {
                Settle(unfounded, false);
            }
        }

        return values;
    }

    private int HeadOf(int clause) => clauses.HeadOf(clause) / 2;

    /// <summary>Gives atoms a value, and draws every consequence that propagation can.</summary>
    private void Settle(IEnumerable<int> atoms, bool value)
    {
        foreach (int atom in atoms)
        {
            Assign(atom, value);
        }

        while (unvisited.TryDequeue(out int literal))
        {
            budget.Spend(StepsPerVisit * (1L + uses.Successors(literal).Length + uses.Successors(literal ^ 1).Length));
            foreach (int clause in uses.Successors(literal))
            {
                if (--missing[clause] == 0)
                {
                    Assign(HeadOf(clause), true);
                }
            }

            foreach (int clause in uses.Successors(literal ^ 1))
            {
                if (!isBlocked[clause] && --support[HeadOf(clause)] == 0)
                {
                    Assign(HeadOf(clause), false);
                }

                isBlocked[clause] = true;
            }
        }
    }

    private void Assign(int atom, bool value)
    {
        if (values[atom] is null)
        {
            values[atom] = value;
            unvisited.Enqueue((2 * atom) + (value ? 0 : 1));
        }
    }

    /// <summary>The open atoms of a component that do not follow even if every other open literal is granted.</summary>
    private HashSet<int> Unfounded(int[] component)
    {
        HashSet<int> unfounded = [.. component.Where(atom => values[atom] is null)];
        var founded = new Queue<int>();
        budget.Spend(StepsPerVisit * component.Length);
        foreach (int atom in unfounded)
        {
            foreach (int clause in clausesFor.Successors(atom))
            {
                budget.Spend(StepsPerVisit * (1L + clauses.BodyOf(clause).Length));
                waiting[clause] = 0;
                foreach (int literal in clauses.BodyOf(clause))
                {
                    waiting[clause] += literal % 2 == 0 && unfounded.Contains(literal / 2) ? 1 : 0;
                }

                FireIfReady(clause);
            }
        }

        while (founded.TryDequeue(out int atom))
        {
            foreach (int clause in unfounded.Remove(atom) ? uses.Successors(2 * atom) : [])
            {
                budget.Spend(StepsPerVisit);
                waiting[clause]--;
                FireIfReady(clause);
            }
        }

        return unfounded;

        void FireIfReady(int clause)
        {
            if (waiting[clause] == 0 && !isBlocked[clause])
            {
                founded.Enqueue(HeadOf(clause));
            }
        }
    }
}
