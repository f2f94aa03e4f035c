using Kleene.Benchmarks.Proofs;
using Kleene.Checking.Equivalence;
using Kleene.Checking.Proving.Proofs;
using Kleene.Checking.Proving.Resolution;
using Kleene.Languages;
using Kleene.Logic;

namespace Kleene.Tests.Checking.Proving;

[TestClass]
public class ResolutionTests
{
    /// <summary>Problem 53 is beyond the prover.</summary>
    public static IEnumerable<int> Numbers => Pelletier.Problems.Select(problem => problem.Number).Except([53]);

    [TestMethod]
    [DynamicData(nameof(Numbers))]
    public void Pelletiers_problem_is_proved(int number)
    {
        var verdict = ProofBenchmark.Validity(Pelletier.AsSentence(Pelletier.Problems[number - 1].Lines));

        Assert.AreEqual(VerdictKind.Equivalent, verdict.Kind, verdict.Method);
        Assert.EndsWith("by resolution", verdict.Method);
        Assert.IsNull(ProofChecker.Fault(verdict.Proof, new Budget()));
    }

    [TestMethod]
    [DataRow("(forall x exists y r(x, y)) -> exists y forall x r(x, y)")]
    [DataRow("(forall x r(x, f(x))) -> exists x r(x, x)")]
    [DataRow("((exists x p(x)) & exists x q(x)) -> exists x (p(x) & q(x))")]
    [DataRow("f(a) = f(b) -> a = b")]
    [DataRow("(forall x, y (f(x) = f(y) -> x = y)) -> forall y exists x f(x) = y")]
    [DataRow("((p <-> q) <-> (r <-> s)) <-> ((s <-> p) <-> (q <-> ~r))")]
    [DataRow("exists x, y x != y")]
    public void What_is_not_valid_is_not_proved(string sentence)
    {
        Assert.IsNull(new Prover(new Budget()).Prove(Read(sentence), [], steps: 500_000));
    }

    [TestMethod]
    public void The_checker_refuses_a_prover_that_loses_literals()
    {
        var broken = Strategy.Forwards with
        {
            Review = clause => new Clause([.. clause.Literals.Skip(1)], clause.Rule, clause.Parents),
        };
        var goal = Read("((forall x (p(x) -> (q(x) | r(x)))) & p(a)) -> r(a)");
        Formula[] premises = [Read("forall x, y ((p(x) & e(x, y)) -> p(y))"), Read("e(a, b)")];

        var steps = new Prover(new Budget()) { Strategies = [broken] }.Prove(goal, premises, steps: 500_000);

        var objection = RefutationChecker.Check([.. premises, !goal], steps, new Budget());
        Assert.AreEqual("the rule applies to what it cites, but does not give this clause", objection.Reason);
        Assert.AreEqual(ProofRule.Resolution, steps[objection.Step].Rule);
        Assert.IsNull(new Prover(new Budget()).Prove(goal, premises, steps: 500_000));
    }

    [TestMethod]
    public void Whichever_line_of_a_proof_is_spoilt_that_line_is_named()
    {
        var goal = ((LogicQuery)Pelletier.AsSentence(Pelletier.Problems[48].Lines)).Formula.Body;
        ValueList<ProofStep> steps = [.. new Prover(new Budget()).Prove(goal, [])];

        Assert.IsNull(RefutationChecker.Check([!goal], steps, new Budget()));
        foreach (var (index, step) in steps.Index().SkipLast(1))
        {
            foreach (var wrong in new[] { !step.Formula, new Truth(false) })
            {
                var changed = steps.Replace(index, step with { Formula = wrong });
                Assert.AreEqual(index, RefutationChecker.Check([!goal], changed, new Budget())?.Step);
            }
        }
    }

    [TestMethod]
    [DataRow(ProofPairs.Resolution, 300, 90)]
    [DataRow(ProofPairs.Induction, 100, 25)]
    public void No_proof_of_a_generated_pair_contradicts_brute_force(string method, int pairs, int leastProved)
    {
        var audits = DeepStack.Run(() => ProofAudit.Run(method, seed: 2).Take(pairs).ToList());

        Assert.AreEqual("", string.Join('\n', audits.Where(audit => audit.Fault is not null)));
        Assert.IsGreaterThanOrEqualTo(leastProved, audits.Count(audit => audit.IsProved));
        Assert.IsGreaterThanOrEqualTo(pairs / 5, audits.Count(audit => audit.IsRefuted));
    }

    internal static Formula Read(string text) => ((LogicQuery)Language.Named("fo").Parse(text)).Formula.Body;
}
