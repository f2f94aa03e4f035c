using System.Text;

namespace Kleene.Tests.Core;

[TestClass]
public class ReaderTests
{
    private const string Clean = "p(café).\nq(b).\n";

    [TestMethod]
    [DataRow("utf-8", false)]
    [DataRow("utf-8", true)]
    [DataRow("utf-16", true)]
    [DataRow("utf-16BE", true)]
    [DataRow("utf-32", true)]
    public void Utf8_and_every_marked_encoding_give_the_same_text(string name, bool marked)
    {
        var encoding = Encoding.GetEncoding(name);

        Assert.AreEqual(Clean, Read([.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(Clean)]).Text);
    }

    [TestMethod]
    [DataRow("windows-1252")]
    [DataRow("1252")]
    [DataRow("latin1")]
    [DataRow("utf-16")]
    public void A_named_encoding_is_used_unless_a_mark_says_otherwise(string name)
    {
        var encoding = Encodings.Read([name], new DiagnosticBag()).Of("file");

        Assert.AreEqual(Clean, TextDecoder.Decode(encoding.GetBytes(Clean), encoding));
        Assert.AreEqual(Clean, TextDecoder.Decode(Encoding.UTF8.GetBytes("\uFEFF" + Clean), encoding));
    }

    [TestMethod]
    [DataRow("a\r\nb\r\n", "a\nb\n")]
    [DataRow("a\rb\r\rc", "a\nb\n\nc")]
    [DataRow("a\u2028b", "a\nb")]
    [DataRow("a\u00A0:-\u202Fb", "a :- b")]
    [DataRow("a\n\uFEFFb\u200B\u001A", "a\nb")]
    public void Line_ends_and_spaces_are_made_plain(string saved, string expected) =>
        Assert.AreEqual(expected, new SourceText("file", saved).Text);

    [TestMethod]
    public void A_binary_file_is_refused()
    {
        var diagnostics = new DiagnosticBag();
        using var stream = new MemoryStream([0x89, 0x50, 0, 0, 1, 2]);

        Assert.IsNull(SourceReader.Read("a.png", stream, diagnostics, Limits.Default));
        Assert.AreEqual("K0004", diagnostics.Single().Code);
    }

    [TestMethod]
    public void A_file_past_the_limit_is_not_read()
    {
        var limits = new Limits { FileMegabytes = 1 };
        using var stream = new MemoryStream(new byte[(1 << 20) + 1]);

        var limit = Assert.ThrowsExactly<LimitReachedException>(() => SourceReader.Read("big", stream, new(), limits));

        Assert.AreEqual("K0020", limit.Diagnostic.Code);
        Assert.AreEqual(0, stream.Position);
    }

    [TestMethod]
    public void A_mistyped_file_name_gets_a_suggestion()
    {
        using var workspace = new Workspace();
        string meant = workspace.Write("closure.dl", "");
        var diagnostics = new DiagnosticBag();

        Assert.IsNull(new DiskFiles().Read(workspace.PathOf("clsoure.dl"), diagnostics, Limits.Default));
        Assert.AreEqual($"Did you mean '{meant}'?", diagnostics.Single().Remedy);
    }

    private static SourceText Read(byte[] bytes) =>
        SourceReader.Read("file", new MemoryStream(bytes), new(), Limits.Default);
}
