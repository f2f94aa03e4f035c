using Kleene.Datalog;

namespace Kleene.Tests.Datalog;

[TestClass]
public class DatalogParserTests
{
    [TestMethod]
    [DataRow("e(a,'New York').")]
    [DataRow("'Edge'(-3,'007','','it\\'s','not').")]
    [DataRow("done :- p(X), not e(X,_).")]
    [DataRow("af(X) :- forall(e(X,Y), af(Y)).")]
    [DataRow("h(X) :- e(X,Y), X \\= Y, X =< Y, a < b, -1 >= X.")]
    [DataRow("h(X - (Y - 1),(X + 1) * 2,X mod 2 rem 3) :- e(X,Y).")]
    [DataRow("h((-2) ^ 2 ^ -1,(X ^ 2) ^ 3,min(X,max(1,2))) :- p(X).")]
    [DataRow("h(X) :- p(X), (X + 1) * 2 > 3, min(X,1) = 1, min(X,1).")]
    [DataRow("p(a).\n?- p(X).")]
    public void Printed_text_is_read_back_as_it_is(string text) =>
        Assert.AreEqual(text + "\n", DatalogPrinter.Print(Parse(text)));

    [TestMethod]
    [DataRow("h(X) ← p(X) ∧ ¬q(X) ∧ ∀(e(X,Y), p(Y)) ∧ X ≠ a.",
        "h(X) :- p(X), not q(X), forall(e(X,Y), p(Y)), X \\= a.")]
    [DataRow("h(X) :- \\+ p(X), not(q(X)), \\+ (X = a), not X < 1.", "h(X) :- not p(X), not q(X), X \\= a, X >= 1.")]
    [DataRow("h(Y) :- Y is X // 2, X =:= 1, X =\\= 2, X != 3, X <= 4.",
        "h(Y) :- Y = X / 2, X = 1, X \\= 2, X \\= 3, X =< 4.")]
    [DataRow("h :- a, (b ; c), d ∨ e.", "h :- a, b, d.\nh :- a, c, d.\nh :- e.")]
    [DataRow("/* one */ p(\"a\", ‘b’). % two", "p(a,b).")]
    [DataRow("p(-X, -2^2) :- true, q().", "p(0 - X,0 - 2 ^ 2) :- q.")]
    [DataRow("h(X) :- p(X), false.", "h(X) :- domain(X), not domain(X).")]
    public void Other_spellings_mean_the_same(string text, string plain) => Assert.AreEqual(Parse(plain), Parse(text));

    [TestMethod]
    public void Forall_quantifies_the_variables_found_nowhere_else()
    {
        var universal = (Universal)Parse("h(X) :- q(Z), forall(r(X,Y,Z,W), p(Y)).").Rules[0].Body[1];

        Assert.AreEqual("Y W", string.Join(' ', universal.Bound.Select(variable => variable.Name)));
    }

    [TestMethod]
    public void Printing_keeps_the_scopes_of_a_rule_that_was_built_by_code()
    {
        var box = new Universal([new Variable("Y")], Atom.Of("e", "X", "Y"), Atom.Of("p", "Y"));

        Assert.AreEqual(
            "h(Y) :- domain(X), forall(e(X,Y2), p(Y2)), forall(e(X,Y3), p(Y3)).",
            DatalogPrinter.Print(new Rule(Atom.Of("h", "Y"), [box, box])));
    }

    [TestMethod]
    [DataRow("«E»(x,y).", "K0100")]
    [DataRow("h(X) :- «P»(X).", "K0100")]
    [DataRow("«:-» table p/1.", "K0100")]
    [DataRow("p(a)«»\nq(b).", "K0101")]
    [DataRow("h(X) :- p(X) «q»(X).", "K0101")]
    [DataRow("p(«f»(a)).", "K0102")]
    [DataRow("p(«[»a]).", "K0102")]
    [DataRow("p(«1.5»).", "K0103")]
    [DataRow("p(«007»).", "K0103")]
    [DataRow("p(«99999999999999999999»).", "K0103")]
    [DataRow("h :- «not (a, b)».", "K0104")]
    [DataRow("h :- «not forall(p(X), q(X))».", "K0104")]
    [DataRow("h(«min(1)»).", "K0105")]
    [DataRow("?- a. «?- b.»", "K0106")]
    [DataRow("h(X) :- forall(e(X,Y), «not» p(Y)).", "K0010")]
    public void A_mistake_is_shown_where_it_is(string sample, string code) =>
        Marked.AssertReports(sample, code, (source, bag) => DatalogParser.Parse(source, bag, Limits.Default));

    [TestMethod]
    public void One_run_reports_a_mistake_in_each_rule()
    {
        var failure = Assert.Throws<InputException>(() => Parse("p(f(a)).\nq(a).\nr(X) :- .\ns(1.5)."));

        Assert.AreEqual("1 3 4", string.Join(' ', failure.Diagnostics.Select(diagnostic => diagnostic.Line)));
    }

    [TestMethod]
    public void Exponentially_many_alternatives_reach_a_limit()
    {
        string body = string.Join(", ", Enumerable.Repeat("(a ; b)", 60));

        Assert.AreEqual("K0107", Assert.Throws<LimitReachedException>(() => Parse($"h :- {body}.")).Diagnostic.Code);
    }

    [TestMethod]
    [DataRow("(")]
    [DataRow("not ")]
    [DataRow("- ")]
    [DataRow("1 + ")]
    [DataRow("2 ^ ")]
    [DataRow("1 = min(")]
    public void Endless_nesting_reaches_a_limit(string piece)
    {
        string text = "h :- " + piece + string.Concat(Enumerable.Repeat(piece.Replace("1 = ", ""), 20_000));

        Assert.AreEqual("K0021", Assert.Throws<LimitReachedException>(() => Parse(text)).Diagnostic.Code);
    }

    internal static DatalogProgram Parse(string text) => DeepStack.Run(() =>
        InputException.Require(bag => DatalogParser.Parse(new SourceText("test.dl", text), bag, Limits.Default)));
}
