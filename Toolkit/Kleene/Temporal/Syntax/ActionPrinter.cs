using System.Text;
using Kleene.Core;

namespace Kleene.Temporal;

/// <summary>
/// Writes the inside of a modality. It brackets <c>(a || b)*</c>, which the grammar spares but a reader needs.
/// </summary>
internal sealed class ActionPrinter(StringBuilder text, int mostCharacters)
{
    private enum Level
    {
        Choice,
        Sequence,
        Steps,
        Postfix,
        Implication,
        Disjunction,
        Conjunction,
        Atom,
    }

    /// <summary>Stops soon after the given length.</summary>
    public static string Print(ActionFormula action, int mostCharacters = int.MaxValue)
    {
        var text = new StringBuilder();
        new ActionPrinter(text, mostCharacters).Write(action, Level.Choice);
        return text.ToString();
    }

    private void Write(ActionFormula action, Level loosest)
    {
        if (text.Length > mostCharacters)
        {
            return;
        }

        var (level, symbol) = OperatorOf(action);
        text.Append(level < loosest ? "(" : "");
        switch (action.Children())
        {
            case [var left, var right]:
                bool groupsRight = level is Level.Sequence or Level.Implication;
                Write(left, groupsRight ? level + 1 : level);
                text.Append(symbol);
                Write(right, groupsRight ? level : level + 1);
                break;
            case [var operand] when level == Level.Postfix:
                Write(operand, operand.IsLabelFormula() ? Level.Atom : Level.Postfix);
                text.Append(symbol);
                break;
            case [var operand]:
                text.Append(symbol);
                Write(operand, Level.Atom);
                break;
            default:
                text.Append(symbol);
                break;
        }

        text.Append(level < loosest ? ")" : "");
    }

    private static (Level Level, string Symbol) OperatorOf(ActionFormula action) => action switch
    {
        NamedAction { IsPlain: true } => (Level.Atom, Notation.PlainStep),
        NamedAction(var name) => (Level.Atom, Notation.IsPlainAction(name) ? name : FactPrinter.Quote(name, '"')),
        ActionTruth(var value) => (Level.Atom, value ? "true" : "false"),
        ActionNot => (Level.Atom, "!"),
        ActionCompound(Connective.And, _, _) => (Level.Conjunction, " && "),
        ActionCompound(Connective.Or, _, _) => (Level.Disjunction, " || "),
        ActionCompound => (Level.Implication, " => "),
        ActionConverse => (Level.Postfix, "^-"),
        ActionRepetition(_, var atLeastOnce) => (Level.Postfix, atLeastOnce ? "+" : "*"),
        ActionIntersection => (Level.Steps, " inter "),
        ActionDifference => (Level.Steps, " minus "),
        ActionSequence => (Level.Sequence, "."),
        ActionChoice => (Level.Choice, " + "),
        _ => (Level.Atom, "nil"),
    };
}
