using Kleene.Checking.Equivalence;
using Kleene.Checking.Equivalence.Searching;
using Kleene.Core;
using Kleene.Languages;

namespace Kleene.Courseware.Grading;

/// <summary>How grading uses <c>equiv</c>. The answer is the first side, and the standard the second.</summary>
internal static class Comparison
{
    /// <summary>
    /// The standard alone settles what the cases are. If it reads relations they are structures, even where a Prolog
    /// answer reads none, so that every answer to an exercise is judged on the same kind of case.
    /// </summary>
    public static EquivalenceVerdict? Of(
        Query answer, Query standard, ComparisonOptions options, Budget budget, DiagnosticBag diagnostics) =>
        answer is HornQuery program && standard is HornQuery { Inputs.Symbols.Count: > 0 }
            ? program.IsRunnable(diagnostics)
                ? StructureComparison.Compare(
                    AsRules(answer, budget), AsRules(standard, budget), options, budget, diagnostics)
                : null
            : ComparisonTable.Compare(answer, standard, options, budget, diagnostics);

    /// <summary>Pure Prolog over data means its least model, whatever the order of its clauses.</summary>
    public static Query AsRules(Query text, Budget budget) =>
        text is HornQuery ? HornArrows.ToDatalog(text, budget, new DiagnosticBag()) ?? text : text;

    /// <summary>A few random structures that meet the assumptions, always the same ones.</summary>
    public static Structure[] Probes(Query standard, ComparisonOptions options, Budget budget, int count = 6) =>
        Setting.Of(standard, standard, options with { Samples = count }, new DiagnosticBag()) is { } setting
            ? [.. new Sampling(new Findings(setting, new Effort(budget))).Draw().Where(one => setting.Admits(one, budget))]
            : [];
}
