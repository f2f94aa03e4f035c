using System.Numerics;
using Kleene.Core;
using Kleene.Formats.Diagrams;
using Kleene.Languages;
using Kleene.Rll.Levels;
using Kleene.Rll.Values;

namespace Kleene.Checking.Rll;

/// <summary>One run on inputs of one scale, beside the derived bounds if there are any.</summary>
internal sealed record GrowthPoint(
    int Scale, long InputSize, Evaluation Measured, BigInteger? SizeBound, BigInteger? TimeBound)
{
    public bool IsWithinBounds => !(Measured.Result.Size > SizeBound || Measured.Cost > TimeBound);
}

/// <summary>Runs a function on inputs of growing size.</summary>
internal static class Growth
{
    private const int MostPoints = 12;

    /// <summary>Families of inputs, by name. Each makes an input of scale n.</summary>
    public static IReadOnlyDictionary<string, Func<int, Budget, Value>> Shapes { get; } =
        new Dictionary<string, Func<int, Budget, Value>>
        {
            ["atoms"] = (n, budget) => Lists.Of(Enumerable.Range(1, n).Select(AtomNumbered), budget),
            ["number"] = Lists.Numeral,
            ["deep"] = (n, budget) =>
                Enumerable.Range(0, n).Aggregate(AtomNumbered(1), (inner, _) => Lists.Of([inner], budget)),
            ["tree"] = (n, budget) => Lists.Of([Tree(1, n, budget)], budget),
            ["path"] = (n, budget) => Lists.Of(
                Enumerable.Range(0, n).Select(from => Lists.Of([AtomNumbered(from), AtomNumbered(from + 1)], budget)),
                budget),
        };

    /// <summary>Evenly spaced scales, with one shape for each argument. The points come as they are measured.</summary>
    public static IEnumerable<GrowthPoint> Measure(
        ListQuery function, Bound? bound, IReadOnlyList<string> shapes, int largest, Budget budget)
    {
        int count = Math.Min(largest, MostPoints);
        foreach (int n in Enumerable.Range(1, count).Select(point => (int)((long)point * largest / count)))
        {
            Value[] arguments = [.. shapes.Select(shape => Shapes[shape](n, budget))];
            long[] sizes = [.. arguments.Select(argument => argument.Size)];
            var measured = function.Apply(arguments, budget);
            yield return new GrowthPoint(n, sizes.Sum(), measured, bound?.Size.At(sizes), bound?.Time.At(sizes));
        }
    }

    /// <summary>Both axes are logarithmic: a polynomial tends to a line, whose slope is its degree.</summary>
    public static Plot Draw(string title, IReadOnlyList<GrowthPoint> points)
    {
        Series[] series =
        [
            Of("size of the result", point => point.Measured.Result.Size),
            Of("its derived bound", point => point.SizeBound) with { IsReference = true, SharesColour = true },
            Of("cost, in calls of base functions", point => point.Measured.Cost),
            Of("its derived bound", point => point.TimeBound) with { IsReference = true, SharesColour = true },
        ];
        return new Plot(
            title,
            new Axis("total size of the arguments", IsLogarithmic: true),
            new Axis("size or cost", IsLogarithmic: true),
            [.. series.Where(curve => curve.Points.Count > 0)]);

        Series Of(string name, Func<GrowthPoint, BigInteger?> value) => new(
            name,
            [.. points.Where(point => value(point) > 0).Select(point => (point.InputSize, (double)value(point)!))]);
    }

    private static Value AtomNumbered(int number) => new Atom($"a{number}");

    private static Value Tree(int first, int leaves, Budget budget) =>
        leaves == 1
            ? AtomNumbered(first)
            : Lists.Of(
                [Tree(first, leaves / 2, budget), Tree(first + (leaves / 2), leaves - (leaves / 2), budget)], budget);
}
