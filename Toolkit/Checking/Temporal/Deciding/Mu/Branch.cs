using System.Collections;
using System.Collections.Immutable;

namespace Kleene.Checking.Temporal.Deciding.Mu;

/// <summary>
/// A branch of the tableau for one state: a set of terms that are to hold there, closed under conjuncts, with the
/// operand that has been picked for each disjunction so far.
/// </summary>
internal sealed class Branch(IReadOnlyList<Term> terms)
{
    private BitArray has = new(terms.Count);

    public ImmutableStack<int> Members { get; private set; } = [];

    public ImmutableStack<(int Disjunction, int Operand)> Picks { get; private set; } = [];

    /// <summary>The disjunctions for which nothing is picked yet.</summary>
    public List<int> Open { get; private set; } = [];

    public bool Has(int term) => has[term];

    public Branch Copy() => new(terms) { has = new(has), Members = Members, Picks = Picks, Open = [.. Open] };

    /// <summary>Tells whether the branch is still free of a term and its negation.</summary>
    public bool Pick(int disjunction, int operand)
    {
        Open.Remove(disjunction);
        Picks = Picks.Push((disjunction, operand));
        return Add(operand);
    }

    /// <inheritdoc cref="Pick"/>
    public bool Add(int added)
    {
        var waiting = new Stack<int>();
        waiting.Push(added);
        while (waiting.TryPop(out int term))
        {
            if (has[TermGraph.Not(term)] || term == TermGraph.False)
            {
                return false;
            }

            if (has[term])
            {
                continue;
            }

            has[term] = true;
            Members = Members.Push(term);
            if (terms[term].Kind == TermKind.Or)
            {
                Open.Add(term);
            }

            for (int place = 0; terms[term].Kind == TermKind.And && place < terms[term].Operands.Count; place++)
            {
                waiting.Push(terms[term].Operands[place]);
            }
        }

        return true;
    }
}
