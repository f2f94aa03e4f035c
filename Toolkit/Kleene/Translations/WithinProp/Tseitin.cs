using Kleene.Core;
using Kleene.Prop;

namespace Kleene.Translations.WithinProp;

/// <summary>
/// Tseitin's clauses (1968): each compound subformula gets a new variable, and clauses which say that the two have one
/// value. Each model of the formula extends to exactly one model of the clauses, and they have no others.
/// </summary>
internal static class Tseitin
{
    public static Formula Translate(Formula formula, Budget budget)
    {
        var taken = formula.Variables().ToHashSet(VariableNames.Comparer);
        List<Formula> clauses = [];
        int count = 0;
        var whole = Trees.Fold<Formula, Formula>(formula, part => part.Children(), LiteralFor);
        return Formula.All([.. clauses, whole]);

        Formula LiteralFor(Formula part, Formula[] operands)
        {
            budget.Spend(1 + operands.Length);
            if (part is Variable or Not)
            {
                return part is Not ? Clauses.Opposite(operands[0]) : part;
            }

            Variable name;
            do
            {
                name = new Variable($"t{++count}");
            }
            while (taken.Contains(name.Name));

            clauses.AddRange(Defining(name, part, operands).Select(Formula.Any));
            return name;
        }
    }

    private static IEnumerable<Formula[]> Defining(Formula name, Formula part, Formula[] operands)
    {
        Formula[] negated = Array.ConvertAll(operands, Clauses.Opposite);
        return part switch
        {
            And => [.. operands.Select(operand => new[] { !name, operand }), [name, .. negated]],
            Or => [.. negated.Select(operand => new[] { name, operand }), [!name, .. operands]],
            Implies => [[name, operands[0]], [name, negated[1]], [!name, negated[0], operands[1]]],
            Iff =>
            [
                [!name, negated[0], operands[1]],
                [!name, operands[0], negated[1]],
                [name, .. operands],
                [name, .. negated],
            ],
            _ => [[part is Truth(true) ? name : !name]],
        };
    }
}
