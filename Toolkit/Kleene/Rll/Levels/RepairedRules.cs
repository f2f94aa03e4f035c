using System.Numerics;
using Kleene.Core;
using Kleene.Rll.Values;

namespace Kleene.Rll.Levels;

/// <summary>
/// The rules of section 4, repaired. They keep two invariants. A cons-free term is no larger than t or the largest
/// variable that it returns. A safe term is no larger than the cells that it returns, each counted once, and its
/// constant.
/// </summary>
internal class RepairedRules(Budget budget, Overlap overlap) : Checker(budget, overlap)
{
    /// <summary>A cons-free call hands back one of its arguments at most, so they need not be disjoint.</summary>
    protected override Usage OfApplication(Application application)
    {
        var usage = Apply(application, Of(application.Function).Returns);
        return usage.Builds
            ? usage
            : usage with { Hazard = null, Constant = BigInteger.Min(usage.Constant, Value.True.Size) };
    }

    protected override Typing OfLambda(Abstraction lambda) => Abstract(lambda, Of(lambda.Body));

    /// <summary>A recursion returns whatever one of its parts returns, and a step may return any parameter.</summary>
    protected override Typing OfRecursion(Recursion recursion)
    {
        var h = Of(recursion.Step).Returns;
        bool returnsList = recursion is TreeRecursion tree ? h[^3] || Of(tree.WhenAtom).Returns[0] : h[0] || h[^2];
        return Recur(recursion, [.. ReturnedOthers(recursion), returnsList]);
    }
}
