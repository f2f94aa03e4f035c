using Kleene.Core;
using Kleene.Datalog;
using Kleene.Translations.Constructions;
using Kleene.Translations.WithinDatalog;

namespace Kleene.Translations.DatalogAndLogic;

/// <summary>
/// As much of Lemma 21 as a formula needs, since it pays for each rule at every use. A rule whose head has all its
/// variables makes no quantifier, and may keep a derived guard. The others need only the placements that can occur.
/// </summary>
internal static class QuantifierGuards
{
    public static DatalogProgram MakeInputs(DatalogProgram lite, Budget budget)
    {
        var program = new UniversalGuards(lite, budget) { IsPossible = new Origins(lite, budget).Admit }.Eliminate();
        var origins = new Origins(program, budget);
        var placements = new Placements(program, budget);
        var rules = new RuleList(program, budget);
        foreach (var rule in program.Rules.Select(rule => rule.WithPlainVariables()))
        {
            bool needsGuard = !rule.IsMonadic
                && rule.Variables().Except(rule.Head.FreeVariables()).Any()
                && placements.IsDerived(placements.BestGuard(rule));
            foreach (var replacement in needsGuard ? Instances(rule, placements, origins) : [rule])
            {
                rules.Add(replacement);
            }
        }

        return rules.ToProgram();
    }

    /// <summary>
    /// An instance with one variable is covered by the placement in a single element, which needs no guard.
    /// </summary>
    private static IEnumerable<Rule> Instances(Rule rule, Placements placements, Origins origins) =>
        from placement in placements.Of(placements.BestGuard(rule), [.. rule.Variables()], rule.FreshVariables())
        where origins.Admit(placements.BestGuard(rule), placement)
        let instance = placement.Substitution.Apply(rule)
        where placement.Guard is null || instance.Variables().Count() > 1
        select placement.Guard is { } guard
            ? instance with { Body = [.. instance.Body.Prepend(guard).Distinct()] }
            : instance;
}
