using Kleene.Checking.Properties;
using Kleene.Core;
using Kleene.Courseware.Authoring;
using Kleene.Courseware.Claims;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Grading;
using Kleene.Courseware.Reports;

namespace Kleene.Courseware.Testing;

/// <summary>
/// What <c>kleene check</c>, <c>kleene grade</c> and <c>kleene exercises validate</c> do, for a test.
/// </summary>
public static class CourseChecks
{
    /// <summary>Runs a claim's checks and near misses.</summary>
    public static ClaimResult Run(this Claim claim, CheckSettings? settings = null) =>
        ClaimRunner.Run(claim, settings ?? CheckSettings.Default);

    /// <summary>Runs a claim, in a test of any framework.</summary>
    /// <exception cref="CheckFailedException">A check does not hold, or no near miss is refuted.</exception>
    public static ClaimResult Assert(this Claim claim, CheckSettings? settings = null)
    {
        var result = claim.Run(settings);
        string replay =
            $"claim.Assert(CheckSettings.Default with {{ Seed = {(settings ?? CheckSettings.Default).Seed} }})";
        return result.Status == ClaimStatus.Failed
            ? throw new CheckFailedException(
                $"{ClaimText.Headline(result)}\n{ClaimText.Details(result, everything: false, replay)}")
            : result;
    }

    /// <summary>Grades the text of an answer. No answer makes it throw.</summary>
    /// <param name="exercise">The exercise.</param>
    /// <param name="answer">What the student wrote.</param>
    /// <param name="student">For a seeded exercise, whose instance was answered.</param>
    public static Grade Grade(this Exercise exercise, string answer, string student = "") =>
        Grader.Grade(exercise.ForStudent(student), new SourceText(exercise.AnswerFileName, answer));

    /// <summary>What is wrong with an exercise, such as a solution that fails or a wrong answer that passes.</summary>
    public static IReadOnlyList<Problem> Validate(this Exercise exercise) =>
        Validation.Of(exercise, triesMutants: false).Problems;

    /// <summary>Validates an exercise, in a test of any framework.</summary>
    /// <exception cref="CheckFailedException">It has a problem.</exception>
    public static void AssertValid(this Exercise exercise)
    {
        if (exercise.Validate() is [_, ..] problems)
        {
            throw new CheckFailedException(
                string.Join('\n', problems.Select(one => $"{one.Place}: {one.Message}\n{one.Feedback}".TrimEnd())));
        }
    }
}
