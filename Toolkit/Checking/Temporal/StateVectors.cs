using Kleene.Checking.Equivalence.Symbolic;
using Kleene.Core;
using Kleene.Temporal;

namespace Kleene.Checking.Temporal;

/// <summary>A symbolic set of states is a list with a condition for each state. These are its operations.</summary>
internal static class StateVectors
{
    public static Bdd Apply(this Connective connective, Bdd left, Bdd right) => connective switch
    {
        Connective.And => left & right,
        Connective.Or => left | right,
        Connective.Implies => left.Implies(right),
        Connective.Iff => left.Iff(right),
        _ => left ^ right,
    };

    public static ValueList<Bdd> Not(this ValueList<Bdd> states) => [.. states.Select(condition => !condition)];

    public static ValueList<Bdd> And(this ValueList<Bdd> left, ValueList<Bdd> right) =>
        left.Combine(Connective.And, right);

    public static ValueList<Bdd> Or(this ValueList<Bdd> left, ValueList<Bdd> right) =>
        left.Combine(Connective.Or, right);

    public static ValueList<Bdd> Combine(this ValueList<Bdd> left, Connective connective, ValueList<Bdd> right)
    {
        left[0].Owner.Budget.Spend(20 + left.Count);
        return [.. left.Zip(right, (one, other) => connective.Apply(one, other))];
    }

    /// <summary>Iterates a monotone function until it is stable on every structure.</summary>
    public static ValueList<Bdd> Fixpoint(ValueList<Bdd> start, Func<ValueList<Bdd>, ValueList<Bdd>> function)
    {
        var current = start;
        while (function(current) is var next && !next.Equals(current))
        {
            current = next;
        }

        return current;
    }
}
