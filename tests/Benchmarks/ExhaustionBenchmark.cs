using System.CommandLine;
using Kleene.Checking.Equivalence;
using Kleene.Checking.Equivalence.Searching;
using Kleene.Core;
using Kleene.Languages;

namespace Kleene.Benchmarks;

/// <summary>
/// All 16,777,216 structures of 4 elements with one binary and two unary relations, in under a second.
/// </summary>
internal static class ExhaustionBenchmark
{
    private const string Recursion = "goal(X) :- q(X). goal(X) :- p(X), e(X,Y), goal(Y).";

    private const string Closure = """
        step(X,Y) :- p(X), e(X,Y).
        path(X,Y) :- step(X,Y).
        path(X,Z) :- path(X,Y), path(Y,Z).
        goal(X) :- q(X).
        goal(X) :- path(X,Y), q(Y).
        """;

    public static Command Command()
    {
        var command = new Command("exhaustion", "Compares two programs for E [p U q] on all structures of 4 elements.");
        command.SetAction(_ => Run());
        return command;
    }

    private static int Run()
    {
        var datalog = Language.Named("datalog");
        var (first, second) = (datalog.Parse(Recursion), datalog.Parse(Closure));
        var setting = Setting.Of(first, second, new ComparisonOptions(), new DiagnosticBag())!;
        double time = Timing.Milliseconds(() => Exhaust());
        Console.WriteLine($"No difference up to {Exhaust()} elements: {time:F0} ms");
        return Exhaust() == 4 && time < 1_000 ? 0 : 1;

        // A comparison would decide the pair, and search nothing.
        int Exhaust()
        {
            var findings = new Findings(setting, new Effort(new Budget()));
            var exhaustion = new Exhaustion(findings);
            exhaustion.Run(4);
            return findings.HasWitness ? 0 : exhaustion.Bound;
        }
    }
}
