using Kleene.Core;
using Kleene.Datalog;
using Kleene.Temporal;

namespace Kleene.Translations.DatalogAndTemporal;

/// <summary>
/// What all translations from formulas to Datalog share: a predicate for each subformula, with one rule for a
/// conjunction and two for a disjunction. See the proof of Theorem 26(1) of Gottlob, Grädel and Veith. A negation
/// needs no predicate, since a body may negate any predicate of a lower stratum.
/// </summary>
internal abstract class FormulaToRules(Formula whole, Budget budget)
{
    private readonly FreeVariableTable free = new();
    private readonly Dictionary<Formula, Condition> closed = new(ReferenceEqualityComparer.Instance);

    protected RuleWriter Writer { get; } = new(whole, budget);

    protected DatalogProgram Program() => Writer.Finish(Of(whole));

    /// <summary>Translates what is neither an atom nor a connective.</summary>
    protected abstract Condition OfOperator(Formula formula, bool holds);

    protected bool IsClosed(Formula formula) => free.IsClosed(formula);

    /// <summary>
    /// The condition that a formula holds, or that it fails. A closed formula is translated once and negated at will.
    /// One with a free variable is part of a recursion, which must not pass through negation, so it is dualized.
    /// </summary>
    protected Condition Of(Formula formula, bool holds = true)
    {
        if (!IsClosed(formula))
        {
            return Translate(formula, holds);
        }

        if (!closed.TryGetValue(formula, out var condition))
        {
            closed[formula] = condition = Translate(formula, holds: true) with { Meaning = formula };
        }

        return condition.NegatedUnless(holds);
    }

    protected Condition Both(Condition left, Condition right) => Writer.Define(
        "both", [left.Name, "and", right.Name], new Compound(Connective.And, left.Meaning, right.Meaning),
        head => [new(head, [left.Literal, right.Literal], null)]);

    protected Condition Either(Condition left, Condition right) => Writer.Define(
        "either", [left.Name, "or", right.Name], new Compound(Connective.Or, left.Meaning, right.Meaning),
        head => [new(head, [left.Literal], null), new(head, [right.Literal], null)]);

    /// <summary>The same condition as an atom, for the places where a rule may have no negation.</summary>
    protected Condition Positive(Condition condition) => condition.Literal.IsPositive
        ? condition
        : Writer.Define(
            "negation", [condition.Name], condition.Meaning, head => [new(head, [condition.Literal], null)]);

    protected ModalStep Step(Quantifier quantifier, string relation, Condition there) => quantifier == Quantifier.Some
        ? new ModalStep(IsBox: false, relation, there.Literal == Condition.True.Literal ? [] : [there.Literal])
        : new ModalStep(IsBox: true, relation, [Positive(there).Literal]);

    private Condition Translate(Formula formula, bool holds)
    {
        var outer = Writer.Origin;
        Writer.Origin = formula.Span;
        var condition = formula switch
        {
            Truth(var value) => Condition.True.NegatedUnless(value),
            Proposition proposition => Writer.Input(proposition),
            Not(var operand) => Of(operand, !holds),
            Compound(Connective.Iff, var left, var right) => Agree(Of(left), Of(right)),
            Compound(Connective.Xor, var left, var right) => Agree(Of(left), Of(right)).Negated(),
            Compound(Connective.And, var left, var right) => Join(holds, Of(left, holds), Of(right, holds)),
            Compound(Connective.Or, var left, var right) => Join(!holds, Of(left, holds), Of(right, holds)),
            Compound(Connective.Implies, var left, var right) => Join(!holds, Of(left, !holds), Of(right, holds)),
            _ => OfOperator(formula, holds),
        };
        Writer.Origin = outer;
        return condition;
    }

    private Condition Join(bool needsBoth, Condition left, Condition right) =>
        needsBoth ? Both(left, right) : Either(left, right);

    private Condition Agree(Condition left, Condition right) => Writer.Define(
        "agree", [left.Name, "iff", right.Name], new Compound(Connective.Iff, left.Meaning, right.Meaning),
        head =>
        [
            new(head, [left.Literal, right.Literal], null),
            new(head, [left.Negated().Literal, right.Negated().Literal], null),
        ]);
}
