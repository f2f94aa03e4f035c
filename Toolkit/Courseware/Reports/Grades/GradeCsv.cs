using Kleene.Courseware.Classes;

namespace Kleene.Courseware.Reports.Grades;

/// <summary>The CSV view of grades: a row for each student, and a column for each exercise.</summary>
internal static class GradeCsv
{
    public static string Print(GradedClass graded)
    {
        string[] titles =
        [
            "student", "id", "score", "max", GradeWords.Review, .. graded.Exercises.Select(one => one.Id),
            .. graded.Deadline is null ? [] : (string[])["late penalty"],
            .. graded.MarksFile is null ? [] : (string[])["marked by hand", "comments"],
        ];
        var rows = graded.Submissions.Select(one => Row(one).Concat(Additions(graded, one)))
            .Prepend(titles.Select(Text));
        return string.Concat(rows.Select(cells => string.Join(',', cells) + "\n"));
    }

    /// <summary>
    /// A cell that no spreadsheet takes for a formula. One that would begin a formula gets an apostrophe, also after
    /// a semicolon or a tab, at which some spreadsheets cut a row whatever the quotes.
    /// </summary>
    public static string Text(string text)
    {
        string inert = Inert(text);
        return inert.AsSpan().ContainsAny(",;\"") ? $"\"{inert.Replace("\"", "\"\"")}\"" : inert;
    }

    /// <summary>The same without quotes.</summary>
    public static string Inert(string text) => string.Join(';', GradeWords.Line(text.Replace('\t', ' ')).Split(';')
        .Select(part => BeginsFormula(part) ? "'" + part : part));

    /// <summary>Takes out the apostrophes that <see cref="Inert"/> puts in.</summary>
    public static string AsMeant(string cell) => string.Join(
        ';', cell.Split(';').Select(part => part.StartsWith('\'') && BeginsFormula(part[1..]) ? part[1..] : part));

    private static IEnumerable<string> Additions(GradedClass whole, GradedSubmission graded)
    {
        if (whole.Deadline is not null)
        {
            yield return graded.Lateness?.Doubt is null ? GradeWords.Points(graded.Penalty) : "undecided";
        }

        if (whole.MarksFile is not null)
        {
            var counting = graded.Marks.SelectMany(mark => mark.Hand).Where(hand => hand.Counts);
            var comments = graded.Marks.SelectMany(mark => mark.Comments.Select(one => $"{mark.Exercise.Id}: {one}"));
            yield return Text(string.Join(' ', counting.Select(hand => hand.Question.Id)));
            yield return Text(string.Join(" | ", comments.Append(graded.Comment).Where(one => one.Length > 0)));
        }
    }

    private static bool BeginsFormula(string text) =>
        text.TrimStart().TrimStart('"') is ['=' or '+' or '-' or '@' or '＝' or '＋' or '－' or '＠', ..];

    private static IEnumerable<string> Row(GradedSubmission graded) =>
    [
        Text(graded.Student.Name),
        Text(graded.Student.Id.Length > 0 ? graded.Student.Id : graded.Student.Folder),
        graded.IsEmpty ? "" : GradeWords.Points(graded.Score),
        GradeWords.Points(graded.Max),
        Text(string.Join(' ', graded.Undecided)),
        .. graded.Marks.Select(mark => graded.IsEmpty ? ""
            : mark.Grade.NeedsReview ? "undecided"
            : GradeWords.Points(mark.Grade.Score)),
    ];
}
