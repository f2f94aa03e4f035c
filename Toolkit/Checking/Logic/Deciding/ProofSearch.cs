using Kleene.Checking.Equivalence;
using Kleene.Checking.Equivalence.Searching;
using Kleene.Checking.Proving.Induction;
using Kleene.Checking.Proving.Proofs;
using Kleene.Checking.Proving.Resolution;
using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Checking.Logic.Deciding;

/// <summary>
/// Seeks a proof of each containment that is still open: by resolution if the texts are first-order, and otherwise by
/// fixpoint induction. A proof counts only once the checker has replayed it.
/// </summary>
internal sealed class ProofSearch(Findings findings)
{
    private const int SampleCount = 24;
    private const long StepsToCheck = 100_000_000;
    private const long StepsForContradiction = 1_000_000;

    private static readonly string[] Titles = ["A implies B", "B implies A"];

    private readonly Proof?[] proofs = new Proof?[2];
    private (Problem? Problem, bool IsKnown) translation;

    /// <summary>All that was proved; null if nothing was.</summary>
    public Proof? Proof
    {
        get
        {
            List<int> proved = [.. Findings.BothSides.Where(side => proofs[side] is not null)];
            proved.RemoveAll(side => IsIdle(side) && (side == 1 || !IsIdle(1)));
            return translation.Problem is not { } problem || proved is [] ? null
                : new Proof(
                    problem.Theory,
                    [.. proved.SelectMany(side => proofs[side]!.Lemmas)],
                    proved.ConvertAll(side => problem.Goals[side]))
                {
                    Titles = IsIdle(0) || IsIdle(1) ? [] : proved.ConvertAll(side => Titles[side]),
                };
        }
    }

    /// <summary>
    /// Whether a proof can be asked for. Each first-order law has one (Gödel), unless only finite structures count
    /// (Trakhtenbrot), or values are ordered.
    /// </summary>
    public bool IsComplete =>
        translation.Problem is { Theory.Strata: [] } && !findings.Setting.Names.Matter
            && !findings.Setting.Options.Classes.Contains(InfiniteSearch.Finite);

    /// <summary>
    /// What the checker had against a proof. That is a fault of the prover, and nothing rests on the proof.
    /// </summary>
    public string? Refusal { get; private set; }

    /// <summary>Whether a containment needs no proof, as that of any text in "true" does not.</summary>
    public bool IsIdle(int side) => translation.Problem?.Goals[side] is Truth(true);

    /// <summary>
    /// Tries the sides for which a test holds, within so many steps for a first-order or another problem.
    /// </summary>
    public void Run(Func<int, bool> isWanted, long firstOrderSteps, long inductionSteps)
    {
        var effort = findings.Effort;
        if (!translation.IsKnown && Findings.BothSides.Any(isWanted))
        {
            effort.Try(inductionSteps, () => translation = (Problem.Of(findings.Setting, effort.Budget), true));
        }

        if (translation.Problem is { } problem)
        {
            Proof?[] found = new Proof?[2];
            effort.Try(problem.Theory.Strata.Count == 0 ? firstOrderSteps : inductionSteps, () =>
            {
                var prove = ProverFor(problem, effort.Budget);
                foreach (int side in Findings.BothSides.Where(side => proofs[side] is null && isWanted(side)))
                {
                    found[side] = prove(problem.Goals[side]);
                }
            });
            foreach (int side in Findings.BothSides.Where(side => found[side] is not null))
            {
                Accept(side, found[side]!, problem);
            }
        }
    }

    private void Accept(int side, Proof proof, Problem problem)
    {
        var own = new Budget(findings.Effort.Budget.Limits with { Steps = StepsToCheck });
        string? fault = null;
        if (findings.Effort.TryOn(own, () => fault = ProofChecker.Fault(proof, own)) && fault is null)
        {
            proofs[side] = proof;
            findings.Proofs[side] ??= problem.Theory.Strata.Count > 0 ? "proved by fixpoint induction"
                : problem.IsDecidable ? "decided by resolution"
                : "proved by resolution";
        }

        Refusal ??= fault;
    }

    private Func<Formula, Proof?> ProverFor(Problem problem, Budget budget)
    {
        var theory = problem.Theory;

        // From assumptions that contradict each other everything follows, which is no news about the texts.
        if (!findings.HasAdmitted
            && new Prover(budget).Prove(new Truth(false), theory.Assumptions, StepsForContradiction) is not null)
        {
            return _ => null;
        }

        if (theory.Strata.Count > 0)
        {
            return new InductionProver(theory, new(() => Draw(problem, budget)), budget).Prove;
        }

        return goal => new Prover(budget).Prove(goal, theory.Assumptions) is { } steps
            ? new Proof(theory, [new Lemma(goal, [], [new Case(goal, steps)])], [goal])
            : null;
    }

    /// <summary>The wider the predicates, the smaller the structures.</summary>
    private Samples Draw(Problem problem, Budget budget)
    {
        var setting = findings.Setting;
        int mostElements = Math.Max(
            setting.Names.LeastSize + 1, problem.Theory.Definitions.All(one => one.Variables.Count <= 2) ? 5 : 4);
        var drawing = setting with { Options = setting.Options with { Samples = 5 * SampleCount, Seed = 1 } };
        var structures = new Sampling(new Findings(drawing, findings.Effort)).Draw()
            .Where(structure => structure.Size <= mostElements && setting.Admits(structure, budget));
        var ordered = structures.Take(SampleCount).Select(structure => ValueOrder.With(structure, setting));
        return new Samples(problem.Theory, problem.Vocabulary, ordered, budget);
    }
}
