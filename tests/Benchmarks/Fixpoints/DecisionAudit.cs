using System.Diagnostics;
using CsCheck;
using Kleene.Checking.Datalog.Chains;
using Kleene.Checking.Equivalence;
using Kleene.Checking.Equivalence.Deciding;
using Kleene.Checking.Equivalence.Searching;
using Kleene.Checking.Temporal.Deciding;
using Kleene.Checking.Temporal.Deciding.Mu;
using Kleene.Core;
using Kleene.Languages;

namespace Kleene.Benchmarks.Fixpoints;

/// <summary>
/// Two texts, whether they were made to be equivalent, and the classes of structures to compare them on.
/// </summary>
internal sealed record GeneratedPair(Query First, Query Second, bool IsKnownEqual = false)
{
    public string[] Classes { get; init; } = [];
}

/// <summary>What a decider said of a pair, and the first statement of its that is false, if any.</summary>
internal sealed record Audit(VerdictKind Kind, int Proofs, double Milliseconds, string? Fault);

/// <summary>
/// Holds one decider against everything else. A witness must be confirmed by the reference semantics. A proof must
/// survive all structures of up to 3 elements and 20 random ones of up to 7. Another decider must not say the opposite.
/// </summary>
internal static class DecisionAudit
{
    private const int ExhaustedSize = 3;
    private const int RandomStructures = 20;

    /// <summary>
    /// Half of the pairs nest fixpoints. The others are of CTL, dynamic logic, two-way formulas, modal Datalog and
    /// chain programs with tests.
    /// </summary>
    public static IEnumerable<Audit> OfMuCalculus(int pairs, ulong seed)
    {
        var random = new PCG(7, seed);
        var (formulas, chains) = (new FormulaPairs(random), new ChainPairs(random));
        var others = ((string[])["ctl", "pdl", "two-way-mu", "modal-datalog"])
            .Select(language => PairGenerator.Of(language, random))
            .Select(drawn => drawn.Select(pair => new GeneratedPair(pair.First, pair.Second)))
            .ToArray();
        return Enumerable.Range(0, pairs)
            .Select(count => (count % 12) switch
            {
                < 4 and var kind => others[kind].First(),
                < 6 and var kind => chains.Next(hasTests: true, isUnary: kind == 4),
                _ => formulas.Next(),
            })
            .Select(pair => Of(pair, MuCalculus.Decide, rival: BranchingTime.Decide));
    }

    /// <summary>A tenth of the pairs have tests.</summary>
    public static IEnumerable<Audit> OfChains(int pairs, ulong seed)
    {
        var chains = new ChainPairs(new PCG(7, seed));
        return Enumerable.Range(0, pairs).Select(count => Of(
            chains.Next(hasTests: count % 10 == 0),
            ChainContainment.Decide,
            rival: FirstAttempt.Of(MuCalculus.Decide, int.MaxValue)));
    }

    public static Audit Of(GeneratedPair pair, Decider decider, Decider rival)
    {
        var options = new ComparisonOptions { Classes = pair.Classes, Samples = RandomStructures };
        var setting = Setting.Of(pair.First, pair.Second, options, new DiagnosticBag())!;
        long start = Stopwatch.GetTimestamp();
        List<Decision> decisions = [];
        var effort = new Effort(new Budget());
        effort.Try(
            ComparisonTable.StepsForLastDecider(new Findings(setting, effort)),
            () => decisions.AddRange(decider(setting, effort)));
        double milliseconds = Stopwatch.GetElapsedTime(start).TotalMilliseconds;

        int[] proved = [.. decisions.Where(decision => decision.Witness is null).Select(decision => decision.Side)];
        var refutations = decisions.FindAll(decision => decision.Witness is not null);
        string? fault =
            pair.IsKnownEqual && refutations.Count > 0 ? "equivalent texts are told apart"
            : !refutations.TrueForAll(decision => IsConfirmed(decision, setting)) ? "a witness does not check"
            : Refuting(proved, setting) is { } structure ? $"a proof fails on\n{structure}"
            : rival(setting, new Effort(new Budget())).Any(other => decisions.Exists(own => Conflict(own, other)))
                ? "another decider says the opposite"
            : null;
        return new Audit(
            refutations.Count > 0 ? VerdictKind.Different
            : proved.Length == 2 ? VerdictKind.Equivalent
            : VerdictKind.Undecided,
            proved.Length,
            milliseconds,
            fault is null ? null : $"{fault}\n{pair.First}\n--- against\n{pair.Second}\n");
    }

    private static bool Conflict(Decision one, Decision other) =>
        one.Side == other.Side && one.Witness is null != other.Witness is null;

    private static bool IsConfirmed(Decision decision, Setting setting)
    {
        var findings = new Findings(setting, new Effort(new Budget()));
        findings.Test(setting.Repair(setting.Adopt(decision.Witness!)), decision.Method, byReference: true);
        return findings.Witnesses[decision.Side] is not null;
    }

    private static Structure? Refuting(int[] sides, Setting setting)
    {
        var findings = new Findings(setting, new Effort(new Budget()));
        foreach (int side in Findings.BothSides.Except(sides))
        {
            findings.Proofs[side] = "not asked";
        }

        new Exhaustion(findings).Run(ExhaustedSize);
        new Sampling(findings).Run();
        return sides.Select(side => findings.Witnesses[side]?.Structure).FirstOrDefault(found => found is not null);
    }
}
