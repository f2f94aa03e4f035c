using CsCheck;
using Kleene.Checking.Equivalence;
using Kleene.Checking.Equivalence.Assuming;
using Kleene.Checking.Proving.Models;
using Kleene.Checking.Spaces;
using Kleene.Core;

namespace Kleene.Benchmarks.Solving;

/// <summary>
/// One question to the model finder: does one text of a pair say more than the other, on some structure of a size?
/// A structure that it finds is held against the reference semantics, and "no" against brute force where that is quick.
/// </summary>
internal sealed record FinderCheck(Setting Setting, int Side, int Size)
{
    public const string WithFunctions = "functions";

    private const int MostStructures = 600;

    private readonly Budget budget = new();

    public static string[] Languages { get; } = [WithFunctions, "fo", "stratified", "lite", "ind"];

    public Structure? Found { get; private init; }

    /// <summary>Whether every structure of the size can be tried.</summary>
    public bool IsSmall => Choices().Aggregate(1.0, (product, ways) => product * ways.Length) <= MostStructures;

    private Domain Domain => Setting.Names.Usual(Size);

    /// <summary>For each pair, both directions on each size up to one.</summary>
    public static IEnumerable<FinderCheck[]> Of(string language, int mostElements, ulong seed)
    {
        var random = new PCG(5, seed);
        var withFunctions = new FunctionPairs(random);
        var pairs = language == WithFunctions
            ? Enumerable.InfiniteSequence(0, 1).Select(_ => withFunctions.Next())
            : PairGenerator.Of(language, random);
        return
            from pair in pairs
            let setting = Setting.Of(pair.First, pair.Second, new ComparisonOptions(), new DiagnosticBag())
            where setting is not null && setting.Names.LeastSize <= mostElements
            select Ask(setting, mostElements).ToArray();
    }

    public string? Fault() =>
        Found is not null ? Shows(Found) ? null : $"this is no witness:\n{Found}\n{this}"
        : IsSmall && AllStructures().FirstOrDefault(Shows) is { } missed ? $"this witness was missed:\n{missed}\n{this}"
        : null;

    public override string ToString() =>
        $"{Setting.Texts[Side]}\n--- against\n{Setting.Texts[1 - Side]}\n--- at {Size}";

    private static IEnumerable<FinderCheck> Ask(Setting setting, int mostElements) =>
        from size in Enumerable.Range(1, mostElements)
        where size >= setting.Names.LeastSize
        from side in Findings.BothSides
        let finder = new ModelFinder(setting, setting.Names.Usual(size), new Budget())
        let found = finder.Find(new(setting.Sides[side], true), new(setting.Sides[1 - side], false))
        where !finder.HasDeclined
        select new FinderCheck(setting, side, size) { Found = found };

    private bool Shows(Structure structure) => Setting.Admits(structure, budget) && Setting.Excess(
        Setting.Sides[Side].Reference(structure, budget),
        Setting.Sides[1 - Side].Reference(structure, budget)) is not null;

    private IEnumerable<Structure> AllStructures() => Choices()
        .Aggregate(
            Enumerable.Repeat<Fact[]>([], 1),
            (soFar, ways) => soFar.SelectMany(facts => ways.Select(Fact[] (way) => [.. facts, .. way])))
        .Select(facts => Setting.Build(Domain, facts));

    /// <summary>A fact is there or not, and a function has one of its values.</summary>
    private IEnumerable<Fact[][]> Choices()
    {
        var functions = Setting.Assumptions.OfType<FunctionAssumption>().Select(function => function.Graph.Name);
        var isValue = FactList.Possible(Setting.Signature, Size).ToLookup(fact => functions.Contains(fact.Relation));
        return isValue[false].Select(Fact[][] (fact) => [[], [fact]])
            .Concat(isValue[true].Chunk(Size).Select(values => values.Chunk(1).ToArray()));
    }
}
