using Kleene.Core;

namespace Kleene.Prop;

/// <summary>K2800 to K2899: propositional formulas, valuations and DIMACS.</summary>
internal static class PropErrors
{
    public static string ForOperand(Token found) => PropParser.SymbolOf(found) switch
    {
        "∀" or "∃" or "∄" => "Propositional logic has no quantifiers. First-order formulas are in the language fo.",
        _ when found.Text == "-" => "Negation is written ~, ! or not.",
        _ when found.Kind == TokenKind.Number => "A variable begins with a letter, as x1 does.",
        _ when found.Kind == TokenKind.Stray =>
            "No formula has this character. If ¬ was meant, save the file as UTF-8.",
        _ when found is { Kind: TokenKind.End, Span.Start: 0 } => "Write a formula, such as p & q -> r.",
        _ => "Put a variable here, or a formula in brackets.",
    };

    public static string ForConnective(Token found) => found.Text switch
    {
        "," or ";" or "*" or "." => "Write & for 'and', and | for 'or'.",
        "+" => "Write | for 'or'.",
        "⊕" or "⊻" or "xor" or "XOR" or "!=" => "Write ~(p <-> q) for 'exactly one of p and q'.",
        "←" or "<" or ">" or "-" or ":" => "The arrows are -> and <->. An implication is written from left to right.",
        "=" => "Write <-> for 'if and only if'. 'kleene chain' checks a chain of equivalences.",
        _ => "Join formulas by &, |, -> or <->, or separate them by commas.",
    };

    public static void UnopenedBracket(this DiagnosticBag bag, SourceSpan closer) =>
        bag.Error("K2800", closer, $"this '{closer.Text}' closes nothing", "Remove it, or add the opening bracket.");

    public static void VariableWithArguments(this DiagnosticBag bag, Token name) =>
        bag.Error("K2801", name.Span, $"a bracket follows the variable '{SafeText.Shorten(name.Text)}'",
            "Put a connective between them. A variable has no arguments; predicates are in the language fo.");

    public static void BadDimacs(this DiagnosticBag bag, SourceSpan span, string cause, string remedy) =>
        bag.Error("K2802", span, cause, remedy);

    public static void BadValuation(this DiagnosticBag bag, SourceSpan span, string cause, string remedy) =>
        bag.Error("K2803", span, cause, remedy);

    public static void LacksValue(this DiagnosticBag bag, SourceSpan span, string variable) =>
        bag.Error("K2804", span, $"'{SafeText.Shorten(variable)}' is given no value",
            "Give each variable one, as in --query 'p = true, q = false'. 'rest false' covers the others.");

    public static void NotHorn(this DiagnosticBag bag, SourceSpan span, Formula clause) =>
        bag.Error("K2805", span,
            $"no Horn formula says this: it entails '{SafeText.Shorten($"{clause}")}', and no part of that clause",
            "Translate it to cnf instead.");

    public static void BadVariableName(this DiagnosticBag bag, string name) =>
        bag.Error("K2806", default, $"'{SafeText.Shorten(name)}' cannot be the name of a variable",
            "Use one word that begins with a letter, and is no keyword.");

    public static void NoChain(this DiagnosticBag bag, SourceSpan span) =>
        bag.Error("K2807", span, "this is one formula, and no chain of equivalences",
            "Put ≡ or = between the formulas, or each on a line of its own.");

    public static void NoTable(this DiagnosticBag bag) =>
        bag.Error("K2808", default, "--subformulas adds columns to a truth table, and this run shows none",
            "Give a propositional formula and no valuation. 'kleene explain' shows the parts under one valuation.");

    public static LimitReachedException TableTooLarge(int variables, int most) =>
        new("K2820", default, $"a truth table is printed for up to {most} variables, and this has {variables:N0}",
            "Ask 'kleene sat' or 'kleene valid', count the models with --count, or see some rows with --limit.");

    public static LimitReachedException NormalFormTooLarge(int most) =>
        new("K2821", default, $"this normal form has more than {most:N0} literals",
            "'--by tseitin' gives short clauses that are satisfiable exactly if the formula is.");

    public static void UnclearGrouping(this DiagnosticBag bag, Formula outer) =>
        bag.Warning("K2850", outer.Span, $"without brackets, this is grouped as '{SafeText.Shorten($"{outer}")}'",
            outer is Iff(Iff, _)
                ? "Add the brackets that you mean. 'kleene chain' checks a chain of equivalences step by step."
                : "Books differ on this. Add the brackets that you mean.");

    public static void TwoSpellings(this DiagnosticBag bag, Token name, string first) =>
        bag.Warning("K2851", name.Span, $"'{SafeText.Shorten(name.Text)}' is read as '{SafeText.Shorten(first)}'",
            "The case of the first letter plays no part. If two variables are meant, rename one.");

    public static void LetterForConstant(this DiagnosticBag bag, Variable letter) =>
        bag.Warning("K2852", letter.Span, $"'{letter}' is read as a variable",
            $"The truth value is written {(letter.Name == "T" ? "true, ⊤ or 1" : "false, ⊥ or 0")}.");

    public static void NoVariableInData(this DiagnosticBag bag, RelationSymbol fact) =>
        bag.Warning("K2853", default, $"the data has {fact}, which is no variable of the formula",
            "List each true variable as a fact without arguments, such as 'p.', or write 'p = true, q = false'.");
}
