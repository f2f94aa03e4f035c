using CsCheck;
using Kleene.Checking.Spaces;
using Kleene.Core;

namespace Kleene.Checking.Properties;

/// <summary>"Every case of a space passes a test." It is tried on all small cases, then on generated ones.</summary>
public abstract record Property : Check
{
    /// <summary>Fewer generated cases than this say nothing about the generator.</summary>
    private protected const int FairSample = 200;

    /// <summary>A property that passes with a smaller share of non-trivial cases has shown too little.</summary>
    public int LeastNonTrivialPercent { get; init; } = 10;

    /// <summary>Every case meets a condition. Each case that does counts as non-trivial.</summary>
    public static Property<T> ForAll<T>(Space<T> space, Func<T, bool> condition) =>
        new(space, (one, _) => condition(one) ? Trial.NonTrivial : Trial.Failed(CaseFile.AllOf(one)));

    private protected string? Shortfall(long nonTrivial, long cases, string noun) =>
        cases > 0 && nonTrivial * 100 >= cases * LeastNonTrivialPercent
            ? null
            : $"only {nonTrivial:N0} of {cases:N0} {noun} were non-trivial, and {LeastNonTrivialPercent}% must be";
}

/// <summary>A property, with the type of its cases. All its trials share one budget.</summary>
public sealed record Property<T>(Space<T> Space, Func<T, Budget, Trial> Test) : Property
{
    private const int MostShrinkAttempts = 50_000;

    private protected override Evidence Gather(CheckSettings settings)
    {
        var budget = new Budget(settings.Limits);
        var small = new Tally();
        var sampled = new Tally();
        if (FirstFault(Space.Small, small, budget) is var (smallCase, smallTrial))
        {
            return Fault(smallCase, smallTrial, Space.IsSingle ? Space.SmallCases : "found among the small cases");
        }

        var sample = Space.Sample(new PCG(1, settings.Seed), settings.Cases);
        if (FirstFault(sample, sampled, budget) is var (drawn, trial))
        {
            return Fault(drawn, trial, $"found at generated case {sampled.Cases:N0}, then shrunk");
        }

        string method = Space.IsSingle ? Space.SmallCases : $"exhausted {Space.SmallCases} ({small.Cases:N0} cases)";
        var passed = Report(Standing.Holds, sampled.Cases == 0 ? method : $"{method}; sampled {sampled.Cases:N0} more");
        string? shortfall = Shortfall(passed.NonTrivial, passed.Cases, "cases")
            ?? (sampled.Cases >= FairSample ? Shortfall(sampled.NonTrivial, sampled.Cases, "generated cases") : null);
        return shortfall is null || Space.IsSingle
            ? passed
            : passed with { Standing = Standing.Inconclusive, Problem = shortfall };

        Evidence Report(Standing standing, string how) =>
            new(standing, how)
            {
                Basis = Space.IsSingle ? Basis.Example : Basis.Tested,
                Cases = small.Cases + sampled.Cases,
                NonTrivial = small.NonTrivial + sampled.NonTrivial,
            };

        Evidence Fault(T culprit, Trial fault, string how)
        {
            var (least, last) = Shrink(culprit, fault, budget);
            return Report(fault.Kind == TrialKind.Failed ? Standing.Refuted : Standing.Inconclusive, how) with
            {
                Case = least,
                Exhibit = last.Exhibit,
                Problem = last.Problem,
                Replay = $"Run(CheckSettings.Default with {{ Seed = {settings.Seed}, Cases = {settings.Cases} }})",
            };
        }
    }

    private (T Case, Trial Trial)? FirstFault(IEnumerable<T> cases, Tally tally, Budget budget)
    {
        foreach (var candidate in cases)
        {
            budget.Spend();
            var trial = Try(candidate, budget);
            tally.Add(trial);
            if (trial.Kind is TrialKind.Failed or TrialKind.Broken)
            {
                return (candidate, trial);
            }
        }

        return null;
    }

    /// <summary>Moves to the first smaller case that goes wrong in the same way, until there is none.</summary>
    private (T Case, Trial Trial) Shrink(T culprit, Trial fault, Budget budget)
    {
        var candidates = Space.Shrink(culprit).GetEnumerator();
        try
        {
            for (int attempt = 0; attempt < MostShrinkAttempts && candidates.MoveNext(); attempt++)
            {
                if (Try(candidates.Current, budget) is var trial && trial.Kind == fault.Kind)
                {
                    (culprit, fault) = (candidates.Current, trial);
                    candidates = Space.Shrink(culprit).GetEnumerator();
                }
            }
        }
        catch (LimitReachedException)
        {
            // The fault stands, even if it is not the smallest.
        }

        return (culprit, fault);
    }

    /// <summary>A test that throws is shown the case on which it does, as small as that can be made.</summary>
    private Trial Try(T candidate, Budget budget)
    {
        try
        {
            return Test(candidate, budget);
        }
        catch (Exception fault) when (fault is not (LimitReachedException or OutOfMemoryException))
        {
            string problem = fault is InputException refusal
                ? Evidence.Describe(refusal.Diagnostics)
                : $"the test threw {fault}";
            return new Trial(TrialKind.Broken, new Exhibit(CaseFile.AllOf(candidate), []), problem);
        }
    }
}
