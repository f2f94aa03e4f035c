using System.Text.RegularExpressions;
using CsCheck;
using Kleene.Checking.Equivalence;
using Kleene.Core;
using Kleene.Languages;
using Kleene.Rll.Values;

namespace Kleene.Checking.Rll;

/// <summary>
/// Compares two list functions: on all arguments up to a size, then on long and deep ones, then on random ones.
/// The error value counts as a result like any other.
/// </summary>
internal sealed class ListComparison
{
    private const long StepsToExhaust = 60_000_000;
    private const long StepsPerCase = 20_000_000;
    private const long StepsPerPhase = 200_000_000;
    private const int StepsToSetUp = 2_000;
    private const int MostCheapSize = 40;
    private const int LongestAimed = 16;
    private const int LongestOwn = 64;
    private const int MostNumerals = 3;
    private const int LongestRandom = 10;
    private const int LongestRequired = 24;

    private readonly ListQuery[] sides;
    private readonly ListKind[] kinds;
    private readonly ComparisonOptions options;
    private readonly ListEnumerator enumerator;
    private Effort effort;
    private Value[]? witness;

    /// <summary>All arguments up to this total size were tried.</summary>
    private int bound = -1;

    private ListComparison(ListQuery[] sides, ListKind[] kinds, ComparisonOptions options)
    {
        this.sides = sides;
        this.kinds = kinds;
        this.options = options;
        effort = new Effort(RequiredCases.ToExhaust(options));
        enumerator = new ListEnumerator([.. sides.SelectMany(side => side.NamedAtoms()).Distinct()]);
    }

    /// <summary>Whether each argument is assumed to be of a kind that leaves no doubt about its elements.</summary>
    public bool AssumesAllKinds => kinds.All(kind => kind != ListKind.Any && kind != ListKind.List);

    private string Scope => kinds.All(kind => kind == ListKind.Any)
        ? "arguments"
        : $"arguments of the kinds ({string.Join(", ", kinds.Select(kind => kind.Name))})";

    /// <summary>A query that reads relations and answers with one is compared on structures, like any other.</summary>
    public static bool Covers(Query query) => query is ListQuery { Head: null } or ListQuery { Holes: > 0 };

    /// <inheritdoc cref="ComparisonTable.Compare"/>
    public static EquivalenceVerdict? Compare(
        Query first, Query second, ComparisonOptions options, Budget budget, DiagnosticBag diagnostics) =>
        Of(first, second, options, diagnostics)?.Run(budget);

    public static ListComparison? Of(Query first, Query second, ComparisonOptions options, DiagnosticBag diagnostics)
    {
        ListQuery[] sides =
            [.. new[] { first, second }.OfType<ListQuery>().Where(side => side is { Head: null, Relations: [] })];
        if (sides is not [var one, var other] || options.Constraints.Count > 0)
        {
            diagnostics.NotTwoListFunctions();
            return null;
        }

        if (one.Holes != other.Holes)
        {
            diagnostics.DifferentParameters(one.Holes, other.Holes);
            return null;
        }

        return KindsOf(options.Classes, one.Holes, diagnostics) is { } kinds
            ? new ListComparison(sides, kinds, options)
            : null;
    }

    /// <summary>The cases that the second function calls for by itself.</summary>
    public RequiredCases Required()
    {
        effort.Try(long.MaxValue, () => Exhaust(options.Bound));
        var drawn = LongAndDeep().Concat(Drawn(LongestRandom)).Concat(Drawn(LongestRequired));
        var affordable = RequiredCases.Affordable(
            drawn, (arguments, budget) => sides[1].Apply(arguments, budget).Result is not Failure, options.Limits);
        return new RequiredCases(Math.Max(0, bound)) { Arguments = affordable.Cases };
    }

    /// <summary>Small arguments of the kinds that are assumed, and then random ones.</summary>
    public IEnumerable<Value[]> Probes() =>
        enumerator.UpTo(kinds.Length + 5, kinds).Take(options.Samples).Concat(Drawn(LongestRandom));

    /// <summary><c>flat</c> is assumed of every argument, and <c>flat(2)</c> of the second.</summary>
    private static ListKind[]? KindsOf(IEnumerable<string> classes, int count, DiagnosticBag diagnostics)
    {
        ListKind[] kinds = [.. Enumerable.Repeat(ListKind.Any, count)];
        foreach (string written in classes)
        {
            var kind = ListKind.All.FirstOrDefault(known => known.Name == written.Split('(')[0]);
            int[] positions =
            [
                .. Enumerable
                    .Range(0, count)
                    .Where(at => written == kind?.Name || written == $"{kind?.Name}({at + 1})"),
            ];
            if (kind is null || (positions.Length == 0 && written != kind.Name))
            {
                diagnostics.UnknownListKind(written, ListKind.All.Select(known => known.Name), count);
                return null;
            }

            Array.ForEach(positions, position => kinds[position] = kind);
        }

        return kinds;
    }

    private EquivalenceVerdict Run(Budget budget)
    {
        var (first, second) = (sides[0], sides[1]);
        if (first.Goal == second.Goal && first.Print() == second.Print())
        {
            return new(VerdictKind.Equivalent, "decided by comparing the texts, which are the same") { Scope = Scope };
        }

        effort = new Effort(budget);
        effort.Try(options.Bound is null ? StepsToExhaust : long.MaxValue, () => Exhaust(options.Bound));
        bool isSmallest = witness is not null;
        if (witness is null && kinds.Length > 0 && options.Required?.Invoke() is { } required && !RunAll(required))
        {
            string why = required.AreTooFew
                ? RequiredCases.TooFew
                : $"the steps ran out before it was run on {required.Description}";
            return new(VerdictKind.Undecided, why) { Scope = Scope, IsOutOfSteps = true };
        }

        var aimed = Search(LongAndDeep());
        var sampled = Search(Drawn(LongestRandom));
        var verdict = witness is null ? NoDifference(aimed.Cases, sampled.Cases) : Difference(isSmallest);
        return verdict with { Bound = Math.Max(0, bound), Scope = Scope, Sampled = sampled };
    }

    /// <summary>Tells whether the steps sufficed for all the cases, or for one that shows a difference.</summary>
    private bool RunAll(RequiredCases required) => !required.AreTooFew && effort.TryOn(new Budget(options.Limits), () =>
    {
        Exhaust(required.Size);
        witness ??= required.Arguments.FirstOrDefault(arguments => !Agree(Results(arguments)));
    });

    private EquivalenceVerdict NoDifference(long aimed, long sampled) => kinds.Length switch
    {
        var count when bound < Math.Max(1, count) =>
            new(VerdictKind.Undecided, "the steps ran out on the smallest arguments") { IsOutOfSteps = true },
        0 => new(VerdictKind.Equivalent, "decided by evaluating both, as they take no arguments"),
        _ when options.Required?.Invoke() is { Count: var count } => new(
            VerdictKind.Agree, $"exhausted up to size {bound}; tried {count:N0} arguments that the exercise requires"),
        _ when 2 * sampled < options.Samples && bound < (options.Bound ?? kinds.Length + 5) =>
            new(VerdictKind.Undecided, $"the steps ran out beyond size {bound}") { IsOutOfSteps = true },
        _ => new(
            VerdictKind.Agree,
            $"exhausted up to size {bound}; tried {aimed:N0} aimed and {sampled:N0} random arguments"),
    };

    /// <summary>Goes on from the last size that was searched.</summary>
    private void Exhaust(int? largest)
    {
        for (int size = bound + 1; size <= (largest ?? MostCheapSize); size++)
        {
            effort.Budget.Spend(StepsToSetUp);
            witness = enumerator.OfSize(size, kinds).FirstOrDefault(arguments => !Agree(Results(arguments)));
            if (witness is not null)
            {
                return;
            }

            bound = size;
        }
    }

    private IEnumerable<Value[]> Drawn(int longest)
    {
        var choices = new RandomChoices(new PCG(1, options.Seed));
        return Enumerable.Range(0, kinds.Length == 0 ? 0 : options.Samples)
            .Select(_ => Array.ConvertAll(kinds, kind => ListSpace.Draw(choices, kind, enumerator, longest)));
    }

    /// <summary>A fault may show only on a list that is long or deep, or has one item many times.</summary>
    private IEnumerable<Value[]> LongAndDeep() =>
        from lengths in Enumerable.Range(1, LongestAimed).Select(n => (First: n, Others: n)).Union(OwnLengths())
        where kinds.Length > 0
        let shapes = (First: ShapesOf(lengths.First), Others: ShapesOf(lengths.Others))
        from turn in Enumerable.Range(0, shapes.First.Length)
        select kinds.Select((kind, at) => Fitting(kind, at == 0 ? shapes.First : shapes.Others, turn)).ToArray();

    private Value Fitting(ListKind kind, Value[] shapes, int turn) =>
        shapes.Skip(turn).Concat(shapes).FirstOrDefault(kind.Contains) ?? enumerator.AtomNumbered(0);

    private Value[] ShapesOf(int n) =>
    [
        .. Growth.Shapes.Values.Select(shape => shape(n, new Budget(Limits.Default))),
        Value.List([.. Enumerable.Repeat<Value>(enumerator.AtomNumbered(0), n)]),
    ];

    /// <summary>A numeral in a text may be a limit on a length.</summary>
    private IEnumerable<(int First, int Others)> OwnLengths()
    {
        var numerals = sides.SelectMany(side => Regex.Matches(side.Print(), "(?<=#)[0-9]+"))
            .Select(numeral => (int)Math.Min(LongestOwn, Elements.AsInteger(numeral.Value) ?? 0))
            .Where(number => number > 1);
        int[] lengths = [.. numerals.Distinct().Take(MostNumerals).SelectMany(number => Enumerable.Range(number, 3))];
        return lengths.SelectMany(
            first => kinds.Length > 1 ? lengths.Append(1) : [first], (first, others) => (first, others));
    }

    /// <summary>Counts the cases that both sides finished, and those of them that gave a list with elements.</summary>
    private (long Cases, long NonTrivial) Search(IEnumerable<Value[]> cases)
    {
        var (finished, nonTrivial) = (0L, 0L);
        effort.Try(StepsPerPhase, () =>
        {
            foreach (var arguments in cases.TakeWhile(_ => witness is null))
            {
                effort.Try(StepsPerCase, () =>
                {
                    var results = Results(arguments);
                    witness = Agree(results) ? null : arguments;
                    finished++;
                    nonTrivial += results[0] is EmptyList or Failure ? 0 : 1;
                });
            }
        });
        return (finished, nonTrivial);
    }

    private Value[] Results(Value[] arguments)
    {
        effort.Budget.Spend(StepsToSetUp * (1L + kinds.Length));
        return Array.ConvertAll(sides, side => side.Apply(arguments, effort.Budget).Result);
    }

    private bool Agree(Value[] results) =>
        (options.SkipsErrorsOfSecond && results[1] is Failure) || Lists.AreEqual(results[0], results[1], effort.Budget);

    private EquivalenceVerdict Difference(bool isSmallest)
    {
        var arguments = witness!;
        bool isIrreducible = isSmallest || effort.Try(StepsPerPhase, () =>
        {
            while (ListSpace.Shrink(arguments, kinds).FirstOrDefault(next => !Agree(Results(next))) is { } smaller)
            {
                arguments = smaller;
            }
        });

        // These runs have ended once, so they end again.
        Explanation[] reasons = [.. sides.Select(side => side.Explain(arguments, new Budget(options.Limits)))];
        int size = (int)arguments.Sum(argument => argument.Size);
        string[] printed = [.. arguments.Select(argument => ListPrinter.Print(argument, options.Limits))];
        return new(VerdictKind.Different, isSmallest ? "found by exhaustion" : "found by search, then cut down")
        {
            Counterexample = new Counterexample(size, printed, reasons[0].Root.Statement, reasons[1].Root.Statement)
            {
                Minimality = isSmallest || size == bound + 1 ? Minimality.Smallest
                    : isIrreducible ? Minimality.Irreducible
                    : Minimality.Unknown,
                Arguments = arguments,
                FirstReason = reasons[0],
                SecondReason = reasons[1],
            },
        };
    }
}
