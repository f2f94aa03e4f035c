using Kleene.Datalog;
using Kleene.Formats;
using Kleene.Languages;
using Kleene.Tests.Datalog.Engines;

namespace Kleene.Tests.Datalog;

[TestClass]
public class TreeTests
{
    private const string Souffle = """
        .decl e(x: symbol, y: symbol)
        .input e
        .decl out(x: symbol, n: number)
        .output out
        .decl up(x: symbol, y: symbol)
        up(x, y) :- e(x, y), x < y, y != "1".
        out(x, n) :- e(x, _), n = count : { up(x, _) }, !e(x, x).
        out(x, n) :- e(x, _), n = 1 + sum 2 : { e(x, y), up(y, _) }.
        """;

    private static readonly Structure Data = Structures.Parse("e(a,b). e(b,c). e(10,9).");

    [TestMethod]
    public void A_variable_with_a_small_letter_stays_a_variable()
    {
        var rule = new Rule(Atom.Of("p", "x", "X"), [Atom.Of("e", "x", "_"), Atom.Of("e", "_", "X")]);
        var tree = new DatalogProgram([rule])
        {
            Question = new Atom("p", [new Constant("a"), new Variable("y")]),
        };

        Assert.AreEqual("p(X,X2) :- e(X,V_), e(V_,X2).\n?- p(a,Y).\n", $"{tree}");
        Assert.AreEqual("{c}", $"{Language.Datalog.QueryOf(tree).Evaluate(Data)}");
    }

    [TestMethod]
    [DataRow(null)]
    [DataRow("up(\"10\", y)")]
    public void A_program_of_Souffle_keeps_its_dialect_and_its_question(string goal)
    {
        var query = Language.Datalog.Parse(Souffle, goal);
        var tree = Language.Datalog.SyntaxOf(query);

        var again = Language.Datalog.QueryOf(tree);

        Assert.AreEqual(tree, Language.Datalog.SyntaxOf(again));
        Assert.IsGreaterThan(0, query.Evaluate(Data).Tuples.Count);
        Assert.IsTrue(query.Evaluate(Data).SameAs(again.Evaluate(Data)));
        Assert.AreEqual(tree, Language.Datalog.SyntaxOf(Language.Datalog.Parse($"{tree}", query.Goal)));
    }

    [TestMethod]
    public void What_only_Souffle_can_say_is_refused_in_the_other_dialect()
    {
        var tree = new DatalogProgram([.. Language.Datalog.SyntaxOf(Souffle).Rules.Where(r => r.Head.Predicate == "up")]);

        var error = Assert.ThrowsExactly<InputException>(() => Language.Datalog.QueryOf(tree));

        Assert.AreEqual("K0134", error.Diagnostics[0].Code);
    }

    [TestMethod]
    public void A_tree_has_the_model_of_its_text_unless_only_Souffle_can_say_it()
    {
        var generator = new RandomPrograms(21) { Numbers = true };
        var cases = Enumerable.Range(0, 200).Select(_ => generator.Next());
        foreach (var (program, data) in cases)
        {
            bool needsSouffle = program.Dialect == Dialect.Souffle || program.Rules.SelectMany(rule => rule.Body).Any(
                literal => literal is Aggregate or Comparison { AsText: true, Comparator: > Comparator.NotEqual });

            Assert.AreEqual(!needsSouffle, Language.Datalog.Contains(program), $"{program}");
            if (!needsSouffle)
            {
                var expected = program.ModelOn(data);
                var actual = Language.Datalog.SyntaxOf(Language.Datalog.QueryOf(program)).ModelOn(data);

                Assert.IsTrue(expected.Relations.Keys.All(name => expected[name].SameRows(actual[name])), $"{program}");
            }
        }
    }

    [TestMethod]
    public void A_program_gives_its_strata_and_its_model()
    {
        var program = Language.Stratified.SyntaxOf("far(X) :- e(X,_), not r(X). r(Y) :- r(X), e(X,Y). r(a).");

        Assert.AreEqual("r far", string.Join(' ', program.Strata().SelectMany(stratum => stratum.Predicates)));
        Assert.AreEqual("{a, b, c}", $"{program.ModelOn(Data)["r"]}");
        Assert.AreEqual("{10}", $"{program.ModelOn(Data, engine: "reference")["far"]}");
    }

    [TestMethod]
    public void An_unsafe_tree_has_no_model() => Assert.ThrowsExactly<InputException>(() =>
        new DatalogProgram([new Rule(Atom.Of("p", "X", "Y"), [])]).ModelOn(Data));
}
