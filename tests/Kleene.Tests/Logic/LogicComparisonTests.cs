using Kleene.Checking.Equivalence;
using Kleene.Checking.Equivalence.Symbolic;
using Kleene.Checking.Logic;
using Kleene.Checking.Spaces;
using Kleene.Languages;
using static Kleene.Tests.Logic.Samples;

namespace Kleene.Tests.Logic;

[TestClass]
public class LogicComparisonTests
{
    private static readonly ComparisonOptions Quick = new() { Bound = 4, Samples = 5 };

    [TestMethod]
    [DataRow("forall x exists y r(x,y)", "exists y forall x r(x,y)", 2, Strength.Weaker)]
    [DataRow("exists x (p(x) & q(x))", "exists x (p(x) -> q(x))", 1, Strength.Stronger)]
    [DataRow("f(f(x)) = x", "f(x) = x", 2, Strength.Weaker)]
    [DataRow("c() = d()", "true", 2, Strength.Stronger)]
    [DataRow("p(ann)", "p(bob)", 2, Strength.Neither)]
    [DataRow("[lfp T(x). ∀y (e(x,y) -> T(y))](x)", "[gfp T(x). ∀y (e(x,y) -> T(y))](x)", 1, Strength.Stronger)]
    public void Different_formulas_get_a_smallest_counterexample(
        string first, string second, int size, Strength strength)
    {
        var verdict = Equivalence.Compare(Formula(first), Formula(second), Quick);

        Assert.AreEqual(VerdictKind.Different, verdict.Kind);
        Assert.AreEqual(size, verdict.Counterexample.Structure.Size);
        Assert.AreEqual(strength, verdict.Direction);
    }

    [TestMethod]
    [DataRow("~exists x p(x)", "fo", "forall x ~p(x)", VerdictKind.Equivalent)]
    [DataRow("exists x (p(x) -> forall y p(y))", "fo", "true", VerdictKind.Equivalent)]
    [DataRow("forall x, y (f(x) = f(y) -> x = y)", "fo", "forall y exists x (f(x) = y)", VerdictKind.Undecided)]
    [DataRow("∀y (E(x,y) → P(y))", "datalog", "bad(X) :- e(X,Y), not p(Y). goal(X) :- not bad(X).", VerdictKind.Equivalent)]
    [DataRow("Likes(Ann, x)", "datalog", "goal(X) :- likes(X,ann).", VerdictKind.Different)]
    [DataRow("[lfp T(x). p(x) | ∃y (e(x,y) & T(y))](x)", "mu", "<e*>p", VerdictKind.Equivalent)]
    public void Formulas_are_compared_with_other_texts(string formula, string language, string other, VerdictKind kind)
    {
        Assert.AreEqual(kind, Equivalence.Compare(Formula(formula), Language.Named(language).Parse(other), Quick).Kind);
    }

    [TestMethod]
    [DataRow("∃y,z (e(x,y) & e(x,z) & p(y))", "fo", "∃y (p(y) & e(x,y))")]
    [DataRow("∃x (p(x) | q(x))", "fo", "(∃x q(x)) | ∃y (p(y) & y = y)")]
    [DataRow("∃y (y = ann & likes(x,y))", "fo", "likes(x, ann) & ∃y likes(x,y)")]
    [DataRow("∃y,z (e(x,y) & e(z,y))", "datalog", "goal(X) :- e(X,_).")]
    public void Conjunctive_formulas_are_decided(string formula, string language, string other)
    {
        var verdict = Equivalence.Compare(Formula(formula), Language.Named(language).Parse(other), Quick);

        Assert.AreEqual(VerdictKind.Equivalent, verdict.Kind);
        Assert.AreEqual("decided by translation to Datalog and containment mappings", verdict.Method);
    }

    [TestMethod]
    [DataRow("∃x (p(x) & q(x))", "(∃x p(x)) & ∃x q(x)")]
    [DataRow("p(ann)", "∃x p(x)")]
    [DataRow("p(f(x))", "∃y p(y) & x = x")]
    [DataRow("∃y (e(x,y) & p(y))", "[lfp T(x). p(x) | ∃y (e(x,y) & T(y))](x)")]
    public void A_stronger_conjunctive_formula_is_decided_to_be_so(string stronger, string weaker)
    {
        var verdict = Equivalence.Compare(Formula(stronger), Formula(weaker), Quick);

        Assert.AreEqual(Strength.Stronger, verdict.Direction);
        Assert.StartsWith("decided by translation to Datalog", verdict.DirectionProof);
    }

    [TestMethod]
    public void A_canonical_database_that_is_no_function_refutes_nothing()
    {
        var verdict = Equivalence.Compare(Formula("∃y (f(x) = y)"), Formula("x = x"), Quick);

        Assert.AreEqual(VerdictKind.Equivalent, verdict.Kind);
    }

    [TestMethod]
    public void The_symbolic_answer_is_the_reference_answer_in_each_structure()
    {
        ForEach("fo", 250, hasTerms: true, (text, data) =>
        {
            if (data.Size == 4)
            {
                return;
            }

            var diagrams = new Diagrams(new Budget(Limits.Default));
            var facts = FactList
                .Possible(text.Inputs, data.Size)
                .Where(fact => IsFact(fact) || (fact.Relation != "r" && (fact.Relation != "f" || data.Size < 3)))
                .ToList();
            var all = new SymbolicStructure(data.Domain, text.Inputs, facts, diagrams);
            var justThis = diagrams.All(facts.Select(fact =>
                all[new(fact.Relation, fact.Tuple.Count)][[.. fact.Tuple]].Iff(diagrams.Constant(IsFact(fact)))));

            var answer = new SymbolicLogic(all).Answer(((LogicQuery)text).Formula);

            var tuples = Tuples.Over(data.Size, text.Arity).Where(tuple => !(answer[tuple] & justThis).IsFalse);
            Assert.AreEqual(
                text.Evaluate(data, "reference").ToString(),
                new Table(data.Domain, Relation.Of(text.Arity, tuples)).ToString(),
                $"{text}\n{data}");

            bool IsFact(Fact fact) => data.Relations[fact.Relation].Contains([.. fact.Tuple]);
        });
    }
}
