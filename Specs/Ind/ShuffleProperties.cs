using Kleene.Checking.Properties;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Ind;
using Kleene.Ind.Constructions;
using Kleene.Ind.Engines;
using Kleene.Logic;

namespace Kleene.Specs.Ind;

/// <summary>Section 4 of Harel and Kozen, and Theorem 2(ii), with the ways to get them wrong.</summary>
internal static class ShuffleProperties
{
    private static readonly Statement Dummy = new Conditional(new Truth(false), Halt.Reject);

    /// <summary>A law that relates the outcome of c, which moves first, that of d, and that of (c, d).</summary>
    private delegate bool Law(RunOutcome c, RunOutcome d, RunOutcome both);

    public static Dictionary<string, Func<Property>> All { get; } = new()
    {
        ["ind/shuffle-lemma"] = () => Everywhere(Lemma(firstHalf: alpha => (alpha + 1) / 2)),
        ["ind/shuffle-lemma-rounding-down"] = () => Everywhere(Lemma(firstHalf: alpha => alpha / 2)),
        ["ind/stage-comparison"] = () => Everywhere((c, d, both) => both == Winner(c, d)),
        ["ind/tie-to-the-second"] = () =>
            Everywhere((c, d, both) => both.Accepts == (Time(c) < Time(d) ? c : d).Accepts),
        ["ind/dummy-at-the-end"] = () => OfPairs(WithDummy, HasWinnersValue),
        ["ind/shared-shuffle"] = () => OfPairs(Shuffle.Of, HasWinnersValue),
        ["ind/shared-shuffle-as-printed"] = () => Runs.OfPrograms(AsPrinted, IndFragments.Primitive),
        ["ind/deciding"] = () => OfPairs(Shuffle.Deciding, Decides),
        ["ind/deciding-in-the-wrong-order"] = () => OfPairs(DualisingFirst, Decides),
    };

    /// <summary>The paper's o(c), with a large number for ∗.</summary>
    private static long Time(RunOutcome outcome) => outcome.Accepts is null ? int.MaxValue : outcome.Time;

    private static bool? AtStage(RunOutcome outcome, int stage) => Time(outcome) <= stage ? outcome.Accepts : null;

    private static Law Lemma(Func<int, int> firstHalf) => (c, d, both) =>
        Enumerable.Range(0, 2 + both.Time + (2 * Math.Max(c.Time, d.Time))).All(alpha =>
            AtStage(both, alpha) == (Time(c) <= Time(d) ? AtStage(c, firstHalf(alpha)) : AtStage(d, alpha / 2)));

    private static RunOutcome Winner(RunOutcome c, RunOutcome d) =>
        Time(c) > Time(d) ? d with { Time = 2 * d.Time } : c with { Time = Math.Max(0, (2 * c.Time) - 1) };

    private static bool HasWinnersValue(RunOutcome p, RunOutcome q, RunOutcome both) =>
        both.Accepts == Winner(p, q).Accepts;

    /// <summary>Where both programs accept they are no complements, and nothing is claimed.</summary>
    private static bool Decides(RunOutcome p, RunOutcome q, RunOutcome both) =>
        (p.Accepts == true) == (q.Accepts == true) || both.Accepts == (p.Accepts == true);

    private static Property<Pair> OfPairs(Func<IndProgram, IndProgram, Budget, IndProgram> combine, Law law) => new(
        Pair.Space(mostStatements: 4),
        (pair, budget) => pair.Yields(combine(pair.First, pair.Second, budget), budget, law.Invoke));

    private static IndProgram WithDummy(IndProgram p, IndProgram q, Budget budget) =>
        Shuffle.Of(p with { Statements = [.. p.Statements, Dummy] }, q, budget);

    private static IndProgram DualisingFirst(IndProgram p, IndProgram q, Budget budget) =>
        Shuffle.Of(Duality.NeverRejecting(p), Duality.NeverRejecting(Duality.Dual(q)), budget);

    /// <summary>The copying is put in front of a shuffle that wraps. The rival here never halts.</summary>
    private static Trial AsPrinted(Instance instance, Budget budget)
    {
        var rival = new IndProgram(instance.Program().Inputs, [Dummy]);
        var renamed = instance.Program().WithoutNot().ApartFrom(rival);
        var copying = new Assign(renamed.Inputs, [.. rival.Inputs.Select(input => new Variable(input))]);
        var result = rival with { Statements = [copying, .. new Shuffle(renamed, rival, budget).Program.Statements] };
        return Runs.Relates(instance, result, budget, (alone, shuffled) => alone.Accepts == shuffled.Accepts);
    }

    /// <summary>A law holds of every configuration of the shuffle, whether or not an input reaches it.</summary>
    private static Property<Pair> Everywhere(Law law) => new(Pair.Space(mostStatements: 3), (pair, budget) =>
    {
        var shuffle = new Shuffle(pair.First.WithoutNot(), pair.Second.WithoutNot().ApartFrom(pair.First), budget);
        var flow = new ControlFlow(shuffle.Program);
        var world = Runs.World(shuffle.Program, pair.Structure);
        var turns = Turns(shuffle, flow, world, budget);
        var outcomes = Propagation.Run(flow, world, turns.Select(turn => turn.At), budget).Outcomes;
        int wrong =
            Runs.FirstWrong(outcomes.Length, index => law(turns[index].Mover, turns[index].Other, outcomes[index]));
        if (wrong < 0)
        {
            return Trial.Passed(outcomes.DistinctBy(outcome => outcome.Accepts).Count() > 1);
        }

        var (at, mover, other) = turns[wrong];
        string values = new Machine(flow, world, budget).Describe(at);
        return Trial.Failed(
            pair.Files(shuffle.Program),
            new Finding("the side to move, alone", mover.ToString()),
            new Finding("the other side, alone", other.ToString()),
            new Finding(
                $"the shuffle at {flow.Program.Statements[at.Statement].Label}, {values}", $"{outcomes[wrong]}"));
    });

    /// <summary>Each configuration of a shuffle, with the outcomes that its two sides have by the definition.</summary>
    private static List<(Configuration At, RunOutcome Mover, RunOutcome Other)> Turns(
        Shuffle shuffle, ControlFlow flow, Interpretation world, Budget budget)
    {
        List<(Configuration, RunOutcome, RunOutcome)> turns = [];
        int[] registers = [.. shuffle.First.Variables.Concat(shuffle.Second.Variables).Select(flow.RegisterOf)];
        var seconds = AllOutcomes(shuffle.Second, world, budget);
        foreach (var (c, first) in AllOutcomes(shuffle.First, world, budget))
        {
            foreach (var (d, second) in seconds)
            {
                int[] values = [.. c.Values, .. d.Values];
                Array.Sort([.. registers], values);
                turns.Add((At(Shuffle.FirstToMove(c.Statement, d.Statement), values), first, second));
                turns.Add((At(Shuffle.SecondToMove(c.Statement, d.Statement), values), second, first));
            }
        }

        return turns;

        Configuration At(Jump label, int[] values) => new(flow.StatementAt(label), new ValueList<int>(values));
    }

    private static Dictionary<Configuration, RunOutcome> AllOutcomes(
        ControlFlow flow, Interpretation world, Budget budget) =>
        Kleene.Ind.ReferenceSemantics.Label(
            new Machine(flow, world, budget),
            from statement in Enumerable.Range(0, flow.Program.Statements.Count)
            from values in Tuples.Over(world.Structure.Size, flow.Variables.Count)
            select new Configuration(statement, [.. values]),
            budget);
}
