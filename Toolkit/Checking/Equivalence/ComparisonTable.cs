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
        ChainContainment.Decide,
        MuCalculus.Within(MuCalculus.FewSteps),
        Conjuncts.Decide,
        LogicSide.AsPrograms(SameText.Decide),
        LogicSide.AsPrograms(Containment.Decide),
    ];

    public static Side SideOf(Query query) =>
        Methods.All.Select(methods => methods.SideOf(query)).OfType<Side>().FirstOrDefault() ?? new Side(query);

    /// <summary>Compares two texts from start to end. It gives null exactly when it reported an error.</summary>
    public static EquivalenceVerdict? Compare(
        Query first, Query second, ComparisonOptions options, Budget budget, DiagnosticBag diagnostics) =>
        ListComparison.Covers(first) || ListComparison.Covers(second)
            ? ListComparison.Compare(first, second, options, budget, diagnostics)
        : first is GoalQuery || second is GoalQuery
            ? HornComparison.Compare(first, second, options, budget, diagnostics)
        : StructureComparison.Compare(first, second, options, budget, diagnostics);
}
