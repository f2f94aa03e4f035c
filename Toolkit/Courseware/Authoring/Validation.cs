using Kleene.Checking.Equivalence;
using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Grading;
using Kleene.Courseware.Grading.Decisions;
using Kleene.Courseware.Grading.Derivations;
using Kleene.Courseware.Grading.Predictions;

namespace Kleene.Courseware.Authoring;

/// <summary>What comes of trying an exercise on its own blocks, and on mutants of its first solution.</summary>
internal sealed record Validation(
    Exercise Exercise, IReadOnlyList<Problem> Problems, int Caught, IReadOnlyList<Survivor> Survivors)
{
    private static readonly string[] Students = ["a", "b", "c", "d"];

    /// <summary>
    /// What an answer must get through unless it is proved right, in words; null if nothing is searched.
    /// </summary>
    public string? Test { get; init; }

    public bool IsValid => Problems.Count == 0;

    /// <summary>Without mutants it takes about as long as grading each block once.</summary>
    public static Validation Of(Exercise exercise, bool triesMutants = true) => DeepStack.Run(() =>
    {
        if (exercise is { IsManual: true, IsHandout: false })
        {
            return new Validation(exercise, [], 0, []);
        }

        if (exercise is { Parts.Count: > 0, IsHandout: false })
        {
            return OfParts(exercise, triesMutants);
        }

        Problem[] problems = [.. ProblemsOf(exercise)];
        var solution = exercise.Solutions is [var first, ..] ? first : ComputedSolution(exercise);
        var (caught, survivors) = triesMutants && problems.Length == 0 && solution is not null
            ? Attempt.Of(() => Judge.For(exercise).TryMutants(solution))
            : default;
        var test = problems.Length == 0 ? Judge.For(exercise).Test() : null;
        if (test is { AreTooFew: true })
        {
            problems =
                [new Problem(solution!.Line(0), RequiredCases.TooFew, "Raise 'steps', or write it more simply.")];
        }

        return new Validation(exercise, problems, caught, survivors ?? []) { Test = test?.Description };
    });

    /// <summary>A correct answer that Kleene works out by itself, where the kind allows that.</summary>
    public static SourceText? ComputedSolution(Exercise exercise) => Attempt.Of(() => exercise.Kind switch
    {
        ExerciseKind.Predict => Prediction.Of(exercise).ToString(),
        ExerciseKind.Separate => new StructureJudge(exercise).Witness()?.ToString(),
        ExerciseKind.Unify => DerivationJudge.UnifierOf(exercise),
        ExerciseKind.Decide => DecisionJudge.SolutionOf(exercise),
        _ => null,
    }) is { } text
        ? new SourceText(exercise.AnswerFileName, text)
        : null;

    /// <summary>A solution may mean to build the term <c>M+1</c>, so this is no fault.</summary>
    public static void WarnOfUnevaluated(Exercise exercise, DiagnosticBag diagnostics)
    {
        var places =
            from item in exercise.Items.Where(CallRules.ApplyTo)
            from solution in item.Solutions
            let words = Grader.WordsOf(item, solution)
            from at in Enumerable.Range(1, Math.Max(0, words.Count - 4))
            where words[at] == "=" && words[at + 2] is "+" or "-" or "*" or "/"
                && (words.All[at + 1].Kind == TokenKind.Number || words.All[at + 3].Kind == TokenKind.Number)
            select words.Span(at, at + 4);
        places.ToList().ForEach(diagnostics.Unevaluated);
    }

    private static Validation OfParts(Exercise whole, bool triesMutants)
    {
        Validation[] parts = [.. whole.Parts.Select(part => Of(part, triesMutants))];
        var drawn = Students.Where(_ => whole.IsSeeded).SelectMany(student => whole.ForStudent(student).Parts)
            .Where(part => part.Kind == ExerciseKind.Decide).Select(part => Of(part, triesMutants: false));
        var problems = parts.Concat(drawn).SelectMany(
            part => part.Problems,
            (part, problem) => problem with { Message = $"in ({part.Exercise.PartName}), {problem.Message}" });
        var tests = parts.Where(part => part.Test is not null).Select(one => $"{one.Test} in ({one.Exercise.PartName})");
        return new Validation(
            whole, [.. problems.Distinct()], parts.Sum(part => part.Caught), [.. parts.SelectMany(one => one.Survivors)])
        {
            Test = string.Join("; ", tests) is [_, ..] test ? test : null,
        };
    }

    private static IEnumerable<Problem> ProblemsOf(Exercise exercise)
    {
        var top = exercise.Source.Line(0);
        if (exercise.IsHandout)
        {
            return [new Problem(top, "this is a handout, which has no solution to check")];
        }

        var readings = exercise.OtherReadings.Count == 0
            ? [exercise]
            : exercise.OtherReadings.Prepend(exercise with { OtherReadings = [] }).ToList();
        if (readings.SelectMany(Grader.FaultsOf).ToList() is [_, ..] faults)
        {
            return faults;
        }

        var solutions =
            from reading in readings
            from solution in reading.Solutions
            let grade = Grader.Grade(reading, solution)
            where grade.Outcome != Outcome.Correct
            select new Problem(solution.Line(0), "this solution does not pass", Grader.Try(reading, solution).Feedback);
        var wrong =
            from answer in exercise.WrongAnswers
            let grade = Grader.Try(exercise, answer.Text)
            where grade.Outcome == Outcome.Correct || grade.NeedsReview
            let fault = grade.NeedsReview ? "this wrong answer is not shown to be wrong" : "this wrong answer passes"
            select new Problem(answer.Text.Line(0), fault, grade.Feedback);
        var starters =
            from starter in new[] { exercise.WrittenStarter }.OfType<SourceText>()
            where Grader.Try(exercise, starter).Outcome == Outcome.Correct
            select new Problem(starter.Line(0), "the starter passes as it is");
        var instances =
            from instance in InstancesOf(exercise)
            where ComputedSolution(instance) is not { } found || Grader.Try(instance, found).Outcome != Outcome.Correct
            select new Problem(top, "an instance has no solution that Kleene can find", instance.Statement);
        return Judge.For(exercise).Gaps().Concat(solutions).Concat(wrong).Concat(starters).Concat(instances.Take(1));
    }

    /// <summary>A few students' instances; and each pair of a pool, since any may be drawn.</summary>
    private static IEnumerable<Exercise> InstancesOf(Exercise exercise)
    {
        var pairs =
            from one in exercise.Given.Index()
            from other in exercise.Given.Skip(one.Index + 1)
            select exercise with { Given = [one.Item, other] };
        return !exercise.IsSeeded ? []
            : Students.Select(exercise.ForStudent).Concat(exercise.Kind == ExerciseKind.Separate ? pairs : []);
    }
}
