using Kleene.Languages;

namespace Kleene.Checking.Horn.Calls;

/// <summary>Runs one program on the calls of a suite. It serves one thread.</summary>
internal sealed class Examination(CallSuite suite, HornQuery program)
{
    private const long LeastSteps = 20_000;
    private const long BriefSteps = 12_000_000;
    private const int MostLoopTests = 3;
    private const int MostUnfinishedNeeded = 12;
    private const int MostAwaitedExtras = 40;
    private const long StepsToRetry = 12_000_000;

    private readonly Caller caller = suite.Specification.CallerOf(program);
    private readonly long allowance = 2 * suite.Specification.Limits.Steps;
    private readonly List<ExpectedCall> unfinishedExtras = [];
    private readonly HashSet<TestCall> passed = [];
    private (long Steps, int Calls) needed;
    private int loopTests;

    /// <summary>The calls that were finished with the right result.</summary>
    public IReadOnlyCollection<TestCall> Passed => passed;

    /// <summary>The extra calls that were given up.</summary>
    public IEnumerable<TestCall> GivenUp => unfinishedExtras.Select(one => one.Call).Except(passed);

    /// <summary>The first call that gave an answer twice where the solution does not.</summary>
    public ExpectedCall? Repeating { get; private set; }

    /// <summary>The first false ground call on which the program loops, which is let pass.</summary>
    public ExpectedCall? LoopingOnFalse { get; private set; }

    public long Spent => caller.Spent;

    /// <summary>
    /// The first conclusive finding, or else the first other one; null if the program passes. It may spend twice the
    /// exercise's steps on the needed calls, and as much again on the extra ones.
    /// </summary>
    public Finding? Run()
    {
        Finding? doubt = null;
        int unfinished = 0;
        foreach (var call in suite.Calls.Concat(OwnConstants.CallsFor(program, suite)))
        {
            var finding = call.Standing == Standing.Needed && doubt is null ? Patiently(call) : Quickly(call);
            if (finding is { IsConclusive: true })
            {
                return finding;
            }

            doubt ??= finding;
            unfinished += finding is null ? 0 : 1;
            if (unfinished > MostUnfinishedNeeded || Spent > 2 * allowance)
            {
                return doubt ?? new Finding(FindingKind.Unfinished, call, new([], CallEnding.Unfinished, 0, 0));
            }
        }

        return doubt ?? Retry() ?? unfinishedExtras.ToList()
            .Where(call => !passed.Contains(call.Call) && suite.Separating.Value.Contains(call.Call))
            .Select(Patiently)
            .FirstOrDefault(finding => finding is not null);
    }

    /// <summary>The needed calls come first, so a smaller one that shows the program wrong may come later.</summary>
    public Finding Smallest(Finding found)
    {
        long end = Spent + BriefSteps;
        var call = found.Case.Call;
        return suite.Calls
            .Where(one => one.Call.IsGround == call.IsGround && one.Call.Rank.CompareTo(call.Rank) < 0)
            .Where(one => !passed.Contains(one.Call))
            .OrderBy(one => one.Call.Rank)
            .TakeWhile(_ => Spent < end)
            .Select(one => Check(one, 0))
            .FirstOrDefault(finding => finding is { IsConclusive: true }) ?? found;
    }

    /// <summary>
    /// A short search, which can choose feedback and cannot give a pass. Not ending counts as a difference.
    /// </summary>
    public Finding? FirstDifference() => suite.Calls
        .TakeWhile(
            call => call.Standing != Standing.Doubtful && (call.Standing == Standing.Needed || Spent < BriefSteps))
        .Select(call => Check(call, call.MustEnd ? BriefSteps / 20 : 0, isBrief: true))
        .FirstOrDefault(finding => finding is not null
            && (finding.Kind != FindingKind.Unfinished || Spent > 3 * BriefSteps || finding.Case.MustEnd));

    public bool Differs(ExpectedCall call) => Check(call, 0) is { Kind: not FindingKind.Unfinished };

    /// <summary>
    /// One call, with at least some steps. It gets more if the solution or the program's other calls took more.
    /// </summary>
    public Finding? Check(ExpectedCall call, long steps, bool isBrief = false)
    {
        // Dead weight on every call raises the mean, so it cannot hide a result. A search that grows fast is cut short.
        long mean = needed.Steps / Math.Max(1, needed.Calls);
        long awaited = unfinishedExtras.Count < MostAwaitedExtras ? 4 * mean : 0;
        long usual = LeastSteps + (10 * call.Expected.Steps) + awaited;
        var result = caller.Run(
            call.Call,
            Math.Max(steps, Math.Min(usual, allowance / 4)),
            answer => !call.IsOneAnswerEnough && Finding.IsExpected(call, answer),
            call.HasOpenAnswers);
        var finding = Finding.Of(call, result, suite.Specification);
        if (finding is null)
        {
            passed.Add(call.Call);
            needed = call.Standing == Standing.Needed ? (needed.Steps + result.Steps, needed.Calls + 1) : needed;
            Repeating ??= !isBrief && result.Answers.Count > call.Expected.Answers.Count ? call : null;
        }

        return finding;
    }

    /// <summary>A slow program may be wrong just beyond the calls that it finished at once.</summary>
    private Finding? Retry()
    {
        long end = Spent + Math.Max(StepsToRetry, Spent / 6);
        return unfinishedExtras.OrderBy(one => (one.IsFalseGround, one.Call.Data.Number, one.Call.Length))
            .TakeWhile(_ => Spent < end)
            .Select(one => Check(one, (end - Spent) / 2))
            .FirstOrDefault(finding => finding is { IsConclusive: true });
    }

    private Finding? Patiently(ExpectedCall call)
    {
        // A program that computes the right answers, or is known to loop on false calls, need not be waited for.
        if (call.IsFalseGround && (suite.Plan.Computes || LoopingOnFalse is not null))
        {
            return Quickly(call);
        }

        var finding = Check(call, PatientSteps(call));
        if (finding is not { Kind: FindingKind.Unfinished } || !Loops(call))
        {
            return finding;
        }

        LoopingOnFalse ??= call.IsFalseGround ? call : null;
        return call.IsFalseGround ? null : finding with { Kind = FindingKind.Loop };
    }

    private Finding? Quickly(ExpectedCall call)
    {
        var finding = Check(call, 0);
        if (finding is not { Kind: FindingKind.Unfinished })
        {
            return finding;
        }

        if (call.IsFalseGround && (suite.Plan.Computes || LoopingOnFalse is not null))
        {
            LoopingOnFalse ??= loopTests++ == 0 && Loops(call) ? call : null;
            return null;
        }

        if (call.Standing == Standing.Needed)
        {
            return finding;
        }

        // Only many more steps tell a deep recursion from an endless one.
        if (!call.IsFalseGround && loopTests++ < MostLoopTests && Loops(call))
        {
            finding = Check(call, allowance / 4);
            return finding is { Kind: FindingKind.Unfinished } ? finding with { Kind = FindingKind.Loop } : finding;
        }

        unfinishedExtras.Add(call);
        return null;
    }

    /// <summary>A puzzle has few calls, and one that takes the solution long may use up all the steps.</summary>
    private long PatientSteps(ExpectedCall call) => Math.Max(
        Math.Min(allowance - Spent, allowance / 4), Math.Min((2 * allowance) - Spent, 50 * call.Expected.Steps));

    private bool Loops(ExpectedCall call) => Divergence.IsEvident(caller, call.Call, call.Expected.Answers);
}
