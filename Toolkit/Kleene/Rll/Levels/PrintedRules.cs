using Kleene.Core;

namespace Kleene.Rll.Levels;

/// <summary>
/// The rules of section 4 as printed in our copy. They are unsound, and are kept to show it. Where they are silent
/// (on predicates, on I, and on t in a cons-free recursion) we follow the paper's examples.
/// </summary>
internal sealed class PrintedRules(Budget budget, Overlap overlap) : Checker(budget, overlap)
{
    /// <summary>The table of Definition 4.5 has no row for append, and section 4(A) does not ban flatten.</summary>
    protected override Typing OfPrimitive(Operation operation) => operation switch
    {
        Operation.Append => base.OfPrimitive(operation) with { Returns = [false, false] },
        Operation.Flatten => base.OfPrimitive(operation) with { Builds = false },
        _ => base.OfPrimitive(operation),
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

    /// <summary>Definitions 4.6 and 4.10: a let returns what it splits, and nothing is returned twice, ever.</summary>
    protected override Typing OfLambda(Abstraction lambda)
    {
        var body = Of(lambda.Body);
        Use[] returned = [.. lambda.Splits.Select(split => split.Whole), .. body.Returned];
        var hazard = body.Hazard ?? FindReplication(returned.Select(use => new[] { use }));
        return Abstract(lambda, body with { Returned = returned, Hazard = hazard });
    }

    /// <summary>
    /// A recursion returns x and what g returns (after Definition 4.6). Its step may return only its last two
    /// parameters (Definitions 4.12 and 7.3), a condition that cons-free recursion escapes.
    /// </summary>
    protected override Typing OfRecursion(Recursion recursion)
    {
        var typing = Recur(recursion, [.. Of(recursion.WhenEmpty).Returns, true]);
        int forbidden = Of(recursion.Step).Returns.SkipLast(2).ToList().IndexOf(true);
        return typing.Builds && forbidden >= 0
            ? typing with { Rank = new Rank(Rank.NoLevel, Refusals.StepReturnsParameter(recursion, forbidden)) }
            : typing;
    }
}
