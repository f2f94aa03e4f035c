using System.CommandLine;
using Kleene.Benchmarks.Fixpoints;
using Kleene.Benchmarks.Peers;
using Kleene.Benchmarks.Proofs;
using Kleene.Benchmarks.Solving;
using Kleene.Core;

namespace Kleene.Benchmarks;

/// <summary>
/// Each benchmark is a subcommand that prints its figures, and exits with 1 if it misses its target.
/// The current figures stand in docs-site/manual/performance.md.
/// </summary>
internal static class Program
{
    private static Command[] Benchmarks() =>
    [
        EquivalenceBenchmark.Command(),
        ExhaustionBenchmark.Command(),
        BruteForceBenchmark.Command(),
        SatBenchmark.Command(),
        ModelFinderBenchmark.Command(),
        FixpointBenchmark.Command(),
        ProofBenchmark.Command(),
        ProofPairsBenchmark.Command(),
        PrologBenchmark.Command(),
        PrologCallsBenchmark.Command(),
        GameBenchmark.Command(),
        TraversalBenchmark.Command(),
        SmvBenchmark.Command(),
        StartupBenchmark.Command(),
        GradingBenchmark.Command(),
        PeerBenchmark.Command(),
        ScalingBenchmark.Command(),
    ];

    private static int Main(string[] arguments)
    {
        var root = new RootCommand("Measures Kleene. Build it with -c Release.");
        Array.ForEach(Benchmarks(), root.Subcommands.Add);
        return DeepStack.Run(() => root.Parse(arguments).Invoke());
    }
}
