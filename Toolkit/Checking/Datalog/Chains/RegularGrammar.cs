using Kleene.Core;

namespace Kleene.Checking.Datalog.Chains;

/// <summary>
/// Turns a grammar into a finite automaton, if each group of nonterminals has a form that makes it regular. Whether a
/// context-free language is regular cannot be decided in general.
/// </summary>
internal sealed class RegularGrammar(Grammar grammar, Budget budget)
{
    private const int StepsPerMove = 200;
    private const int Accepting = 1;

    private readonly List<(int From, Symbol? Letter, int To)> moves = [];
    private readonly Queue<(int From, Call Call, int To)> calls = new([(0, grammar.Start, Accepting)]);
    private readonly Dictionary<(int, Symbol), int> after = [];
    private int stateCount = 2;

    /// <summary>Null if the grammar is not seen to be regular.</summary>
    public static Automaton? AutomatonOf(Grammar grammar, Budget budget)
    {
        while (grammar.Groups.FirstOrDefault(group => !NeedsNoStack(group, grammar) && !HasOneLetter(group)) is { } odd)
        {
            if (Array.FindLast(odd, call => !grammar[call].Any(rule => rule.Body.Contains(call))) is not { } helper)
            {
                return null;
            }

            grammar = grammar.Unfolding(helper, budget);
        }

        return new RegularGrammar(grammar, budget).Build();

        bool HasOneLetter(Call[] group)
        {
            budget.Spend(StepsPerMove * (long)grammar.Productions.Count);
            return grammar.LettersOf(group[0]).Count() <= 1;
        }
    }

    /// <summary>
    /// The group recurs only at the right end of its productions, or only at the left end: so it is in every grammar
    /// that is not self-embedding (Chomsky). Or it is one nonterminal that recurs at either end or both, since
    /// A → δ | γ A | A β | A α A derives γ* δ (β | α γ* δ)*.
    /// </summary>
    private static bool NeedsNoStack(Call[] group, Grammar grammar)
    {
        (bool IsFirst, bool IsLast)[] uses =
        [
            .. from rule in @group.SelectMany(call => grammar[call])
               from use in rule.Body.Index()
               where use.Item is Call call && grammar.GroupOf(call) == @group
               select (use.Index == 0, use.Index == rule.Body.Count - 1),
        ];
        return uses.All(use => use.IsLast)
            || uses.All(use => use.IsFirst)
            || (group.Length == 1 && uses.All(use => use.IsFirst || use.IsLast));
    }

    /// <summary>Each use of a nonterminal from outside its group gets states of its own.</summary>
    private Automaton Build()
    {
        while (calls.TryDequeue(out var use))
        {
            if (NeedsNoStack(grammar.GroupOf(use.Call), grammar))
            {
                AddWithoutStack(use.From, use.Call, use.To);
            }
            else
            {
                AddCounting(use.From, use.Call, use.To);
            }
        }

        return Automaton.WithoutEmptyMoves(moves, Accepting, budget);
    }

    /// <summary>
    /// Mohri and Nederhof's construction: a nonterminal has a state where it begins and one where it ends, and nothing
    /// remembers who called it.
    /// </summary>
    private void AddWithoutStack(int from, Call top, int to)
    {
        var group = grammar.GroupOf(top);
        var ends = group.ToDictionary(call => call, _ => (Begin: stateCount++, End: stateCount++));
        AddPath(from, [], ends[top].Begin);
        AddPath(ends[top].End, [], to);
        foreach (var (head, body) in group.SelectMany(call => grammar[call]))
        {
            int state = ends[head].Begin;
            List<Symbol> since = [];
            foreach (var symbol in body)
            {
                if (symbol is Call call && ends.TryGetValue(call, out var inner))
                {
                    AddPath(state, since, inner.Begin);
                    (state, since) = (inner.End, []);
                }
                else
                {
                    since.Add(symbol);
                }
            }

            AddPath(state, since, ends[head].End);
        }
    }

    /// <summary>
    /// Over one letter the order of symbols does not matter, so a state need only count the nonterminals that are yet
    /// to be expanded. By Esparza, Ganty, Kiefer and Luttenberger's proof of Parikh's theorem, every word has a
    /// derivation with at most n m + 1 of them at a time, if there are n, and a production adds at most m.
    /// </summary>
    private void AddCounting(int from, Call top, int to)
    {
        var group = grammar.GroupOf(top);
        Production[] rules = [.. group.SelectMany(call => grammar[call])];
        int most = (group.Length * (rules.Max(rule => rule.Body.Count(group.Contains)) - 1)) + 1;
        Dictionary<ValueList<int>, int> stateOf = [];
        Queue<ValueList<int>> waiting = [];
        AddPath(from, [], StateOf([.. group.Select(call => call == top ? 1 : 0)]));
        AddPath(StateOf([.. group.Select(_ => 0)]), [], to);
        while (waiting.TryDequeue(out var counts))
        {
            foreach (var (head, body) in rules.Where(rule => counts[Array.IndexOf(group, rule.Head)] > 0))
            {
                budget.Spend(StepsPerMove * (long)group.Length);
                ValueList<int> next =
                    [.. group.Select((call, i) => counts[i] + body.Count(call.Equals) - (call == head ? 1 : 0))];
                if (next.Sum() <= most)
                {
                    AddPath(stateOf[counts], body.Where(symbol => !group.Contains(symbol)), StateOf(next));
                }
            }
        }

        int StateOf(ValueList<int> counts)
        {
            if (stateOf.TryAdd(counts, stateCount))
            {
                stateCount++;
                waiting.Enqueue(counts);
            }

            return stateOf[counts];
        }
    }

    /// <summary>Paths that start alike from one state share their beginning.</summary>
    private void AddPath(int from, IEnumerable<Symbol> word, int to)
    {
        foreach (var symbol in word)
        {
            budget.Spend(StepsPerMove);
            if (after.TryAdd((from, symbol), stateCount))
            {
                if (symbol is Call call)
                {
                    calls.Enqueue((from, call, stateCount++));
                }
                else
                {
                    moves.Add((from, symbol, stateCount++));
                }
            }

            from = after[(from, symbol)];
        }

        budget.Spend(StepsPerMove);
        moves.Add((from, null, to));
    }
}
