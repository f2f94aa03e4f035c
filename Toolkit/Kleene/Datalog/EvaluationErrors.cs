using Kleene.Core;

namespace Kleene.Datalog;

/// <summary>K0200 to K0299: evaluating and explaining Datalog.</summary>
internal static class EvaluationErrors
{
    private const int LongestCycleShown = 12;

    /// <summary>The cycle leads from the atom's predicate back to the head of its rule.</summary>
    public static void NegationInCycle(this DiagnosticBag bag, Atom atom, bool isGuard, IReadOnlyList<string> cycle) =>
        bag.Error("K0201", atom.Span,
            $"'{cycle[^1]}' depends on itself through {(isGuard ? "the guard of a forall" : "a negation")}: "
            + Show(cycle, isGuard ? "forall" : "not"),
            "Break the cycle, or use --engine well-founded, under which a fact may be undefined.");

    public static void AggregateInCycle(this DiagnosticBag bag, Atom atom, IReadOnlyList<string> cycle) =>
        bag.Error("K0202", atom.Span,
            $"'{cycle[^1]}' depends on itself through an aggregate: {Show(cycle, "aggregate over")}",
            "Aggregate only over predicates that are complete before this rule is applied.");

    public static void AggregateOverUndefined(this DiagnosticBag bag, Atom atom) =>
        bag.Error("K0203", atom.Span, $"some facts of '{atom.Predicate}' are undefined, so this aggregate has no value",
            $"Ask for '{atom.Predicate}' to see them, and break the cycle of negations that leaves them open.");

    public static void NotLite(this DiagnosticBag bag, Rule rule, string reason) =>
        bag.Error("K0204", rule.Span, $"the linear engine takes Datalog LITE only: {reason}",
            "Use --engine auto, which runs the strata that are in LITE in linear time and the others semi-naively.");

    public static void NoValue(this DiagnosticBag bag, Term term, string instance, string cause) =>
        bag.Warning("K0210", term.Span,
            $"{instance} has no value, since {cause}; the rule does not apply in such a case",
            term is Operation(Operator.Interval, _, Constant(var name)) && Elements.AsInteger(name) is null
                ? $"Give the bound a value, as in #const {SafeText.Shorten(name)} = 10."
                : "If that is meant, rule the case out with another literal, such as X != 0 before a division by X.");

    public static void NoValueSomewhere(this DiagnosticBag bag, Rule rule) =>
        bag.Warning("K0211", rule.Span, "some arithmetic in this rule had no value, and the rule did not apply there",
            "Look for a division by zero, an operand that is not an integer, or a result that is too large.");

    public static void ExplainedAsWellFounded(this DiagnosticBag bag) =>
        bag.Warning("K0212", default, "the program is not stratified, so this explains its well-founded model",
            "Use run with --engine well-founded to see that model.");

    public static void NotGround(this DiagnosticBag bag, Atom atom, Dialect dialect) =>
        bag.Error("K0213", atom.Span, "only a single fact can be explained",
            dialect != Dialect.Souffle
                ? "Give a constant for every argument, as in path(a,b)."
                : "Give a constant for every argument, as in path(\"a\",\"b\"). A word without quotes is a variable.");

    public static void NotComparable(this DiagnosticBag bag, SourceSpan span) =>
        bag.Error("K0214", span, "a program with string functors or floats can be run, but not compared with another",
            "Give what is computed as an input relation, or run both programs on data of your own.");

    /// <summary>Says where to look, once the memory has run out.</summary>
    public static void MayHaveFilledMemory(this DiagnosticBag bag, Rule rule) =>
        bag.Warning("K0228", rule.Span, "this rule recurses and computes numbers, so it may never end",
            "Give it a bound, such as X < 100.");

    /// <summary>Says where to look, once the steps have run out.</summary>
    public static LimitReachedException MayNeverEnd(Rule rule, Diagnostic outOfSteps) =>
        new(outOfSteps.Code, rule.Span, outOfSteps.Message,
            "This rule recurses and computes numbers, so it may never end. Give it a bound, such as X < 100; "
            + "or if it has one, raise the limit with --max-steps.");

    public static LimitReachedException ExplanationTooLarge(string fact, string reached, Limits limits) =>
        new("K0229", default,
            $"the explanation of {SafeText.Shorten(fact)} takes more than {limits.MemoryMegabytes:N0} MB; "
                + $"it had come to {SafeText.Shorten(reached)}",
            "Ask about a fact that is nearer to the data, or raise the limit with --max-memory.");

    public static LimitReachedException TooManyFacts(Atom head, int most) =>
        new("K0220", head.Span, $"more than {most:N0} facts were derived, the last of them for '{head.Predicate}'",
            "Look for a recursion that never ends, such as a counter without a bound, or raise the limit with "
            + "--max-facts.");

    private static string Show(IReadOnlyList<string> cycle, string firstStep)
    {
        var shown = cycle.Count <= LongestCycleShown ? cycle : [.. cycle.Take(LongestCycleShown - 2), "…", cycle[^1]];
        return $"{cycle[^1]} -> {firstStep} {string.Join(" -> ", shown)}";
    }
}
