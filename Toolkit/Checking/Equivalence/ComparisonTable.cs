using Kleene.Checking.Datalog;
using Kleene.Checking.Datalog.Chains;
using Kleene.Checking.Equivalence.Deciding;
using Kleene.Checking.Horn;
using Kleene.Checking.Logic;
using Kleene.Checking.Rll;
using Kleene.Checking.Temporal.Deciding;
using Kleene.Checking.Temporal.Deciding.Mu;
using Kleene.Core;
using Kleene.Languages;

namespace Kleene.Checking.Equivalence;

/// <summary>
/// Chooses how two texts are compared: by their kind of query, and then by what their formalisms' <see cref="Methods"/>
/// know. A formalism that adds nothing gets enumeration one by one, long chains, cycles and trees, and random
/// structures. A <see cref="Side"/> with a symbolic evaluator brings exhaustion to 4 elements and beyond.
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
        FirstAttempt.Of(ChainContainment.Decide, mostElements: 32),
        FirstAttempt.Of(MuCalculus.Decide, mostElements: 8),
        Conjuncts.Decide,
        LogicSide.AsPrograms(SameText.Decide),
        LogicSide.AsPrograms(Containment.Decide),
    ];

    /// <summary>These may take long, so they come after the searches.</summary>
    public static IReadOnlyList<Decider> LastDeciders { get; } =
    [
        ChainContainment.Decide,
        MuCalculus.Decide,
        LogicSide.AsPrograms(ChainContainment.Decide),
        LogicSide.AsPrograms(MuCalculus.Decide),
    ];

    /// <summary>About a second; but once a difference is known, only its direction is at stake.</summary>
    public static long StepsForLastDecider(Findings findings) =>
        findings.HasWitness ? FirstAttempt.Steps : Math.Max(100_000_000, findings.Effort.Budget.Left / 20);

    public static Side SideOf(Query query) =>
        Methods.All.Select(methods => methods.SideOf(query)).OfType<Side>().FirstOrDefault() ?? new Side(query);

    /// <summary>Compares two texts from start to end. It gives null exactly when it reported an error.</summary>
    public static EquivalenceVerdict? Compare(
        Query first, Query second, ComparisonOptions options, Budget budget, DiagnosticBag diagnostics) =>
        Methods.All.Select(methods => methods.Decide(first, second, options, budget))
            .FirstOrDefault(verdict => verdict is not null) is { } decided ? decided
        : ListComparison.Covers(first) || ListComparison.Covers(second)
            ? ListComparison.Compare(first, second, options, budget, diagnostics)
        : first is GoalQuery || second is GoalQuery
            ? HornComparison.Compare(first, second, options, budget, diagnostics)
        : StructureComparison.Compare(first, second, options, budget, diagnostics);
}
