using Kleene.Core;

namespace Kleene.Horn;

/// <summary>K1300 to K1339: the text of a Prolog program.</summary>
internal static class SyntaxErrors
{
    public static void NoTerm(this DiagnosticBag bag, Token found) =>
        bag.Error("K1300", found.Span, $"expected a term, but found {found.Description}", found.Kind == TokenKind.Stray
            ? "To use this character in a name, put the name in single quotes."
            : "Look for a comma or an operator too many.");

    /// <summary>A full stop that is missing at the end of a line is shown there, and not on the next one.</summary>
    public static void UnfinishedTerm(
        this DiagnosticBag bag, Token last, Token found, string closer, bool isOperator) =>
        bag.Error(
            "K1301",
            found.Span.Line == last.Span.Line ? found.Span : last.Span with { Start = last.Span.End, Length = 0 },
            $"expected an operator, ',' or '{closer}', but found {found.Description}",
            found.Text switch
            {
                _ when isOperator => "The priorities of the operators clash here. Add brackets.",
                "<=" => "Write the comparisons as =< and >=.",
                "=>" => "Write the comparison as >=. Rules with => are not available: write them with :- and a cut.",
                ['#', _, ..] or "in" or "ins" => "Constraints over integers (clpfd) are not available. "
                    + "Give each variable its values with between/3, and then compute with 'is' or test with =:=.",
                "!" or "<>" or "/=" => "Write 'differs' as \\= for terms, and as =\\= for numbers.",
                "(" when last.Kind == TokenKind.Name && Characters.BeginsVariable(last.Text[0]) =>
                    "Predicates and functors begin with a small letter. To call a variable, write call(G, X).",
                "(" => "Leave no space between a name and its bracket.",
                _ when last.Text == "not" => "Write negation as \\+ goal, or not(goal).",
                ['.', ..] when found.Kind == TokenKind.Name => "Leave a space or a line end after a full stop.",
                _ when closer == "." => "Put commas between goals, and a full stop after each clause.",
                _ => "Put commas between arguments, and close each bracket.",
            });

    public static void UnknownEscape(this DiagnosticBag bag, SourceSpan span) =>
        bag.Error("K1302", span, $"'{span.Text}' stands for no character", "Write a backslash as \\\\.");

    public static void FloatTooLarge(this DiagnosticBag bag, SourceSpan span) =>
        bag.Error(
            "K1303", span, "this number is too large for floating point", "Write it as an integer, or as 10^400.");

    public static void NotAHead(this DiagnosticBag bag, SourceSpan span, Term head) =>
        bag.Error("K1304", span, $"{head} cannot be the head of a clause",
            "A head is a name that begins with a small letter, with or without arguments.");

    public static void Redefinition(this DiagnosticBag bag, Compound head) =>
        bag.Error("K1305", head.Span, $"{head.Symbol} is built in, and cannot be defined", head.Is(",", 2)
            ? "Look for a full stop that should be a comma, or a comma that should be a full stop or ':-'."
            : "Look for a full stop before it that should be a comma, or choose another name.");

    public static void NotAGoal(this DiagnosticBag bag, SourceSpan span, Term goal) =>
        bag.Error("K1306", span, $"{goal} is not a goal", "A goal is a name with or without arguments, or a variable.");

    public static void FileNotLoaded(this DiagnosticBag bag, SourceSpan span) =>
        bag.Warning("K1307", span, "this file is not loaded: a program has no access to files",
            "Give the file with --input, or copy its clauses into this one.");

    public static void ConditionalText(this DiagnosticBag bag, SourceSpan span) =>
        bag.Error("K1316", span, "conditional compilation with if, else and endif is not available",
            "Keep the clauses that are meant for SWI-Prolog, and delete the others.");

    public static void NotAnIndicator(this DiagnosticBag bag, SourceSpan span, Term found) =>
        bag.Error("K1308", span, $"{found} does not name a predicate", "Write its name and arity, as in path/2.");

    public static void BadOperator(this DiagnosticBag bag, SourceSpan span) =>
        bag.Error("K1309", span, "this does not declare an operator",
            $"Give a priority from 0 to 1200, a type ({string.Join(", ", Operator.Types)}) and a name or a list of "
            + "names, as in op(700, xfx, likes). The comma cannot be changed.");

    public static void SecondQuestion(this DiagnosticBag bag, SourceSpan span) =>
        bag.Warning("K1310", span, "only the first question of a file is asked", "Ask this one with --query.");

    public static void Singleton(this DiagnosticBag bag, Token variable) =>
        bag.Warning("K1311", variable.Span, $"the variable {variable.Text} occurs only once in its clause",
            $"Check its spelling. If any value will do, write _ or _{variable.Text}.");

    public static void MoreThanAGoal(this DiagnosticBag bag, SourceSpan span) =>
        bag.Error("K1312", span, "this is more than one question", "Join the goals with commas.");

    public static void NotAGrammarRule(this DiagnosticBag bag, SourceSpan span) =>
        bag.Error("K1313", span, "this is not a grammar rule",
            "Its head is one nonterminal. Its body has nonterminals, lists of words, and goals in braces.");

    public static void SplitNeck(this DiagnosticBag bag, SourceSpan span) =>
        bag.Error("K1314", span, "this is a fact about the operator ':', not a rule", "Write ':-' without a space.");

    public static void GoalPassedOver(this DiagnosticBag bag, SourceSpan span) =>
        bag.Warning("K1315", span, "this directive is passed over here",
            "Only 'kleene run' runs it. A goal statement is written 'false :- goal.'");
}
