using Kleene.Core;

namespace Kleene.Checking.Datalog.Chains;

/// <summary>
/// A deterministic automaton that reads a word, and tells whether a given automaton can walk from one end of the word's
/// path to the other. That is the subset construction; but with converse edges a walk may turn back. So a state also
/// knows the detours, as in Shepherdson's construction: in which states a walk can come back after going left. States
/// are made when they are reached, and the first is 0.
/// </summary>
internal sealed class PathReader
{
    private const int StepsPerItem = 60;

    private readonly Automaton automaton;
    private readonly Budget budget;
    private readonly List<Summary> summaries = [new([0], [])];
    private readonly Dictionary<Summary, int> numberOf = [];
    private readonly Dictionary<(int, Symbol), int> moves = [];

    public PathReader(Automaton automaton, Budget budget)
    {
        this.automaton = automaton;
        this.budget = budget;
        numberOf[summaries[0]] = 0;
    }

    public bool Accepts(int state) => summaries[state].Reached.Any(own => automaton.States[own].Accepts);

    public int After(int state, Symbol letter)
    {
        if (!moves.TryGetValue((state, letter), out int next))
        {
            var summary = Extended(summaries[state], letter);
            if (numberOf.TryAdd(summary, summaries.Count))
            {
                summaries.Add(summary);
            }

            moves[(state, letter)] = next = numberOf[summary];
        }

        return next;
    }

    private Summary Extended(Summary before, Symbol letter)
    {
        var earlier = before.Detours.ToLookup(detour => detour.From, detour => detour.To);
        var back = letter.Reversed();
        ValueList<(int From, int To)> detours =
        [
            .. from state in Enumerable.Range(0, automaton.States.Count)
               where automaton.States[state].Moves.Contains(back)
               from returned in Across(Closed(automaton.After(state, back), earlier)).Order()
               select (state, returned),
        ];
        budget.Spend((StepsPerItem * (20L + detours.Count)) + (10L * automaton.States.Count));
        var reached = Closed(Across(before.Reached), detours.ToLookup(detour => detour.From, detour => detour.To));
        return new Summary([.. reached.Order()], detours);

        IEnumerable<int> Across(IEnumerable<int> states) =>
            states.SelectMany(state => automaton.After(state, letter)).Distinct();
    }

    /// <summary>Some states, and those that any number of detours lead to.</summary>
    private List<int> Closed(IEnumerable<int> states, ILookup<int, int> detours)
    {
        HashSet<int> seen = [];
        List<int> found = [.. states.Where(seen.Add)];
        for (int next = 0; next < found.Count; next++)
        {
            budget.Spend(StepsPerItem * (2L + detours[found[next]].Count()));
            found.AddRange(detours[found[next]].Where(seen.Add));
        }

        return found;
    }

    private sealed record Summary(ValueList<int> Reached, ValueList<(int From, int To)> Detours);
}
