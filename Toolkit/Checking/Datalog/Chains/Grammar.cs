using Kleene.Core;

namespace Kleene.Checking.Datalog.Chains;

/// <summary>
/// A context-free grammar, in which every nonterminal that has a production is reached from the start and derives a
/// word.
/// </summary>
internal sealed class Grammar
{
    private const int StepsPerSymbol = 100;

    private readonly ILookup<Call, Production> productionsOf;
    private readonly Dictionary<Call, Call[]> groupOf;

    private Grammar(Call start, IEnumerable<Production> productions, Budget budget)
    {
        var all = productions.Where(rule => rule.Body is not [var only] || only != rule.Head).Distinct()
            .ToLookup(rule => rule.Head);
        Start = start;
        Productions = [.. Below(start, all).SelectMany(call => all[call])];
        budget.Spend(StepsPerSymbol * Productions.Sum(rule => 4L + rule.Body.Count));
        productionsOf = Productions.ToLookup(rule => rule.Head);
        groupOf = Cycles(Productions);
    }

    public Call Start { get; }

    public IReadOnlyList<Production> Productions { get; }

    /// <summary>The nonterminals, in groups that depend on each other.</summary>
    public IEnumerable<Call[]> Groups => Productions.Select(rule => groupOf[rule.Head]).Distinct();

    public IEnumerable<Production> this[Call head] => productionsOf[head];

    /// <summary>
    /// Leaves out the nonterminals that derive no word, or only the empty one. Those that derive each other, as a
    /// symmetric predicate and its converse do, become one.
    /// </summary>
    public static Grammar Trimmed(Call start, IReadOnlyList<Production> productions, Budget budget)
    {
        var productive = LeastSet(productions, Enumerable.All, budget);
        Production[] useful = [.. productions.Where(rule => rule.Body.OfType<Call>().All(productive.Contains))];
        var lettered = LeastSet(useful, Enumerable.Any, budget);
        useful = Array.ConvertAll(useful, rule => rule with
        {
            Body = [.. rule.Body.Where(symbol => symbol is not Call call || lettered.Contains(call))],
        });

        var alike = Cycles([.. useful.Where(rule => rule.Body is [Call])]);
        var merged = useful.Select(rule => new Production(
            First(rule.Head), [.. rule.Body.Select(symbol => symbol is Call call ? First(call) : symbol)]));
        return new Grammar(First(start), merged, budget);

        Call First(Call call) => alike.GetValueOrDefault(call, [call])[0];
    }

    public Call[] GroupOf(Call call) => groupOf.GetValueOrDefault(call, [call]);

    /// <summary>The letters in the words of a nonterminal.</summary>
    public IEnumerable<Symbol> LettersOf(Call call) => Below(call, productionsOf)
        .SelectMany(lower => this[lower])
        .SelectMany(rule => rule.Body)
        .Where(symbol => symbol is not Call)
        .Distinct();

    /// <summary>
    /// The same language, with the bodies of a nonterminal put in its place within its group. It must not occur in
    /// them.
    /// </summary>
    public Grammar Unfolding(Call call, Budget budget)
    {
        List<Production> done = [];
        var waiting = new Queue<Production>(Productions);
        while (waiting.TryDequeue(out var rule))
        {
            budget.Spend(StepsPerSymbol * (1L + rule.Body.Count));
            Symbol[] body = [.. rule.Body];
            int place = GroupOf(rule.Head) == GroupOf(call) ? Array.IndexOf(body, call) : -1;
            if (place < 0)
            {
                done.Add(rule);
                continue;
            }

            foreach (var inner in this[call])
            {
                waiting.Enqueue(rule with { Body = [.. body[..place], .. inner.Body, .. body[(place + 1)..]] });
            }
        }

        return new Grammar(Start, done, budget);
    }

    private static List<Call> Below(Call top, ILookup<Call, Production> productionsOf)
    {
        List<Call> found = [top];
        HashSet<Call> seen = [top];
        for (int next = 0; next < found.Count; next++)
        {
            found.AddRange(productionsOf[found[next]].SelectMany(rule => rule.Body.OfType<Call>()).Where(seen.Add));
        }

        return found;
    }

    /// <summary>
    /// The least set that has the head of each production in whose body all symbols, or any, are letters or in the set.
    /// </summary>
    private static HashSet<Call> LeastSet(
        IReadOnlyList<Production> productions,
        Func<IEnumerable<Symbol>, Func<Symbol, bool>, bool> quantifier,
        Budget budget)
    {
        HashSet<Call> found = [];
        for (int before = -1; before < found.Count;)
        {
            before = found.Count;
            budget.Spend(StepsPerSymbol * (long)productions.Count);
            found.UnionWith(productions
                .Where(rule => quantifier(rule.Body, symbol => symbol is not Call call || found.Contains(call)))
                .Select(rule => rule.Head));
        }

        return found;
    }

    /// <summary>For each nonterminal, its strongly connected component under some productions.</summary>
    private static Dictionary<Call, Call[]> Cycles(IReadOnlyList<Production> productions)
    {
        Call[] calls = [.. productions.SelectMany(rule => rule.Body.OfType<Call>().Prepend(rule.Head)).Distinct()];
        var numberOf = calls.Index().ToDictionary(pair => pair.Item, pair => pair.Index);
        var components = Components.Of(Graph.FromEdges(
            calls.Length,
            from rule in productions
            from call in rule.Body.OfType<Call>()
            select (numberOf[rule.Head], numberOf[call])));
        return calls.GroupBy(call => components[numberOf[call]])
            .Select(group => group.ToArray())
            .SelectMany(group => group.Select(call => (call, group)))
            .ToDictionary();
    }
}
