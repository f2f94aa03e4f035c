using Kleene.Datalog;

namespace Kleene.Tests.Datalog.Engines;

[TestClass]
public class AgreementTests
{
    private const int Cases = 600;

    [TestMethod]
    public void All_engines_agree_on_LITE() =>
        AssertAgreement(new RandomPrograms(1) { Lite = true }, "auto", "semi-naive", "linear", "well-founded");

    [TestMethod]
    public void The_general_engines_agree_on_stratified_programs() =>
        AssertAgreement(new RandomPrograms(2), "auto", "semi-naive", "well-founded");

    [TestMethod]
    public void The_general_engines_agree_on_arithmetic_and_aggregates() =>
        AssertAgreement(new RandomPrograms(3) { Numbers = true }, "auto", "semi-naive", "well-founded");

    [TestMethod]
    public void The_general_engines_agree_on_functors_and_ranges() => AssertAgreement(
        new RandomPrograms(5) { Numbers = true, Functors = true }, "auto", "semi-naive", "well-founded");

    [TestMethod]
    [DataRow(true, "reference", 0)]
    [DataRow(false, "well-founded", 12)]
    public void The_model_is_the_alternating_fixpoint(bool stratified, string engine, int leastUndefined)
    {
        var generator = new RandomPrograms(4) { Stratified = stratified };
        int undefined = 0;
        for (int i = 0; i < Cases / 4; i++)
        {
            var (program, structure) = generator.Next();
            var expected = new AlternatingFixpoint(program, structure);
            var model = Runs.Run(program, structure, engine);
            var answers = program.Rules.Select(rule => rule.Head.Symbol).Distinct()
                .ToDictionary(symbol => symbol.Name, model.AnswerFor);

            AssertFacts(expected.Certain.Keys, answer => answer.Tuples);
            AssertFacts(expected.Possible.Keys.Except(expected.Certain.Keys), answer => answer.Undefined);
            undefined += answers.Values.Any(answer => answer.Undefined.Count > 0) ? 1 : 0;

            void AssertFacts(IEnumerable<string> facts, Func<Answer, Table> part) => CollectionAssert.AreEquivalent(
                facts.Where(fact => answers.ContainsKey(fact.Split('(')[0])).ToList(),
                (from pair in answers
                 from row in part(pair.Value).Rows
                 select FactPrinter.Fact(pair.Key, row)).ToList(),
                Runs.Describe(program, structure));
        }

        Assert.IsGreaterThanOrEqualTo(leastUndefined, undefined);
    }

    [TestMethod]
    public void Random_games_have_the_values_of_the_alternating_fixpoint()
    {
        // Positive cycles (reach) among negative ones (win) call for unfounded sets, several times over.
        var program = Runs.Parse("""
            win(X) :- e(X,Y), not win(Y), not reach(X).
            reach(X) :- f(X,Y), reach(Y).
            reach(X) :- p(X), not win(X).
            reach(X) :- e(X,Y), f(Y,X), forall(win(Y), reach(Y)).
            """);
        var random = new Random(5);
        for (int i = 0; i < 60; i++)
        {
            var builder = new StructureBuilder().Add("p", Any()).Add("p", Any());
            for (int edge = 0; edge < 7; edge++)
            {
                builder.Add("e", Any(), Any()).Add("f", Any(), Any());
            }

            var structure = builder.Build();
            var expected = new AlternatingFixpoint(program, structure);
            var answer = Runs.Run(program, structure, "well-founded").AnswerFor(new("win", 1));
            foreach (string position in structure.Domain.Names)
            {
                bool? value = answer.Undefined.Contains(position) ? null : answer.Tuples.Contains(position);

                Assert.AreEqual(expected.ValueOf($"win({position})"), value, $"{position} in {structure}");
            }
        }

        string Any() => $"s{random.Next(7)}";
    }

    private static void AssertAgreement(RandomPrograms generator, params string[] engines)
    {
        int derivedSomething = 0;
        for (int i = 0; i < Cases; i++)
        {
            var (program, structure) = generator.Next();
            var expected = Runs.Run(program, structure, "reference");
            foreach (string engine in engines)
            {
                var actual = Runs.Run(program, structure, engine);
                foreach (var symbol in program.Predicates().Symbols)
                {
                    if (actual.AnswerFor(symbol) is var answer && !answer.SameAs(expected.AnswerFor(symbol)))
                    {
                        Assert.Fail($"{engine} gives {symbol} = {answer}: {Runs.Describe(program, structure)}");
                    }
                }
            }

            bool hasGrown = program.Derived().Any(symbol => symbol.Arity > 0
                && expected.Certain(symbol).Count > structure.RelationOrEmpty(symbol.Name, symbol.Arity).Count);
            derivedSomething += hasGrown ? 1 : 0;
        }

        Assert.IsGreaterThan(Cases / 3, derivedSomething);
    }
}
