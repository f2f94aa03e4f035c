using System.Numerics;
using Kleene.Checking.Properties;
using Kleene.Checking.Rll;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Languages;
using Kleene.Rll;
using Kleene.Rll.Levels;
using Kleene.Rll.Values;
using static Kleene.Rll.Levels.LevelRules;

namespace Kleene.Specs.Rll;

/// <summary>
/// What a checker promises of the programs that it accepts, against what the interpreter measures. The same generated
/// programs go to the repaired rules, the printed ones, and two that are broken on purpose.
/// </summary>
internal static class SoundnessProperties
{
    /// <summary>A generated program may be exponential. A run that needs more steps than this is cut off.</summary>
    private const long StepsPerRun = 5_000_000;

    /// <summary>Forgets that a piece lies within the list that it was cut from.</summary>
    private static readonly LevelRules BlindToPieces = Repaired with { Overlap = Overlap.SameVariable };
    private static readonly LevelRules BlindToSharing = Repaired with { Overlap = Overlap.Never };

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
        FunctionLevel function, ListCall call, Budget budget);

    public static Dictionary<string, Func<Property>> All { get; } = new()
    {
        ["rll/cons-free"] = () => Keeps(ListProgramSpace.WithoutCons, Repaired, NoGrowth),
        ["rll/cons-free-as-printed"] = () => Keeps(ListProgramSpace.WithoutCons, Printed, NoGrowth),
        ["rll/recursion-free"] = () => Keeps(Lambdas, Repaired, ConstantTime),
        ["rll/safe"] = () => Keeps(Lambdas, Repaired, AddsAConstant),
        ["rll/safe-as-printed"] = () => Keeps(Lambdas, Printed, AddsAConstant),
        ["rll/safe-without-pieces"] = () => Keeps(Lambdas, BlindToPieces, AddsAConstant),
        ["rll/one-recursion"] = () => Keeps(Recursions, Repaired, Quadratic(x => x.Length + 1)),
        ["rll/one-recursion-as-printed"] = () => Keeps(Recursions, Repaired, Quadratic(x => x.Length)),
        ["rll/derived-bounds"] = () => Keeps(ListProgramSpace.Any, Repaired, Derived),
        ["rll/derived-bounds-as-printed"] = () => Keeps(Generated, Printed, Derived),
        ["rll/never-doubles-with-sharing"] = () => new Property<ListCall>(Generated, NeverDoubles),
        ["rll/derived-bounds-without-pieces"] = () => Keeps(ListProgramSpace.Any, BlindToPieces, Derived),
        ["rll/general-recursion"] = () => Keeps(TreeRecursions, Repaired, Quadratic(x => 2 * x.Size)),
        ["rll/general-recursion-bounds"] = () => Keeps(TreeRecursions, Repaired, Derived),
        ["rll/general-recursion-with-sharing"] = () =>
            Keeps(TreeRecursions, BlindToSharing, Quadratic(x => 2 * x.Size)),
    };

    /// <summary>Null if the run takes too long.</summary>
    public static Evaluation? TryRun(ListCall call, Budget budget) =>
        Measure(call, budget) is ({ } result, var cost) ? new Evaluation(result, cost) : null;

    /// <summary>A run that is cut off has no result, and the cost that it has reached.</summary>
    private static (Value? Result, long Cost) Measure(ListCall call, Budget budget)
    {
        var share = new Budget(budget.Limits with { Steps = StepsPerRun });
        var measured = ((RllQuery)call.Text).TryApply(call.Arguments, share);
        budget.Spend(Math.Min(share.Spent, StepsPerRun));
        return measured;
    }

    private static Property<ListCall> Keeps(Space<ListCall> calls, LevelRules rules, Promise promise) =>
        new(calls, (call, budget) => Keeps(call, ((RllQuery)call.Text).Level(rules, budget), promise, budget));

    /// <summary>
    /// The runs that are cut off are the likeliest to break a promise. One fails if its cost has passed the bound
    /// already. Otherwise it is tried again on shorter arguments, until the size of its result can be seen.
    /// </summary>
    private static Trial Keeps(ListCall call, FunctionLevel function, Promise promise, Budget budget)
    {
        if (function.Level is not <= 1 || promise(function, call, budget) is not var (size, time))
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
            ? Keeps(call with { Arguments = [.. call.Arguments.Select(Shorter)] }, function, promise, budget)
            : Trial.Passed(result?.Size > Value.True.Size);
    }

    /// <summary>A short list loses one element, and a long one a quarter.</summary>
    private static Value Shorter(Value argument) =>
        argument is Cell ? Value.List(argument.Elements.Skip(Math.Max(1, argument.Length / 4))) : argument;

    /// <summary>Proposition 4.14.</summary>
    private static (BigInteger?, BigInteger?)? Derived(FunctionLevel function, ListCall call, Budget budget)
    {
        long[] sizes = [.. call.Arguments.Select(argument => argument.Size)];
        return function.DeriveBound(budget) is var (size, time) && time.At(sizes) is { } steps
            ? (size.At(sizes), steps)
            : null;
    }

    /// <summary>Proposition 4.3, for cons-free functions.</summary>
    private static (BigInteger?, BigInteger?)? NoGrowth(FunctionLevel function, ListCall call, Budget budget) =>
        function.IsConsFree && Derived(function, call, budget) is var (_, time)
            ? (call.Arguments.Append(Value.True).Max(argument => argument.Size), time)
            : null;

    /// <summary>
    /// Proposition 4.3, without recursion: the bound on the time for the smallest arguments holds for all.
    /// </summary>
    private static (BigInteger?, BigInteger?)? ConstantTime(FunctionLevel function, ListCall call, Budget budget) =>
        MayRecurse(Language.Prl.SyntaxOf(call.Text))
            ? null
            : (null, function.DeriveBound(budget)?.Time.At([.. call.Arguments.Select(_ => Value.Empty.Size)]));

    /// <summary>Proposition 4.11.</summary>
    private static (BigInteger?, BigInteger?)? AddsAConstant(FunctionLevel function, ListCall call, Budget budget) =>
        function.IsSafe
            ? (function.Constant + call.Arguments.Where((_, at) => function.IsReturnable[at]).Sum(x => x.Size), null)
            : null;

    /// <summary>Proposition 4.13: some factor times k + ‖x‖ + ‖y‖, for a recursion over safe functions.</summary>
    private static Promise Quadratic(Func<Value, long> factor) => (function, call, _) =>
        function.Parts is [_, ..] parts && parts.All(part => part.IsSafe)
            ? (factor(call.Arguments[^1]) * (function.Constant + call.Arguments.Sum(argument => argument.Size)), null)
            : null;

    /// <summary>Whether the question leads to a scheme, a function that calls itself, or the library.</summary>
    private static bool MayRecurse(RllProgram program)
    {
        var definitions = program.Definitions.ToDictionary(Expression (definition) => definition.Name);
        HashSet<Definition> seen = [];
        return Recurses(program.Question!.Body, within: null);

        bool Recurses(Expression expression, Name? within) => expression.Subtrees().Any(part =>
            part is Scheme
            || (part is Name && (part == within || program.Imports.Contains(part)))
            || (part is Name
                && definitions.TryGetValue(part, out var called)
                && seen.Add(called)
                && Recurses(called.Function, called.Name)));
    }

    /// <summary>
    /// Fails for a program that is level-1 if variables may be shared, and whose result nearly doubles with each
    /// further element of the last argument, from 6 elements to 12.
    /// </summary>
    private static Trial NeverDoubles(ListCall call, Budget budget)
    {
        if (((RllQuery)call.Text).Level(BlindToSharing, budget).Level is not <= 1)
        {
            return Trial.Trivial;
        }

        List<long> sizes = [];
        for (int length = 6; length <= 12; length++)
        {
            call = call with { Arguments = [.. call.Arguments.SkipLast(1), Value.Numeral(length)] };
            sizes.Add(TryRun(call, budget)?.Result.Size ?? 0);
            if (sizes is [.., var before, var last] && last <= 1.9 * before)
            {
                return Trial.Passed(last > Value.True.Size);
            }
        }

        return call.Failed("polynomial growth", $"sizes {string.Join(", ", sizes)} for lengths 6 to 12");
    }
}
