using Kleene.Checking.Equivalence.Deciding;
using Kleene.Checking.Equivalence.Searching;
using Kleene.Checking.Logic;
using Kleene.Checking.Logic.Deciding;
using Kleene.Core;
using Kleene.Languages;

namespace Kleene.Checking.Equivalence;

/// <summary>
/// Compares two texts that run on structures: decide, exhaust, try large ones, sample, and then minimise.
/// </summary>
internal sealed class StructureComparison
{
    private const string Unconfirmed = "the steps ran out before a difference could be confirmed";
    private const long StepsToMinimise = 200_000_000;
    private const long StepsForInfinite = 5_000_000;

    /// <summary>
    /// Exhaustion to this size is worth a verdict even if the steps do not suffice for random structures.
    /// </summary>
    private const int TellingSize = 3;

    // A brief search for a proof comes once the smallest structures show no difference, and a long one last of all.
    private const long StepsBeforeProof = 300_000;
    private const long BriefFirstOrderSteps = 400_000;
    private const long BriefInductionSteps = 4_000_000;
    private const long LongSteps = 40_000_000;

    private readonly Effort effort;
    private readonly Findings findings;
    private readonly Exhaustion exhaustion;
    private readonly Sampling sampling;
    private readonly ProofSearch proofs;
    private readonly string scope;
    private int aimed;

    /// <summary>The cases that had to be run, once they are asked for; and whether all of them were.</summary>
    private (RequiredCases Cases, bool AreRun)? required;

    /// <summary>Whether the search has been confined to lassos, which then is all that exhaustion speaks of.</summary>
    private bool isNarrowed;

    /// <summary>The witnesses of deciders on which the steps ran out. The texts cannot then be said to agree.</summary>
    private int untestedWitnesses;

    private StructureComparison(Setting setting, Budget budget)
    {
        effort = new Effort(budget);
        findings = new Findings(setting, effort);
        exhaustion = new Exhaustion(findings);
        sampling = new Sampling(findings);
        proofs = new ProofSearch(findings);
        scope = setting.Scope;
    }

    /// <inheritdoc cref="ComparisonTable.Compare"/>
    public static EquivalenceVerdict? Compare(
        Query first, Query second, ComparisonOptions options, Budget budget, DiagnosticBag diagnostics)
    {
        try
        {
            var setting = Setting.Of(first.ArrangedAs(second), second, options, diagnostics);
            return setting is null ? null : new StructureComparison(setting, budget).Run();
        }
        catch (InputException refusal)
        {
            // A text had no meaning on one of the structures.
            diagnostics.AddRange(refusal.Diagnostics);
            return null;
        }
    }

    private EquivalenceVerdict Run()
    {
        var options = findings.Setting.Options;
        Search(options.Bound);
        if (findings.HasWitness && options.StepsForDirection > 0)
        {
            int size = findings.Witnesses.Min(witness => witness?.Structure.Size) ?? 0;
            var brief = options with { FindsDirection = true, Samples = 25, Required = null };
            findings.Setting = findings.Setting with { Options = brief };
            effort.Try(options.StepsForDirection, () => Search(Math.Max(TellingSize, size)));
        }

        if (options.WantsProof)
        {
            proofs.Run(side => findings.Proofs[side] is not null, LongSteps, LongSteps);
        }

        var verdict = findings.HasWitness ? Difference() : NoDifference();
        return verdict with
        {
            Scope = scope,
            Sampled = (sampling.Tally.Cases, sampling.Tally.NonTrivial),
            Proof = verdict.Kind is VerdictKind.Equivalent or VerdictKind.Different ? proofs.Proof : null,
            LacksProof = verdict.Kind == VerdictKind.Agree && proofs.IsComplete,
        };
    }

    private void Search(int? bound)
    {
        long stepsPerDecider = effort.Budget.Left / 4;
        foreach (var decider in ComparisonTable.Deciders.TakeWhile(_ => !findings.IsSettled))
        {
            effort.Try(stepsPerDecider, () => Decide(decider));
        }

        ExhaustAndProve(bound);
        aimed = Algebra.DatabaseSearch.Run(findings);
        bool hasTriedStandard = false;
        if (!findings.IsSettled && findings.Setting.Options.Required?.Invoke() is { } cases)
        {
            required = (cases, RunAll(cases));
            if (!required.Value.AreRun)
            {
                return;
            }

            hasTriedStandard = cases.AreAllThatWereDrawn && SeesNoMoreThanStandard();
        }

        if (!findings.IsSettled)
        {
            var large = new LargeStructureSearch(findings);
            large.Run(hasTriedStandard);
            aimed += large.Count;
        }

        if (!hasTriedStandard)
        {
            sampling.Run();
        }

        foreach (var decider in ComparisonTable.LastDeciders.TakeWhile(_ => !findings.IsSettled))
        {
            effort.Try(ComparisonTable.StepsForLastDecider(findings), () => Decide(decider));
        }

        // Whoever raises the limit on steps gets a longer search.
        long steps = Math.Max(LongSteps, effort.Budget.Left / 50);
        proofs.Run(side => !findings.HasWitness && findings.IsOpen(side), steps, steps);
        exhaustion.Deepen();
    }

    /// <summary>
    /// Most wrong answers fail on a very small structure, and most right ones have a very short proof.
    /// </summary>
    private void ExhaustAndProve(int? bound)
    {
        long before = effort.Budget.Spent;
        bool hasTried = false;
        exhaustion.Run(bound, afterSize: () =>
        {
            if (exhaustion.Searched >= TellingSize || effort.Budget.Spent - before > StepsBeforeProof)
            {
                ProveBriefly();
            }
        });
        ProveBriefly();

        void ProveBriefly()
        {
            proofs.Run(side => !hasTried && findings.IsOpen(side), BriefFirstOrderSteps, BriefInductionSteps);
            hasTried = true;
        }
    }

    /// <summary>Tells whether the steps sufficed for all the cases, or for one that shows a difference.</summary>
    private bool RunAll(RequiredCases cases)
    {
        var setting = findings.Setting;
        bool isFinished = effort.TryOn(new Budget(setting.Options.Limits), () =>
        {
            foreach (var structure in cases.Structures.TakeWhile(_ => !findings.IsSettled))
            {
                findings.Test(
                    setting.Enforce(setting.Adopt(structure), effort.Budget), "found on a required structure");
            }

            if (!findings.IsSettled && cases.Size > 0)
            {
                exhaustion.Run(cases.Size);
            }
        });
        return findings.IsSettled || (isFinished && exhaustion.Searched >= cases.Size);
    }

    /// <summary>If so, the structures that were drawn for the second text serve for the first too.</summary>
    private bool SeesNoMoreThanStandard()
    {
        var (text, standard) = (findings.Setting.Sides[0], findings.Setting.Sides[1]);
        return !text.Inputs.Symbols.Except(standard.Inputs.Symbols).Any()
            && !text.Constants.Except(standard.Constants).Any()
            && text.ReadsUnnamedRelations == standard.ReadsUnnamedRelations
            && standard.Naming.HasFlag(text.Naming);
    }

    private void Decide(Decider decider)
    {
        foreach (var decision in decider(findings.Setting, effort))
        {
            var setting = findings.Setting;
            string method = $"decided by {decision.Method}";
            if (decision.Witness is null)
            {
                findings.Proofs[decision.Side] ??= method;
                continue;
            }

            untestedWitnesses++;
            findings.Test(setting.Repair(setting.Adopt(decision.Witness)), method);
            untestedWitnesses--;
            if (decision.Form is { } form && !isNarrowed)
            {
                isNarrowed = true;
                findings.Setting = setting with { Assumptions = [form, .. setting.Assumptions] };
            }
        }
    }

    private EquivalenceVerdict NoDifference()
    {
        if (findings.Proofs is [{ } one, { } other])
        {
            string method = one == other || proofs.IsIdle(1) ? one
                : proofs.IsIdle(0) ? other
                : $"{one} one way, and {other} the other way";
            return new(VerdictKind.Equivalent, method);
        }

        if (Shortfall() is { } shortfall)
        {
            return new(VerdictKind.Undecided, shortfall) { IsOutOfSteps = true };
        }

        if (!findings.HasAdmitted)
        {
            return new(VerdictKind.Undecided, "no structure that was tried meets the assumptions");
        }

        if (DoubtOfInfinite() is { } doubt)
        {
            return doubt with { Bound = exhaustion.Bound };
        }

        string elements = Plural.Of(exhaustion.Searched, "element");
        string exhausted = exhaustion.Searched == 0 ? ""
            : exhaustion.Bound == 0 ? $"searched up to {elements}, over chosen integers only; "
            : $"exhausted up to {elements}; ";
        string tried = required is var (cases, _)
            ? $"tried {cases.Count:N0} structures that the exercise requires and {aimed + sampling.Tally.Cases:N0} more"
            : $"tried {aimed:N0} aimed and {sampling.Tally.Cases:N0} random structures";
        return new(VerdictKind.Agree, exhausted + tried) { Bound = exhaustion.Bound };
    }

    /// <summary>Why the search has established too little for "agree"; null if it has enough.</summary>
    private string? Shortfall() => required switch
    {
        _ when untestedWitnesses > 0 => Unconfirmed,
        (var cases, AreRun: false) => $"the steps ran out before it was run on {cases.Description}",
        (var cases, _) => cases.AreTooFew ? RequiredCases.TooFew : null,
        _ when exhaustion.Searched == 0 => sampling is { IsComplete: true, Tally.Cases: > 0 and var drawn }
            ? $"no size could be exhausted, though {aimed + drawn:N0} structures showed no difference"
            : "the steps ran out before the smallest structures were searched",
        _ when sampling.IsComplete || exhaustion.Searched >= (findings.Setting.Options.Bound ?? TellingSize) => null,
        _ => $"the steps ran out beyond {Plural.Of(exhaustion.Searched, "element")}",
    };

    /// <summary>
    /// A counterexample is a finite structure, so a difference that shows only in an infinite one leaves the verdict
    /// undecided. So does a search in which two sentences never took the other truth value.
    /// </summary>
    private EquivalenceVerdict? DoubtOfInfinite()
    {
        if (InfiniteSearch.Of(findings.Setting) is not { } search)
        {
            return null;
        }

        InfiniteDifference? found = null;
        var own = new Budget(effort.Budget.Limits with { Steps = StepsForInfinite });
        effort.TryOn(own, () => found = search.Run(own));
        if (found is not null)
        {
            string method =
                $"no finite structure that was tried tells them apart, but they differ in {found.Structure}";
            return new(VerdictKind.Undecided, method) { InfiniteDifference = found };
        }

        return findings.TruthValues.ToArray() is [var always] && !search.FiniteModelsSuffice(!always)
            ? new(
                VerdictKind.Undecided,
                $"both sentences are {(always ? "true" : "false")} in every structure that was tried, "
                + "but an infinite one may tell them apart")
            {
                ValueInFinite = always,
            }
            : null;
    }

    private EquivalenceVerdict Difference()
    {
        Counterexample[] found =
        [
            .. Findings.BothSides.Select(Finish).OfType<Counterexample>()
                .OrderBy(example => (example.Size, example.Structure!.FactCount)),
        ];
        if (found is not [var smallest, ..])
        {
            return new(VerdictKind.Undecided, Unconfirmed)
            {
                IsOutOfSteps = true,
            };
        }

        int side = smallest.FirstSaysMore ? 0 : 1;
        int searched = Math.Min(exhaustion.Bound, findings.Witnesses[1 - side]?.Structure.Size - 1 ?? int.MaxValue);
        return new(VerdictKind.Different, findings.Witnesses[side]!.Method)
        {
            Counterexample = smallest,
            Converse = found.ElementAtOrDefault(1),
            Bound = isNarrowed ? 0 : Math.Min(exhaustion.Bound, smallest.Size - 1),
            DirectionProof = findings.Proofs[1 - side],
            DirectionBound = isNarrowed ? 0 : searched,
        };
    }

    private Counterexample? Finish(int side)
    {
        if (findings.Witnesses[side] is not { } witness)
        {
            return null;
        }

        bool isIrreducible = effort.Try(StepsToMinimise, new Minimiser(findings, side, witness).Run);
        var structure = findings.Witnesses[side]!.Structure;
        var minimality = !isIrreducible ? Minimality.Unknown
            : structure.Size > Math.Max(exhaustion.Bound + 1, findings.Setting.Names.LeastSize) ? Minimality.Irreducible
            : isNarrowed ? Minimality.Shortest
            : Minimality.Smallest;
        return Presentation.Of(findings, side, structure, minimality);
    }
}
