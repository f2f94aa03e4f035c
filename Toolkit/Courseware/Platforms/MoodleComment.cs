using System.Net;
using System.Text.RegularExpressions;
using Kleene.Courseware.Classes;
using Kleene.Courseware.Reports.Grades;

namespace Kleene.Courseware.Platforms;

/// <summary>The feedback cell of a worksheet, which Moodle shows as HTML and a teacher may have added to.</summary>
internal static partial class MoodleComment
{
    private const string Signature = "Graded by Kleene:";

    /// <summary>Null if the comment does not begin as Kleene's do: it is the teacher's, and stays.</summary>
    public static string? Renew(string earlier, GradedSubmission submission)
    {
        if (earlier.Length > 0 && !earlier.StartsWith(Signature, StringComparison.Ordinal))
        {
            return null;
        }

        string total = submission.NeedsReview
            ? $"{GradeWords.Review} ({string.Join(", ", submission.Undecided)})"
            : GradeWords.OutOf(submission.Score, submission.Max);
        var lines = submission.Marks
            .Select(mark => $"{mark.Exercise.Id} {GradeWords.OutOf(mark.Grade)}: {mark.Grade.Summary}"
                + Bracketed(mark.Comments.Select(text => $"Comment: {text}")))
            .Prepend($"{Signature} {total}.{Bracketed(GradeWords.Remarks(submission))}")
            .Select(line => WebUtility.HtmlEncode(GradeWords.Line(line)))
            .ToList();

        // Kleene's own lines come first, and no two begin with one word. All that follows them is the teacher's.
        string[] old = LineBreak().Split(earlier);
        HashSet<string> begun = [];
        var own = old.TakeWhile(line => OwnStart().IsMatch(line) && begun.Add(line.Split(' ')[0])).ToList();
        var bare = lines.ConvertAll(line => Remark().Replace(line, ""));
        var added = own.Select(line => AddedTo(Remark().Replace(line, ""), bare)).Where(line => line.Length > 0);
        return string.Join("<br>", [.. lines, .. added, .. earlier.Length == 0 ? [] : old[own.Count..]]);
    }

    /// <summary>What comes from the marks file is set in these brackets, so that a regrade can replace it.</summary>
    private static string Bracketed(IEnumerable<string> remarks) =>
        string.Concat(remarks.Select(text => $" ⟨{text.Replace('⟩', '>')}⟩"));

    [GeneratedRegex(" ⟨(Comment|Late|[0-9,]+ days? late): [^⟩]*⟩")]
    private static partial Regex Remark();

    /// <summary>A line of several sentences may end in the teacher's, so it is kept unless that can be told.</summary>
    private static string AddedTo(string line, List<string> fresh) =>
        fresh.Find(one => line.StartsWith(one, StringComparison.Ordinal)) is { } same ? line[same.Length..].Trim()
        : OneSentence().IsMatch(line) ? ""
        : $"Earlier comment: {line}";

    [GeneratedRegex(@"<br ?/?>\n?|\n")]
    private static partial Regex LineBreak();

    [GeneratedRegex(@"^(Graded by Kleene:|\S+ [0-9.?]+/[0-9.]+:) ")]
    private static partial Regex OwnStart();

    [GeneratedRegex(@"^([^.!?]|[.!?](?![\s<A-Z]))*[.!?]?( A teacher must (look at|grade) it\.)?\s*$")]
    private static partial Regex OneSentence();
}
