using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Translations.DatalogAndLogic;

/// <summary>K0720 to K0729: what cannot pass between logic and Datalog.</summary>
internal static class GuardedErrors
{
    public static void UnguardedColumns(this DiagnosticBag bag, OpenFormula formula) =>
        bag.Error("K0720", formula.Body.Span,
            $"no atom guards the free variables {Notation.List(formula.Columns)}, "
            + "and Datalog LITE derives only tuples that lie in one fact or repeat one element",
            "Begin each case with an atom that has them all, as in e(x, y) & …; or translate to 'stratified'.");

    public static void NumbersInRule(this DiagnosticBag bag, SourceSpan rule) =>
        bag.Error(
            "K0721",
            rule,
            "this rule computes or orders values, and a formula can only tell whether they are equal",
            "Give the arithmetic or the order as an input relation, such as less(X,Y).");
}
