using Kleene.Core;
using Kleene.Logic;
using Kleene.Temporal;
using Kleene.Translations.WithinTemporal;
using Formula = Kleene.Logic.Formula;

namespace Kleene.Translations.TemporalAndLogic;

/// <summary>
/// The standard translation writes down the meaning of a modal formula at a state x: <c>&lt;&gt;p</c> becomes
/// <c>exists y (e(x,y) &amp; p(y))</c>. The step is the guard, and two variables are enough, since x is free for reuse
/// once the step is taken. A fixpoint of the mu-calculus becomes one of a unary relation.
/// </summary>
internal sealed class StandardTranslation
{
    private static readonly Variable[] States = [new("x"), new("y")];

    // A structure has one relation of a name, so a proposition that is named like one of these is false.
    private readonly HashSet<string> noPropositions;
    private readonly Dictionary<string, string> relations;
    private readonly Dictionary<Temporal.Formula, Formula>[] known =
        [new(ReferenceEqualityComparer.Instance), new(ReferenceEqualityComparer.Instance)];

    private StandardTranslation(Temporal.Formula formula)
    {
        noPropositions = [Structure.DomainPredicate, .. formula.Actions()];
        var names = new FreshNames(States.Names());
        relations = formula.Subtrees().OfType<Temporal.Fixpoint>().Select(fixpoint => fixpoint.Variable).Distinct()
            .ToDictionary(name => name, name => names.Next(Logic.Notation.IsWord(name) ? name : "Z"));
    }

    /// <summary>Takes a formula of the mu-calculus that names all the actions it admits.</summary>
    public static OpenFormula Translate(Temporal.Formula formula, Budget budget)
    {
        var plain = PdlToMu.Translate(formula, budget);
        return new OpenFormula([States[0]], FormulaSize.Checked(new StandardTranslation(plain).At(0, plain), budget));
    }

    public static OpenFormula OfCtl(Temporal.Formula formula, Budget budget) =>
        Translate(CtlToMu.Translate(formula, budget), budget);

    private Formula At(int here, Temporal.Formula formula) => known[here].TryGetValue(formula, out var translated)
        ? translated
        : known[here][formula] = formula switch
        {
            Temporal.Truth(var value) => new Logic.Truth(value),
            Proposition(var name) => noPropositions.Contains(name)
                ? new Logic.Truth(false)
                : new Atom(name, [States[here]]),
            Temporal.Not(var operand) => new Logic.Not(At(here, operand)),
            Temporal.Compound(var connective, var left, var right) => Join(
                connective, At(here, left), At(here, right)),
            Modality modality => Step(here, modality),
            Temporal.Fixpoint(var extremum, var variable, var body) => new Logic.Fixpoint(
                extremum == Temporal.Extremum.Least ? Logic.Extremum.Least : Logic.Extremum.Greatest,
                [new Definition(relations[variable], [States[here]], At(here, body))],
                [States[here]]),
            _ => new FixpointAtom(relations[((FixpointVariable)formula).Name], [States[here]]),
        };

    /// <summary>A guard is one atom, so a choice of actions takes one quantifier for each.</summary>
    private Formula Step(int here, Modality modality)
    {
        int there = 1 - here;
        var guards = Guards(modality.Actions, States[here], States[there]);
        var operand = At(there, modality.Operand);
        return modality.Quantifier == Temporal.Quantifier.Some
            ? Logic.Formulas.Any(guards.Select(guard => Guarded(Logic.Quantifier.Exists, Logic.Connective.And, guard)))
            : Logic.Formulas.All(
                guards.Select(guard => Guarded(Logic.Quantifier.Forall, Logic.Connective.Implies, guard)));

        Formula Guarded(Logic.Quantifier quantifier, Logic.Connective connective, Formula guard) =>
            new Quantification(quantifier, [States[there]], new Logic.Compound(connective, guard, operand));
    }

    /// <summary>The ways to take a single step. Each is an atom, or a conjunction that begins with one.</summary>
    private static IEnumerable<Formula> Guards(ActionFormula step, Variable from, Variable to)
    {
        return step switch
        {
            ActionConverse(var operand) => Guards(operand, to, from),
            ActionChoice(var left, var right) => Guards(left, from, to).Concat(Guards(right, from, to)),
            ActionIntersection(var left, var right) => Narrowed(left, Logic.Formulas.Any(Guards(right, from, to))),
            ActionDifference(var left, var right) =>
                Narrowed(left, new Logic.Not(Logic.Formulas.Any(Guards(right, from, to)))),
            _ => step.AdmittedNames().Select(name => new Atom(name, [from, to])),
        };

        IEnumerable<Formula> Narrowed(ActionFormula wide, Formula condition) =>
            Guards(wide, from, to).Select(guard => Logic.Formulas.All([guard, condition]));
    }

    private static Formula Join(Temporal.Connective connective, Formula left, Formula right) => connective switch
    {
        Temporal.Connective.And => new Logic.Compound(Logic.Connective.And, left, right),
        Temporal.Connective.Or => new Logic.Compound(Logic.Connective.Or, left, right),
        Temporal.Connective.Implies => new Logic.Compound(Logic.Connective.Implies, left, right),
        Temporal.Connective.Iff => new Logic.Compound(Logic.Connective.Iff, left, right),
        _ => new Logic.Not(new Logic.Compound(Logic.Connective.Iff, left, right)),
    };
}
