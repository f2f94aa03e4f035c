using Kleene.Core;
using Kleene.Prop;

namespace Kleene.Translations.WithinProp;

/// <summary>Conjunctive and disjunctive normal forms, by the distributive laws.</summary>
internal static class Clauses
{
    /// <summary>Absorption compares all pairs, so it is left out for more clauses than this.</summary>
    private const int MostCompared = 2_000;

    private const int StepsPerLiteral = 10;

    public static Formula ToCnf(Formula formula, Budget budget) => Formula.All(Of(formula, budget).Select(Formula.Any));

    /// <summary>The terms of a formula are the clauses of its negation, with each literal negated.</summary>
    public static Formula ToDnf(Formula formula, Budget budget) =>
        Formula.Any(Of(!formula, budget).Select(clause => Formula.All(clause.Select(Opposite))));

    /// <summary>Clauses that together say what a formula does. None has a variable twice.</summary>
    public static List<Formula[]> Of(Formula formula, Budget budget) =>
        Distribute(NegationNormalForm.Translate(formula, budget), budget);

    public static Formula Opposite(Formula literal) => literal is Not(var variable) ? variable : !literal;

    public static bool IsTautology(Formula[] clause)
    {
        HashSet<Formula> literals = [.. clause];
        return clause.Any(literal => literal is Not(var variable) && literals.Contains(variable));
    }

    /// <summary>Drops each clause that has all the literals of another. The rest keep their order.</summary>
    public static List<Formula[]> Absorbed(List<Formula[]> clauses, Budget budget)
    {
        List<(int Place, HashSet<Formula> Literals)> kept = [];
        foreach (var (place, clause) in clauses.Index().OrderBy(one => one.Item.Length))
        {
            budget.Spend(StepsPerLiteral * (kept.Count + clause.Length));
            HashSet<Formula> literals = [.. clause];
            if (!kept.Exists(shorter => shorter.Literals.All(literals.Contains)))
            {
                kept.Add((place, literals));
            }
        }

        return [.. kept.OrderBy(one => one.Place).Select(one => clauses[one.Place])];
    }

    /// <summary>Collects clauses, and refuses before they fill the memory.</summary>
    public static List<Formula[]> Bounded(IEnumerable<Formula[]> clauses, Budget budget)
    {
        List<Formula[]> all = [];
        int literals = 0;
        foreach (var clause in clauses)
        {
            budget.Spend(StepsPerLiteral * (1 + clause.Length));
            literals += clause.Length;
            all.AddRange(IsTautology(clause) ? [] : [clause]);
            if (literals > NegationNormalForm.MostLiterals)
            {
                throw PropErrors.NormalFormTooLarge(NegationNormalForm.MostLiterals);
            }
        }

        return all;
    }

    private static List<Formula[]> Distribute(Formula formula, Budget budget)
    {
        return formula switch
        {
            Truth(var value) => value ? [] : [[]],
            And(var operands) => Tidied(operands.SelectMany(operand => Distribute(operand, budget))),
            Or(var operands) when operands.All(operand => operand is Variable or Not) =>
                Tidied([[.. operands.Distinct()]]),
            Or(var operands) => operands.Select(operand => Distribute(operand, budget)).Aggregate(Product),
            _ => [[formula]],
        };

        List<Formula[]> Product(List<Formula[]> left, List<Formula[]> right) =>
            Tidied(from one in left from other in right select one.Union(other).ToArray());

        List<Formula[]> Tidied(IEnumerable<Formula[]> clauses) =>
            Bounded(clauses, budget) is var all && all.Count > MostCompared ? all : Absorbed(all, budget);
    }
}
