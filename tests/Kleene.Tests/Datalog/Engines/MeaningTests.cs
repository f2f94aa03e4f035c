using Kleene.Datalog;
using Kleene.Datalog.Souffle;
using Kleene.Formats;

namespace Kleene.Tests.Datalog.Engines;

[TestClass]
public class MeaningTests
{
    private const string Graph = "e(a,b). e(b,c). e(c,c). e(a,d). p(d). domain(i).";

    [TestMethod]
    [DataRow("h(X) :- p(X). h(X) :- e(X,Y), h(Y).", Graph, "{a, d}")]
    [DataRow("h(X) :- forall(e(X,Y), h(Y)).", Graph, "{d, i}")]
    [DataRow("h(X) :- not p(X).", Graph, "{a, b, c, i}")]
    [DataRow("h(X) :- not p(X). domain(k). g :- p(m).", "p(a).", "{k, m}")]
    [DataRow("h(X) :- e(X,X).", Graph, "{c}")]
    [DataRow("h(Y) :- e(a,Y).", Graph, "{b, d}")]
    [DataRow("h(X,k) :- e(X,_).", Graph, "{(a,k), (b,k), (c,k)}")]
    [DataRow("h(X) :- e(X,Y), X != Y.", Graph, "{a, b}")]
    [DataRow("h(X) :- p(X), e(Y,Y), not p(Y), q(_).", Graph + "q(b).", "{d}")]
    [DataRow("h(X) :- p(X), q(Y).", Graph + "some. some2.", "{}")]
    [DataRow("h(X).", "domain(a). domain(b).", "{a, b}")]
    [DataRow("h :- not p(X).", "", "false")]
    [DataRow("h :- not p(X).", "domain(a).", "true")]
    [DataRow("h :- forall(domain(X), p(X)).", "", "true")]
    [DataRow("h(X) :- e(X,Y), h(Y).", "e(a,b). e(b,c). h(b).", "{a, b}")]
    [DataRow("h(Y,Z,X) :- h(X,Y,Z), not p(X).", "h(a,b,c). p(b).", "{(a,b,c), (b,c,a)}")]
    [DataRow("h(X,Y) :- e(X,Y), forall(e(Y,Z), h(Y,Z)).", Graph, "{(a,d)}")]
    [DataRow("h(X) :- p(X), X < b.", "p(10). p(a). p(b). p('B').", "{10, 'B', a}")]
    [DataRow("h(X) :- p(X), X > 9.", "p(10). p(9). p(-3). p(a).", "{10, a}")]
    public void A_LITE_program_has_its_known_answer_in_every_engine(string program, string data, string answer)
    {
        foreach (string engine in DatalogEngines.Names)
        {
            Assert.AreEqual(answer, Runs.AnswerOf(Runs.Parse(program), data, engine), engine);
        }
    }

    [TestMethod]
    [DataRow("a(X) :- p(X). b(X) :- not a(X). h(X) :- forall(e(X,Y), b(Y)).", "e(s,s).", "{s}")]
    [DataRow("f(X,Y) :- e(X,Y). h(X) :- forall(f(X,Y), p(Y)).", "e(s,s).", "{}")]
    [DataRow("h(X) :- forall(e(X,Y), h(Y)).", "domain(s).", "{s}")]
    public void The_three_faults_of_the_printed_EvalLITE_are_repaired(string program, string data, string answer) =>
        Assert.AreEqual(answer, Runs.AnswerOf(Runs.Parse(program), data, "linear"));

    [TestMethod]
    [DataRow("h(X,Y) :- e(X,Y). h(X,Z) :- h(X,Y), h(Y,Z).", "e(a,b). e(b,c).", "{(a,b), (a,c), (b,c)}")]
    [DataRow("h(X) :- not e(X,_).", Graph, "{d, i}")]
    [DataRow("h(0). h(X+1) :- h(X), X < 3.", "", "{0, 1, 2, 3}")]
    [DataRow("n(X*7) :- p(X). h(X) :- not p(X).", "p(2).", "{7}")]
    [DataRow("n(X*7) :- p(X). h(X) :- n(X), not domain(X).", "p(1). p(2).", "{14}")]
    [DataRow("h(X) :- p(X+1).", "p(2). p(3). p(9).", "{1, 2}")]
    [DataRow("h(X,Y) :- e(X,Y+1), e(Y,X+1).", "e(1,3). e(2,2).", "{(1,2), (2,1)}")]
    [DataRow("h(Z) :- Z = Y * Y, X + 1 = Y, p(X).", "p(2).", "{9}")]
    [DataRow("h(X) :- p(X), not q(6 / X).", "p(0). p(2). p(3). p(a). q(3).", "{3}")]
    [DataRow("h(X) :- p(X), forall(e(6 / X, Y), q(Y)).", "p(0). p(2). p(3). e(3,a).", "{3}")]
    [DataRow("h(X) :- p(X), forall(e(X,Y), h(Y - 1)).", "p(1). p(2). p(3). e(2,2). e(3,a).", "{1, 2}")]
    [DataRow("h(-7 / 2, -7 rem 2, -7 mod 2, 7 mod -2, min(1,2), max(1,2)).", "", "{(-3,-1,1,-1,1,2)}")]
    [DataRow("h(X, 2 ^ X) :- p(X).", "p(-1). p(0). p(62). p(63).", "{(0,1), (62,4611686018427387904)}")]
    [DataRow("h(X / -1) :- p(X). h(X - 1) :- p(X). h(X mod -1) :- p(X).", "p(-9223372036854775808).", "{0}")]
    public void A_stratified_program_has_its_known_answer(string program, string data, string answer)
    {
        foreach (string engine in Runs.GeneralEngines)
        {
            Assert.AreEqual(answer, Runs.AnswerOf(Runs.Parse(program), data, engine), engine);
        }
    }

    [TestMethod]
    public void Souffle_wraps_at_32_bits()
    {
        var program = Runs.Parse("h(X + 1, X * X, 2 ^ 31, 3 ^ 40, 2 ^ -1) :- p(X).") with { Dialect = Dialect.Souffle };
        foreach (string engine in Runs.GeneralEngines)
        {
            string answer = Runs.AnswerOf(program, "p(2147483647).", engine);

            Assert.AreEqual("{(-2147483648,1,-2147483648,-2147483648,0)}", answer, engine);
        }
    }

    [TestMethod]
    [DataRow("Count", "{(a,3), (b,0)}")]
    [DataRow("Sum", "{(a,20), (b,0)}")]
    [DataRow("Min", "{(a,5)}")]
    [DataRow("Max", "{(a,10)}")]
    public void An_aggregate_takes_each_match_once_wildcards_included(string aggregator, string answer)
    {
        var program = WithAggregate("h(X,N) :- p(X), t(X,V,_), N = V.", Enum.Parse<Aggregator>(aggregator));
        foreach (string engine in Runs.GeneralEngines)
        {
            Assert.AreEqual(answer, Runs.AnswerOf(program, "p(a). p(b). t(a,5,x). t(a,5,y). t(a,10,x).", engine));
        }
    }

    [TestMethod]
    public void Aggregates_nest()
    {
        var source = new SourceText("sample", """
            .decl e(x: number, y: number)
            .decl h(n: number)
            h(n) :- n = max d : { e(x, _), d = count : { e(x, y), y > x } }.
            """);
        var program = SouffleParser.Parse(source, null, [], Limits.Default);
        foreach (string engine in Runs.GeneralEngines)
        {
            Assert.AreEqual("{2}", Runs.AnswerOf(program, "e(1,2). e(1,3). e(3,0). e(3,1). e(3,2). e(3,4).", engine));
        }
    }

    [TestMethod]
    [DataRow("h(X) :- e(X,Y), not h(Y).", "e(a,b). e(b,a). e(b,c). e(c,d).", "{c}, undefined {a, b}")]
    [DataRow("h(X) :- e(X,Y), not h(Y).", "e(a,b). e(b,a). e(b,c).", "{b}")]
    [DataRow("h :- not h.", "", "undefined")]
    [DataRow("h :- not a. a :- b. b :- a. b :- not h, c. c :- not d. d :- not e. e :- h, e.", "", "true")]
    [DataRow("u :- not u. h(X) :- p(X), u. h(X) :- q(X), not u. h(c).", "p(a). q(b).", "{c}, undefined {a, b}")]
    [DataRow("u(X) :- p(X), not u(X). h(X) :- forall(e(X,Y), u(Y)).", "p(b). e(a,b). e(c,a).", "{b}, undefined {a}")]
    [DataRow("h(X) :- p(X), forall(h(X), q(X)).", "p(a). p(b). q(a).", "{a}, undefined {b}")]
    [DataRow("h(X) :- forall(e(X,Y), h(Y)).", "e(a,a).", "{}")]
    [DataRow("h(X) :- p(X), not h(X - 1).", "p(1). p(2). p(3).", "{1, 3}")]
    public void The_well_founded_model_has_three_values(string program, string data, string answer) =>
        Assert.AreEqual(answer, Runs.AnswerOf(Runs.Parse(program), data, "well-founded"));

    [TestMethod]
    public void The_model_has_the_inputs_and_the_domain_but_nothing_that_Normalize_made_up()
    {
        var model = Runs.Run(Runs.Parse("h(X) :- p(X), q(Y). q(k)."), Structures.Parse("p(a). r(a,a)."), "linear");

        Assert.AreEqual("{(a,a)}", model.AnswerFor(new("r", 2)).ToString());
        Assert.AreEqual("{a, k}", model.AnswerFor(new("domain", 1)).ToString());
        Assert.AreEqual("false", model.AnswerFor(new("some", 0)).ToString());
    }

    /// <summary>
    /// Reads <c>head :- first, atom, N = value.</c> as <c>head :- first, N = sum value : { atom }.</c>
    /// </summary>
    internal static DatalogProgram WithAggregate(string text, Aggregator aggregator)
    {
        var program = Runs.Parse(text);
        var rule = program.Rules[0];
        var equation = (Comparison)rule.Body[2];
        var value = aggregator == Aggregator.Count ? null : equation.Right;
        var aggregate = new Aggregate(
            (Variable)equation.Left, aggregator, value, [.. equation.Right.Variables()], [rule.Body[1]]);
        return program with { Rules = program.Rules.Replace(0, rule with { Body = [rule.Body[0], aggregate] }) };
    }
}
