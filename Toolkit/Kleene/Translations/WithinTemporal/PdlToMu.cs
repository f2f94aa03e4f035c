using Kleene.Core;
using Kleene.Temporal;

namespace Kleene.Translations.WithinTemporal;

/// <summary>
/// The mu-calculus subsumes propositional dynamic logic: section 2 of Gottlob, Grädel and Veith. Every modality of the
/// result takes a single step. The result has a linear number of distinct subformulas. Only a choice between longer
/// runs, as in <c>&lt;a.b + c&gt;p</c>, needs its operand twice; that operand is then one node in memory, and twice in
/// print.
/// </summary>
internal sealed class PdlToMu(FreshNames variables)
{
    public static Formula Translate(Formula formula, Budget budget)
    {
        var translation = new PdlToMu(new FreshNames(formula.Subtrees().OfType<Fixpoint>().Select(f => f.Variable)));
        var plain = formula.Rewrite(part => part is Modality(var quantifier, var actions, var operand)
            ? translation.Expand(quantifier, actions, operand)
            : part);
        return FormulaSize.Checked(plain, budget);
    }

    private Formula Expand(Quantifier quantifier, ActionFormula actions, Formula operand) => actions switch
    {
        _ when actions.IsSingleStep() =>
            new Modality(quantifier, WithLabelsJoined(actions), operand) { Span = actions.Span },
        ActionSequence(var first, var second) => Expand(quantifier, first, Expand(quantifier, second, operand)),
        ActionChoice(var left, var right) =>
            Join(quantifier, Expand(quantifier, left, operand), Expand(quantifier, right, operand)),
        ActionRepetition repetition => Repeat(quantifier, repetition, operand),
        ActionConverse converse => Expand(quantifier, converse.PushedInwards()!, operand),
        _ => operand,
    };

    /// <summary>
    /// <c>&lt;a*&gt;p</c> is <c>mu Z. p | &lt;a&gt;Z</c>. And <c>&lt;a+&gt;p</c> is <c>mu Z. &lt;a&gt;(p | Z)</c>,
    /// which unlike <c>&lt;a.a*&gt;p</c> has the a only once.
    /// </summary>
    private Fixpoint Repeat(Quantifier quantifier, ActionRepetition repetition, Formula operand)
    {
        var again = new FixpointVariable(variables.Next("Z"));
        var body = repetition.AtLeastOnce
            ? Expand(quantifier, repetition.Operand, Join(quantifier, operand, again))
            : Join(quantifier, operand, Expand(quantifier, repetition.Operand, again));
        var extremum = quantifier == Quantifier.Some ? Extremum.Least : Extremum.Greatest;
        return new Fixpoint(extremum, again.Name, body) { Span = repetition.Span };
    }

    private static Compound Join(Quantifier quantifier, Formula left, Formula right) =>
        new(quantifier == Quantifier.Some ? Connective.Or : Connective.And, left, right);

    /// <summary>A choice between labels is itself a label formula.</summary>
    private static ActionFormula WithLabelsJoined(ActionFormula step) =>
        step.WithChildren([.. step.Children().Select(WithLabelsJoined)]) switch
        {
            ActionChoice(var left, var right) when left.IsLabelFormula() && right.IsLabelFormula() =>
                new ActionCompound(Connective.Or, left, right) { Span = step.Span },
            var other => other,
        };
}
