using Kleene.Temporal;
using Kleene.Temporal.Engines;

namespace Kleene.ModelChecking.Traces;

/// <summary>
/// Shows why a formula has its value in a state, from the outside in. A claim that some path exists is shown by the
/// path, along which the claims about the operands are shown in turn: a tree-like counterexample, as Clarke, Jha, Lu
/// and Veith call it. A claim about all paths can only be stated.
/// </summary>
internal sealed class TraceBuilder(ModelChecker checker)
{
    private const int StepsPerVisit = 100;

    private readonly KripkeStructure model = checker.Model;
    private readonly BranchAllowance allowance = new();
    private readonly Dictionary<Claim, StrategyTracer> tracers = [];

    /// <summary>The claim must be true in all the sources. The trace starts at one where it is quickly seen.</summary>
    public Trace Show(Claim claim, IReadOnlyList<int> sources)
    {
        var trace = new Trace();
        Explain([claim], trace.Add(BestStart(claim, sources), arrival: null), trace);
        return trace.Numbered();
    }

    /// <summary>Why a formula holds in one of the sources, if that is because some path or step exists.</summary>
    public Trace? Witness(Formula formula, IReadOnlyList<int> sources)
    {
        var claim = new Claim(formula, true);
        bool isExistential = Elementary(claim, sources[0]).Exists(part =>
            part.Formula is Modality or Fixpoint ? TracerOf(part).PicksSteps : PathOf(part) is not null);
        return isExistential ? Show(claim, sources) : null;
    }

    private int BestStart(Claim claim, IReadOnlyList<int> sources) => claim.Formula switch
    {
        _ when sources.Count == 1 => sources[0],
        _ when PathOf(claim) is { } path => checker.Paths.Witness(path, sources).Start,
        Not(var operand) when !operand.NeedsPath(model) => BestStart(new Claim(operand, !claim.Value), sources),
        Modality or Fixpoint => TracerOf(claim).Soonest(sources),
        _ => sources[0],
    };

    /// <summary>If the claim is that some path exists, what is claimed of that path.</summary>
    private Claim? PathOf(Claim claim) => claim.Formula switch
    {
        PathQuantification(var quantifier, var path) when (quantifier == Quantifier.Some) == claim.Value =>
            claim with { Formula = path },
        var formula when !claim.Value && formula.NeedsPath(model) => claim,
        _ => null,
    };

    /// <summary>A lone path continues the trace, if that is open here. Otherwise each path is a branch.</summary>
    private void Explain(IEnumerable<Claim> claims, Visit visit, Trace? openTrace)
    {
        List<Claim> leads = [];
        foreach (var claim in claims.SelectMany(claim => Elementary(claim, visit.State)).Distinct())
        {
            if (IsShownBySteps(claim))
            {
                leads.Add(claim);
            }
            else if (claim.Formula is not Truth)
            {
                visit.Add(new Remark(claim.Formula, claim.Value, GroundOf(claim, visit.State)));
            }
        }

        if (leads is [var only] && openTrace is not null)
        {
            Follow(only, openTrace);
            return;
        }

        var branches = allowance.Grant(visit, leads);
        foreach (var (lead, branch) in branches)
        {
            branch.Add(visit.State, arrival: null);
            Follow(lead, branch);
        }

        foreach (var lead in leads.Skip(branches.Count))
        {
            visit.Add(new Remark(lead.Formula, lead.Value, Ground.State));
        }
    }

    /// <summary>Takes connectives apart. Where any one cause will do, it prefers one that steps can show.</summary>
    private List<Claim> Elementary(Claim claim, int state)
    {
        checker.Budget.Spend(StepsPerVisit);
        if (claim.Formula is not (Not or Compound) || claim.Formula.NeedsPath(model))
        {
            return [claim];
        }

        var (causes, needsAll) = claim.Causes(cause => checker.StatesOf(cause.Formula)[state] == cause.Value);
        var options = causes.ConvertAll(cause => Elementary(cause, state));
        return needsAll
            ? [.. options.SelectMany(option => option)]
            : options.Find(option => option.Exists(IsShownBySteps)) ?? options[0];
    }

    private bool IsShownBySteps(Claim claim) => claim.Formula is Modality or Fixpoint || PathOf(claim) is not null;

    private Ground GroundOf(Claim claim, int state) =>
        claim.Formula is Proposition && !claim.Formula.NeedsPath(model) ? Ground.State
        : checker.Fair[state] ? Ground.EveryPath
        : Ground.NoFairPath;

    private StrategyTracer TracerOf(Claim claim) => tracers.TryGetValue(claim, out var known)
        ? known
        : tracers[claim] = new StrategyTracer(checker.Play(claim), model, allowance, checker.Budget);

    /// <summary>Continues a trace from its last visit with the steps that show a claim.</summary>
    private void Follow(Claim claim, Trace trace)
    {
        if (PathOf(claim) is not { } path)
        {
            TracerOf(claim).Continue(trace);
            return;
        }

        var route = checker.Paths.Witness(path, [trace.Visits[^1].State]);
        checker.Budget.Spend((long)StepsPerVisit * route.Nodes.Count);
        trace.Visits[^1].Add(route.LoopStart is null
            ? new Remark(claim.Formula, claim.Value, Ground.FinitePath, route.Edges.Count)
            : new Remark(claim.Formula, claim.Value, Ground.Lasso));
        var visits = trace.Extend(route);

        // The end of the path comes first, while there are branches to spare.
        var findings = new PathFindings(route, checker).Of(path)
            .GroupBy(found => found.Position, found => found.Claim)
            .OrderBy(group => (group.Key + 1) % visits.Count);
        foreach (var atOneVisit in findings)
        {
            var visit = visits[atOneVisit.Key];
            bool isOpen = route.LoopStart is null && visit == visits[^1];
            Explain(atOneVisit.Where(found => !found.Formula.NeedsPath(model)), visit, isOpen ? trace : null);
            foreach (var (formula, value) in atOneVisit.Where(found => found.Formula.NeedsPath(model)))
            {
                visit.Add(new Remark(formula, value, Ground.RestOfPath));
            }
        }
    }
}
