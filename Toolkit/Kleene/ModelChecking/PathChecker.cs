using System.Collections;
using Kleene.Temporal;
using Kleene.Temporal.Engines;
using Kleene.Temporal.Engines.Ltl;

namespace Kleene.ModelChecking;

/// <summary>
/// Finds the fair paths that make a claim about a path formula true. A single operator is CTL's business, and anything
/// larger needs a product; but where either of two claims will do, each gets a product of its own.
/// </summary>
internal sealed class PathChecker(
    ModelChecker states, List<FairnessCondition> fairness, FairCtl ctl, DatalogRoute datalog)
{
    private const int LongestShortened = 50;

    private readonly KripkeStructure model = states.Model;
    private readonly Dictionary<Claim, BitArray> known = [];

    // A trace asks again about the claim that was checked last, and a product is too large to keep more than one.
    private (Claim Claim, Product Product)? last;

    /// <summary>The states with such a path. The set is shared, and must not be changed.</summary>
    public BitArray Starts(Claim claim) => known.GetValueOrDefault(claim) ?? (known[claim] = FindStarts(claim));

    /// <summary>Such a path, from one of some states that all have one.</summary>
    public GraphPath Witness(Claim claim, IReadOnlyList<int> sources)
    {
        if (Alternatives(claim) is { } alternatives)
        {
            var chosen = alternatives.First(alternative => sources.Any(Starts(alternative).Get));
            return Witness(chosen, [.. sources.Where(Starts(chosen).Get)]);
        }

        return GoalOf(claim) is { } goal
            ? ctl.Witness(goal, sources)
            : Shortened(ProductOf(claim).Witness(sources), claim);
    }

    /// <summary>
    /// The stem of a lasso may circle in the model while only the automaton advances. A shortcut keeps the loop, and so
    /// stays fair; it is taken if the claim is still true of it.
    /// </summary>
    private GraphPath Shortened(GraphPath route, Claim claim)
    {
        if (route.Edges.Count > LongestShortened)
        {
            return route;
        }

        var compiler = states.NewCompiler();
        while (route.Shortcuts().FirstOrDefault(ShowsClaim) is { } shorter)
        {
            route = shorter.Tightened();
        }

        return route;

        bool ShowsClaim(GraphPath lasso) =>
            new RouteValues(lasso, compiler, states.Budget).Shows(claim.Formula, claim.Value, position: 0);
    }

    private BitArray FindStarts(Claim claim)
    {
        if (Alternatives(claim) is { } alternatives)
        {
            return alternatives.Aggregate(new BitArray(model.States.Count), (found, alternative) =>
                found.Complement().And(ctl.Fair).HasAnySet() ? found.Or(Starts(alternative)) : found);
        }

        return GoalOf(claim) switch
        {
            null => ProductOf(claim).Satisfying(),
            var goal when fairness.Count == 0 && (goal.Window is null || goal.IsNext) => datalog.Some(goal, ctl.Fair),
            var goal => ctl.Some(goal),
        };
    }

    /// <summary>The claims about the operands of a connective, if any one of them makes this claim true.</summary>
    private List<Claim>? Alternatives(Claim claim) =>
        claim.Formula is Not or Compound && claim.Formula.NeedsPath(model)
        && claim.Causes(_ => true) is var (causes, needsAll) && (!needsAll || causes.Count == 1)
            ? causes
            : null;

    /// <summary>Null unless the formula is one future operator over state formulas.</summary>
    private PathGoal? GoalOf(Claim claim)
    {
        if (claim.Formula.Children().Any(operand => operand.NeedsPath(model)))
        {
            return null;
        }

        var goal = PathGoal.Of(claim.Formula, model.States.Count, states.StatesOf);
        return claim.Value ? goal : goal?.Negated();
    }

    private Product ProductOf(Claim claim)
    {
        if (last is var (lastClaim, lastProduct) && lastClaim == claim)
        {
            return lastProduct;
        }

        var compiler = states.NewCompiler();
        int term = compiler.Compile(claim.Formula, claim.Value);

        // The old product can be collected while the new one is built.
        last = null;
        last = (claim, new Product(model.Transitions, compiler.Terms, term, fairness, ctl.Fair, states.Budget));
        return last.Value.Product;
    }
}
