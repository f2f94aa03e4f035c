using Kleene.Checking.Proving.Proofs;
using Kleene.Checking.Proving.Resolution;
using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Checking.Proving.Induction;

/// <summary>What has been proved in a theory so far, and what follows from that without another induction.</summary>
internal sealed class Knowledge(Theory theory, Budget budget)
{
    private readonly List<Formula> laws = [];
    private readonly Dictionary<Formula, (int Premises, long Steps)> failures = [];
    private readonly Dictionary<string, (Definition Definition, Formula[] Axioms)> defined =
        theory.Definitions.ToDictionary(one => one.Relation, one => (one, Theory.Axioms(one)));

    public List<Lemma> Lemmas { get; } = [];

    /// <summary>The steps that one attempt at resolution may take.</summary>
    public long Patience { get; set; }

    public bool IsDefined(Atom atom) => defined.ContainsKey(atom.Predicate);

    public bool Has(Formula statement) => Lemmas.Exists(lemma => lemma.Statement == statement);

    /// <summary>Only what took an induction is offered to later proofs. They can find the rest again.</summary>
    public Formula Add(Lemma lemma)
    {
        Lemmas.Add(lemma);
        laws.AddRange(lemma.Hypotheses.Count > 0 ? [lemma.Statement] : []);
        return lemma.Statement;
    }

    /// <summary>Tries resolution, from the assumptions and from what is known of the predicates that matter.</summary>
    public Case? Derive(Formula goal)
    {
        var relevant = Below([goal, .. theory.Assumptions]);
        Formula[] premises =
        [
            .. theory.Assumptions,
            .. relevant.SelectMany(predicate => defined[predicate].Axioms),
            .. laws.Where(law => DefinedIn(law).All(relevant.Contains)),
        ];
        if (failures.GetValueOrDefault(goal) == (premises.Length, Patience))
        {
            return null;
        }

        var found = Derive(goal, premises, Patience);
        failures[goal] = found is null ? (premises.Length, Patience) : default;
        return found;
    }

    public Case? Derive(Formula goal, IReadOnlyList<Formula> premises, long steps) =>
        new Prover(budget).Prove(goal, premises, steps) is { } refutation ? new Case(goal, refutation) : null;

    private IEnumerable<string> DefinedIn(Formula formula) =>
        formula.Subtrees().OfType<Atom>().Where(IsDefined).Select(atom => atom.Predicate);

    /// <summary>The defined predicates that some formulas depend on.</summary>
    private List<string> Below(IEnumerable<Formula> formulas)
    {
        List<string> found = [.. formulas.SelectMany(DefinedIn).Distinct()];
        for (int next = 0; next < found.Count; next++)
        {
            budget.Spend(100);
            found.AddRange([.. DefinedIn(defined[found[next]].Definition.Body).Except(found)]);
        }

        return found;
    }
}
