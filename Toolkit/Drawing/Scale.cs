using System.Globalization;
using Kleene.Formats.Diagrams;

namespace Kleene.Drawing;

/// <summary>An axis fitted to its values: it runs between round numbers, and a linear one includes zero.</summary>
internal sealed class Scale
{
    private const int MostIntervals = 8;

    private static readonly int[] RoundDigits = [1, 2, 5];

    private readonly bool isLogarithmic;
    private readonly double low;
    private readonly double high;

    public Scale(Axis axis, IReadOnlyList<double> values)
    {
        isLogarithmic = axis.IsLogarithmic;
        double least = values.DefaultIfEmpty(1).Min();
        double most = values.DefaultIfEmpty(1).Max();
        double[] steps = isLogarithmic ? RoundBetween(least, most) : EvenBetween(Math.Min(least, 0), Math.Max(most, 0));
        (low, high) = (steps[0], steps[^1]);
        Ticks = steps.Length <= MostIntervals + 1 ? steps : PowersOfTen(steps);
    }

    public IReadOnlyList<double> Ticks { get; }

    /// <summary>A tick in few characters: 0.5, 200, 10k, 2M.</summary>
    public static string Label(double tick)
    {
        var (unit, suffix) = Math.Abs(tick) switch
        {
            >= 1e12 => (1, ""),
            >= 1e9 => (1e9, "G"),
            >= 1e6 => (1e6, "M"),
            >= 1e3 => (1e3, "k"),
            _ => (1, ""),
        };
        return (tick / unit).ToString("G4", CultureInfo.InvariantCulture) + suffix;
    }

    /// <summary>From 0 at the low end to 1 at the high end.</summary>
    public double FractionOf(double value) =>
        isLogarithmic ? Math.Log(value / low) / Math.Log(high / low) : (value - low) / (high - low);

    /// <summary>1, 2, 5, 10, 20 and so on, from a power of ten that is not above a positive number.</summary>
    private static IEnumerable<double> RoundNumbersFrom(double start) =>
        from exponent in Enumerable.InfiniteSequence((int)Math.Floor(Math.Log10(start)) - 1, 1)
        from digit in RoundDigits
        select double.Parse($"{digit}e{exponent}", CultureInfo.InvariantCulture);

    private static double[] RoundBetween(double least, double most)
    {
        double first = RoundNumbersFrom(least).TakeWhile(number => number <= least).Last();
        double last = RoundNumbersFrom(most).First(number => number >= most && number > first);
        return [.. RoundNumbersFrom(first).SkipWhile(number => number < first).TakeWhile(number => number <= last)];
    }

    private static double[] EvenBetween(double least, double most)
    {
        double narrowest = (most > least ? most - least : 1) / (MostIntervals - 2);
        double step = RoundNumbersFrom(narrowest).First(number => number >= narrowest);
        int first = (int)Math.Floor(least / step);
        int intervals = Math.Max(1, (int)Math.Ceiling(most / step) - first);
        return [.. Enumerable.Range(first, intervals + 1).Select(multiple => multiple * step)];
    }

    private static double[] PowersOfTen(double[] steps)
    {
        double[] powers = [.. steps.Where(step => step.ToString("E0", CultureInfo.InvariantCulture)[0] == '1')];
        int stride = 1 + ((powers.Length - 1) / (MostIntervals + 1));
        return [.. powers.Where((_, index) => index % stride == 0)];
    }
}
