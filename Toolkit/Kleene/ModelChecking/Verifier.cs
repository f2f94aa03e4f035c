using System.Collections;
using Kleene.Core;
using Kleene.ModelChecking.Traces;
using Kleene.Temporal;
using Kleene.Temporal.Engines;

namespace Kleene.ModelChecking;

/// <summary>The trace is a counterexample if the specification fails, and otherwise a witness.</summary>
internal sealed record Verdict(Specification Specification, bool Holds, BitArray Satisfying, Trace? Trace);

/// <summary>
/// Decides the specifications of a task, and warns of whatever makes an answer mean less than it seems. Each
/// specification has a budget of its own, so that its answer does not depend on what stands before it.
/// </summary>
internal sealed class Verifier(VerificationTask task, Limits limits, DiagnosticBag diagnostics)
{
    private readonly KripkeStructure model = task.Model;
    private readonly Dictionary<bool, ModelChecker> checkers = [];

    /// <summary>Whether the reference semantics gives the verdicts. The traces never come from it.</summary>
    public bool UsesReference { get; init; }

    public bool WantsWitnesses { get; init; }

    /// <summary>The states that transitions and actions lead to from the initial ones.</summary>
    public BitArray Reachable =>
        field ??= model.AllSteps(new Budget(limits)).ReachedFrom(model.Initial, null, new Budget(limits));

    /// <summary>The verdicts in order, each computed when it is asked for.</summary>
    public IEnumerable<Verdict> Verdicts()
    {
        ModelWarnings.Report(task, diagnostics, new Budget(limits));
        return task.Specifications.Select(Decide);
    }

    private Verdict Decide(Specification specification)
    {
        var checker = CheckerFor(specification);
        bool knowsAllNames = FormulaWarnings.CheckNames(specification.Formula, model, diagnostics);
        var verdict = specification.Kind == SpecificationKind.Invariant
            ? DecideInvariant(specification, checker)
            : DecideInitially(specification, checker);
        if (knowsAllNames && Starts(specification, checker) is [_, ..] starts)
        {
            try
            {
                new FormulaWarnings(specification, CheckerFor(specification), starts, Reachable, diagnostics)
                    .CheckPremises();
            }
            catch (LimitReachedException limit)
            {
                diagnostics.LeftUndone("the premises of this specification were not examined", specification, limit);
            }
        }

        return verdict;
    }

    private Verdict DecideInvariant(Specification specification, ModelChecker checker)
    {
        var invariant = new Invariant(specification.Formula, checker);
        bool holds = !invariant.Satisfying.Complement().And(Reachable).HasAnySet();
        return new Verdict(specification, holds, invariant.Satisfying, holds ? null : invariant.Counterexample());
    }

    private Verdict DecideInitially(Specification specification, ModelChecker checker)
    {
        var formula = specification.Formula;
        var satisfying = UsesReference
            ? ReferenceSemantics.Satisfying(formula, model, checker.Budget)
            : checker.StatesOf(formula);
        int[] starts = Starts(specification, checker);
        int[] failing = Array.FindAll(starts, state => !satisfying[state]);
        var trace = TraceOf(specification, checker, starts, failing);
        return new Verdict(specification, failing.Length == 0, satisfying, trace);
    }

    /// <summary>A limit reached here costs no verdict: a counterexample then shows the initial state alone.</summary>
    private Trace? TraceOf(Specification specification, ModelChecker checker, int[] starts, int[] failing)
    {
        try
        {
            var builder = new TraceBuilder(checker);
            return failing.Length > 0 ? builder.Show(new Claim(specification.Formula, false), failing)
                : WantsWitnesses && starts.Length > 0 ? builder.Witness(specification.Formula, starts)
                : null;
        }
        catch (LimitReachedException limit)
        {
            diagnostics.LeftUndone("the verdict stands, but its trace is missing", specification, limit);
            return failing.Length > 0 ? Trace.Along(GraphPath.At(failing[0])) : null;
        }
    }

    /// <summary>As in NuSMV, a formula about paths skips the initial states that have no fair path.</summary>
    private int[] Starts(Specification specification, ModelChecker checker) =>
        [.. model.Initial.Where(state => !specification.IsAboutPaths || checker.Fair[state])];

    private ModelChecker CheckerFor(Specification specification)
    {
        if (!specification.IsAboutPaths)
        {
            return new ModelChecker(model, heedsCompassion: false, new Budget(limits));
        }

        bool heedsCompassion = specification.Kind == SpecificationKind.Ltl && model.Compassion.Count > 0;
        if (!checkers.TryGetValue(heedsCompassion, out var checker))
        {
            checkers[heedsCompassion] = checker = new ModelChecker(model, heedsCompassion, new Budget(limits));
            ModelWarnings.ReportUnfairStarts(checker, heedsCompassion, diagnostics);
        }

        return checker.Afresh();
    }
}
