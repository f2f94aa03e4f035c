using System.Collections;
using Kleene.ModelChecking;
using Kleene.ModelChecking.Traces;
using Kleene.Temporal;
using Kleene.Temporal.Engines;
using Kleene.Tests.Temporal;

namespace Kleene.Tests.ModelChecking;

/// <summary>Checks a trace with the reference semantics alone: that it is real, true, and shows what it says.</summary>
internal sealed class TraceAudit(KripkeStructure model, Verdict verdict)
{
    private readonly Budget budget = new(Limits.Default);
    private readonly bool heedsCompassion = verdict.Specification.Kind == SpecificationKind.Ltl;

    public void Check()
    {
        int start = verdict.Trace.Visits[0].State;
        Assert.Contains(start, model.Initial);
        Assert.AreEqual(verdict.Holds, Satisfying(verdict.Specification.Formula, model)[start]);
        foreach (var (from, move, to) in verdict.Trace.AllSteps())
        {
            var (source, target) = move.IsBackward ? (to.State, from.State) : (from.State, to.State);
            Assert.IsTrue(move.Edge is { } edge
                ? model.Transitions.EdgesFrom(source).Contains(edge) && model.Transitions.Target(edge) == target
                : !model.Actions.TryGetValue(move.Action, out var steps) || steps.Successors(source).Contains(target));
        }

        CheckRemarks(verdict.Trace);
        if (verdict.Specification.Kind == SpecificationKind.Mu)
        {
            CheckStrategy();
        }
    }

    private void CheckRemarks(Trace trace)
    {
        foreach (var (place, visit) in trace.Visits.Index())
        {
            foreach (var remark in visit.Remarks)
            {
                CheckRemark(remark, trace, place);
            }

            foreach (var branch in visit.Branches)
            {
                Assert.IsTrue(branch.Visits is not [{ Arrival: null } first, ..] || first.State == visit.State);
                CheckRemarks(branch);
            }
        }
    }

    private void CheckRemark(Remark remark, Trace trace, int place)
    {
        if (remark.Ground != Ground.RestOfPath)
        {
            Assert.AreEqual(remark.Value, Satisfying(remark.Formula, model)[trace.Visits[place].State]);
        }

        var path = remark.Formula is PathQuantification quantified ? quantified.Path : remark.Formula;
        if (remark.Ground == Ground.Lasso || (remark.Ground == Ground.RestOfPath && trace.Return is not null))
        {
            var lasso = LassoFrom(trace, place);
            Assert.IsTrue(lasso.IsPathOf(model) && lasso.IsFair(model, heedsCompassion), "The lasso is unfair.");
            Assert.AreEqual(remark.Value, ReferenceSemantics.HoldsOn(path, lasso, model, budget));
        }
        else if (remark.Ground is Ground.FinitePath or Ground.RestOfPath)
        {
            int count = remark.Ground == Ground.FinitePath ? remark.Steps + 1 : trace.Visits.Count - place;
            CheckBeginning(trace.Visits.GetRange(place, count), remark.Value ? path : new Not(path));
        }
    }

    private static Lasso LassoFrom(Trace trace, int place)
    {
        var (last, target) = trace.Return.Value;
        var steps = trace.Visits.Zip(trace.Visits.Skip(1).Select(visit => visit.Arrival.Value).Append(last)).ToList();
        var unrolled = steps[place..].Concat(steps[trace.Visits.IndexOf(target)..]).ToList();
        return new Lasso(
            unrolled.ConvertAll(step => step.First.State),
            unrolled.ConvertAll(step => step.Second.Edge.Value),
            steps.Count - place);
    }

    /// <summary>Puts a copy of a finite path before the model. It must have fair continuations, all good.</summary>
    private void CheckBeginning(List<Visit> visits, Formula path)
    {
        var propositions = new Dictionary<string, BitArray>(model.Propositions);
        var linear = WithoutQuantifiers(path, propositions);
        int size = model.States.Count;
        int[] states = [.. Enumerable.Range(0, size), .. visits.SkipLast(1).Select(visit => visit.State)];
        var taken = visits.Skip(1).Select(visit => visit.Arrival.Value.Edge.Value);
        int[] edges = [.. Enumerable.Range(0, model.Transitions.EdgeCount), .. taken];
        int[] chain = [.. Enumerable.Range(size, visits.Count - 1), visits[^1].State];
        var graph = Graph.FromEdges(states.Length, [.. model.Transitions.Edges(), .. chain.Zip(chain.Skip(1))]);
        var extended = new KripkeStructure(Domain.Numbered(states.Length), graph)
        {
            Initial = [chain[0]],
            Propositions = propositions.ToDictionary(pair => pair.Key, pair => Pulled(pair.Value, states)),
            StepPropositions = model.StepPropositions.ToDictionary(pair => pair.Key, pair => Pulled(pair.Value, edges)),
            Justice = model.Justice,
            Compassion = heedsCompassion ? model.Compassion : [],
        };

        Assert.IsFalse(Satisfying(Samples.Parse("X false"), extended)[chain[0]], "No fair path.");
        Assert.IsTrue(Satisfying(linear, extended)[chain[0]], "The path does not settle the formula.");

        static BitArray Pulled(BitArray bits, int[] originals) =>
            BitSets.Where(originals.Length, copy => bits[originals[copy]]);
    }

    private Formula WithoutQuantifiers(Formula formula, Dictionary<string, BitArray> propositions)
    {
        if (formula is not PathQuantification)
        {
            return formula.WithChildren(
                [.. formula.Children().Select(child => WithoutQuantifiers(child, propositions))]);
        }

        string name = $"part{propositions.Count}";
        propositions[name] = Satisfying(formula, model);
        return new Proposition(name);
    }

    /// <summary>A whole strategy still wins when the model has only the steps that the trace shows.</summary>
    private void CheckStrategy()
    {
        var formula = verdict.Specification.Formula;
        if (verdict.Trace.AllVisits().Any(visit => visit.OmittedBranches > 0)
            || formula.ActionParts().Any(part => part is ActionIntersection or ActionDifference))
        {
            return;
        }

        var shown = verdict.Trace.AllSteps().ToLookup(
            step => step.Move.Action ?? "e",
            step => step.Move.IsBackward ? (step.To.State, step.From.State) : (step.From.State, step.To.State));
        var smaller = model with
        {
            Transitions = Graph.FromEdges(model.States.Count, shown["e"]),
            Actions = model.Actions.Keys.ToDictionary(
                name => name, name => Graph.FromEdges(model.States.Count, shown[name])),
        };
        int start = verdict.Trace.Visits[0].State;
        Assert.AreEqual(verdict.Holds, Satisfying(formula, smaller)[start], "Steps are missing.");
    }

    private BitArray Satisfying(Formula formula, KripkeStructure structure) =>
        ReferenceSemantics.Satisfying(
            formula, heedsCompassion ? structure : structure with { Compassion = [] }, budget);
}
