using Kleene.Courseware.Authoring;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Grading;

namespace Kleene.Tests.Courseware.Authoring;

/// <summary>Writes small exercises. A block is its fence's words, a line feed, and its content.</summary>
internal static class Sample
{
    public static string Text(string keys, params string[] blocks) =>
        $"---\nid: x\n{keys}\n---\n# Title\nStatement.\n\n{string.Concat(blocks.Select(b => $"```{b}\n```\n"))}";

    public static Exercise Of(string keys, params string[] blocks) => Read(Text(keys, blocks));

    public static Exercise Read(string text) =>
        InputException.Require(bag => ExerciseReader.Read(new SourceText("x.md", text), Limits.Default, bag));

    public static Grade Grade(this Exercise exercise, string answer) =>
        Grader.Grade(exercise, new SourceText("answer", answer));

    public static Grade Expect(this Grade grade, string outcome, string part = "")
    {
        Assert.AreEqual(outcome, grade.Outcome.ToString().ToLowerInvariant(), grade.Feedback);
        Assert.Contains(part, grade.Feedback);
        return grade;
    }
}
