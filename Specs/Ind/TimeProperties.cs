using Kleene.Checking.Properties;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Ind;
using Kleene.Languages;
using Kleene.Logic;
using Kleene.Logic.Dynamic;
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
        ["ind/clock"] = () => Halting((program, time) => Bounded("clock", program, time)),
        ["ind/clock-moving-first"] = () => Halting((program, time) => Shuffled(Clock(time), program)),
        ["ind/unwinding"] = () => Halting((program, time) => Bounded("unwind", program, time), mayLoop: false),
        ["ind/uniform-bound"] = UniformBound,
        ["ind/stage-for-time"] = () => OfPrograms(StageForTime),
        ["ind/stage-formulas"] = () => Defines(Stage),
        ["ind/stage-formulas-joined"] = () => Defines(Joined),
        ["ind/stage-formulas-one-short"] = () => Defines((program, time) => Stage(program, time - 1)),
    };

    private static Query Bounded(string construction, Query program, int time) =>
        Construction.Named(construction).Apply(program, bound: time).Query!;

    /// <summary>Rejects at exactly this time.</summary>
    private static Query Clock(int time) => Language.Ind.Parse(string.Concat(
        Enumerable.Range(1, time).Select(tick => $"t{tick}: {(tick < time ? $"goto t{tick + 1}" : "reject")}\n")));

    /// <summary>φₖ. Nothing is accepted by time 0.</summary>
    private static Query Stage(Query program, int time) => time > 0
        ? Bounded("stage-formula", program, time)
        : Language.Dynamic.QueryOf(
            new OpenFormula([.. program.Syntax().Inputs.Select(input => new Variable(input))], new Truth(false)));

    /// <summary>A bound shows most where an input just meets it, or just misses it.</summary>
    private static Trial AtTheBrink(Instance instance, Budget budget, Func<int, Trial> test)
    {
        int time =
            instance.Defined(budget).Max(outcome => outcome.Accepts == true ? Math.Min(outcome.Time, LatestBound) : 1);
        return time > 1 && test(time - 1) is { Kind: TrialKind.Failed } fault ? fault : test(time);
    }

    private static bool AcceptsBy(RunOutcome outcome, int time) => outcome.Accepts == true && outcome.Time <= time;

    private static Property<Instance> Halting(Func<Query, int, Query> bound, bool mayLoop = true) =>
        OfPrograms((instance, budget) => AtTheBrink(instance, budget, time =>
        {
            var result = bound(instance.Text, time);
            return !mayLoop && !Language.LoopFreeInd.Contains(result)
                ? Trial.Failed(instance.Files(), new Finding($"for time {time}", "the result has a loop"))
                : Relates(instance, result, budget, IsCutOff);

            bool IsCutOff(RunOutcome before, RunOutcome after) =>
                after.Accepts == AcceptsBy(before, time) && after.Time <= 2 * time;
        }));

    private static Property<Instance> Defines(Func<Query, int, Query> stage) =>
        OfPrograms((instance, budget) => AtTheBrink(instance, budget, time =>
        {
            var formula = stage(instance.Text, time);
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
    private static Query Joined(Query program, int time)
    {
        var stages = Enumerable.Range(1, time).Select(k => Language.Dynamic.SyntaxOf(Stage(program, k))).ToList();
        var tests = new Union([new Test(new Truth(false)), .. stages.Select(stage => new Test(stage.Body))]);
        var some = new Modality(Quantifier.Exists, tests, new Truth(true));
        return Language.Dynamic.QueryOf(stages[0] with { Body = some });
    }

    private static Table AcceptedBy(int time, Instance instance, IReadOnlyList<RunOutcome> outcomes)
    {
        var inputs = Tuples.Over(instance.Structure.Size, instance.Text.Arity);
        var accepted = inputs.Where((_, input) => AcceptsBy(outcomes[input], time));
        return new Table(instance.Structure.Domain, Relation.Of(instance.Text.Arity, accepted));
    }

    private static Trial StageForTime(Instance instance, Budget budget)
    {
        var formula = instance.Text.By("ind-to-fixpoint", budget);
        var stages = formula.Stages(instance.Structure, budget).Iterations[0].Stages.ToList();
        var outcomes = instance.Defined(budget);
        var (columns, body) = Language.FixpointLogic.SyntaxOf(formula);
        var start = body.Subtrees().OfType<Fixpoint>().First();
        int[] live = [.. start.Arguments.Select(argument => columns.ToList<Term>().IndexOf(argument))];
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
    private static Property<Instance> UniformBound()
    {
        var slowest = Remembered((program, budget) =>
        {
            var dual = program.By("dual", budget);
            var either = Shuffled(program.By("never-reject", budget), dual.By("never-reject", budget)).Syntax();
            var choice = new Choice(Quantifier.Forall, program.Syntax().Inputs);
            return (either with { Statements = [choice, .. either.Statements] }).AsQuery();
        });
        return OfPrograms((instance, budget) =>
        {
            var outcomes = instance.Defined(budget);
            int longest = outcomes.Max(outcome => outcome.Time);
            return outcomes.Any(outcome => outcome.Accepts is null)
                ? Trial.Trivial
                : Relates(instance, slowest(instance.Text, budget), budget, IsSlower);

            bool IsSlower(RunOutcome before, RunOutcome after) => after.Accepts == true && after.Time > longest;
        });
    }
}
