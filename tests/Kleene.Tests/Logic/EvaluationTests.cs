using Kleene.Languages;
using Kleene.Logic;
using static Kleene.Tests.Logic.Samples;

namespace Kleene.Tests.Logic;

[TestClass]
public class EvaluationTests
{
    private const string Lollipop = "e(a,b). e(b,c). e(c,b). e(a,d). p(c). f(a,b). f(b,c). f(c,c). f(d,a). top(d).";

    [TestMethod]
    [DataRow("forall x exists y E(x,y)", "false")]
    [DataRow("exists x forall y ~E(x,y)", "true")]
    [DataRow("e(y, x) & p(x)", "{(c,b)}")]
    [DataRow("query(y, x) := e(y, x) & p(x)", "{(b,c)}")]
    [DataRow("query(x, y) := x = d & p(c) & domain(y)", "{(d,a), (d,b), (d,c), (d,d)}")]
    [DataRow("p(f(f(x)))", "{a, b, c}")]
    [DataRow("f(top()) = x | x = f(x)", "{a, c}")]
    [DataRow("x = new | e(A, x)", "{b, d, new}")]
    [DataRow("exists y (e(x,y) & exists x (e(y,x) & p(x)))", "{a, c}")]
    [DataRow("[lfp W(x). forall y (e(x,y) -> W(y))](x)", "{d}")]
    [DataRow("[gfp I(x). exists y (e(x,y) & I(y))](x)", "{a, b, c}")]
    [DataRow("[lfp T(y). e(x,y) | exists x (T(x) & e(x,y))](x)", "{b, c}")]
    [DataRow("[lfp Even(x). p(x) | ∃y (e(x,y) & Odd(y)); Odd(x). ∃y (e(x,y) & Even(y))](x)", "{a, c}")]
    [DataRow("[gfp N(x). [lfp M(x). exists y (e(x,y) & ((p(y) & N(y)) | M(y)))](x)](x)", "{a, b, c}")]
    [DataRow("[gfp T. T] & ~[lfp T. T]", "true")]
    public void Every_engine_gives_the_answer_worked_out_on_paper(string text, string expected)
    {
        var query = Formula(text);

        foreach (string engine in query.Engines)
        {
            Assert.AreEqual(expected, query.Evaluate(Facts(Lollipop), engine).ToString(), engine);
        }
    }

    [TestMethod]
    public void Over_no_elements_forall_is_true_and_exists_is_false()
    {
        Assert.AreEqual("true", Formula("(forall x false) & ~exists x true").Evaluate(Structure.Empty).ToString());
    }

    [TestMethod]
    [DataRow("first-order", false)]
    [DataRow("fo", false)]
    [DataRow("fo", true)]
    [DataRow("alternation-free-guarded-fixpoint", false)]
    public void The_engines_agree_and_the_text_reads_back(string space, bool hasTerms)
    {
        ForEach(space, 300, hasTerms, (text, data) =>
        {
            string expected = text.Evaluate(data, "reference").ToString();

            Assert.AreEqual(expected, text.Evaluate(data, "search").ToString(), $"{text}\n{data}");
            Assert.AreEqual(expected, text.Evaluate(data).ToString(), $"{text}\n{data}");
            Assert.AreEqual(((LogicQuery)text).Formula, ((LogicQuery)Formula(text.ToString())).Formula, $"{text}");
        });
    }

    [TestMethod]
    [DataRow("forall x, y, z (e(x,y) & e(y,z) -> ~e(z,x))", 1)]
    [DataRow("query(x, z) := exists y (e(x,y) & e(y,z)) | e(z,x)", 5997)]
    [DataRow("forall x (p(x) | exists y (e(x,y) & forall z (e(z,y) -> z = x)))", 1)]
    [DataRow("[lfp T(x). p(x) | exists y (e(x,y) & T(y))](x)", 3000)]
    [DataRow("e(x,y) & [gfp T(x,y). exists z (e(y,z) & T(y,z))](x,y)", 0)]
    public void Work_follows_the_facts_and_not_the_domain(string text, int answers)
    {
        var path = Facts(
            string.Concat(Enumerable.Range(1, 2999).Select(node => $"e({node},{node + 1}). ")) + "p(3000).");
        var linear = new Limits { Steps = 3000 * 1000 };

        Assert.AreEqual(answers, Formula(text).Evaluate(path, limits: linear).Tuples.Count);
        Assert.Throws<LimitReachedException>(() => Formula(text).Evaluate(path, "reference", linear));
    }

    [TestMethod]
    [DataRow("p(«f(x)»)", "f(a,b). f(a,a). f(b,b).", "K0031", "gives f(a) two values: b and a")]
    [DataRow("p(«f(x)»)", "f(a,b).", "K0032", "gives f(b) no value")]
    [DataRow("p(«c()»)", "p(a).", "K0032", "Add a fact c(value)")]
    [DataRow("p(«dog(x)»)", "dog(a).", "K0030", "is a predicate")]
    public void A_table_that_is_no_function_is_an_error(string sample, string facts, string code, string words)
    {
        var found = Marked.AssertReports(sample, code, (source, bag) =>
            Read(source, bag).Evaluate(Facts(facts), "auto", new Budget(Limits.Default), bag));

        Assert.Contains(words, $"{found.Message} {found.Remedy}");
    }

    [TestMethod]
    [DataRow("«Studnet(x)»", "student(ann).", "K1060", "Did you mean 'student'?")]
    [DataRow("«Likes(x)»", "likes(a,b).", "K1060", "has 2 arguments")]
    [DataRow("«Student(x)»", "'Student'(ann).", "K1060", "with its quotes")]
    [DataRow("p(«anne»)", "p(ann).", "K1061", "Did you mean 'ann'?")]
    [DataRow("p(«boss»)", "p(ann). boss(ann). boss(bob).", "K1061", "boss(x)")]
    [DataRow("p(«someone»)", "p(ann).", "K1061", "If a variable is meant")]
    [DataRow("∀«Student» p(Student)", "p(ann). student(ann).", "K1063", "forall x (Student(x) -> …)")]
    public void A_name_that_does_not_fit_the_data_is_pointed_out(string sample, string facts, string code, string words)
    {
        var found = Marked.AssertReports(
            sample, code, (source, bag) => Read(source, bag).WarnOfMismatches(Facts(facts), bag));

        Assert.Contains(words, found.Remedy);
    }

    [TestMethod]
    [DataRow("goal", "{(a,b), (a,d), (b,c), (c,b)}")]
    [DataRow("query(a, y)", "{b, d}")]
    [DataRow("e(_, Who)", "{b, c, d}")]
    [DataRow("q(X, X)", "{}")]
    [DataRow("q(c, b)", "true")]
    public void A_question_narrows_the_answer(string goal, string expected)
    {
        Assert.AreEqual(expected, Language.Named("fo").Parse("e(x, y)", goal).Evaluate(Facts(Lollipop)).ToString());
    }

    [TestMethod]
    public void Every_step_of_an_explanation_is_right_where_it_can_be_checked()
    {
        int checkedSteps = 0;
        ForEach("fo", 300, hasTerms: true, (text, data) =>
        {
            var (columns, body) = ((LogicQuery)text).Formula;
            var closed = new OpenFormula([], Formulas.Quantify(Quantifier.Exists, columns, body));
            var explanation = new LogicQuery(text.Language, closed).Explain(data, new Budget(Limits.Default), new());
            var waiting = new Stack<Reason>([explanation.Root]);
            while (waiting.TryPop(out var reason))
            {
                string[] sides = reason.Statement.Split(": ")[^1].Split(" is ");
                if (!sides[0].Contains('…') && (!sides[0].Contains('T') || reason == explanation.Root))
                {
                    Assert.AreEqual(sides[1], Formula(sides[0]).Evaluate(data, "reference").ToString(), $"{text}");
                    checkedSteps++;
                }

                reason.Premises.ToList().ForEach(waiting.Push);
            }
        });

        Assert.IsGreaterThan(1000, checkedSteps);
    }

    private static Query Read(SourceText source, DiagnosticBag bag) =>
        Language.Named("fo").Read(source, new ReadOptions(Limits.Default), bag);
}
