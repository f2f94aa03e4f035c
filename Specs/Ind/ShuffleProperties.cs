using Kleene.Checking.Properties;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Ind;
using Kleene.Languages;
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
        ["ind/dummy-at-the-end"] = () => OfPairs((p, q, _) => Runs.Shuffled(WithDummy(p.Syntax()), q), HasWinnersValue),
        ["ind/shared-shuffle"] = () => OfPairs((p, q, _) => Runs.Shuffled(p, q), HasWinnersValue),
        ["ind/copying-at-each-wrap"] = () => Runs.OfPrograms(CopyingAtEachWrap, "primitive-ind"),
        ["ind/deciding"] = () => OfPairs((p, q, _) => Construction.Named("decide").Combine(p, q).Query!, Decides),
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

    private static Property<Pair> OfPairs(Func<Query, Query, Budget, Query> combine, Law law) => new(
        Pair.Space(mostStatements: 4),
        (pair, budget) => pair.Yields(combine(pair.First, pair.Second, budget), budget, law.Invoke));

    private static IndQuery WithDummy(IndProgram p) => (p with { Statements = [.. p.Statements, Dummy] }).AsQuery();

    private static Query DualisingFirst(Query p, Query q, Budget budget) =>
        Runs.Shuffled(p.By("never-reject", budget), q.By("dual", budget).By("never-reject", budget));

    /// <summary>The copying is put in front of a shuffle that wraps. The rival here never halts.</summary>
    private static Trial CopyingAtEachWrap(Instance instance, Budget budget)
    {
        var inputs = instance.Text.Syntax().Inputs;
        var shuffle = Interleaving.Of((IndQuery)instance.Text, new IndProgram(inputs, [Dummy]).AsQuery(), budget);
        var originals = shuffle.Second.Syntax().Inputs;
        var copying = new Assign(inputs, [.. originals.Select(input => new Variable(input))]);
        var result = new IndProgram(originals, [copying, .. shuffle.Program.Syntax().Statements]).AsQuery();
        return Runs.Relates(instance, result, budget, (alone, shuffled) => alone.Accepts == shuffled.Accepts);
    }

    /// <summary>A law holds of every configuration of the shuffle, whether or not an input reaches it.</summary>
    private static Property<Pair> Everywhere(Law law) => new(Pair.Space(mostStatements: 3), (pair, budget) =>
    {
        var shuffle = Interleaving.Of(pair.First, pair.Second, budget);
        var graph = shuffle.Program.Configurations(pair.Structure, budget);
        var turns = Turns(shuffle, graph, pair.Structure, budget);
        var outcomes = graph.Outcomes(turns.Select(turn => turn.At));
        int wrong =
            Runs.FirstWrong(outcomes.Count, index => law(turns[index].Mover, turns[index].Other, outcomes[index]));
        if (wrong < 0)
        {
            return Trial.Passed(outcomes.DistinctBy(outcome => outcome.Accepts).Count() > 1);
        }

        var (at, mover, other) = turns[wrong];
        string? label = shuffle.Program.Syntax().Statements[at.Statement].Label;
        return Trial.Failed(
            pair.Files(shuffle.Program),
            new Finding("the side to move, alone", mover.ToString()),
            new Finding("the other side, alone", other.ToString()),
            new Finding($"the shuffle at {label}, {graph.Describe(at)}", $"{outcomes[wrong]}"));
    });

    /// <summary>Each configuration of a shuffle, with the outcomes that its two sides have by the definition.</summary>
    private static List<(Configuration At, RunOutcome Mover, RunOutcome Other)> Turns(
        Interleaving shuffle, ConfigurationGraph graph, Structure structure, Budget budget)
    {
        List<(Configuration, RunOutcome, RunOutcome)> turns = [];
        List<string> variables = [.. shuffle.First.Syntax().Variables(), .. shuffle.Second.Syntax().Variables()];
        int[] places = [.. graph.Variables.Select(variable => variables.IndexOf(variable))];
        var seconds = AllOutcomes(shuffle.Second, structure, budget);
        foreach (var (c, first) in AllOutcomes(shuffle.First, structure, budget))
        {
            foreach (var (d, second) in seconds)
            {
                int[] both = [.. c.Values, .. d.Values];
                var values = ValueList.Create<int>(Array.ConvertAll(places, place => both[place]));
                turns.Add((At(isFirstToMove: true), first, second));
                turns.Add((At(isFirstToMove: false), second, first));

                Configuration At(bool isFirstToMove) =>
                    new(shuffle.StatementAt(c.Statement, d.Statement, isFirstToMove), values);
            }
        }

        return turns;
    }

    private static IReadOnlyDictionary<Configuration, RunOutcome> AllOutcomes(
        IndQuery program, Structure structure, Budget budget)
    {
        var graph = program.Configurations(structure, budget);
        return graph.Label(
            from statement in Enumerable.Range(0, program.Syntax().Statements.Count)
            from values in Tuples.Over(graph.Domain.Count, graph.Variables.Count)
            select new Configuration(statement, [.. values]));
    }
}
