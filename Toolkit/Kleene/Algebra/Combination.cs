using Kleene.Core;

namespace Kleene.Algebra;

/// <summary>Checks an operator with two operands: which of their columns meet, and which the result has.</summary>
internal sealed class Combination(Binary binary, Plan left, Plan right, DiagnosticBag diagnostics)
{
    private readonly Heading both = left.Heading.Beside(right.Heading);

    private int Width => left.Heading.Count;

    public Plan? Plan() => binary.Operator switch
    {
        Operator.Union or Operator.Intersection or Operator.Difference => OfSets(),
        Operator.Division => Division(),
        _ when binary.Operator == Operator.Product || binary.Condition is not null => OnCondition(),
        _ => Natural(),
    };

    private Condition? Equating(IEnumerable<(int Left, int Right)> pairs) => Condition.All(
        pairs.Select(pair => new Comparison(Comparator.Equal, new Place(pair.Left), new Place(Width + pair.Right))));

    private Plan Joined(Condition? test) => binary.Operator is Operator.Semijoin or Operator.Antijoin
        ? new Matching(test, binary.Operator == Operator.Semijoin, left, right)
        : new Pairs(test is null ? both : AlgebraChecks.Passing(test, both), test, left, right);

    private Plan? OnCondition()
    {
        // A semijoin keeps no column of its right operand, so there a clash matters only if the condition meets it.
        if (binary.Operator is Operator.Product or Operator.Join && both.Clash() is { } name)
        {
            diagnostics.ClashingOperands(binary.Span, name);
            return null;
        }

        return binary.Condition is null ? Joined(test: null)
            : AlgebraChecks.Resolve(binary.Condition, both, diagnostics) is { } test ? Joined(test)
            : null;
    }

    private Plan? Natural()
    {
        if (SharedColumns() is not { } shared)
        {
            return null;
        }

        if (shared.Count == 0 && Width > 0 && right.Heading.Count > 0)
        {
            diagnostics.NothingShared(binary.Span);
        }

        var joined = Joined(Equating(shared));
        if (joined is Matching)
        {
            return joined;
        }

        // Of two columns that meet, the left one stays, and answers to the relations of both.
        var partners = shared.ToDictionary(pair => pair.Left, pair => right.Heading[pair.Right]);
        int[] places = [.. Enumerable.Range(0, both.Count).Except(shared.Select(pair => Width + pair.Right))];
        var columns = places.Select(place => partners.TryGetValue(place, out var partner)
            ? joined.Heading[place] with
            {
                Relations = [.. both[place].Relations.Union(partner.Relations, StringComparer.OrdinalIgnoreCase)],
                Earlier = [.. both[place].Earlier.Union(partner.Earlier)],
            }
            : joined.Heading[place]);
        return new Pick(new Heading(columns), [.. places], joined);
    }

    /// <summary>The pairs of columns that have one name, in the order of the right operand.</summary>
    private List<(int Left, int Right)>? SharedColumns()
    {
        List<(int Left, int Right)> shared = [];
        foreach (var (place, column) in right.Heading.Index())
        {
            var name = new ColumnName(column.Name);
            int[] partners = left.Heading.PlacesOf(name);
            if (partners.Length > 0 && partners.Length + right.Heading.PlacesOf(name).Length > 2)
            {
                diagnostics.AmbiguousMatch(binary.Span, column.Name);
                return null;
            }

            shared.AddRange(partners.Select(partner => (partner, place)));
        }

        return shared;
    }

    private Quotient? Division()
    {
        if (SharedColumns() is not { } shared)
        {
            return null;
        }

        if (right.Heading.Where((_, place) => !shared.Exists(pair => pair.Right == place)).FirstOrDefault()
            is { } extra)
        {
            diagnostics.NotInDividend(binary.Span, extra.Name, left.Heading);
            return null;
        }

        int[] kept = [.. Enumerable.Range(0, Width).Except(shared.Select(pair => pair.Left))];
        var dividend = AlgebraChecks.Picked([.. kept, .. shared.Select(pair => pair.Left)], left);
        return new Quotient(new Heading(dividend.Heading.Take(kept.Length)), dividend, right);
    }

    /// <summary>Columns are matched by name if both operands have the same names, and otherwise in order.</summary>
    private Plan? OfSets()
    {
        if (Width != right.Heading.Count)
        {
            diagnostics.Incompatible(binary.Span, Notation.Of(binary.Operator), left.Heading, right.Heading);
            return null;
        }

        int[] inOrder = [.. Enumerable.Range(0, Width)];
        int[] order = right.Heading.ArrangedAs(left.Heading.Select(column => column.Name));
        if (!order.SequenceEqual(inOrder))
        {
            diagnostics.MatchedByName(binary.Span, left.Heading, right.Heading);
        }
        else if (!left.Heading.Zip(right.Heading).All(pair => Notation.IsSame(pair.First.Name, pair.Second.Name)))
        {
            diagnostics.MatchedByPosition(binary.Span, left.Heading, right.Heading);
        }

        return binary.Operator == Operator.Union
            ? new Either(left.Heading.Unrelated(), left, AlgebraChecks.Picked(order, right))
            : new Matching(Equating(inOrder.Zip(order)), binary.Operator == Operator.Intersection, left, right);
    }
}
