using Kleene.Checking.Spaces;
using Kleene.Languages;
using Kleene.Logic.Dynamic;
using Kleene.Specs.Ind;
using static Kleene.Tests.Ind.Samples;

namespace Kleene.Tests.Ind;

[TestClass]
public class DynamicLogicTests
{
    [TestMethod]
    [DataRow("<x := pred(x)> x = 0", "{0, 1}")]
    [DataRow("⟨(x ≠ 1?; x := pred(pred(x)))∗⟩ x = 0", "{0, 2, 4, 6}")]
    [DataRow("<x ← pred(x)> x = 0", "{0, 1}")]
    [DataRow("[(x := pred(x))*] x != 5", "{0, 1, 2, 3, 4}")]
    [DataRow("<x := pred(x) ∪ skip> x = 3", "{3, 4}")]
    [DataRow("<{x := pred(x); x := pred(x), x = 7?; x := 3}> x = 3", "{5, 7}")]
    [DataRow("query(x) := <{}> true | ([{}] false & x = 2)", "{2}")]
    [DataRow("<(<x := pred(x)> x = 0)?> x != 0", "{1}")]
    [DataRow("<((x = 1 | x = 2) & x != 1)?> true", "{2}")]
    [DataRow("forall y <n := y; (n := pred(n))*> n = x", "{0}")]
    public void A_formula_holds_where_its_runs_say(string text, string expected) =>
        Assert.AreEqual(expected, Read(text).Evaluate(Data("naturals.dl")).ToString());

    [TestMethod]
    [DataRow("x=2", "{0, 1, 2}")]
    [DataRow("goal(_, 6)", "{6, 7}")]
    [DataRow("2, 3", "false")]
    public void A_query_fixes_columns(string goal, string expected) =>
        Assert.AreEqual(
            expected,
            Language.Named("dynamic").Parse("<(x := pred(x))*> x = y", goal).Evaluate(Data("naturals.dl")).ToString());

    [TestMethod]
    [DataRow("p(x)", 1)]
    [DataRow("exists y (p(x) & ~p(y))", 4)]
    [DataRow("<{}> p(x)", 2)]
    [DataRow("<x := y; x := y> p(x)", 3)]
    [DataRow("<{skip, (~p(x))?}*> p(x)", 5)]
    [DataRow("<(~p(x))?; {}> p(x)", 2)]
    public void Heights_are_those_of_the_paper(string text, int height) =>
        Assert.AreEqual(height, Heights.Height(Read(text).Formula.Body));

    [TestMethod]
    [DataRow("<p(x)«>» true", "K0010")]
    [DataRow("<x := y«]» true", "K0010")]
    [DataRow("<x := y;«>» true", "K0010")]
    [DataRow("query(x) := <x := «y»> p(x)", "K1013")]
    [DataRow("<p(x)?> «p(x, x)»", "K1020")]
    public void A_mistake_is_shown_where_it_is(string sample, string code) =>
        Marked.AssertReports(
            sample, code, (source, diagnostics) => DynamicParser.Parse(source, diagnostics, Limits.Default));

    [TestMethod]
    public void Printed_formulas_read_back()
    {
        foreach (string text in Drawn(QuerySpaces.Of("dynamic-with-function"), 300).Select(query => query.ToString()))
        {
            string again = Read(text).ToString();
            Assert.AreEqual(Read(text).Formula, Read(again).Formula, text);
        }
    }

    private static DynamicQuery Read(string text) => (DynamicQuery)Language.Named("dynamic").Parse(text);
}
