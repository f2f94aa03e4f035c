using Kleene.Core;

namespace Kleene.Prop;

/// <summary>The normal forms. Brackets within a conjunction or a disjunction play no part.</summary>
internal static class PropFragments
{
    public const string Prop = "prop";
    public const string Nnf = "nnf";
    public const string Cnf = "cnf";
    public const string Dnf = "dnf";
    public const string Horn = "horn";

    public static IReadOnlyList<Membership> Classify(Formula formula)
    {
        var notNnf = AgainstNnf(formula);
        var inClauses = formula.Conjuncts().SelectMany(Disjuncts);
        var inTerms = formula.Disjuncts().SelectMany(Conjuncts);
        return
        [
            new(Prop, Obstacle: null),
            new(Nnf, notNnf),
            new(Cnf, notNnf ?? First(inClauses.OfType<And>(), "a conjunction stands inside a disjunction")),
            new(Dnf, notNnf ?? First(inTerms.OfType<Or>(), "a disjunction stands inside a conjunction")),
            new(Horn, formula.Conjuncts().Select(AgainstHornClause).FirstOrDefault(obstacle => obstacle is not null)),
        ];
    }

    public static IEnumerable<Formula> Conjuncts(this Formula formula) =>
        Trees.Preorder(formula, part => (part as And)?.Operands ?? []).Where(part => part is not And);

    public static IEnumerable<Formula> Disjuncts(this Formula formula) =>
        Trees.Preorder(formula, part => (part as Or)?.Operands ?? []).Where(part => part is not Or);

    private static Obstacle? AgainstNnf(Formula formula) =>
        formula.Subtrees().FirstOrDefault(part => part is Implies or Iff or Not(not Variable)) switch
        {
            null => null,
            Not negation => new(negation.Span, "a negation stands before something that is no variable"),
            var arrow => new(arrow.Span, $"this is {(arrow is Implies ? "an implication" : "a biconditional")}"),
        };

    /// <summary>A Horn clause has at most one positive literal. It may be written <c>p &amp; q -> r</c>.</summary>
    private static Obstacle? AgainstHornClause(Formula clause)
    {
        if (clause is Implies(var body, var head))
        {
            var others = body.Conjuncts().Where(part => part is not (Variable or Truth));
            return First(others, "this condition is no variable")
                ?? First(head is Variable or Truth ? [] : [head], "this conclusion is neither one variable nor false");
        }

        var positive = clause.Disjuncts().OfType<Variable>().Distinct().Take(2).ToList();
        var compound = clause.Disjuncts().Where(part => part is not (Variable or Truth or Not(Variable)));
        return First(compound, "this is no literal")
            ?? (positive is [var one, var other]
                ? new(clause.Span, $"this clause has two positive literals, {one} and {other}")
                : null);
    }

    private static Obstacle? First(IEnumerable<Formula> parts, string reason) =>
        parts.FirstOrDefault() is { } part ? new(part.Span, reason) : null;
}
