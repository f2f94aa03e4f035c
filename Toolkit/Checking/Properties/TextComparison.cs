using Kleene.Checking.Equivalence;
using Kleene.Core;
using Kleene.Languages;

namespace Kleene.Checking.Properties;

/// <summary>
/// "These two texts mean the same", or "they do not", as <c>equiv</c> finds it. The reference semantics runs the
/// generated cases even of a decided pair, since a decider may rest on the very theorem that is claimed.
/// </summary>
internal sealed record TextComparison(Query First, Query Second, IReadOnlyList<string> Classes, bool ClaimsSame)
    : Property
{
    private protected override Evidence Gather(CheckSettings settings)
    {
        var verdict = Equivalence.Equivalence.Compare(First, Second, new ComparisonOptions
        {
            Limits = settings.Limits,
            Classes = Classes,
            Seed = settings.Seed,
            Samples = ClaimsSame ? settings.Cases : Math.Min(settings.Cases, CheckSettings.Default.Cases),
            FindsDirection = false,
            CrossChecks = true,
        });
        var (cases, nonTrivial) = verdict.Sampled;
        var evidence = new Evidence(Standing.Inconclusive, verdict.Method) { Cases = cases, NonTrivial = nonTrivial };
        return verdict.Kind switch
        {
            VerdictKind.Equivalent => evidence with
            {
                Standing = ClaimsSame ? Standing.Holds : Standing.Refuted,
                Method = $"{verdict.Method}; the reference semantics agree on {Plural.Of(cases, "generated case")}",
            },
            VerdictKind.Different => evidence with
            {
                Standing = ClaimsSame ? Standing.Refuted : Standing.Holds,
                Cases = cases + 1,
                NonTrivial = nonTrivial + 1,
                Exhibit = ExhibitOf(verdict.Counterexample!),
            },
            VerdictKind.Agree when !ClaimsSame => evidence with { Problem = "no difference was found" },
            VerdictKind.Agree => cases >= FairSample && Shortfall(nonTrivial, cases, "generated cases") is { } shortfall
                ? evidence with { Problem = shortfall }
                : evidence with { Standing = Standing.Holds },
            _ when !verdict.IsOutOfSteps => evidence with { Problem = verdict.Method },
            _ => throw CoreErrors.OutOfSteps(settings.Limits.Steps),
        };
    }

    private Exhibit ExhibitOf(Counterexample example)
    {
        CaseFile[] texts = [CaseFile.Of("first", First), CaseFile.Of("second", Second)];
        if (example.Structure is not { } structure)
        {
            string call = string.Join(", ", example.At);
            return new Exhibit(
                texts,
                [new($"the first text, at {call}", example.FirstAnswer), new("the second text", example.SecondAnswer)]);
        }

        return new Exhibit(
            [.. texts, CaseFile.Of(structure)],
            [
                Finding.OfRun("the first text", example.FirstAnswer, texts[0], First, Query.ReferenceEngine),
                Finding.OfRun("the second text", example.SecondAnswer, texts[1], Second, Query.ReferenceEngine),
            ]);
    }
}
