using System.Xml.Linq;
using Kleene.Languages;
using Kleene.Site.Pages;
using Kleene.Specs.Bridges;

namespace Kleene.Tests.Translations;

[TestClass]
public class MapTests
{
    private const string Rules = "r(X) :- p(X). r(X) :- e(X,Y), r(Y).";

    private static readonly (string Language, string Text)[] Texts =
    [
        ("ctl", "AG EF p"),
        ("mu", "mu X. p | <>X"),
        ("datalog", Rules),
        ("fo", "exists y (e(x, y) & ~p(y))"),
        ("horn", $"{Rules} ?- r(X)."),
        ("ind", "input x\nl: if p(x) then accept\ny <- exists\nif not e(x, y) then reject\nx <- y\ngoto l"),
    ];

    [TestMethod]
    public void Every_arrow_links_to_a_claim_and_a_snapshot_that_exist()
    {
        string[] arrows = [.. TranslationTable.All.Select(arrow => arrow.Name)];
        CollectionAssert.AreEquivalent(arrows, ArrowEvidence.Arrows.ToArray(), "Each arrow needs its ArrowEvidence.");

        var links = XDocument.Parse(TranslationMap.Draw()).Descendants().Attributes("href").Select(link => link.Value);
        foreach (var evidence in arrows.Select(ArrowEvidence.Of))
        {
            Assert.Contains($"id: {evidence.Claim}\n", Repository.Read($"Specs/{evidence.Chapter}"));
            Assert.IsNotEmpty(Repository.Read(evidence.Snapshot));
            Assert.Contains($"../{evidence.Chapter}#{evidence.Claim}", links);
            Assert.Contains($"../../{evidence.Snapshot}", links);
        }
    }

    [TestMethod]
    public void The_manual_lists_every_arrow()
    {
        string page = Repository.Read("docs-site/manual/translations.md") + Repository.Read("docs-site/manual/ind.md");

        Assert.AreEqual("", string.Join(' ', ArrowEvidence.Arrows.Where(arrow => !page.Contains($"`{arrow}`"))));
    }

    [TestMethod]
    [DataRow("datalog")]
    [DataRow("fo")]
    [DataRow("horn")]
    [DataRow("ind")]
    [DataRow("souffle")]
    public void Every_relational_language_reaches_the_target_and_reads_back(string target)
    {
        using var workspace = new Workspace();
        string data = workspace.Write("data.dl", "e(a,b). e(b,a). e(c,d). e(d,d). p(b).");
        string extension = LanguageTable.Find(target)?.Extension ?? ".dl";
        foreach (var (language, text) in Texts)
        {
            string source = workspace.Write($"source{Language.Named(language).Extension}", text);
            string result = workspace.Run("translate", source, "--to", target).Expect(0).Output;

            CollectionAssert.AreEquivalent(
                Answers(source), Answers(workspace.Write($"out{extension}", result)), result);
        }

        string[] Answers(string file) =>
        [
            .. workspace.Run("run", file, "--input", data, "--format", "json", "--limit", "20").Expect(0)
                .Json["answers"].AsArray().Select(row => row.ToJsonString()).Distinct(),
        ];
    }

    [TestMethod]
    [DataRow("standard-translation", "mu", "nu X. p & [a]X")]
    [DataRow("ctl-to-fixpoint", "ctl", "AG EF p")]
    [DataRow("lite-to-guarded", "datalog", "goal(X) :- p(X), forall(e(X,Y), q(Y)).")]
    [DataRow("lite-to-guarded-fixpoint", "datalog", Rules)]
    [DataRow("datalog-to-fixpoint", "datalog", "t(X,Y) :- e(X,Y). t(X,Y) :- t(X,Z), e(Z,Y).")]
    [DataRow("guarded-to-lite", "fo", "forall y (e(x, y) -> p(y))")]
    [DataRow("guarded-fixpoint-to-lite", "ctl", "AF p", "alternation-free-guarded-fixpoint")]
    [DataRow("fixpoint-to-datalog", "fo", "forall y (p(y) -> exists z (e(x, z) & e(z, y)))")]
    [DataRow("datalog-to-horn", "datalog", Rules + " goal(X) :- not r(X).")]
    [DataRow("horn-to-datalog", "horn", Rules + " ?- r(X).")]
    [DataRow("dynamic-to-ind", "dynamic", "<(x := f(x))*> p(x)")]
    [DataRow("tm-to-rll", "tm", null)]
    public Task An_arrow_of_the_map_writes(string arrow, string language, string text, string via = null)
    {
        var written = Language.Named(language).Parse(text ?? Repository.Read("examples/rll/reverse.tm"));
        var query = via is null ? written : Translator.To(written, Language.Named(via));

        return Snapshot.Verify(arrow, $"=== from\n{query.ToString().TrimEnd()}\n=== to\n{Translator.By(query, arrow)}");
    }
}
