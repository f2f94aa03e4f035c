using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Ind;

/// <summary>
/// Section 3 of Harel and Kozen: generate the configurations downwards, then label them upwards, a stage at a time.
/// Null is ⊥, and on <c>bool?</c> the operators | and &amp; are join and meet in the order 0 &lt; ⊥ &lt; 1.
/// </summary>
internal static class ReferenceSemantics
{
    private const int StepsPerLookup = 10;

    /// <summary>The outcome of every configuration below the roots.</summary>
    public static Dictionary<Configuration, RunOutcome> Label(
        Machine machine, IEnumerable<Configuration> roots, Budget budget)
    {
        var open = Generate(machine, roots);
        var outcomes = open.Keys.ToDictionary(configuration => configuration, _ => default(RunOutcome));
        for (int time = 1; ; time++)
        {
            var stage = open.Select(pair => (Configuration: pair.Key, Value: Tau(pair.Value)));
            var settled = stage.Where(entry => entry.Value is not null).ToList();
            if (settled.Count == 0)
            {
                return outcomes;
            }

            foreach (var (configuration, value) in settled)
            {
                outcomes[configuration] = new RunOutcome(value, time);
                open.Remove(configuration);
            }
        }

        bool? Tau(Step step)
        {
            budget.Spend(StepsPerLookup);
            return step switch
            {
                Pick(Quantifier.Exists, var options) => options.Aggregate((bool?)false, (a, b) => a | Tau(b)),
                Pick(_, var options) => options.Aggregate((bool?)true, (a, b) => a & Tau(b)),
                Swap(var operand) => !Tau(operand),
                _ => outcomes[((Go)step).To].Accepts,
            };
        }
    }

    private static Dictionary<Configuration, Step> Generate(Machine machine, IEnumerable<Configuration> roots)
    {
        Dictionary<Configuration, Step> steps = [];
        var waiting = new Stack<Configuration>(roots);
        while (waiting.TryPop(out var configuration))
        {
            if (!steps.ContainsKey(configuration))
            {
                steps[configuration] = machine.Next(configuration);
                steps[configuration].Successors().ToList().ForEach(waiting.Push);
            }
        }

        return steps;
    }
}
