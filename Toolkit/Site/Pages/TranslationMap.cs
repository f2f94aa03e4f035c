using System.Text;
using Kleene.Formats.Diagrams;
using Kleene.Languages;
using Kleene.Specs.Bridges;

namespace Kleene.Site.Pages;

/// <summary>
/// Draws <see cref="TranslationTable"/> with a lane for each formalism and a row for each arrow, so that no two arrows
/// cross. An arrow within one formalism is a ring. Links are relative to the folder of the figures.
/// </summary>
internal static class TranslationMap
{
    private const int Margin = 16;
    private const int RowHeight = 36;
    private const int FirstLane = 470;
    private const int LaneWidth = 64;
    private const int LinksWidth = 270;
    private const string LinkColour = "#0b5cad";

    private static readonly (string Title, string[] Languages)[] Lanes =
    [
        ("Prop", ["prop"]),
        ("Temporal", ["ctl"]),
        ("Logic", ["fo", "dynamic"]),
        ("IND", ["ind"]),
        ("Algebra", ["ra"]),
        ("Datalog", ["datalog"]),
        ("Horn", ["horn"]),
        ("Turing", ["tm"]),
        ("RLL", ["rll"]),
    ];

    public static string Draw()
    {
        var arrows = TranslationTable.All
            .OrderBy(arrow => Math.Min(LaneOf(arrow.From.Name), LaneOf(arrow.To.Name)))
            .ThenBy(arrow => Math.Max(LaneOf(arrow.From.Name), LaneOf(arrow.To.Name)))
            .ToList();
        int width = Place(Lanes.Length) + LinksWidth;
        int bottom = (arrows.Count + 1) * RowHeight;
        int height = bottom + RowHeight;
        var svg = new StringBuilder();
        svg.Append($"<svg xmlns='http://www.w3.org/2000/svg' width='{width}' height='{height}'")
            .Append($" viewBox='0 0 {width} {height}' fill='{Palette.Ink}' font-family='sans-serif' font-size='13'>\n")
            .Append("<title>The map of translations</title>\n")
            .Append($"<rect width='100%' height='100%' fill='{Palette.Paper}'/>\n");
        foreach (var (index, (title, _)) in Lanes.Index())
        {
            svg.Append($"<text x='{Place(index)}' y='24' text-anchor='middle'>{title}</text>\n")
                .Append(
                    $"<path d='M{Place(index)},{RowHeight} V{bottom}' stroke='{Palette.Fill}' stroke-width='3'/>\n");
        }

        svg.AppendJoin("", arrows.Select((arrow, index) => Row(arrow, (index + 1) * RowHeight, width)))
            .Append($"<text x='{Margin}' y='{bottom + 22}' fill='{Palette.Line}'>A ring stays in its formalism.")
            .Append(" Dashed: applied only by name. Orange: keeps the meaning on total structures only.</text>\n");
        return svg.Append("</svg>\n").ToString();
    }

    private static string Row(Translation arrow, int top, int width)
    {
        int middle = top + (RowHeight / 2);
        int links = Place(Lanes.Length) - Margin;
        var evidence = ArrowEvidence.Of(arrow.Name);
        string claim = $"../{evidence.Chapter}#{evidence.Claim}";
        return $"<path d='M{Margin},{top} H{width - Margin}' stroke='{Palette.Line}' stroke-opacity='0.2'/>\n"
            + $"<text x='{Margin}' y='{middle - 2}' font-weight='bold'>{arrow.Name}</text>\n"
            + $"<text x='{Margin}' y='{middle + 12}' font-size='12' fill='{Palette.Line}'>"
            + $"{arrow.From} → {arrow.To}</text>\n"
            + $"<a href='{claim}'>{Shape(arrow, middle)}</a>\n"
            + Link(claim, evidence.Claim, links)
            + Link($"../../{evidence.Snapshot}", "snapshot", width - 80);

        string Link(string address, string text, int left) =>
            $"<a href='{address}'><text x='{left}' y='{middle + 5}' fill='{LinkColour}'"
            + $" text-decoration='underline'>{text}</text></a>\n";
    }

    private static string Shape(Translation arrow, int level)
    {
        int from = Place(LaneOf(arrow.From.Name));
        int to = Place(LaneOf(arrow.To.Name));
        string colour = arrow.NeedsTotalStructure ? Palette.Emphasis : Palette.Ink;
        string stroke = $"stroke='{colour}' stroke-width='2'{(arrow.IsRoutable ? "" : " stroke-dasharray='4 3'")}";
        int neck = to - (10 * Math.Sign(to - from));
        return from == to
            ? $"<circle cx='{from}' cy='{level}' r='9' fill='{Palette.Paper}' {stroke}/>"
            : $"<circle cx='{from}' cy='{level}' r='4' fill='{colour}'/><path d='M{from},{level} H{neck}' {stroke}/>"
                + $"<polygon points='{to},{level} {neck},{level - 5} {neck},{level + 5}' fill='{colour}'/>";
    }

    private static int Place(int lane) => FirstLane + (lane * LaneWidth);

    private static int LaneOf(string language) => Lanes.Index()
        .First(lane => lane.Item.Languages.Select(Language.Named).Any(Language.Named(language).SharesSyntaxWith))
        .Index;
}
