using Kleene.Checking.Horn.Types;
using Kleene.Horn;
using Kleene.Languages;

namespace Kleene.Checking.Horn.Calls;

/// <summary>Chooses the calls of an exercise, by its plan and by what its solution gives.</summary>
internal sealed class SuiteBuilder(CallPlanner planner)
{
    public const int DrawnCalls = 260;

    /// <summary>A call on more facts is not needed for a pass.</summary>
    public const int NeededFacts = 6;

    private const int SmallCalls = 380;
    private const int ReserveCalls = 4_000;
    private const int NegatedCalls = 60;
    private const int ListedGoals = 200, NeededGoals = 24, NeighbourCalls = 250, StretchedGoals = 3;

    /// <summary>
    /// A call is needed up to these sizes, at which a search through all permutations is still quick.
    /// </summary>
    private const int NeededLength = 5, NeededSize = 6, NeededMagnitude = 8, NeededGoalLength = 8;

    private const long NeededSteps = 20_000;
    private const int AlwaysNeeded = 6;
    private const int LargestDeepNumber = 200;

    private readonly CallSpecification specification = planner.Specification;
    private readonly Oracle oracle = planner.Oracle;
    private readonly Candidates candidates = planner.Candidates;
    private readonly Dictionary<TestCall, ExpectedCall> chosen = [];
    private readonly HashSet<TestCall> tried = [];
    private readonly List<TestCall> plain = [];
    private ExpectedCall[] deepest = [];

    private CallPlan Plan => planner.Plan;

    private Mode? Ground => Plan.Modes.FirstOrDefault(mode => mode.IsGround);

    /// <summary>
    /// The suite, with calls that tell the solution from each wrong program, where such can be found.
    /// </summary>
    public CallSuite Build(IReadOnlyList<HornQuery> wrong, Func<IEnumerable<HornQuery>> mutants)
    {
        Mode[] computing = [.. Plan.Modes.Where(mode => !mode.IsGround)];
        foreach (var mode in computing)
        {
            AddAll(mode, 1.0 / computing.Length);
        }

        if (Ground is { } ground)
        {
            AddComputedGoals();
            AddAll(ground, computing.Length == 0 ? 2.5 : 0.4);
            AddNearMisses(ground, computing.Length == 0 ? 4 : 1);
        }

        AddEachSize();
        DropUnnamedValues();
        AddNegatives();
        NeedADeepCall();
        var suite = Suite();
        var faults = CallFaults.Of(oracle, Plan, suite.Calls, specification.CountsOutput).ToList();
        foreach (var program in faults.Exists(fault => fault.IsFatal) ? [] : wrong)
        {
            suite = new Examination(suite, program).FirstDifference() is null && AddSeparating(suite, program)
                ? Suite()
                : suite;
        }

        return suite with { Faults = faults, Separating = new(() => SeparatingCalls(suite, wrong.Concat(mutants()))) };
    }

    private static HashSet<TestCall> SeparatingCalls(CallSuite suite, IEnumerable<HornQuery> programs) =>
    [
        .. programs.Select(program => new Examination(suite, program).FirstDifference())
            .Where(finding => finding is { Case.Standing: Standing.Extra, Kind: not FindingKind.Unfinished })
            .Select(finding => finding!.Case.Call),
    ];

    private void AddAll(Mode mode, double share)
    {
        // A precondition may reject most of what is drawn.
        int spare = specification.Precondition is null ? 1 : 6;
        int small = (int)(share * SmallCalls);
        int drawn = (int)(share * DrawnCalls);
        int most = (candidates.Data.Count > 0 ? 3 : 4) * small;
        AddEach(candidates.Small(mode, spare * small).OrderBy(call => call.Rank), most);
        AddEach(candidates.WithinBound(mode));
        AddEach(candidates.Derived.Select(call => call.In(mode)));
        List<TestCall> even = [.. candidates.Plain(mode)];
        plain.AddRange(even);
        AddEach(even);
        AddEach(candidates.Data.Count > 0 ? [] : candidates.Drawn(mode, Math.Min(spare, 3) * drawn));
    }

    /// <summary>
    /// Chance leaves gaps, in which a program may be wrong on one modest input. Where few calls are true, as of a
    /// grammar, the smallest of them are needed although they are longer than other needed calls.
    /// </summary>
    private void AddEachSize()
    {
        var listed = candidates.Listed(Plan.Computes ? ListedGoals / 4 : ListedGoals);
        foreach (var mode in Plan.Modes.Where(mode => !mode.IsGround || !Plan.Computes))
        {
            AddEach(listed.Select(call => call.In(mode)));
            AddEach(Enumerable.Range(NeededLength, Candidates.LargestDrawn - NeededLength + 1)
                .SelectMany(size => candidates.Plain(mode, size)));
        }

        var truths = listed.Where(call => !Plan.Computes && chosen.GetValueOrDefault(call) is { IsFalseGround: false })
            .ToList();
        AddEach(truths.SelectMany(candidates.Neighbours), NeighbourCalls);
        AddEach(truths.Take(StretchedGoals).SelectMany(call => Enumerable.Range(2, Candidates.DeepSize - 1)
            .SelectMany(times => Candidates.Stretched(call, times))));
        foreach (var one in truths.Take(NeededGoals).Select(call => chosen[call])
            .Where(one => one.Call is { Length: <= NeededGoalLength, Magnitude: 0 })
            .Where(one => one.Expected.Steps <= NeededSteps))
        {
            chosen[one.Call] = one with { Standing = Standing.Needed };
        }
    }

    private void AddEach(IEnumerable<TestCall> calls, int most = int.MaxValue)
    {
        foreach (var call in calls.TakeWhile(_ => oracle.HasStepsLeft && most > 0))
        {
            most -= tried.Add(call) && oracle.Admits(call) && Add(call) ? 1 : 0;
        }
    }

    private bool Add(TestCall call)
    {
        var result = chosen.Count == 0 && tried.Count <= 2 ? oracle.PatientResultOf(call) : oracle.ResultOf(call);
        bool isDisputed = call.IsGround
            && Plan.Modes.Any(mode => !mode.IsGround && oracle.ProvesWithoutComputing(call, mode));
        if (!Oracle.IsWhole(call, result) || isDisputed)
        {
            return false;
        }

        bool isSmall = call is { Length: <= NeededLength, Data.Facts.Count: <= NeededFacts }
            && (call.Size <= NeededSize || call.IsGround)
            && call.Magnitude <= NeededMagnitude;
        bool isNeeded = (isSmall && result.Steps <= NeededSteps) || chosen.Count < AlwaysNeeded;
        bool isUnmeant = specification is { MentionsNonEmpty: true, Precondition: null }
            && result.Answers.Count == 0
            && call.HasEmptyList;
        chosen[call] = new(call, result, isUnmeant ? Standing.Doubtful : isNeeded ? Standing.Needed : Standing.Extra);
        return true;
    }

    /// <summary>
    /// Some answers of the solution as ground calls, also where it had too many, and slight changes of them.
    /// </summary>
    private void AddComputedGoals()
    {
        var computed = oracle.Results.Where(
            pair => tried.Contains(pair.Key) && !pair.Key.IsGround && pair.Value.Answers.Count > 0).ToList();
        int stride = 1 + (computed.Count / 200);
        foreach (var (call, result) in computed.Where(
            (pair, place) => place < 40 || place % stride == 0 || plain.Contains(pair.Key)))
        {
            var mode = new Mode(string.Concat(call.Values.Select(value => value is null ? '-' : '+')));
            bool isPlain = plain.Contains(call);
            var found =
                new Queue<Term>(result.Answers[isPlain ? 0 : tried.Count % result.Answers.Count].Values!.Arguments);
            Term[] values = [.. call.Values.Select(value => value ?? found.Dequeue())];
            foreach (var goal in values.Any(value => value is Float) ? [] : candidates.Ground(values, call.Data))
            {
                plain.AddRange(isPlain ? [goal] : []);
                AddEach([goal, candidates.NearMiss(goal, mode)]);
            }
        }
    }

    private void AddNearMisses(Mode ground, int each)
    {
        var truths = chosen.Values.Where(one => one.Call.IsGround && !one.IsFalseGround && ground.Signs.Length > 0)
            .Select(one => one.Call).TakeLast(each * 50).ToList();
        AddEach(truths.SelectMany(call => Enumerable.Range(0, each).Select(_ => candidates.NearMiss(call, ground))));

        // A program that recognises a type holds of all its terms, so only other terms can test it.
        bool recognises = !Plan.Computes && !specification.CountsOutput && !chosen.Values.Any(one => one.IsFalseGround);
        foreach (var call in recognises ? truths : [])
        {
            if (candidates.Spoilt(call) is var spoilt && oracle.Aside(spoilt) is { } result)
            {
                var standing = spoilt.Length <= NeededLength ? Standing.Needed : Standing.Extra;
                chosen[spoilt] = new ExpectedCall(spoilt, result, standing);
            }
        }
    }

    /// <summary>
    /// Where the solution names the values of a type and never computes anything from another, as with the moves of a
    /// game, others are not its concern.
    /// </summary>
    private void DropUnnamedValues()
    {
        if (!Plan.Computes || candidates.Data.Count > 0)
        {
            return;
        }

        var unnamed = chosen.Keys.ToDictionary(call => call, call => call.Values.Zip(Plan.Types.Arguments)
            .SelectMany(pair => pair.First is null ? [] : pair.Second.Parts(pair.First))
            .Where(part => part.Term.IsLeaf() && part.Sort is { Constants.Count: > 0, HasNaturals: false }
                && !part.Sort.Names(part.Term))
            .Select(part => part.Sort)
            .ToList());
        var open = unnamed.Where(pair => chosen[pair.Key].Expected.Answers.Count > 0).SelectMany(pair => pair.Value)
            .ToHashSet();
        foreach (var (call, _) in unnamed.Where(pair => !open.IsSupersetOf(pair.Value)))
        {
            chosen.Remove(call);
        }
    }

    /// <summary>
    /// A counter is taken for a natural number. The items that a function is given may be meant to be negative too, and
    /// surely are if the solution tests their sign. So are the arguments of a solution that tests signs and does not
    /// recurse.
    /// </summary>
    private void AddNegatives()
    {
        bool isFunction = Plan.Computes && chosen.Values.All(one => one.Keys.Count <= 1);
        bool recurses = chosen.Values.Any(one => one.Expected.Depth > 3);
        var small = chosen.Values.Where(
            one => one.Standing == Standing.Needed && one.Call.In(Plan.Modes[0]).Equals(one.Call)).ToList();
        foreach (var call in small.Where((_, place) => place % (1 + (small.Count / NegatedCalls)) == 0)
            .Select(one => one.Call))
        {
            Try(candidates.Negated(call, (sort, isWhole) =>
                IsGuessed(sort) && sort.IsComparedWithZero && !(isWhole && recurses)), Standing.Extra);
            if (isFunction)
            {
                Try(candidates.Negated(call, (sort, isWhole) => IsGuessed(sort) && !isWhole), Standing.Doubtful);
            }
        }

        bool IsGuessed(Sort sort) => !sort.IsStated && !sort.HasNegatives && specification.Precondition is null;

        void Try(TestCall call, Standing standing)
        {
            bool mayFail = standing == Standing.Extra && !Plan.Computes;
            if (tried.Add(call) && !chosen.ContainsKey(call) && oracle.Aside(call) is { } result
                && (mayFail || result.Answers.Count > 0))
            {
                chosen[call] = new ExpectedCall(call, result, standing);
            }
        }
    }

    /// <summary>
    /// Without it, a slow program could pass on small calls alone, and a few clauses stand for a recursion.
    /// </summary>
    private void NeedADeepCall()
    {
        const int Deep = Candidates.DeepSize - 2;
        var deep = chosen.Values
            .Where(one => one is { Standing: Standing.Extra, Expected: { Answers.Count: > 0, Depth: > Deep } })
            .Where(one => Math.Max(one.Call.Length, Math.Max(one.Call.Magnitude, one.Call.Data.Facts.Count)) >= Deep)
            .Where(one => one.Call.Magnitude <= LargestDeepNumber || plain.Contains(one.Call))
            .OrderBy(one => !one.Call.IsGround)
            .ThenBy(one => (uint)plain.IndexOf(one.Call))
            .ThenBy(one => one.Expected.Steps)
            .FirstOrDefault();
        deepest = deep is null ? [] : [deep with { Standing = Standing.Needed, IsOneAnswerEnough = true }];
    }

    private bool AddSeparating(CallSuite suite, HornQuery program)
    {
        var examination = new Examination(suite, program);
        var reserve = Plan.Modes.SelectMany(mode => candidates.Drawn(mode, ReserveCalls / Plan.Modes.Count));
        foreach (var call in reserve.TakeWhile(_ => oracle.HasStepsLeft)
            .Where(call => tried.Add(call) && oracle.Admits(call) && Add(call)))
        {
            if (examination.Differs(chosen[call]))
            {
                return true;
            }

            chosen.Remove(call);
        }

        return false;
    }

    /// <summary>
    /// A call that computes tells a student most, so those come first. A false one may loop, and comes last.
    /// </summary>
    private CallSuite Suite() => new(specification, Plan,
    [
        .. chosen.Values.Concat(deepest)
            .OrderBy(one => one.Standing)
            .ThenBy(one => one.IsOneAnswerEnough)
            .ThenBy(one =>
                Plan.Computes ? one.Call.IsGround : one is { Standing: Standing.Needed, IsFalseGround: true })
            .ThenBy(one => one.Call.Rank),
    ]);
}
