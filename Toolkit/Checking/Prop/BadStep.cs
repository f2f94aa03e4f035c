using Kleene.Core;
using Kleene.Prop;

namespace Kleene.Checking.Prop;

/// <summary>A step of a chain, counted from 1, and a valuation on which its two formulas differ.</summary>
internal sealed record BadStep(int Number, Formula From, Formula To, Valuation Valuation)
{
    private const int LongestQuoted = 200;

    /// <summary>The first step that is no equivalence where some assumptions hold; null if there is none.</summary>
    /// <exception cref="LimitReachedException">The steps ran out.</exception>
    public static BadStep? FirstIn(IReadOnlyList<Formula> chain, IReadOnlyList<Formula> assumed, Budget budget)
    {
        for (int step = 1; step < chain.Count; step++)
        {
            var (from, to) = (chain[step - 1], chain[step]);
            if (ModelSearch.Find(Formula.All([.. assumed, !new Iff(from, to)]), budget).Model is { } model)
            {
                return new BadStep(step, from, to, model);
            }
        }

        return null;
    }

    /// <summary>The valuation, and the value of each formula there.</summary>
    public IEnumerable<string> Lines() =>
    [
        "Under the valuation",
        .. Valuation.Lines().Select(line => $"  {line}"),
        $"before the step: {ValueOf(From)}",
        $"after the step:  {ValueOf(To)}",
    ];

    private string ValueOf(Formula formula) =>
        $"{SafeText.Shorten($"{formula}", LongestQuoted)} is "
        + Valuation.Word(ReferenceSemantics.Holds(formula, Valuation));
}
