using Kleene.Core;
using Kleene.Prop;

namespace Kleene.Translations.WithinProp;

/// <summary>Removes the arrows, and moves each negation inwards by De Morgan's laws.</summary>
internal static class NegationNormalForm
{
    /// <summary>Each biconditional doubles its operands, so a short formula may have a vast normal form.</summary>
    public const int MostLiterals = 1_000_000;

    public static Formula Translate(Formula formula, Budget budget)
    {
        int literals = 0;
        return Having(true, formula);

        // The formula which says that a part has a value.
        Formula Having(bool value, Formula part)
        {
            budget.Spend();
            if (part is Variable or Truth && ++literals > MostLiterals)
            {
                throw PropErrors.NormalFormTooLarge(MostLiterals);
            }

            return part switch
            {
                Truth(var constant) => new Truth(constant == value),
                Variable => value ? part : !part,
                Not(var operand) => Having(!value, operand),
                Implies(var left, var right) => Having(value, !left | right),
                Iff(var left, var right) => Having(value, (!left | right) & (left | !right)),
                _ when (part is And) == value =>
                    Formula.All(part.Children().SelectMany(operand => Having(value, operand).Conjuncts())),
                _ => Formula.Any(part.Children().SelectMany(operand => Having(value, operand).Disjuncts())),
            };
        }
    }
}
