using Kleene.Courseware.Classes;
using static Kleene.Courseware.Reports.Grades.Page;

namespace Kleene.Courseware.Reports.Grades;

/// <summary>The page that one student receives. It names no classmate and links to no other file.</summary>
internal static class StudentPage
{
    public static string Print(GradedSubmission graded, Pictures pictures)
    {
        string late = graded.Student.IsLate ? " Handed in late." : "";
        string total = graded.Submission.IsEmpty
            ? "No file answers an exercise, so there is no grade."
            : $"<strong>{GradeWords.Points(graded.Score)}</strong> of {GradeWords.Points(graded.Max)} points.";
        string flag = graded.NeedsReview
            ? $"<p class=\"flag\">Not scored yet: {Escape(string.Join(", ", graded.Undecided))}. "
                + "Kleene could not decide, so a teacher has to look.</p>\n"
            : "";
        return Of(graded.Student.Name, string.Concat([
            $"<p>{total}{late}</p>\n",
            flag,
            List(GradeWords.Notes(graded.Submission).Select(Escape)),
            graded.Marks.Count > 1 ? Table(["Exercise", "Result", "#Points"], graded.Marks.Select(Row)) : "",
            .. graded.Marks.Select(mark => Section(mark, pictures)),
        ]));
    }

    private static string Row(Mark mark) =>
        $"<td><a href=\"#{Escape(mark.Exercise.Id)}\">{Escape(mark.Exercise.Title)}</a></td>"
        + $"<td>{Badge(mark.Grade.Outcome)}</td>{Number(GradeWords.OutOf(mark.Grade))}";

    private static string Section(Mark mark, Pictures pictures) => $"""
        <section id="{Escape(mark.Exercise.Id)}">
        <h2>{Escape(mark.Exercise.Title)} {Badge(mark.Grade.Outcome)} <small>{GradeWords.OutOf(mark.Grade)}</small></h2>
        <p class="soft">{Escape(mark.Answer?.File ?? mark.Exercise.Id)}</p>
        {Answer(mark.Answer?.Text ?? "")}{Feedback(mark.Grade)}{pictures.Of(mark.Grade)}</section>

        """;
}
