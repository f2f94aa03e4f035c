using Kleene.Checking.Equivalence.Searching;
using Kleene.Checking.Rll;
using Kleene.Core;
using Kleene.Languages;
using Kleene.Rll.Values;

namespace Kleene.Checking.Equivalence;

/// <summary>
/// What a text must be run on, and agree on with a standard, unless it is proved to mean the same. The cases are chosen
/// from the standard alone, so a costly text cannot weaken its own test. The cheapest come first.
/// </summary>
/// <param name="Size">Every case of up to this size is required, besides those that are listed.</param>
internal sealed record RequiredCases(int Size)
{
    public const string TooFew = "the solution takes too many of the exercise's steps for answers to be tested";

    // The standard may take these parts of the steps, which leaves room for a right text that is far slower.
    private const int PartForExhaustion = 25;
    private const int PartForStatedBound = 4;
    private const int PartForOneCase = 250;
    private const int PartForAllCases = 50;

    public IReadOnlyList<Structure> Structures { get; init; } = [];

    /// <summary>For a list function, in place of structures.</summary>
    public IReadOnlyList<Value[]> Arguments { get; init; } = [];

    /// <summary>False if some were too costly to demand. They are then still worth trying.</summary>
    public bool AreAllThatWereDrawn { get; private init; }

    public int Count => Structures.Count + Arguments.Count;

    /// <summary>Whether the standard is so costly that agreeing on these would say nothing.</summary>
    public bool AreTooFew => Size < 3 && Count < 20;

    public string Description => Arguments.Count > 0
        ? $"all arguments up to size {Size} and {Count:N0} others"
        : (Size > 0 ? $"all structures of up to {Plural.Of(Size, "element")} and " : "")
            + $"{Count:N0} chosen structures";

    /// <exception cref="InputException">The standard does not fit the assumptions, or has no meaning.</exception>
    public static RequiredCases For(Query standard, ComparisonOptions options) => ListComparison.Covers(standard)
        ? InputException.Require(diagnostics => ListComparison.Of(standard, standard, options, diagnostics)).Required()
        : ForStructures(InputException.Require(diagnostics => Setting.Of(standard, standard, options, diagnostics)));

    /// <summary>The budget within which the standard is compared with itself to find the size.</summary>
    public static Budget ToExhaust(ComparisonOptions options) => new(options.Limits with
    {
        Steps = options.Limits.Steps / (options.Bound is null ? PartForExhaustion : PartForStatedBound),
    });

    /// <summary>The cheapest of some cases, as many as their part of the steps pays for.</summary>
    /// <param name="cases">The candidates.</param>
    /// <param name="run">Runs the standard on a case, and tells whether the case is of use.</param>
    /// <param name="limits">Those of a whole comparison.</param>
    /// <param name="partForOne">The part of the steps that one case may take.</param>
    public static (List<T> Cases, bool AreAll) Affordable<T>(
        IEnumerable<T> cases, Func<T, Budget, bool> run, Limits limits, int partForOne = PartForOneCase)
    {
        var effort = new Effort(new Budget(limits));
        List<(T Case, long Cost)> priced = [];
        bool areAll = true;
        foreach (var candidate in cases)
        {
            areAll &= effort.Try(
                limits.Steps / partForOne,
                () => priced.AddRange(run(candidate, effort.Budget) ? [(candidate, effort.Budget.Spent)] : []));
        }

        long left = limits.Steps / PartForAllCases;
        var cheapest = priced.OrderBy(one => one.Cost).TakeWhile(one => (left -= one.Cost) >= 0);
        return ([.. cheapest.Select(one => one.Case)], areAll && left >= 0);
    }

    /// <summary>The same, and the case of a counterexample.</summary>
    public RequiredCases With(Counterexample example) => example.Structure is { } structure
        ? this with { Structures = [structure, .. Structures] }
        : this with { Arguments = [example.Arguments!, .. Arguments] };

    private static RequiredCases ForStructures(Setting setting)
    {
        var options = setting.Options;

        // The solver sees at once that a text is the same as itself, which says nothing of what an answer will cost.
        var exhaustion = new Exhaustion(new Findings(setting, new Effort(ToExhaust(options)))) { UsesSolver = false };
        exhaustion.Run(options.Bound ?? exhaustion.UsualSize);

        var findings = new Findings(setting, new Effort(new Budget(options.Limits)));
        var large = new LargeStructureSearch(findings);
        var drawn = large.ForStandard();
        findings.Effort.Try(long.MaxValue, () => drawn.AddRange(new Sampling(findings).Draw()));

        // The long chains have a part of their own, or the many cheap cases would crowd them out.
        var (structures, areAll) = Affordable(drawn.DistinctBy(one => one.ToString()), Run, options.Limits);
        var chains = Affordable(large.Chains(), Run, options.Limits, PartForAllCases).Cases;
        return new RequiredCases(exhaustion.Searched)
        {
            Structures = [.. structures, .. chains],
            AreAllThatWereDrawn = areAll,
        };

        bool Run(Structure structure, Budget budget) =>
            setting.Admits(structure, budget) && setting.Sides[1].Evaluate(structure, budget) is not null;
    }
}
