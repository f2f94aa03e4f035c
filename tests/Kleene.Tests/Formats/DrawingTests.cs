using System.Xml.Linq;
using Kleene.Drawing;
using Kleene.Formats.Diagrams;
using Microsoft.Msagl.Core.Geometry.Curves;

namespace Kleene.Tests.Formats;

[TestClass]
public class DrawingTests
{
    private const string Markup = "</text><b>&\"'\\N";

    private static readonly Diagram Awkward = new(
        [new([Markup, "bell\a\nnext"]) { IsEntry = true, Note = Markup }, new(["b"]) { IsFilled = true }],
        [new(0, 1, Markup) { IsEmphasised = true }, new(1, 1, "loop"), new(1, 0), new(1, 0, "twice")])
    {
        Caption = [Markup, new string('x', 98) + "😀😀"],
    };

    [TestMethod]
    public void In_SVG_a_users_text_stays_text()
    {
        var svg = XDocument.Parse(SvgWriter.Write(Awkward));

        string[] texts = [.. svg.Descendants().Where(part => part.Name.LocalName == "text").Select(part => part.Value)];
        Assert.AreEqual(4, texts.Count(text => text == Markup));
        Assert.Contains("bell\\u0007 next", texts);
        CollectionAssert.AreEquivalent(
            new[] { "svg", "title", "rect", "circle", "path", "polygon", "text" },
            svg.Descendants().Select(part => part.Name.LocalName).Distinct().ToArray());
    }

    [TestMethod]
    public void In_DOT_a_users_text_stays_text() =>
        Assert.Contains("""n0 -> n1 [label="</text><b>&amp;\"'\\N", color""", DotWriter.Write(Awkward));

    [TestMethod]
    public void A_diagram_without_nodes_is_an_empty_picture() =>
        Assert.AreEqual("svg", XDocument.Parse(SvgWriter.Write(new Diagram([], []))).Root.Name.LocalName);

    [TestMethod]
    public void Arrows_end_on_their_nodes_and_keep_clear_of_loops()
    {
        var diagram = new Diagram(
            [.. Enumerable.Range(0, 5).Select(n => new DiagramNode([$"{n}"]) { IsEntry = n == 0 })],
            [
                new(0, 1, "send(1, true)"), new(0, 4, "break"), new(1, 0, "lose"), new(1, 1, "wait"), new(1, 2, "i"),
                new(2, 2, "stutter"), new(2, 3, "receive"), new(3, 0, "ack"), new(3, 3, "idle"),
            ]);

        var layout = new DiagramLayout(diagram);

        var loops = layout.Edges.Where(edge => edge.Source == edge.Target).ToList();
        foreach (var edge in layout.Edges)
        {
            var tip = edge.EdgeGeometry.TargetArrowhead.TipPosition;
            Assert.IsTrue(edge.Source.BoundingBox.Contains(edge.Curve.Start, 1));
            Assert.IsTrue(edge.Target.BoundingBox.Contains(tip, 1));
            Assert.IsTrue(layout.Bounds.Contains(edge.Curve.BoundingBox));
            Assert.IsFalse(loops.Exists(loop => loop != edge && Curve.CurvesIntersect(loop.Curve, edge.Curve)));
        }

        Assert.Contains(">↻ stutter</text>", SvgWriter.Write(diagram));
    }

    [TestMethod]
    public void Nodes_lie_apart_and_inside_the_picture_and_every_run_draws_alike()
    {
        for (int seed = 0; seed < 12; seed++)
        {
            var random = new Random(seed);
            int size = 1 + seed;
            var nodes = Enumerable.Range(0, size).Select(n => new DiagramNode([$"s{n}"]) { IsEntry = n % 4 == 0 });
            var edges = Enumerable.Range(0, 2 * size)
                .Select(n => new DiagramEdge(random.Next(size), random.Next(size), n % 2 == 0 ? "" : "a"));
            var diagram = new Diagram([.. nodes], [.. edges]);

            var layout = new DiagramLayout(diagram);

            var boxes = layout.Nodes.Select(node => node.BoundingBox).ToList();
            Assert.IsTrue(
                boxes.All(box => layout.Bounds.Contains(box) && boxes.Count(box.Intersects) == 1), $"Seed {seed}");
            Assert.AreEqual(SvgWriter.Write(diagram), SvgWriter.Write(diagram));
        }
    }
}
