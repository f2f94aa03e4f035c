using Kleene.Checking.Properties;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Ind;
using Kleene.Ind.Constructions;
using Kleene.Languages;
using Kleene.Logic;
using Kleene.Logic.Dynamic;
using Kleene.Translations.IndAndLogic;
using static Kleene.Specs.Ind.Runs;

namespace Kleene.Specs.Ind;

/// <summary>
/// What Harel and Kozen say of acceptance within a time: Theorems 2(i) and 3, and the stage formulas.
/// </summary>
internal static class TimeProperties
{
    private const int LatestBound = 6;

    public static Dictionary<string, Func<Property>> All { get; } = new()
    {
        ["ind/clock"] = () => Halting(TimeBounds.Clocked),
        ["ind/clock-moving-first"] = () =>
            Halting((program, time, budget) => Shuffle.Of(TimeBounds.Clock(time), program, budget)),
        ["ind/unwinding"] = () => Halting(TimeBounds.Unwound, mayLoop: false),
        ["ind/uniform-bound"] = () => OfPrograms(UniformBound),
        ["ind/stage-for-time"] = () => OfPrograms(StageForTime),
        ["ind/stage-formulas"] = () => Defines(IndToDynamic.Stage),
        ["ind/stage-formulas-joined"] = () => Defines(Joined),
        ["ind/stage-formulas-one-short"] = () =>
            Defines((program, time, budget) => IndToDynamic.Stage(program, time - 1, budget)),
    };

    /// <summary>A bound shows most where an input just meets it, or just misses it.</summary>
    private static Trial AtTheBrink(Instance instance, Budget budget, Func<int, Trial> test)
    {
        int time =
            instance.Defined(budget).Max(outcome => outcome.Accepts == true ? Math.Min(outcome.Time, LatestBound) : 1);
        return time > 1 && test(time - 1) is { Kind: TrialKind.Failed } fault ? fault : test(time);
    }

    private static bool AcceptsBy(RunOutcome outcome, int time) => outcome.Accepts == true && outcome.Time <= time;

    private static Property<Instance> Halting(Func<IndProgram, int, Budget, IndProgram> bound, bool mayLoop = true) =>
        OfPrograms((instance, budget) => AtTheBrink(instance, budget, time =>
        {
            var result = bound(instance.Program(), time, budget);
            return !mayLoop && new ControlFlow(result).Loop() is not null
                ? Trial.Failed(instance.Files(), new Finding($"for time {time}", "the result has a loop"))
                : Relates(instance, result, budget, IsCutOff);

            bool IsCutOff(RunOutcome before, RunOutcome after) =>
                after.Accepts == AcceptsBy(before, time) && after.Time <= 2 * time;
        }));

    private static Property<Instance> Defines(Func<IndProgram, int, Budget, OpenFormula> stage) =>
        OfPrograms((instance, budget) => AtTheBrink(instance, budget, time =>
        {
            var formula = new DynamicQuery(
                Language.Named(DynamicFormulas.Dynamic), stage(instance.Program(), time, budget));
            var found = (instance with { Text = formula }).Reference(budget);
            var expected = AcceptedBy(time, instance, instance.Defined(budget));
            return found.Tuples.SameRows(expected)
                ? Trial.Passed(found, instance.Structure)
                : Trial.Failed(
                    [.. instance.Files(), CaseFile.Of("stage", formula)],
                    new Finding($"accepted by time {time}", expected.ToString()),
                    new Finding("the formula", found.ToString()));
        }));

    /// <summary>The paper's formula for a limit stage, over finitely many earlier ones.</summary>
    private static OpenFormula Joined(IndProgram program, int time, Budget budget)
    {
        var stages = Enumerable.Range(0, time + 1).Select(k => IndToDynamic.Stage(program, k, budget)).ToList();
        var tests = new Union([.. stages.Select(stage => new Test(stage.Body))]);
        return stages[0] with { Body = new Modality(Quantifier.Exists, tests, new Truth(true)) };
    }

    private static Table AcceptedBy(int time, Instance instance, RunOutcome[] outcomes)
    {
        var inputs = Tuples.Over(instance.Structure.Size, instance.Text.Arity);
        var accepted = inputs.Where((_, input) => AcceptsBy(outcomes[input], time));
        return new Table(instance.Structure.Domain, Relation.Of(instance.Text.Arity, accepted));
    }

    private static Trial StageForTime(Instance instance, Budget budget)
    {
        var formula = new LogicQuery(Language.Named("fo"), IndToLogic.Simultaneous(instance.Program(), budget));
        var stages = InputException.Require(bag => formula.Stages(instance.Structure, budget, bag))
            .Iterations[0].Stages.ToList();
        var outcomes = instance.Defined(budget);
        int[] live = new ControlFlow(instance.Program()).Live(0);
        foreach (var (index, input) in Tuples.Over(instance.Structure.Size, instance.Text.Arity).Index())
        {
            int[] values = Array.ConvertAll(live, register => input[register]);
            int entry = stages.FindIndex(stage => stage[0].Relation.Contains(values));
            if (entry != (outcomes[index].Accepts == true ? outcomes[index].Time : -1))
            {
                return Trial.Failed(
                    [.. instance.Files(), CaseFile.Of("induction", formula)],
                    Seen("text", instance.Structure, input.Length, index, outcomes[index]),
                    new Finding("it enters the induction at stage", entry < 0 ? "none" : $"{entry}"));
            }
        }

        return Trial.Passed(outcomes.Any(outcome => outcome is (true, > 1)));
    }

    /// <summary>
    /// The program P₃ in the proof of Theorem 3(ii) takes longer than any run of a program that always halts.
    /// </summary>
    private static Trial UniformBound(Instance instance, Budget budget)
    {
        var (program, outcomes) = (instance.Program(), instance.Defined(budget));
        if (outcomes.Any(outcome => outcome.Accepts is null))
        {
            return Trial.Trivial;
        }

        var either = Shuffle.Of(Duality.NeverRejecting(program), Duality.NeverRejecting(Duality.Dual(program)), budget);
        var slowest = either with
        {
            Statements = [new Choice(Quantifier.Forall, program.Inputs), .. either.Statements],
        };
        int longest = outcomes.Max(outcome => outcome.Time);
        return Relates(instance, slowest, budget, (_, after) => after.Accepts == true && after.Time > longest);
    }
}
