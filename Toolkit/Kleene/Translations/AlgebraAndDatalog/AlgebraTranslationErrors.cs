using Kleene.Core;

namespace Kleene.Translations.AlgebraAndDatalog;

/// <summary>K2550 to K2559: what relational algebra cannot say.</summary>
internal static class AlgebraTranslationErrors
{
    public static void NotAClosure(this DiagnosticBag bag, SourceSpan rule) =>
        bag.Error("K2550", rule, "the only recursion of relational algebra is transitive closure, and this is another",
            "If it is a closure, write it as t(X,Z) :- t(X,Y), t(Y,Z). Otherwise keep it in Datalog.");

    public static void NotSafe(this DiagnosticBag bag, Obstacle obstacle) =>
        bag.Error("K2551", obstacle.Span, $"relational algebra cannot say this: {obstacle.Reason}",
            "It sees only the values in the database. Give each variable its values by a positive atom.");

    public static void BeyondAlgebra(this DiagnosticBag bag, SourceSpan rule) =>
        bag.Error("K2552", rule, "relational algebra has no arithmetic, no aggregates, and one order of values",
            "Keep this rule in Datalog.");
}
