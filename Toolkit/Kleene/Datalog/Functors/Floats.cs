using System.Globalization;

namespace Kleene.Datalog.Functors;

/// <summary>
/// Soufflé's floats of 32 bits. One is an element like any other, named as Soufflé prints it, with nine digits. So 2.0
/// is the element 2, and only the types keep the two apart. There is one zero, and no element for "not a number".
/// </summary>
internal static class Floats
{
    public static string? NameOf(float? value) => value switch
    {
        null or float.NaN => null,
        0 => "0",
        float.PositiveInfinity => "inf",
        float.NegativeInfinity => "-inf",
        { } finite => ((double)finite).ToString("g9", CultureInfo.InvariantCulture),
    };

    public static float? Parse(ReadOnlySpan<char> name) => name switch
    {
        "inf" => float.PositiveInfinity,
        "-inf" => float.NegativeInfinity,
        _ when float.TryParse(name, NumberStyles.Float, CultureInfo.InvariantCulture, out float value)
            && float.IsFinite(value) => value,
        _ => null,
    };

    /// <summary>As a program must write it: with a point, and without an exponent.</summary>
    public static string Numeral(string name) => Parse(name) switch
    {
        { } value when float.IsFinite(value) => double.Parse(name, CultureInfo.InvariantCulture)
            .ToString("0.0" + new string('#', 60), CultureInfo.InvariantCulture),
        var infinity => infinity < 0 ? "(-1.0 / 0.0)" : "(1.0 / 0.0)",
    };

    public static string? Apply(Operator meaning, float left, float right) => meaning switch
    {
        Operator.Add => NameOf(left + right),
        Operator.Subtract => NameOf(left - right),
        Operator.Multiply => NameOf(left * right),
        Operator.Divide => NameOf(left / right),
        Operator.Power => NameOf((float)Math.Pow(left, right)),
        Operator.Minimum => NameOf(Math.Min(left, right)),
        Operator.Maximum => NameOf(Math.Max(left, right)),
        Operator.ToNumber when left is >= int.MinValue and < -(float)int.MinValue =>
            ((int)left).ToString(CultureInfo.InvariantCulture),
        Operator.ToText when float.IsFinite(left) => ((double)left).ToString("F6", CultureInfo.InvariantCulture),
        Operator.ToText or Operator.ToFloat => NameOf(left),
        _ => null,
    };

    /// <summary>A sum or a mean. Rounding depends on the order, so the values are added in ascending order.</summary>
    public static string? Total(Aggregator aggregator, IReadOnlyList<float?> values)
    {
        float? sum = values.Order().Aggregate((float?)0, (soFar, value) => soFar + value);
        return NameOf(aggregator == Aggregator.Sum ? sum : sum / values.Count);
    }
}
