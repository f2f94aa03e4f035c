using Kleene.Checking.Datalog;
using Kleene.Checking.Equivalence;
using Kleene.Checking.Equivalence.Assuming;
using Kleene.Checking.Equivalence.Deciding;
using Kleene.Datalog;
using Kleene.Languages;
using Kleene.Temporal;
using Kleene.Translations.DatalogAndTemporal;
using Kleene.Translations.WithinTemporal;

namespace Kleene.Checking.Temporal.Deciding;

/// <summary>
/// Decides modal logic and CTL, and whatever translates into a modal formula with untils: CTLog, non-recursive modal
/// Datalog, and fixpoints such as <c>mu X. q | p &amp; [a]X</c>. Dead ends are allowed unless totality is assumed, so
/// a verdict on two programs covers all structures. A constraint in the same logic is taken into account.
/// </summary>
internal static class BranchingTime
{
    public static IEnumerable<Decision> Decide(Setting setting, Effort effort)
    {
        if (FormulaOf(setting.Sides[0]) is not { } first || FormulaOf(setting.Sides[1]) is not { } second)
        {
            return [];
        }

        var constraints = setting.Assumptions.OfType<TextAssumption>().Select(text => FormulaOf(text.Constraint));
        var closure = new Closure([first, second, .. constraints.OfType<Formula>()], setting, effort.Diagrams);
        var tableau = new Lazy<Elimination>(() =>
            new Elimination(closure, effort.Diagrams.All(closure.Values.Skip(2))));
        if (closure.Values.Count > 2 && tableau.Value.Types.IsFalse)
        {
            // No structure meets the constraints, and that is no reason to call two texts equivalent.
            return [];
        }

        string logic = closure.Eventualities.Count == 0 && !setting.IsTotal ? "modal" : "CTL";
        string route = setting.Sides.All(side => side is TemporalSide) ? "" : "translation and ";
        return Findings.BothSides.Select(side =>
        {
            var excess = closure.Values[side] & !closure.Values[1 - side];
            var roots = excess.IsFalse ? excess : excess & tableau.Value.Types;
            var witness = roots.IsFalse ? null : new ModelBuilder(closure, tableau.Value).Build(roots);
            return new Decision(side, $"{route}the {logic} tableau", witness);
        });

        Formula? FormulaOf(Side side) => Translate(side, setting, effort) is { } formula && Closure.Covers(formula)
            ? formula
            : null;
    }

    /// <summary>
    /// A text as a formula of the mu-calculus whose modalities take single steps; null if it is none.
    /// </summary>
    public static Formula? Translate(Side side, Setting setting, Effort effort) => side switch
    {
        TemporalSide { Query.NeedsTotalStructure: false, Formula: var formula } =>
            PdlToMu.Translate(formula, effort.Budget),
        TemporalSide { Formula: var formula }
            when setting.IsTotal && TemporalFragments.Contains(TemporalFragments.Ctl, formula) =>
            CtlToMu.Translate(formula, effort.Budget),
        DatalogSide { Question.Arguments: [Variable] } datalog when IsModal(datalog, setting) =>
            DatalogToMu.Translate(datalog.Program, datalog.Question.Predicate, effort.Budget),
        _ => null,
    };

    /// <summary>A formula has no way to add to a proposition, as rules for an input do.</summary>
    private static bool IsModal(DatalogSide side, Setting setting)
    {
        var modal = Language.Named("modal-datalog");
        return !side.Defined.Intersect(setting.Signature.Symbols).Any()
            && modal.Contains(new DatalogQuery(modal, side.Program, side.Question));
    }
}
