using System.Numerics;
using Kleene.Core;
using static Kleene.Checking.Proving.Sat.Literals;

namespace Kleene.Checking.Proving.Sat;

/// <summary>
/// Tells whether clauses can all be true, by conflict-driven clause learning. It guesses a literal and draws the
/// consequences. When a clause becomes false, it learns a clause that rules out the cause, and goes back to where that
/// clause forces a literal. Clauses may be added between questions. See <see cref="Literals"/> for their numbers.
/// </summary>
internal sealed class SatSolver
{
    private const int ConflictsPerRestart = 100;
    private const int ConflictsBeforeForgetting = 2_000;
    private const int MoreConflictsEachTime = 300;

    /// <summary>A clause of no more glue is never forgotten.</summary>
    private const int LastingGlue = 2;

    private const int StepsPerClause = 10;
    private const int StepsPerConflict = 50;
    private const int StepsPerCandidate = 6;

    private readonly Budget budget;
    private readonly Trail trail = new();
    private readonly Activity activity = new();
    private readonly Propagation propagation;
    private readonly Learning learning;

    /// <summary>
    /// The value that each variable had last, which is tried first (Pipatsrisawat and Darwiche, 2007).
    /// </summary>
    private bool[] phases = [];
    private bool isRefuted;
    private int timesForgotten;
    private long nextForgetting = ConflictsBeforeForgetting;

    public SatSolver(Budget budget)
    {
        this.budget = budget;
        propagation = new Propagation(trail, budget);
        learning = new Learning(trail, propagation, activity, budget);
    }

    public int VariableCount { get; private set; }

    public long Conflicts { get; private set; }

    /// <summary>
    /// Is told each clause that is learnt. Each follows by unit propagation from the clauses before it, so that
    /// together they are a proof which can be checked.
    /// </summary>
    public Action<int[]>? OnLearning { get; init; }

    public int NewVariable()
    {
        if (VariableCount == phases.Length)
        {
            int room = Math.Max(64, 2 * VariableCount);
            Array.Resize(ref phases, room);
            trail.MakeRoom(room);
            activity.MakeRoom(room);
            propagation.MakeRoom(room);
            learning.MakeRoom(room);
        }

        budget.Spend(StepsPerClause);
        activity.Offer(VariableCount);
        return VariableCount++;
    }

    public void Add(params ReadOnlySpan<int> clause)
    {
        budget.Spend(StepsPerClause + clause.Length);
        GoBackTo(0);
        var literals = clause.Length <= 64 ? stackalloc int[clause.Length] : new int[clause.Length];
        clause.CopyTo(literals);
        literals.Sort();
        int length = 0;
        foreach (int literal in literals)
        {
            int previous = length == 0 ? -1 : literals[length - 1];
            if (trail.IsTrue(literal) || previous == Not(literal))
            {
                return;
            }

            if (!trail.IsFalse(literal) && previous != literal)
            {
                literals[length++] = literal;
            }
        }

        isRefuted |= length == 0;
        if (length == 1)
        {
            trail.Assign(literals[0], ClauseStore.None);
        }
        else if (length > 1)
        {
            propagation.Add(literals[..length], glue: 0);
        }
    }

    /// <summary>
    /// A value for each variable that makes the clauses and some literals true; null if there is none.
    /// </summary>
    /// <exception cref="LimitReachedException">The steps ran out. The solver is then of no further use.</exception>
    public bool[]? Solve(params ReadOnlySpan<int> assumptions)
    {
        for (int run = 1; ; run++)
        {
            GoBackTo(0);
            if (Search(assumptions, Conflicts + (ConflictsPerRestart * Luby(run))) is { } isSatisfiable)
            {
                return isSatisfiable ? [.. Enumerable.Range(0, VariableCount).Select(v => trail.IsTrue(Of(v)))] : null;
            }
        }
    }

    /// <summary>
    /// The sequence 1, 1, 2, 1, 1, 2, 4, … of Luby, Sinclair and Zuckerman (1993), from its first term.
    /// </summary>
    private static long Luby(int place)
    {
        while (!BitOperations.IsPow2(place + 1))
        {
            place -= (1 << BitOperations.Log2((uint)place)) - 1;
        }

        return (place + 1) / 2;
    }

    /// <summary>Null if it is time to start afresh, with what has been learnt.</summary>
    private bool? Search(ReadOnlySpan<int> assumptions, long lastConflict)
    {
        while (!isRefuted)
        {
            if (propagation.Run() is not ClauseStore.None and var conflict)
            {
                LearnFrom(conflict);
            }
            else if (Conflicts >= lastConflict)
            {
                return null;
            }
            else if (Conflicts >= nextForgetting)
            {
                Forget();
            }
            else if (trail.Level < assumptions.Length)
            {
                // The assumptions are the first decisions, so nothing that is learnt depends on them.
                if (trail.IsFalse(assumptions[trail.Level]))
                {
                    return false;
                }

                Decide(assumptions[trail.Level]);
            }
            else if (trail.Count == VariableCount)
            {
                return true;
            }
            else
            {
                Decide(MostActiveLiteral());
            }
        }

        return false;
    }

    private int MostActiveLiteral()
    {
        int variable;
        do
        {
            budget.Spend(StepsPerCandidate);
            variable = activity.TakeMostActive();
        }
        while (trail.IsAssigned(variable));
        return Of(variable, phases[variable]);
    }

    private void Decide(int literal)
    {
        trail.OpenLevel();
        if (!trail.IsTrue(literal))
        {
            trail.Assign(literal, ClauseStore.None);
        }
    }

    private void LearnFrom(int conflict)
    {
        budget.Spend(StepsPerConflict);
        Conflicts++;
        if (trail.Level == 0)
        {
            isRefuted = true;
            return;
        }

        var clause = learning.From(conflict, out int glue);
        OnLearning?.Invoke(clause.ToArray());
        GoBackTo(clause.Length == 1 ? 0 : trail.LevelOf(clause[1]));
        trail.Assign(clause[0], clause.Length == 1 ? ClauseStore.None : propagation.Add(clause, glue));
        activity.Age();
    }

    private void GoBackTo(int level)
    {
        foreach (int literal in trail.UndoAbove(level))
        {
            phases[VariableOf(literal)] = !IsNegated(literal);
            activity.Offer(VariableOf(literal));
        }

        propagation.Rewind();
    }

    /// <summary>Drops half of the learnt clauses: those of most glue, and among equals the oldest.</summary>
    private void Forget()
    {
        GoBackTo(0);
        var clauses = propagation.Clauses;
        int[] all = [.. clauses.All()];
        budget.Spend((long)StepsPerClause * all.Length);
        int[] passing = [.. all.Where(one => clauses.GlueOf(one) > LastingGlue).OrderByDescending(clauses.GlueOf)];
        var dropped = passing.Take(passing.Length / 2).ToHashSet();
        propagation.KeepOnly(Array.FindAll(all, clause => !dropped.Contains(clause)));
        nextForgetting = Conflicts + ConflictsBeforeForgetting + (MoreConflictsEachTime * ++timesForgotten);
    }
}
