using Kleene.Checking.Proving.Proofs;
using Kleene.Core;

namespace Kleene.Checking.Proving.Resolution;

/// <summary>
/// A clause subsumes another if an instance of it is part of the other, which then says nothing new. If it would do so
/// but for the sign of one literal, their resolvent is the other clause without that literal.
/// </summary>
internal sealed class Subsumption(Budget budget)
{
    private const int NoCut = -1;

    /// <summary>The search recurses on the literals, and marks each with a bit.</summary>
    private const int MostLiterals = 64;

    /// <summary>The problem is NP-complete, and a redundant clause that stays does little harm.</summary>
    private const int MostTries = 300;

    private readonly Matcher matcher = new(budget);
    private Literal[] patterns = [];
    private Literal[] targets = [];
    private int tries;

    /// <summary>What is left of a clause beside another: the clause itself, a shorter one, or nothing.</summary>
    public Clause? Reduce(Clause clause, Clause by)
    {
        budget.Spend();
        if ((by.Symbols & ~clause.Symbols) != 0
            || by.Size > clause.Size
            || by.Literals.Length > clause.Literals.Length
            || clause.Literals.Length > MostLiterals)
        {
            return clause;
        }

        (patterns, targets, tries) = (by.Literals, clause.Literals, 0);
        matcher.Undo();
        return Embed(0, taken: 0, NoCut) switch
        {
            null => clause,
            NoCut => null,
            int cut => new Clause(clause.Without(cut), ProofRule.Resolution, by, clause),
        };
    }

    /// <summary>Matches each further pattern with a literal of its own. Gives the one whose sign differs.</summary>
    private int? Embed(int next, ulong taken, int cut)
    {
        if (next == patterns.Length)
        {
            return cut;
        }

        var pattern = patterns[next];
        int mark = matcher.Mark;
        budget.Spend(1 + (targets.Length / 2));
        for (int place = 0; place < targets.Length; place++)
        {
            var target = targets[place];
            bool isCut = target.IsPositive != pattern.IsPositive;
            if (target.Atom.Symbol != pattern.Atom.Symbol || (taken & (1UL << place)) != 0 || (isCut && cut != NoCut))
            {
                continue;
            }

            for (int turn = 0; turn < (pattern.IsEquation ? 2 : 1) && ++tries <= MostTries; turn++)
            {
                bool matches = turn == 0
                    ? matcher.Match(pattern.Atom, target.Atom)
                    : matcher.Match(pattern.Left, target.Right) && matcher.Match(pattern.Right, target.Left);
                if (matches && Embed(next + 1, taken | (1UL << place), isCut ? place : cut) is { } found)
                {
                    return found;
                }

                matcher.Undo(mark);
            }
        }

        return null;
    }
}
