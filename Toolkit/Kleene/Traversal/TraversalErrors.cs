using Kleene.Core;

namespace Kleene.Traversal;

/// <summary>K1500 to K1599: linear recursion as graph traversal.</summary>
internal static class TraversalErrors
{
    public static void NotATraversal(this DiagnosticBag bag, Obstacle obstacle) =>
        bag.Error("K1501", obstacle.Span, $"this recursion is no traversal: {obstacle.Reason}",
            "Define the predicate by one recursive rule with one recursive atom, whose other literals are atoms, "
            + "negated atoms and comparisons; or use --engine auto.");

    public static void NothingToAnalyse(this DiagnosticBag bag, string flag) =>
        bag.Error("K1502", default, $"{flag} needs a Datalog program with a recursion that is a traversal",
            $"Leave {flag} out to see what the text is, and what keeps each recursion from being one.");

    public static void RuleTooLargeToDraw(this DiagnosticBag bag, SourceSpan rule, int most) =>
        bag.Error("K1503", rule, $"nothing is drawn: a picture holds {most} variables and {most} rows of a table",
            "Try a rule with fewer variables, or a shorter expansion with --expansion.");

    public static void NoRecursion(this DiagnosticBag bag) =>
        bag.Error("K1504", default, "the program has no recursive rule",
            "Give it one, such as 'p(X,Y) :- p(X,Z), e(Z,Y).'");

    public static LimitReachedException TooLong() =>
        new("K1520", default, "an expansion of the recursive rule is too long to be written out",
            "With --engine traversal-lcm, try --engine traversal, whose blocks are shorter; otherwise --engine auto.");

    public static LimitReachedException BlockTooDeep(int most) =>
        new("K1521", default, $"one block of the recursive rule has more than {most:N0} literals",
            "Use --engine auto, or raise the limit with --max-nesting.");
}
