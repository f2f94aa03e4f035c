using Kleene.Benchmarks.Proofs;
using Kleene.Checking.Equivalence;
using Kleene.Checking.Logic.Deciding;
using Kleene.Checking.Proving.Proofs;
using Kleene.Languages;
using Kleene.Logic;
using Kleene.Tests.Checking.Equivalence;

namespace Kleene.Tests.Checking.Proving;

[TestClass]
public class InductionTests
{
    private static readonly string[] Closures = ProofPairs.Recursions[0];

    /// <summary>Paths of odd length by way of two doubling predicates are beyond the prover.</summary>
    public static IEnumerable<(string, string)> Variants =>
        from family in ProofPairs.Recursions
        from other in family.Skip(1)
        where other != ProofPairs.Recursions[2][^1]
        select (family[0], other);

    [TestMethod]
    [DynamicData(nameof(Variants))]
    public void Variants_of_a_recursion_are_proved_equal(string first, string second)
    {
        Assert.HasCount(2, Prove(first, second).Goals);
    }

    [TestMethod]
    public void The_checker_refuses_an_induction_that_leaves_out_a_rule()
    {
        var fault = Spoilt(lemma => lemma with { Cases = [lemma.Cases[0]] });

        Assert.AreEqual("lemma 1: its cases are not those that its statement needs", fault);
    }

    [TestMethod]
    public void The_checker_refuses_an_induction_that_shows_another_claim()
    {
        var fault = Spoilt(lemma => lemma with { Hypotheses = [lemma.Hypotheses[0] with { Body = new Truth(true) }] });

        Assert.AreEqual("lemma 1: its cases are not those that its statement needs", fault);
    }

    [TestMethod]
    public void The_checker_refuses_a_case_that_is_proved_by_the_proof_of_another()
    {
        var fault = Spoilt(
            lemma => lemma with { Cases = [.. lemma.Cases.Select(one => one with { Steps = lemma.Cases[0].Steps })] });

        Assert.EndsWith("it is none of the premises", fault);
    }

    [TestMethod]
    public void The_checker_refuses_a_definition_that_negates_itself()
    {
        var proof = Prove(Closures[0], Closures[2]);
        var liar = new Definition("liar", [], !new Atom("liar", []));
        var theory = proof.Theory with { Strata = [.. proof.Theory.Strata, [liar]] };

        string fault = ProofChecker.Fault(new Proof(theory, proof.Lemmas, proof.Goals), new Budget());

        Assert.StartsWith("the definitions are not stratified", fault);
    }

    [TestMethod]
    public void A_right_answer_of_another_shape_is_proved_in_nearly_all_of_the_course()
    {
        var exercises = DeepStack.Run(() => CoursePair.All().ToLookup(pair => pair.Exercise.Id));

        var unproved = exercises.Where(pairs => pairs.Any(pair => pair.Compare().Kind != VerdictKind.Equivalent));

        // The first holds of finite structures only, and the second has three values. None is first-order.
        Assert.IsGreaterThanOrEqualTo(64, exercises.Count);
        Assert.IsEmpty(unproved.Select(pairs => pairs.Key)
            .Except(["circular-imports", "winning-positions", "finished-earlier"]));
    }

    [TestMethod]
    public void What_holds_of_finite_structures_only_is_not_proved()
    {
        var verdict = Pairs.Compare(
            "t(X,Y) :- e(X,Y). t(X,Z) :- e(X,Y), t(Y,Z). endless(X) :- t(X,Y), t(Y,Y).",
            "fo: [gfp T(x). exists y (e(x, y) & T(y))](x)");

        Assert.AreEqual(VerdictKind.Agree, verdict.Kind);
    }

    private static string Spoilt(Func<Lemma, Lemma> change)
    {
        var proof = Prove(Closures[0], Closures[2]);
        Assert.IsNull(ProofChecker.Fault(proof, new Budget()));
        return ProofChecker.Fault(
            new Proof(proof.Theory, [change(proof.Lemmas[0]), .. proof.Lemmas.Skip(1)], proof.Goals), new Budget());
    }

    /// <summary>Asks the prover alone, as other methods would decide some of these pairs first.</summary>
    private static Proof Prove(string first, string second) => DeepStack.Run(() =>
    {
        var datalog = Language.Named("datalog");
        var setting = Setting.Of(datalog.Parse(first, "t"), datalog.Parse(second, "t"), new(), new());
        var search = new ProofSearch(new Findings(setting, new Effort(new Budget())));
        search.Run(_ => true, 0, inductionSteps: 40_000_000);
        return search.Proof;
    });
}
