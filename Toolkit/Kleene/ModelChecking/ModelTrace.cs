using Kleene.ModelChecking.Traces;
using Kleene.Temporal;

namespace Kleene.ModelChecking;

/// <summary>
/// A path through a model, or a lasso: a path that ends in a loop. Where one path cannot show everything, as for
/// <c>EF p &amp; EF q</c>, further traces branch off its steps.
/// </summary>
public sealed class ModelTrace
{
    private readonly KripkeStructure model;
    private readonly Trace trace;

    internal ModelTrace(KripkeStructure model, Trace trace)
    {
        this.model = model;
        this.trace = trace;
    }

    /// <summary>The states that the path passes, in order. Only a branch that returns at once has none.</summary>
    public IReadOnlyList<TraceStep> Steps =>
        field ??= [.. trace.Visits.Select(visit => new TraceStep(model, visit, visit.Arrival, isReturn: false))];

    /// <summary>
    /// A last transition, to an earlier step of this trace or of another, from which all goes on as it did there. It
    /// has the number of that step. Null if the path simply ends.
    /// </summary>
    public TraceStep? Return =>
        trace.Return is var (move, target) ? new TraceStep(model, target, move, isReturn: true) : null;

    /// <summary>For a lasso, the place in <see cref="Steps"/> to which the last step leads back; else null.</summary>
    public int? LoopStart =>
        trace.Return is var (_, target) && trace.Visits.IndexOf(target) is >= 0 and var place ? place : null;

    /// <summary>The names of the states, as in <c>a, b, c, back to b</c>.</summary>
    public override string ToString() =>
        string.Join(", ", Steps.Select(step => $"{step}").Concat(Return is { } last ? [$"back to {last}"] : []));
}

/// <summary>One state of a <see cref="ModelTrace"/>, with the transition that led to it.</summary>
public sealed class TraceStep
{
    private readonly KripkeStructure model;
    private readonly Visit visit;
    private readonly Move? arrival;
    private readonly bool isReturn;

    internal TraceStep(KripkeStructure model, Visit visit, Move? arrival, bool isReturn)
    {
        this.model = model;
        this.visit = visit;
        this.arrival = arrival;
        this.isReturn = isReturn;
    }

    /// <summary>Its number in the printed verdict: from 1, with a path before its branches.</summary>
    public int Number => visit.Number;

    /// <summary>Where the path is.</summary>
    public ModelState State => new(model, visit.State);

    /// <summary>False where a trace starts, and where a branch begins in the state that it hangs on.</summary>
    public bool HasMoved => arrival is not null;

    /// <summary>
    /// What the transition was labelled with: its <c>action</c>, or SMV's inputs and running process. One of <c>e</c>
    /// has no label.
    /// </summary>
    public IReadOnlyDictionary<string, string> Via =>
        (arrival?.Describe(model) ?? []).ToDictionary(pair => pair.Variable, pair => pair.Value);

    /// <summary>Whether the transition was followed against its direction, for a converse modality.</summary>
    public bool IsBackward => arrival is { IsBackward: true };

    /// <summary>The traces that go on from here, besides the rest of this one.</summary>
    public IReadOnlyList<ModelTrace> Branches =>
        field ??= isReturn ? [] : [.. visit.Branches.Select(branch => new ModelTrace(model, branch))];

    /// <summary>How many more branches it would take to show everything.</summary>
    public int OmittedBranches => isReturn ? 0 : visit.OmittedBranches;

    /// <summary>The name of the state.</summary>
    public override string ToString() => State.Name;
}
