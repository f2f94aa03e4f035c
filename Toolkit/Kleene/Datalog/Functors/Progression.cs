namespace Kleene.Datalog.Functors;

/// <summary>The values of a range: so many integers, from the first on, a step apart. The default has none.</summary>
internal readonly record struct Progression(long First, long Step, long Count)
{
    public long this[long place] => First + (place * Step);

    /// <summary>The two bounds of a range, and its step if that is written.</summary>
    public static Term[] OperandsOf(Operation range) =>
        range is (Operator.Step, Operation bounds, var step) ? [.. bounds.Children(), step] : range.Children();

    /// <summary>Null unless the bounds and the step are integers. Those of data may lie beyond 32 bits.</summary>
    public static Progression? Of(Operation range, Func<Term, long?> integerOf)
    {
        var bounds = range is (Operator.Step, Operation inner, _) ? inner : range;
        if (Small(bounds.Left) is not { } from || Small(bounds.Right) is not { } to)
        {
            return null;
        }

        long? step = range.Operator == Operator.Step ? Small(range.Right) : from <= to ? 1 : -1;
        return step switch
        {
            null => null,
            _ when range.Operator == Operator.Interval => new(from, 1, Math.Max(0, to - from + 1)),
            0 => new(from, 1, from == to ? 0 : 1),
            { } stride => new(from, stride, Math.Max(0, (to - from + stride - Math.Sign(stride)) / stride)),
        };

        long? Small(Term term) => integerOf(term) is { } integer and >= int.MinValue and <= int.MaxValue
            ? integer
            : null;
    }

    public bool Contains(long? integer) => integer is { } value and >= int.MinValue and <= int.MaxValue
        && Count > 0
        && Math.DivRem(value - First, Step) is ( >= 0 and var place, 0)
        && place < Count;
}
