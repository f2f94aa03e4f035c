using Kleene.Core;
using Kleene.Horn.Builtins;

namespace Kleene.Horn;

/// <summary>K1340 to K1369: goals that cannot be carried out.</summary>
internal static class GoalErrors
{
    public const string UnavailableCode = "K1340";
    public const string UnknownCode = "K1341";
    public const string UninstantiatedCode = "K1342";
    public const string HaltCode = "K1353";
    public const string BarredCode = "K1360";

    public static GoalException Unavailable(Compound goal, string cause, string remedy) =>
        new(UnavailableCode, goal, cause, remedy);

    /// <summary>No program can catch it. The place is that of the call, as the goal has none in the program.</summary>
    public static GoalException Barred(Compound goal) => new(
        BarredCode,
        Compound.Of(goal.Name, goal.Arguments),
        $"which was built while the program ran, '{goal.Name}' is called, and this exercise does not allow it",
        "Say the same without it.");

    public static GoalException Missing(Compound goal, Procedures procedures) =>
        Unsupported.ReasonFor(goal.Symbol) is var (reason, remedy)
            ? Unavailable(goal, $"{goal.Symbol} is not available: {reason}", remedy)
            : new GoalException(
                UnknownCode,
                goal,
                $"the predicate {goal.Symbol} is unknown",
                () => RemedyForUnknown(goal.Symbol, procedures))
                .As(Compound.Of("existence_error", Compound.Of("procedure"), Indicators.Of(goal.Symbol)));

    public static GoalException Unbound(Compound goal) =>
        new GoalException(UninstantiatedCode, goal, "an argument is not sufficiently instantiated",
            "Goals run from left to right. Move this one after those that give its variables their values.")
            .As(Compound.Of("instantiation_error"));

    /// <summary>The type has its name in the ISO standard, or else in SWI-Prolog.</summary>
    public static GoalException WrongType(Compound goal, string type, Term found) =>
        Misfit(goal, type, found).As(Compound.Of("type_error", Compound.Of(type), found));

    /// <summary>The term is of the right type, but not among the values that will do.</summary>
    public static GoalException Outside(Compound goal, string domain, Term found) =>
        Misfit(goal, domain, found).As(Compound.Of("domain_error", Compound.Of(domain), found));

    public static GoalException NotArithmetic(Compound goal, Term found) =>
        found is Compound function && Unsupported.IsFunction(function.Symbol)
        ? Unavailable(goal, $"the function {function.Symbol} is not available",
            "Only the common functions are given, and none that depends on chance or the clock.")
        : new GoalException(
            "K1344",
            goal,
            $"{(found is Compound { Arity: > 0 } term && !term.IsCell() ? term.Symbol : found)} "
            + "is not a number or an arithmetic function",
            "'is' and the comparisons evaluate their arguments. To compare terms as they are, use =, == or @<.")
            .As(found is Compound named && !named.IsCell()
                ? Compound.Of("type_error", Compound.Of("evaluable"), Indicators.Of(named.Symbol))
                : Compound.Of("type_error", Lists.Empty, found));

    public static GoalException NoValue(Compound goal, string kind) =>
        new GoalException("K1345", goal, kind switch
        {
            "zero_divisor" => "there is a division by zero",
            "undefined" => "the result is undefined",
            _ => "the result is too large for floating point",
        }, "Test the operands in a goal before this one.").As(Compound.Of("evaluation_error", Compound.Of(kind)));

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
        new GoalException("K1351", goal, $"the format does not fit: {cause}",
            "Give a list with one argument for each ~w.")
            .As(Compound.Of("format", Compound.Of(cause)));

    public static GoalException MisfitForFormat(Compound goal, char letter, Term found) =>
        new GoalException("K1359", goal, $"the format does not fit: ~{letter} cannot write {found}",
            "Write it with ~w.")
            .As(Compound.Of("format_argument_type", Compound.Of($"{letter}"), found));

    public static GoalException UnknownFormat(Compound goal, string directive) =>
        Unavailable(goal, $"the directive {directive} is not available",
            "Use ~w, ~q, ~a, ~s, ~c, ~d, ~f, ~e, ~r and ~n, or ~t, ~| and ~+ for columns.");

    public static GoalException Thrown(Compound goal, Term ball) =>
        new("K1352", goal, $"the exception {ball} is not caught", "Call the goal as catch(Goal, Error, Recovery).")
        {
            Ball = ball,
        };

    public static GoalException Halted(Compound goal, long status) =>
        new(HaltCode, goal, "the program halts", "Leave it out, so that the call can succeed or fail.")
        {
            HaltStatus = status,
        };

    public static GoalException Static(Compound goal, RelationSymbol symbol) =>
        new GoalException("K1354", goal, $"{symbol} is static, so its clauses cannot be changed",
            BuiltinTable.IsFixed(symbol) ? "Choose another name." : $"Declare it with ':- dynamic {symbol}.'")
            .As(Compound.Of(
                "permission_error", Compound.Of("modify"), Compound.Of("static_procedure"), Indicators.Of(symbol)));

    public static GoalException Private(Compound goal, RelationSymbol symbol) =>
        new GoalException("K1355", goal, $"{symbol} is built in, so its clauses cannot be read",
            "Call such a goal instead. predicate_property(Goal, built_in) tells which they are.")
            .As(Compound.Of(
                "permission_error", Compound.Of("access"), Compound.Of("private_procedure"), Indicators.Of(symbol)));

    public static GoalException NoSuch(Compound goal, string kind, Term name) =>
        new GoalException("K1356", goal, $"there is no {kind.Replace('_', ' ')} {name}", kind switch
        {
            "variable" => "Give it a value first, with nb_setval.",
            "stream" => "The only streams are user_output and user_error. To write several things, use format/2.",
            _ => "Check its spelling.",
        }).As(Compound.Of("existence_error", Compound.Of(kind), name));

    public static GoalException Unreadable(Compound goal, string text, string kind) =>
        new GoalException("K1357", goal, $"{Compound.Of(text)} cannot be read as a {kind}",
            kind == "number" ? "atom_number/2 fails on such a text instead." : "Check its brackets and operators.")
            .As(Compound.Of("syntax_error", Compound.Of($"illegal_{kind}")));

    public static GoalException ChangeOutOfOrder(Compound goal) =>
        new("K1358", goal, "a change has a meaning only under leftmost selection and depth-first search",
            "Leave out --selection and --search.");

    private static GoalException Misfit(Compound goal, string kind, Term found)
    {
        string wanted = kind switch
        {
            "callable" => "a goal",
            "compound" => "a compound term",
            "atomic" or "text" => "a constant",
            "not_less_than_zero" or "nonneg" => "a natural number",
            "aggregate" => "count, sum(X), max(X), min(X), max(X,W), min(X,W), bag(X) or set(X)",
            _ => $"{(kind is ['a' or 'e' or 'i' or 'o', ..] ? "an" : "a")} {kind.Replace('_', ' ')}",
        };
        return new("K1343", goal, $"{found} is not {wanted}",
            "Check the order of the arguments, and what gives this one its value.");
    }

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
