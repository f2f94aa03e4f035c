using System.Text.RegularExpressions;
using Kleene.Site.Code;

namespace Kleene.Tests.Site;

[TestClass]
public class PageTests
{
    private const string Exercise = """
        ---
        id: exam
        language: ctl
        graded: true
        ---
        # Reset
        Say that `reset` stays within reach.

        ```solution
        AG EF (reset & reset)
        ```
        ```hint
        Two operators.
        ```
        """;

    [TestMethod]
    public void A_claim_shows_the_evidence_of_its_build()
    {
        var site = SampleSite.Of(("week 1/notes.md", "# Notes\n\n" + SampleSite.Claim));
        string text = site.Text("week 1/notes.html");

        Assert.Contains("holds proved Lemma 3 always-and AG (p & q) is the same as AG p & AG q.", text);
        Assert.Contains($"{site.Built.Claims[0].Cases} cases", text);
        Assert.Contains("% non-trivial 1 near miss refutedseed 1", text);
        Assert.Contains("Method: decided by the CTL tableau", text);
        Assert.Contains("Near miss refuted", text);
        Assert.Contains("```check equivalent ctl: AG (p & q)", text);
        Assert.Contains("kleene check 'week 1/notes.md' --only always-and --seed 1 --cases 20", text);
        Assert.Contains("<div class=\"picture\"><svg", site["week 1/notes.html"]);
        Assert.AreEqual("source/week%201/notes.md", site.Attributes("week 1/notes.html", "data-source").Single());
        Assert.EndsWith(SampleSite.Claim, site["source/week 1/notes.md"]);
        Assert.Contains("1 holds", site.Text("claims.html"));
        Assert.IsFalse(site.Files.ContainsKey("errata.html"));
        Assert.AreEqual("", string.Join('\n', site.BrokenLinks()));
    }

    [TestMethod]
    public void A_card_tells_a_proof_from_a_bound_and_from_what_holds_of_finite_structures_only()
    {
        var site = SampleSite.Of(("laws.md", Repository.Read("examples/claims/laws.md")));

        foreach (string text in new[] { site.Text("laws.html"), site.Text("claims.html") })
        {
            Assert.Contains("holds proved Claim induction", text);
            Assert.Contains("holds finite structures only exhausted up to size 12 Claim pigeonhole", text);
            Assert.Contains("holds exhausted up to size 3 Claim fair-paths", text);
        }

        Assert.Contains("surjective. Finite structures only. It may be false", site.Text("laws.html"));
    }

    [TestMethod]
    public void A_card_shows_its_texts_and_query_and_the_false_sentence_of_a_near_miss()
    {
        const string Closure = """
            ```datalog name=closure query=t
            t(X,Y) :- e(X,Y). t(X,Z) :- e(X,Y), t(Y,Z).
            ```
            ```check gives
            says: The closure of one edge is that edge.
            text: closure
            data: e(a,b).
            answer: {(a,b)}
            ```
            ```near-miss valid
            says: What holds now holds always.
            ctl: p -> AG p
            ```
            """;
        string text = SampleSite.Of(("a.md", $"{SampleSite.Claim}\n{Closure}")).Text("a.html");

        Assert.Contains("These two texts give the same answers. ctl AG (p & q)ctl AG p & AG q", text);
        Assert.Contains("False: These two texts give the same answers. Each state may choose a different side.", text);
        Assert.Contains("The closure of one edge is that edge. closure.dl t(X,Y) :- e(X,Y).", text);
        Assert.Contains("e(a,b). Queryt Answer{(a,b)}", text);
        Assert.Contains("False: What holds now holds always.", text);
    }

    [TestMethod]
    public void An_erratum_is_a_note_in_its_chapter_and_stands_alone_among_the_errata()
    {
        const string Erratum = """
            ```erratum
            paper: Notes on time
            kind: misprint
            printed: The law has "or".
            counterexample: A path may change sides.
            repair: Write "and".
            ```
            """;
        string printed = SampleSite.Claim.Replace("near-miss", "printed");
        string grave = Erratum.Replace("misprint", "false statement\nmatters: It is the main theorem.");
        var site = SampleSite.Of(
            ("a.md", $"{printed}\n{Erratum}"),
            ("b.md", printed.Replace("always-and", "bare")),
            ("c.md", $"{printed.Replace("always-and", "grave")}\n{grave}"));

        foreach (string page in new[] { "a.html", "errata.html" })
        {
            Assert.Contains(
                "PaperNotes on time As printedThe law has “or”.CounterexampleA path may change sides. "
                + "RepairWrite “and”.What holdsAG (p & q) is the same as AG p & AG q. As printed refuted",
                site.Text(page));
        }

        string errata = site["errata.html"];
        Assert.Contains("Note on the source: a misprint, in Lemma 3", site.Text("a.html"));
        Assert.HasCount(1, Regex.Matches(site["a.html"], "part printed"));
        Assert.HasCount(3, Regex.Matches(errata, "<div class=\"picture\"><svg"));
        Assert.IsLessThan(errata.IndexOf("id=\"always-and\""), errata.IndexOf("id=\"grave\""));
        Assert.Contains("1 false statement", site.Text("errata.html"));
        Assert.AreEqual("", string.Join('\n', site.BrokenLinks()));
    }

    [TestMethod]
    [DataRow("near-miss", "misprint", "K0924")]
    [DataRow("printed", "slip", "kind of erratum")]
    public void An_erratum_needs_evidence_and_a_kind(string role, string kind, string message)
    {
        using var workspace = new Workspace();
        string erratum = $"```erratum\npaper: P\nkind: {kind}\nprinted: A\ncounterexample: B\nrepair: C\n```\n";
        string chapter = workspace.Write("a.md", $"{SampleSite.Claim.Replace("near-miss", role)}\n{erratum}");

        Assert.Contains(message, workspace.Run("check", chapter).Expect(2).Error);
    }

    [TestMethod]
    public void An_illustration_says_that_it_is_no_check()
    {
        var site = SampleSite.Of(("b.md", SampleSite.Claim.Replace("id: always-and", "id: shown\nkind: illustration")));

        Assert.Contains("Not a check.", site.Text("b.html"));
        Assert.DoesNotContain("holds", site.Text("b.html"));
    }

    [TestMethod]
    public void A_link_to_an_exercise_that_stands_alone_is_answered_in_place_without_its_solution()
    {
        string exercise = Exercise.Replace("within reach.", "within reach. See [the notes](../../notes.md).");
        var site = SampleSite.Of(
            ("notes.md", "# Notes\n\n[Try it](sheet/one/exam.md)\n\nOr [elsewhere](sheet/one/exam.md).\n"),
            ("sheet/one/exam.md", exercise));

        Assert.HasCount(1, site.Attributes("notes.html", "data-exercise"));
        Assert.Contains("stays within reach", site.Text("notes.html"));
        Assert.DoesNotContain("AG EF", site["notes.html"]);
        Assert.AreEqual("", string.Join('\n', site.BrokenLinks()));
    }

    [TestMethod]
    public void A_false_claim_gives_no_site()
    {
        var site = SampleSite.Of(("a.md", SampleSite.Claim.Replace("ctl: AG p & AG q", "ctl: AG p")));

        Assert.IsNull(site.Built.Files);
        Assert.AreEqual("K1909 a.md:7", site.Errors);
    }

    [TestMethod]
    [DataRow("[x](missing.md)", "K1902")]
    [DataRow("![x](missing.png)", "K1902")]
    [DataRow("[x](B.md)", "K1902")]
    [DataRow("[x](b.md#nowhere)", "K1903")]
    [DataRow("[x](#nowhere)", "K1903")]
    [DataRow("[x](../outside.dl)", "K1904")]
    [DataRow("[x](javascript:alert(1))", "K1905")]
    [DataRow("[x](JaVa&#9;Script&#58;alert(1))", "K1905")]
    [DataRow("<javascript:alert(1)>", "K1905")]
    [DataRow("[x](//host.invalid/page)", "K1905")]
    [DataRow("![x](https://host.invalid/a.png)", "K1906")]
    [DataRow("[x](data/)", "K1907")]
    [DataRow("![x](data/e.csv)", "K1915")]
    [DataRow(@"so $\nonsense$ holds", "K1908")]
    [DataRow(@"so $\forever$ holds", "K1908")]
    public void A_mistake_in_the_prose_is_reported_at_its_line(string line, string code)
    {
        var site = SampleSite.Of(("a.md", $"# A\n\nFirst,\n{line}\n"), ("b.md", "# B"), ("data/e.csv", "a,b"));

        Assert.IsNull(site.Built.Files);
        Assert.AreEqual($"{code} a.md:4", site.Errors);
    }

    [TestMethod]
    public void A_folder_becomes_pages_in_order_and_only_linked_files_are_published()
    {
        var site = SampleSite.Of(
            ("README.md", "# Logic 101\n[go](part/) [there](10-last.md#café--more) [up](playground.html)"),
            ("10-last.md", "## Café & more\n## Main\n## Main\n![A graph](<img/a b.svg>) [data](/data.csv)"),
            ("2-first.md", "---\ntitle: Opening\n---\nText[^1].\n\n[^1]: A note."),
            ("part/playground.md", "# Deep\n[back](../README.md)"),
            ("playground.md", "# Mine"),
            ("img/a b.svg", "<svg/>"),
            ("data.csv", "a,b"),
            ("marks.csv", "private"));

        string[] order = [.. site.Attributes("2-first.html", "href").Where(link => link.EndsWith(".html", default))];
        Assert.AreEqual(
            "./2-first.html ./10-last.html ./playground-2.html ./part/playground.html", string.Join(' ', order[2..6]));
        Assert.Contains("<title>Opening · Logic 101</title>", site["2-first.html"]);
        Assert.Contains("rel=\"next\" href=\"./10-last.html\"", site["2-first.html"]);
        Assert.AreEqual("../", site.Attributes("part/playground.html", "data-root").Single());
        Assert.AreEqual("a,b", site["data.csv"]);
        Assert.IsFalse(site.Mentions("private"));
        Assert.AreEqual("", string.Join('\n', site.BrokenLinks()));
    }

    [TestMethod]
    public void Formulas_are_set_by_the_build()
    {
        string page = SampleSite.Of(("a.md", "Let $x+y$ cost \\$5.\n\n$$\nab\n$$\n\n```math\nabcd\n```\n"))["a.html"];

        Assert.Contains("Let <math display=\"false\">3</math> cost $5.", page);
        Assert.Contains("<math display=\"true\">2</math>", page);
        Assert.Contains("<math display=\"true\">4</math>", page);
    }

    [TestMethod]
    public void No_text_becomes_markup()
    {
        const string Tag = "<img src=x onerror=alert(1)>";
        var site = SampleSite.Of(
            ("a.md", $$"""
                # {{Tag}}
                {{Tag}} `{{Tag}}` [x](a.md '"{{Tag}}') ![" onload="x](p.png) {onclick=x}

                <script>alert(1)</script>

                ```facts name=g
                e("{{Tag}}", b). p(b).
                ```
                ```datalog name=x"><img/onerror=x>"
                goal(X) :- e(X,Y). % {{Tag}}
                ```
                {{SampleSite.Claim.Replace("Lemma 3", Tag).Replace("Each state", Tag).Replace("is the same", Tag)}}
                """),
            ("p.png", ""),
            ("e.md", Exercise.Replace("# Reset", $"# {Tag}").Replace("Two operators.", Tag)));

        foreach (string page in site.Files.Keys.Where(file => file.EndsWith(".html", StringComparison.Ordinal)))
        {
            Assert.IsEmpty(site.Attributes(page, "onload"));
            Assert.DoesNotContain("<img src=x", site[page]);
            Assert.DoesNotContain("<img/", site[page]);
            Assert.DoesNotContain("<script>alert", site[page]);
        }

        Assert.Contains(Tag, site.Text("a.html"));
    }

    [TestMethod]
    public void A_graded_solution_is_in_no_file_however_the_exercise_is_named()
    {
        const string Solution = "reset & reset";
        const string Chapter = "[it](ex/exam.md)\n```console\n$ kleene run ex/exam.md --language ctl\n```\n";
        var graded = SampleSite.Of(("a.md", Chapter), ("ex/exam.md", Exercise));
        var practice = SampleSite.Of(("a.md", Chapter), ("ex/exam.md", Exercise.Replace("graded: true\n", "")));

        Assert.IsFalse(graded.Mentions(Solution));
        Assert.IsTrue((bool)graded.Data("ex/exam.html", "data-exercise").Single()["graded"]);
        Assert.Contains(Solution, (string)practice.Data("ex/exam.html", "data-exercise").Single()["source"]);
        Assert.DoesNotContain(Solution, practice["search.json"]);
        Assert.Contains("Hint 1Two operators.", practice.Text("ex/exam.html"));
        Assert.AreEqual("", string.Join('\n', graded.BrokenLinks()));
    }

    [TestMethod]
    [DataRow("lite", "g(X) :- not p(X). % why", "variable:X operator::- keyword:not variable:X comment:% why")]
    [DataRow("ctl", "AG (p -> EF q) -- why", "keyword:AG operator:-&gt; keyword:EF comment:-- why")]
    [DataRow("mu", "μZ. ◇Z", "keyword:μ variable:Z keyword:◇ variable:Z")]
    [DataRow("horn", "n('a b', 12).", "string:&#39;a b&#39; number:12")]
    [DataRow("ind", "x' <- exists; y' <- 1", "operator:&lt;- keyword:exists operator:&lt;- number:1")]
    [DataRow("fo", "forall x p(x)", "keyword:forall")]
    [DataRow("rll", "if null?(x) then", "keyword:if keyword:null? keyword:then")]
    [DataRow("smv", "VAR x : boolean;", "keyword:VAR operator:: keyword:boolean")]
    [DataRow("tm", "start q % N", "keyword:start comment:% N")]
    [DataRow("datalog", "p(4 // 2). /* a */", "number:4 operator:// number:2 comment:/* a */")]
    [DataRow("souffle", ".decl p() // why", "keyword:decl comment:// why")]
    [DataRow("horn", "X is 0'% rem 2", "variable:X keyword:is number:0&#39;% keyword:rem number:2")]
    [DataRow("fo", "p implies q # why", "keyword:implies comment:# why")]
    [DataRow("sh", "kleene run --count # why", "keyword:kleene variable:--count comment:# why")]
    public void Tokens_are_coloured(string language, string text, string expected)
    {
        var tokens = Highlighter.Tokens(text, language).ToString().Split("<span class=\"tok-").Skip(1)
            .Select(token => token.Split("</span>")[0].Replace("\">", ":"));

        Assert.AreEqual(expected, string.Join(' ', tokens));
    }

    [TestMethod]
    public void A_statement_gets_quotes_and_indices_but_no_other_markup() => Assert.AreEqual(
        "“R<sub>m</sub>” isn’t 2<sup>n</sup> or max_list &lt;b&gt;",
        Kleene.Site.Writing.Sentences.Set("\"R_m\" isn't 2^n or max_list <b>").ToString());

    [TestMethod]
    [DataRow("p('open\n\"x /* y")]
    [DataRow("0' 0'\\ `a` 1.0e 0x \\ $ ◻\uFE0F 😀 <b>")]
    [DataRow(" e\u0301 a\u00A0b\n\n% c\n")]
    public void Colouring_loses_no_character_in_any_language(string text)
    {
        foreach (var language in Kleene.Languages.LanguageTable.All)
        {
            string coloured = Highlighter.Tokens(text, language.Name).ToString();

            Assert.AreEqual($"{Highlighter.Tokens(text, "")}", Regex.Replace(coloured, "</?span[^>]*>", ""));
        }
    }
}
