using Kleene.Languages;

namespace Kleene.Checking.Horn.Calls;

/// <summary>
/// What a program does on the calls of a suite, right or wrong, as far as a short search shows. It serves to compare
/// one wrong program with another, and to see in which directions it errs.
/// </summary>
internal sealed class Behaviour(CallSuite suite, HornQuery program)
{
    private const long AllSteps = 10_000_000;
    private const int MostAnswers = 200;
    private const int FalseCallsTried = 150;

    private readonly Caller caller = suite.Specification.CallerOf(program);
    private readonly Dictionary<TestCall, CallResult> known = [];

    /// <summary>Whether it was never seen to say both yes and no, or to compute two different things.</summary>
    public bool IsTrivial()
    {
        var results = Calls().Concat(FalseCalls()).Select(call => (call.Call.IsGround, Result: ResultOf(call)));
        var computed = results.Where(one => !one.IsGround && one.Result.Answers.Count > 0);
        if (results.DistinctBy(one => one.Result.Output).Skip(1).Any())
        {
            return false;
        }

        return !results.Any(one => one.Result.Answers.Count > 0)
            || !(computed.DistinctBy(one => one.Result.Answers[0].Key).Skip(1).Any()
                || (suite.Plan.Modes.Any(mode => mode.IsGround)
                    ? results.Any(one => one.Result is { Ending: CallEnding.Ended, Answers: [] })
                    : results.DistinctBy(one => Summary(one.Result)).Skip(1).Any()));
    }

    /// <summary>The first call on which it has an answer too many, or else one too few.</summary>
    public Finding? FirstWith(FindingKind kind) => Calls()
        .Select(call => new Finding(kind, call, ResultOf(call)))
        .FirstOrDefault(finding => kind == FindingKind.Surplus
            ? finding.Surplus.Any()
            : finding.Result.Ending == CallEnding.Ended && finding.Lacking.Any());

    /// <summary>On a counterexample, a program that is only slow is not like one that is wrong.</summary>
    public bool IsAlike(Behaviour other, ExpectedCall? counterexample = null) =>
        (counterexample is null || Summary(ResultOf(counterexample)) == Summary(other.ResultOf(counterexample)))
        && FalseCalls().Concat(Calls())
            .TakeWhile(_ => other.caller.Spent < AllSteps)
            .All(call => AreAlike(call, ResultOf(call), other.ResultOf(call)));

    public CallResult ResultOf(ExpectedCall call)
    {
        int count = 0;
        long steps = (call.MustEnd ? 300_000 : 20_000) + (10 * call.Expected.Steps);
        return known.TryGetValue(call.Call, out var result)
            ? result
            : known[call.Call] = caller.Run(call.Call, steps, _ => ++count < MostAnswers, call.HasOpenAnswers);
    }

    private bool AreAlike(ExpectedCall call, CallResult one, CallResult other) =>
        Summary(one) == Summary(other)
        || (!call.MustEnd && (one.Ending == CallEnding.Unfinished || other.Ending == CallEnding.Unfinished));

    private string Summary(CallResult result)
    {
        var keys = result.Answers.Select(answer => answer.Key);
        keys = suite.Specification.CountsRepeats ? keys : keys.Distinct();
        return result.Ending is CallEnding.Error or CallEnding.Unfinished ? $"{result.Ending}"
            : result.Answers.Count == MostAnswers ? "many"
            : result.Output + string.Concat(
                (suite.Specification.CountsOrder ? keys : keys.Order(StringComparer.Ordinal)).Select(key => $"{key};"));
    }

    /// <summary>They come late in a suite, and a program with endless answers would use up the steps before.</summary>
    private IEnumerable<ExpectedCall> FalseCalls() =>
        suite.Calls.Where(call => call is { IsFalseGround: true, Standing: Standing.Needed }).Take(FalseCallsTried);

    private IEnumerable<ExpectedCall> Calls() => suite.Calls
        .TakeWhile(
            call => call.Standing != Standing.Doubtful && (known.ContainsKey(call.Call) || caller.Spent < AllSteps));
}
