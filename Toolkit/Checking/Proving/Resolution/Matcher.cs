using Kleene.Core;

namespace Kleene.Checking.Proving.Resolution;

/// <summary>
/// Finds values for the variables of a pattern that turn it into a given term, whose own variables stay.
/// </summary>
internal sealed class Matcher(Budget budget)
{
    private readonly Stack<int> bound = [];
    private Term?[] values = new Term?[32];

    /// <summary>A point to which <see cref="Undo"/> can return.</summary>
    public int Mark => bound.Count;

    public void Undo(int mark = 0)
    {
        while (bound.Count > mark)
        {
            values[bound.Pop()] = null;
        }
    }

    /// <summary>Adds to the values found so far. After a failure some may have been added too.</summary>
    public bool Match(Term pattern, Term term)
    {
        budget.Spend();
        if (pattern.IsVariable)
        {
            return Bind(pattern.Index, term);
        }

        bool agrees = pattern.Symbol == term.Symbol && pattern.Size <= term.Size;
        for (int at = 0; agrees && at < pattern.Arguments.Length; at++)
        {
            agrees = Match(pattern.Arguments[at], term.Arguments[at]);
        }

        return agrees;
    }

    /// <summary>Takes a pattern of which every variable has a value.</summary>
    public Term Apply(Term pattern) => pattern.IsGround ? pattern
        : pattern.IsVariable ? values[pattern.Index]!
        : new Term(pattern.Symbol, Array.ConvertAll(pattern.Arguments, Apply));

    private bool Bind(int variable, Term term)
    {
        if (variable >= values.Length)
        {
            Array.Resize(ref values, 2 * variable);
        }

        if (values[variable] is { } known)
        {
            return known.SameAs(term);
        }

        values[variable] = term;
        bound.Push(variable);
        return true;
    }
}
