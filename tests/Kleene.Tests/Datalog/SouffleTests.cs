using Kleene.Languages;

namespace Kleene.Tests.Datalog;

[TestClass]
public class SouffleTests
{
    private const string Prelude = """
        .type Name <: symbol
        .decl age(who: Name, years: number)
        .decl n, none, out(x: number)
        .decl named(who: Name, x: number)
        .output out, named
        age("ann", 30). age("bob", 20). age("cy", 20). n(1). n(2). n(3).

        """;

    [TestMethod]
    [DataRow("out(2 ^ 2 ^ 3). out(-2 ^ 2). out(--2). out(1 + 20 / 2 / 5). out(-7 % 3).", "{-4, -1, 2, 3, 256}")]
    [DataRow("out(0x1F). out(0b101). out(007). out(-2147483648).", "{-2147483648, 5, 7, 31}")]
    [DataRow("out(2147483647 + 1). out(max(1, 4, 2)). out(min(1, -4)).", "{-2147483648, -4, 4}")]
    [DataRow("out(x) :- n(x), (x = 1; x > 2), true. out(9) :- false.", "{1, 3}")]
    [DataRow("out(x) :- n(x), !(x > 1, !none(x)).", "{1}")]
    [DataRow("none(x + 10), out(x) :- n(x), (x + 1) * 2 > 6. out(x) :- none(x).", "{3, 13}")]
    [DataRow(".decl ok() ok() :- n(_). out(1) :- ok(). out(2) :- !ok().", "{1}")]
    [DataRow("out(x) :- n(x), n(x + 1). .plan 0:(2,1), 1:(1,2)\nout(7).", "{1, 2, 7}")]
    [DataRow(".decl domain(x: number) btree inline domain(5). out(x) :- domain(x).", "{5}")]
    [DataRow("out(1) :- x = \"10\", y = x, y < \"9\". out(2) :- 10 < 9.", "{1}")]
    [DataRow("out(c) :- c = count : age(_, _). out(s) :- s = sum y : { age(_, y) }.", "{3, 70}")]
    [DataRow("out(sum y : { age(_, y), n(_) }). out(count : { age(_, y), n(_) }).", "{9, 50}")]
    [DataRow("out(count : none(_)). out(m) :- m = min x : none(x). out(max x : n(x)).", "{0, 3}")]
    [DataRow("out(x) :- n(x), n(count : { n(y), y < x }).", "{2, 3}")]
    [DataRow("out(x) :- n(x), 2 * x = 2 * min (y + 1) : n(y) + 2.", "{3}")]
    [DataRow("out(x) :- n(x), !x = count : n(_).", "{1, 2}")]
    [DataRow("out(s) :- n(x), s = sum x : n(x).", "{6}")]
    [DataRow("out(x) :- x = min x : n(x).", "{1}")]
    [DataRow("out(s) :- n(k), s = sum k * x : n(x).", "{6, 12, 18}")]
    [DataRow("out(a + b) :- a = count : n(x), b = count : age(x, _).", "{6}")]
    [DataRow("out(s) :- s = sum c : { n(x), c = count : { n(y), y < x } }.", "{3}")]
    [DataRow("out(y) :- y = max x : { n(x), x < max x : n(x) }.", "{2}")]
    [DataRow("named(p, 0) :- _ = max a : age(p, a).", "{(ann,0)}")]
    [DataRow("named(p, m) :- m = min a : age(p, a).", "{(bob,20), (cy,20)}")]
    [DataRow("named(p, a) :- 30 = max a : age(p, a).", "{(ann,30)}")]
    [DataRow("named(p, count : age(_, y)) :- age(p, y).", "{(ann,1), (bob,2), (cy,2)}")]
    public void A_program_and_its_printed_form_give_this(string rules, string expected)
    {
        var query = Parse(Prelude + rules, rules.StartsWith("named", StringComparison.Ordinal) ? "named" : "out");
        var reread = Parse(query.ToString(), query.Goal);

        Assert.AreEqual(expected, query.Evaluate(Structure.Empty).ToString());
        Assert.AreEqual(expected, reread.Evaluate(Structure.Empty, "reference").ToString());
        Assert.AreEqual(query.ToString(), reread.ToString());
    }

    [TestMethod]
    public void Directives_are_printed_with_their_parameters() => Assert.AreEqual(
        """
        .decl e(a: symbol, b: number)
        .input e(filename="in.csv", delimiter="\t", columns="2:0", headers=true)
        .output e(IO=stdout, rfc4180=true)
        .printsize e
        e("1",1).

        """,
        Parse("""
            .type A = B | C .type B <: symbol .type C .number_type N
            .input e(IO=file, filename="in.csv", delimiter="\t", headers=true, columns="2:0")
            .decl e(a: A, b: N) .output e(IO="stdout", rfc4180=true) .printsize e()
            e("1", 1).
            """).ToString());

    [TestMethod]
    [DataRow("% no .decl here\np(a).")]
    [DataRow("p('.decl x').")]
    [DataRow("q.decl(b). p(a).")]
    public void Only_a_directive_makes_a_text_Souffle(string text) =>
        Assert.AreEqual(1, Parse(text, "p").Evaluate(Structure.Empty).Tuples.Count);

    [TestMethod]
    [DataRow(".type R = «[»a: number]", "records")]
    [DataRow(".type T = A «{»} | B {}", "algebraic data types")]
    [DataRow("«.comp» C { .decl q(x: number) } .init c = C", "components")]
    [DataRow("«.functor» f(x: number): number", "functors")]
    [DataRow("p(«ord»(\"a\")).", "ord")]
    [DataRow("p(«1u»).", "unsigned")]
    [DataRow(".pragma «\"fact-dir\"» \"data\"", "fact-dir")]
    [DataRow(".decl q(x: «unsigned»)", "unsigned")]
    [DataRow(".decl q(x: number, y: number) «eqrel»", "equivalence")]
    [DataRow(".decl q(x: number) «choice-domain» x", "choice")]
    [DataRow("p(x) «<=» p(y) :- x < y.", "subsumption")]
    [DataRow(".decl «graph.»edge(x: number) .output graph.edge", "qualified names")]
    [DataRow(".decl f(x: float) f(«range(1, 2)»).", "ranges of floats")]
    public void Other_features_are_refused_by_name(string sample, string name) =>
        Assert.Contains(name, AssertReports(sample, "K0150").Message);

    [TestMethod]
    [DataRow(".«ouptut» p", "K0151")]
    [DataRow("p(«2147483648»).", "K0152")]
    [DataRow(".decl «p»(y: symbol)", "K0153")]
    [DataRow(".decl q(x: «numbr»)", "K0154")]
    [DataRow(".type «A» = B .type B = A", "K0155")]
    [DataRow(".type «A» = number | symbol", "K0156")]
    [DataRow("p(x) :- «pp(x)».", "K0157")]
    [DataRow(".output «q»", "K0157")]
    [DataRow("«p(1, 2)».", "K0158")]
    [DataRow("p(«\"1\"»).", "K0159")]
    [DataRow("p(«x») :- s(x).", "K0159")]
    [DataRow("p(«x» + 1) :- s(x).", "K0159")]
    [DataRow("p(1) :- s(x), x < «3».", "K0159")]
    [DataRow("p(sum «x» : s(x)).", "K0159")]
    [DataRow("p(«1.5»).", "K0159")]
    [DataRow("p(strlen(«1»)).", "K0159")]
    [DataRow("s(«x - x») :- s(x).", "K0159")]
    [DataRow("p(«substr(\"a\", 1)»).", "K0165")]
    [DataRow(".output p(«compress»=true)", "K0160")]
    [DataRow(".input p(IO=«sqlite»)", "K0161")]
    [DataRow("p(count : «{ s(_); s(_) }»).", "K0162")]
    [DataRow(".input «p»(columns=\"0:1\")", "K0164")]
    [DataRow("p(«x») :- !p(x).", "K0116")]
    [DataRow("s(«x») :- p(count : s(x)).", "K0116")]
    [DataRow("p(1)«»\n.output p", "K0101")]
    public void A_mistake_is_shown_where_it_is(string sample, string code) => AssertReports(sample, code);

    [TestMethod]
    public void A_kind_spreads_along_equations() => Assert.AreEqual(
        "K0159",
        Assert.Throws<InputException>(() => Parse(Prelude + "out(1) :- y = z, z = w, y = x, age(x, _), n(w)."))
            .Diagnostics[0].Code);

    private static Query Parse(string text, string goal = null) => Language.Named("datalog").Parse(text, goal);

    private static Diagnostic AssertReports(string sample, string code) => Marked.AssertReports(
        ".decl p(x: number) .decl s(x: symbol)\n" + sample,
        code,
        (source, bag) => Language.Named("datalog").Read(source, new ReadOptions(Limits.Default), bag));
}
