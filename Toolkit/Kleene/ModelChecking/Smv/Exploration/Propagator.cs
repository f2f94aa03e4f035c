using Kleene.ModelChecking.Smv.Terms;

namespace Kleene.ModelChecking.Smv.Exploration;

/// <summary>
/// A condition that must not have the opposite of this truth value. A fault satisfies either wish, so that the search
/// reaches it. Of a junction, the operands before <paramref name="From"/> are left out.
/// </summary>
internal readonly record struct Goal(Term Condition, bool Truth, int From = 0);

/// <summary>Narrows the open variables by what the goals force, without making any choice.</summary>
internal sealed class Propagator(Frame frame, int sharedCount)
{
    private readonly List<Goal> unsettled = [];

    // For each shared term, the last passes in which it was required false, required true, and narrowed.
    private readonly long[] lastPass = new long[3 * sharedCount];
    private long pass;

    /// <summary>
    /// Goes through the goals once. It gives the parts of them that are still open, or null if one fails.
    /// </summary>
    public Goal[]? Pass(Goal[] goals)
    {
        pass++;
        unsettled.Clear();
        foreach (var (condition, truth, from) in goals)
        {
            if (!Require(condition, truth, from))
            {
                return null;
            }
        }

        return [.. unsettled];
    }

    private bool Require(Term condition, bool truth, int from = 0)
    {
        frame.Work++;
        switch (condition)
        {
            case { Uses: Uses.None }:
                return !condition.Evaluate(frame).Is(!truth);
            case ComparisonTerm comparison:
                return RequireComparison(comparison, truth);
            case JunctionTerm junction:
                return junction.Decisive == truth ? RequireSome(junction, truth, from) : RequireAll(junction, truth);
            case NotTerm not:
                return Require(not.Operand, !truth);
            case VariableTerm occurrence:
                return occurrence.Variable.Narrow(frame, Interval.Of(truth));
            case SharedTerm shared:
                return !IsFirstVisit(shared, truth ? 1 : 0) || Require(shared.Body, truth);
            default:
                return ((SelectionTerm)condition).Select(frame, out var obstacle) is { } option
                    ? Require(option, truth)
                    : obstacle.IsFault || Keep(condition, truth);
        }
    }

    private bool RequireAll(JunctionTerm junction, bool truth)
    {
        foreach (var operand in junction.Operands)
        {
            if (!Require(operand, truth))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Unit propagation: if only one operand can still have the value, it must.</summary>
    private bool RequireSome(JunctionTerm junction, bool truth, int from)
    {
        int firstOpen = -1;
        bool areSeveralOpen = false;

        // With operands left out, the search is already going through this junction, and has seen all of it once.
        for (int index = from; index < junction.Operands.Length && !(areSeveralOpen && from > 0); index++)
        {
            var value = junction.Operands[index].Evaluate(frame);
            if (value.IsOpen)
            {
                areSeveralOpen = firstOpen >= 0;
                firstOpen = areSeveralOpen ? firstOpen : index;
            }
            else if (!value.Is(!truth))
            {
                return true;
            }
        }

        return areSeveralOpen
            ? Keep(junction, truth, firstOpen)
            : firstOpen >= 0 && Require(junction.Operands[firstOpen], truth);
    }

    private bool RequireComparison(ComparisonTerm comparison, bool truth)
    {
        var (left, right) = (comparison.Left, comparison.Right);
        var (a, b) = (left.Evaluate(frame), right.Evaluate(frame));
        if (comparison.Compare(a, b) is { IsOpen: false } decided)
        {
            return !decided.Is(!truth);
        }

        if (comparison is IffTerm && (a.IsExact || b.IsExact))
        {
            return a.IsExact ? Require(right, a.Is(truth)) : Require(left, b.Is(truth));
        }

        // The commonest goal of all, next(x) = value, needs no second look.
        if (comparison.IsEquality && truth && left is VariableTerm occurrence && b.IsExact)
        {
            return occurrence.Variable.Narrow(frame, b);
        }

        var (leftBounds, rightBounds) = (comparison.IsEquality, truth) switch
        {
            (true, true) => (b, a),
            (true, false) => (Without(a, b), Without(b, a)),
            (false, true) => (Interval.AtMost(b.High - 1), Interval.AtLeast(a.Low + 1)),
            (false, false) => (Interval.AtLeast(b.Low), Interval.AtMost(a.High)),
        };
        return Narrow(left, leftBounds) && Narrow(right, rightBounds) && Keep(comparison, truth);
    }

    /// <summary>An interval has no holes, so a value can be taken only from its ends.</summary>
    private static Interval Without(Interval values, Interval excluded) =>
        !excluded.IsExact ? values
        : excluded.Low == values.Low ? values with { Low = values.Low + 1 }
        : excluded.Low == values.High ? values with { High = values.High - 1 }
        : values;

    /// <summary>
    /// Carries bounds on a term down to its variables, where that is easy. Doing less is never wrong.
    /// </summary>
    private bool Narrow(Term term, Interval bounds)
    {
        switch (term)
        {
            case { Uses: Uses.None }:
                return true;
            case VariableTerm occurrence:
                return occurrence.Variable.Narrow(frame, bounds);
            case SharedTerm shared:
                return !IsFirstVisit(shared, 2) || Narrow(shared.Body, bounds);
            case SelectionTerm selection:
                return selection.Select(frame, out _) is not { } option || Narrow(option, bounds);
            case ArithmeticTerm { Operation: Arithmetic.Add or Arithmetic.Subtract } sum:
                return NarrowSum(sum, bounds);
            default:
                return true;
        }
    }

    private bool NarrowSum(ArithmeticTerm sum, Interval bounds)
    {
        var (a, b) = (sum.Left.Evaluate(frame), sum.Right.Evaluate(frame));
        if (a.IsFault || b.IsFault || !a.IsInteger || !b.IsInteger)
        {
            return true;
        }

        var (low, high) = bounds;
        return sum.Operation == Arithmetic.Add
            ? Narrow(sum.Left, new(low - b.High, high - b.Low)) && Narrow(sum.Right, new(low - a.High, high - a.Low))
            : Narrow(sum.Left, new(low + b.Low, high + b.High)) && Narrow(sum.Right, new(a.Low - high, a.High - low));
    }

    private bool Keep(Term condition, bool truth, int from = 0)
    {
        unsettled.Add(new Goal(condition, truth, from));
        return true;
    }

    private bool IsFirstVisit(SharedTerm shared, int purpose)
    {
        ref long last = ref lastPass[(3 * shared.Number) + purpose];
        bool isFirst = last != pass;
        last = pass;
        return isFirst;
    }
}
