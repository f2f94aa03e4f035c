using Kleene.Logic;

namespace Kleene.Checking.Proving.Proofs;

/// <summary>A sentence, and a refutation of its negation from the theory and the earlier lemmas.</summary>
internal sealed record Case(Formula Goal, IReadOnlyList<ProofStep> Steps);

/// <summary>A sentence with its proof.</summary>
/// <param name="Statement">What is proved.</param>
/// <param name="Hypotheses">
/// For an induction, what is claimed of the tuples of some predicates of one stratum. Otherwise there are none.
/// </param>
/// <param name="Cases">One for each rule of those predicates; or without induction just one, for the statement.</param>
internal sealed record Lemma(Formula Statement, IReadOnlyList<Definition> Hypotheses, IReadOnlyList<Case> Cases)
{
    public IEnumerable<Formula> Premises => Cases.SelectMany(one => one.Steps)
        .Where(step => step.Rule == ProofRule.Premise)
        .Select(step => step.Formula);
}
