using System.CommandLine;
using Kleene.Logic;

namespace Kleene.Benchmarks.Proofs;

/// <summary>The tests' comparison of the provers with brute force, on more pairs, and with E as well.</summary>
internal static class ProofPairsBenchmark
{
    public static Command Command()
    {
        var method = new Argument<string>("METHOD").AcceptOnlyFromAmong(ProofPairs.Resolution, ProofPairs.Induction);
        var pairs = new Option<int>("--pairs") { DefaultValueFactory = _ => 5_000 };
        var seed = new Option<ulong>("--seed") { DefaultValueFactory = _ => 1 };
        var showsOpen = new Option<bool>("--open") { Description = "Print the pairs that were left open." };
        var command =
            new Command("proof-pairs", "Checks the provers on generated pairs.") { method, pairs, seed, showsOpen };
        command.SetAction(parsed =>
        {
            var folder = Directory.CreateTempSubdirectory("kleene-proofs");
            List<bool?> answers = [];
            var audits = ProofAudit.Run(parsed.GetRequiredValue(method), parsed.GetValue(seed), AskE)
                .Take(parsed.GetValue(pairs)).ToList();
            folder.Delete(recursive: true);
            var open = audits.FindAll(audit => audit is { IsProved: false, IsRefuted: false });
            var faults = audits.FindAll(audit => audit.Fault is not null);
            faults.Concat(parsed.GetValue(showsOpen) ? open : []).ToList().ForEach(Console.WriteLine);
            Console.WriteLine(
                $"{audits.Count(audit => audit.IsProved)} proved, {audits.Count(audit => audit.IsRefuted)} refuted, "
                + $"{open.Count} open; {audits.Sum(audit => audit.Directions)} directions proved, "
                + $"{answers.Count(valid => valid == true)} of {answers.Count} confirmed by E; "
                + $"{faults.Count} faults");
            return Math.Sign(faults.Count);

            bool? AskE(Formula sentence)
            {
                answers.Add(EProver.Ask(sentence, folder.FullName, mostSeconds: 2).IsValid);
                return answers[^1];
            }
        });
        return command;
    }
}
