using Kleene.Formats;

namespace Kleene.Tests.Formats;

[TestClass]
public class StructureReaderTests
{
    [TestMethod]
    public void Whatever_is_printed_reads_back()
    {
        string[] names = ["a", "B", "-7", "007", "1.5", "", "it's", "a\\b", "x\ny", "not", "é", "中", "‘q’", "%", "_"];
        var builder = new StructureBuilder().Add("domain", "alone").Add("done");
        foreach (string name in names)
        {
            builder.Add(name, name, "s0");
        }

        string printed = builder.Build().ToString();

        Assert.AreEqual(printed, Structures.Parse(printed).ToString());
        Assert.AreEqual(names.Length + 2, Structures.Parse(printed).Size);
    }

    [TestMethod]
    public void Facts_may_be_spaced_quoted_and_commented() => Assert.AreEqual(
        "e(1,-2). e(a,b). e(b,c).\n",
        Structures.Parse("% edges\ne(a, b).e( 'b' , \"c\" ) . /* x */ e(1,−2).\ne(a,b). % end").ToString());

    [TestMethod]
    [DataRow("p(«Alice»). q(a).", "K0400")]
    [DataRow("h(X) «:-» e(X,Y), p(Y). q(a).", "K0401")]
    [DataRow("e(a,b). «e(a)».", "K0402")]
    [DataRow("p(«1.5»).", "K0103")]
    [DataRow("p(«01»).", "K0103")]
    [DataRow("«E»(a,b).", "K0100")]
    [DataRow("p(new «york»).", "K0010")]
    [DataRow("p(a)«»", "K0010")]
    public void A_mistake_in_facts_is_shown_where_it_is(string sample, string code) =>
        Marked.AssertReports(sample, code, (source, bag) => FactReader.Read(source, new StructureBuilder(), bag));

    [TestMethod]
    [DataRow("e.csv", "a,b\nb,c d\n")]
    [DataRow("e.CSV", "\uFEFFa;b\r\nb;c d")]
    [DataRow("e.csv", "sep=|\na|b\nb|c d\n")]
    [DataRow("e.csv", "\"a\", \"b\"\n\n,\n  b ,c d  \n")]
    [DataRow("e.csv", "a,b,,\nb,c d,,\n")]
    [DataRow("e.csv", "a\tb\nb\tc d\n")]
    [DataRow("e.tsv", "a\t\"b\"\nb\tc d\t\n")]
    [DataRow("e.facts", "a\tb\nb\tc d\n\n")]
    public void A_table_reads_the_same_however_it_was_saved(string name, string text) =>
        Assert.AreEqual(("e(a,b). e(b,'c d').\n", ""), Read(name, text));

    [TestMethod]
    public void A_quoted_value_may_hold_anything() =>
        Assert.AreEqual(("e('a,\"b\"\\nc','5\" nail').\n", ""), Read("e.csv", "\"a,\"\"b\"\"\nc\",5\" nail"));

    [TestMethod]
    [DataRow("e.csv", "a,b\nb\nc,d", "K0410:2")]
    [DataRow("e.csv", "a;b\nb;c;d\nc;d", "K0410:2")]
    [DataRow("e.csv", "My edges\na,b\nb,c", "K0410:1")]
    [DataRow("e.csv", "a,b\nb,\"c\nc,d", "K0411:2")]
    [DataRow("e.csv", "from,to\na,b", "K0412:1")]
    [DataRow("e.csv", "town,size\nrome,3\noslo,1", "K0412:1")]
    [DataRow("e.tsv", "a b\nb c", "K0414:1")]
    [DataRow("e.csv", "a;1,5\nb;2,5", "K0414:1")]
    [DataRow("e.csv", "a,b\nb,", "K0415:2")]
    [DataRow("e.csv", "1,7\n2,1200.0\n3,1.5", "K0417:2")]
    [DataRow("e.tsv", "1\t1,200\n2\t3", "K0417:1")]
    [DataRow("p.csv", "# the good ones\na\nb", "K0416:1")]
    public void A_doubtful_table_is_never_read_in_silence(string name, string text, string expected) =>
        Assert.AreEqual(expected, Read(name, text).Reports);

    [TestMethod]
    public void The_expected_arity_settles_what_spaces_mean()
    {
        Assert.AreEqual(("e(a,b).\n", "K0413:1"), Read("e.facts", "a  b\n", arity: 2));
        Assert.AreEqual(("e('a b').\n", ""), Read("e.facts", "a b\n", arity: 1));
    }

    [TestMethod]
    public void A_header_is_skipped_when_asked() =>
        Assert.AreEqual(("e(a,b).\n", ""), Read("e.csv", "\nfrom,to\na,b", header: true));

    [TestMethod]
    public void Files_are_merged_and_must_agree_on_arities()
    {
        SourceText[] files = [new("a.dl", "e(a,b)."), new("data/e.csv", "b,c"), new("e.tsv", "c")];
        var diagnostics = new DiagnosticBag();

        Assert.AreEqual("e(a,b). e(b,c).\n",
            StructureReader.Read(files[..2], false, diagnostics, Limits.Default).ToString());
        Assert.IsNull(StructureReader.Read(files, false, diagnostics, Limits.Default));
        Assert.AreEqual("K0402", diagnostics.Single().Code);
    }

    [TestMethod]
    public void Data_beyond_the_limit_on_facts_is_refused() =>
        Assert.Throws<LimitReachedException>(() => Structures.Parse("p(a). p(b).", new Limits { Facts = 1 }));

    private static (string Facts, string Reports) Read(string name, string text, bool header = false, int? arity = null)
    {
        var diagnostics = new DiagnosticBag();
        var expected = arity is null ? null : new Signature([new RelationSymbol("e", arity.Value)]);
        var builder = new StructureBuilder();
        StructureReader.ReadInto(builder, new SourceText(name, text), header, expected, diagnostics);
        var reports = diagnostics.Select(found => $"{found.Code}:{found.Line}");
        return (builder.Build().ToString(), string.Join(' ', reports));
    }
}
