using System.Text;
using Kleene.Courseware.Classes;

namespace Kleene.Courseware.Reports.Grades;

/// <summary>The text view of grades: all the feedback for one student, and a line for each of several.</summary>
internal static class GradeText
{
    private const int WidestName = 40;

    public static string Print(GradedClass graded)
    {
        var text = new StringBuilder();
        if (graded.Submissions is [var only])
        {
            AddFeedback(text, only);
        }
        else
        {
            AddTable(text, graded);
        }

        if (graded.Roster.Strays.Count > 0)
        {
            text.Append(GradeWords.Line($"Of no student: {GradeWords.Some(graded.Roster.Strays)}.")).Append('\n');
        }

        return text.ToString();
    }

    private static void AddFeedback(StringBuilder text, GradedSubmission graded)
    {
        foreach (var mark in graded.Marks)
        {
            string flag = mark.Grade.NeedsReview ? $" ({GradeWords.Review})" : "";
            var lines = mark.Feedback.TrimEnd().Split('\n').Select(line => $"  {line}".TrimEnd());
            text.AppendJoin('\n', [$"{mark.Exercise.Id}: {GradeWords.OutOf(mark.Grade)}{flag}", .. lines, "", ""]);
        }

        AddStudent(text, graded, width: 0);
    }

    private static void AddTable(StringBuilder text, GradedClass graded)
    {
        int width = Math.Min(WidestName, graded.Submissions.Max(one => one.Student.Label.Length));
        foreach (var submission in graded.Submissions)
        {
            AddStudent(text, submission, width);
        }

        text.Append('\n').Append(GradeWords.Summary(graded)).Append('\n');
    }

    private static void AddStudent(StringBuilder text, GradedSubmission graded, int width)
    {
        string name = GradeWords.Line(graded.Student.Label).PadRight(width);
        string late = graded.IsLate ? "  late" : "";
        string flag = graded.NeedsReview ? $"  {GradeWords.Review}: {string.Join(", ", graded.Undecided)}" : "";
        var marked = graded.Marks.SelectMany(mark => mark.Hand).Where(one => one.Counts).ToList();
        string hand = marked.Count == 0 ? "" : $"  by hand: {string.Join(", ", marked.Select(one => one.Question.Id))}";
        var notes = GradeWords.Remarks(graded).Concat(GradeWords.Notes(graded.Submission))
            .Select(note => $"  {GradeWords.Line(note)}");
        text.AppendJoin('\n', [$"{name}  {GradeWords.OutOf(graded)}{late}{hand}{flag}", .. notes, ""]);
    }
}
