using System.Text;
using Kleene.Core;

namespace Kleene.Temporal;

// The inside of a modality, with mCRL2's precedence. From loose to tight: + between operands; the full stop; inter and
// minus; the postfix operators; then the label formulas, with =>, ||, && and !. So !a* is (!a)*.
internal sealed partial class FormulaParser
{
    private const string ModalityRemedy =
        "Write a modality as in <a>p, [a.b*]p or <\"get !1\">p, and group formulas with round brackets.";

    private ActionFormula ParseActionsUpTo(string closer)
    {
        var actions = Current.Is(closer) ? NamedAction.Default : Nested(ParseChoice);
        Expect(closer, ModalityRemedy);
        return actions;
    }

    private ActionFormula ParseChoice() =>
        ParseActionChain(ParseSequence, ["+", "∪"], (left, _, right) => new ActionChoice(left, right));

    private ActionFormula ParseSequence()
    {
        var first = Current;
        var head = ParseActionChain(ParsePostfixed, ["inter", "∩", "minus", "∖"], CombineSteps);
        return Accept(".") || Accept(";")
            ? new ActionSequence(head, Nested(ParseSequence)) { Span = From(first) }
            : head;
    }

    private ActionFormula CombineSteps(ActionFormula left, Token symbol, ActionFormula right)
    {
        bool isLeftChecked = left is ActionIntersection or ActionDifference;
        var suspect = isLeftChecked || left.IsSingleStep() ? right : left;
        if (!suspect.IsSingleStep())
        {
            Diagnostics.NotASingleStep(suspect, symbol);
        }

        return symbol.Text is "inter" or "∩" ? new ActionIntersection(left, right) : new ActionDifference(left, right);
    }

    /// <summary>
    /// To the chain, which bounds the depth, a postfix operator is an infix one with nothing to its right.
    /// </summary>
    private ActionFormula ParsePostfixed()
    {
        var first = Current;
        ActionFormula? operand = null;
        return LeftChain(
            () => operand ??= ParseLabelImplication(),
            () => Current.Is("*") || Current.Is("^-") || (Current.Is("+") && !BeginsAction(Peek())),
            (inner, symbol, _) => symbol.Is("^-")
                ? new ActionConverse(inner) { Span = From(first) }
                : new ActionRepetition(inner, AtLeastOnce: symbol.Is("+")) { Span = From(first) });
    }

    private ActionFormula ParseLabelImplication()
    {
        var first = Current;
        var premise = ParseActionChain(() => ParseActionChain(ParseLabel, ["&"], CombineLabels), ["||"], CombineLabels);
        return Current.Is("->")
            ? CombineLabels(premise, Advance(), Nested(ParseLabelImplication)) with { Span = From(first) }
            : premise;
    }

    private ActionFormula CombineLabels(ActionFormula left, Token symbol, ActionFormula right) =>
        new ActionCompound(AsConnective(symbol), RequireLabel(left, symbol), RequireLabel(right, symbol));

    private ActionFormula RequireLabel(ActionFormula operand, Token symbol)
    {
        if (!operand.IsLabelFormula())
        {
            Diagnostics.NotALabelFormula(operand, symbol);
        }

        return operand;
    }

    private ActionFormula ParseActionChain(
        Func<ActionFormula> parseOperand,
        string[] symbols,
        Func<ActionFormula, Token, ActionFormula, ActionFormula> combine)
    {
        var first = Current;
        return LeftChain(
            parseOperand,
            () => symbols.Any(Current.Is),
            (left, symbol, right) => combine(left, symbol, right) with { Span = From(first) });
    }

    private static bool BeginsAction(Token token) =>
        token.Kind is TokenKind.Name or TokenKind.Number or TokenKind.SingleQuoted or TokenKind.DoubleQuoted
        || token.Text is "!" or "(" or "⊤" or "⊥" or "ε";

    private ActionFormula ParseLabel()
    {
        RefuseData();
        var first = BeginsAction(Current) ? Advance() : throw Unexpected("an action", ModalityRemedy);
        var label = first switch
        {
            { Kind: TokenKind.SingleQuoted or TokenKind.DoubleQuoted } => new NamedAction(first.Text),
            { Text: "!" } => new ActionNot(RequireLabel(Nested(ParseLabel), first)),
            { Text: "(" } => ParseBracketedActions(),
            { Text: "nil" or "ε" } => new ActionNil(),
            { Text: Notation.PlainStep } => NamedAction.Default,
            _ when Notation.AsTruth(first.Text) is { } value => new ActionTruth(value),
            _ => ParseMultiAction(first),
        };
        return Current.Is("@") ? throw Refuse(Current.Span, "timed actions") : label with { Span = From(first) };
    }

    private ActionFormula ParseBracketedActions()
    {
        var inside = Nested(ParseChoice);
        Expect(")", ModalityRemedy);
        return inside;
    }

    /// <summary>
    /// Arguments are not evaluated: they are part of the name, as they are in the label of a transition.
    /// </summary>
    private NamedAction ParseMultiAction(Token first)
    {
        var name = new StringBuilder(first.Text);
        AppendArguments(name);
        while (Accept("|"))
        {
            name.Append('|').Append(Expect(TokenKind.Name, "an action", "For 'or' between actions, write '||'.").Text);
            AppendArguments(name);
        }

        return new NamedAction(ActionFormulas.CanonicalName(name.ToString()));
    }

    private void AppendArguments(StringBuilder name)
    {
        int open = 0;
        while (open > 0 || (Current.Is("(") && name[^1] != ')'))
        {
            var token = AtEnd ? throw Unexpected("')'", "Close the arguments of the action.") : Advance();
            open += token.Is("(") ? 1 : token.Is(")") ? -1 : 0;
            name.Append(token.Span.Text);
        }
    }
}
