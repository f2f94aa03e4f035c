using Kleene.Core;

namespace Kleene.Rll.Levels;

/// <summary>
/// The rules of section 4 as printed in our copy. They are the evidence for the errata on append and flatten. Where
/// they are silent (on predicates, on I, and on t in a cons-free recursion) we follow the paper's examples.
/// </summary>
internal sealed class PrintedRules(Budget budget, Overlap overlap) : Checker(budget, overlap)
{
    /// <summary>The table of Definition 4.5 has no row for append, and section 4(A) does not ban flatten.</summary>
    protected override Typing OfPrimitive(Primitive primitive) => primitive.Operation switch
    {
        Operation.Append => base.OfPrimitive(primitive) with { Returns = [false, false] },
        Operation.Flatten => base.OfPrimitive(primitive) with { Builds = false },
        _ => base.OfPrimitive(primitive),
    };

    /// <summary>Cons-free means that cons and append occur nowhere, not even in an examined position.</summary>
    protected override Usage OfConditional(Conditional conditional)
    {
        var usage = base.OfConditional(conditional);
        return usage with { Builds = usage.Builds || Of(conditional.Condition).Builds };
    }

    /// <summary>Definition 4.9 asks for disjoint arguments of append, although it is said to return neither.</summary>
    protected override Usage OfApplication(Application application)
    {
        var usage = application.Function is Primitive { Operation: Operation.Append }
            ? Apply(application, [true, true]) with { Returned = [] }
            : Apply(application, Of(application.Function).Returns);
        return usage with { Builds = usage.Builds || application.Arguments.Any(argument => Of(argument).Builds) };
    }

    /// <summary>
    /// Definitions 4.6 and 4.10: a let returns what it splits, so that is neither split again nor returned. Uses are
    /// counted branch by branch, as in the paper's examples.
    /// </summary>
    protected override Typing OfLambda(Abstraction lambda)
    {
        var body = Of(lambda.Body);
        Use[] split = [.. lambda.Splits.Select(each => each.Whole)];
        var hazard = body.Hazard ?? FindReplication([.. split.Select(use => new[] { use }), body.Returned]);
        return Abstract(lambda, body with { Returned = [.. split, .. body.Returned], Hazard = hazard });
    }

    /// <summary>
    /// A recursion returns x and what g returns (after Definition 4.6). The paper says so only of steps that examine
    /// y, so a cons-free step that returns it counts too.
    /// </summary>
    protected override Typing OfRecursion(Recursion recursion) =>
        WithNarrowStep(recursion, Recur(recursion, [.. ReturnedOthers(recursion), true]));
}
