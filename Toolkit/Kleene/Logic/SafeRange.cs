using Kleene.Core;

namespace Kleene.Logic;

/// <summary>
/// A first-order formula is safe-range if facts or constants restrict each of its variables. Its answer then does not
/// depend on the elements that are in no fact.
/// </summary>
internal sealed class SafeRange
{
    public const string Name = "safe-range";

    // Each side of an equivalence is met with both signs, so results are kept.
    private readonly Dictionary<Formula, string[]?[]> known = new(ReferenceEqualityComparer.Instance);
    private Obstacle? obstacle;

    public static Obstacle? ObstacleTo(OpenFormula query)
    {
        if (query.Body.Subtrees().OfType<Fixpoint>().FirstOrDefault() is { } fixpoint)
        {
            return new Obstacle(fixpoint.Definitions[0].Span, "first-order logic has no fixpoints");
        }

        if (query.Body.Terms().OfType<Application>().FirstOrDefault() is { } use)
        {
            return new Obstacle(use.Span, $"'{use.Function}' is a function, and a database has only relations");
        }

        var ranges = new SafeRange();
        ranges.Require(query.Columns, new Signed(query.Body, true), query.Body.Span);
        return ranges.obstacle;
    }

    private static IEnumerable<string> VariablesIn(IEnumerable<Term> terms) => terms.OfType<Variable>().Names();

    /// <summary>Gives the other variables that the body restricts.</summary>
    private string[] Require(ValueList<Variable> variables, Signed body, SourceSpan span)
    {
        string[] restricted = Restricted(body);
        if (variables.Names().Except(restricted).FirstOrDefault() is { } loose)
        {
            obstacle ??=
                new Obstacle(span, $"no fact or constant restricts {loose}, so it ranges over the whole domain");
        }

        return [.. restricted.Except(variables.Names())];
    }

    private string[] Restricted(Signed part)
    {
        string[]?[] bySign =
            known.TryGetValue(part.Formula, out var found) ? found : known[part.Formula] = new string[]?[2];
        return bySign[part.Sign ? 1 : 0] ??= Find(part);
    }

    private string[] Find(Signed part)
    {
        switch (part)
        {
            case (Atom { IsDomain: false } atom, true):
                return [.. VariablesIn(atom.Arguments)];
            case (Equality(var left, var right), true) when left is Constant || right is Constant:
                return [.. VariablesIn([left, right])];
            case (Not(var operand), var sign):
                return Restricted(new Signed(operand, !sign));
            case (Quantification block, _):
                string[] outer = Require(block.Variables, Signed.SoughtBy(block), block.Span);
                return part.IsExistential ? outer : [];
            case (Compound(Connective.Iff, var left, var right), var sign):
                return [.. InAll([new(left, true), new(right, sign)])
                    .Intersect(InAll([new(left, false), new(right, !sign)]))];
            case (Compound, _):
                return part.Conjuncts() is [_, _, ..] conjuncts
                    ? InAll(conjuncts)
                    : part.Disjuncts().ConvertAll(Restricted).Aggregate((some, others) => [.. some.Intersect(others)]);
            default:
                return [];
        }
    }

    /// <summary>In a conjunction, an equation passes a restriction from one variable to the other.</summary>
    private string[] InAll(List<Signed> conjuncts)
    {
        HashSet<string> restricted = [.. conjuncts.SelectMany(Restricted)];
        var equations = conjuncts.Where(part => part is (Equality, true))
            .Select(part => VariablesIn(part.Formula.Arguments()).ToArray()).ToList();
        while (equations.Find(pair => restricted.Overlaps(pair) && !restricted.IsSupersetOf(pair)) is { } passing)
        {
            restricted.UnionWith(passing);
        }

        return [.. restricted];
    }
}
