using Kleene.Checking.Datalog;
using Kleene.Checking.Datalog.Chains;
using Kleene.Checking.Equivalence;
using Kleene.Checking.Equivalence.Assuming;
using Kleene.Checking.Equivalence.Deciding;

namespace Kleene.Checking.Temporal.Deciding.Mu;

/// <summary>
/// Decides the mu-calculus, and so CTL and every <see cref="TreeProgram"/> whose binary predicates are regular. One
/// text is contained in another if it cannot hold where the other fails. Totality and constraints in the same logic are
/// taken into account. The mu-calculus has the finite model property, so a verdict covers finite and infinite
/// structures.
/// </summary>
internal static class MuCalculus
{
    private const string Method = "the tableau game of the mu-calculus";

    public static IEnumerable<Decision> Decide(Setting setting, Effort effort)
    {
        var budget = effort.Budget;
        var graph = new TermGraph(budget);
        if (TermOf(setting.Sides[0]) is not { } first || TermOf(setting.Sides[1]) is not { } second)
        {
            yield break;
        }

        int[] constraints =
        [
            .. setting.Assumptions.OfType<TextAssumption>()
                .Where(text => text.Constraint.Query.Arity == 1)
                .Select(text => TermOf(text.Constraint))
                .OfType<int>(),
        ];
        int[] totality = [.. setting.TotalRelations.Select(name => graph.Diamond(new(name, false), TermGraph.True))];
        int[] merged = graph.Merge();
        int[] everywhere = [.. constraints.Concat(totality).Select(term => merged[term])];
        var game = new SatisfiabilityGame(graph.Terms, everywhere, budget);
        if (constraints.Length > 0 && game.ModelOf() is null)
        {
            // No structure meets the constraints, and that is no reason to call two texts equivalent.
            yield break;
        }

        int[] sides = [merged[first], merged[second]];
        string method = setting.Sides.All(side => side is TemporalSide) ? Method : $"translation and {Method}";
        foreach (int side in Findings.BothSides)
        {
            var model = game.ModelOf(sides[side], TermGraph.Not(sides[1 - side]));
            if (model is null || HasTrueModels(graph.Terms))
            {
                yield return new Decision(side, method, model);
            }
        }

        int? TermOf(Side side)
        {
            var builder = new TermBuilder(graph, setting.Signature, budget);
            return side switch
            {
                DatalogSide rules when TreeProgram.Of(rules, setting.Signature, budget) is { } trees =>
                    builder.Add(trees),
                TemporalSide text when BranchingTime.Translate(text, setting, effort) is { } formula =>
                    builder.Add(formula),
                _ => null,
            };
        }
    }

    /// <summary>
    /// The game takes a relation and its converse for two actions, and a constant for a proposition. What has no model
    /// even so has none; but a model that it finds may be no real one.
    /// </summary>
    private static bool HasTrueModels(IReadOnlyList<Term> terms)
    {
        HashSet<Step> steps = [.. terms.Select(term => term.Step).OfType<Step>()];
        return !steps.Any(step => steps.Contains(step.Reversed()))
            && !terms.Any(term => term.Name is { } name && RuleTree.IsNaming(name));
    }
}
