using Kleene.Temporal;
using Kleene.Temporal.Engines;

namespace Kleene.ModelChecking.Traces;

/// <summary>
/// A counterexample or a witness: a path through the model, with remarks on what holds along it. It may end by going
/// back to an earlier visit, and where one path cannot show everything, further traces branch off.
/// </summary>
internal sealed class Trace
{
    /// <summary>Empty only for a branch that goes back at once.</summary>
    public List<Visit> Visits { get; } = [];

    /// <summary>The last step, if it leads to a visit from which everything goes on as it did there.</summary>
    public (Move Move, Visit Target)? Return { get; set; }

    /// <summary>Every visit in the order of reading: a path comes before its branches.</summary>
    public IEnumerable<Visit> AllVisits() =>
        Visits.Concat(Visits.SelectMany(visit => visit.Branches).SelectMany(branch => branch.AllVisits()));

    /// <summary>Every step, with the visits that it joins. A branch leaves from the visit that it hangs on.</summary>
    public IEnumerable<(Visit From, Move Move, Visit To)> AllSteps(Visit? origin = null)
    {
        var previous = origin;
        foreach (var visit in Visits)
        {
            if (visit.Arrival is { } arrival)
            {
                yield return (previous!, arrival, visit);
            }

            foreach (var step in visit.Branches.SelectMany(branch => branch.AllSteps(visit)))
            {
                yield return step;
            }

            previous = visit;
        }

        if (Return is var (move, target))
        {
            yield return (previous!, move, target);
        }
    }

    public static Trace Along(GraphPath route)
    {
        var trace = new Trace();
        trace.Add(route.Start, arrival: null);
        trace.Extend(route);
        return trace.Numbered();
    }

    public Visit Add(int state, Move? arrival)
    {
        Visits.Add(new Visit(state, arrival));
        return Visits[^1];
    }

    /// <summary>Appends a route that starts at the last visit, and gives the visit of each of its positions.</summary>
    public List<Visit> Extend(GraphPath route)
    {
        List<Visit> visits = [Visits[^1]];
        int newVisits = route.LoopStart is null ? route.Edges.Count : route.Edges.Count - 1;
        for (int step = 0; step < newVisits; step++)
        {
            visits.Add(Add(route.Nodes[step + 1], new Move(route.Edges[step])));
        }

        Return = route.LoopStart is { } start ? (new Move(route.Edges[^1]), visits[start]) : null;
        return visits;
    }

    /// <summary>Numbers the visits from 1, in the order of reading.</summary>
    public Trace Numbered()
    {
        foreach (var (index, visit) in AllVisits().Index())
        {
            visit.Number = index + 1;
        }

        return this;
    }
}

/// <summary>One stay in a state. It has no arrival where a trace starts, or a branch that stays put.</summary>
internal sealed class Visit(int state, Move? arrival)
{
    public int State => state;

    public Move? Arrival => arrival;

    public int Number { get; set; }

    public IReadOnlyList<Remark> Remarks { get; private set; } = [];

    public IReadOnlyList<Trace> Branches { get; private set; } = [];

    /// <summary>How many more branches it would take to show everything.</summary>
    public int OmittedBranches { get; set; }

    public void Add(Remark remark) => Remarks = Remarks.Contains(remark) ? Remarks : [.. Remarks, remark];

    public Trace AddBranch()
    {
        Branches = [.. Branches, new Trace()];
        return Branches[^1];
    }
}

/// <summary>An edge of the model's transitions, or else a step of a named action; perhaps taken backwards.</summary>
internal readonly record struct Move(int? Edge, string? Action = null, bool IsBackward = false)
{
    /// <summary>The name under which the action of a step is described.</summary>
    public const string ActionVariable = "action";

    public IReadOnlyList<Valuation> Describe(KripkeStructure model) => this switch
    {
        { Edge: { } edge } => model.DescribeStep?.Invoke(edge) ?? [],
        _ => [new Valuation(ActionVariable, Action!)],
    };
}
