using Kleene.Core;
using static Kleene.Logic.FormulaPrinter;

namespace Kleene.Logic;

/// <summary>K1000 to K1049: what leaves a formula without a meaning.</summary>
internal static class LogicErrors
{
    private const string AfterScopeCode = "K1010";
    private const string BeforeQuantifierCode = "K1011";

    /// <summary>Whether a diagnostic is about a variable that lies outside the scope of its quantifier.</summary>
    public static bool IsOutOfScope(Diagnostic found) => found.Code is AfterScopeCode or BeforeQuantifierCode;

    /// <summary>The remedy for a token that stands where a formula should begin.</summary>
    public static string ForOperand(Token found) => found.Text switch
    {
        "-" => "Negation is written ~, ! or not.",
        _ when ForPasted(found) is { } remedy => remedy,
        _ when found.Kind == TokenKind.Stray =>
            "No formula has this character. If ∀ or ¬ was meant, save the file as UTF-8.",
        _ when found is { Kind: TokenKind.End, Span.Start: 0 } =>
            "Write a formula, such as forall x (p(x) -> q(x)).",
        _ => "A connective needs a formula on each side, and a quantifier one after it, such as p(x) or x = y.",
    };

    /// <summary>The remedy for a token that follows a whole formula.</summary>
    public static string ForConnective(Token found) => found.Text switch
    {
        "," or ";" => "Write & for 'and'.",
        "<" or ">" or "≤" or "≥" =>
            "The arrows are -> and <->. Only = and != are built in, so an order is a predicate: less(x, y).",
        "←" or ":" => "An implication is written from left to right, with ->; a header with :=.",
        "+" or "*" or "-" or "/" => "There is no arithmetic. Use a function, such as plus(x, y); or -> for 'implies'.",
        "∈" or "in" => "Write membership as a predicate: s(x).",
        "xor" or "⊕" or "⊻" => "For 'exactly one of p and q' write ~(p <-> q).",
        "=" or "!=" => "Only terms can be equal. Between formulas write <->.",
        ":=" => "Only a header has :=, at the very beginning and with variables alone: query(x, y) := formula.",
        "if" or "only" or "then" => "Write p -> q for 'if p then q', for 'p only if q', and for 'q if p'.",
        "V" => "Write | or a small v for 'or'.",
        _ => ForPasted(found) ?? "A text is one formula. Join its parts with &, |, -> or <->.",
    };

    /// <summary>The remedy for what comes along when a typeset formula is copied.</summary>
    public static string? ForPasted(Token found) => found switch
    {
        { Kind: TokenKind.Stray, Text: "$" or @"\" } =>
            @"Of LaTeX, only connectives and quantifiers are read. Leave out $, spaces such as \, and fonts.",
        { Kind: TokenKind.Stray, Text: [_, _] } when char.IsLetter(found.Text, 0) =>
            "This is a styled letter, as formula editors make them. Type the name in plain letters.",
        _ => null,
    };

    /// <summary>A quantifier over the elements that have a property.</summary>
    public static string Restricted(bool isAll, string variable, string property) => isAll
        ? $"forall {variable} ({SafeText.Shorten(property)}({variable}) -> …)"
        : $"exists {variable} ({SafeText.Shorten(property)}({variable}) & …)";

    public static void UnclosedBracket(this DiagnosticBag bag, Token opener, string closer, Token found) =>
        bag.Error("K1000", opener.Span,
            found.Kind == TokenKind.End
                ? $"this '{opener.Text}' is never closed"
                : $"this '{opener.Text}' is closed by the '{found.Text}' at {Place(found.Span)}",
            $"Add '{closer}' where the part that begins here ends.");

    public static void UnopenedBracket(this DiagnosticBag bag, Token closer) =>
        bag.Error("K1001", closer.Span, $"this '{closer.Text}' closes nothing",
            "Remove it, or add the opening bracket. Look first at the quantifiers: a scope may end too early.");

    public static void UniqueExistence(this DiagnosticBag bag, SourceSpan span) =>
        bag.Error("K1002", span, "'exactly one' is an abbreviation, and has to be spelt out",
            "Write exists x (p(x) & forall y (p(y) -> y = x)).");

    public static void BoundedQuantifier(this DiagnosticBag bag, SourceSpan span, bool isAll, string x, string set) =>
        bag.Error("K1003", span, "a quantifier ranges over the whole domain, and not over a set",
            $"Write {Restricted(isAll, x, set)}.");

    public static void CommaAfterQuantifier(this DiagnosticBag bag, SourceSpan comma) =>
        bag.Error("K1004", comma, "after this comma the quantifier expects another variable",
            "Put the formula in brackets, forall x (…), or a dot before it: forall x. …");

    public static void RepeatedVariable(this DiagnosticBag bag, Variable variable) =>
        bag.Error("K1005", variable.Span, $"'{variable.Name}' is in this list twice",
            "Give each place a variable of its own. If two are to be the same, say so with =.");

    public static void FormulaAsTerm(this DiagnosticBag bag, Token found) =>
        bag.Error("K1006", found.Span, $"{found.Description} belongs to a formula, but here an element must be named",
            "Put it outside the atom: ~likes(x, y), or exists y likes(x, y). For 'p(x) is true' write just p(x).");

    public static void ConnectiveInArguments(this DiagnosticBag bag, Token found, Token opener) =>
        bag.Error("K1007", found.Span,
            $"{found.Description} stands among the arguments that begin at {Place(opener.Span)}, which name elements",
            "Add the missing ')', or repeat the predicate: p(x) & p(y), not p(x & y).");

    public static void VariableAsFormula(this DiagnosticBag bag, Token name, bool isApplied) =>
        bag.Error("K1008", name.Span,
            $"{name.Description} is a variable: it names an element, and "
            + (isApplied ? "takes no arguments" : "is neither true nor false"),
            isApplied
                ? "First-order quantifiers range over elements, not predicates or functions. Rename one of the two."
                : $"Say something about it, such as p({name.Text}) or {name.Text} = c, on each side of a connective.");

    public static void ChainedEquation(this DiagnosticBag bag, SourceSpan span) =>
        bag.Error("K1009", span, "an equation has two sides, and cannot be chained",
            "Compare each pair: x != y & y != z & x != z.");

    public static void AfterScope(
        this DiagnosticBag bag, Severity severity, Token name, Quantification binder, bool endsAtBracket) =>
        bag.Add(new Diagnostic(severity, AfterScopeCode, name.Span,
            $"this {name.Description} is not bound: '{Notation.Of(binder)}' at {Place(binder.Span)} "
            + $"covers only '{Excerpt(binder.Body)}'",
            (endsAtBracket
                ? $"Its scope ends at {End(binder.Span)}. Move the closing bracket there to after this {name.Text}. "
                : $"A quantifier takes only the next formula. Bracket all it should cover: {Notation.Of(binder)} (…). ")
            + IfMeant(name)));

    public static void BeforeQuantifier(this DiagnosticBag bag, Severity severity, Token name, Quantification binder) =>
        bag.Add(new Diagnostic(severity, BeforeQuantifierCode, name.Span,
            $"this {name.Description} is not bound: '{Notation.Of(binder)}' comes only later, at {Place(binder.Span)}",
            $"A quantifier binds what follows it, so move it to the front. {IfMeant(name)}"));

    public static void OutsideFixpoint(this DiagnosticBag bag, Token name) =>
        bag.Error("K1012", name.Span, $"this {name.Description} is outside the definition that binds it",
            $"Bind it with a quantifier. {IfMeant(name)}");

    public static void NotInHeader(this DiagnosticBag bag, Token name) =>
        bag.Error("K1013", name.Span, $"{name.Description} is free, but the header does not list it",
            $"Add it to the header, or bind it with a quantifier. For the element of this name write '{name.Text}'.");

    public static void UnknownQuantifier(this DiagnosticBag bag, SourceSpan span) =>
        bag.Error("K1014", span, "this looks like a quantifier, but is not written as one",
            "Write forall x (…) or ∀x (…) for 'all', and exists x (…) or ∃x (…) for 'some'.");

    public static void ArityClash(
        this DiagnosticBag bag, SourceSpan use, string name, int arity, SourceSpan first, int firstArity) =>
        bag.Error("K1020", use,
            $"'{name}' has {Plural.Of(arity, "argument")} here, but {firstArity} at {Place(first)}",
            "A name has the same number of arguments everywhere. Add or remove one, or use two names.");

    public static void PredicateAsFunction(this DiagnosticBag bag, Application use, Atom atom) =>
        bag.Error("K1021", use.Span,
            $"'{use.Function}' stands for an element here, but at {Place(atom.Span)} it is a predicate, true or false",
            "Predicates do not nest: write dog(y) & likes(x, y), not likes(x, dog(y)), and <-> between them, not =. "
            + "A function needs a name of its own, and a capital does not make one.");

    public static void NotPositive(this DiagnosticBag bag, FixpointAtom atom, Formula cause) =>
        bag.Error("K1022", atom.Span,
            $"'{atom.Relation}' must occur positively in its fixpoint, but here it is " + cause switch
            {
                Not => $"under the negation at {Place(cause.Span)}",
                Compound(Connective.Implies, _, _) => "on the left of '->', which negates it",
                _ => "inside '<->', which both asserts and negates it",
            },
            "Otherwise the stages may never settle. Negate the whole fixpoint instead, from outside its brackets.");

    public static void DefinedTwice(this DiagnosticBag bag, Definition second) =>
        bag.Error("K1023", second.Span, $"this fixpoint defines '{second.Relation}' twice",
            "Join the two definitions with |, or rename one.");

    public static void GoalDoesNotFit(this DiagnosticBag bag, SourceSpan goal, OpenFormula formula) =>
        bag.Error(
            "K1030",
            goal,
            $"this does not fit the formula, which has {Plural.Of(formula.Columns.Count, "column")}",
            formula.Columns.Count == 0
                ? "It is a sentence, so it needs no --query."
                : $"Give an element or a variable for each: query({Notation.List(formula.Columns)}).");

    public static void OpenFormulaExplained(this DiagnosticBag bag, OpenFormula formula) =>
        bag.Error("K1031", formula.Body.Span,
            $"whether this is true depends on {Notation.List(formula.Columns)}",
            "Say which case to explain: --query 'query(…)', with an element for each, in this order.");

    public static LimitReachedException TooManyTuples(int most) =>
        new("K1040", default, $"a relation of this formula has more than {most:N0} tuples",
            "Restrict each free variable with an atom, or raise the limit with --max-facts.");

    private static string Place(SourceSpan span) => $"{span.Line}:{span.Column}";

    private static string End(SourceSpan span) => Place(span with { Start = span.End - 1 });

    private static string IfMeant(Token name) => $"If it is meant to be free, begin with query({name.Text}) := …";

    public static void UnboundInTree(this DiagnosticBag bag, string kind, string name, string remedy) =>
        bag.Error("K1048", default, $"nothing binds the {kind} '{SafeText.Shorten(name)}'", remedy);

    public static void TreeWithoutText(this DiagnosticBag bag, string text) =>
        bag.Error("K1049", default, $"this tree has no text: '{SafeText.Shorten(text)}' says something else",
            "Name each variable and each fixpoint relation by one word that is no keyword.");
}
