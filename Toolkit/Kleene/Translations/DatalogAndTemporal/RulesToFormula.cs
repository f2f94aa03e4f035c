using Kleene.Core;
using Kleene.Datalog;
using Kleene.Temporal;
using Kleene.Translations.WithinTemporal;

namespace Kleene.Translations.DatalogAndTemporal;

/// <summary>
/// What all translations from modal Datalog to formulas share: a rule is the conjunction of its body, and several rules
/// are a disjunction. See the proof of Theorem 26(1) of Gottlob, Grädel and Veith. A formula cannot name its parts, so
/// its text may be exponentially longer than the program.
/// </summary>
internal abstract class RulesToFormula(DatalogProgram program, Budget budget)
{
    private const int StepsPerLiteral = 50;

    private readonly ILookup<string, ModalRule> rulesOf = program.Rules
        .Select(rule => ModalRule.Of(rule) ?? throw new ArgumentException("A rule is not modal.", nameof(program)))
        .ToLookup(rule => rule.Head);

    private readonly Dictionary<string, Formula> known = [];
    private int literalCount;
    private int depth;

    protected Formula FormulaFor(string predicate) =>
        FormulaSize.Checked(Of(new ModalLiteral(predicate, true)), budget);

    /// <summary>The formula of a predicate that has rules.</summary>
    protected abstract Formula Define(string predicate, IEnumerable<ModalRule> rules);

    protected virtual Formula Step(Quantifier quantifier, string relation, Formula there)
    {
        var action = relation == NamedAction.Default.Name ? NamedAction.Default : new NamedAction(relation);
        return new Modality(quantifier, action, there);
    }

    /// <summary>
    /// Whether a predicate has the same formula here as anywhere else, so that one translation serves.
    /// </summary>
    protected virtual bool IsClosed(string predicate) => true;

    protected Formula AnyOf(IEnumerable<ModalRule> rules) => Join(Connective.Or, rules.Select(Body));

    protected Formula AllOf(IEnumerable<ModalLiteral> literals) => Join(Connective.And, literals.Select(Of));

    protected static Quantifier QuantifierOf(ModalStep step) => step.IsBox ? Quantifier.Every : Quantifier.Some;

    private Formula Body(ModalRule rule) => rule.Step is { } step
        ? Join(Connective.And, [.. rule.Here.Select(Of), Step(QuantifierOf(step), step.Action, AllOf(step.There))])
        : AllOf(rule.Here);

    private Formula Of(ModalLiteral literal)
    {
        budget.Spend(StepsPerLiteral);
        if (++literalCount > FormulaSize.MostOperators)
        {
            throw TranslationErrors.FormulaTooLarge(FormulaSize.MostOperators);
        }

        var formula = literal.Predicate == Structure.DomainPredicate ? new Truth(true)
            : rulesOf.Contains(literal.Predicate) ? OfDerived(literal.Predicate)
            : new Proposition(literal.Predicate);
        return formula switch
        {
            _ when literal.IsPositive => formula,
            Truth(var value) => new Truth(!value),
            Not(var operand) => operand,
            _ => new Not(formula),
        };
    }

    private Formula OfDerived(string predicate)
    {
        bool isClosed = IsClosed(predicate);
        if (isClosed && known.TryGetValue(predicate, out var done))
        {
            return done;
        }

        if (++depth > FormulaSize.MostDepth(budget.Limits))
        {
            throw TranslationErrors.FormulaTooDeep(depth - 1);
        }

        var formula = Define(predicate, rulesOf[predicate]);
        depth--;
        return isClosed ? known[predicate] = formula : formula;
    }

    private static Formula Join(Connective connective, IEnumerable<Formula> operands)
    {
        var neutral = new Truth(connective == Connective.And);
        Formula[] proper = [.. operands.Where(operand => operand != neutral)];
        return proper.Length == 0
            ? neutral
            : Formulas.Join(proper, (left, right) => new Compound(connective, left, right));
    }
}
