using Kleene.Core;
using Kleene.Courseware.Classes;
using Kleene.Courseware.Reports.Grades;

namespace Kleene.Courseware.Platforms;

/// <summary>The name under which a platform gives a page to its student; or else none, and why.</summary>
internal sealed record PageName(string? Path, string Doubt = "")
{
    public static PageName None(string doubt) => new(null, doubt);
}

/// <summary>
/// The zip in which a platform takes every student's page at once. It tells whose a file is by the numbers between the
/// underscores of its name, so nothing that a student has named may add an underscore.
/// </summary>
internal static class FeedbackZip
{
    /// <summary>Canvas shows a returned file under the name of the student's own upload, such as reset.ctl.</summary>
    private const string Advice = "<!-- This is a web page. If you see it as text, rename it to feedback.html. -->\n";

    /// <summary>As <c>mod/assign/feedback/file/importziplib.php</c> reads it: the id is the second piece.</summary>
    public static PageName OnMoodle(Student student, string id) =>
        new($"{Stem(student)}_{id}_assignsubmission_file_feedback.html");

    /// <summary>
    /// As Canvas's <c>infer_comment_context_from_filename</c> reads it: the first two numbers are those of the user and
    /// of a file in their submission. Without such a file, nothing is returned.
    /// </summary>
    public static PageName OnCanvas(Submission submission) => submission switch
    {
        { Student.Platform: not Platform.Canvas } or { LastUpload: 0 } =>
            PageName.None("Canvas takes a page only in reply to a file that was uploaded there"),
        { Student: var student } when student.Name == PlatformNames.Anonymous(student.Id) =>
            new($"{student.Name}_{submission.LastUpload}_feedback.html"),
        { Student: var student } => new($"{Stem(student)}_{student.Id}_{submission.LastUpload}_feedback.html"),
    };

    public static FilledBook AddTo(
        FilledBook book, List<(GradedSubmission Work, PageName Name)> pages, DiagnosticBag diagnostics)
    {
        var missing = pages.FindAll(page => page.Name.Path is null)
            .ConvertAll(page => (page.Work.Student, Why: page.Name.Doubt));
        if (missing.Count > 0)
        {
            diagnostics.PagesNotReturned(book.ZipName, missing.ConvertAll(one => $"{one.Student.Label}: {one.Why}"));
        }

        return book with
        {
            Returned = [.. pages.Where(page => page.Name.Path is not null).Select(one => (one.Work, one.Name.Path!))],
            NotReturned = missing,
        };
    }

    public static OutputFile Of(FilledBook book, Pictures pictures) => new(book.ZipName, stream =>
        PackageWriter.WriteZip(
            [
                .. book.Returned.Select(page =>
                    OutputFile.OfWriter(page.Path, to => to.Write(Advice + StudentPage.Print(page.Work, pictures)))),
            ],
            stream));

    /// <summary>Only for the teacher's eyes. It is never a number, nor a word that a platform reads.</summary>
    private static string Stem(Student student) =>
        "for-" + string.Concat(student.Name.Take(60).Select(one => char.IsAsciiLetterOrDigit(one) ? one : '-'));
}
