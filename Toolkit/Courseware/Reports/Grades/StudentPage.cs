using Kleene.Courseware.Classes;
using static Kleene.Courseware.Reports.Grades.Page;

namespace Kleene.Courseware.Reports.Grades;

/// <summary>The page that one student receives. It names no classmate and links to no other file.</summary>
internal static class StudentPage
{
    public static string Print(GradedSubmission graded, Pictures pictures)
    {
        string late = graded.Penalty > 0 ? $" {GradeWords.Remarks(graded).First()}"
            : graded.IsLate ? " Handed in late."
            : "";
        var total = graded.IsEmpty
            ? Html.Of($"No file answers an exercise, so there is no grade.")
            : $"<strong>{GradeWords.Points(graded.Score)}</strong> of {GradeWords.Points(graded.Max)} points.";
        Html flag = $"<p class=\"flag\">Not scored yet: {string.Join(", ", graded.Undecided)}. "
            + $"A teacher has yet to look.</p>\n";
        Html[] heads = [Head($"Exercise"), Head($"Result"), NumberHead($"Points")];
        return Of(
            graded.Student.Name,
            $"<p>{total}{late}</p>\n",
            Html.If(graded.NeedsReview, flag),
            Comment(graded.Comment),
            List(GradeWords.Notes(graded.Submission), note => $"{note}"),
            Html.If(graded.Marks.Count > 1, Table(heads, graded.Marks.Select(Row))),
            Html.Join(graded.Marks.Select(mark => Section(mark, pictures))));
    }

    private static Html Row(Mark mark) =>
        $"<td><a href=\"#{mark.Exercise.Id}\">{mark.Exercise.Title}</a></td>"
        + $"<td>{Badge(mark.Grade.Outcome)}</td>{Number(GradeWords.OutOf(mark.Grade))}";

    private static Html Section(Mark mark, Pictures pictures) => $"""
        <section id="{mark.Exercise.Id}">
        <h2>{mark.Exercise.Title} {Badge(mark.Grade.Outcome)} <small>{GradeWords.OutOf(mark.Grade)}</small></h2>
        <p class="soft">{string.Join(", ", FilesOf(mark))}</p>
        {Answer(mark.Answer?.Text ?? "")}{Findings(mark, pictures)}</section>

        """;

    private static Html Findings(Mark mark, Pictures pictures) =>
        $"{Feedback(mark.Grade)}{pictures.Of(mark.Grade)}{Html.Join(mark.Comments.Select(Comment))}";

    private static IEnumerable<string> FilesOf(Mark mark) =>
        mark.Others.Attached.Select(file => file.Name).Prepend(mark.Answer?.File ?? mark.Exercise.Id).Distinct();
}
