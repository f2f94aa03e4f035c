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
    [DataRow("<mu S. {skip, x := pred(x); S; x := pred(x)}> x = 3", "{3, 5, 7}")]
    [DataRow("<μS. skip + S; x := pred(x)> x = 5", "{5, 6, 7}")]
    [DataRow("<mu S. {x := pred(x), S; S; S}> x = 2", "{3, 5, 7}")]
    [DataRow("query(x) := <mu S. S> true | ([mu S. x := pred(x); S] false & x = 2)", "{2}")]
    [DataRow("<(mu S. {skip, x := pred(x); S}); x = 6?> true", "{6, 7}")]
    [DataRow("<mu Even. {x = 0?, x != 0?; x := pred(x); mu Odd. x != 0?; x := pred(x); Even}> true", "{0, 2, 4, 6}")]
    [DataRow("<mu S. x := pred(x); mu S. {skip, S}> x = 3", "{4}")]
    [DataRow("<mu S. {x = 0?; y := 7, x != 0?; x := pred(x); S; y := pred(y)}> y = 5", "{2}")]
    [DataRow("<mu S. {x := pred(pred(x)), (S)*}> x = 3", "{3, 5, 7}")]
    [DataRow("[mu S. {skip, (<mu T. {skip, x := pred(x); T}> x = 4)?; x := pred(x); S}] x != 3", "{0, 1, 2}")]
    public void A_call_returns_and_its_translation_agrees(string text, string expected)
    {
        var formula = Read(text);
        var fixpoint = Translation.Named("dynamic-to-fixpoint").Apply(formula, new Budget(Limits.Default));

        Assert.AreEqual(expected, formula.Evaluate(Data("naturals.dl")).ToString());
        Assert.AreEqual(
            expected, Language.FixpointLogic.Parse(fixpoint.ToString()).Evaluate(Data("naturals.dl")).ToString());
    }

    [TestMethod]
    [DataRow("<mu S. {y := x, S; p(y)?}> p(y)", "x")]
    [DataRow("<mu S. {skip, S; p(y)?; y := x}> true", "x y")]
    [DataRow("<mu S. {y := x, mu T. {S, T; p(z)?}; p(y)?}> true", "x z")]
    [DataRow("<mu v q?> p(x)", "x")]
    public void A_column_is_read_before_any_run_assigns_it(string text, string columns) =>
        Assert.AreEqual(columns, string.Join(' ', Read(text).Formula.Columns.Select(column => column.Name)));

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
    [DataRow("<mu S «{»skip}> true", "K0010")]
    [DataRow("<μ«.» skip> true", "K0010")]
    [DataRow("<(mu S. skip); S«>» true", "K0010")]
    [DataRow("<mu S. (<S«>» true)?> true", "K0010")]
    [DataRow("query(x) := <x := «y»> p(x)", "K1013")]
    [DataRow("<p(x)?> «p(x, x)»", "K1020")]
    public void A_mistake_is_shown_where_it_is(string sample, string code) =>
        Marked.AssertReports(
            sample, code, (source, diagnostics) => DynamicParser.Parse(source, diagnostics, Limits.Default));

    [TestMethod]
    [DataRow("dynamic-with-function")]
    [DataRow("procedure-with-function")]
    public void Printed_formulas_read_back(string formulas)
    {
        foreach (string text in Drawn(QuerySpaces.Of(formulas), 300).Select(query => query.ToString()))
        {
            string again = Read(text).ToString();
            Assert.AreEqual(Read(text).Formula, Read(again).Formula, text);
        }
    }

    private static DynamicQuery Read(string text) => (DynamicQuery)Language.Named("dynamic").Parse(text);
}
