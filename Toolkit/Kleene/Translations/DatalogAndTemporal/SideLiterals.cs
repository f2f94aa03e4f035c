using Kleene.Core;
using Kleene.Datalog;

namespace Kleene.Translations.DatalogAndTemporal;

/// <summary>
/// Definition 25 of Gottlob, Grädel and Veith wants exactly one positive literal beside the step of a recursive rule,
/// which even their Example 3 lacks. This supplies it: <c>domain</c> for none, and a new predicate for several or for a
/// negation. So a modal program that misses CTLog only in that way still reaches CTL.
/// </summary>
internal static class SideLiterals
{
    public static DatalogProgram Translate(DatalogProgram program, string answerPredicate)
    {
        var names = new FreshNames(program.Predicates().Symbols.Select(symbol => symbol.Name));
        var rules =
            from rule in program.Rules
            from part in WithOneSideLiteral(ModalRule.Of(rule)!, names)
            select RuleWriter.ToRule(part) with { Span = rule.Span };
        var question = answerPredicate == DatalogProgram.Goal ? null : Atom.Of(answerPredicate, "X");
        return new DatalogProgram([.. rules]) { Question = question };
    }

    private static ModalRule[] WithOneSideLiteral(ModalRule rule, FreshNames names)
    {
        if (rule.Step?.There is not [var there] || there.Predicate != rule.Head || rule.Here is [{ IsPositive: true }])
        {
            return [rule];
        }

        if (rule.Here.Count == 0)
        {
            return [rule with { Here = [Condition.True.Literal] }];
        }

        string side = names.Next($"{rule.Head}_while");
        return [new ModalRule(side, rule.Here, null), rule with { Here = [new(side, IsPositive: true)] }];
    }
}
