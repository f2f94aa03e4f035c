using Kleene.Core;

namespace Kleene.Prop;

/// <summary>The truth value of a formula, by the tables of the connectives.</summary>
public static class ReferenceSemantics
{
    /// <summary>Whether a valuation makes a formula true.</summary>
    /// <exception cref="LimitReachedException">The budget ran out.</exception>
    public static bool Holds(Formula formula, Valuation valuation, Budget? budget = null)
    {
        budget ??= new Budget();
        return DeepStack.Run(() => Value(formula));

        bool Value(Formula part)
        {
            budget.Spend();
            return part switch
            {
                Variable(var name) => valuation[name],
                Not(var operand) => !Value(operand),
                And(var operands) => operands.All(Value),
                Or(var operands) => operands.Any(Value),
                Implies(var left, var right) => !Value(left) || Value(right),
                Iff(var left, var right) => Value(left) == Value(right),
                _ => ((Truth)part).Value,
            };
        }
    }
}
