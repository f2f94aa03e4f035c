using Kleene.Core;

namespace Kleene.Datalog.Souffle;

/// <summary>K0150 to K0199: Soufflé's dialect.</summary>
internal static class SouffleErrors
{
    public static void Unsupported(this DiagnosticBag bag, SourceSpan span, string feature, string remedy) =>
        bag.Error("K0150", span, $"Kleene does not support Soufflé's {feature}", remedy);

    public static void UnknownDirective(this DiagnosticBag bag, Token name, IEnumerable<string> known) =>
        bag.Error("K0151", name.Span, $"there is no directive '.{name.Text}'", Spelling.Suggest(name.Text, known));

    public static void NotANumber(this DiagnosticBag bag, SourceSpan span) =>
        bag.Error("K0152", span, $"'{SafeText.Shorten(span.Text)}' is not a number of 32 bits",
            "Write an integer from -2147483648 to 2147483647, or a symbol in double quotes.");

    public static void DeclaredTwice(this DiagnosticBag bag, SourceSpan span, string kind) =>
        bag.Error("K0153", span, $"there already is a {kind} '{span.Text}'", "Remove one, or rename it.");

    public static void UnknownType(this DiagnosticBag bag, Token name, IEnumerable<string> known) =>
        bag.Error("K0154", name.Span, $"there is no type '{name.Text}'", Spelling.Suggest(name.Text, known));

    public static void CircularType(this DiagnosticBag bag, Token name) =>
        bag.Error("K0155", name.Span, $"the type '{name.Text}' is defined in terms of itself",
            "Base it on number or symbol.");

    public static void MixedUnion(this DiagnosticBag bag, Token name) =>
        bag.Error("K0156", name.Span, $"the union '{name.Text}' has members of different kinds",
            "Base all its members on one of number, symbol and float.");

    public static void Undeclared(this DiagnosticBag bag, SourceSpan span, string name, IEnumerable<string> declared) =>
        bag.Error("K0157", span, $"the relation '{name}' is not declared",
            Spelling.Closest(name, declared) is { } closest
                ? $"Did you mean '{closest}'?"
                : $"Declare it with its columns, as in .decl {name}(x: symbol, n: number)");

    public static void NotAsDeclared(this DiagnosticBag bag, Atom atom, Declaration relation) =>
        bag.Error("K0158", atom.Span,
            $"'{relation.Name}' has {DatalogErrors.Arguments(atom.Arguments.Count)} here, "
            + $"but is declared with {relation.Columns.Count} on line {relation.Span.Line}",
            "Give one argument for each column, with '_' for one that does not matter.");

    public static void WrongType(this DiagnosticBag bag, Term term, ValueKind found, ValueKind wanted) =>
        bag.Error("K0159", term.Span,
            $"'{SafeText.Shorten(term.Span.Text)}' is a {found.Name()}, but a {wanted.Name()} is needed here",
            found == ValueKind.Float || wanted == ValueKind.Float
                ? $"Check the declared columns, or convert it with to_{wanted.Name().Replace("symbol", "string")}."
                : "Check the declared columns. A symbol is written in double quotes, and a number without.");

    public static void UnknownParameter(this DiagnosticBag bag, Token name, IEnumerable<string> known) =>
        bag.Error("K0160", name.Span, $"Kleene does not support the parameter '{name.Text}' here",
            Spelling.Suggest(name.Text, known));

    public static void BadParameter(this DiagnosticBag bag, Token name, Token value, string allowed) =>
        bag.Error("K0161", value.Span, $"Kleene does not support {name.Text}={SafeText.Shorten(value.Span.Text)}",
            $"Give {allowed}.");

    public static void AlternativesInAggregate(this DiagnosticBag bag, SourceSpan span) =>
        bag.Error("K0162", span, "the body of an aggregate must be a conjunction",
            "Define a relation with one rule for each alternative, and aggregate over that.");

    public static void AggregatesTooDeep(this DiagnosticBag bag, SourceSpan span, int most) =>
        bag.Error("K0163", span, $"aggregates are nested more than {most} deep",
            "Give the inner ones relations of their own.");

    public static void WrongColumnCount(this DiagnosticBag bag, Port port, Declaration relation) =>
        bag.Error("K0164", port.Span,
            $"'columns' picks {port.Columns?.Count}, but '{relation.Name}' has {relation.Columns.Count}",
            "Pick one column of the file for each of the relation.");

    public static void WrongFunctorArguments(this DiagnosticBag bag, SourceSpan span, string name, string form) =>
        bag.Error("K0165", span, $"'{name}' does not take these arguments",
            $"Write {form}. If this is a name of your own, change it: Soufflé reserves it.");

    public static void BadDirective(this DiagnosticBag bag, Token name) =>
        bag.Error("K0170", name.Span, $"Kleene cannot read this directive '#{SafeText.Shorten(name.Text)}'",
            name.Text switch
            {
                "include" => "Name a file in double quotes, as in #include \"graph.dl\".",
                "define" or "undef" => "Write #define NAME text, #define NAME(x, y) text or #undef NAME.",
                "if" or "elif" or "ifdef" or "ifndef" => "Write #if CONDITION, #ifdef NAME or #ifndef NAME.",
                _ => "There are #include, #define, #undef, #if and its kin, and #error. A comment begins with '//'.",
            });

    public static void UnmatchedConditional(this DiagnosticBag bag, Token name, string missing) =>
        bag.Error("K0171", name.Span, $"this #{name.Text} has no {missing}", "Close each #if with one #endif.");

    public static void ErrorDirective(this DiagnosticBag bag, SourceSpan span) =>
        bag.Error("K0172", span, "the program stops itself with #error", "Do what its text says.");

    public static void WrongMacroArguments(this DiagnosticBag bag, Token name, int count) =>
        bag.Error("K0173", name.Span, $"the macro '{name.Text}' takes {DatalogErrors.Arguments(count)}",
            "Give that many, and close the parenthesis.");

    public static void BadJoin(this DiagnosticBag bag, Token left, Token right) =>
        bag.Error("K0174", left.Span,
            $"'{SafeText.Shorten(left.Text)}' and '{SafeText.Shorten(right.Text)}' do not join to one token",
            "Use ## to join parts of a name or a number, and cat to join symbols.");

    public static LimitReachedException MacrosTooLarge(SourceSpan span, int most) =>
        new("K0175", span, $"replacing the macros copies more than {most:N0} characters",
            "Look for macros that each use the one before several times. Rules can generate what is repeated.");

    public static void DirectiveInAnswer(this DiagnosticBag bag, SourceSpan span) =>
        bag.Error("K0176", span, "an answer cannot use the preprocessor",
            "Write out the rules, without macros or included files. A comment begins with '//'.");

    public static string Name(this ValueKind kind) =>
        kind switch { ValueKind.Number => "number", ValueKind.Symbol => "symbol", _ => "float" };
}
