using Kleene.Checking.Proving.Proofs;
using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Checking.Proving.Induction;

/// <summary>
/// One induction on the predicates of a stratum: what is claimed of each, and what then has to be shown.
/// </summary>
internal sealed class Induction(Definition[] stratum, Budget budget)
{
    private readonly Dictionary<string, Definition> claims = [];

    private readonly Variable[] reserved =
    [
        .. stratum.SelectMany(definition => definition.Body.Subtrees().OfType<Quantification>()
            .SelectMany(block => block.Variables)
            .Concat(definition.Variables)),
    ];

    private IEnumerable<Definition> Claimed => stratum.Where(definition => claims.ContainsKey(definition.Relation));

    /// <summary>Adds what some sequents say of the tuples of a predicate, each given its condition on that.</summary>
    public void Claim(IEnumerable<(Sequent Sequent, Atom Condition)> sequents, Definition definition)
    {
        foreach (var (sequent, condition) in sequents)
        {
            var claim = sequent.ClaimAbout(condition, definition, reserved, budget);
            claims[claim.Relation] = claims.TryGetValue(claim.Relation, out var earlier) && earlier != claim
                ? claim with { Body = earlier.Body & claim.Body }
                : claim;
        }
    }

    /// <summary>
    /// For each rule, that it passes the claim on. The atoms in its body may be kept beside what is claimed of them,
    /// which makes the case easier.
    /// </summary>
    public IEnumerable<Formula> Cases(bool keepsAtoms) =>
        from definition in Claimed
        from rule in Theory.Rules(definition.Body)
        let body = rule.Rewrite(part => part is Atom atom && claims.TryGetValue(atom.Predicate, out var claim)
            ? keepsAtoms ? atom & Instance(claim, atom) : Instance(claim, atom)
            : part)
        select Theory.Law(definition, body, claims[definition.Relation].Body);

    public Lemma AsLemma(IReadOnlyList<Case> cases)
    {
        Definition[] hypotheses = [.. Claimed.Select(definition => claims[definition.Relation])];
        var statement = Formulas.All(hypotheses.Select(claim => Theory.Law(claim, Theory.Head(claim), claim.Body)));
        return new Lemma(statement, hypotheses, cases);
    }

    private Formula Instance(Definition claim, Atom atom) =>
        Substitution.Empty.With(claim.Variables, atom.Arguments).Apply(claim.Body, budget);
}
