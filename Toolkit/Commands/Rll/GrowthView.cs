using System.Numerics;
using System.Text.Json;
using Kleene.Checking.Rll;
using Kleene.Core;
using Kleene.Rll.Levels;

namespace Kleene.Commands.Rll;

/// <summary>Shows measured sizes and costs as a table, each beside its bound.</summary>
internal static class GrowthView
{
    private static readonly string[] Headings = ["scale", "input", "size", "bound", "cost", "bound", ""];

    public static void Show(
        Invocation invocation, IReadOnlyList<string> parameters, Bound? bound, IReadOnlyList<GrowthPoint> points)
    {
        if (invocation.WantsJson)
        {
            invocation.WriteJson(json =>
            {
                json.WriteString("size", bound?.Size.Print(parameters));
                json.WriteString("time", bound?.Time.Print(parameters));
                WritePoints(json, points);
            });
            return;
        }

        invocation.WriteLine(bound is null
            ? "The function is not level-1, so no bounds are derived.\n"
            : $"size <= {bound.Size.Summarise(parameters)}\ntime <= {bound.Time.Summarise(parameters)}\n");
        invocation.WriteColumns([Headings, .. points.Select(Cells)], pad: (cell, width) => cell.PadLeft(width));
    }

    private static string[] Cells(GrowthPoint point) =>
    [
        Number(point.Scale),
        Number(point.InputSize),
        Number(point.Measured.Result.Size),
        Number(point.SizeBound),
        Number(point.Measured.Cost),
        Number(point.TimeBound),
        point.IsWithinBounds ? (point.Measured.Result.Size == 0 ? "error" : "") : "over the bound",
    ];

    private static string Number(BigInteger? number) =>
        number is null ? "-" : number < 1_000_000_000_000 ? $"{number:N0}" : $"{number:E2}";

    /// <summary>A bound may pass the range of every kind of JSON number, so it is a string.</summary>
    private static void WritePoints(Utf8JsonWriter json, IEnumerable<GrowthPoint> points)
    {
        json.WriteObjects("points", points, point =>
        {
            json.WriteNumber("scale", point.Scale);
            json.WriteNumber("input", point.InputSize);
            json.WriteNumber("size", point.Measured.Result.Size);
            json.WriteNumber("cost", point.Measured.Cost);
            json.WriteString("sizeBound", point.SizeBound is { } size ? $"{size}" : null);
            json.WriteString("timeBound", point.TimeBound is { } time ? $"{time}" : null);
            json.WriteBoolean("withinBounds", point.IsWithinBounds);
        });
    }
}
