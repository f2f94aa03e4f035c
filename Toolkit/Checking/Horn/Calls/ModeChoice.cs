namespace Kleene.Checking.Horn.Calls;

/// <summary>
/// The modes of an exercise that states none. The last argument is computed from the others if the solution can do
/// that; otherwise each single argument that it can compute. Ground calls are made too, unless a cut makes the solution
/// prove what it does not compute. Then only the mode in which it is right is used.
/// </summary>
/// <param name="oracle">Runs the solution.</param>
/// <param name="samples">Ground calls, the smallest first.</param>
internal sealed class ModeChoice(Oracle oracle, IReadOnlyList<TestCall> samples)
{
    private const int MostProbes = 40;
    private const int FirstProbes = 6;

    private readonly TestCall[] truths =
    [
        .. samples.Where((call, place) =>
            oracle.HasStepsLeft
                && (place < 2 ? oracle.PatientResultOf(call) : oracle.ResultOf(call)).Answers.Count > 0),
    ];

    public Mode[] Choose(int arity)
    {
        Mode[] single = [.. Enumerable.Range(0, arity).Select(place => Mode.Computing(place, arity))];
        if (single is [.., var last] && Computes(last, mayHaveGaps: true) && (IsSteadfast(last) || Works(last)))
        {
            return WithSeveralResults(last) is { } wider ? [wider]
                : IsSteadfast(last) ? [last, Mode.Ground(arity)]
                : [last];
        }

        var others = single.SkipLast(1).Where(mode => Computes(mode, mayHaveGaps: false) && IsSteadfast(mode));
        return [.. others, Mode.Ground(arity)];
    }

    /// <summary>
    /// A solution such as quicksort's partition computes its last two arguments, and with a cut may go wrong when one
    /// of them is given. It is known by this: few calls that give that one succeed.
    /// </summary>
    private Mode? WithSeveralResults(Mode last)
    {
        var calls = samples.Select(call => call.In(last)).Distinct().Take(2 * MostProbes).ToList();
        if (last.Signs.Length < 3 || 3 * calls.Count(call => oracle.ResultOf(call).Answers.Count > 0) > 2 * calls.Count)
        {
            return null;
        }

        return Enumerable.Range(1, last.Signs.Length - 2).Reverse()
            .Select(given => new Mode(new string('+', given).PadRight(last.Signs.Length, '-')))
            .FirstOrDefault(mode => Computes(mode, mayHaveGaps: false) && Works(mode) && !IsSteadfast(mode));
    }

    /// <summary>
    /// A mode may give less than the solution proves because a cut picks the one right result, or because the solution
    /// is only a test, which stops at its base case when it meets a variable. In the first case the results vary, and
    /// computing them goes about as deep as a proof does.
    /// </summary>
    private bool Works(Mode mode)
    {
        var results = Array.ConvertAll(truths, call => oracle.ResultOf(call.In(mode)));
        var firstValues = results.SelectMany(result => result.Answers, (_, answer) => answer.Text.Split('\n')[0]);
        return firstValues.Distinct().Skip(1).Any()
            && 2 * results.Max(result => result.Depth) >= truths.Max(call => oracle.ResultOf(call).Depth);
    }

    private bool IsSteadfast(Mode mode) => !truths.Any(call => oracle.ProvesWithoutComputing(call, mode));

    /// <summary>
    /// With gaps, it may fail to end or raise an error on some calls, as an average does on the empty list.
    /// </summary>
    private bool Computes(Mode mode, bool mayHaveGaps)
    {
        var provable = truths.Select(call => call.In(mode)).Distinct().Take(MostProbes).ToList();
        var probes = samples.Select(call => call.In(mode)).Distinct().Take(MostProbes).Union(provable)
            .OrderBy(call => call.Rank);
        var (ended, gaps, answered) = (0, 0, 0);
        foreach (var call in probes.TakeWhile(_ => ended > 0 || gaps < FirstProbes))
        {
            var result = ended + gaps < 2 ? oracle.PatientResultOf(call) : oracle.ResultOf(call);
            if (result.Error?.Code == CallFaults.Uninstantiated
                || result.Answers.Any(answer => !answer.Values!.IsGround)
                || (result is { Ending: CallEnding.Ended, Answers: [] } && provable.Contains(call)))
            {
                return false;
            }

            bool isGap = result.Ending == CallEnding.Error
                || (result.Ending != CallEnding.Ended && (ended == 0 || oracle.Loops(call)));
            if (isGap && !mayHaveGaps)
            {
                return false;
            }

            ended += result.Ending == CallEnding.Ended ? 1 : 0;
            answered += result is { Ending: CallEnding.Ended, Answers: [_, ..] } ? 1 : 0;
            gaps += isGap ? 1 : 0;
        }

        return answered > 0 && 2 * ended >= gaps;
    }
}
