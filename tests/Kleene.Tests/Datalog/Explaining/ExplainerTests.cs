using Kleene.Datalog;
using Kleene.Formats;
using Kleene.Tests.Datalog.Engines;

namespace Kleene.Tests.Datalog.Explaining;

[TestClass]
public class ExplainerTests
{
    private const string Paths = "path(X,Y) :- e(X,Y).\npath(X,Z) :- e(X,Y), path(Y,Z).";
    private const string Inevitable = "af(X) :- p(X).\naf(X) :- forall(e(X,Y), af(Y)).\nbad(X) :- not af(X).";
    private const string Counter = "n(0).\nn(X+1) :- n(X), X < 2.\nq(X) :- n(X), 6 / X > 1.";
    private const string Game = "win(X) :- e(X,Y), not win(Y).";

    [TestMethod]
    public Task Facts_that_hold_get_proofs() => Snapshot.Verify("proofs", string.Concat(
        Show(Paths, "e(a,b). e(b,c). e(c,d). e(a,c).", "path(a,d)"),
        Show(Inevitable, "e(a,b). e(a,c). e(b,d). e(c,d). e(d,f). p(f).", "af(a)"),
        Show(Inevitable, "e(a,b).", "af(a)"),
        Show(Inevitable, "e(a,a).", "bad(a)"),
        Show(Counter, "", "n(2)"),
        Show("h(X) :- e(X,_), not e(_,X).", "e(a,'New York').", "h(a)"),
        Show(Game, "e(a,b).", "win(a)")));

    [TestMethod]
    public Task Missing_facts_show_where_each_rule_fails() => Snapshot.Verify("failures", string.Concat(
        Show(Paths, "e(a,b). e(b,a). e(a,c). domain(d).", "path(a,d)"),
        Show(Paths, "e(a,b).", "path(b,a)"),
        Show(Paths, "e(a,b).", "path(a,z)"),
        Show(Inevitable, "e(a,b). e(a,c). e(c,c). p(b).", "af(a)"),
        Show(Inevitable, "e(a,b). p(b).", "bad(a)"),
        Show(Counter, "", "n(3)"),
        Show(Counter, "", "n(100)"),
        Show(Counter, "", "q(0)"),
        Show("h(X,X) :- p(X).\nh(X,Y) :- e(X,Y), e(Z,Z).", "e(a,b).", "h(a,b)"),
        Show(Game, "e(a,b). e(b,c).", "win(a)"),
        Show(Game, "e(a,b). e(b,a).", "win(a)")));

    [TestMethod]
    public void An_aggregate_that_differs_shows_its_value()
    {
        var program = MeaningTests.WithAggregate("h(N) :- p(1), p(V), N = V. p(1). p(2).", Aggregator.Sum);

        Assert.Contains("the value is 3", Print(Explain(program, Structure.Empty, Fact("h(4)")).Root));
        Assert.Contains("3 = sum V : { p(V) }", Print(Explain(program, Structure.Empty, Fact("h(3)")).Root));
    }

    [TestMethod]
    public void A_query_with_variables_is_refused() => Marked.AssertReports("«path(a,X)»", "K0213", (source, bag) =>
    {
        var question = DatalogParser.ParseQuestion(source, bag, Limits.Default);
        DatalogExplainer.Explain(Runs.Parse(Paths), Structure.Empty, question, new Budget(Limits.Default), bag);
    });

    [TestMethod]
    public void A_deep_proof_needs_no_deep_stack()
    {
        var chain = new Structure(Domain.Numbered(10_000), Runs.Chain(10_000).Relations);
        int levels = 0;
        var root = Explain(Runs.Parse(Inevitable), chain, Fact("af(s0)")).Root;
        for (var reason = root; reason.Premises is [var only]; reason = only)
        {
            levels++;
        }

        Assert.AreEqual((2 * 10_000) - 1, levels);
    }

    [TestMethod]
    [DataRow(true)]
    [DataRow(false)]
    public void Every_explanation_has_the_right_value_and_every_proof_the_least_height(bool stratified)
    {
        var generator = new RandomPrograms(6) { Stratified = stratified };
        HashSet<int> heights = [];
        for (int i = 0; i < 70; i++)
        {
            var (program, structure) = generator.Next();
            var expected = new AlternatingFixpoint(program, structure);
            var likely = expected.Possible.Where(fact => fact.Key[0] == 'd').OrderBy(fact => -fact.Value).Take(3);
            foreach (string fact in likely.Select(fact => fact.Key).Concat(Guesses(program, "1")))
            {
                var explanation = Explain(program, structure, Fact(fact));
                int height = expected.Certain.GetValueOrDefault(fact);
                string sample = fact + Runs.Describe(program, structure);

                Assert.AreEqual(expected.ValueOf(fact), explanation.Holds, sample);
                Assert.AreEqual(height, explanation.Holds is true ? HeightOf(explanation.Root, []) : 0, sample);
                heights.Add(height);
            }
        }

        Assert.Contains(3, heights);
    }

    [TestMethod]
    public void Programs_with_arithmetic_and_aggregates_are_explained_too()
    {
        var generator = new RandomPrograms(7) { Numbers = true };
        for (int i = 0; i < 120; i++)
        {
            var (program, structure) = generator.Next();
            var model = Runs.Run(program, structure, "reference");
            foreach (var fact in Guesses(program, i % 2 == 0 ? "0" : "1").Select(Fact))
            {
                string[] row = [.. fact.Arguments.Select(DatalogPrinter.Print)];
                bool holds = model.AnswerFor(fact.Symbol).Tuples.Contains(row);

                Assert.AreEqual(holds, Explain(program, structure, fact).Holds, Runs.Describe(program, structure));
            }
        }
    }

    private static IEnumerable<string> Guesses(DatalogProgram program, string element) =>
        from symbol in program.Derived()
        select FactPrinter.Fact(symbol.Name, [.. Enumerable.Repeat(element, symbol.Arity)]);

    /// <summary>Counts the rules on the longest branch, following references to what was proved above.</summary>
    private static int HeightOf(Reason reason, Dictionary<string, int> above) => reason.Note == "proved above"
        ? above[reason.Statement]
        : above[reason.Statement] = (reason.Note.StartsWith("by the rule", StringComparison.Ordinal) ? 1 : 0)
            + reason.Premises.Select(premise => HeightOf(premise, above)).DefaultIfEmpty().Max();

    private static Atom Fact(string text) =>
        DatalogParser.ParseQuestion(new SourceText("query", text), [], Limits.Default);

    private static Explanation Explain(DatalogProgram program, Structure structure, Atom fact) =>
        DatalogExplainer.Explain(program, structure, fact, new Budget(Limits.Default), []);

    private static string Show(string program, string data, string fact)
    {
        var explanation = Explain(Runs.Parse(program), Structures.Parse(data), Fact(fact));
        string value = explanation.Holds?.ToString() ?? "Undefined";
        return $"{program}\n{data}\n?- {fact}: {value}\n{Print(explanation.Root)}\n";
    }

    private static string Print(Reason reason, string indent = "  ") =>
        $"{indent}{reason.Statement}   [{reason.Note}]{(reason.Span.Line > 0 ? $" line {reason.Span.Line}" : "")}\n"
        + string.Concat(reason.Premises.Select(premise => Print(premise, indent + "  ")));
}
