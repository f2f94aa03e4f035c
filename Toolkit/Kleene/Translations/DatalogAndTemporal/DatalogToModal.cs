using Kleene.Core;
using Kleene.Datalog;
using Kleene.Temporal;

namespace Kleene.Translations.DatalogAndTemporal;

/// <summary>
/// Theorem 26(1) of Gottlob, Grädel and Veith: every non-recursive modal Datalog query is a formula of multi-modal
/// logic. Each predicate is replaced by its rules, until only inputs are left.
/// </summary>
internal sealed class DatalogToModal(DatalogProgram program, Budget budget) : RulesToFormula(program, budget)
{
    public static Formula Translate(DatalogProgram program, string answerPredicate, Budget budget) =>
        new DatalogToModal(program, budget).FormulaFor(answerPredicate);

    protected override Formula Define(string predicate, IEnumerable<ModalRule> rules) => AnyOf(rules);
}
