using Kleene.Core;
using Kleene.Datalog;

namespace Kleene.Translations.Constructions;

/// <summary>K0730 to K0739: why a construction on Datalog LITE cannot be carried out.</summary>
internal static class ConstructionErrors
{
    public static LimitReachedException TooManySymbols(SourceSpan span, int most) =>
        new("K0730", span, $"the construction would add more than {most:N0} symbols to the program",
            "Give it less to work on: narrower predicates, fewer rules, less data or a lower --bound.");

    public static void ComputesNumbers(this DiagnosticBag bag, Rule rule) =>
        bag.Error("K0731", rule.Span, "this rule computes numbers, and the construction is about relations only",
            "Remove the arithmetic and the aggregates, or give their results as data.");

    public static void OrdersSymbols(this DiagnosticBag bag, Comparison comparison) =>
        bag.Error("K0732", comparison.Span,
            "the result is in Prolog's syntax, which cannot order symbols as Soufflé does",
            "Give the order as an input relation.");

    public static void RewrittenInput(this DiagnosticBag bag, Atom head) =>
        bag.Error("K0739", head.Span,
            $"{head.Symbol} has rules and is an input too, but the construction must know where its tuples come from",
            "Read the input under another name, and add a rule that copies it.");

    public static void NotKripke(this DiagnosticBag bag, Atom atom) =>
        bag.Error("K0733", atom.Span,
            $"the input {atom.Symbol} has more than two columns, and this construction is for Kripke structures",
            "Use inputs with at most two columns.");

    public static void WideAnswer(this DiagnosticBag bag, Atom question) =>
        bag.Error("K0734", question.Span, $"the answer is in {question.Symbol}, which no monadic head can hold",
            "Choose a predicate with at most one argument, with --query.");

    public static void ConstantInWideAtom(this DiagnosticBag bag, Constant constant, Atom atom) =>
        bag.Error("K0735", constant.Span,
            $"with a constant in {atom.Symbol}, its tuples need not lie along an edge",
            "Put a variable here, and give the constant as an input with one column.");

    public static void NotAGate(this DiagnosticBag bag, Literal literal) =>
        bag.Error("K0736", literal.Span, "a gate of a monotone circuit is an atom with no variable and no negation",
            "Write rules such as 'out :- a, b.', or make them from a LITE program and its data with --by ground.");

    public static LimitReachedException NoFoolingPair(int longest, Obstacle? brokenHypothesis) =>
        new("K0737", brokenHypothesis?.Span ?? default,
            $"the program tells each path of up to {Plural.Of(longest, "edge")} from that path with a loop "
                + $"of up to {Plural.Of(longest, "edge")}",
            brokenHypothesis is null
                ? "A longer pair exists. Raise --bound."
                : $"There may be no such pair, since {brokenHypothesis.Reason}. Raise --bound to search further.");

    public static LimitReachedException TooManyNeighbours(int most) =>
        new("K0738", default, $"the Gaifman graph has more than {most:N0} edges",
            "Use less data, or raise the limit with --max-facts.");
}
