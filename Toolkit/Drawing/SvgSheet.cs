using System.Globalization;
using System.Xml.Linq;
using Kleene.Formats.Diagrams;

namespace Kleene.Drawing;

/// <summary>Joins SVG pictures into one, in rows. The pictures of a row stand on one line.</summary>
internal static class SvgSheet
{
    public static string Write(string title, IEnumerable<string[]> rows)
    {
        XNamespace svg = "http://www.w3.org/2000/svg";
        var sheet = new XElement(
            svg + "svg",
            new XElement(svg + "title", title),
            new XElement(
                svg + "rect",
                new XAttribute("width", "100%"),
                new XAttribute("height", "100%"),
                new XAttribute("fill", Palette.Paper)));
        var (width, height) = (0, 0);
        foreach (var pictures in rows.Select(row => Array.ConvertAll(row, XElement.Parse)))
        {
            int left = 0;
            height += pictures.Max(picture => Size(picture, "height"));
            foreach (var picture in pictures)
            {
                picture.SetAttributeValue("x", left);
                picture.SetAttributeValue("y", height - Size(picture, "height"));
                sheet.Add(picture);
                left += Size(picture, "width");
            }

            width = Math.Max(width, left);
        }

        sheet.SetAttributeValue("width", width);
        sheet.SetAttributeValue("height", height);
        sheet.SetAttributeValue("viewBox", $"0 0 {width} {height}");
        sheet.SetAttributeValue("role", "img");
        return sheet.ToString().ReplaceLineEndings("\n") + "\n";

        static int Size(XElement picture, string side) =>
            int.Parse(picture.Attribute(side)?.Value ?? "0", CultureInfo.InvariantCulture);
    }
}
