namespace Kleene.Formats.Diagrams;

/// <summary>Curves through measured points. Its texts are plain; the writer escapes them.</summary>
internal sealed record Plot(string Title, Axis X, Axis Y, IReadOnlyList<Series> Series);

/// <summary>A logarithmic axis has no place for values up to zero, and their points are left out.</summary>
internal sealed record Axis(string Label, bool IsLogarithmic = false)
{
    public bool Admits(double value) => double.IsFinite(value) && (value > 0 || !IsLogarithmic);
}

/// <summary>The points are joined in their order.</summary>
internal sealed record Series(string Name, IReadOnlyList<(double X, double Y)> Points)
{
    /// <summary>A line to compare with, such as a bound, and no measurement. It is dashed, and has no marks.</summary>
    public bool IsReference { get; init; }

    /// <summary>For one of several references: it takes the colour of the measured series before it.</summary>
    public bool SharesColour { get; init; }
}
