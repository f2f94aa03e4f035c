using Kleene.Core;
using Kleene.Prop;
using Kleene.Translations.PropAndLogic;
using Kleene.Translations.WithinProp;

namespace Kleene.Languages;

/// <summary>The translations of propositional formulas, as arrows between queries.</summary>
internal static class PropArrows
{
    public static IEnumerable<Translation> All =>
    [
        ToForm("prop-to-nnf", PropFragments.Nnf, (formula, budget, _) => NegationNormalForm.Translate(formula, budget)),
        ToForm("prop-to-cnf", PropFragments.Cnf, (formula, budget, _) => Clauses.ToCnf(formula, budget)),
        ToForm("prop-to-dnf", PropFragments.Dnf, (formula, budget, _) => Clauses.ToDnf(formula, budget)),
        ToForm("prop-to-horn", PropFormalism.HornName, HornForm.Translate),
        new Translation<Formula, Logic.OpenFormula>(
            "prop-to-first-order", PropFragments.Prop, "first-order", (query, budget, _) =>
                new LogicQuery(Language.FirstOrder, PropToLogic.Translate(((PropQuery)query).Formula, budget))),
    ];

    /// <summary>It is no translation, since its result has more variables and so another meaning.</summary>
    public static Construction TseitinClauses { get; } = new(
        "tseitin",
        PropFragments.Prop,
        "Clauses of linear size that are satisfiable exactly if the formula is",
        (material, budget, _) => new(
            new PropQuery(
                Language.Named(PropFragments.Cnf), Tseitin.Translate(((PropQuery)material.Text!).Formula, budget)),
            ["Satisfiable exactly if the original is. Each new variable stands for a subformula."]));

    private static Translation<Formula, Formula> ToForm(
        string name, string form, Func<Formula, Budget, DiagnosticBag, Formula?> translate) =>
        new(name, PropFragments.Prop, form, (query, budget, diagnostics) =>
            translate(((PropQuery)query).Formula, budget, diagnostics) is { } result
                ? new PropQuery(Language.Named(form), result)
                : null)
        {
            LeadsOnwards = false,
        };
}
