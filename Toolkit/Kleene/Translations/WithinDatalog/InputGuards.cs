using Kleene.Core;
using Kleene.Datalog;
using Kleene.Translations.Constructions;

namespace Kleene.Translations.WithinDatalog;

/// <summary>
/// Lemma 21 of Gottlob, Grädel and Veith: a derived guard gives way to one rule for each way that its variables can lie
/// in an input fact. One more rule serves the case that they are all one element, which need lie in no fact.
/// </summary>
internal static class InputGuards
{
    /// <summary>
    /// Takes a LITE program, and keeps the meaning of each of its predicates, on data that gives facts to inputs only.
    /// In the result each rule is monadic or begins with an input guard, and each generalized literal ranges over an
    /// input relation or <c>domain</c>. A program without recursion stays so, and one in LIT stays in LIT.
    /// </summary>
    public static DatalogProgram Eliminate(DatalogProgram program, Budget budget) =>
        InRules(new UniversalGuards(program, budget).Eliminate(), budget);

    private static DatalogProgram InRules(DatalogProgram program, Budget budget)
    {
        var placements = new Placements(program, budget);
        var rules = new RuleList(program, budget);
        foreach (var rule in program.Rules)
        {
            foreach (var replacement in Replacements(rule, placements))
            {
                rules.Add(replacement);
            }
        }

        return rules.ToProgram();
    }

    private static IEnumerable<Rule> Replacements(Rule rule, Placements placements)
    {
        if (rule.IsMonadic)
        {
            return [rule];
        }

        var guard = placements.BestGuard(rule);
        return placements.IsDerived(guard)
            ? Instances(rule.WithPlainVariables(), placements)
            : [GuardedBy(guard, rule)];
    }

    private static IEnumerable<Rule> Instances(Rule rule, Placements placements) =>
        from placement in placements.Of(placements.BestGuard(rule), [.. rule.Variables()], rule.FreshVariables())
        let instance = placement.Substitution.Apply(rule) with { Comment = null }
        select placement.Guard is { } guard ? GuardedBy(guard, instance) : instance;

    private static Rule GuardedBy(Atom guard, Rule rule) =>
        rule with { Body = [guard, .. rule.Body.Where(literal => literal != guard)] };
}
