using System.Numerics;
using Kleene.Checking.Properties;
using Kleene.Checking.Rll;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Languages;
using Kleene.Rll;
using Kleene.Rll.Levels;
using Kleene.Rll.Values;

namespace Kleene.Specs.Rll;

/// <summary>
/// What a checker promises of the programs that it accepts, against what the interpreter measures. The same generated
/// programs go to the repaired rules, the printed ones, and two that are broken on purpose.
/// </summary>
internal static class SoundnessProperties
{
    /// <summary>A generated program may be exponential. A run that needs more steps than this is cut off.</summary>
    private const long StepsPerRun = 5_000_000;

    private static readonly Space<ListCall> Lambdas = ListProgramSpace.WithMain(null);
    private static readonly Space<ListCall> Recursions = ListProgramSpace.WithMain(SchemeKind.RS);
    private static readonly Space<ListCall> TreeRecursions = ListProgramSpace.WithMain(SchemeKind.GRS);

    /// <summary>With hardly any small cases, so that it is the generator that finds a fault.</summary>
    private static readonly Space<ListCall> Generated = ListProgramSpace.Any with
    {
        SmallCases = "the first small program",
        Small = ListProgramSpace.Any.Small.Take(1),
    };

    /// <summary>
    /// Null if the claim says nothing of this function; else bounds on its size and perhaps its time.
    /// </summary>
    private delegate (BigInteger? Size, BigInteger? Time)? Promise(
        Checker checker, Function function, Value[] arguments);

    public static Dictionary<string, Func<Property>> All { get; } = new()
    {
        ["rll/cons-free"] = () => Keeps(ListProgramSpace.WithoutCons, Repaired, NoGrowth),
        ["rll/cons-free-as-printed"] = () => Keeps(ListProgramSpace.WithoutCons, Printed, NoGrowth),
        ["rll/recursion-free"] = () => Keeps(Lambdas, Repaired, ConstantTime),
        ["rll/safe"] = () => Keeps(Lambdas, Repaired, AddsAConstant),
        ["rll/safe-as-printed"] = () => Keeps(Lambdas, Printed, AddsAConstant),
        ["rll/safe-without-pieces"] = () => Keeps(Lambdas, budget => new BlindToPieces(budget), AddsAConstant),
        ["rll/one-recursion"] = () => Keeps(Recursions, Repaired, Quadratic(x => x.Length + 1)),
        ["rll/one-recursion-as-printed"] = () => Keeps(Recursions, Repaired, Quadratic(x => x.Length)),
        ["rll/derived-bounds"] = () => Keeps(ListProgramSpace.Any, Repaired, Derived),
        ["rll/derived-bounds-as-printed"] = () => Keeps(Generated, Printed, Derived),
        ["rll/never-doubles-as-printed"] = () => new Property<ListCall>(Generated, NeverDoubles),
        ["rll/general-recursion"] = () => Keeps(TreeRecursions, Repaired, Quadratic(x => 2 * x.Size)),
        ["rll/general-recursion-bounds"] = () => Keeps(TreeRecursions, Repaired, Derived),
        ["rll/general-recursion-with-sharing"] = () =>
            Keeps(TreeRecursions, budget => new BlindToSharing(budget), Quadratic(x => 2 * x.Size)),
    };

    /// <summary>Null if the run takes too long.</summary>
    public static Evaluation? TryRun(ListCall call, Budget budget) =>
        Measure(call, budget) is ({ } result, var cost) ? new Evaluation(result, cost) : null;

    /// <summary>A run that is cut off has no result, and the cost that it has reached.</summary>
    private static (Value? Result, long Cost) Measure(ListCall call, Budget budget)
    {
        var share = new Budget(budget.Limits with { Steps = StepsPerRun });
        var semantics = new ReferenceSemantics(share);
        try
        {
            return (semantics.Apply(((RllQuery)call.Text).Function, call.Arguments), semantics.Cost);
        }
        catch (LimitReachedException)
        {
            return (null, semantics.Cost);
        }
        finally
        {
            budget.Spend(Math.Min(share.Spent, StepsPerRun));
        }
    }

    private static Function Unnamed(Function function) => (function as Defined)?.Body ?? function;

    private static Checker Repaired(Budget budget) => new RepairedRules(budget);

    private static Checker Printed(Budget budget) => new PrintedRules(budget);

    private static Property<ListCall> Keeps(Space<ListCall> calls, Func<Budget, Checker> rules, Promise promise) =>
        new(calls, (call, budget) => Keeps(call, rules(budget), promise, budget));

    /// <summary>
    /// The runs that are cut off are the likeliest to break a promise. One fails if its cost has passed the bound
    /// already. Otherwise it is tried again on shorter arguments, until the size of its result can be seen.
    /// </summary>
    private static Trial Keeps(ListCall call, Checker checker, Promise promise, Budget budget)
    {
        var function = Unnamed(((RllQuery)call.Text).Function);
        if (checker.Of(function).Rank.Level > 1 || promise(checker, function, call.Arguments) is not var (size, time))
        {
            return Trial.Trivial;
        }

        var (result, cost) = Measure(call, budget);
        if (result?.Size > size)
        {
            return call.Failed($"size at most {size:N0}", $"size {result.Size:N0}: {result}");
        }

        if (cost > time)
        {
            return call.Failed($"cost at most {time:N0}", $"cost {cost:N0}" + (result is null ? " or more" : ""));
        }

        return result is null && call.Arguments.Any(argument => argument is Cell)
            ? Keeps(call with { Arguments = Array.ConvertAll(call.Arguments, Shorter) }, checker, promise, budget)
            : Trial.Passed(result?.Size > Value.True.Size);
    }

    /// <summary>A short list loses one element, and a long one a quarter.</summary>
    private static Value Shorter(Value argument) =>
        argument is Cell ? ListSpace.ListOf(argument.Elements.Skip(Math.Max(1, argument.Length / 4))) : argument;

    /// <summary>Proposition 4.14.</summary>
    private static (BigInteger?, BigInteger?)? Derived(Checker checker, Function function, Value[] arguments)
    {
        long[] sizes = [.. arguments.Select(argument => argument.Size)];
        return new Bounds(checker).Of(function) is var (size, time) && time != Polynomial.Huge
            ? (size.At(sizes), time.At(sizes))
            : null;
    }

    /// <summary>Proposition 4.3, for cons-free functions.</summary>
    private static (BigInteger?, BigInteger?)? NoGrowth(Checker checker, Function function, Value[] arguments) =>
        !checker.Of(function).Builds && Derived(checker, function, arguments) is var (_, time)
            ? (arguments.Append(Value.True).Max(argument => argument.Size), time)
            : null;

    /// <summary>
    /// Proposition 4.3, without recursion: the bound on the time for the smallest arguments holds for all.
    /// </summary>
    private static (BigInteger?, BigInteger?)? ConstantTime(Checker checker, Function function, Value[] arguments) =>
        Recurses(function) ? null : (null, Derived(checker, function, [.. arguments.Select(_ => Value.Empty)])?.Item2);

    /// <summary>Proposition 4.11.</summary>
    private static (BigInteger?, BigInteger?)? AddsAConstant(Checker checker, Function function, Value[] arguments) =>
        checker.Of(function) is { IsSafe: true } typing
            ? (typing.Constant + arguments.Where((_, at) => typing.Returns[at]).Sum(argument => argument.Size), null)
            : null;

    /// <summary>Proposition 4.13: some factor times k + ‖x‖ + ‖y‖, for a recursion over safe functions.</summary>
    private static Promise Quadratic(Func<Value, long> factor) => (checker, function, arguments) =>
        function is Recursion recursion && recursion.Parts.Select(checker.Of).All(part => part.IsSafe)
            ? (factor(arguments[^1]) * (checker.Of(function).Constant + arguments.Sum(argument => argument.Size)), null)
            : null;

    private static bool Recurses(Function function) => function switch
    {
        Defined defined => Recurses(defined.Body),
        Abstraction lambda => Recurses(lambda.Body),
        _ => function is Recursion,
    };

    private static bool Recurses(Term term) => term switch
    {
        Application call => Recurses(call.Function) || call.Arguments.Any(Recurses),
        Conditional choice => Recurses(choice.Condition) || Recurses(choice.Then) || Recurses(choice.Else),
        Split split => Recurses(split.Body),
        _ => false,
    };

    /// <summary>
    /// A broken bound need not mean exponential growth. This asks for more: that the result nearly doubles with each
    /// further element of the last argument, from 6 elements to 12.
    /// </summary>
    private static Trial NeverDoubles(ListCall call, Budget budget)
    {
        if (Printed(budget).Of(((RllQuery)call.Text).Function).Rank.Level > 1)
        {
            return Trial.Trivial;
        }

        List<long> sizes = [];
        for (int length = 6; length <= 12; length++)
        {
            call = call with { Arguments = [.. call.Arguments[..^1], ListSpace.Numeral(length)] };
            sizes.Add(TryRun(call, budget)?.Result.Size ?? 0);
            if (sizes is [.., var before, var last] && last <= 1.9 * before)
            {
                return Trial.Passed(last > Value.True.Size);
            }
        }

        return call.Failed("polynomial growth", $"sizes {string.Join(", ", sizes)} for lengths 6 to 12");
    }

    /// <summary>Forgets that a piece lies within the list that it was cut from.</summary>
    private sealed class BlindToPieces(Budget budget) : RepairedRules(budget)
    {
        protected override bool Overlap(Variable one, Variable other) => one == other;
    }

    private sealed class BlindToSharing(Budget budget) : RepairedRules(budget)
    {
        protected override bool Overlap(Variable one, Variable other) => false;
    }
}
