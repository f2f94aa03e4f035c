using Kleene.Checking.Proving.Proofs;
using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Checking.Proving.Clauses;

/// <summary>A line of the clause form. A proof keeps those that it needs, in the order of their numbers.</summary>
internal sealed record Derivation(int Number, Formula Formula, ProofRule Rule, IReadOnlyList<Derivation> Parents);

/// <summary>
/// Turns first-order formulas into clauses that have a model exactly if the formulas have one: abbreviate what would
/// multiply, move negations inwards, put in Skolem functions, and distribute "or" over "and".
/// </summary>
/// <param name="names">Makes up symbols that none of the formulas has.</param>
/// <param name="budget">Pays for the work.</param>
internal sealed class ClauseForm(FreshNames names, Budget budget)
{
    private const int StepsPerLiteral = 40;

    private int lines;

    public List<Derivation> Of(Formula formula)
    {
        var premise = Line(formula, ProofRule.Premise);
        var abbreviations = new Abbreviations(names, budget);
        var shortened = abbreviations.Shorten(formula);
        Derivation[] definitions =
            [.. abbreviations.Made.Select(made => Line(made.Definition, ProofRule.Definition))];
        var start = definitions.Length == 0
            ? premise
            : Line(shortened, ProofRule.Abbreviation, [premise, .. definitions.AsEnumerable().Reverse()]);
        var main = SkolemForm(start);
        List<Derivation> clauses = [.. ClausesOf(main, main.Formula)];
        foreach (var (definition, made) in definitions.Zip(abbreviations.Made))
        {
            // Only the half of a definition is needed that fits the places where its predicate stands.
            var both = SkolemForm(definition);
            var (_, onlyIf, ifSo) = (Compound)both.Formula;
            clauses.AddRange(made.Polarity.HasFlag(Polarity.Positive) ? ClausesOf(both, onlyIf) : []);
            clauses.AddRange(made.Polarity.HasFlag(Polarity.Negative) ? ClausesOf(both, ifSo) : []);
        }

        return clauses;
    }

    private Derivation Line(Formula formula, ProofRule rule, params Derivation[] parents) =>
        new(lines++, formula, rule, parents);

    private Derivation Step(Formula formula, ProofRule rule, Derivation parent) =>
        formula == parent.Formula ? parent : Line(formula, rule, parent);

    private Derivation SkolemForm(Derivation parent) =>
        Step(new Skolemization(names, budget).Of(parent.Formula), ProofRule.SkolemForm, parent);

    private IEnumerable<Derivation> ClausesOf(Derivation skolemForm, Formula part) => Distribute(part)
        .Select(literals => Step(Formulas.Any(literals.Distinct()), ProofRule.Clause, skolemForm));

    private List<Formula[]> Distribute(Formula formula)
    {
        List<Formula[]> clauses = formula switch
        {
            Truth(var value) => value ? [] : [[]],
            Compound(Connective.And, var left, var right) => [.. Distribute(left), .. Distribute(right)],
            Compound(_, var left, var right) when Distribute(right) is var others =>
                [.. from one in Distribute(left) from other in others select (Formula[])[.. one, .. other]],
            _ => [[formula]],
        };
        budget.Spend(StepsPerLiteral + clauses.Sum(clause => (long)clause.Length));
        return clauses;
    }
}
