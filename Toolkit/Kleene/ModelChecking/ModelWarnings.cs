using Kleene.Core;
using Kleene.ModelChecking.Traces;
using Kleene.Temporal;
using Kleene.Temporal.Engines;

namespace Kleene.ModelChecking;

/// <summary>The faults of a model that make specifications true for the wrong reason.</summary>
internal static class ModelWarnings
{
    private static readonly ActionTruth AnyAction = new(true);

    /// <summary>The transitions together with the steps of all named actions.</summary>
    public static Graph AllSteps(this KripkeStructure model, Budget budget) =>
        model.Actions is EdgeLabels or { Count: 0 }
            ? model.Transitions
            : ActionSemantics.Transitions(AnyAction, model, budget);

    public static void Report(VerificationTask task, DiagnosticBag diagnostics, Budget budget)
    {
        var model = task.Model;
        if (model.Initial.Count == 0)
        {
            diagnostics.NoInitialState();
        }

        // Paths follow the transitions alone, so for them a named action is no way out.
        bool followsPaths = task.Specifications.Any(specification => specification.IsAboutPaths);
        var steps = followsPaths ? model.Transitions : model.AllSteps(budget);
        if (steps.DeadEnds().Any()
            && steps.RouteToNode(model.Initial, state => steps.Successors(state).IsEmpty, null, budget) is { } route)
        {
            var trace = steps == model.Transitions ? Trace.Along(route) : AlongActions(route, model, budget);
            bool ignoresActions = followsPaths && model.Actions is not EdgeLabels and { Count: > 0 };
            var lines = TraceText.Lines(trace, model, indent: "    ");
            diagnostics.Deadlock(route.Edges.Count, lines, followsPaths, ignoresActions);
        }
    }

    public static void ReportUnfairStarts(ModelChecker checker, bool heedsCompassion, DiagnosticBag diagnostics)
    {
        var model = checker.Model;
        int unfair = model.Initial.Count(state => !checker.Fair[state]);
        bool hasFairness = heedsCompassion || model.Justice.Count > 0;
        if (unfair > 0 && unfair == model.Initial.Count)
        {
            diagnostics.NoFairPath(hasFairness, heedsCompassion);
        }
        else if (unfair > 0)
        {
            diagnostics.SomeStartsUnfair(unfair, model.Initial.Count, hasFairness);
        }
    }

    private static Trace AlongActions(GraphPath route, KripkeStructure model, Budget budget)
    {
        var moves = new MoveFinder(model, budget);
        var trace = new Trace();
        trace.Add(route.Start, arrival: null);
        foreach (var (from, to) in route.Nodes.Zip(route.Nodes.Skip(1)))
        {
            trace.Add(to, moves.Between(from, to, AnyAction, isBackward: false));
        }

        return trace.Numbered();
    }
}
