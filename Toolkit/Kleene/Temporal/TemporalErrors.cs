using Kleene.Core;

namespace Kleene.Temporal;

/// <summary>K0300 to K0399: the text of formulas, and the limits of their reference semantics.</summary>
internal static class TemporalErrors
{
    public static void OperatorWithoutOperand(this DiagnosticBag bag, Token word) =>
        bag.Error("K0300", word.Span, $"{word.Description} is an operator, and lacks a formula to apply to",
            $"Add the formula. A proposition of this name needs quotes, as in \"{SafeText.Shorten(word.Text)}\", " +
            "and a variable needs a 'mu' or 'nu' around it.");

    public static void SeemsGlued(this DiagnosticBag bag, Token name, string operators) =>
        bag.Warning("K0301", name.Span, $"{name.Description} is read as the name of one proposition",
            $"For the operator, put a space after '{SafeText.Shorten(operators)}'. For the name, put it in quotes.");

    public static void NegativeVariable(this DiagnosticBag bag, FixpointVariable variable) =>
        bag.Error("K0302", variable.Span, $"'{variable.Name}' occurs negatively here, so its fixpoint need not exist",
            "Leave an even number of negations between the variable and its binder. The left of '->' counts as one.");

    public static void VariableInEquivalence(this DiagnosticBag bag, FixpointVariable variable) =>
        bag.Error("K0303", variable.Span,
            $"'{variable.Name}' occurs under '<->' or 'xor', which negate it, so its fixpoint need not exist",
            "Say it with '&' and '|', leaving the variable unnegated.");

    public static void EmptyWindow(this DiagnosticBag bag, SourceSpan span) =>
        bag.Error("K0304", span, "this range of steps is empty", "Write the smaller number first.");

    public static void NoWindowHere(this DiagnosticBag bag, SourceSpan span, char letter) =>
        bag.Error("K0305", span, $"'{letter}' takes no range of steps", "Only F, G, U, V, O, H, S and T do.");

    public static void UnsupportedFeature(this DiagnosticBag bag, SourceSpan span, string feature) =>
        bag.Error("K0306", span, $"{feature} are not supported",
            "Write the formula without data or time: one copy for each value, such as [r(d1)]… && [r(d2)]….");

    public static void NotALabelFormula(this DiagnosticBag bag, ActionFormula operand, Token symbol) =>
        bag.Error("K0307", operand.Span, $"{symbol.Description} applies to actions, and this is more than an action",
            "For a choice between sequences write '+'. To combine single steps write 'inter' or 'minus'.");

    public static void NotASingleStep(this DiagnosticBag bag, ActionFormula operand, Token symbol) =>
        bag.Error("K0308", operand.Span, $"{symbol.Description} applies to single steps, and this is not one",
            "Move '.', '*', '+' and 'nil' outside it.");

    public static void SecondFormula(this DiagnosticBag bag, Token first) =>
        bag.Error("K0309", first.Span, "a second formula begins here, where only one is expected",
            "Join the two with '&', or keep each in a file of its own.");

    public static void UnboundVariable(this DiagnosticBag bag, string name) =>
        bag.Error("K0310", default, $"no 'mu' or 'nu' binds the variable '{SafeText.Shorten(name)}'",
            "Put a Fixpoint of this name around it, or make it a Proposition.");

    public static void TreeWithoutText(this DiagnosticBag bag, Formula formula) =>
        bag.Error("K0311", default, $"this tree has no text: '{FormulaPrinter.Excerpt(formula)}' says something else",
            "Name each fixpoint variable by one word, and join actions only by And, Or and Implies.");

    public static LimitReachedException TableauTooLarge(Formula path) =>
        new("K0320", path.Span, "this path formula has too many temporal operators for the reference semantics",
            "Its work doubles with each operator and each step of a range. Use the engine 'auto'.");

}
