using System.CommandLine;
using System.Diagnostics;
using CsCheck;
using Kleene.Core;

namespace Kleene.Benchmarks.Solving;

/// <summary>The SAT solver beside CaDiCaL, which must be on the path: the same answers, and the times.</summary>
internal static class SatBenchmark
{
    public static Command Command()
    {
        var sets = new Option<int>("--sets") { DefaultValueFactory = _ => 2_000 };
        var command = new Command("sat", "Checks the SAT solver against CaDiCaL, and times both.") { sets };
        command.SetAction(parsed =>
        {
            string file = Path.GetTempFileName();
            int faults = Agree(parsed.GetValue(sets), file) + Hard().Count(set => !Race(set, file));
            File.Delete(file);
            return Math.Sign(faults);
        });
        return command;
    }

    private static IEnumerable<ClauseSet> Hard()
    {
        var random = new PCG(3, 1);
        return
        [
            .. Enumerable.Range(0, 3).Select(_ => ClauseSet.Random(225, 960, () => 3, random)),
            ClauseSet.Random(50_000, 150_000, () => 3, random),
            ClauseSet.Colouring(300, 700, 3, random),
            ClauseSet.Colouring(120, 530, 4, random),
            ClauseSet.Pigeons(8),
            ClauseSet.Ramsey(3, 4, 9),
            ClauseSet.Ramsey(4, 4, 17),
            ClauseSet.VanDerWaerden(5, 150),
            ClauseSet.Parity(30, random),
        ];
    }

    private static int Agree(int count, string file)
    {
        var random = new PCG(2, 1);
        int unsatisfiable = 0;
        int faults = 0;
        for (int round = 0; round < count; round++)
        {
            int size = 20 + (int)random.Next(140);
            var set = round % 2 == 0
                ? ClauseSet.Random(size, size * 43 / 10, () => 3, random)
                : ClauseSet.Colouring(size, size * 23 / 10, 3, random);
            bool[]? model = set.Load(new Budget()).Solve();
            unsatisfiable += model is null ? 1 : 0;
            faults += IsRight(set, model, Peer(set, file)) ? 0 : 1;
        }

        Console.WriteLine($"{count} sets, {unsatisfiable} of them unsatisfiable: {faults} faults");
        return faults;
    }

    private static bool Race(ClauseSet set, string file)
    {
        var budget = new Budget();
        long start = Stopwatch.GetTimestamp();
        bool[]? model = set.Load(budget).Solve();
        double seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
        var peer = Peer(set, file);
        bool isRight = IsRight(set, model, peer);
        Console.WriteLine(
            $"{set.Name,-30} {(!isRight ? "WRONG" : model is null ? "unsatisfiable" : "satisfiable"),-14}"
            + $"{seconds,7:F3} s, {budget.Spent,13:N0} steps; CaDiCaL {peer.Seconds,7:F3} s");
        return isRight;
    }

    private static bool IsRight(ClauseSet set, bool[]? model, CommandRun peer) => model is null
        ? peer.Output.Contains("s UNSATISFIABLE")
        : peer.Output.Contains("s SATISFIABLE") && set.HoldsIn(model);

    private static CommandRun Peer(ClauseSet set, string file)
    {
        File.WriteAllText(file, set.AsDimacs());
        return CommandRun.Of("cadical", "-q", "-n", file);
    }
}
