using Kleene.Checking.Datalog;
using Kleene.Checking.Equivalence.Deciding;
using Kleene.Checking.Horn;
using Kleene.Checking.Ind;
using Kleene.Checking.Logic;
using Kleene.Checking.Rll;
using Kleene.Checking.Temporal;
using Kleene.Checking.Temporal.Deciding;
using Kleene.Core;
using Kleene.Languages;

namespace Kleene.Checking.Equivalence;

/// <summary>Compares two texts from start to end. It gives null exactly when it reported an error.</summary>
internal delegate EquivalenceVerdict? WholeComparison(
    Query first, Query second, ComparisonOptions options, Budget budget, DiagnosticBag diagnostics);

/// <summary>
/// Where a formalism plugs into <c>equiv</c>, claims and grading.
/// <list type="bullet">
/// <item>
/// One that runs on structures needs no row: it gets enumeration one by one, long chains, cycles and trees, and random
/// structures. For more, derive a <see cref="Side"/> and add it to <see cref="SideOf"/>. Its symbolic evaluator brings
/// exhaustion to 4 elements and beyond; it may also name constants, presume that a relation is a function, propose
/// structures, and explain an answer. <see cref="DatalogSide"/> is the model.
/// </item>
/// <item>A decision procedure, for whichever pairs it knows, is a row of <see cref="Deciders"/>.</item>
/// <item>
/// One that does not run on structures adds a row to <see cref="Wholes"/>. It is called if either text is its own, and
/// builds the verdict itself, with a <see cref="Counterexample"/> that has no structure. <see cref="Effort"/> shares
/// out a budget.
/// </item>
/// </list>
/// </summary>
internal static class ComparisonTable
{
    /// <summary>They are tried in order, until both containments are settled.</summary>
    public static IReadOnlyList<Decider> Deciders { get; } =
    [
        BranchingTime.Decide,
        LinearTime.Decide,
        Containment.Decide,
        SameText.Decide,
        Conjuncts.Decide,
        LogicSide.AsPrograms(SameText.Decide),
        LogicSide.AsPrograms(Containment.Decide),
    ];

    private static IReadOnlyList<(Func<Query, bool> Covers, WholeComparison Compare)> Wholes { get; } =
    [
        (ListComparison.Covers, ListComparison.Compare),
        (query => query is HornQuery, HornComparison.Compare),
    ];

    public static Side SideOf(Query query) => query switch
    {
        DatalogQuery datalog => new DatalogSide(datalog),
        LogicQuery formula => new LogicSide(formula),
        TemporalQuery temporal => new TemporalSide(temporal),
        IndQuery program => new IndSide(program),
        DynamicQuery formula => new DynamicSide(formula),
        _ => new Side(query),
    };

    /// <inheritdoc cref="WholeComparison"/>
    public static EquivalenceVerdict? Compare(
        Query first, Query second, ComparisonOptions options, Budget budget, DiagnosticBag diagnostics)
    {
        var whole = Wholes.FirstOrDefault(row => row.Covers(first) || row.Covers(second)).Compare;
        return (whole ?? StructureComparison.Compare)(first, second, options, budget, diagnostics);
    }
}
