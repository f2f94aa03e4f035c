using Kleene.Core;

namespace Kleene.Temporal;

/// <summary>
/// A formula is alternation-free if, once negations are pushed inwards, no variable of a least fixpoint is free in a
/// greatest one, nor the reverse. So a closed part counts as a proposition, and
/// <c>nu X. []X &amp; mu Y. p | &lt;&gt;Y</c> is alternation-free. See section 2 of Gottlob, Grädel and Veith.
/// </summary>
internal sealed class Alternation
{
    private readonly FreeVariableTable free = new();
    private readonly HashSet<Formula> closedAndClean = new(ReferenceEqualityComparer.Instance);

    public static Obstacle? Find(Formula formula) => new Alternation().Find(formula, isNegated: false, around: null);

    /// <summary>
    /// Until an obstacle is found, all the free variables of a part are of the kind of the fixpoint around it.
    /// </summary>
    private Obstacle? Find(Formula part, bool isNegated, Extremum? around)
    {
        // Negating a closed formula swaps all its fixpoints at once, so one visit settles it.
        if (free.IsClosed(part) && !closedAndClean.Add(part))
        {
            return null;
        }

        var kind = isNegated ? KindOf(part)?.Dual() : KindOf(part);
        if (kind is { } inner && around is { } outer && inner != outer && !free.IsClosed(part))
        {
            string variable = free.Of(part).Order(StringComparer.Ordinal).First();
            string what = part is Fixpoint ? "this is" : "the repetition in this modality is";
            string proviso = isNegated ? "with negations pushed inwards, " : "";
            return new Obstacle(part.Span, $"{proviso}{what} a {Name(inner)} fixpoint that depends on {variable}, "
                + $"the variable of a {Name(outer)} one");
        }

        return part.Children().Index()
            .Select(child => Find(child.Item, isNegated != Positivity.Negates(part, child.Index), kind ?? around))
            .FirstOrDefault(obstacle => obstacle is not null);
    }

    /// <summary>A repetition is a fixpoint too: <c>&lt;a*&gt;p</c> is <c>mu X. p | &lt;a&gt;X</c>.</summary>
    private static Extremum? KindOf(Formula part) => part switch
    {
        Fixpoint fixpoint => fixpoint.Extremum,
        Modality(var quantifier, var actions, _) when actions.Subtrees().Any(action => action is ActionRepetition) =>
            quantifier == Quantifier.Some ? Extremum.Least : Extremum.Greatest,
        _ => null,
    };

    private static string Name(Extremum extremum) => extremum == Extremum.Least ? "least" : "greatest";
}
