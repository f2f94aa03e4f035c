using Kleene.Core;

namespace Kleene.Checking.Datalog.Chains;

/// <summary>A state of an automaton: whether it accepts, and where each letter may lead.</summary>
internal sealed record AutomatonState(bool Accepts, ILookup<Symbol, int> Moves);

/// <summary>A nondeterministic finite automaton without empty moves. It starts in state 0.</summary>
internal sealed record Automaton(IReadOnlyList<AutomatonState> States)
{
    private const int StepsPerMove = 100;

    /// <summary>From one whose moves may be empty, which starts in state 0 and accepts in one state.</summary>
    public static Automaton WithoutEmptyMoves(
        IEnumerable<(int From, Symbol? Letter, int To)> moves, int accepting, Budget budget)
    {
        var movesFrom = moves.ToLookup(move => move.From);
        List<int> kept = [0];
        Dictionary<int, int> numberOf = new() { [0] = 0 };
        List<AutomatonState> states = [];
        while (states.Count < kept.Count)
        {
            List<int> closure = [kept[states.Count]];
            HashSet<int> seen = [.. closure];
            for (int next = 0; next < closure.Count; next++)
            {
                budget.Spend(StepsPerMove * (1L + movesFrom[closure[next]].Count()));
                closure.AddRange(
                    movesFrom[closure[next]].Where(move => move.Letter is null).Select(m => m.To).Where(seen.Add));
            }

            var lettered = closure.SelectMany(state => movesFrom[state]).Where(move => move.Letter is not null);
            states.Add(new(seen.Contains(accepting), lettered.ToLookup(move => move.Letter!, m => NumberOf(m.To))));
        }

        return new Automaton(states);

        int NumberOf(int state)
        {
            if (numberOf.TryAdd(state, kept.Count))
            {
                kept.Add(state);
            }

            return numberOf[state];
        }
    }

    public IEnumerable<int> After(int state, Symbol letter) => States[state].Moves[letter];
}
