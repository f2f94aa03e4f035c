using Kleene.Core;
using Kleene.Horn;

namespace Kleene.Checking.Horn.Calls;

/// <summary>Something that is wrong with a solution.</summary>
/// <param name="Message">What follows "the solution".</param>
/// <param name="Call">The call that shows it, if one does.</param>
/// <param name="Error">The error that it raised.</param>
/// <param name="IsFatal">False if it concerns only some calls, which are then not made.</param>
internal sealed record SolutionFault(string Message, TestCall? Call, Diagnostic? Error, bool IsFatal);

/// <summary>Judges a solution by the calls that were made of it.</summary>
internal static class CallFaults
{
    public const string Unavailable = GoalErrors.UnavailableCode;
    public const string Unknown = GoalErrors.UnknownCode;
    public const string Uninstantiated = GoalErrors.UninstantiatedCode;

    private const int MostLoopTests = 3;

    public static IEnumerable<SolutionFault> Of(
        Oracle oracle, CallPlan plan, IReadOnlyList<ExpectedCall> calls, bool countsOutput)
    {
        var all = oracle.Results.OrderBy(pair => pair.Key.Rank).ToList();
        if (all.Find(pair => pair.Value.Error?.Code is Unavailable or Unknown) is ({ } missing, var refused))
        {
            return [new("raises an error", missing, refused.Error, IsFatal: true)];
        }

        if (oracle.PreconditionError is { } broken && (calls.Count == 0 || broken.Code is Unknown or Uninstantiated))
        {
            return [new("has a precondition that raises an error", null, broken, IsFatal: true)];
        }

        // Beside a mode that computes, ground calls only add near misses, on which a solution may well loop.
        List<SolutionFault> faults =
        [
            .. plan.Modes.Where(mode => !mode.IsGround || !plan.Computes).SelectMany(mode => InMode(
                oracle,
                all.FindAll(pair =>
                    IsTiny(pair.Key) && IsOf(pair.Key, mode) && !(plan.AvoidsCycles && pair.Key.Data.HasCycle)))),
        ];
        // A solution that is there for what it writes may well succeed on every call, or fail on every call.
        if (countsOutput && calls.Count > 0)
        {
            return calls.Any(one => one.Expected.Output != "")
                ? faults
                : [.. faults, new("writes nothing, but the exercise has 'output: true'", null, null, IsFatal: true)];
        }

        if (Triviality(plan, calls) is not { } triviality)
        {
            return faults;
        }

        return faults.Count > 0 ? [faults[0] with { IsFatal = true }] : [new(triviality, null, null, IsFatal: true)];
    }

    private static bool IsTiny(TestCall call) => call is { Length: <= 4, Magnitude: <= 6, Data.Facts.Count: <= 4 };

    private static bool IsOf(TestCall call, Mode mode) =>
        call.Values.Index().All(value => mode.Gives(value.Index) == value.Item is not null);

    private static IEnumerable<SolutionFault> InMode(Oracle oracle, List<KeyValuePair<TestCall, CallResult>> results)
    {
        var gaps = results.FindAll(pair => !Oracle.IsWhole(pair.Key, pair.Value));
        bool isMostly = gaps.Count > 2 * (results.Count - gaps.Count);
        if (gaps.Find(pair => pair.Value.Error is not null) is ({ } raising, var raised))
        {
            yield return new(
                "raises an error", raising, raised.Error, isMostly || raised.Error!.Code == Uninstantiated);
        }
        else if (gaps.Select(pair => pair.Key).Take(MostLoopTests)
            .FirstOrDefault(call => gaps.Count == results.Count || oracle.Loops(call)) is { } endless)
        {
            yield return new("does not end", endless, null, isMostly);
        }
    }

    private static string? Triviality(CallPlan plan, IReadOnlyList<ExpectedCall> calls) =>
        calls.Count == 0 ? "could not be run on any call of the stated types that meets the precondition"
        : plan.AvoidsCycles && calls.All(one => one.Expected.Answers.Count == 0)
            ? "does not end on facts with a cycle, and fails on all others"
        : calls.All(one => one.Expected.Answers.Count == 0)
            ? $"fails on all {Plural.Of(calls.Count, "call")} that were tried"
        : plan.Computes || calls.Count == 1 || calls.Any(one => one.IsFalseGround) ? null
        : $"succeeds on all {calls.Count:N0} calls that were tried";
}
