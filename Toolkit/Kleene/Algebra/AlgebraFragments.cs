using Kleene.Core;

namespace Kleene.Algebra;

/// <summary>The parts of the algebra that have a counterpart in logic, by the operators that a result needs.</summary>
internal static class AlgebraFragments
{
    public const string Whole = "ra";

    /// <summary>The algebra of Codd's theorem: no closure, and only equality between values.</summary>
    public const string Basic = "basic-ra";

    public static IReadOnlyList<Membership> Classify(Plan plan)
    {
        Expression[] parts = [.. plan.Parts().Select(part => part.Source).OfType<Expression>()];
        Condition[] tests = [.. parts.Select(ConditionOf).OfType<Condition>().SelectMany(test => test.Subtrees())];
        var closure = First(parts.OfType<Closure>(), "first-order logic cannot say a transitive closure");
        var basic = closure
            ?? First(
                tests.Where(test => test is Comparison { IsOfOrder: true }), "this compares values by their order");
        var negation = First(
            parts.Where(part => part is Binary(Operator.Difference or Operator.Antijoin or Operator.Division, _, _)),
            "this operator can lose a row when the data gains one");
        var conjunctive = basic ?? negation
            ?? First(
                parts.Where(part => part is Binary(Operator.Union, _, _) or Values { Rows.Count: not 1 }),
                "this is a union")
            ?? First(
                tests.Where(test => test is not (And or Comparison(Comparator.Equal, _, _))),
                "this is more than a conjunction of equations");
        return
        [
            new(Whole, null), new("non-recursive", closure), new(Basic, basic), new("monotone", negation),
            new("conjunctive", conjunctive),
        ];
    }

    public static Condition? ConditionOf(Expression part) =>
        (part as Selection)?.Condition ?? (part as Binary)?.Condition;

    private static Obstacle? First(IEnumerable<Node> faults, string reason) =>
        faults.Select(fault => new Obstacle(fault.Span, reason)).FirstOrDefault();
}
