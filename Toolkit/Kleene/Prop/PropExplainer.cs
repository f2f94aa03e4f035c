using Kleene.Core;

namespace Kleene.Prop;

/// <summary>Says why a formula has its value, by those of its operands that settle it.</summary>
internal static class PropExplainer
{
    private const int LongestStatement = 100;

    public static Explanation Explain(Formula formula, Valuation valuation, Budget budget)
    {
        var (holds, reason) = Trees.Fold<Formula, (bool Value, Reason Reason)>(formula, part => part.Children(), Why);
        return new Explanation(holds, reason);

        (bool, Reason) Why(Formula part, (bool Value, Reason Reason)[] operands)
        {
            var shallow = part.WithChildren([.. operands.Select(operand => new Truth(operand.Value))]);
            bool value = ReferenceSemantics.Holds(shallow, valuation, budget);
            var settling = (part, value) switch
            {
                (And, false) or (Or, true) => [operands.First(operand => operand.Value == value)],
                (Implies, true) => [operands[operands[0].Value ? 1 : 0]],
                (Not(Variable), _) => [],
                _ => operands,
            };
            string text = PropPrinter.Print(part);
            budget.Spend(text.Length);
            string statement = $"{SafeText.Shorten(text, LongestStatement)} is {Valuation.Word(value)}";
            return (value, new Reason(statement, "", default, [.. settling.Select(operand => operand.Reason)]));
        }
    }
}
