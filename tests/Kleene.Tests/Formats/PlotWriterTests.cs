using System.Xml.Linq;
using Kleene.Drawing;
using Kleene.Formats.Diagrams;

namespace Kleene.Tests.Formats;

[TestClass]
public class PlotWriterTests
{
    [TestMethod]
    [DataRow(false, 3, 12, "0 2 4 6 8 10 12")]
    [DataRow(false, -0.25, 0.5, "-0.4 -0.2 0 0.2 0.4 0.6")]
    [DataRow(false, 0, 0, "0 0.2")]
    [DataRow(true, 30, 400, "20 50 100 200 500")]
    [DataRow(true, 100, 100, "100 200")]
    [DataRow(true, 0.3, 3e6, "1 10 100 1k 10k 100k 1M")]
    [DataRow(true, 1, 1e20, "1 1k 1M 1G 1E+12 1E+15 1E+18")]
    public void Ticks_are_few_and_round(bool isLogarithmic, double least, double most, string ticks)
    {
        var scale = new Scale(new Axis("", isLogarithmic), [least, most]);

        Assert.AreEqual(ticks, string.Join(' ', scale.Ticks.Select(Scale.Label)));
        Assert.IsInRange(0, 1, scale.FractionOf(least));
        Assert.IsInRange(0, 1, scale.FractionOf(most));
    }

    [TestMethod]
    public void A_point_lies_where_the_axes_say_and_one_without_a_place_is_left_out()
    {
        var series = new Series("s", [(0, 1), (3, 10), (4, 0), (5, double.NaN), (6, 100)]);

        var svg = XElement.Parse(PlotWriter.Write(new Plot("t", new("x"), new("y", IsLogarithmic: true), [series])));

        var curve = svg.Elements().First(element => element.Name.LocalName == "polyline");
        Assert.AreEqual("76,332 344,192 612,52", (string)curve.Attribute("points"));
    }

    [TestMethod]
    public void Text_stays_text_even_in_a_plot_without_points()
    {
        const string Text = "<b> & 'c'";

        var svg = XElement.Parse(PlotWriter.Write(new Plot(Text, new(Text), new(Text, true), [new(Text, [])])));

        Assert.AreEqual(5, svg.Elements().Count(element => element.Value == Text));
        Assert.DoesNotContain("NaN", svg.ToString());
    }
}
