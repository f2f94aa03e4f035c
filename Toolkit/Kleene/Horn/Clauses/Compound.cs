using Kleene.Core;

namespace Kleene.Horn.Clauses;

/// <summary>
/// A name applied to terms. Without arguments it is what Prolog calls an atom; as a goal or a head it is what logic
/// calls one.
/// </summary>
public sealed record Compound(string Name, ValueList<Term> Arguments) : Term
{
    private const int LevelsHashed = 3;

    /// <summary>Its name and arity, as in <c>append/3</c>.</summary>
    public RelationSymbol Symbol => new(Name, Arguments.Count);

    /// <summary>The term <c>name(a, b)</c>, without the brackets of a list.</summary>
    public static Compound Of(string name, params ValueList<Term> arguments) => new(name, arguments);

    /// <inheritdoc/>
    public override Term[] Children() => [.. Arguments];

    /// <inheritdoc/>
    public override Term WithChildren(params Term[] children) => this with { Arguments = [.. children] };

    /// <summary>Whether two terms are written alike, with the same names for their variables.</summary>
    public bool Equals(Compound? other)
    {
        // A pair that was met before is not compared again, so terms that share their parts take little time.
        var partners = new Dictionary<Term, Term?>(ReferenceEqualityComparer.Instance);
        var waiting = new Stack<(Term Left, Term? Right)>([(this, other)]);
        while (waiting.TryPop(out var pair))
        {
            if (pair is not (Compound left, Compound right))
            {
                if (pair.Left is Compound || pair.Left != pair.Right)
                {
                    return false;
                }
            }
            else if (left.Symbol != right.Symbol)
            {
                return false;
            }
            else if (left.Arguments.Count > 0 && !ReferenceEquals(partners.GetValueOrDefault(left, left), right))
            {
                partners[left] = right;
                for (int index = 0; index < left.Arguments.Count; index++)
                {
                    waiting.Push((left.Arguments[index], right.Arguments[index]));
                }
            }
        }

        return true;
    }

    /// <inheritdoc/>
    public override int GetHashCode() => Hash(LevelsHashed);

    private int Hash(int levels) => levels == 0 ? Name.GetHashCode() : Arguments.Aggregate(
        Name.GetHashCode(),
        (hash, argument) => HashCode.Combine(hash, (argument as Compound)?.Hash(levels - 1) ?? argument.GetHashCode()));
}
