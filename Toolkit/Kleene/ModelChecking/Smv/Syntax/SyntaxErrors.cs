using Kleene.Core;

namespace Kleene.ModelChecking.Smv.Syntax;

/// <summary>K0501 to K0519: the text of an SMV model, and the parts of the language that are left out.</summary>
internal static class SyntaxErrors
{
    public static void NoModuleHeader(this DiagnosticBag bag, Token found) =>
        bag.Error("K0501", found.Span, $"a model begins with 'MODULE', but here is {found.Description}",
            found.Text == "#"
                ? "Run the C preprocessor first (cpp -P), and check its output."
                : "Begin with: MODULE main");

    public static void ReservedWord(this DiagnosticBag bag, Token word) =>
        bag.Error("K0502", word.Span, $"'{word.Text}' is a reserved word of SMV, so it cannot be a name",
            $"Rename it everywhere, for example to '{word.Text}_'.");

    public static void MissingSemicolon(this DiagnosticBag bag, Token last, Token found) =>
        bag.Error("K0503", found.Span.Line == last.Span.Line ? found.Span : last.Span,
            $"expected ';' after {last.Description}, but found {found.Description}",
            "End each declaration and assignment with ';'.");

    public static void BadNumber(this DiagnosticBag bag, Token number) =>
        bag.Error("K0504", number.Span, $"{number.Description} is not an integer that SMV can hold",
            "Write decimal digits, up to 2147483647, and a space before a word. A name cannot begin with a digit.");

    public static void UnknownFunction(this DiagnosticBag bag, Token name, IEnumerable<string> known) =>
        bag.Error("K0505", name.Span, $"{name.Description} is neither a function nor an operator",
            name.Text.Length > 1 && name.Text.All("AEXFG".Contains)
                ? $"Put spaces between the operators: {string.Join(' ', name.Text.ToCharArray())}"
                : Spelling.Suggest(name.Text, known));

    public static void WrongArgumentCount(
        this DiagnosticBag bag, SourceSpan span, string name, int wanted, int given) =>
        bag.Error("K0506", span, $"'{name}' takes {Plural.Of(wanted, "argument")}, but has {given} here",
            given < wanted ? "Add what is missing." : "Remove what is too much.");

    public static void BooleanInEnumeration(this DiagnosticBag bag, SourceSpan span) =>
        bag.Error("K0507", span, "an enumeration cannot hold TRUE or FALSE", "Use the type boolean.");

    public static void EmptyRange(this DiagnosticBag bag, SourceSpan span, long low, long high) =>
        bag.Error("K0508", span, $"the range from {low} to {high} is empty", "Put the smaller bound first.");

    public static void NoSuchTense(this DiagnosticBag bag, Token tense) =>
        bag.Error("K0509", tense.Span, $"SMV has no operator '{tense.Text}'",
            tense.Text == "W" ? "For p W q, write: (p U q) | G p" : "Release is written V, as in: p V q");

    public static void NoActions(this DiagnosticBag bag, SourceSpan span) =>
        bag.Error("K0510", span, "the transitions of an SMV model have no action names",
            "Write <> for some step, and [] for every step.");

    public static void WordsUnsupported(this DiagnosticBag bag, SourceSpan span) =>
        bag.Error("K0511", span, "words (bit vectors) and their operators are not supported",
            "Use a range such as 0..255 with 'mod', or an array of boolean.");

    public static void InfiniteType(this DiagnosticBag bag, SourceSpan span, string type) =>
        bag.Error("K0512", span, $"the infinite type '{type}' is not supported", "Use a finite range such as 0..100.");

    public static void PslUnsupported(this DiagnosticBag bag, SourceSpan span) =>
        bag.Error("K0513", span, "PSL specifications are not supported", "Write it as an LTLSPEC or a CTLSPEC.");

    public static void ComputeSkipped(this DiagnosticBag bag, SourceSpan span) =>
        bag.Warning("K0514", span, "COMPUTE is not supported, so this line is skipped",
            "To test a bound on a delay, use bounded CTL: SPEC AG (request -> ABF 0..5 grant)");

    public static string RemedyForOperand(Token previous, Token found) => found.Text switch
    {
        "&" or "|" or "=" when previous.Text == found.Text => $"SMV writes a single '{found.Text}'.",
        ">" when previous.Text == "=" => "SMV writes '->' for 'implies', and '>=' for 'at least'.",
        "<" when previous.Text == "=" => "SMV writes '<=' for 'at most'.",
        ">" when previous.Text == "<=" => "SMV writes '<->' for 'if and only if'.",
        ">" when previous.Text == "<" => "SMV writes '!=' for 'differs from', and F for 'eventually'.",
        "init" => "init(x) stands only left of ':='. In an INIT constraint, write just x.",
        "U" or "V" or "S" or "T" =>
            $"'{found.Text}' is a temporal operator between two formulas, and cannot be a name.",
        _ => "Put a name, a number or a parenthesis here.",
    };

    public static string RemedyForSection(Token found) =>
        Spelling.Closest(found.Text, Vocabulary.Sections) is { } keyword
            ? $"Did you mean '{keyword}'?"
            : "Begin a section with a keyword such as VAR, ASSIGN or SPEC, or put an operator here.";
}
