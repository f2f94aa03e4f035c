using CsCheck;
using Kleene.Benchmarks;
using Kleene.Checking.Equivalence;
using Kleene.Checking.Equivalence.Assuming;
using Kleene.Checking.Equivalence.Symbolic;
using Kleene.Checking.Spaces;
using Kleene.Languages;

namespace Kleene.Tests.Checking.Equivalence;

[TestClass]
public class AgreementTests
{
    public static IEnumerable<string> Languages => BruteForce.Languages;

    [TestMethod]
    [DynamicData(nameof(Languages))]
    public void No_verdict_contradicts_brute_force(string language)
    {
        var outcomes = BruteForce.Run(language, pairs: 10, seed: 1).ToList();

        Assert.AreEqual("", string.Concat(outcomes.Select(outcome => outcome.Fault)));
        Assert.Contains(VerdictKind.Different, outcomes.Select(outcome => outcome.Kind));
    }

    [TestMethod]
    [DataRow("ctl")]
    [DataRow("ltl")]
    [DataRow("ctlstar")]
    [DataRow("mu")]
    [DataRow("two-way-mu")]
    [DataRow("pdl")]
    [DataRow("stratified")]
    public void Symbolic_evaluation_is_the_reference_semantics(string language) =>
        AssertSameAnswers(QuerySpaces.Of(language).Sample(new PCG(3, 1), 80));

    [TestMethod]
    public void Symbolic_evaluation_gives_the_well_founded_model()
    {
        string[] conditions =
        [
            "not a(X)",
            "not goal(Y)",
            "a(Y)",
            "goal(Y)",
            "not p(X)",
            "forall(b(X,Z), a(Z))",
            "not b(X,_)",
        ];
        var body = Generators.Among(conditions).Array[1, 2].Select(some => string.Join(", ", some.Distinct()));
        var programs = body.Array[4].Select(bodies => Pairs.Read(
            $"goal(X) :- e(X,Y), {bodies[0]}. a(X) :- e(Y,X), {bodies[1]}. a(X) :- e(X,Y), {bodies[2]}. "
            + $"b(X,Y) :- e(X,Y), {bodies[3]}."));

        AssertSameAnswers(new Space<Query>("", [], programs, _ => []).Sample(new PCG(3, 1), 150));
    }

    [TestMethod]
    public void An_assumption_admits_the_same_structures_symbolically_and_one_by_one()
    {
        var edge = new RelationSymbol("e", 2);
        var signature = new Signature([edge]);
        var budget = new Budget(Limits.Default);
        var diagrams = new Diagrams(budget);
        var symbolic = new SymbolicStructure(Domain.Numbered(3), signature, FactList.Possible(signature, 3), diagrams);
        var classes = StructureClass.All.Skip(1).Select(Assumption (kind) => new ClassAssumption(kind, "e"));
        foreach (var assumption in classes.Append(new FunctionAssumption(edge)))
        {
            var admitted = assumption.Holds(symbolic);
            foreach (var structure in StructureEnumerator.OfSize(signature, 3))
            {
                Assert.AreEqual(assumption.Holds(structure, budget), !(admitted & Only(structure, symbolic)).IsFalse);
                Assert.IsTrue(assumption.Holds(assumption.Repair(structure), budget));
            }
        }
    }

    /// <summary>Each text, on structures of 2 elements with dead ends and without.</summary>
    private static void AssertSameAnswers(IEnumerable<Query> texts)
    {
        var random = new PCG(4, 1);
        var budget = new Budget(Limits.Default);
        var diagrams = new Diagrams(budget);
        foreach (var side in texts.Select(ComparisonTable.SideOf))
        {
            Fact[] facts = [.. FactList.Possible(side.Inputs, 2)];
            var symbolic = new SymbolicStructure(Domain.Numbered(2), side.Inputs, facts, diagrams);
            var answer = side.Evaluate(symbolic);
            for (int round = 0; round < 10; round++)
            {
                var structure = FactList.ToStructure(side.Inputs, 2, facts.Where(_ => random.Next(2) == 0));
                var only = Only(structure, symbolic);
                var found = new Answer(
                    Rows(tuple => answer.Certain[tuple]),
                    Rows(tuple => answer.Possible[tuple] & !answer.Certain[tuple]));

                Assert.AreEqual($"{side.Reference(structure, budget)}", $"{found}", $"{side.Query}\n{structure}");

                Table Rows(Func<int[], Condition> condition) =>
                    new(
                        structure.Domain,
                        Relation.Of(
                            side.Query.Arity,
                            symbolic.Tuples(side.Query.Arity).Where(tuple => !(condition(tuple) & only).IsFalse)));
            }
        }
    }

    private static Condition Only(Structure structure, SymbolicStructure symbolic) => symbolic.Algebra.All(
        from symbol in symbolic.Signature.Symbols
        from tuple in symbolic.Tuples(symbol.Arity)
        select structure.Relations[symbol.Name].Contains(tuple) ? symbolic[symbol][tuple] : !symbolic[symbol][tuple]);
}
