using Kleene.Datalog;

namespace Kleene.Checking.Datalog;

/// <summary>Smaller programs. Some may be unsafe or leave their fragment; the space weeds those out.</summary>
internal static class ProgramShrinker
{
    public static IEnumerable<DatalogProgram> Shrink(DatalogProgram program, string goal)
    {
        var rules = program.Rules;
        string[] defined = [.. rules.Select(rule => rule.Head.Predicate).Distinct()];
        var withoutPredicate =
            from predicate in defined
            select rules.Where(rule => rule.Head.Predicate != predicate);
        var helperAsGoal =
            from predicate in defined
            where predicate != goal
            from kept in new[] { rules.Where(rule => rule.Head.Predicate != goal) }
            where kept.All(rule => rule.Occurrences().All(use => use.Atom.Predicate != goal))
            select kept.Select(rule => Rename(rule, predicate, goal));
        var withoutRule = rules.Select((_, index) => rules.Without(index));
        var withoutLiteral =
            from index in Enumerable.Range(0, rules.Count)
            from position in Enumerable.Range(0, rules[index].Body.Count)
            select rules.Replace(index, rules[index] with { Body = rules[index].Body.Without(position) });
        return helperAsGoal.Concat(withoutPredicate).Concat(withoutRule).Concat(withoutLiteral)
            .Select(smaller => program with { Rules = [.. smaller] });
    }

    private static Rule Rename(Rule rule, string from, string to) =>
        rule.RewriteAtoms(atom => atom.Predicate == from ? atom with { Predicate = to } : atom);
}
