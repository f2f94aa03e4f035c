using System.Collections;
using Kleene.Core;
using Kleene.Temporal;
using Kleene.Temporal.Engines;
using Kleene.Temporal.Engines.Ltl;
using Kleene.Temporal.Engines.Mu;

namespace Kleene.ModelChecking;

/// <summary>
/// Labels the states of one model with the subformulas that they satisfy, from the inside out, giving each operator to
/// the cheapest method that is right for it. A formula must be closed, and lie in CTL* or in the mu-calculus.
/// </summary>
internal sealed class ModelChecker
{
    private readonly List<FairnessCondition> fairness;
    private readonly FairCtl ctl;
    private readonly DatalogRoute datalog;
    private readonly Dictionary<Formula, BitArray> labels = new(ReferenceEqualityComparer.Instance);

    public ModelChecker(KripkeStructure model, bool heedsCompassion, Budget budget)
        : this(model, FairnessCondition.Of(model, heedsCompassion), fair: null, budget)
    {
    }

    private ModelChecker(KripkeStructure model, List<FairnessCondition> fairness, BitArray? fair, Budget budget)
    {
        Model = model;
        Budget = budget;
        this.fairness = fairness;
        ctl = new FairCtl(model.Transitions, fairness, fair, budget);
        datalog = new DatalogRoute(model, budget);
        Paths = new PathChecker(this, fairness, ctl, datalog);
    }

    public KripkeStructure Model { get; }

    public Budget Budget { get; }

    public PathChecker Paths { get; }

    /// <summary>The states with an infinite fair path.</summary>
    public BitArray Fair => ctl.Fair;

    /// <summary>The same set as <see cref="ReferenceSemantics.Satisfying"/> gives.</summary>
    public static BitArray Satisfying(Formula formula, KripkeStructure model, Budget budget)
    {
        bool heedsCompassion = model.Compassion.Count > 0 && TemporalFragments.Contains(TemporalFragments.Ltl, formula);
        return new BitArray(new ModelChecker(model, heedsCompassion, budget).StatesOf(formula));
    }

    /// <summary>A checker for another formula: it has a full budget and no labels, but knows the fair states.</summary>
    public ModelChecker Afresh() => new(Model, fairness, Fair, new Budget(Budget.Limits));

    /// <summary>A path formula has an unwritten A. The set is shared, and must not be changed.</summary>
    public BitArray StatesOf(Formula formula) => formula.NeedsPath(Model) && !labels.ContainsKey(formula)
        ? labels[formula] = Paths.Starts(new Claim(formula, false)).Complement()
        : Label(formula);

    public PathCompiler NewCompiler() => new(Model, StatesOf, Budget);

    public EvaluationGame Play(Claim claim) => new(claim.Formula, claim.Value, Model, StatesOf, Budget);

    private BitArray Label(Formula formula)
    {
        if (labels.TryGetValue(formula, out var known))
        {
            return known;
        }

        int size = Model.States.Count;
        Budget.Spend(1 + (size / 8));
        return labels[formula] = formula switch
        {
            Truth(var value) => new BitArray(size, value),
            Proposition(var name) => Model.Propositions.GetValueOrDefault(name) ?? new BitArray(size),
            Not(var operand) => Label(operand).Complement(),
            Compound(var connective, var left, var right) => BitSets.Combine(connective, Label(left), Label(right)),
            PathQuantification(Quantifier.Some, var path) => Paths.Starts(new Claim(path, true)),
            PathQuantification(_, var path) => Paths.Starts(new Claim(path, false)).Complement(),
            _ when Alternation.Find(formula) is null => datalog.Satisfying(formula, Label),
            _ => Play(new Claim(formula, true)).Won(),
        };
    }
}
