using Kleene.Checking.Horn.Types;
using Kleene.Core;
using Kleene.Horn;

namespace Kleene.Checking.Horn.Calls;

/// <summary>
/// Runs the solution, to learn which calls may be made and what they are to give. Its steps are fixed here, so that
/// the calls do not depend on what an answer may spend.
/// </summary>
internal sealed class Oracle(CallSpecification specification, GoalTypes types)
{
    private const int MostAnswers = 150;
    private const int UsualOverruns = 24;
    private const long AllSteps = 120_000_000;
    private const long PatientSteps = 30_000_000;

    private readonly Caller solution = specification.CallerOf(specification.Solution).MeasuringDepth();
    private readonly Dictionary<TestCall, CallResult> known = [];
    private readonly Dictionary<TestCall, bool> loops = [];
    private long steps = 400_000;
    private int overruns;

    /// <summary>The first error that the precondition raised. It counts as not met then.</summary>
    public Diagnostic? PreconditionError { get; private set; }

    public bool HasStepsLeft => solution.Spent < AllSteps;

    /// <summary>Every call so far, in the order made.</summary>
    public IEnumerable<KeyValuePair<TestCall, CallResult>> Results => known;

    /// <summary>Whether a result has all that its call computes. One with too many answers does not.</summary>
    public static bool IsWhole(TestCall call, CallResult result) =>
        call.IsGround ? result.IsComplete : result.Ending == CallEnding.Ended;

    /// <summary>
    /// Whether the values are of their types, and meet the part of the precondition that is about them.
    /// </summary>
    public bool Admits(TestCall call) =>
        call.Values.Zip(types.Arguments).All(pair => pair.First is null || pair.Second.Contains(pair.First))
        && (specification.Precondition is not { } precondition || Meets(call, precondition));

    public CallResult ResultOf(TestCall call)
    {
        if (!known.TryGetValue(call, out var result))
        {
            // Large calls of a costly solution are soon given up. It has ended on small ones by then.
            known[call] = result = Run(call, overruns < UsualOverruns ? steps : steps / 8);
            overruns += result.Ending == CallEnding.Unfinished ? 1 : 0;
        }

        return result;
    }

    /// <summary>
    /// The same, with many more steps unless the solution is seen to loop. Later calls then get more too.
    /// </summary>
    public CallResult PatientResultOf(TestCall call)
    {
        if (ResultOf(call).Ending == CallEnding.Unfinished && solution.Spent < AllSteps / 2 && !Loops(call))
        {
            known[call] = Run(call, PatientSteps);
            steps = known[call].IsComplete ? Math.Max(steps, 2 * known[call].Steps) : steps;
        }

        return known[call];
    }

    /// <summary>The whole result of a call that the solution need not be meant for; null if it has none.</summary>
    public CallResult? Aside(TestCall call) =>
        Run(call, steps / 8) is var result && IsWhole(call, result) ? result : null;

    public bool Loops(TestCall call) => loops.TryGetValue(call, out bool isEndless)
        ? isEndless
        : loops[call] = Divergence.IsEvident(solution, call, [], Divergence.Steps / 4);

    /// <summary>Whether the solution proves a ground call and yet does not compute it in a mode.</summary>
    public bool ProvesWithoutComputing(TestCall ground, Mode mode)
    {
        if (ResultOf(ground).Answers.Count == 0
            || ResultOf(ground.In(mode)) is not { Ending: CallEnding.Ended } computed)
        {
            return false;
        }

        string text = Caller.TextOf(ground.Values.Where((_, place) => !mode.Gives(place))!);
        return computed.Answers.All(answer => answer.Text != text && answer.Values!.IsGround);
    }

    private CallResult Run(TestCall call, long most)
    {
        HashSet<string> answers = [];
        return solution.Run(
            call, most, answer => !answers.Add(answer.Key) || answers.Count <= MostAnswers, keepsValues: true);
    }

    private bool Meets(TestCall call, Term precondition)
    {
        var values = solution.Goal.Question.Variables.Zip(call.Values)
            .ToDictionary(pair => pair.First.Name, pair => pair.Second);
        var about = precondition.Operands(",").Where(part =>
            part.Variables(meter: null)
                .All(variable => !values.TryGetValue(variable.Name, out var value) || value is not null));
        var goal = Clause.Of(Clause.True, about).Body.Replace(
            variable => values.GetValueOrDefault(variable.Name) ?? variable, new Meter(new(specification.Limits)));
        var result = solution.Run(goal, call.Data, steps, _ => false, keepsValues: false);
        PreconditionError ??= result.Error;
        return result.Answers.Count > 0;
    }
}
