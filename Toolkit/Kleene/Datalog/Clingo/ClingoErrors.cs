using Kleene.Core;

namespace Kleene.Datalog.Clingo;

/// <summary>What clingo has and stratified Datalog has not, with what to do instead.</summary>
internal sealed record Feature(string Name, string Remedy)
{
    private const string NeedsSolver = "It takes a search among answer sets, so run the program with clingo.";
    private const string UseClingo = "Remove it, or run the program with clingo.";

    public static Feature Choice { get; } = new("choice rules", NeedsSolver);

    public static Feature Disjunction { get; } = new("disjunctive heads", NeedsSolver);

    public static Feature NegatedHead { get; } =
        new("negated heads", "Write 'not p :- q.' as the constraint ':- p, q.'");

    public static Feature DoubleNegation { get; } =
        new("double negation", "Unless the atom depends on this rule's head, it means the atom alone.");

    public static Feature ClassicalNegation { get; } = new(
        "classical negation", "Give the negated name one of its own. For a predicate, add ':- p(X), not_p(X).'");

    public static Feature FunctionTerms { get; } =
        new("function terms and tuples", "Give each part an argument of its own.");

    public static Feature SeveralElements { get; } = new(
        "aggregates and conditional literals with several elements or a pool",
        "Define a predicate with one rule for each element, and use that as the only one.");

    public static Feature ShownTerms { get; } =
        new("#show of a term", "Define a predicate for what is shown, and name it, as in #show path/2.");

    public static Feature NegatedChain { get; } =
        new("negated chains of comparisons", "Write one rule for each comparison, with its opposite.");

    public static Feature Theories { get; } = new("theory atoms", UseClingo);

    public static Feature Libraries { get; } = new("built-in libraries, such as <incmode>", UseClingo);

    public static Feature Parts { get; } = new("program parts other than base", UseClingo);

    /// <summary>The feature that a word stands for wherever it is written.</summary>
    public static Feature? Of(string word) => word switch
    {
        "#minimize" or "#minimise" or "#maximize" or "#maximise" or ":~" => new("optimization", NeedsSolver),
        "#external" => new("external atoms", "Remove it, and give those that hold as facts."),
        "#script" or "@" => new("scripts", "Give the function as a predicate, or run the program with clingo."),
        "#heuristic" or "#project" or "#edge" or "#theory" => new($"directive {word}", UseClingo),
        _ => null,
    };
}

/// <summary>K0140 to K0149: clingo's dialect.</summary>
internal static class ClingoErrors
{
    public static void Unsupported(this DiagnosticBag bag, SourceSpan span, Feature feature) =>
        bag.Error("K0140", span, $"Kleene does not support clingo's {feature.Name}", feature.Remedy);

    public static void BadConstant(this DiagnosticBag bag, Token name, string fault) =>
        bag.Error("K0141", name.Span, $"the constant '{SafeText.Shorten(name.Text)}' {fault}",
            "Define it once, as a name, a string or arithmetic on integers, as in #const n = 2 * 5.");

    public static void NotAClingoInteger(this DiagnosticBag bag, SourceSpan span) =>
        bag.Error("K0142", span, $"'{SafeText.Shorten(span.Text)}' is not an integer of 32 bits",
            "Write an integer from -2147483648 to 2147483647 in decimal, or a string in double quotes.");

    public static void Violated(this DiagnosticBag bag, Rule constraint, string with, int instances) =>
        bag.Error("K0143", constraint.Span,
            $"this constraint is violated{with}{(instances > 1 ? $", and in {Others(instances - 1)}" : "")}, "
            + "so the program has no answer set",
            "Mend the facts or the rules. To list the cases, give the constraint a head, and ask for that.");

    public static void ConstraintInTheWay(this DiagnosticBag bag, Rule constraint) =>
        bag.Error("K0144", constraint.Span, "a program with a constraint can be run, but not translated or compared",
            "Remove the constraint, or give it a head.");

    public static void StringOrderInTheWay(this DiagnosticBag bag, Comparison order) =>
        bag.Error("K0145", order.Span,
            "clingo puts strings after other names, and that order would be lost in a translation or a comparison",
            "Write all names with quotes, or all without.");

    private static string Others(int count) => Plural.Of(count, "other case");
}
