using Kleene.Core;

namespace Kleene.Checking.Proving.Resolution;

/// <summary>
/// Unification (Robinson, 1965) between two clauses. A variable is known by its number and its side, 0 or 1, so the
/// clauses need not be renamed apart.
/// </summary>
internal sealed class Unifier(Budget budget)
{
    private const int StepsPerNewTerm = 4;

    private readonly List<int> touched = [];
    private (Term? Value, int Side, Term? NewName)[] slots = new (Term?, int, Term?)[64];
    private int namesGiven;

    /// <summary>Forgets the last unifier, and seeks the most general one of two terms.</summary>
    public bool Unify(Term one, int side, Term other, int otherSide)
    {
        foreach (int slot in touched)
        {
            slots[slot] = default;
        }

        touched.Clear();
        namesGiven = 0;
        return Extend(one, side, other, otherSide);
    }

    /// <summary>A term under the unifier. The variables that are left are numbered as they are met.</summary>
    public Term Apply(Term term, int side)
    {
        Follow(ref term, ref side);
        if (term.IsGround)
        {
            return term;
        }

        budget.Spend(StepsPerNewTerm);
        if (term.IsVariable)
        {
            int slot = SlotOf(term, side);
            touched.Add(slot);
            return slots[slot].NewName ??= Term.Variable(namesGiven++);
        }

        var arguments = new Term[term.Arguments.Length];
        for (int at = 0; at < arguments.Length; at++)
        {
            arguments[at] = Apply(term.Arguments[at], side);
        }

        return new Term(term.Symbol, arguments);
    }

    public Literal Apply(Literal literal, int side) => literal with { Atom = Apply(literal.Atom, side) };

    public List<Literal> Apply(Clause clause, int side)
    {
        List<Literal> literals = new(2 * clause.Literals.Length);
        foreach (var literal in clause.Literals)
        {
            literals.Add(Apply(literal, side));
        }

        return literals;
    }

    private bool Extend(Term one, int side, Term other, int otherSide)
    {
        budget.Spend();
        Follow(ref one, ref side);
        Follow(ref other, ref otherSide);
        if (one.IsVariable || other.IsVariable)
        {
            return (one.Symbol == other.Symbol && side == otherSide)
                || (one.IsVariable
                    ? Bind(SlotOf(one, side), other, otherSide)
                    : Bind(SlotOf(other, otherSide), one, side));
        }

        bool agrees = one.Symbol == other.Symbol;
        for (int at = 0; agrees && at < one.Arguments.Length; at++)
        {
            agrees = Extend(one.Arguments[at], side, other.Arguments[at], otherSide);
        }

        return agrees;
    }

    private bool Bind(int slot, Term value, int side)
    {
        if (Occurs(slot, value, side))
        {
            return false;
        }

        slots[slot] = (value, side, null);
        touched.Add(slot);
        return true;
    }

    private bool Occurs(int slot, Term term, int side)
    {
        budget.Spend();
        Follow(ref term, ref side);
        bool occurs = term.IsVariable && SlotOf(term, side) == slot;
        for (int at = 0; !occurs && !term.IsGround && at < term.Arguments.Length; at++)
        {
            occurs = Occurs(slot, term.Arguments[at], side);
        }

        return occurs;
    }

    private void Follow(ref Term term, ref int side)
    {
        while (term.IsVariable && SlotOf(term, side) is var slot && slots[slot].Value is { } value)
        {
            (term, side) = (value, slots[slot].Side);
        }
    }

    private int SlotOf(Term variable, int side)
    {
        int slot = (2 * variable.Index) + side;
        if (slot >= slots.Length)
        {
            Array.Resize(ref slots, 2 * slot);
        }

        return slot;
    }
}
