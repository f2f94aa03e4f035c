using Kleene.Checking.Equivalence;
using Kleene.Checking.Equivalence.Symbolic;
using Kleene.Checking.Spaces;
using Kleene.Languages;
using static Kleene.Tests.Ind.Samples;

namespace Kleene.Tests.Ind;

[TestClass]
public class IndComparisonTests
{
    [TestMethod]
    public void Programs_are_compared_on_what_they_accept_unless_three_values_are_asked_for()
    {
        var (program, patient) = (Example("closure.ind"), Translator.By(Example("closure.ind"), "never-reject"));
        Assert.AreEqual(VerdictKind.Equivalent, Equivalence.Compare(program, patient, new() { Bound = 3 }).Kind);
        Assert.AreEqual(2, Equivalence.Compare(program, patient, new() { IsThreeValued = true }).Counterexample.Size);
    }

    [TestMethod]
    public void A_fault_that_shows_only_on_a_long_path_is_found_and_explained()
    {
        var unwound = Construction.Named("unwind").Apply(Example("closure.ind"), bound: 41).Query;
        var example = Equivalence.Compare(Example("closure.ind"), unwound).Counterexample;
        Assert.AreEqual(10, example.Size);
        Assert.AreEqual((true, false), (example.FirstReason.Holds, example.SecondReason.Holds));
    }

    [TestMethod]
    public void A_function_is_a_function_in_every_structure()
    {
        var program = Program("if p(x) then accept; x <- f(x)");
        var formula = Language.Named("dynamic").Parse("<(x := f(x))*> p(x)");
        Assert.AreEqual(VerdictKind.Equivalent, Equivalence.Compare(program, formula, new() { Bound = 3 }).Kind);
    }

    [TestMethod]
    public void The_symbolic_evaluator_gives_the_three_values_of_the_definition()
    {
        var budget = new Budget(Limits.Default);
        var diagrams = new Diagrams(budget);
        foreach (
            var instance in Drawn(InstanceSpace.Of(QuerySpaces.Of("ind"), StructureClass.Any), 150)
                .Where(i => i.Structure.Size < 4))
        {
            var facts = FactList.Of(instance.Structure).ToList();
            var symbolic = new SymbolicStructure(instance.Structure.Domain, instance.Text.Inputs, facts, diagrams);
            var all = diagrams.All(
                facts.Select(fact => symbolic[new(fact.Relation, fact.Tuple.Count)][[.. fact.Tuple]]));
            var symbolicAnswer = ComparisonTable.SideOf(instance.Text).Evaluate(symbolic);
            var (certain, possible) = (symbolicAnswer.Certain, symbolicAnswer.Possible);
            var answer = instance.Reference(budget);
            foreach (int[] input in symbolic.Tuples(instance.Text.Arity))
            {
                Assert.AreEqual(
                    answer.Tuples.Relation.Contains(input), !(certain[input] & all).IsFalse, instance.Text.ToString());
                Assert.AreEqual(
                    answer.Rejected.Relation.Contains(input),
                    (possible[input] & all).IsFalse,
                    instance.Text.ToString());
            }
        }
    }
}
