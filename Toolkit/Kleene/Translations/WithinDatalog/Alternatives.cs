using Kleene.Core;

namespace Kleene.Translations.WithinDatalog;

/// <summary>
/// A propositional formula in disjunctive normal form. A literal is a number, and its complement is its bitwise
/// negation. No conjunction is contradictory, and none contains another.
/// </summary>
internal sealed class Alternatives(Budget budget)
{
    private const int StepsPerLiteral = 8;

    private readonly List<HashSet<int>> conjunctions = [];

    public IReadOnlyList<IReadOnlySet<int>> Conjunctions => conjunctions;

    /// <summary>One conjunction. Without literals, it is true.</summary>
    public static Alternatives Of(Budget budget, params IEnumerable<int> literals)
    {
        var result = new Alternatives(budget);
        result.Add([.. literals]);
        return result;
    }

    /// <summary>Takes in the conjunctions of another formula, and tells whether any was new.</summary>
    public bool Include(Alternatives other)
    {
        bool hasGrown = false;
        foreach (var conjunction in other.conjunctions)
        {
            hasGrown |= Add(conjunction);
        }

        return hasGrown;
    }

    public Alternatives And(Alternatives other)
    {
        var result = new Alternatives(budget);
        foreach (var left in conjunctions)
        {
            other.conjunctions.ForEach(right => result.Add([.. left, .. right]));
        }

        return result;
    }

    /// <summary>Every conjunction has a false literal.</summary>
    public Alternatives Not() => conjunctions.Aggregate(Of(budget), (soFar, conjunction) =>
    {
        var broken = new Alternatives(budget);
        broken.conjunctions.AddRange(conjunction.Order().Select(literal => new HashSet<int> { ~literal }));
        return soFar.And(broken);
    });

    private bool Add(HashSet<int> conjunction)
    {
        budget.Spend(StepsPerLiteral * (conjunction.Count + 1L) * (conjunctions.Count + 1));
        if (conjunction.Any(literal => conjunction.Contains(~literal)) || conjunctions.Any(conjunction.IsSupersetOf))
        {
            return false;
        }

        conjunctions.RemoveAll(conjunction.IsSubsetOf);
        conjunctions.Add(conjunction);
        return true;
    }
}
