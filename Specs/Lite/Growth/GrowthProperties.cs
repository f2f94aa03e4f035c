using CsCheck;
using Kleene.Checking.Properties;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Languages;
using static Kleene.Specs.Lite.Growth.GrowingPrograms;

namespace Kleene.Specs.Lite.Growth;

/// <summary>Theorems 8 and 18, as bounds on counted steps.</summary>
internal static class GrowthProperties
{
    private const int MostGeneratedElements = 48;

    private static readonly int[] Sizes = [4, 16, 64, 256, 1_024];
    private static readonly int[] Lengths = [1, 4, 16, 64];
    private static readonly int[] Bits = [1, 2, 4, 6, 8];

    public static Dictionary<string, Func<Property>> All { get; } = new()
    {
        ["lite/lit-steps-with-input-guards"] = () => Within(load => load.LinearBound, Join(
            Growing([Reachability, TwoVariables], [.. Lengths.Select(SomeTower), .. Lengths.Select(Ring)]),
            Generated("lit", hasDerivedGuard: false))),
        ["lite/lit-steps-with-three-columns"] = () => Within(load => load.Bound, Join(
            Growing([Rearrangements("not p(Y)")], []), Generated("lit", hasDerivedGuard: true))),
        ["lite/lit-steps-with-any-arity"] = () =>
            Within(load => load.Bound, Growing([Counter(3)], [.. Bits.Select(bits => Counter(bits))])),
        ["lite/lite-steps-with-input-guards"] = () => Within(load => load.LinearBound, Join(
            Growing([Inevitability, Siblings], [.. Lengths.Select(AllTower)]),
            Generated("lite", hasDerivedGuard: false))),
        ["lite/lite-steps-with-three-columns"] = () => Within(load => load.Bound, Join(
            Growing([Rearrangements("forall(g(X,Y,W), goal(W))")], []), Generated("lite", hasDerivedGuard: true))),
        ["lite/lite-steps-with-any-arity"] = () => Within(load => load.Bound, Growing(
            [CounterWithForall(3)], [.. Bits.Select(CounterWithForall)])),

        ["lite/lit-steps-of-long-programs"] = () =>
            Within(load => load.LinearBound, OnOneElement(SomeTower, Ring, LongRule)),
        ["lite/lite-steps-of-long-programs"] = () =>
            Within(load => load.LinearBound, OnOneElement(AllTower, ManyForalls)),

        ["lite/steps-of-naive-strata"] = () => new Property<Workload>(
            OnOneElement(SomeTower),
            (load, budget) => Judge(load, load.StepsOfNaiveStrata(budget), load.LinearBound)),
        ["lite/steps-of-naive-reachability"] = () => Missing(Reachability, (load, budget) => load.NaiveSteps(budget)),
        ["lite/steps-of-naive-inevitability"] = () => Missing(Inevitability, (load, budget) => load.NaiveSteps(budget)),
        ["lite/steps-of-an-unguarded-rule"] = () => Missing(Closure, (load, budget) => load.AnswerSteps(budget)),
        ["lite/steps-without-normalize"] = () =>
            Missing(TwoVariables, (load, budget) => load.StepsWithoutNormalize(budget)),
        ["lite/steps-ignore-arity"] = () => Within(load => load.LinearBound, Listed(
            "counters on a chain", Bits.Select(bits => new Workload(Counter(bits), Shape.Chain, 4)))),
    };

    private static Query CounterWithForall(int bits) => Counter(bits, "forall(e(I,Z), goal(Z))");

    private static Property<Workload> Within(Func<Workload, double> bound, Space<Workload> space) =>
        new(space, (load, budget) => Judge(load, load.LinearSteps(budget), bound(load)));

    /// <summary>Another way to do the work, against the bound for input guards, on longer and longer chains.</summary>
    private static Property<Workload> Missing(Query text, Func<Workload, Budget, long> steps)
    {
        var chains = Enumerable.Range(1, 10).Select(power => new Workload(text, Shape.Chain, 1 << power));
        return new(
            Listed("chains of up to 1,024 elements", chains),
            (load, budget) => Judge(load, steps(load, budget), load.LinearBound));
    }

    /// <summary>With next to no input, the work on the program alone is most of the work.</summary>
    private static Space<Workload> OnOneElement(params Func<int, Query>[] families) => Listed(
        "programs of up to 256 strata, predicates or literals, on one element",
        from length in Lengths.Append(256)
        from text in families.Select(family => family(length))
        from shape in (Shape[])[Shape.Chain, Shape.Complete]
        select new Workload(text, shape, 1));

    /// <summary>A run that does less than read its input and its program says nothing about the bound.</summary>
    private static Trial Judge(Workload load, long steps, double bound) => steps <= bound
        ? Trial.Passed(steps >= load.InputSize + load.ProgramSize)
        : Trial.Failed(
            [CaseFile.Of("text", load.Text)],
            new Finding("the input", $"a {load.Shape.Name} with n = {load.Elements:N0}"),
            new Finding("the sizes", $"|Π| = {load.ProgramSize:N0}, |A| = {load.InputSize:N0}"),
            new Finding("the bound", $"{bound:N0} steps"),
            new Finding("counted", $"{steps:N0} steps"));

    /// <summary>Fixed programs on growing graphs, and growing programs on small ones. Each meets every shape.</summary>
    private static Space<Workload> Growing(Query[] fixedPrograms, Query[] growingPrograms)
    {
        var onLarge = from size in Sizes from text in fixedPrograms select (text, size);
        var onSmall = from text in growingPrograms from size in Sizes.Take(2) select (text, size);
        return Listed(
            "the listed programs on 7 shapes of graph, of up to 1,024 elements",
            from pair in onLarge.Concat(onSmall)
            from shape in Shape.Sparse.Append(Shape.Complete)
            select new Workload(pair.text, shape, shape == Shape.Complete ? (int)Math.Sqrt(pair.size) : pair.size));
    }

    private static Space<Workload> Listed(string description, IEnumerable<Workload> loads) =>
        new(description, loads, Random: null, Shrink: _ => []);

    private static Gen<Workload> Generated(string language, bool hasDerivedGuard) =>
        from text in QuerySpaces.Of(language).Random!
            .Where(query => Workload.DerivedGuards(query.Program()).Any() == hasDerivedGuard)
        from shape in Generators.Among(Shape.Sparse)
        from size in Gen.Int[2, MostGeneratedElements]
        select new Workload(text, shape, size);

    private static Space<Workload> Join(Space<Workload> listed, Gen<Workload> generated) =>
        listed with { Random = generated };
}
