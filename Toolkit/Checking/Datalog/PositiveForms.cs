using Kleene.Core;
using Kleene.Datalog;

namespace Kleene.Checking.Datalog;

/// <summary>
/// An unfolding drops negations, universals and aggregates, and with them every fault that lies below one. These
/// variants of a program assert what it negates or aggregates, so that their unfoldings just barely derive that.
/// </summary>
internal static class PositiveForms
{
    private const int MostThresholds = 3;
    private const int MostCopies = 100;

    /// <summary>The program itself; then, if it hides anything, a variant for each telling size of group.</summary>
    public static IEnumerable<DatalogProgram> Of(DatalogProgram program)
    {
        var derived = program.Derived().ToHashSet();
        Literal[] literals = [.. program.Rules.SelectMany(rule => rule.Body)];
        IEnumerable<int> groupSizes = literals.Any(literal => literal is Aggregate) ? GroupSizes(literals)
            : literals.Any(HidesSomething) ? [1]
            : [];
        return groupSizes
            .Select(copies => program with { Rules = [.. program.Rules.Select(rule => Asserted(rule, copies))] })
            .Prepend(program);

        bool HidesSomething(Literal literal) =>
            literal is Universal || (literal is Negation(var atom) && derived.Contains(atom.Symbol));

        Rule Asserted(Rule rule, int copies)
        {
            var names = new FreshNames(rule.Terms().SelectMany(term => term.Variables()).Select(v => v.Name));
            var body = rule.Body.SelectMany(literal => literal switch
            {
                Negation(var atom) when derived.Contains(atom.Symbol) => [atom],
                Universal universal => [universal.Guard, universal.Consequent],
                Aggregate group => Enumerable.Range(0, copies).SelectMany(_ => Copy(group, names)),
                _ => [literal],
            });
            return rule with { Body = [.. body] };
        }
    }

    private static IEnumerable<Literal> Copy(Aggregate group, FreshNames names) =>
        group.Body.Select(Renaming.Apart(group.Locals, names).Apply);

    /// <summary>One; and the numbers that a count may be compared with, each with its neighbours.</summary>
    private static IEnumerable<int> GroupSizes(Literal[] literals) => literals.OfType<Comparison>()
        .SelectMany(comparison => comparison.Terms().OfType<Constant>())
        .Select(constant => Elements.AsInteger(constant.Name))
        .OfType<long>()
        .Where(threshold => threshold is > 1 and <= MostCopies)
        .Distinct()
        .Take(MostThresholds)
        .SelectMany(threshold => Enumerable.Range((int)threshold - 1, 3))
        .Append(1)
        .Distinct();
}
