using System.Xml.Linq;
using Kleene.Courseware.Classes;
using Kleene.Courseware.Grading;

namespace Kleene.Courseware.Reports.Grades;

/// <summary>
/// The JUnit view of grades: a suite for each student and a case for each exercise. An answer that is not correct is a
/// failure, and one that is undecided an error. Points are properties.
/// </summary>
internal static class GradeJUnit
{
    public static string Print(GradedClass graded)
    {
        var suites = graded.Submissions.Select(submission => new XElement(
            "testsuite",
            Totals(submission.Student.Label, submission.Marks),
            Points(submission.Score, submission.Max),
            submission.Marks.Select(Case),
            GradeWords.Remarks(submission).ToList() is [_, ..] remarks
                ? new XElement("system-out", JUnit.Legal(string.Join('\n', remarks)))
                : null));
        return JUnit.Document(Totals("kleene grade", [.. graded.Marks]), suites);
    }

    private static XAttribute[] Totals(string name, IReadOnlyList<Mark> marks) => JUnit.Totals(
        name,
        tests: marks.Count,
        failures: marks.Count(mark => mark.Grade.Outcome is not (Outcome.Correct or Outcome.Undecided)),
        errors: marks.Count(mark => mark.Grade.NeedsReview));

    private static XElement Points(double score, double max) => new(
        "properties",
        new XElement("property", new XAttribute("name", "score"), new XAttribute("value", GradeWords.Points(score))),
        new XElement("property", new XAttribute("name", "max"), new XAttribute("value", GradeWords.Points(max))));

    private static XElement Case(Mark mark)
    {
        var grade = mark.Grade;
        return new XElement(
            "testcase",
            new XAttribute("name", JUnit.Legal(mark.Exercise.Id)),
            new XAttribute("classname", JUnit.Legal(mark.Student.Label)),
            Points(grade.Score, grade.Max),
            grade.Outcome == Outcome.Correct
                ? new XElement("system-out", JUnit.Legal(mark.Feedback))
                : new XElement(
                    grade.NeedsReview ? "error" : "failure",
                    new XAttribute("type", GradeWords.Word(grade.Outcome)),
                    new XAttribute("message", JUnit.Legal(grade.Summary)),
                    JUnit.Legal(mark.Feedback)));
    }
}
