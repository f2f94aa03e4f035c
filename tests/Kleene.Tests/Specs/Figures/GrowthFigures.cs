using Kleene.Formats.Diagrams;
using Kleene.Languages;
using Kleene.Specs.Lite.Growth;
using static Kleene.Specs.Lite.Growth.GrowingPrograms;

namespace Kleene.Tests.Specs;

/// <summary>The plots of the chapter on linear time. Every point is a count of steps, taken when it is drawn.</summary>
internal static class GrowthFigures
{
    private static readonly Axis Steps = new("counted steps", IsLogarithmic: true);
    private static readonly Axis InputSize = new("size of the input, |A|", IsLogarithmic: true);
    private static readonly Axis UnitCost = new("steps ÷ (|Π| · (|A| + 2))", IsLogarithmic: true);
    private static readonly string TheBound = $"the bound, {Workload.Constant} · |Π| · (|A| + 2)";

    public static Dictionary<string, Func<Plot>> All { get; } = new()
    {
        ["steps-by-input.svg"] = ByInput,
        ["steps-by-program.svg"] = ByProgram,
        ["steps-of-near-misses.svg"] = NearMisses,
        ["steps-by-arity.svg"] = ByArity,
    };

    private static Budget NewBudget => new(Limits.Default);

    private static Plot ByInput()
    {
        var chains = Doubling(3, 13).Select(size => new Workload(Inevitability, Shape.Chain, size)).ToList();
        var complete = Doubling(2, 6).Select(size => new Workload(Inevitability, Shape.Complete, size));
        return new Plot("AF p on growing graphs", InputSize, Steps,
        [
            Curve("EvalLITE on chains", chains, load => (load.InputSize, load.LinearSteps(NewBudget))),
            Curve("naive iteration on chains", chains.Take(8), load => (load.InputSize, load.NaiveSteps(NewBudget))),
            Curve("EvalLITE on complete graphs", complete, load => (load.InputSize, load.LinearSteps(NewBudget))),
            Curve(TheBound, chains, load => (load.InputSize, load.LinearBound)) with { IsReference = true },
        ]);
    }

    private static Plot ByProgram()
    {
        var programSize = new Axis("size of the program, |Π|", IsLogarithmic: true);
        return new Plot("Growing programs on a chain of 100 elements", programSize, Steps,
        [
            Curve("a tower of strata", Loads(SomeTower), Measure),
            Curve("a ring of predicates in one stratum", Loads(Ring), Measure),
            Curve($"{TheBound}, for the tower", Loads(SomeTower), Bound) with { IsReference = true },
        ]);

        static IEnumerable<Workload> Loads(Func<int, Query> family) =>
            Doubling(1, 7).Select(size => new Workload(family(size), Shape.Chain, 100));

        static (double, double) Bound(Workload load) => (load.ProgramSize, load.LinearBound);

        static (double, double) Measure(Workload load) => (load.ProgramSize, load.LinearSteps(NewBudget));
    }

    private static Plot NearMisses()
    {
        return new Plot("Three ways to lose linear time, on chains", InputSize, UnitCost,
        [
            OnChains("EvalLIT on reachability", Reachability, load => load.LinearSteps(NewBudget)),
            OnChains("naive iteration on reachability", Reachability, load => load.NaiveSteps(NewBudget)),
            OnChains("an unguarded rule: the tuples of the closure", Closure, load => load.AnswerSteps(NewBudget)),
            OnChains("two variables, without Normalize", TwoVariables, load => load.StepsWithoutNormalize(NewBudget)),
            new Series("the bound", [(10, Workload.Constant), (2_000, Workload.Constant)]) { IsReference = true },
        ]);

        static Series OnChains(string name, Query text, Func<Workload, double> steps) => Curve(
            name,
            Doubling(3, 9).Select(size => new Workload(text, Shape.Chain, size)),
            load => (load.InputSize, PerUnit(load, steps(load))));
    }

    private static Plot ByArity()
    {
        var counters = Enumerable.Range(1, 10).Select(bits => new Workload(Counter(bits), Shape.Chain, 8)).ToList();
        return new Plot("A binary counter on a chain of 8 elements", new("columns of the derived guard, k"), UnitCost,
        [
            Curve("EvalLIT", counters, load => (Columns(load), PerUnit(load, load.LinearSteps(NewBudget)))),
            Curve($"the bound, {Workload.Constant} · 2ᵏ", counters, load => (Columns(load), PerUnit(load, load.Bound)))
                with { IsReference = true },
        ]);

        static int Columns(Workload load) => load.Program.Rules[0].Head.Arguments.Count;
    }

    private static double PerUnit(Workload load, double steps) =>
        steps * Workload.Constant / load.LinearBound;

    private static IEnumerable<int> Doubling(int firstPower, int lastPower) =>
        Enumerable.Range(firstPower, lastPower - firstPower + 1).Select(power => 1 << power);

    private static Series Curve(string name, IEnumerable<Workload> loads, Func<Workload, (double, double)> point) =>
        new(name, [.. loads.Select(point)]);
}
