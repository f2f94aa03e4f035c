using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Translations.PropAndLogic;

/// <summary>A propositional variable is a predicate without arguments.</summary>
internal static class PropToLogic
{
    public static OpenFormula Translate(Prop.Formula formula, Budget budget)
    {
        return new OpenFormula([], Trees.Fold<Prop.Formula, Formula>(formula, part => part.Children(), Of));

        Formula Of(Prop.Formula part, Formula[] operands)
        {
            budget.Spend();
            return part switch
            {
                Prop.Variable(var name) => new Atom(Prop.VariableNames.InData(name), []),
                Prop.Not => !operands[0],
                Prop.And => Joined(Connective.And, operands),
                Prop.Or => Joined(Connective.Or, operands),
                Prop.Implies => Joined(Connective.Implies, operands),
                Prop.Iff => Joined(Connective.Iff, operands),
                _ => new Truth(part is Prop.Truth(true)),
            };
        }
    }

    /// <summary>By halves, so that thousands of clauses make no deep tree.</summary>
    private static Formula Joined(Connective connective, Formula[] operands) => operands is [var only]
        ? only
        : new Compound(
            connective,
            Joined(connective, operands[..^(operands.Length / 2)]),
            Joined(connective, operands[^(operands.Length / 2)..]));
}
