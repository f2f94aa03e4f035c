using Kleene.Checking.Spaces;
using Kleene.Ind;
using static Kleene.Tests.Ind.Samples;

namespace Kleene.Tests.Ind;

[TestClass]
public class IndParserTests
{
    [TestMethod]
    [DataRow("y ← ∃\nif ¬P(y) ∨ y ≠ y then reject\naccept.", "y <- exists\nif ~p(y) | y != y then reject\naccept")]
    [DataRow(
        "1: if P(x) goto 3; 2: accept; 3: x := forall", "input x\n1: if p(x) then goto 3\n2: accept\n3: x <- forall")]
    [DataRow("a: (a ∧ b) ∨ ¬a\nb: goto a or goto b and reject", "a: (a and b) or not a\nb: a or (b and reject)")]
    [DataRow("a: x <- y\n(a or a) and a", "input y\na: x <- y\n   (a or a) and a")]
    [DataRow(
        "l:\n if (exists y. e(x, y)) then l\n else reject", "input x\nl: if exists y e(x, y) then goto l else reject")]
    [DataRow(
        "if node = root then accept % done\nnode <- up(node)",
        "input node\nif node = root then accept\nnode <- up(node)")]
    [DataRow("input n\nif n = 'n' or 'then'(n) then accept", "input n\nif n = 'n' | 'then'(n) then accept")]
    [DataRow("input\nx, y <- exists\nx, y <- y, 1", "x, y <- exists\nx, y <- y, 1")]
    [DataRow("if e(y, x10) and p(x2) then accept", "input x2, x10, y\nif e(y, x10) & p(x2) then accept")]
    [DataRow("l: if y = y then goto l", "l: if y = y then goto l")]
    public void A_program_is_read_as_people_write_it(string written, string printed) =>
        Assert.AreEqual(printed + "\n", Program(written).ToString());

    [TestMethod]
    [DataRow("% nothing\ninput x«»", "K1200")]
    [DataRow("loop: goto «lop»", "K1201")]
    [DataRow("«Accept»", "K1201")]
    [DataRow("l: accept\n«l»: reject", "K1202")]
    [DataRow("input x\nif p(x) then goto l\ny <- exists\nl: if e(x, «y») then accept", "K1203")]
    [DataRow("«x, y <- y»\naccept", "K1204")]
    [DataRow("if «[lfp T(x). T(x)](y)» then accept", "K1205")]
    [DataRow("if p(x) then accept\nif «p(x, x)» then reject", "K1020")]
    [DataRow("if p(x) «accept»", "K0010")]
    [DataRow("if «then» accept", "K0010")]
    [DataRow("if p(x) then «x» <- y\naccept", "K0010")]
    [DataRow("if p(x) then accept else «if» q(x) then reject", "K0010")]
    [DataRow("y <- y «-» 1", "K0010")]
    [DataRow("x «=» y", "K0010")]
    [DataRow("x <-\n«accept»", "K0010")]
    [DataRow("accept «reject»", "K0010")]
    [DataRow("accept\n«input» x", "K0010")]
    [DataRow("accept\nl:«»", "K0010")]
    public void A_mistake_is_shown_where_it_is(string sample, string code) =>
        Marked.AssertReports(
            sample, code, (source, diagnostics) => IndParser.Parse(source, diagnostics, Limits.Default));

    [TestMethod]
    [DataRow("if p(x) then x <- y")]
    [DataRow("if p(x) then\n    x <- y")]
    [DataRow("if p(x) then accept else\n    if q(x) then reject")]
    public void A_statement_in_a_branch_is_told_to_take_a_label(string text) =>
        Assert.Contains(
            "A branch can only jump or halt",
            Assert.ThrowsExactly<InputException>(() => Program(text)).Diagnostics[0].Remedy);

    [TestMethod]
    public void Each_faulty_line_is_reported()
    {
        var errors = Assert
            .ThrowsExactly<InputException>(() => Program("x <- ;\nif then\naccept\ny <- 1 + 1"))
            .Diagnostics;
        CollectionAssert.AreEqual(new[] { 1, 2, 4 }, errors.Select(error => error.Line).ToArray());
    }

    [TestMethod]
    [DataRow("«w»=a", "K1210")]
    [DataRow("x=a, «x»=b", "K1211")]
    [DataRow("(X, «X»)", "K1211")]
    [DataRow("«a, b, c»", "K1212")]
    [DataRow("x=«»", "K0010")]
    public void A_mistake_in_a_query_is_shown_where_it_is(string sample, string code) =>
        Marked.AssertReports(
            sample, code, (source, diagnostics) => Selection.Parse(source, ["x", "y"], diagnostics, Limits.Default));

    [TestMethod]
    public void Printed_programs_read_back()
    {
        foreach (var query in Drawn(QuerySpaces.Of("ind"), 300).Cast<Kleene.Languages.IndQuery>())
        {
            Assert.AreEqual(query.Program, Program(query.ToString()).Program, query.ToString());
        }
    }

    [TestMethod]
    public void A_damaged_program_gives_a_program_or_a_diagnostic()
    {
        string text = File.ReadAllText(PathOf("subgroup.ind"));
        for (int cut = text.IndexOf("input", StringComparison.Ordinal); cut < text.Length; cut++)
        {
            foreach (string damaged in new[] { text[..cut], text.Remove(cut, 1) })
            {
                var diagnostics = new DiagnosticBag();
                var program = IndParser.Parse(new SourceText("damaged", damaged), diagnostics, Limits.Default);
                Assert.AreEqual(diagnostics.HasErrors, program is null, damaged);
            }
        }
    }

    [TestMethod]
    public void Nesting_is_bounded() =>
        Assert.ThrowsExactly<LimitReachedException>(() => Program(string.Concat(Enumerable.Repeat("not (", 100_000))));
}
