using System.CommandLine;
using Kleene.Checking.Equivalence;

namespace Kleene.Benchmarks.Fixpoints;

/// <summary>The tests' audit of the deciders for fixpoints, on more pairs than a test has time for.</summary>
internal static class FixpointBenchmark
{
    public static Command Command()
    {
        var method = new Argument<string>("METHOD").AcceptOnlyFromAmong("mu", "chains");
        var pairs = new Option<int>("--pairs") { DefaultValueFactory = _ => 5_000 };
        var seed = new Option<ulong>("--seed") { DefaultValueFactory = _ => 1 };
        var command = new Command("fixpoints", "Checks and times the deciders for the mu-calculus and chain programs.")
        {
            method, pairs, seed,
        };
        command.SetAction(parsed => Report(
        [
            .. parsed.GetValue(method) == "mu"
                ? DecisionAudit.OfMuCalculus(parsed.GetValue(pairs), parsed.GetValue(seed))
                : DecisionAudit.OfChains(parsed.GetValue(pairs), parsed.GetValue(seed)),
        ]));
        return command;
    }

    private static int Report(List<Audit> audits)
    {
        string[] faults = [.. audits.Select(audit => audit.Fault).OfType<string>()];
        double[] times = [.. audits.Select(audit => audit.Milliseconds).Order()];
        Array.ForEach(faults, Console.WriteLine);
        Console.WriteLine(
            $"{audits.Count} pairs: {Count(VerdictKind.Equivalent)} proved, {Count(VerdictKind.Different)} refuted, "
            + $"{Count(VerdictKind.Undecided)} left open; {audits.Sum(audit => audit.Proofs)} containments proved; "
            + $"{faults.Length} faults");
        Console.WriteLine(
            $"median {Timing.Median(times):F2} ms, 99% within {times[times.Length * 99 / 100]:F0} ms, "
            + $"slowest {times[^1]:F0} ms");
        return Math.Sign(faults.Length);

        int Count(VerdictKind kind) => audits.Count(audit => audit.Kind == kind);
    }
}
