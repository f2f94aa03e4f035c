using Kleene.Core;
using Kleene.Datalog;
using Kleene.Temporal;

namespace Kleene.Translations.DatalogAndTemporal;

/// <summary>
/// Theorem 26(1) of Gottlob, Grädel and Veith: every formula of multi-modal logic is a non-recursive modal Datalog
/// query. A diamond is an edge in the body, and a box is a generalized literal.
/// A program names the relations that it reads, so no label formula may be open: see <see cref="Formulas.Over"/>.
/// </summary>
internal class ModalToDatalog(Formula whole, Budget budget) : FormulaToRules(whole, budget)
{
    public static DatalogProgram Translate(Formula formula, Budget budget) =>
        new ModalToDatalog(formula, budget).Program();

    protected override Condition OfOperator(Formula formula, bool holds) =>
        formula is Modality(var quantifier, var actions, var operand)
            ? Along(holds ? quantifier : quantifier.Dual(), actions, Of(operand, holds))
            : throw new ArgumentException("This operator has no translation here.", nameof(formula));

    /// <summary>The condition that some or every run of the actions ends where another condition holds.</summary>
    protected virtual Condition Along(Quantifier quantifier, ActionFormula actions, Condition there)
    {
        var condition = actions switch
        {
            ActionNil => there,
            ActionSequence(var first, var second) => Along(quantifier, first, Along(quantifier, second, there)),
            ActionChoice(var left, var right) =>
                Join(quantifier, [Along(quantifier, left, there), Along(quantifier, right, there)]),
            NamedAction named => AlongRelation(quantifier, named.Name, named, there),
            _ => Join(
                quantifier, [.. RelationsOf(actions).Select(name => Along(quantifier, new NamedAction(name), there))]),
        };
        return condition with { Meaning = new Modality(quantifier, actions, there.Meaning) };
    }

    protected Condition AlongRelation(Quantifier quantifier, string relation, ActionFormula meaning, Condition there)
    {
        string word = quantifier == Quantifier.Some ? "some" : "every";
        string[] words = meaning == NamedAction.Default ? [word, there.Name] : [word, relation, there.Name];
        var step = Step(quantifier, relation, there);
        return Writer.Define(
            word, words, new Modality(quantifier, meaning, there.Meaning), head => [new(head, [], step)]);
    }

    /// <summary>The disjunction for a diamond, and the conjunction for a box.</summary>
    protected Condition Join(Quantifier quantifier, Condition[] conditions) => conditions.Length == 0
        ? Condition.True.NegatedUnless(quantifier == Quantifier.Every)
        : Formulas.Join(conditions, quantifier == Quantifier.Some ? Either : Both);

    protected static IEnumerable<string> RelationsOf(ActionFormula label) => label.Admits(_ => false)
        ? throw new ArgumentException("The label formula admits actions that it does not name.", nameof(label))
        : label.AdmittedNames();
}
