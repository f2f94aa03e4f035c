using CsCheck;
using Kleene.Checking.Equivalence;
using Kleene.Checking.Equivalence.Searching;
using Kleene.Checking.Logic.Deciding;
using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Benchmarks.Proofs;

/// <summary>
/// Holds the provers against brute force: every structure of up to 3 elements, and 25 random ones of up to 7 on the
/// reference semantics. The provers are asked about both directions of every pair, even of one that is plainly
/// different.
/// </summary>
/// <param name="Pair">The texts and the assumptions.</param>
/// <param name="IsProved">Whether both directions were proved.</param>
/// <param name="IsRefuted">Whether brute force found a difference.</param>
/// <param name="Directions">The number of directions that were proved.</param>
/// <param name="Fault">A proof of something false, or one that the checker refused.</param>
internal sealed record ProofAudit(Setting Pair, bool IsProved, bool IsRefuted, int Directions, string? Fault)
{
    private const long StepsForTrue = 20_000_000;
    private const long StepsForFalse = 500_000;

    /// <summary>
    /// Pairs that the method is not for are passed over. A peer says whether a sentence is valid, if it knows.
    /// </summary>
    public static IEnumerable<ProofAudit> Run(string method, ulong seed, Func<Formula, bool?>? peer = null) =>
        from setting in ProofPairs.Of(method, new PCG(11, seed))
        let problem = Problem.Of(setting, new Budget())
        where problem is not null && (problem.Theory.Strata.Count == 0) == (method == ProofPairs.Resolution)
        select Of(setting, problem, problem.Theory.Strata.Count == 0 ? peer : null);

    public override string ToString() =>
        $"{Fault}\n{Pair.Texts[0]}\n--- against, on {Pair.Scope}"
        + $"{(Pair.Options.IsThreeValued ? ", with three values" : "")}\n{Pair.Texts[1]}\n";

    private static ProofAudit Of(Setting setting, Problem problem, Func<Formula, bool?>? peer)
    {
        var byReference = setting.Options with { Samples = 25, CrossChecks = true };
        var tested = new Findings(setting with { Options = byReference }, new Effort(new Budget()));
        tested.Effort.Try(StepsForTrue, () => new Exhaustion(tested).Run(bound: 3));
        new Sampling(tested).Run();

        var proved = new Findings(setting, new Effort(new Budget()));
        var search = new ProofSearch(proved);
        long steps = tested.HasWitness ? StepsForFalse : StepsForTrue;
        search.Run(side => side == 0, steps, steps);
        search.Run(side => side == 1, steps, steps);
        int[] sides = [.. Findings.BothSides.Where(side => proved.Proofs[side] is not null)];
        var assumed = Formulas.All(problem.Theory.Assumptions);
        var faults = sides.Select(side => tested.Witnesses[side] is { } witness
                ? $"side {side} was proved, but fails on\n{witness.Structure}"
            : peer?.Invoke(new Compound(Connective.Implies, assumed, problem.Goals[side])) == false
                ? $"side {side} was proved, but the peer finds it invalid"
            : null);
        string? fault = search.Refusal ?? faults.FirstOrDefault(found => found is not null);
        return new ProofAudit(setting, sides.Length == 2, tested.HasWitness, sides.Length, fault);
    }
}
