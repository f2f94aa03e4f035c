using Kleene.Drawing;
using Kleene.Formats.Diagrams;
using Kleene.Site.Pages;

namespace Kleene.Tests.Specs;

internal static class FigureTable
{
    /// <summary>The files in <c>Specs/figures/</c>, each with the function that writes its SVG.</summary>
    public static IReadOnlyDictionary<string, Func<string>> All { get; } = new Dictionary<string, Func<string>>(
    [
        .. GrowthFigures.All.ToDictionary(plot => plot.Key, plot => AsSvg(plot.Value)),
        .. RuleFigures.All,
        new("translations.svg", TranslationMap.Draw),
    ]);

    private static Func<string> AsSvg(Func<Plot> measure) => () => PlotWriter.Write(measure());
}
