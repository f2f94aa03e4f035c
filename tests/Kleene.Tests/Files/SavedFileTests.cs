using System.Text;

namespace Kleene.Tests.Files;

/// <summary>A file as people save it gives the clean file's result, or a message that names the cause.</summary>
[TestClass]
public class SavedFileTests
{
    public static IEnumerable<string> Names => Sample.Names;

    [TestMethod]
    [DynamicData(nameof(Names))]
    public void Encoding_line_ends_and_the_case_of_the_extension_change_nothing(string name)
    {
        using var workspace = new Workspace();
        var sample = Sample.Named(name);
        string shouted = Path.ChangeExtension(name, Path.GetExtension(name).ToUpperInvariant());
        var clean = Run(name, Encoding.UTF8.GetBytes(sample.Text));

        Assert.IsLessThan(2, clean.Status, clean.Output);
        Assert.AreEqual(clean, Run(name, Encoding.UTF8.GetBytes("\uFEFF" + sample.Text.Replace('\n', '\r'))));
        Assert.AreEqual(clean, Run(shouted, Encoding.Unicode.GetBytes("\uFEFF" + sample.Text.Replace("\n", "\r\n"))));

        (int Status, string Output) Run(string file, byte[] bytes)
        {
            var outcome = workspace.Run(Sample.Arguments(sample.Commands[0], workspace.Write(file, bytes)));
            return (outcome.Status, outcome.Output.Replace(shouted, name));
        }
    }

    [TestMethod]
    [DataRow(1251, "Пётр")]
    [DataRow(1253, "Ζωή")]
    [DataRow(1250, "Łódź")]
    [DataRow(932, "表示")]
    [DataRow(936, "航方")]
    [DataRow(10000, "Zoë")]
    [DataRow(1252, "Zoë")]
    public void A_legacy_code_page_is_an_error_until_it_is_named(int codePage, string word)
    {
        using var workspace = new Workspace();
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage);
        string table = workspace.Write("e.csv", encoding.GetBytes($"a,b\r\nc,{word}\r\n"));
        string[] command = ["run", workspace.Write("p.dl", "göal(Y) :- e(c,Y)."), "--input", table, "--format", "json"];

        var named = workspace.Run([.. command, "--encoding", $"{table}={encoding.WebName}"]).Expect(0);

        Assert.Contains("e.csv:2:", workspace.Run(command).Expect(2).Error);
        Assert.AreEqual(word, (string)named.Json["answers"][0][0]);
    }

    [TestMethod]
    [DataRow("cafe\u0301 Zoe\u0308 и\u0306 ε\u0301", "café Zoë й έ")]
    [DataRow("Vie\u0323\u0302t か\u3099 \u1112\u1161\u11AB", "Việt が 한")]
    [DataRow("\u0627\u0654\u062D \u0B95\u0BC6\u0BBE", "\u0623\u062D \u0B95\u0BCA")]
    [DataRow("x =\u0338 y", "x ≠ y")]
    [DataRow("q\u0301", "q\u0301")]
    [DataRow("ﬁnal over\u00ADﬂow\u200E", "final overflow")]
    [DataRow("𝜇𝑋. 𝐀𝐆 𝑝\u2061(ℎ, 𝒛, 𝖠, 𝚣) 𝒫 𝔸", "μX. AG p(h, z, A, z) 𝒫 𝔸")]
    public void Texts_that_read_the_same_are_the_same(string saved, string plain) =>
        Assert.AreEqual(plain, new SourceText("file", saved).Text);

    [TestMethod]
    [DataRow("ctl", "𝐴𝐺 (𝑝 –> 𝐸𝐹 𝑞)", "AG (p -> EF q)")]
    [DataRow("mu", "𝜈𝑋. ◻\uFE0F𝑋", "nu X. []X")]
    [DataRow("fo", "∀𝑥 (𝑃(𝑥) −> 𝑄(𝑥))", "forall x (P(x) -> Q(x))")]
    [DataRow("horn", "p :− q(2 × 3 – 1). q(‘A b’).", "p :- q(2 * 3 - 1). q('A b').")]
    [DataRow("datalog", "𝑝(𝑋)\u00A0← 𝑞(𝑋, “A b”).", "p(X) :- q(X, 'A b').")]
    public void What_is_pasted_from_slides_is_read(string language, string pasted, string typed) =>
        Assert.AreEqual($"{Read(language, typed)}", $"{Read(language, pasted)}");

    [TestMethod]
    [DataRow("a.dl", "p(X) :- q(X，Y).", "U+FF0C, which only looks like ,")]
    [DataRow("a.pl", "p（a).", "U+FF08, which only looks like (")]
    [DataRow("a.fo", "\uF022x P(x)", "Symbol")]
    [DataRow("a.ctl", "```ctl\nAG p\n```", "Markdown")]
    [DataRow("a.ind", "\e[32maccept", "colour")]
    [DataRow("a.dl", @"{\rtf1\ansi p(a).}", "is rich text")]
    [DataRow("a.dl", "PK\u0003\u0004\0", "Word or Excel")]
    public void What_cannot_be_read_is_named(string name, string text, string cause)
    {
        using var workspace = new Workspace();

        Assert.Contains(cause, workspace.Run("classify", workspace.Write(name, text)).Expect(2).Error);
    }

    private static Kleene.Languages.Query Read(string language, string text) =>
        Kleene.Languages.Language.Named(language).Parse(text);
}
