namespace Kleene.ModelChecking.Smv.Terms;

/// <summary>
/// What is known of a value while some variables are still open: it lies from Low to High. Every value is a number:
/// FALSE and TRUE are 0 and 1, and symbolic constants lie above all integers.
/// </summary>
internal readonly record struct Interval(long Low, long High)
{
    private const long Far = 1L << 60;

    public static Interval False => new(0, 0);

    public static Interval True => new(1, 1);

    public static Interval Maybe => new(0, 1);

    public static Interval Anything => new(-Far, Far);

    /// <summary>There is no value, however the open variables turn out: a division by zero, for one.</summary>
    public static Interval Fault => new(Far, -Far);

    public bool IsExact => Low == High;

    public bool IsOpen => Low < High;

    public bool IsFault => Low > High;

    /// <summary>Whether it lies within SMV's integers, so that no arithmetic on its bounds overflows.</summary>
    public bool IsInteger => Low >= -int.MaxValue && High <= int.MaxValue;

    public static Interval Exactly(long value) => new(value, value);

    public static Interval Of(bool truth) => truth ? True : False;

    public static Interval AtMost(long high) => new(-Far, high);

    public static Interval AtLeast(long low) => new(low, Far);

    public bool Is(bool truth) => Low == High && Low == (truth ? 1 : 0);

    public bool Contains(long value) => Low <= value && value <= High;

    public Interval Hull(Interval other) => new(Math.Min(Low, other.Low), Math.Max(High, other.High));
}
