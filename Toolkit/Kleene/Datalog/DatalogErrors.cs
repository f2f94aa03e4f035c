using Kleene.Core;

namespace Kleene.Datalog;

/// <summary>K0100 to K0149: the text of a Datalog program, and what is asked of it.</summary>
internal static class DatalogErrors
{
    public const string TooManyAlternativesCode = "K0107";

    public const string OneAtomRemedy =
        "Ask for one atom, such as path(a,X). For more, write a rule and ask for its head.";

    public static void NoPredicate(this DiagnosticBag bag, Token found, Token next) =>
        bag.Error("K0100", found.Span, $"expected a predicate, but found {found.Description}", found switch
        {
            { Kind: TokenKind.Name } when Notation.IsVariableName(found.Text) =>
                "Predicates begin with a small letter, and variables with a capital: e(X,Y). "
                + $"To keep the capital, quote the name: '{SafeText.Shorten(found.Text)}'.",
            { Text: "#" } when next.Kind == TokenKind.Name && next.Span.Start == found.Span.End =>
                $"If '#{SafeText.Shorten(next.Text)}' is a directive of clingo, the file's name must end in .lp. "
                + "An answer to an exercise takes no directive. A comment begins with '%'.",
            { Span.Text: "//" or "#" } => "Begin a comment with '%'.",
            { Text: "!" or "~" } => "Write negation as 'not'.",
            { Text: ":-" } =>
                "A rule needs a head. A constraint, as in clingo, is read only from a file whose name ends in .lp. "
                + "Prolog's directives have no meaning in Datalog.",
            { Text: "." } when next.Kind == TokenKind.Name && next.Span.Start == found.Span.End =>
                "A file is read as Soufflé only if it declares its relations with .decl.",
            _ => "Write an atom here, such as e(X,Y).",
        });

    /// <summary>A full stop that is missing at the end of a line is shown there, and not on the next one.</summary>
    public static void UnfinishedClause(this DiagnosticBag bag, Token last, Token found, bool hasBody) =>
        bag.Error("K0101",
            found.Span.Line == last.Span.Line ? found.Span : last.Span with { Start = last.Span.End, Length = 0 },
            $"expected {(hasBody ? "',' or '.'" : "':-' or '.'")}, but found {found.Description}",
            "Write a fact as e(a,b). and a rule as p(X) :- e(X,Y), q(Y). Each has one head, and ends in a full stop.");

    public static void CompoundTerm(this DiagnosticBag bag, SourceSpan span, string kind) =>
        bag.Error("K0102", span, $"Datalog has no {kind}",
            "An argument is a variable, a constant or arithmetic. Give each part a column of its own, "
            + "or describe the whole with a relation.");

    public static void NotAnInteger(this DiagnosticBag bag, SourceSpan span, string written) =>
        bag.Error("K0103", span, $"'{SafeText.Shorten(written)}' is not an integer",
            "An integer has up to 64 bits, and no fraction or leading zero. To use this as a name, put it in quotes.");

    public static void NegatedCompound(this DiagnosticBag bag, SourceSpan span) =>
        bag.Error("K0104", span, "only one atom or comparison can be negated",
            "Write a rule for the condition inside, and negate its head.");

    public static void WrongOperandCount(this DiagnosticBag bag, SourceSpan span, string function) =>
        bag.Error("K0105", span, $"'{function}' takes two or more arguments", $"Write {function}(X,Y).");

    public static void SecondQuestion(this DiagnosticBag bag, SourceSpan span) =>
        bag.Error("K0106", span, "the program already has a query", "Keep one, and ask the others with --query.");

    public static LimitReachedException TooManyAlternatives(SourceSpan span, int most) =>
        new(TooManyAlternativesCode, span, $"multiplying out the alternatives adds more than {most:N0} literals",
            "Give each group of alternatives a predicate of its own.");

    public static void ArityClash(this DiagnosticBag bag, Atom atom, Atom first) =>
        bag.Error("K0110", atom.Span,
            $"'{atom.Predicate}' has {Arguments(atom.Arguments.Count)} here, "
            + $"but {first.Arguments.Count} on line {first.Span.Line}",
            "Give it the same number everywhere, or use two names.");

    public static void DomainDefined(this DiagnosticBag bag, Atom head) =>
        bag.Error("K0111", head.Span, "'domain' is built in: it holds of every element",
            "Give this predicate another name. To add an element, write a fact such as domain(c).");

    public static void MisplacedWildcard(this DiagnosticBag bag, Wildcard wildcard) =>
        bag.Error("K0112", wildcard.Span, "'_' has no value, and one is needed here",
            "Use a variable that an atom of the body gives a value.");

    public static void NotInGuard(this DiagnosticBag bag, Variable variable, Atom guard) =>
        bag.Error("K0113", variable.Span, $"'{variable.Name}' is not in the guard '{DatalogPrinter.Print(guard)}'",
            "In forall(GUARD, ATOM), each variable of the atom is in the guard. Define a guard that has them all.");

    public static void OnlyInArithmetic(this DiagnosticBag bag, Variable variable) =>
        bag.Error("K0114", variable.Span, $"the guard gives '{variable.Name}' no values",
            "A quantified variable must be an argument of the guard by itself, outside arithmetic.");

    public static void SharedByUniversals(this DiagnosticBag bag, Variable variable) =>
        bag.Error("K0115", variable.Span, $"'{variable.Name}' is in two foralls, so neither quantifies it",
            $"Give each forall a name of its own. If one element is meant, add domain({variable.Name}).");

    public static void Unbound(this DiagnosticBag bag, Variable variable, Dialect dialect) =>
        bag.Error("K0116", variable.Span, $"nothing gives '{variable.Name}' a value",
            "Make it an argument of a positive atom in the body, or one side of an equation. "
            + dialect switch
            {
                Dialect.Prolog =>
                    $"Under 'not', write '_' to mean \"there is none\". domain({variable.Name}) admits every element.",
                Dialect.Souffle => "A constant needs double quotes; under '!', write '_' to mean \"there is none\".",
                _ => $"Kleene does not solve for it in an argument such as {variable.Name}+1, or between two bounds: "
                    + $"write {variable.Name} = Y-1, or {variable.Name} = 1..9.",
            });

    public static void MisspeltVariable(this DiagnosticBag bag, Variable variable, string closest) =>
        bag.Warning("K0120", variable.Span, $"'{variable.Name}' occurs only once in its rule",
            $"Did you mean '{closest}'? If not, begin the name with '_'.");

    public static void LoneVariable(this DiagnosticBag bag, Variable variable) =>
        bag.Warning("K0121", variable.Span, $"'{variable.Name}' occurs only once, so it stands for any element at all",
            "Check its spelling, or add an atom that says what it ranges over. Under 'not', write '_' to mean "
            + $"\"there is none\". Only if every element is meant, add domain({variable.Name}).");

    public static void ConstantForVariable(this DiagnosticBag bag, Constant constant) =>
        bag.Warning("K0122", constant.Span, $"'{constant.Name}' is a constant, and this rule has no variable",
            "Variables begin with a capital letter. If the constant is meant, put it in quotes.");

    public static void InputNotSupplied(this DiagnosticBag bag, Atom atom, string? closest) =>
        bag.Warning("K0123", atom.Span, $"'{atom.Predicate}' has no rule and no facts, so it is empty",
            closest is null ? "Give its facts with --input." : $"Did you mean '{closest}'? If not, use --input.");

    public static void InputOfOtherArity(this DiagnosticBag bag, Atom atom, int given) =>
        bag.Warning("K0124", atom.Span,
            $"'{atom.Predicate}' has {Arguments(atom.Arguments.Count)} here but {given} in the data, which is not used",
            "Make the two agree. In a table, check what separates the values.");

    public static void VariableForSymbol(this DiagnosticBag bag, Variable variable) =>
        bag.Warning("K0125", variable.Span, $"in Soufflé's dialect, '{variable.Name}' is a variable",
            $"For the element of that name, write \"{variable.Name}\".");

    public static void DataForDerived(this DiagnosticBag bag, Atom head, int count) =>
        bag.Warning("K0126", head.Span,
            $"'{head.Predicate}' has rules, and also {Plural.Of(count, "fact")} in the data; the rules add to the data",
            "If the two are not the same relation, rename one. If they are, this warning can be ignored.");

    public static void UnknownPredicate(this DiagnosticBag bag, Atom question, IEnumerable<string> predicates) =>
        bag.Error("K0130", question.Span, $"the program has no predicate '{question.Predicate}'",
            Spelling.Suggest(question.Predicate, predicates));

    public static void QuestionOfOtherArity(this DiagnosticBag bag, Atom question, int arity) =>
        bag.Error("K0131", question.Span,
            $"'{question.Predicate}' has {Arguments(arity)}, not {question.Arguments.Count}",
            "Give that many, or the name alone for the whole relation.");

    public static void ArithmeticInQuestion(this DiagnosticBag bag, Term term) =>
        bag.Error("K0132", term.Span, "a query has no arithmetic", "Write a constant or a variable.");

    public static void NothingToAsk(this DiagnosticBag bag, SourceText source) =>
        bag.Error("K0133", source.Whole with { Length = 0 }, "this program has no rules or facts",
            "Write one, such as path(X,Y) :- e(X,Y).");

    public static void TreeWithoutText(this DiagnosticBag bag, string text) =>
        bag.Error("K0134", default, $"this tree has no text: '{SafeText.Shorten(text)}' says something else",
            "An aggregate's local variables are those that occur nowhere else in the rule. Declarations and the "
            + "order of symbols (AsText) belong to Soufflé's dialect, which declares every predicate.");

    public static string Arguments(int count) => Plural.Of(count, "argument");
}
