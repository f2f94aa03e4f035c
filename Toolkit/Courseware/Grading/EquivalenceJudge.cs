using Kleene.Checking.Equivalence;
using Kleene.Checking.Equivalence.Searching;
using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Languages;

namespace Kleene.Courseware.Grading;

/// <summary>
/// Grades a formula or program by comparing it with the standard. The verdict has the exercise's budget; all that is
/// done afterwards to explain it shares a second one of the same size.
/// </summary>
internal sealed class EquivalenceJudge(Exercise exercise) : TextJudge(exercise)
{
    private const int MostComparisons = 8;

    private static readonly PerExercise<RequiredCases> Required =
        new(exercise => new EquivalenceJudge(exercise).ChooseCases());

    private readonly ComparisonOptions options = exercise.Conditions.Options();

    /// <summary>
    /// The budget of a comparison that chooses the wording or the partial credit, and cannot give a pass.
    /// </summary>
    private long BriefSteps => Limits.Steps / 25;

    private ComparisonOptions AgainstStandard => options with { SkipsErrorsOfSecond = true };

    /// <summary>Pure Prolog that is given to be translated means its least model, whatever its order.</summary>
    private Query Standard => field ??=
        (Reader.Standard as GoalQuery)?.InLeastModel(new Budget(Limits)) ?? Reader.Standard!;

    public override IEnumerable<Problem> Faults() => SolutionFaults.Of(Exercise, Standard, options);

    public override RequiredCases Test() => Required[Exercise];

    public override bool SameMeaning(SourceText one, SourceText other) =>
        Read(one) is { } first
        && Read(other) is { } second
        && new BatchComparison(second, options, new Budget(Limits)).IsSame(first, BriefSteps);

    public override (int Caught, IReadOnlyList<Survivor> Survivors) TryMutants(SourceText solution)
    {
        var batch =
            new BatchComparison(Standard, AgainstStandard, new Budget(Limits with { Steps = long.MaxValue / 2 }));
        var tried = Mutants()
            .Select(mutant => (mutant.Edit, Kind: HasForm(mutant.Query, mutant.Edit.Apply())
                ? batch.Compare(mutant.Query, Limits.Steps)?.Kind
                : null))
            .ToLookup(mutant => mutant.Kind is not (null or VerdictKind.Different));
        return (
            tried[false].Count(),
            [.. tried[true].Select(mutant => new Survivor(mutant.Edit, mutant.Kind!.Value))]);
    }

    protected override Grade GradeMeaning(TextAnswer answer)
    {
        var refusals = new DiagnosticBag();
        // The search for an error in the other direction only chooses words and partial credit, so it is brief, unless
        // it can be decided.
        var strict = AgainstStandard with
        {
            FindsDirection = answer.Query.Language.Name is "ctl" or "ltl" or "modal",
            StepsForDirection = Limits.Steps / 20,
            Required = () => Required[Exercise],
            SortNames = (relation, column) => Mentions.WordFor(Exercise, relation, column),
        };
        if (ComparisonTable.Compare(answer.Query, Standard, strict, new Budget(Limits), refusals) is not { } verdict)
        {
            var own = refusals.Select(found => WithoutSolution(found, answer.Words.Source));
            return Grading.Grade.Unreadable(Exercise, own);
        }

        if (!options.IsThreeValued)
        {
            verdict = verdict with
            {
                Counterexample = AsTwoValued(verdict.Counterexample),
                Converse = AsTwoValued(verdict.Converse),
            };
        }

        var grade = verdict.Kind switch
        {
            VerdictKind.Different => Explain(answer, verdict),
            _ when verdict.InfiniteDifference is { } found => Wrong(answer, Feedback.OfInfinite(found)),
            VerdictKind.Undecided => Undecided(Feedback.OfDoubt(verdict)),
            _ when verdict.LacksProof => Undecided(Feedback.OfMissingProof(verdict)),
            _ => Correct(Feedback.OfPass(verdict)),
        };
        return grade with
        {
            Verdict = verdict with
            {
                Proof = null,
                Counterexample = verdict.Counterexample is { } example ? example with { SecondReason = null } : null,
                Converse = verdict.Converse is { } converse ? converse with { SecondReason = null } : null,
            },
        };
    }

    /// <summary>Where only acceptance counts, an answer is not to be told that it should be undefined.</summary>
    private static Counterexample? AsTwoValued(Counterexample? example) =>
        example is null ? null : example with
        {
            IsUndefined = (example.IsUndefined.First, false),
            SecondAnswer = example.SecondAnswer.Split(", undefined {")[0],
        };

    private static Diagnostic WithoutSolution(Diagnostic found, SourceText answer) =>
        found.Span.Source?.Text.StartsWith(answer.Text, StringComparison.Ordinal) != false
            ? found
            : found with { Span = default, Sidenotes = [] };

    /// <summary>
    /// The standard's own cases, and one for each wrong answer and each mutant that those let through.
    /// </summary>
    private RequiredCases ChooseCases()
    {
        var cases = RequiredCases.For(Standard, AgainstStandard);
        if (Reader.Solution is { } solution && HasRules(solution) && !HasRules(Standard))
        {
            // Only rules and formulas can be unfolded into structures, so those come from the translation.
            var unfolded = Attempt.Of(() => RequiredCases.For(solution, options).Structures) ?? [];
            var all = cases.Structures.Concat(unfolded).DistinctBy(structure => structure.ToString());
            cases = cases with { Structures = [.. all] };
        }

        var budget = new Budget(Limits);
        var batch = new BatchComparison(Standard, AgainstStandard, budget);
        var listed = cases.Structures.Select(one => Case.Of(one, options)).Concat(cases.Arguments.Select(Case.Of));
        foreach (var known in listed)
        {
            batch.Add(known);
        }

        var wrong = Exercise.WrongAnswers.Select(answer => Read(answer.Text)).OfType<Query>();
        var rivals = wrong.Select(text => (Text: text, Steps: Limits.Steps / 4))
            .Concat(Mutants().Select(mutant => (Text: mutant.Query, Steps: BriefSteps)));
        foreach (var (text, steps) in rivals.TakeWhile(_ => budget.Left > 0))
        {
            cases = batch.Compare(text, steps)?.Counterexample is { IsOfGoal: false } found ? cases.With(found) : cases;
        }

        return cases;

        bool HasRules(Query text) => Attempt.Of(() => (text as RelationQuery)?.AsRules(new Budget(Limits))) is not null;
    }

    private Grade Explain(TextAnswer answer, EquivalenceVerdict verdict)
    {
        var budget = new Budget(Limits);
        var likeAnswer = new BatchComparison(answer.Query, options, budget);
        var likeStandard = new BatchComparison(Standard, AgainstStandard, budget);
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
        string? sameness = Triviality.Of(answer.Query, verdict, probes, options);
        bool isTrivial = sameness is not null;
        var mistake = isTrivial && answer.Words.Size <= 2 ? null : FindMistake(
            answer,
            likeStandard.Passes,
            repaired => likeStandard.IsSame(repaired, BriefSteps),
            () => likeStandard.Comparisons < MostComparisons && budget.Left > 0);
        var diagnosis = new Diagnosis(
            Feedback.Headline(verdict), Feedback.OfDifference(verdict), other => likeAnswer.IsSame(other, BriefSteps))
        {
            Mistake = mistake,
            IsOneSided = verdict.Direction is not (null or Strength.Neither),
            IsDirectionDecided = verdict.IsDirectionDecided,
            IsTrivial = isTrivial,
            Sameness = sameness ?? Triviality.Untelling,
        };
        return Wrong(answer, diagnosis) with { Diagram = Feedback.DiagramOf(verdict.Counterexample!) };
    }

    private Structure[] ProbesFor(Budget budget) =>
        Attempt.Of(() => Sampling.Probes(Standard, options, budget, count: 6)) ?? [];
}
