using Kleene.Core;

namespace Kleene.Checking.Temporal.Deciding.Mu;

/// <summary>
/// A finished branch: one way to make some terms hold at a state (a choice function of Streett and Emerson). A trace
/// goes from a conjunction to any operand, and from a disjunction to the one that was picked.
/// </summary>
internal sealed class LocalChoice(Branch branch, IReadOnlyList<Term> terms, Traps traps, Budget budget)
{
    private const int StepsPerTerm = 30;

    private readonly Dictionary<int, int> picks = branch.Picks.ToDictionary();
    private readonly Dictionary<(int, Trap), List<(int, bool)>> traces = [];

    public int[] Members { get; } = [.. branch.Members.Order()];

    /// <summary>
    /// Whether a trace is bad without ever leaving the state, as it can be if a variable is not guarded by a modality.
    /// </summary>
    public bool HasBadCycle(Func<int, bool> isUnguarded) => Members.Where(isUnguarded).Any(term =>
        traps.Around(term).Any(trap => trap.Marks(terms[term]) && Traces(term, trap).Contains((term, true))));

    /// <summary>
    /// The terms at this state that a trace can reach from one without leaving a trap, each with whether it passes a
    /// mark before it gets there.
    /// </summary>
    public List<(int Term, bool IsMarked)> Traces(int start, Trap trap)
    {
        if (traces.TryGetValue((start, trap), out var known))
        {
            return known;
        }

        List<(int Term, bool IsMarked)> found = [(start, false)];
        HashSet<(int, bool)> seen = [(start, false)];
        for (int next = 0; next < found.Count; next++)
        {
            var (term, isMarked) = found[next];
            isMarked |= trap.Marks(terms[term]);
            foreach (int operand in OperandsOf(term))
            {
                budget.Spend(StepsPerTerm);
                if (traps.Contains(trap, operand) && seen.Add((operand, isMarked)))
                {
                    found.Add((operand, isMarked));
                }
            }
        }

        return traces[(start, trap)] = found;
    }

    private ValueList<int> OperandsOf(int term) => terms[term].Kind switch
    {
        TermKind.And => terms[term].Operands,
        TermKind.Or => [picks[term]],
        _ => [],
    };
}
