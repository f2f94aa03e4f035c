using Kleene.Core;
using Kleene.Datalog;
using Kleene.Temporal;

namespace Kleene.Translations.DatalogAndTemporal;

/// <summary>
/// Theorem 26(2) of Gottlob, Grädel and Veith: on total structures, every CTLog query is a CTL formula. A predicate
/// with a recursive rule is an until: the side literal of that rule holds until one of the other rules applies.
/// </summary>
internal sealed class CtlogToCtl(DatalogProgram program, Budget budget) : RulesToFormula(program, budget)
{
    public static Formula Translate(DatalogProgram program, string answerPredicate, Budget budget) =>
        new CtlogToCtl(program, budget).FormulaFor(answerPredicate);

    protected override Formula Define(string predicate, IEnumerable<ModalRule> rules)
    {
        var byRecursion = rules.ToLookup(rule => rule.Step?.There is [var there] && there.Predicate == predicate);
        var arrival = AnyOf(byRecursion[false]);
        if (byRecursion[true].FirstOrDefault() is not (_, var side, { } step))
        {
            return arrival;
        }

        var meanwhile = AllOf(side);
        return new PathQuantification(QuantifierOf(step), meanwhile is Truth(true)
            ? new UnaryTemporal(UnaryTense.Finally, arrival)
            : new BinaryTemporal(BinaryTense.Until, meanwhile, arrival));
    }

    protected override Formula Step(Quantifier quantifier, string relation, Formula there) =>
        new PathQuantification(quantifier, new UnaryTemporal(UnaryTense.Next, there));
}
