using CsCheck;
using Kleene.Checking.Properties;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Languages;

namespace Kleene.Checking.Equivalence.Searching;

/// <summary>Tries random structures, the same ones for the same seed.</summary>
internal sealed class Sampling(Findings findings)
{
    private const long StepsPerSample = 1_000_000;

    public Tally Tally { get; } = new();

    /// <summary>Whether the budget sufficed for all the samples.</summary>
    public bool IsComplete { get; private set; }

    /// <summary>A few random structures for a text that meet the assumptions, always the same ones.</summary>
    public static Structure[] Probes(Query text, ComparisonOptions options, Budget budget, int count)
    {
        if (Setting.Of(text, text, options with { Samples = count }, new DiagnosticBag()) is not { } setting)
        {
            return [];
        }

        var drawn = new Sampling(new Findings(setting, new Effort(budget))).Draw();
        return [.. drawn.Where(structure => setting.Admits(structure, budget))];
    }

    public void Run()
    {
        var options = findings.Setting.Options;
        IsComplete = findings.Effort.Try(StepsPerSample * options.Samples, () =>
        {
            foreach (var structure in IsWanted() ? Draw().TakeWhile(_ => IsWanted()) : [])
            {
                if (findings.Test(structure, "found on a random structure", options.CrossChecks) is { } trial)
                {
                    Tally.Add(trial);
                }
            }
        });
    }

    /// <summary>The structures, of which some may break an assumption.</summary>
    public IEnumerable<Structure> Draw()
    {
        var setting = findings.Setting;
        var (_, signature, names, _, options) = setting;
        var random = new PCG(1, options.Seed);
        var structures = StructureGenerator.Of(signature, StructureClass.Any);
        for (int sample = 0; sample < options.Samples; sample++)
        {
            // The drawn elements become a random choice among the constants and the others.
            var drawn = structures.Generate(random, null, out _);
            int size = Math.Max(drawn.Size, names.Constants.Count + (int)random.Next(3));
            int[] element = [.. Enumerable.Range(0, size).OrderBy(_ => random.Next())];
            var facts = FactList.Of(drawn).Select(fact => fact.Renamed(old => element[old]));
            yield return setting.Enforce(setting.Build(names.Random(size, random), facts), findings.Effort.Budget);
        }
    }

    /// <summary>A cross-check goes on while there is a proof that a sample could contradict.</summary>
    private bool IsWanted() => !findings.IsSettled || findings.Setting.Options switch
    {
        { CrossChecks: true, FindsDirection: true } => findings.Witnesses[0] is null,
        { CrossChecks: var crossChecks } => crossChecks && !findings.HasWitness,
    };
}
