using System.Globalization;
using System.Text;
using Kleene.Formats.Diagrams;

namespace Kleene.Drawing;

/// <summary>
/// Writes a plot as SVG. Attributes give the light colours, and a style sheet the dark ones; its rules reach only into
/// plots, so several can stand in one page. Series differ in their marks as well as their colours.
/// </summary>
internal sealed class PlotWriter
{
    private const double Width = 640;
    private const double Left = 76;
    private const double Right = Width - 28;
    private const double Top = 52;
    private const double Bottom = 332;
    private const double LegendTop = Bottom + 72;
    private const double LineHeight = 22;

    private const string DarkStyle = """
        <style>@media (prefers-color-scheme: dark) {
          .kleene-plot { color: #e4e7eb }
          .kleene-plot .paper { fill: #161b22 }
        }</style>
        """;

    // Each colour has a contrast of at least 3 to 1 against both papers. A mark is a path around its point.
    private static readonly (string Colour, string Mark)[] Styles =
    [
        ("#2b83d6", "m-4,0 a4,4 0 1 0 8,0 a4,4 0 1 0 -8,0"),
        ("#dd5a1b", "m-3.5,-3.5 h7 v7 h-7"),
        ("#1a9969", "m0,-5 l4.8,8.5 h-9.6"),
        ("#b85fc9", "m0,-5 l5,5 l-5,5 l-5,-5"),
        ("#a8841a", "m0,5 l4.8,-8.5 h-9.6"),
    ];

    private readonly StringBuilder svg = new();
    private readonly Plot plot;
    private readonly Scale across;
    private readonly Scale up;

    private PlotWriter(Plot plot)
    {
        this.plot = plot;
        var points = plot.Series.SelectMany(Visible).ToList();
        across = new Scale(plot.X, points.ConvertAll(point => point.X));
        up = new Scale(plot.Y, points.ConvertAll(point => point.Y));
    }

    public static string Write(Plot plot) => new PlotWriter(plot).Document();

    private static string At((double X, double Y) place) =>
        string.Create(CultureInfo.InvariantCulture, $"{place.X:0.#},{place.Y:0.#}");

    private string Document()
    {
        double height = LegendTop + (plot.Series.Count * LineHeight);
        Add($"<svg xmlns='http://www.w3.org/2000/svg' class='kleene-plot' width='{Width}' height='{height}'");
        Add($"  viewBox='0 0 {Width} {height}' role='img' color='{Palette.Ink}' fill='currentColor'");
        Add($"  font-family='system-ui, Segoe UI, Helvetica, Arial, sans-serif' font-size='14'>");
        Add($"<title>{SvgWriter.Escape(plot.Title)}</title>");
        Add($"{DarkStyle}");
        Add($"<rect class='paper' width='100%' height='100%' fill='{Palette.Paper}'/>");
        Add($"<text x='{Left}' y='30' font-size='16' font-weight='bold'>{SvgWriter.Escape(plot.Title)}</text>");
        AddAxes();
        int measured = 0;
        (string? Colour, string? Mark) style = default;
        foreach (var (index, series) in plot.Series.Index())
        {
            style = series.IsReference
                ? (series.SharesColour ? style.Colour : null, null)
                : Styles[measured++ % Styles.Length];
            (double, double)[] places = [.. Visible(series).Select(point => (XOf(point.X), YOf(point.Y)))];
            double row = LegendTop + (index * LineHeight);
            AddCurve(places, places, style);
            AddCurve([(Left, row), (Left + 32, row)], [(Left + 16, row)], style);
            Add($"<text x='{Left + 42}' y='{row + 5}'>{SvgWriter.Escape(series.Name)}</text>");
        }

        Add($"</svg>");
        return svg.ToString();
    }

    private void AddAxes()
    {
        const string Grid = "stroke='currentColor' stroke-opacity='0.15'";
        foreach (double tick in across.Ticks)
        {
            Add($"<path d='M{XOf(tick):0.#},{Top} V{Bottom}' {Grid}/>");
            Add($"<text x='{XOf(tick):0.#}' y='{Bottom + 20}' text-anchor='middle'>{Scale.Label(tick)}</text>");
        }

        foreach (double tick in up.Ticks)
        {
            Add($"<path d='M{Left},{YOf(tick):0.#} H{Right}' {Grid}/>");
            Add($"<text x='{Left - 8}' y='{YOf(tick) + 5:0.#}' text-anchor='end'>{Scale.Label(tick)}</text>");
        }

        string label = SvgWriter.Escape(plot.X.Label);
        Add($"<path d='M{Left},{Top} V{Bottom} H{Right}' fill='none' stroke='currentColor' stroke-opacity='0.6'/>");
        Add($"<text x='{(Left + Right) / 2}' y='{Bottom + 44}' text-anchor='middle'>{label}</text>");
        Add($"<text transform='translate(24,{(Top + Bottom) / 2}) rotate(-90)' text-anchor='middle'");
        Add($"  >{SvgWriter.Escape(plot.Y.Label)}</text>");
    }

    private void AddCurve((double, double)[] line, (double, double)[] marks, (string? Colour, string? Mark) style)
    {
        string stroke = style.Mark is null
            ? $"stroke='{style.Colour ?? "currentColor"}' stroke-width='1.5' stroke-dasharray='6 4'"
            : $"stroke='{style.Colour}' stroke-width='2'";
        Add($"<polyline points='{string.Join(' ', line.Select(At))}' fill='none' {stroke}/>");
        foreach (var place in style.Mark is null ? [] : marks)
        {
            Add($"<path d='M{At(place)} {style.Mark} z' fill='{style.Colour}'/>");
        }
    }

    private IEnumerable<(double X, double Y)> Visible(Series series) =>
        series.Points.Where(point => plot.X.Admits(point.X) && plot.Y.Admits(point.Y));

    private double XOf(double value) => Left + (across.FractionOf(value) * (Right - Left));

    private double YOf(double value) => Bottom - (up.FractionOf(value) * (Bottom - Top));

    private void Add(FormattableString line) => svg.Append(line.ToString(CultureInfo.InvariantCulture)).Append('\n');
}
