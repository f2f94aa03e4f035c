using CsCheck;
using Kleene.Checking.Equivalence;
using Kleene.Core;
using Kleene.Prop;

namespace Kleene.Checking.Prop;

/// <summary>Decides whether two formulas have the same value wherever some assumptions hold.</summary>
internal sealed class PropComparison(
    Formula first, Formula second, Formula[] assumed, ComparisonOptions options, Budget budget)
{
    /// <summary>Nobody reads the reasons for a larger formula.</summary>
    private const int MostNodesExplained = 300;

    private string Scope => assumed is [] ? "valuations" : "valuations that meet the assumptions";

    public EquivalenceVerdict Run()
    {
        List<Counterexample> found = [];
        List<string> proofs = [];
        bool wantsConverse = options.FindsDirection || options.StepsForDirection > 0;
        try
        {
            foreach (var (more, less) in new[] { (first, second), (second, first) })
            {
                if (found.Count == 0 || wantsConverse)
                {
                    var (model, method) = ModelSearch.Find(Formula.All([.. assumed, more, !less]), budget);
                    found.AddRange(model is null ? [] : [Confirmed(model, $"found by {method}")]);
                    proofs.AddRange(model is null ? [method] : []);
                }
            }
        }
        catch (LimitReachedException limit) when (found.Count == 0)
        {
            return new(VerdictKind.Undecided, limit.Diagnostic.Message) { IsOutOfSteps = true, Scope = Scope };
        }
        catch (LimitReachedException)
        {
            // The difference stands, and only its direction is left open.
        }

        string? proof = proofs is [] ? null : $"decided by {string.Join(" and ", proofs.Distinct())}";
        var verdict = found is [var example, ..]
            ? new EquivalenceVerdict(VerdictKind.Different, example.Method)
            {
                Counterexample = example,
                Converse = found.ElementAtOrDefault(1),
                DirectionProof = proof,
            }
            : new EquivalenceVerdict(VerdictKind.Equivalent, proof!);
        var sampled = options.CrossChecks && proof is not null ? Sample(found) : default;
        return verdict with { Scope = Scope, Sampled = sampled };
    }

    private Counterexample Confirmed(Valuation model, string method)
    {
        var (one, other) = ValuesAt(model) is { } values && values.First != values.Second
            ? values
            : throw new InvalidOperationException($"The reference semantics rejects this valuation: {model}");
        return new Counterexample(size: 1, at: [], Valuation.Word(one), Valuation.Word(other))
        {
            Structure = model.ToStructure(),
            Valuation = model,
            FirstSaysMore = one,
            Method = method,
            Minimality = Minimality.Smallest,
            FirstReason = Why(first),
            SecondReason = Why(second),
        };

        Explanation? Why(Formula formula) => formula.Subtrees().Skip(MostNodesExplained).Any()
            ? null
            : PropExplainer.Explain(formula, model, new Budget());
    }

    /// <summary>Null if the valuation breaks an assumption.</summary>
    private (bool First, bool Second)? ValuesAt(Valuation valuation) =>
        assumed.All(one => ReferenceSemantics.Holds(one, valuation))
            ? (ReferenceSemantics.Holds(first, valuation), ReferenceSemantics.Holds(second, valuation))
            : null;

    /// <summary>Tries the verdict on random valuations. A yes and a no count as two non-trivial cases.</summary>
    private (long Cases, long NonTrivial) Sample(List<Counterexample> found)
    {
        var random = new PCG(1, options.Seed);
        var names = Formula.All([first, second, .. assumed]).Variables();
        var results = Enumerable.Range(0, options.Samples)
            .Select(_ => ValuesAt(new Valuation(names.Select(name => (name, random.Next(2) == 1)))))
            .OfType<(bool First, bool Second)>()
            .ToList();
        if (results.Exists(one => one.First != one.Second && !found.Exists(known => known.FirstSaysMore == one.First)))
        {
            throw new InvalidOperationException("The reference semantics contradicts the decision.");
        }

        int yes = results.Count(one => one.First);
        return (results.Count, 2 * Math.Min(yes, results.Count - yes));
    }
}
