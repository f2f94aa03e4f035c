using Kleene.Checking.Horn.Types;
using Kleene.Core;
using Kleene.Horn;

namespace Kleene.Checking.Horn.Calls;

/// <summary>Works out from a solution which kinds of call are made: their types, their modes and their data.</summary>
internal sealed class CallPlanner
{
    private const int SamplesForModes = 120;

    /// <exception cref="InputException">A stated type is unknown.</exception>
    public CallPlanner(CallSpecification specification)
    {
        Specification = specification;
        var solution = specification.CallerOf(specification.Solution);
        var programs = specification.Alternatives.Select(specification.CallerOf).Prepend(solution)
            .Select(caller => (new Procedures(caller.Program), caller.Goal));
        Term[][] examples = [.. specification.Examples.Select(solution.Goal.ValuesIn).OfType<Term[]>()];
        var types =
            GoalTypes.Of([.. programs], examples, new Meter(new Budget(Limits.Default)), specification.EmptyTree);
        Oracle = new Oracle(specification, types);
        Candidates = new Candidates(specification, types, solution, examples);

        // A recursion over data is often meant only for data without cycles, so the modes are chosen on those.
        var everything = Candidates.Data;
        List<Database> acyclic = [.. everything.Where(data => !data.HasCycle)];
        bool canAvoidCycles = acyclic.Exists(data => data.Facts.Count > 1);
        Candidates.Data = canAvoidCycles ? acyclic : everything;
        var modes = specification.Modes.Count > 0 ? specification.Modes : ChooseModes(solution.Goal.Arity);
        Candidates.Data = everything;
        bool avoidsCycles = canAvoidCycles && LoopsOnCycles(modes[0]);
        Candidates.Data = avoidsCycles ? acyclic : everything;
        Plan = new CallPlan(solution.Goal, types, modes, avoidsCycles);
    }

    public CallSpecification Specification { get; }

    public Oracle Oracle { get; }

    public Candidates Candidates { get; }

    public CallPlan Plan { get; }

    private Mode[] ChooseModes(int arity)
    {
        int count = Candidates.Data.Count > 0 ? SamplesForModes / 4 : SamplesForModes;
        var samples = Candidates.Small(Mode.Ground(arity), count)
            .Take(2 * SamplesForModes)
            .Concat(Candidates.Derived.Take(SamplesForModes / 2));
        return new ModeChoice(Oracle, [.. samples.Distinct().Where(Oracle.Admits).OrderBy(call => call.Rank)])
            .Choose(arity);
    }

    private bool LoopsOnCycles(Mode mode) => Candidates.Drawn(mode, SuiteBuilder.DrawnCalls)
        .Where(call => call.Data is { HasCycle: true, Facts.Count: <= SuiteBuilder.NeededFacts } && Oracle.Admits(call))
        .Where(call => !Oracle.IsWhole(call, Oracle.ResultOf(call)))
        .Take(3)
        .Any(Oracle.Loops);
}
