using Kleene.Core;

namespace Kleene.Rll.Levels;

/// <summary>
/// The language of Theorem 7.5, on its narrowest reading. The step of RS and of GRS returns only its last two
/// parameters, and flatten is no base function, since Proposition 7.2 defines it.
/// </summary>
internal sealed class GeneralRecursionRules(Budget budget, Overlap overlap) : RepairedRules(budget, overlap)
{
    protected override Typing OfPrimitive(Primitive primitive) => primitive.Operation == Operation.Flatten
        ? base.OfPrimitive(primitive) with { Rank = new Rank(Rank.NoLevel, Refusals.FlattenIsNoBase(primitive)) }
        : base.OfPrimitive(primitive);

    protected override Typing OfRecursion(Recursion recursion) =>
        WithNarrowStep(recursion, base.OfRecursion(recursion));
}
