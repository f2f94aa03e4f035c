using Kleene.Checking.Equivalence;
using Kleene.Checking.Equivalence.Deciding;
using Kleene.Core;
using Kleene.Languages;
using Kleene.Temporal;

namespace Kleene.Checking.Temporal.Deciding;

/// <summary>
/// Decides temporal formulas that are too long for one tableau, part by part. One formula implies another if each of
/// its disjuncts contradicts the negation of each of the other's conjuncts. Seldom are all the conjuncts of such a pair
/// needed for that, so the tableau starts with few, and is given one more whenever its model fails that one.
/// </summary>
internal sealed class Conjuncts(Decider tableau, Setting setting, Effort effort)
{
    private const string Method = "tableaux for the parts of a conjunction";
    private const int StepsPerCase = 1_000;

    public static IEnumerable<Decision> Decide(Setting setting, Effort effort)
    {
        Formula[] formulas = [.. setting.Sides.OfType<TemporalSide>().Select(side => side.Formula)];
        bool areOfStates = formulas.All(formula =>
            !formula.SpeaksOfPaths() || TemporalFragments.Contains(TemporalFragments.Ctl, formula));
        if (formulas.Length < 2 || !(areOfStates || (setting.IsTotal && formulas.All(formula => formula.IsLinear()))))
        {
            return [];
        }

        formulas = areOfStates ? formulas : [.. formulas.Select(formula => formula.AsPathFormula())];
        var decider = new Conjuncts(areOfStates ? BranchingTime.Decide : LinearTime.Decide, setting, effort);
        List<Decision?> decisions = [];
        foreach (int side in Findings.BothSides)
        {
            effort.Try(long.MaxValue, () => decisions.Add(decider.Decide(side, formulas[side], formulas[1 - side])));
        }

        return decisions.OfType<Decision>();
    }

    /// <summary>Formulas that all hold just if one has a given truth value.</summary>
    private static IEnumerable<Formula> PartsOf(Formula formula, bool value) => (formula, value) switch
    {
        (Not(var operand), _) => PartsOf(operand, !value),
        (Compound(Connective.And, var left, var right), true) => [.. PartsOf(left, true), .. PartsOf(right, true)],
        (Compound(Connective.Or, var left, var right), false) => [.. PartsOf(left, false), .. PartsOf(right, false)],
        (Compound(Connective.Implies, var left, var right), false) =>
            [.. PartsOf(left, true), .. PartsOf(right, false)],
        (PathQuantification(Quantifier.Every, UnaryTemporal path), true) when IsUniversal(path) =>
            PartsOf(path, true).Select(part => formula.WithChildren(part)),
        (UnaryTemporal path, true) when IsUniversal(path) => Inside(path, path.Operand),
        (Modality(Quantifier.Every, _, var operand), true) => Inside(formula, operand),
        _ => [value ? formula : new Not(formula)],
    };

    private static bool IsUniversal(UnaryTemporal path) => path.Tense is UnaryTense.Globally or UnaryTense.Next;

    private static IEnumerable<Formula> Inside(Formula outer, Formula operand) =>
        PartsOf(operand, true).Select(part => outer.WithChildren(part));

    /// <summary>The propositions that occur under an odd number of negations, or inside an equivalence.</summary>
    private static IEnumerable<string> Negated(Formula formula, bool isPositive = true) => formula switch
    {
        Proposition(var name) => isPositive ? [] : [name],
        Not(var operand) => Negated(operand, !isPositive),
        Compound(Connective.Implies, var left, var right) =>
            [.. Negated(left, !isPositive), .. Negated(right, isPositive)],
        Compound(Connective.Iff or Connective.Xor, _, _) => formula.Propositions(),
        _ => formula.Children().SelectMany(child => Negated(child, isPositive)),
    };

    /// <summary>Null if a part is beyond the tableau.</summary>
    private Decision? Decide(int side, Formula premise, Formula conclusion)
    {
        Formula[] goals = [.. PartsOf(conclusion, true)];
        bool isProved = true;
        foreach (var notDisjunct in PartsOf(premise, false))
        {
            Formula[] known = [.. PartsOf(notDisjunct, false)];
            effort.Budget.Spend(StepsPerCase * (long)(known.Length + goals.Length));
            foreach (var denial in goals.Except(known).Select(goal => PartsOf(goal, false).ToList()))
            {
                var (isDecided, model) = denial.Contains(notDisjunct) ? (true, null) : Satisfy([.. denial, .. known]);
                if (model is not null)
                {
                    return new Decision(side, Method, model);
                }

                isProved &= isDecided;
            }
        }

        return isProved ? new Decision(side, Method, Witness: null) : null;
    }

    /// <summary>Looks for a state at which all of some formulas hold.</summary>
    private (bool IsDecided, Structure? Model) Satisfy(Formula[] formulas)
    {
        string[] helpful =
            [.. formulas.SelectMany(one => one.Propositions()).Except(formulas.SelectMany(one => Negated(one)))];
        var core = formulas[0];
        for (int round = 0; round < formulas.Length; round++)
        {
            effort.Budget.Spend(StepsPerCase * (long)formulas.Length);
            Decision? decision = null;
            var part = setting with { Sides = [SideOf(core), SideOf(new Truth(false))] };
            effort.Try(long.MaxValue, () => decision = tableau(part, effort).FirstOrDefault());
            if (decision?.Witness is not { } found)
            {
                return (decision is not null, null);
            }

            // A proposition that is nowhere negated does no harm by holding everywhere.
            var model = setting.Repair(setting.Adopt(found));
            model = helpful.Where(name => setting.Signature.ArityOf(name) == 1).Aggregate(
                model, (soFar, name) => soFar.With(name, Relation.Unary(Enumerable.Range(0, soFar.Size))));
            if (StatesOf(core, model).Rows.FirstOrDefault() is not { } root)
            {
                break;
            }

            if (Array.Find(formulas, formula => !StatesOf(formula, model).Contains(root)) is not { } failed)
            {
                return (true, model);
            }

            core = new Compound(Connective.And, core, failed);
        }

        return (false, null);
    }

    private Table StatesOf(Formula formula, Structure model) => SideOf(formula).Reference(model, effort.Budget).Tuples;

    private TemporalSide SideOf(Formula formula) => new(new TemporalQuery(setting.Texts[0].Language, formula));
}
