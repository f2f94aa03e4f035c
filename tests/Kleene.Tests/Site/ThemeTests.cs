using System.Text.RegularExpressions;
using Kleene.Formats.Diagrams;

namespace Kleene.Tests.Site;

[TestClass]
public partial class ThemeTests
{
    private static readonly string Colours = Repository.Read("docs-site/theme/styles/colours.css");

    [TestMethod]
    [DataRow("light")]
    [DataRow("dark")]
    public void Every_text_colour_has_the_contrast_of_WCAG_AA_on_every_ground(string theme)
    {
        var luminance = Variable().Matches(Colours)
            .ToDictionary(found => found.Groups["name"].Value, found => Luminance(found.Groups[theme].Value));
        string[] grounds = ["bg", "card", "code-bg"];
        var contrasts =
            from text in luminance.Keys.Except([.. grounds, "border"])
            from ground in grounds
            let ratio = (luminance[text] + 0.05) / (luminance[ground] + 0.05)
            select Math.Max(ratio, 1 / ratio);

        Assert.IsGreaterThanOrEqualTo(4.5, contrasts.Min());
    }

    [TestMethod]
    public void The_theme_knows_the_colours_of_the_pictures()
    {
        string[] palette = [Palette.Ink, Palette.Line, Palette.Paper, Palette.Fill, Palette.Emphasis];

        Assert.IsEmpty(palette.Where(colour => !Colours.Contains($"[fill=\"{colour}\"]")));
    }

    private static double Luminance(string hex) => Convert.FromHexString(hex)
        .Select(channel => channel / 255.0)
        .Select(share => share <= 0.04045 ? share / 12.92 : Math.Pow((share + 0.055) / 1.055, 2.4))
        .Zip([0.2126, 0.7152, 0.0722], (linear, weight) => linear * weight)
        .Sum();

    [GeneratedRegex(@"--(?<name>[\w-]+): light-dark\(#(?<light>\w{6}), #(?<dark>\w{6})\)")]
    private static partial Regex Variable();
}
