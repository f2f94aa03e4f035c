using System.CommandLine;
using Kleene.Drawing;
using Kleene.Formats.Diagrams;

namespace Kleene.Benchmarks.Peers;

/// <summary>
/// How whole processes grow with the structure and with the formula, under the default limits. From each size to the
/// next, which is ten times as large, neither time nor memory may grow more than twenty times.
/// </summary>
internal static class ScalingBenchmark
{
    private const double MostGrowth = 20;
    private const int DeepestNest = 250;
    private const int StatesForFormulas = 100_000;

    private static readonly int[] States = [100_000, 1_000_000, 10_000_000];
    private static readonly int[] Operators = [10, 100, 1_000];

    public static Command Command()
    {
        var shared = new SharedOptions();
        var plot = new Option<string>("--plot") { Description = "Draw the times in this .svg file." };
        var command = shared.NewCommand("scaling", "Measures growth up to 10 million states and 1,000 operators.");
        command.Options.Add(plot);
        command.SetAction(parsed => parsed.GetRequiredValue(shared.Builds).Max(build =>
            Run(build, shared.WorkFolder(parsed), parsed.GetValue(shared.Runs), parsed.GetValue(plot))));
        return command;
    }

    private static int Run(string kleene, string work, int runs, string? plot)
    {
        var contestants = new Contestants(work);
        Console.WriteLine("| Workload | States | Operators | Seconds | Nanoseconds per edge and operator | Peak MB |");
        Console.WriteLine("|---|---|---|---|---|---|");
        int misses = 0;
        Series[] series =
        [
            Measure("run, AG EF p", States.Select(states => (states, 2, Running(Problem.AlwaysPossibly, states)))),
            Measure("run, AF p", States.Select(states => (states, 1, Running(Problem.Inevitably, states)))),
            Measure("verify, AG EF p", States.Select(states => (states, 2, Verifying("AG EF p", states)))),
            Measure("verify, nested CTL", Operators.Select(count =>
                (StatesForFormulas, count, Verifying(Nested(count), StatesForFormulas)))),
        ];
        if (plot is not null)
        {
            var (x, y) = series[1].Points[1];
            var linear = new Series("linear", [(x / 10, y / 10), (x * 100, y * 100)]) { IsReference = true };
            File.WriteAllText(plot, PlotWriter.Write(new Plot(
                "Time of a whole process",
                new Axis("edges × temporal operators", IsLogarithmic: true),
                new Axis("seconds", IsLogarithmic: true),
                [.. series, linear])));
        }

        return misses == 0 ? 0 : 1;

        Launch Running(Problem problem, int states) => contestants.Kleene(kleene, problem, Graph(states));

        Launch Verifying(string formula, int states) =>
            new(kleene, ["verify", Graph(states).Clauses(work), contestants.Save(formula, ".ctl")])
            {
                Statuses = [0, 1],
            };

        Series Measure(string name, IEnumerable<(int States, int Operators, Launch Launch)> sizes)
        {
            List<(double, double)> points = [];
            (double Seconds, double Megabytes)? before = null;
            foreach (var (states, operators, launch) in sizes)
            {
                var results = Enumerable.Range(0, runs).Select(_ => launch.Measure(work)).ToList();
                double seconds = Timing.Median(results.Select(result => result.Seconds));
                double megabytes = results.Max(result => result.Megabytes);
                double size = 3.0 * states * operators;
                Console.WriteLine($"| {name} | {states:N0} | {operators:N0} | {seconds:F3} | "
                    + $"{1e9 * seconds / size:F0} | {megabytes:N0} |");
                misses += seconds > MostGrowth * before?.Seconds || megabytes > MostGrowth * before?.Megabytes ? 1 : 0;
                before = (seconds, megabytes);
                points.Add((size, seconds));
            }

            return new Series(name, points);
        }
    }

    private static Inputs Graph(int states) => Inputs.RandomGraph(states, percentWithP: 60);

    /// <summary>A disjunction of nests, since one nest of 1,000 operators would pass the limit on nesting.</summary>
    private static string Nested(int operators) => string.Join(" | ", Enumerable.Range(0, operators)
        .Chunk(DeepestNest)
        .Select((levels, nest) => levels.Aggregate("p", (inner, level) => Around(inner, level + nest))));

    // The propositions between the operators keep the sets from becoming empty or everything.
    private static string Around(string inner, int level) => (level % 4) switch
    {
        0 => $"AF ({inner})",
        1 => $"EX (!p & {inner})",
        2 => $"E [p U {inner}]",
        _ => $"AX (p <-> {inner})",
    };
}
