using Kleene.Core;
using Kleene.Horn.Builtins;

namespace Kleene.Horn;

/// <summary>A goal that cannot be carried out. It ends the search, and becomes a diagnostic there.</summary>
internal sealed class GoalException(string code, Compound goal, string cause, string remedy) : Exception(cause)
{
    private readonly string shown = goal.ToString();

    /// <summary>The user's call that led to the goal. It takes the blame for one that the user did not write.</summary>
    public SourceSpan Caller { get; set; }

    /// <summary>Does some work, or reports the goal that ended it and gives null.</summary>
    public static T? Report<T>(Func<T> work, DiagnosticBag diagnostics)
        where T : class
    {
        try
        {
            return work();
        }
        catch (GoalException fault)
        {
            diagnostics.Add(fault.ToDiagnostic());
            return null;
        }
    }

    public Diagnostic ToDiagnostic()
    {
        bool isInLibrary = Library.Contains(goal.Span) && Caller.Source is not null;
        string culprit = isInLibrary ? SafeText.Shorten(Caller.Text) : shown;
        var place = isInLibrary || goal.Span.Source is null ? Caller : goal.Span;
        return new Diagnostic(Severity.Error, code, place, $"in the goal {culprit}, {Message}", remedy);
    }
}

/// <summary>K1340 to K1369: goals that cannot be carried out.</summary>
internal static class GoalErrors
{
    public const string UnavailableCode = "K1340";
    public const string UnknownCode = "K1341";
    public const string UninstantiatedCode = "K1342";

    public static GoalException Missing(Compound goal, Procedures procedures) =>
        Unsupported.ReasonFor(goal.Symbol) is var (reason, remedy)
            ? new(UnavailableCode, goal, $"{goal.Symbol} is not available: {reason}", remedy)
            : new(
                UnknownCode,
                goal,
                $"the predicate {goal.Symbol} is unknown",
                RemedyForUnknown(goal.Symbol, procedures));

    public static GoalException Unbound(Compound goal) =>
        new(UninstantiatedCode, goal, "an argument is not sufficiently instantiated",
            "Goals run from left to right. Move this one after those that give its variables their values.");

    public static GoalException WrongType(Compound goal, string expected, Term found) =>
        new(
            "K1343",
            goal,
            $"{found} is not {expected}",
            "Check the order of the arguments, and what gives this one its value.");

    public static GoalException NotArithmetic(Compound goal, Term found) =>
        found is Compound function && Unsupported.IsFunction(function.Symbol)
        ? new(UnavailableCode, goal, $"the function {function.Symbol} is not available",
            "Only the common functions are given, and none that depends on chance or the clock.")
        : new("K1344", goal, $"{(found is Compound { Arity: > 0 } term && !term.IsCell() ? term.Symbol : found)} "
            + "is not a number or an arithmetic function",
            "'is' and the comparisons evaluate their arguments. To compare terms as they are, use =, == or @<.");

    public static GoalException NoValue(Compound goal, string cause) =>
        new("K1345", goal, cause, "Test the operands in a goal before this one.");

    public static GoalException NotTabled(Compound goal, Compound negated) =>
        new("K1346", goal, $"{negated.Symbol} is not tabled",
            $"Add ':- table {negated.Symbol}.', or negate it with \\+.");

    public static GoalException IncompleteTable(Compound goal) =>
        new("K1347", goal, "a cut, \\+, -> or findall needs answers that are still being computed",
            "A tabled predicate may depend on its own negation only through tnot, and on itself not before a cut.");

    public static GoalException UndefinedCondition(Compound goal) =>
        new("K1348", goal, "the answer is undefined, but a cut, \\+, -> or findall needs it true or false",
            "Negate it with tnot, which keeps the third value.");

    public static GoalException CutOutOfOrder(Compound cut) =>
        new("K1349", cut, "a cut has a meaning only under leftmost selection and depth-first search",
            "Leave out --selection and --search, or write the choice with -> or \\+.");

    public static GoalException UndecidedInTable(Compound disequation) =>
        new("K1350", disequation, "the terms may still become equal, and a table cannot keep that condition",
            "Move this goal after those that give its variables their values.");

    public static GoalException BadFormat(Compound goal, string cause) =>
        new("K1351", goal, $"the format does not fit: {cause}", "Give a list with one argument for each ~w.");

    public static GoalException UnknownFormat(Compound goal, string directive) =>
        new(UnavailableCode, goal, $"the directive {directive} is not available",
            "Use ~w, ~p, ~q, ~a, ~d, ~f, ~s, ~c, ~n and ~~, or ~t, ~| and ~+ for columns.");

    private static string RemedyForUnknown(RelationSymbol symbol, Procedures procedures)
    {
        RelationSymbol[] known = [.. procedures.Symbols, .. Library.Symbols, .. BuiltinTable.Symbols];
        string? meant = known.Any(other => other.Name == symbol.Name)
            ? symbol.Name
            : Spelling.Closest(symbol.Name, known.Select(other => other.Name));
        string define = $"Give it a clause or data, or declare it empty with ':- dynamic {symbol}.'";
        return meant is null ? define : $"Did you mean {known.First(other => other.Name == meant)}? {define}";
    }
}
