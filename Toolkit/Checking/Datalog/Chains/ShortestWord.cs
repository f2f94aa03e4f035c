using Kleene.Core;

namespace Kleene.Checking.Datalog.Chains;

/// <summary>
/// Finds a shortest word of a grammar that a deterministic automaton rejects. It is Earley's parser with the states of
/// the automaton for the places in the input (after Bar-Hillel, Perles and Shamir). Short items come first, as in
/// Knuth's generalisation of Dijkstra's algorithm.
/// </summary>
internal sealed class ShortestWord(Grammar grammar, PathReader reader, Budget budget)
{
    private const int StepsPerItem = 150;
    private const int StepsPerLetter = 2_000;

    private readonly PriorityQueue<Item, (double Length, int Arrival)> agenda = new();
    private readonly HashSet<(Production, int, int, int)> done = [];
    private readonly Dictionary<(Call, int), Expansion> expansions = [];
    private int arrivals;

    /// <summary>Null if the automaton accepts every word of the grammar.</summary>
    public List<Symbol>? Rejected()
    {
        Predict(grammar.Start, 0);
        while (agenda.TryDequeue(out var item, out _))
        {
            if (!done.Add((item.Rule, item.Dot, item.From, item.To)))
            {
                continue;
            }

            if (item.Dot < item.Rule.Body.Count)
            {
                Continue(item, item.Rule.Body[item.Dot]);
            }
            else if (item.Rule.Head == grammar.Start && item.From == 0 && !reader.Accepts(item.To))
            {
                return WordOf(item);
            }
            else if (expansions[(item.Rule.Head, item.From)] is var expansion && expansion.Ends.Add(item.To))
            {
                expansion.Complete.Add(item);
                expansion.Callers.ForEach(caller => Advance(caller, item.To, item));
            }
        }

        return null;
    }

    private void Continue(Item item, Symbol next)
    {
        if (next is not Call call)
        {
            Advance(item, reader.After(item.To, next), inner: null);
            return;
        }

        var expansion = Predict(call, item.To);
        expansion.Callers.Add(item);
        expansion.Complete.ForEach(inner => Advance(item, inner.To, inner));
    }

    private Expansion Predict(Call call, int state)
    {
        if (expansions.TryAdd((call, state), new Expansion()))
        {
            foreach (var rule in grammar[call])
            {
                Add(new Item(rule, Dot: 0, state, state, Length: 0, Before: null, Inner: null));
            }
        }

        return expansions[(call, state)];
    }

    private void Advance(Item item, int to, Item? inner) =>
        Add(new Item(item.Rule, item.Dot + 1, item.From, to, item.Length + (inner?.Length ?? 1), item, inner));

    private void Add(Item item)
    {
        budget.Spend(StepsPerItem + (10L * item.Rule.Body.Count));
        agenda.Enqueue(item, (item.Length, arrivals++));
    }

    private List<Symbol> WordOf(Item whole)
    {
        List<Symbol> backwards = [];
        var waiting = new Stack<Item>([whole]);
        while (waiting.TryPop(out var item))
        {
            if (item is not { Length: > 0, Before: { } before })
            {
                continue;
            }

            budget.Spend(StepsPerLetter);
            waiting.Push(before);
            if (item.Inner is { } inner)
            {
                waiting.Push(inner);
            }
            else
            {
                backwards.Add(item.Rule.Body[before.Dot]);
            }
        }

        return [.. Enumerable.Reverse(backwards)];
    }

    /// <summary>
    /// The symbols of a production before the dot derive a word that leads from one state to another. The item arose
    /// from the one before it, and for a nonterminal from a complete inner one. A length may double with each
    /// production.
    /// </summary>
    private sealed record Item(Production Rule, int Dot, int From, int To, double Length, Item? Before, Item? Inner);

    /// <summary>
    /// A nonterminal from one state on: who waits for it, and a shortest item for each state it ends in.
    /// </summary>
    private sealed class Expansion
    {
        public List<Item> Callers { get; } = [];

        public List<Item> Complete { get; } = [];

        public HashSet<int> Ends { get; } = [];
    }
}
