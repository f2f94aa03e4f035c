using System.CommandLine;
using Kleene.Checking.Equivalence;
using Kleene.Checking.Logic.Deciding;
using Kleene.Core;
using Kleene.Languages;
using Kleene.Logic;

namespace Kleene.Benchmarks.Proofs;

/// <summary>
/// The proofs of the course's exercises and of Pelletier's problems: in process, a median under 20 ms and none over 2
/// s; and the first-order ones as whole processes, beside E.
/// </summary>
internal static class ProofBenchmark
{
    private const double MostMedian = 20;
    private const double MostMilliseconds = 2_000;

    public static Command Command()
    {
        var builds = CommandRun.BuildsOption();
        var inProcess = new Option<bool>("--in-process") { Description = "Leave out the whole processes." };
        var command = new Command("proofs", "Times the prover, and E beside it.") { builds, inProcess };
        command.SetAction(parsed =>
        {
            var course = CoursePair.All().ToList();
            var problems = Pelletier.Problems.Select(
                one => (Name: $"{one.Number}", Text: Pelletier.AsSentence(one.Lines))).ToList();
            bool isQuick =
                InProcess("course", course.Select(pair => (pair.Exercise.Id, (Func<EquivalenceVerdict>)pair.Compare)));
            InProcess(
                "Pelletier", problems.Select(one => (one.Name, (Func<EquivalenceVerdict>)(() => Validity(one.Text)))));
            foreach (string build in parsed.GetValue(inProcess) ? [] : parsed.GetRequiredValue(builds))
            {
                AsProcesses(build, "course", course.Select(AsSentence).OfType<Formula>());
                AsProcesses(build, "Pelletier", problems.Select(one => ((LogicQuery)one.Text).Formula.Body));
            }

            return isQuick ? 0 : 1;
        });
        return command;
    }

    public static EquivalenceVerdict Validity(Query sentence) =>
        Equivalence.Compare(sentence, Language.Named("fo").Parse("true"));

    /// <summary>That the assumptions make the two texts equivalent; null unless that is first-order.</summary>
    private static Formula? AsSentence(CoursePair pair) =>
        Problem.Of(Setting.Of(pair.Query, pair.Standard, pair.Exercise.Conditions.Options(), new())!, new Budget())
            is { Theory: { Strata: [], Assumptions: var assumptions }, Goals: var goals }
            ? new Compound(Connective.Implies, Formulas.All(assumptions), Formulas.All(goals))
            : null;

    private static bool InProcess(string title, IEnumerable<(string Name, Func<EquivalenceVerdict> Compare)> tasks)
    {
        List<double> times = [];
        int count = 0;
        foreach (var (name, compare) in tasks)
        {
            var verdict = compare();
            double time = Timing.Milliseconds(() => compare(), runs: verdict.Kind == VerdictKind.Equivalent ? 3 : 1);
            Console.WriteLine($"{name,-28} {time,8:F1} ms  {verdict.Kind}: {verdict.Method}");
            times.AddRange(verdict is { Kind: VerdictKind.Equivalent, Proof: not null } ? [time] : []);
            count++;
        }

        double median = Timing.Median(times);
        Console.WriteLine(
            $"{title}: {times.Count} of {count} by the prover, median {median:F1} ms, most {times.Max():F0} ms\n");
        return median < MostMedian && times.Max() < MostMilliseconds;
    }

    private static void AsProcesses(string build, string title, IEnumerable<Formula> sentences)
    {
        var folder = Directory.CreateTempSubdirectory("kleene-proofs");
        string path = Path.Combine(folder.FullName, "problem.fo");
        List<double> own = [];
        List<double> peer = [];
        int count = 0;
        foreach (var sentence in sentences)
        {
            File.WriteAllText(path, $"{sentence}");
            var run = CommandRun.Of(build, "valid", path);
            var (isValid, seconds) = EProver.Ask(sentence, folder.FullName, mostSeconds: 5);
            own.AddRange(run.Output.StartsWith("valid", StringComparison.Ordinal) ? [1000 * run.Seconds] : []);
            peer.AddRange(isValid == true ? [1000 * seconds] : []);
            count++;
        }

        folder.Delete(recursive: true);
        foreach (var (name, times) in new[] { (build, own), ("eprover", peer) })
        {
            Console.WriteLine(
                $"{title}, {name}: {times.Count} of {count} proved, "
                + $"median {Timing.Median(times):F0} ms, most {times.Max():F0} ms");
        }
    }
}
