using System.Collections;
using Kleene.Core;
using Kleene.ModelChecking.Traces;
using Kleene.Temporal;
using Kleene.Temporal.Engines;
using Kleene.Temporal.Engines.Ltl;

namespace Kleene.ModelChecking;

/// <summary>
/// A condition on every reachable state, whatever fairness and deadlock may say. If it mentions the step, a state
/// satisfies it when each step from there does; a state without steps, unless the state alone makes it false.
/// </summary>
internal sealed class Invariant
{
    private readonly Formula condition;
    private readonly ModelChecker checker;
    private readonly Graph graph;
    private readonly PathTerms terms;
    private readonly int term;

    public Invariant(Formula condition, ModelChecker checker)
    {
        this.condition = condition;
        this.checker = checker;
        graph = checker.Model.Transitions;
        var compiler = checker.NewCompiler();
        terms = compiler.Terms;
        term = compiler.Compile(condition, true);
        Satisfying = condition.NeedsPath(checker.Model)
            ? BitSets.Where(graph.NodeCount, state => terms.MayHold(term, state) && BreakingEdge(state) is null)
            : checker.StatesOf(condition);
    }

    public BitArray Satisfying { get; }

    /// <summary>A shortest path to a state that breaks the condition, of which there must be a reachable one.</summary>
    public Trace Counterexample()
    {
        var route = graph.RouteToNode(checker.Model.Initial, state => !Satisfying[state], null, checker.Budget)!;
        var trace = Trace.Along(route);
        var last = trace.Visits[^1];
        if (terms.MayHold(term, route.End) && BreakingEdge(route.End) is { } edge)
        {
            trace.Add(graph.Target(edge), new Move(edge));
            last.Add(new Remark(condition, false, Ground.FinitePath, Steps: 1));
        }
        else
        {
            last.Add(new Remark(condition, false, Ground.State));
        }

        return trace.Numbered();
    }

    private int? BreakingEdge(int state) =>
        graph.EdgesFrom(state).Where(edge => !terms.Holds(term, state, edge)).Cast<int?>().FirstOrDefault();
}
