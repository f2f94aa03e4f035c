using Kleene.Courseware.Claims;
using Kleene.Courseware.Claims.Reading;
using Kleene.Specs;

namespace Kleene.Tests.Courseware;

[TestClass]
public class ChapterReaderTests
{
    private const string Heading = "```claim\nid: x\nstatement: S.\n```\n";
    private const string Check = "```check equivalent\nctl: p\nctl: p\n```\n";

    [TestMethod]
    [DataRow("K0900", "```«clam»\nid: x\n```\n")]
    [DataRow("K0900", Heading + Check + "```«nearmiss» equivalent\nctl: p\n```\n")]
    [DataRow("K0900", "```«Claim»\nid: x\n```\n")]
    [DataRow("K0901", "«```claim»\nid: x\n")]
    [DataRow("K0901", "«```claim»\nid: x\n\n" + Check)]
    [DataRow("K0902", "Prose.\n\n    «```claim»\n    id: x\n    ```\n")]
    [DataRow("K0902", "«'''claim»\nid: x\n'''\n")]
    [DataRow("K0903", "«```»\nid: x\nstatement: S.\n```\n")]
    [DataRow("K0904", Heading + "```check equivalent\nctl: p &\n«q»\nctl: p\n```\n")]
    [DataRow("K0905", "```claim\nid: x\n«statment»: S.\n```\n" + Check)]
    [DataRow("K0905", "```claim\nid: x\nstatement: S.\nkind: «lemma»\n```\n" + Check)]
    [DataRow("K0905", Heading + "```check «equivalnt»\nctl: p\nctl: p\n```\n")]
    [DataRow("K0905", Heading + "```check equivalent\nctl: p\ntext: «nothing»\n```\n")]
    [DataRow("K0905", Heading + "```check equivalent\nctl: p\nctl: p\non: «totl»\n```\n")]
    [DataRow("K0905", Heading + "```check equivalent\nctl: p\nctl: p\n«data»: p(a).\n```\n")]
    [DataRow("K0905", Heading + "```check class\nfor-every: «clt»\nin: ctl\n```\n")]
    [DataRow("K0905", Heading + "```check class\nfor-every: ctl\nroute: by «magic»\nin: ctl\n```\n")]
    [DataRow("K0905", Heading + "```check property\nname: «lite/normalise»\n```\n")]
    [DataRow("K0905", "```ctl «nmae»=f\np\n```\n")]
    [DataRow("K0906", "```claim\nid: x\n«statement»:\n```\n" + Check)]
    [DataRow("K0907", "```claim\nid: x\n«id»: y\nstatement: S.\n```\n" + Check)]
    [DataRow("K0908", "«```claim»\nid: x\n```\n" + Check)]
    [DataRow("K0908", Heading + Check + "«```near-miss equivalent»\nctl: p\nctl: q\n```\n")]
    [DataRow("K0909", "```claim\nid: «../x»\nstatement: S.\n```\n" + Check)]
    [DataRow("K0909", Heading + "```check equivalent\nctl: p\nctl: p\nnon-trivial: «many»\n```\n")]
    [DataRow("K0910", Heading + Check + "```claim\nid: «x»\nstatement: S.\n```\n" + Check)]
    [DataRow("K0910", "```ctl name=f\np\n```\n```ctl name=«f»\nq\n```\n")]
    [DataRow("K0911", "«```check equivalent»\nctl: p\nctl: p\n```\n")]
    [DataRow("K0912", "```claim\nid: «x»\nstatement: S.\n```\n")]
    [DataRow("K0913", Heading + "«```check»\nctl: p\nctl: p\n```\n")]
    [DataRow("K0914", Heading + "«```check equivalent»\nctl: p\n```\n")]
    [DataRow("K0914", Heading + "«```check routes»\nfor-every: ctl\nroute: engine auto\nroute: engine auto\n```\n")]
    [DataRow("K0915", Heading + "```check class\nfor-every: ctl\n«ctl»: p\nin: ctl\n```\n")]
    [DataRow("K0916", Heading + "```check equivalent\n«query»: p\nctl: p\nctl: p\n```\n")]
    [DataRow("K0917", "```claim «x»\nid: x\nstatement: S.\n```\n" + Check)]
    [DataRow("K0921", Heading + "```check property\nname: «lite/normalize»\nctl: p\n```\n")]
    [DataRow("K0053", Heading + "```check routes\nfor-every: lit\nroute: engine auto\nroute: engine «liner»\n```\n")]
    [DataRow("K0010", Heading + "```check gives\nctl: p\ndata: p(a).\nanswer: «a»\n```\n")]
    public void A_mistake_is_an_error_at_its_place(string code, string sample)
    {
        var diagnostics = new DiagnosticBag();
        var whole = new SourceText("notes.md", sample.Replace("«", "").Replace("»", ""));
        var marked = new SourceSpan(whole, sample.IndexOf('«'), sample.IndexOf('»') - sample.IndexOf('«') - 1);

        Assert.IsNull(Read(whole, diagnostics));

        Assert.HasCount(1, diagnostics, string.Join('\n', diagnostics));
        Assert.AreEqual(
            $"{code} {marked} {marked.Text}",
            $"{diagnostics[0].Code} {diagnostics[0].Span} {diagnostics[0].Span.Text}");
    }

    [TestMethod]
    public void A_mistake_in_a_formula_is_shown_at_its_line_and_column_in_the_chapter()
    {
        var diagnostics = new DiagnosticBag();

        Read(new SourceText("notes.md", "Prose.\n\n> ```ctl name=f\n> AG (p &\n>     & q)\n> ```\n"), diagnostics);

        Assert.AreEqual("notes.md:5:7", diagnostics.Single().Span.ToString());
    }

    [TestMethod]
    public void Several_mistakes_are_reported_by_one_run()
    {
        var diagnostics = new DiagnosticBag();

        Read(
            new SourceText("notes.md", Heading + "```check equivalent\nctl: p &\nctl: AG\non: al\n```\n"), diagnostics);

        CollectionAssert.AreEqual(new[] { 6, 7, 8 }, diagnostics.Select(diagnostic => diagnostic.Line).ToArray());
    }

    [TestMethod]
    public void Claims_are_found_in_lists_and_after_html_but_not_inside_a_shown_block()
    {
        string listed = "1. Item\n\n" + string.Concat((Heading + Check).Split('\n').Select(line => $"   {line}\n"));
        string afterHtml = "\n<details>\n" + Heading.Replace("id: x", "id: y") + Check + "</details>\n";
        string shown = "\n````markdown\n" + Heading.Replace("id: x", "id: z") + "````\n";
        var diagnostics = new DiagnosticBag();

        var claims = Read(new SourceText("notes.md", listed + afterHtml + shown), diagnostics);

        Assert.IsEmpty(diagnostics);
        CollectionAssert.AreEqual(new[] { "x", "y" }, claims.Select(claim => claim.Id).ToArray());
    }

    private static IReadOnlyList<Claim> Read(SourceText chapter, DiagnosticBag diagnostics) =>
        new ChapterReader(new(Book.Properties), Limits.Default, diagnostics).Read([chapter]);
}
