using Kleene.Core;

namespace Kleene.Checking.Proving.Resolution;

/// <summary>
/// The given-clause loop. One waiting clause at a time is simplified by the active ones, simplifies them in turn, and
/// joins them; and all that follows from it and one of them is put to wait.
/// </summary>
internal sealed class Saturation
{
    private const int StepsPerClause = 30;

    /// <summary>A conclusion may be so much larger than the input. That bounds the depth of every term.</summary>
    private const int MostGrowth = 100;

    private const int BytesPerClause = 500;

    private readonly Strategy strategy;
    private readonly Budget budget;
    private readonly Ordering ordering;
    private readonly Calculus calculus;
    private readonly Subsumption subsumption;
    private readonly Rewriting rewriting;
    private readonly WaitingClauses waiting = new();
    private readonly List<ActiveClause> active = [];
    private readonly int mostSize;
    private Clause? empty;

    public Saturation(IReadOnlyList<Clause> input, Strategy strategy, Budget budget)
    {
        (this.strategy, this.budget) = (strategy, budget);
        ordering = new Ordering(budget);
        calculus = new Calculus(ordering, budget, conclusion => Keep(strategy.Review(conclusion)));
        subsumption = new Subsumption(budget);
        rewriting = new Rewriting(ordering, budget);
        mostSize = MostGrowth + input.Select(clause => clause.Size).DefaultIfEmpty().Max();
        foreach (var clause in input)
        {
            waiting.Add(clause);
        }
    }

    /// <summary>Whether nothing more follows, or no more clauses can be kept.</summary>
    public bool IsOver { get; private set; }

    /// <summary>Goes on for about so many steps. Gives the empty clause, once that is derived.</summary>
    public Clause? Run(long steps)
    {
        long end = budget.Spent + steps;
        while (empty is null && !IsOver && budget.Spent < end)
        {
            var next = waiting.Take();
            IsOver = next is null || !budget.HasRoomFor((long)BytesPerClause * waiting.Added);
            if (next is not null && Simplified(next) is { } given)
            {
                Activate(given);
            }
        }

        return empty;
    }

    private void Activate(Clause clause)
    {
        if (clause.IsEmpty)
        {
            empty = clause;
            return;
        }

        budget.Spend(StepsPerClause * clause.Literals.Length);
        var given = new ActiveClause(clause, strategy.Selection, ordering);
        bool rewrites = rewriting.Add(given);
        active.RemoveAll(old => IsOutdated(old.Clause, clause, rewrites));
        active.Add(given);
        calculus.Infer(given);
        foreach (var other in active)
        {
            calculus.Infer(given, other);
            if (other != given)
            {
                calculus.Infer(other, given);
            }
        }
    }

    /// <summary>Null if the clause says nothing new.</summary>
    private Clause? Simplified(Clause clause)
    {
        Clause? left = rewriting.Simplify(clause);
        for (int at = 0; at < active.Count && left is { IsTautology: false }; at++)
        {
            var before = left;
            left = subsumption.Reduce(before, active[at].Clause);
            at = left == before ? at : -1;
        }

        return left is { IsTautology: false } ? left : null;
    }

    /// <summary>What is left of an outdated clause has to wait again.</summary>
    private bool IsOutdated(Clause old, Clause given, bool rewrites)
    {
        var left = (rewrites ? rewriting.RewriteOnce(old, given) : null) ?? subsumption.Reduce(old, given);
        if (left == old)
        {
            return false;
        }

        rewriting.Remove(old);
        if (left is not null)
        {
            Keep(left);
        }

        return true;
    }

    private void Keep(Clause conclusion)
    {
        budget.Spend(StepsPerClause + conclusion.Size);
        if (conclusion.Size <= mostSize
            && rewriting.Simplify(conclusion) is { IsTautology: false } clause
            && clause.Size <= mostSize)
        {
            empty ??= clause.IsEmpty ? clause : null;
            waiting.Add(clause);
        }
    }
}
