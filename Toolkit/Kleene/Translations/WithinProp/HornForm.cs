using Kleene.Core;
using Kleene.Prop;

namespace Kleene.Translations.WithinProp;

/// <summary>
/// A formula is equivalent to a Horn formula exactly if all its prime implicates are Horn clauses. Those are found by
/// resolving on one variable after another (Tison, 1967).
/// </summary>
internal static class HornForm
{
    public static Formula? Translate(Formula formula, Budget budget, DiagnosticBag diagnostics)
    {
        var clauses = Clauses.Of(formula, budget);
        foreach (string name in formula.Variables().TakeWhile(_ => !clauses.TrueForAll(IsHorn)))
        {
            clauses = WithResolvents(clauses, new Variable(name), budget);
        }

        if (clauses.Find(clause => !IsHorn(clause)) is { } obstacle)
        {
            diagnostics.NotHorn(formula.Span, Formula.Any(obstacle));
            return null;
        }

        return Formula.All(clauses.Select(AsImplication));
    }

    private static bool IsHorn(Formula[] clause) => clause.Count(literal => literal is Variable) <= 1;

    private static List<Formula[]> WithResolvents(List<Formula[]> clauses, Formula variable, Budget budget)
    {
        var negative = clauses.FindAll(clause => clause.Contains(!variable));
        var resolvents =
            from one in clauses
            where one.Contains(variable)
            from other in negative
            select one.Union(other).Except([variable, !variable]).ToArray();
        return Clauses.Absorbed(Clauses.Bounded(clauses.Concat(resolvents), budget), budget);
    }

    private static Formula AsImplication(Formula[] clause)
    {
        var head = Formula.Any(clause.OfType<Variable>());
        Formula[] body = [.. clause.OfType<Not>().Select(literal => literal.Operand)];
        return body is [] ? head : new Implies(Formula.All(body), head);
    }
}
