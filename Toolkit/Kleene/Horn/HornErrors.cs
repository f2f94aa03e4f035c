using Kleene.Core;
using Kleene.Horn.Resolution;

namespace Kleene.Horn;

/// <summary>K1370 to K1399: what is asked of a program, and the limits of a search.</summary>
internal static class HornErrors
{
    public static void AmbiguousPredicate(
        this DiagnosticBag bag, Compound asked, IReadOnlyList<RelationSymbol> symbols) =>
        bag.Error(
            "K1370",
            asked.Span,
            $"'{asked.Name}' may mean {string.Join(" or ", symbols)}",
            $"Write it with its arguments, or ask for {symbols[0]}.");

    public static void NotAProgram(this DiagnosticBag bag, Clause clause) =>
        bag.Error("K1371", clause.Head.Span, "only clauses with exactly one head can be run",
            "'kleene semantics' shows the models of any clauses. For two facts, write two clauses.");

    public static void NotPure(this DiagnosticBag bag, Obstacle obstacle) =>
        bag.Error("K1373", obstacle.Span, $"the three semantics are those of pure programs, but {obstacle.Reason}",
            "Write numbers as 0, s(0), s(s(0)), and conditions as clauses; or use 'kleene run'.");

    public static void NoClauses(this DiagnosticBag bag, Compound call) =>
        bag.Warning("K1374", call.Span, $"{call.Symbol} has no clause, so it holds of nothing",
            $"Check its spelling, give it data with --input, or declare it with ':- dynamic {call.Symbol}.'");

    public static void QuestionNotAnAtom(this DiagnosticBag bag, SourceSpan span) =>
        bag.Error(
            "K1375", span, "a denotation is that of one predicate", "Ask for a name, or for one atom such as p(a,X).");

    public static void Conditional(this DiagnosticBag bag, Compound disequation) =>
        bag.Warning("K1376", disequation.Span, "an answer holds only where the terms of this dif differ",
            "Give its variables values, so that it is decided.");

    public static void OutputCut(this DiagnosticBag bag) =>
        bag.Warning("K1377", default, $"only the first {Transcript.MostCharacters:N0} characters of output are shown",
            "Write less, or give the result as an argument.");

    public static Diagnostic DirectiveFailed(Directive directive) =>
        new(Severity.Error, "K1378", directive.Span, "this directive failed",
            "A goal after ':-' is run once, before the question. A goal statement is written 'false :- goal.'");

    public static LimitReachedException TextTooLong() =>
        new("K1386", default, $"a written text would have more than {Transcript.MostCharacters:N0} characters",
            "Write the term in parts, or look for a recursion that never ends.");

    public static LimitReachedException OutOfRoom(Limits limits) =>
        new("K1380", default, $"the search needed more than {limits.MemoryMegabytes:N0} MB",
            "Try a smaller input, or raise the limit with --max-memory.");

    public static LimitReachedException GoalsNestedTooDeeply(SourceSpan span, int depth) =>
        new("K1381", span, $"goals are nested inside each other more than {depth:N0} levels deep",
            "Look for a recursion through \\+, -> or findall that never ends, or raise the limit with --max-nesting.");

    public static LimitReachedException IntegerTooLarge(SourceSpan span, int bits) =>
        new("K1382", span, $"an integer would have more than {bits:N0} bits",
            "Look for a recursion that never ends, or compute modulo a number.");

    public static LimitReachedException TooLargeToGround(int depth, int most) =>
        new("K1383", default, $"to depth {depth} there are more than {most:N0} ground atoms or clauses",
            depth > 0 ? "Choose a smaller --depth." : "Use fewer constants, or fewer variables in a clause.");

    public static LimitReachedException TooManyAlternatives(SourceSpan span, int most) =>
        new("K1384", span, $"the disjunctions of this clause multiply out to more than {most:N0} clauses",
            "Give each disjunction a predicate of its own.");

    /// <summary>The limit that ended a search, pointed at the goal that keeps coming back.</summary>
    public static LimitReachedException Stopped(LimitReachedException limit, Limits limits, Runaway? runaway)
    {
        bool isRoom = limit.Diagnostic.Code == OutOfRoom(limits).Diagnostic.Code;
        if (!isRoom && limit.Diagnostic.Code != CoreErrors.OutOfSteps(0).Diagnostic.Code)
        {
            return limit;
        }

        string bound = isRoom ? $"{limits.MemoryMegabytes:N0} MB" : $"{limits.Steps:N0} steps";
        string culprit = runaway switch
        {
            null => "",
            { Kind: Repetition.Loop } => $": the goal {runaway.Goal} leads to itself again",
            { Kind: Repetition.Table } => $": the tables for {runaway.Goal} keep growing",
            { Kind: Repetition.Generator } => $": the goal {runaway.Goal} keeps giving answers",
            _ => $": the goal that repeats is {runaway.Goal}",
        };
        string table = runaway is null ? "tabling" : $"':- table {runaway.Predicate}.'";
        string advice = runaway is { Kind: Repetition.Table }
            ? "A table gives no answer until it has them all. If there is no end to them, drop the table and try"
            : $"Put the base case first and the recursive call last, or try {table}, or";
        return new("K1385", runaway?.Span ?? default, $"the search did not end within {bound}{culprit}",
            $"{advice} a fair search with --search breadth-first. --limit stops after some answers, and "
            + $"{(isRoom ? "--max-memory" : "--max-steps")} raises the bound.");
    }
}
