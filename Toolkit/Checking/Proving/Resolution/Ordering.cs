using Kleene.Core;

namespace Kleene.Checking.Proving.Resolution;

/// <summary>
/// The order of Knuth and Bendix (1970), with weight 1 for every symbol. A greater term stays greater under every
/// substitution, and no chain descends for ever.
/// </summary>
internal sealed class Ordering(Budget budget)
{
    private int[] surplus = new int[32];

    /// <summary>
    /// The greater term has each variable at least as often, and is larger, or else later in a dictionary.
    /// </summary>
    public bool IsGreater(Term one, Term other)
    {
        budget.Spend();
        if (one.IsVariable || one.Size < other.Size || !HasVariablesOf(one, other))
        {
            return false;
        }

        if (one.Size > other.Size || one.Symbol != other.Symbol)
        {
            return one.Size > other.Size || one.Symbol > other.Symbol;
        }

        int at = 0;
        while (at < one.Arguments.Length && one.Arguments[at].SameAs(other.Arguments[at]))
        {
            at++;
        }

        return at < one.Arguments.Length && IsGreater(one.Arguments[at], other.Arguments[at]);
    }

    /// <summary>
    /// Compares literals as multisets of terms: an equation has its sides, another literal its atom, and a negation has
    /// each twice. The greater one makes up for all that it lacks with something greater.
    /// </summary>
    public bool IsGreater(Literal one, Literal other)
    {
        if (!one.IsEquation && !other.IsEquation)
        {
            return IsGreater(one.Atom, other.Atom) || (!one.IsPositive && other.IsPositive && one.HasAtomOf(other));
        }

        var (own, lacking) = (TermsOf(one), new List<Term>());
        foreach (var term in TermsOf(other))
        {
            int same = own.FindIndex(term.SameAs);
            if (same < 0)
            {
                lacking.Add(term);
            }
            else
            {
                own.RemoveAt(same);
            }
        }

        budget.Spend(10);
        return own.Count > 0 && lacking.TrueForAll(less => own.Exists(more => IsGreater(more, less)));
    }

    private static List<Term> TermsOf(Literal literal)
    {
        Term[] terms = literal.IsEquation ? literal.Atom.Arguments : [literal.Atom];
        return literal.IsPositive ? [.. terms] : [.. terms, .. terms];
    }

    private bool HasVariablesOf(Term one, Term other)
    {
        if (other.IsGround || other.VariableCount > one.VariableCount)
        {
            return other.IsGround;
        }

        budget.Spend(one.Size);
        surplus = surplus.Length < one.VariableCount ? new int[2 * one.VariableCount] : surplus;
        var counts = surplus.AsSpan(0, one.VariableCount);
        counts.Clear();
        Count(one, 1);
        Count(other, -1);
        return !counts.ContainsAnyInRange(int.MinValue, -1);
    }

    private void Count(Term term, int amount)
    {
        if (term.IsVariable)
        {
            surplus[term.Index] += amount;
        }

        foreach (var argument in term.Arguments)
        {
            Count(argument, amount);
        }
    }
}
