using System.Runtime.InteropServices;
using Kleene.Core;
using static Kleene.Checking.Proving.Sat.Literals;

namespace Kleene.Checking.Proving.Sat;

/// <summary>Turns a conflict into a new clause that follows from the others by resolution.</summary>
internal sealed class Learning(Trail trail, Propagation propagation, Activity activity, Budget budget)
{
    /// <summary>The search for the causes of a literal gives up below this depth.</summary>
    private const int MostDepth = 30;

    private readonly List<int> learnt = [];
    private readonly List<int> marked = [];
    private readonly HashSet<int> levels = [];
    private Mark[] marks = [];
    private long literalsRead;

    private enum Mark : byte
    {
        None,

        /// <summary>The variable is in the clause, or its value is forced by those that are.</summary>
        Covered,

        NotCovered,
    }

    public void MakeRoom(int variables) => Array.Resize(ref marks, variables);

    /// <summary>
    /// All literals of the result are false. The first alone is of the latest level, and the second is of the latest
    /// level among the rest. It is valid until the next call.
    /// </summary>
    public ReadOnlySpan<int> From(int conflict, out int glue)
    {
        literalsRead = 0;
        ResolveToFirstUniqueImplicationPoint(conflict);
        CountLevels();
        var clause = CollectionsMarshal.AsSpan(learnt);
        int length = 1;
        foreach (int literal in clause[1..])
        {
            if (!HasCoveredCauses(literal, depth: 0))
            {
                clause[length++] = literal;
                if (trail.LevelOf(literal) > trail.LevelOf(clause[1]))
                {
                    (clause[1], clause[length - 1]) = (literal, clause[1]);
                }
            }
        }

        marked.ForEach(variable => marks[variable] = Mark.None);
        marked.Clear();
        glue = levels.Count;
        budget.Spend(literalsRead);
        return clause[..length];
    }

    /// <summary>
    /// Resolves the false clause with the reasons of its literals, the latest first, until one literal of the latest
    /// level is left (Marques-Silva and Sakallah, 1999; Zhang, Madigan, Moskewicz and Malik, 2001).
    /// </summary>
    private void ResolveToFirstUniqueImplicationPoint(int conflict)
    {
        learnt.Clear();
        learnt.Add(default);
        int place = trail.Count;
        int ofLatestLevel = 0;
        int clause = conflict;
        do
        {
            foreach (int literal in Read(clause))
            {
                if (marks[VariableOf(literal)] == Mark.None && trail.LevelOf(literal) > 0)
                {
                    Set(literal, Mark.Covered);
                    activity.Reward(VariableOf(literal));
                    if (trail.LevelOf(literal) == trail.Level)
                    {
                        ofLatestLevel++;
                    }
                    else
                    {
                        learnt.Add(literal);
                    }
                }
            }

            do
            {
                place--;
            }
            while (marks[VariableOf(trail[place])] == Mark.None);
            clause = trail.ReasonOf(trail[place]);
        }
        while (--ofLatestLevel > 0);
        learnt[0] = Not(trail[place]);
    }

    private void CountLevels()
    {
        levels.Clear();
        learnt.ForEach(literal => levels.Add(trail.LevelOf(literal)));
    }

    /// <summary>
    /// Whether the other literals of the clause force this one to be false, so that it can be left out (Sörensson and
    /// Biere, 2009).
    /// </summary>
    private bool HasCoveredCauses(int literal, int depth)
    {
        int reason = trail.ReasonOf(literal);
        if (reason == ClauseStore.None || depth > MostDepth || !levels.Contains(trail.LevelOf(literal)))
        {
            return false;
        }

        // The first literal of a reason is the one that it forced.
        foreach (int cause in Read(reason)[1..])
        {
            if (marks[VariableOf(cause)] == Mark.None)
            {
                bool isCovered = trail.LevelOf(cause) == 0 || HasCoveredCauses(cause, depth + 1);
                Set(cause, isCovered ? Mark.Covered : Mark.NotCovered);
            }

            if (marks[VariableOf(cause)] == Mark.NotCovered)
            {
                return false;
            }
        }

        return true;
    }

    private Span<int> Read(int clause)
    {
        var literals = propagation.Clauses[clause];
        literalsRead += literals.Length;
        return literals;
    }

    private void Set(int literal, Mark mark)
    {
        marks[VariableOf(literal)] = mark;
        marked.Add(VariableOf(literal));
    }
}
