using Kleene.Core;

namespace Kleene.Checking.Temporal.Deciding.Mu;

/// <summary>
/// A strongly connected set of terms whose outermost fixpoint is a least one. Its marks are the terms with a higher
/// priority than any of its greatest fixpoints. A path is bad just if it stays in some trap from some point on, and
/// passes marks of that trap again and again.
/// </summary>
internal sealed record Trap(int Number, int HighestEven)
{
    /// <summary>
    /// Without a greatest fixpoint, staying is bad enough. An alternation-free formula has only such traps.
    /// </summary>
    public bool IsSimple => HighestEven == 0;

    public bool Marks(Term term) => term.Priority > HighestEven;
}

/// <summary>The traps of a graph of terms. Two of them are disjoint, or one lies inside the other.</summary>
internal sealed class Traps
{
    private const int StepsPerTerm = 60;

    private readonly List<Trap>[] around;

    /// <summary>
    /// Takes the outermost fixpoints out of each strongly connected component, until no cycle is left.
    /// </summary>
    public Traps(IReadOnlyList<Term> terms, Budget budget)
    {
        var all = Enumerable.Range(0, terms.Count);
        var graph = Graph.FromEdges(terms.Count, all.SelectMany(term => terms[term].Operands.Select(to => (term, to))));
        around = [.. all.Select(_ => new List<Trap>())];
        int count = 0;
        for (HashSet<int> left = [.. all]; left.Count > 0;)
        {
            budget.Spend(StepsPerTerm * (long)terms.Count);
            var components = Components.Of(graph, left.Contains);
            left.Clear();
            foreach (var members in all.Where(term => components[term] != Components.None).GroupBy(t => components[t]))
            {
                int[] priorities = [0, .. members.Select(term => terms[term].Priority)];
                int odd = priorities.Max(priority => priority % 2 == 1 ? priority : 0);
                int even = priorities.Max(priority => priority % 2 == 0 ? priority : 0);
                if (odd == 0 || (members.ToList() is [var only] && !terms[only].Operands.Contains(only)))
                {
                    continue;
                }

                if (odd > even)
                {
                    var trap = new Trap(count++, even);
                    members.ToList().ForEach(term => around[term].Add(trap));
                }

                left.UnionWith(members.Where(term => terms[term].Priority <= Math.Min(odd, even)));
            }
        }
    }

    /// <summary>The traps that a term lies in, outermost first.</summary>
    public IReadOnlyList<Trap> Around(int term) => around[term];

    public bool Contains(Trap trap, int term) => around[term].Contains(trap);

    /// <summary>Whether an edge between two terms can recur on a bad path.</summary>
    public bool HoldBoth(int one, int other) => around[one] is [var outermost, ..] && Contains(outermost, other);
}
