using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Checking.Proving.Proofs;

/// <summary>Writes a proof for a student: each line with its rule, and with the lines that it comes from.</summary>
internal sealed class ProofText(Proof proof)
{
    private const int WidestColumn = 64;

    public IEnumerable<string> Lines()
    {
        foreach (var (relation, variables, body) in proof.Theory.Definitions)
        {
            yield return $"Definition. {new Atom(relation, [.. variables])} is the least relation that holds";
            foreach (var rule in Theory.Rules(body))
            {
                yield return $"  if {rule}";
            }

            yield return "";
        }

        foreach (var (index, lemma) in proof.Lemmas.Index())
        {
            string[] gap = index == 0 ? [] : [""];
            string heading = $"{Capitalized(NameOf(lemma))}{TitleOf(lemma)}. {lemma.Statement}";
            foreach (string line in gap.Append(heading).Concat(ProofOf(lemma)))
            {
                yield return line;
            }
        }
    }

    private static string Capitalized(string words) => char.ToUpperInvariant(words[0]) + words[1..];

    private string NameOf(Lemma lemma)
    {
        int number = 1 + proof.Lemmas.TakeWhile(earlier => earlier != lemma).Count();
        return proof.Goals.Contains(lemma.Statement) ? $"claim {number}" : $"lemma {number}";
    }

    private string TitleOf(Lemma lemma) =>
        proof.Goals.Zip(proof.Titles).Where(goal => goal.First == lemma.Statement).Select(goal => $" ({goal.Second})")
            .FirstOrDefault("");

    private IEnumerable<string> ProofOf(Lemma lemma)
    {
        if (lemma.Hypotheses.Count == 0)
        {
            return Refutation(lemma.Cases[0], "  ").Prepend("  Suppose not.");
        }

        string predicates = string.Join(" and ", lemma.Hypotheses.Select(claim => claim.Relation));
        return lemma.Cases
            .SelectMany((one, at) => Refutation(one, "    ").Prepend($"  Rule {at + 1}. {one.Goal}"))
            .Prepend($"  By induction on {predicates}: each rule passes it on from its atoms to its head.");
    }

    private IEnumerable<string> Refutation(Case refuted, string indent)
    {
        var steps = refuted.Steps;
        string[] formulas = [.. steps.Select(step => step.Formula.ToString())];
        int width = formulas.Select(text => text.Length).Where(length => length <= WidestColumn).DefaultIfEmpty().Max();
        int digits = $"{steps.Count}".Length;
        return steps.Select((step, at) =>
            $"{indent}{$"{at + 1}".PadLeft(digits)}. {formulas[at].PadRight(width)}  % {Reason(step, refuted)}");
    }

    private string Reason(ProofStep step, Case refuted)
    {
        string cited = string.Join(" and ", step.Parents.Select(parent => parent + 1));
        return step.Rule switch
        {
            ProofRule.Premise => step.Formula == !refuted.Goal ? "the negation of the goal" : SourceOf(step.Formula),
            ProofRule.Definition => "an abbreviation",
            ProofRule.Abbreviation => $"{step.Parents[0] + 1}, abbreviated",
            ProofRule.SkolemForm => $"Skolem form of {cited}",
            ProofRule.Clause => $"a clause of {cited}",
            ProofRule.Resolution => $"resolving {cited} on {Pivot()}",
            ProofRule.Factoring => $"factoring {cited} on {Pivot()}",
            ProofRule.Paramodulation => $"equals for equals in {cited}, by {Pivot()}",
            ProofRule.Reflexivity => $"from {cited}, as every term equals itself",
            _ => $"factoring two equations of {cited}",
        };

        // The checker tells the variables of the two parents apart by primes, which a reader does not need.
        string Pivot()
        {
            Formula[] parents = [.. step.Parents.Select(parent => refuted.Steps[parent].Formula)];
            return $"{new InferenceCheck(new Budget()).Judge(step.Rule, parents, step.Formula).Pivot}"
                .Replace("′", "").Replace("″", "");
        }
    }

    private string SourceOf(Formula premise)
    {
        foreach (var definition in proof.Theory.Definitions)
        {
            var axioms = Theory.Axioms(definition);
            if (Array.IndexOf(axioms, premise) is >= 0 and var rule)
            {
                return rule < axioms.Length - 1
                    ? $"rule {rule + 1} of {definition.Relation}"
                    : $"{definition.Relation} holds only by its rules";
            }
        }

        return proof.Theory.Assumptions.Contains(premise)
            ? "assumed"
            : NameOf(proof.Lemmas.First(lemma => lemma.Statement == premise));
    }
}
