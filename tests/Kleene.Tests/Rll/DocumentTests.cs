using Kleene.Checking.Rll;
using Kleene.Formats.Documents;
using Kleene.Rll.Values;

namespace Kleene.Tests.Rll;

[TestClass]
public class DocumentTests
{
    [TestMethod]
    [DataRow("<a/>", "[a]")]
    [DataRow("<a x=\"1\" y=\"\"><b>t</b></a>", "[a, [@x, 1], [@y, ''], [b, 't']]")]
    [DataRow("<p><b>x</b> <i>y</i>!</p>", "[p, [b, x], ' ', [i, y], '!']")]
    [DataRow("<n:a xmlns:n=\"u\" q=\"&quot;&#10;\">&lt;b&gt; &amp;</n:a>",
        "['n:a', ['@xmlns:n', u], [@q, '\"\\n'], '<b> &']")]
    public void Xml_is_read_as_a_list_and_written_back(string xml, string list)
    {
        Assert.AreEqual(list, Sample.Print(Read("d.xml", xml)));
        Assert.AreEqual(xml, XmlListWriter.Write(Value.Parse(list), Limits.Default));
    }

    [TestMethod]
    public void Indentation_comments_and_instructions_are_dropped()
    {
        const string Xml = "<?xml version='1.0'?>\n<a>\n  <?p?>\n  <b>x<!-- c -->y<![CDATA[<]]></b>\n</a>\n";

        Assert.AreEqual("[a, [b, 'xy<']]", Sample.Print(Read("d.xml", Xml)));
    }

    [TestMethod]
    [DataRow("a", "<item>a</item>")]
    [DataRow("[a, b, c]", "<list><item>a</item><item>b</item><item>c</item></list>")]
    [DataRow("[[a], [], ['x y><z']]", "<list><a/><list/><list><item>x y&gt;&lt;z</item></list></list>")]
    [DataRow("[a, [@x, 1], [@x, 2]]", "<a x=\"1\"><list><item>@x</item><item>2</item></list></a>")]
    public void Any_other_value_is_written_as_well_formed_xml_too(string list, string xml) =>
        Assert.AreEqual(xml, XmlListWriter.Write(Value.Parse(list), Limits.Default));

    [TestMethod]
    [DataRow("[1,-2.5e3,true,null,\"a\",[],{}]", "[1, '-2.5e3', true, null, a, [], ['{}']]")]
    [DataRow("{\"k\":{\"{}\":[\"v\"]},\"k\":\"\"}", "['{}', [k, ['{}', ['{}', [v]]]], [k, '']]")]
    [DataRow("[\"{}\",\"1\",\"\\\"1\\\"\",\"\\\"a\\\"\"]", "['\"{}\"', '\"1\"', '\"\"1\"\"', '\"a\"']")]
    public void Json_is_read_as_a_list_and_written_back(string json, string list)
    {
        Assert.AreEqual(list, Sample.Print(Read("d.json", json)));
        Assert.AreEqual(json, JsonLists.Write(Value.Parse(list), Limits.Default));
    }

    [TestMethod]
    public void Every_small_value_survives_json_and_gives_xml_that_can_be_read()
    {
        foreach (var value in new ListEnumerator(["{}", "@a"]).UpTo(5, ListKind.Any).Select(arguments => arguments[0]))
        {
            string xml = XmlListWriter.Write(value, Limits.Default);
            string json = JsonLists.Write(value, Limits.Default);

            Assert.AreEqual(xml, XmlListWriter.Write(Read("d.xml", xml), Limits.Default));
            Assert.AreEqual(json, JsonLists.Write(Read("d.json", json), Limits.Default));
        }
    }

    [TestMethod]
    [DataRow("<a>\n <b></«»a>", "K1450")]
    [DataRow("<a>&«»other;</a>", "K1450")]
    [DataRow("«<!DOCTYPE» a [<!ENTITY e 'x'>]><a>&e;</a>", "K1451")]
    [DataRow("{\"é\":\n [\"é\" «»2]}", "K1450")]
    [DataRow("{\"a\": «»\"\\ud800\"}", "K1450")]
    [DataRow("[a, [b]«»", "K0010")]
    [DataRow("[a, «]»", "K0010")]
    public void A_mistake_is_reported_at_its_place(string marked, string code) =>
        Marked.AssertReports(
            marked,
            code,
            (source, diagnostics) => DocumentReader.Read(source, header: false, Sample.Budget(), diagnostics));

    [TestMethod]
    [DataRow("d.xml", "\uFEFF<a\r\n>x@y</a>\r\n")]
    [DataRow("d.json", "[\"a\",\r\"x@y\"]\u001A")]
    [DataRow("d.list", "[a,\u00A0'x@y']")]
    [DataRow("-", "[a, 'x@y']")]
    [DataRow("-", "[\"a\", \"x@y\"]")]
    public void A_document_keeps_its_typographic_spaces_and_invisible_marks(string name, string text)
    {
        const string Marks = "\u00A0\u202F\u3000\u200B\u2060\uFEFF\u0085\u2028\u2029";

        Assert.AreEqual($"[a, 'x{Marks}y']", Sample.Print(Read(name, text.Replace("@", Marks))));
    }

    [TestMethod]
    [DataRow("{\"a\":\u00A01}")]
    [DataRow("<a\u00A0b='1'/>")]
    public void An_invisible_character_in_the_markup_is_named(string text)
    {
        var diagnostics = new DiagnosticBag();
        DocumentReader.Read(new SourceText("-", text), header: false, Sample.Budget(), diagnostics);

        Assert.Contains("U+00A0", diagnostics.Single().Message);
    }

    [TestMethod]
    public void Xml_writes_a_character_that_a_terminal_would_obey_as_a_reference_if_it_has_one()
    {
        const string Xml = "<a>&#8235;שלום&#8236;&#133;&#13;😀</a>";

        Assert.AreEqual(Xml, XmlListWriter.Write(Read("d.xml", Xml), Limits.Default));
        Assert.AreEqual("<item>\\u001B</item>", XmlListWriter.Write(new Atom("\u001B"), Limits.Default));
    }

    [TestMethod]
    [DataRow("[{\"k\": 1.5}]", "[['{}', [k, '1.5']]]")]
    [DataRow("[\"\\u00e9\"]", "[é]")]
    [DataRow("[1, [], a, #1]", "[1, [], a, [[]]]")]
    public void A_nameless_text_in_square_brackets_is_json_or_else_a_list(string text, string list) =>
        Assert.AreEqual(list, Sample.Print(Read("-", text)));

    [TestMethod]
    public void Documents_of_any_depth_are_read_and_written()
    {
        static string Nest(string open, string inner, string close) =>
            string.Concat(Enumerable.Repeat(open, 100_000)) + inner + string.Concat(Enumerable.Repeat(close, 100_000));
        var (xml, json) = (Nest("<a>", "x", "</a>"), Nest("{\"a\":[", "1", "]}"));

        Assert.AreEqual(xml, XmlListWriter.Write(Read("d.xml", xml), Limits.Default));
        Assert.AreEqual(json, JsonLists.Write(Read("d.json", json), Limits.Default));
    }

    private static Value Read(string name, string text) => InputException.Require(diagnostics =>
        DocumentReader.Read(new SourceText(name, text), header: false, Sample.Budget(), diagnostics));
}
