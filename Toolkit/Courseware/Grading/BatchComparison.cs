using Kleene.Checking.Equivalence;
using Kleene.Core;
using Kleene.Languages;

namespace Kleene.Courseware.Grading;

/// <summary>
/// Asks of many texts whether they mean the same as one. A comparison is dear and an evaluation is cheap, so each text
/// is first run on the counterexamples to those before it, where nearly all fail.
/// </summary>
internal sealed class BatchComparison(Query standard, ComparisonOptions options, Budget budget)
{
    private const long StepsPerCase = 200_000;

    private readonly List<(Case Case, Lazy<string?> Expected)> cases = [];

    /// <summary>How many comparisons it has made.</summary>
    public int Comparisons { get; private set; }

    public void Add(Counterexample example) => Add(Case.Of(example, options));

    /// <summary>The standard is run on a case only once some text has passed those before it.</summary>
    public void Add(Case? known)
    {
        if (known is not null)
        {
            cases.Add((known, new Lazy<string?>(() => ResultOf(known, standard))));
        }
    }

    /// <summary>Whether no case so far tells a text from the standard. One that takes too long tells nothing.</summary>
    public bool Passes(Query text) => cases.All(known =>
        known.Expected.Value is not { } expected || ResultOf(known.Case, text) is not { } result || result == expected);

    /// <summary>Null if the text fails a known case, or cannot be compared.</summary>
    public EquivalenceVerdict? Compare(Query text, long mostSteps)
    {
        if (!Passes(text))
        {
            return null;
        }

        Comparisons++;
        var verdict = budget.Share(Math.Min(mostSteps, budget.Left), share => Attempt.Of(() =>
            ComparisonTable.Compare(text, standard, options with { FindsDirection = false }, share, new())));
        if (verdict?.Counterexample is { } example)
        {
            Add(example);
        }

        return verdict;
    }

    public bool IsSame(Query text, long mostSteps) =>
        Compare(text, mostSteps) is { Kind: VerdictKind.Equivalent or VerdictKind.Agree };

    private string? ResultOf(Case known, Query text) =>
        budget.Share(StepsPerCase, share => Attempt.Of(() => known.ResultOf(text, share)));
}
