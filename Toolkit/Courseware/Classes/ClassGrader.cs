using System.Collections.Concurrent;
using Kleene.Core;
using Kleene.Courseware.Authoring;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Grading;
using Kleene.Drawing;
using Kleene.Formats.Diagrams;

namespace Kleene.Courseware.Classes;

/// <summary>Grades every answer of a class, and identical ones once.</summary>
internal static class ClassGrader
{
    /// <summary>All that a grade depends on. The student counts only if the exercise is seeded.</summary>
    private readonly record struct Work(int Exercise, string Student, string Text, bool IsAttached);

    public static GradedClass Grade(Roster roster, Workers workers)
    {
        var exercises = roster.Exercises;
        List<Work> distinct =
        [
            .. roster.Submissions
                .SelectMany(submission => exercises.SelectMany((exercise, place) =>
                    TextsOf(submission, exercise).Select(answer => WorkOf(submission, place, answer))))
                .OfType<Work>()
                .Distinct(),
        ];
        var diagrams = new ConcurrentDictionary<string, Diagram>();
        var grades = distinct
            .Zip(workers.Map("Grading", distinct, work => Lighten(GradeOne(exercises[work.Exercise], work))))
            .ToDictionary();
        var graded = roster.Submissions.Select(submission => new GradedSubmission(
            submission, [.. exercises.Select((_, exercise) => MarkOf(submission, exercise))]));
        return new GradedClass(roster, [.. graded], distinct.Count);

        // Thousands of grades are held at once, and each full collection of garbage walks all that they hold.
        (Grade, Difference) Lighten(Grade grade)
        {
            var shared = grade.Diagram is { } own ? diagrams.GetOrAdd(DotWriter.Write(own), own) : null;
            GradedPart[] parts = [.. grade.Parts.Select(part => part with { Grade = Lighten(part.Grade).Item1 })];
            var light = grade with { Verdict = null, Mistake = null, Diagram = shared, Parts = parts };
            return (light, Difference.Of(grade.Verdict));
        }

        Work? WorkOf(Submission submission, int exercise, HandedIn? answer) => answer is { Problem: null }
            ? new Work(
                exercise,
                exercises[exercise].IsSeeded ? submission.Student.Seed : "",
                answer.Text,
                AlternativesOf(submission, exercises[exercise]).Attached.Count > 0)
            : null;

        (Grade Grade, Difference Difference) ResultOf(Submission submission, int place, HandedIn? answer)
        {
            var exercise = exercises[place];
            var (grade, difference) = WorkOf(submission, place, answer) is { } work ? grades[work]
                : answer is { Problem: { } doubt } && (answer.NeedsReview || exercise.TakesAttachments)
                    ? (ForReview(exercise, doubt), default)
                : answer?.Problem is { } problem ? (Grading.Grade.Unreadable(exercise, [problem]), default)
                : (Grading.Grade.Missing(exercise), default(Difference));
            return answer is { HasTwoReadings: true } && grade.Outcome != Outcome.Correct
                ? (ForReview(exercise, ClassErrors.TwoReadings(answer.File)), difference)
                : (grade, difference);
        }

        Mark MarkOf(Submission submission, int place)
        {
            var exercise = exercises[place];
            var (answer, doubt) = Doubts.Settle(
                exercise,
                submission.Answers.GetValueOrDefault(exercise.Id),
                AlternativesOf(submission, exercise),
                one => ResultOf(submission, place, one).Grade);
            var (grade, difference) =
                doubt is null ? ResultOf(submission, place, answer) : (ForReview(exercise, doubt), default);
            var others = AlternativesOf(submission, exercise);
            return new Mark(submission.Student, exercise, answer, Doubts.OfParts(exercise, grade, others))
            {
                Difference = difference,
                Others = submission.Alternatives.GetValueOrDefault(exercise.Id, Alternatives.None),
            };
        }
    }

    /// <summary>The text bears the name that was asked for, so that its feedback suits everyone who wrote it.</summary>
    public static SourceText SourceOf(Exercise exercise, string text) => new(exercise.AnswerFileName, text + "\n");

    /// <summary>A student without any answer gets no grade, so there is none to doubt.</summary>
    private static Alternatives AlternativesOf(Submission submission, Exercise exercise) =>
        submission.IsEmpty
            ? Alternatives.None
            : submission.Alternatives.GetValueOrDefault(exercise.Id, Alternatives.None);

    private static IEnumerable<HandedIn?> TextsOf(Submission submission, Exercise exercise)
    {
        var others = AlternativesOf(submission, exercise);
        return [submission.Answers.GetValueOrDefault(exercise.Id), .. others.Rivals, .. others.Guesses];
    }

    public static Grade ForReview(Exercise exercise, Diagnostic problem) => Grading.Grade.Undecided(
        exercise, SafeText.ForTerminal($"{problem.Message}. A teacher must look at it.\n\n{problem}"));

    /// <summary>No answer makes the grader throw, but drawing a student's instance lies outside it.</summary>
    private static Grade GradeOne(Exercise exercise, Work work)
    {
        try
        {
            var answer = SourceOf(exercise, work.Text);
            return Undecodable.In(exercise, answer) is { } problem
                ? ForReview(exercise, problem)
                : Grader.Grade(exercise.ForStudent(work.Student), answer, work.IsAttached);
        }
        catch (Exception fault)
        {
            // A fault of ours on one answer must neither end the run nor count against the student.
            return Grading.Grade.Undecided(
                exercise, $"Kleene failed on this answer ({fault.GetType().Name}). A teacher must grade it.");
        }
    }
}
