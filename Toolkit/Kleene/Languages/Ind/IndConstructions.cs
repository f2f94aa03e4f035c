using Kleene.Core;
using Kleene.Ind;
using Kleene.Ind.Constructions;
using Kleene.Logic;
using Kleene.Logic.Dynamic;
using Kleene.Translations.DatalogAndInd;
using Kleene.Translations.IndAndLogic;
using static Kleene.Languages.IndArrows;

namespace Kleene.Languages;

/// <summary>The constructions of Harel and Kozen that take a second program, a bound or a structure.</summary>
internal static class IndConstructions
{
    private const string Ind = IndFragments.Ind;
    private const int UsualTime = 8;

    public static IReadOnlyList<Construction> All { get; } =
    [
        new("shuffle", Ind, "Two programs in turn; the first to halt decides", Shuffled) { TakesSecondText = true },
        new("decide", Ind, "One program from two for a set and its complement", Deciding) { TakesSecondText = true },
        Bounded("clock", "The shuffle with a clock that rejects after N steps", (program, time, budget) =>
            new IndQuery(TimeBounds.Clocked(program, time, budget))),
        Bounded("unwind", "A loop-free program for the first N steps", (program, time, budget) =>
            new IndQuery(TimeBounds.Unwound(program, time, budget), IndFragments.LoopFree)),
        Bounded("stage-formula", "Acceptance within N steps, in dynamic logic", (program, time, budget) =>
            new DynamicQuery(Language.Named(DynamicFormulas.Dynamic), IndToDynamic.Stage(program, time, budget))),
        new("game", Ind, "The configurations as a game for well-founded Datalog", Game) { TakesData = true },
    ];

    private static Construction Bounded(string name, string summary, Func<IndProgram, int, Budget, Query> build) =>
        new(name, Ind, summary, (material, budget, _) => new(
            build(ProgramOf(material.Text), material.Bound + ((IndQuery)material.Text!).Delay, budget),
            [$"The inputs that the original accepts by time {material.Bound:N0}."]))
        {
            UsualBound = UsualTime,
        };

    private static ConstructionResult Shuffled(Material material, Budget budget, DiagnosticBag diagnostics) => new(
        Narrowed(Shuffle.Of(Written(material.Text), ProgramOf(material.SecondText), budget), material),
        ["At p2_3 and q2_3 the programs are at their statements 2 and 3. At p the first moves, and at q the second."]);

    private static ConstructionResult? Deciding(Material material, Budget budget, DiagnosticBag diagnostics)
    {
        var (set, complement) = (Written(material.Text), ProgramOf(material.SecondText));
        if (set.Inputs.Count != complement.Inputs.Count)
        {
            diagnostics.InputsDiffer(set.Inputs.Count, complement.Inputs.Count);
            return null;
        }

        return new(
            Narrowed(Shuffle.Deciding(set, complement, budget), material),
            ["It accepts where only the first program does, and rejects where only the second accepts."]);
    }

    private static IndProgram Written(Query? query) => ((IndQuery)query!).Flow.Program;

    /// <summary>The inputs that a query fixes are assigned before a race, where the step slows neither side.</summary>
    private static IndQuery Narrowed(IndProgram race, Material material) =>
        new(((IndQuery)material.Text!).WithGivenInputs(race));

    private static ConstructionResult? Game(Material material, Budget budget, DiagnosticBag diagnostics)
    {
        var program = ProgramOf(material.Text);
        if (Interpretation.Of(program.Vocabulary(), material.Data, diagnostics) is not { } world)
        {
            return null;
        }

        var board = new IndToGame(new Machine(new ControlFlow(program), world, budget)).Board();
        const string Note = "Run this with --engine well-founded: goal is true, false or undefined as the program is.";
        return new(TemporalArrows.AsQuery("datalog", IndToGame.Rules(program.Inputs.Count)), [Note], ("data", board));
    }
}
