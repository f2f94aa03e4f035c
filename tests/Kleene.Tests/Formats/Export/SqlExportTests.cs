using Kleene.Formats;
using Kleene.Languages;

namespace Kleene.Tests.Formats.Export;

[TestClass]
public class SqlExportTests
{
    private const string Closure = "t(X,Y) :- e(X,Y). t(X,Y) :- t(X,Z), e(Z,Y).";
    private const string Graph = "e(a,b). e(b,c). e(c,b). e(d,d). p(c).";

    [TestMethod]
    [DataRow(false)]
    [DataRow(true)]
    public void SQLite_gives_the_reference_answers_on_generated_programs(bool numbers) =>
        Exported.AssertAgreement(DatalogExports.ToSql, numbers, Run);

    [TestMethod]
    [DataRow(Closure, "t(a,X)", Graph, "(b)(c)")]
    [DataRow(Closure, "t(X,X)", Graph, "(b)(c)(d)")]
    [DataRow(Closure, "t(a,c)", Graph, "()")]
    [DataRow(Closure, "t(c,a)", Graph, "")]
    [DataRow("even(a). odd(Y,X) :- even(X), e(X,Y). even(Y) :- odd(X,_), e(X,Y).", "even", Graph, "(a)(c)")]
    [DataRow("r(X) :- p(X). r(X) :- e(X,Y), r(Y). s(X) :- not r(X).", "s", Graph, "(d)")]
    [DataRow("s(X) :- forall(e(X,Y), p(Y)).", "s", Graph, "(b)")]
    [DataRow("d(a,0). d(Y,N+1) :- d(X,N), e(X,Y), N < 3.", "d", Graph, "(a|0)(b|1)(b|3)(c|2)")]
    [DataRow("s(X,Y) :- p(X), p(Y), X < Y.", "s", "p(9). p(10). p(a).", "(10|a)(9|10)(9|a)")]
    [DataRow("s(X mod -3) :- p(X).", "s", "p(7). p(-7). p(6). p(a).", "(-1)(-2)(0)")]
    [DataRow("s(X * X) :- p(X).", "s", "p(3). p(4000000000).", "(9)")]
    [DataRow("s(X) :- p(X), not p(6 / X).", "s", "p(0). p(1).", "(1)")]
    [DataRow("'T'(X) :- p(X). t(X) :- 'T'(X). p_rows(X) :- t(X).", "p_rows", Graph, "(c)")]
    [DataRow(".decl p,s(x:symbol)\n.input p,s\ns(x) :- p(x), x < \"9\".", "s", "p(10). p(a). s(b).", "(10)(b)")]
    public void The_query_answers_with_its_data_outside_or_inside(string text, string goal, string facts, string rows)
    {
        var query = Exported.Parse(text, goal);
        var data = Structures.Parse(facts);

        Assert.AreEqual(rows, string.Concat(Run(Exported.Text(DatalogExports.ToSql, query), query, data)));
        Assert.AreEqual(rows, string.Concat(Run(Exported.Text(DatalogExports.ToSql, query, data), query, null)));
    }

    [TestMethod]
    [DataRow("O'Hara")]
    [DataRow("select")]
    [DataRow("a\"b -- c; /* d")]
    [DataRow("two\nlines\r")]
    [DataRow("\u001B[2J\u202E")]
    [DataRow("007")]
    [DataRow("Zoë 🙂")]
    public void A_name_stays_text_as_a_table_and_as_a_value(string name)
    {
        string quoted = FactPrinter.Quote(name, '\'');
        var query = Exported.Parse($"s(X) :- {quoted}(X), X = {quoted}.", "s");
        var data = new StructureBuilder().Add(name, name).Add(name, "other").Build();

        string sql = Exported.Text(DatalogExports.ToSql, query);

        Assert.IsTrue(SafeText.IsInert(sql));
        Assert.AreEqual($"({name})", string.Concat(Run(sql, query, data)));
    }

    [TestMethod]
    public void More_facts_than_a_union_may_have_terms_go_into_one_list()
    {
        var query = Exported.Parse("s(X) :- p(X).");
        var data = Structures.Parse(string.Concat(Enumerable.Range(0, 2_000).Select(number => $"p({number}). ")));

        Assert.HasCount(2_000, Run(Exported.Text(DatalogExports.ToSql, query, data), query, null));
    }

    [TestMethod]
    [DataRow("w(X) :- e(X,Y), not «w(Y)».", "K1600")]
    [DataRow("w(X) :- «forall(e(X,Y), w(Y))».", "K1601")]
    [DataRow("t(X,Y) :- e(X,Y). t(X,Y) :- t(X,Z), «t(Z,Y)».", "K1602")]
    [DataRow("s(«X ^ 2») :- p(X).", "K1603")]
    [DataRow("s(X) :- p(X), forall(e(X,Y), p(«Y + 1»)).", "K1603")]
    [DataRow(".decl p,s(x:number)\n.output s\ns(n) :- «n = count : p(_)».", "K1603")]
    public void What_SQL_cannot_say_is_refused_with_the_reason(string sample, string code) =>
        Exported.AssertRefuses(DatalogExports.ToSql, sample, code);

    [TestMethod]
    public void Inputs_that_differ_only_in_capitals_are_refused() => Assert.Contains(
        "K1604",
        Assert.Throws<InputException>(
            () => Exported.Text(DatalogExports.ToSql, Exported.Parse("s(X) :- p(X), 'P'(X).")))
            .Diagnostics[0].Code);

    [TestMethod]
    public Task The_query_is_fit_to_read() => Snapshot.Verify("sql", Exported.Text(DatalogExports.ToSql, Exported.Parse(
        """
        even(a).
        odd(Y) :- even(X), e(X,Y).
        even(Y) :- odd(X), e(X,Y).
        goal(X) :- not even(X), forall(e(X,Y), odd(Y)), X \= 'O\'Hara'.
        """)));

    private static string[] Run(string sql, DatalogQuery query, Structure data) =>
        Sqlite.Rows(sql, query.Arity, data, data is null ? [] : query.Inputs.Symbols);
}
