using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Checking.Proving.Proofs;

/// <summary>
/// Replays a proof lemma by lemma. Besides refutations it knows one rule, fixpoint induction (Park, 1969): what each
/// rule of a predicate passes on from the tuples in its body to its head holds of all tuples of the predicate. That is
/// so in infinite structures too.
/// </summary>
internal static class ProofChecker
{
    /// <summary>Null if the proof shows its goals; otherwise what is first wrong with it.</summary>
    public static string? Fault(Proof proof, Budget budget)
    {
        var theory = proof.Theory;
        if (!IsStratified(theory) || !theory.Assumptions.All(IsSentence))
        {
            return "the definitions are not stratified, or an assumption is no sentence";
        }

        List<Formula> known = [.. theory.Assumptions, .. theory.Definitions.SelectMany(Theory.Axioms)];
        foreach (var (index, lemma) in proof.Lemmas.Index())
        {
            var goals = lemma.Hypotheses.Count == 0 ? [lemma.Statement] : CasesOfInduction(lemma, theory);
            if (!IsSentence(lemma.Statement) || goals?.SequenceEqual(lemma.Cases.Select(one => one.Goal)) != true)
            {
                return $"lemma {index + 1}: its cases are not those that its statement needs";
            }

            foreach (var (goal, steps) in lemma.Cases)
            {
                if (RefutationChecker.Check([.. known, !goal], steps, budget) is var (step, reason))
                {
                    return $"lemma {index + 1}, line {step + 1}: {reason}";
                }
            }

            known.Add(lemma.Statement);
        }

        return proof.Goals.All(known.Contains) ? null : "a goal is none of the lemmas";
    }

    /// <summary>Null if the hypotheses do not fit the statement or the theory.</summary>
    private static List<Formula>? CasesOfInduction(Lemma lemma, Theory theory)
    {
        var claims = lemma.Hypotheses.DistinctBy(claim => claim.Relation).ToDictionary(claim => claim.Relation);
        var stratum = theory.Strata.FirstOrDefault(one => one.Any(d => claims.ContainsKey(d.Relation))) ?? [];
        var claimed = stratum.Where(d => claims.GetValueOrDefault(d.Relation)?.Variables.Equals(d.Variables) == true);
        var statement =
            Formulas.All(lemma.Hypotheses.Select(claim => Theory.Law(claim, Theory.Head(claim), claim.Body)));

        // If the claims bind none of the variables of the rules, no variable is captured below.
        bool mayCapture = claims.Values.SelectMany(claim => Bound(claim.Body))
            .Intersect(stratum.SelectMany(definition => definition.Variables.Concat(Bound(definition.Body))))
            .Any();
        return claimed.Count() != lemma.Hypotheses.Count || statement != lemma.Statement || mayCapture
            ? null
            :
            [
                .. from definition in claimed
                   from rule in Theory.Rules(definition.Body)
                   select Theory.Law(definition, rule.Rewrite(WithClaim), claims[definition.Relation].Body),
            ];

        Formula WithClaim(Formula part)
        {
            if (part is not Atom atom || !claims.TryGetValue(atom.Predicate, out var claim))
            {
                return part;
            }

            var values = claim.Variables.Zip(atom.Arguments).ToDictionary();
            return atom & claim.Body.Rewrite(inner => inner.WithArguments(
                [.. inner.Arguments().Select(term => term.Replace(v => values.GetValueOrDefault(v, v)))]));
        }
    }

    private static IEnumerable<Variable> Bound(Formula formula) =>
        formula.Subtrees().OfType<Quantification>().SelectMany(block => block.Variables);

    private static bool IsSentence(Formula formula) => new FreeNames().Variables(formula).Length == 0;

    private static bool IsStratified(Theory theory)
    {
        Dictionary<string, (int Level, int Arity)> defined = [];
        return theory.Strata.Index().All(stratum => stratum.Item.All(d =>
                defined.TryAdd(d.Relation, (stratum.Index, d.Variables.Count))
                && d.Variables.Distinct().Count() == d.Variables.Count
                && IsSentence(Theory.Law(d, d.Body, d.Body))))
            && theory.Definitions.All(d => IsMonotone(d.Body, true, defined[d.Relation].Level));

        // A sign of null is that of an operand of "iff".
        bool IsMonotone(Formula part, bool? sign, int level) => part switch
        {
            Atom atom => !defined.TryGetValue(atom.Predicate, out var its)
                || (its.Arity == atom.Arguments.Count && (its.Level < level || (its.Level == level && sign == true))),
            Not(var operand) => IsMonotone(operand, !sign, level),
            Compound(Connective.Implies, var left, var right) =>
                IsMonotone(left, !sign, level) && IsMonotone(right, sign, level),
            Compound(Connective.Iff, _, _) => part.Children().All(child => IsMonotone(child, null, level)),
            Compound or Quantification => part.Children().All(child => IsMonotone(child, sign, level)),
            _ => part is Truth or Equality,
        };
    }
}
