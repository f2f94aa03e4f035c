using System.Collections;
using Kleene.Core;
using Kleene.Temporal;
using Kleene.Temporal.Engines;

namespace Kleene.ModelChecking;

/// <summary>The parts of a specification that say nothing about the model at hand.</summary>
internal sealed class FormulaWarnings(
    Specification specification, ModelChecker checker, int[] starts, BitArray reachable, DiagnosticBag diagnostics)
{
    /// <summary>Warns of each proposition and action that the model lacks, and tells whether it has them all.</summary>
    public static bool CheckNames(Formula formula, KripkeStructure model, DiagnosticBag diagnostics)
    {
        var propositions = formula.Subtrees().OfType<Proposition>()
            .Where(part => !model.Propositions.ContainsKey(part.Name) && !model.StepPropositions.ContainsKey(part.Name))
            .DistinctBy(part => part.Name)
            .ToList();
        var actions = formula.ActionParts().OfType<NamedAction>()
            .Where(part => !HasAction(part, model))
            .DistinctBy(part => part.Name)
            .ToList();
        propositions.ForEach(part => diagnostics.UnknownProposition(part, model));
        actions.ForEach(part => diagnostics.UnknownAction(part, model));
        return propositions.Count + actions.Count == 0;
    }

    /// <summary>
    /// Warns of each implication whose premise never holds where it is asked: in the initial states if only
    /// connectives stand above it, and otherwise in all reachable states.
    /// </summary>
    public void CheckPremises()
    {
        var free = new FreeVariableTable();
        var outermost = new HashSet<Formula>(
            specification.Kind == SpecificationKind.Invariant ? [] : specification.Formula.ThroughConnectives(),
            ReferenceEqualityComparer.Instance);
        foreach (var part in specification.Formula.Subtrees())
        {
            if (part is not Compound(Connective.Implies, not Truth and var premise, _) || !free.IsClosed(premise))
            {
                continue;
            }

            bool isOutermost = outermost.Contains(part);
            var possible = WherePossible(premise, isOutermost);
            bool isPathPremise = specification.IsAboutPaths && premise.NeedsPath(checker.Model);
            if (!isPathPremise && !possible.Intersect(reachable).HasAnySet())
            {
                diagnostics.PremiseNeverHolds(premise, "in no reachable state", specification);
            }
            else if (isPathPremise && !(isOutermost ? starts : reachable.Members()).Any(possible.Get))
            {
                diagnostics.PremiseNeverHolds(premise, "on no path", specification);
            }
            else if (isOutermost && !starts.Any(possible.Get))
            {
                diagnostics.PremiseFalseInitially(premise, specification);
            }
        }
    }

    private static bool HasAction(NamedAction action, KripkeStructure model) =>
        action.IsPlain || (action.Name == KripkeStructure.TransitionRelation && model.Actions is not EdgeLabels)
            ? model.Transitions.EdgeCount > 0 || model.Actions.Count == 0
            : model.Actions.ContainsKey(action.Name);

    private BitArray WherePossible(Formula premise, bool isOutermost)
    {
        if (!premise.NeedsPath(checker.Model))
        {
            return checker.StatesOf(premise);
        }

        if (specification.Kind == SpecificationKind.Invariant)
        {
            return new Invariant(new Not(premise), checker).Satisfying.Complement();
        }

        // A premise about the past may need a run-up.
        bool needsRunUp = !isOutermost && premise.Subtrees().Any(Formulas.IsPast);
        var path = needsRunUp ? new UnaryTemporal(UnaryTense.Finally, premise) : premise;
        return checker.Paths.Starts(new Claim(path, true));
    }
}
