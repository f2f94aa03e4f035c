using Kleene.Checking.Equivalence;
using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Languages;

namespace Kleene.Courseware.Grading;

/// <summary>
/// Grades a formula or program by comparing it with the standard. The verdict has the exercise's budget; all that is
/// done afterwards to explain it shares a second one of the same size.
/// </summary>
internal class EquivalenceJudge(Exercise exercise) : TextJudge(exercise)
{
    private const int MostComparisons = 8;

    private readonly ComparisonOptions options = exercise.Conditions.Options();

    /// <summary>
    /// The budget of a comparison that chooses the wording or the partial credit, and cannot give a pass.
    /// </summary>
    private long BriefSteps => Limits.Steps / 25;

    public override bool SameMeaning(SourceText one, SourceText other) =>
        Read(one) is { } first
        && Read(other) is { } second
        && new Sieve(second, options, new Budget(Limits)).IsSame(first, BriefSteps);

    public override (int Caught, IReadOnlyList<Survivor> Survivors) TryMutants(SourceText solution)
    {
        var sieve = new Sieve(Reader.Standard!, options, new Budget(Limits with { Steps = long.MaxValue / 2 }));
        var tried = Mutants()
            .Select(mutant => (mutant.Edit, Kind: HasForm(mutant.Query, mutant.Edit.Apply())
                ? sieve.Compare(mutant.Query, Limits.Steps)?.Kind
                : null))
            .ToLookup(mutant => mutant.Kind is not (null or VerdictKind.Different));
        return (
            tried[false].Count(),
            [.. tried[true].Select(mutant => new Survivor(mutant.Edit, mutant.Kind!.Value))]);
    }

    protected override Grade GradeMeaning(TextAnswer answer)
    {
        var refusals = new DiagnosticBag();
        if (Comparison.WithDirection(answer.Query, Reader.Standard!, options, refusals) is not { } verdict)
        {
            var own = refusals.Select(found => WithoutSolution(found, answer.Words.Source));
            return Grading.Grade.Unreadable(Exercise, own);
        }

        var grade = verdict.Kind switch
        {
            VerdictKind.Different => Explain(answer, verdict),
            VerdictKind.Undecided => Undecided(Feedback.OfDoubt(verdict)),
            _ => Correct(Feedback.OfPass(verdict)),
        };
        return grade with
        {
            Verdict = verdict with
            {
                Counterexample = verdict.Counterexample is { } example ? example with { SecondReason = null } : null,
                Converse = verdict.Converse is { } converse ? converse with { SecondReason = null } : null,
            },
        };
    }

    private static Diagnostic WithoutSolution(Diagnostic found, SourceText answer) =>
        found.Span.Source?.Text.StartsWith(answer.Text, StringComparison.Ordinal) != false
            ? found
            : found with { Span = default, Sidenotes = [] };

    private Grade Explain(TextAnswer answer, EquivalenceVerdict verdict)
    {
        var budget = new Budget(Limits);
        var likeAnswer = new Sieve(answer.Query, options, budget);
        var likeStandard = new Sieve(Reader.Standard!, options, budget);
        foreach (var example in new[] { verdict.Counterexample, verdict.Converse }.OfType<Counterexample>())
        {
            likeAnswer.Add(example);
            likeStandard.Add(example);
        }

        var probes = verdict.Counterexample!.Structure is null ? [] : ProbesFor(budget);
        foreach (var probe in probes.Select(structure => Case.Of(structure, options)))
        {
            likeAnswer.Add(probe);
            likeStandard.Add(probe);
        }

        // A recursion without a base case means "false" too, and its author most needs to be told why.
        bool isTrivial = Triviality.IsTrivial(answer.Query, verdict, probes, options);
        var mistake = isTrivial && answer.Words.Size <= 2 ? null : FindMistake(
            answer,
            likeStandard.Passes,
            repaired => likeStandard.IsSame(repaired, BriefSteps),
            () => likeStandard.Comparisons < MostComparisons && budget.Left > 0);
        var diagnosis = new Diagnosis(
            Feedback.Headline(verdict), Feedback.OfDifference(verdict), other => likeAnswer.IsSame(other, BriefSteps))
        {
            Mistake = mistake,
            IsOneSided = verdict is { Direction: not (null or Strength.Neither), Counterexample.FirstRaises: false },
            IsTrivial = isTrivial,
        };
        return Wrong(answer, diagnosis) with { Diagram = Feedback.DiagramOf(verdict.Counterexample!) };
    }

    private Structure[] ProbesFor(Budget budget) =>
        Attempt.Of(() => Comparison.Probes(Comparison.AsRules(Reader.Standard!, budget), options, budget)) ?? [];
}
