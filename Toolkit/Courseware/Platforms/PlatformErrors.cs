using Kleene.Core;
using Kleene.Courseware.Reports.Grades;

namespace Kleene.Courseware.Platforms;

/// <summary>K1830 to K1879: gradebooks and packages.</summary>
internal static class PlatformErrors
{
    public static (string InTheWay, string BadManifest) OfOutput => OutputErrors.Usual with { InTheWay = "K1853" };

    public static void NotCsv(this DiagnosticBag bag, string path) =>
        bag.Error("K1830", default, $"'{path}' is a spreadsheet's own file",
            "Give a CSV file: a gradebook as it was downloaded, or your marks saved as CSV.");

    public static void BrokenQuote(this DiagnosticBag bag, SourceSpan span) =>
        bag.Error("K1831", span, "this quoted cell does not end as it should",
            "Close the quote, and double any quote inside the cell. Or download the file again.");

    public static void RowTooWide(this DiagnosticBag bag, SourceSpan span) =>
        bag.Error("K1832", span, "this row has more cells than the header",
            "Put quotes around a cell that holds the delimiter, or download the file again.");

    public static void NotAWorksheet(this DiagnosticBag bag, SourceSpan span, string column) =>
        bag.Error("K1833", span, $"this file has no column '{column}', which a Moodle grading worksheet needs",
            "Use the assignment's 'Download grading worksheet'. If your Moodle is not in English, "
            + "name the grade's column with --column.");

    public static void NoMaximum(this DiagnosticBag bag, Cell cell) =>
        bag.Error("K1834", cell.Span, "there is no clear number here for the most points of the assignment",
            Sheet.IsAmbiguous(cell.Text.Trim())
                ? "The comma may mark thousands or decimals. Write the number without it, or with two decimals."
                : "Give the assignment a grade in points, not a scale, and download the file again.");

    public static void NotAGradebook(this DiagnosticBag bag, SourceSpan span) =>
        bag.Error("K1835", span, "this file lacks the columns 'Student' and 'ID' of a Canvas gradebook",
            "Use Export in the course's Grades page.");

    public static void WhichAssignment(this DiagnosticBag bag, SourceSpan span, IEnumerable<string> titles) =>
        bag.Error("K1836", span, "it is not clear which column the grades go into",
            $"Name the assignment with --column. {Spelling.Suggest("", titles)}");

    public static void NoSuchColumn(
        this DiagnosticBag bag, SourceSpan span, string title, IEnumerable<string> titles) =>
        bag.Error("K1837", span, $"there is no column '{title}' to fill in", Spelling.Suggest(title, titles));

    public static void WithoutRow(this DiagnosticBag bag, string file, IReadOnlyList<string> students) =>
        bag.Warning("K1838", default,
            $"'{file}' has no row that is clearly for {GradeWords.Some(students, gap: "; ")}",
            "Check that it is of this assignment and this group, or enter these grades yourself. "
            + "The class page lists them all.");

    public static void LeftForReview(this DiagnosticBag bag, IReadOnlyList<string> students) =>
        bag.Warning("K1839", default, $"no grade was entered for {GradeWords.Some(students)}: an answer is undecided",
            "They get a grade and a page once it is settled.");

    public static void PagesNotReturned(this DiagnosticBag bag, string zip, IReadOnlyList<string> students) =>
        bag.Warning("K1844", default, $"{zip} has no page for {GradeWords.Some(students, gap: "; ")}",
            "Send them their pages from the folder 'students' yourself.");

    public static void GradesKept(this DiagnosticBag bag, IReadOnlyList<string> students) =>
        bag.Warning("K1840", default, $"no grade was entered for {GradeWords.Some(students)}: it is locked or excused",
            "Change that on the platform if they are to have one.");

    public static void GradesReplaced(this DiagnosticBag bag, IReadOnlyList<string> students) =>
        bag.Warning("K1841", default, $"an earlier grade was replaced for {GradeWords.Some(students)}",
            "Your own file is unchanged. Compare the two before you upload.");

    public static void NeedsReportFolder(this DiagnosticBag bag, string flag) =>
        bag.Error("K1842", default, $"{flag} makes a filled-in copy, and there is no folder for it",
            "Add --out DIR.");

    public static void NeedsGradebook(this DiagnosticBag bag, string flag) =>
        bag.Error("K1843", default, $"{flag} names a column, and there is no file that could have it",
            "Add --moodle WORKSHEET or --canvas GRADEBOOK.");

    public static void Unscaled(this DiagnosticBag bag, SourceSpan span) =>
        bag.Warning("K1845", span, "this assignment has no 'Points Possible', so the points are entered as they are",
            "To have them scaled, give the assignment its points and export the gradebook again.");

    public static void NothingHandedIn(this DiagnosticBag bag, IReadOnlyList<string> students) =>
        bag.Warning("K1846", default,
            $"no grade was entered for {GradeWords.Some(students)}: no file answers an exercise",
            "Look at what they handed in. Rename the files and grade again, or enter the grade yourself.");

    public static void EnteredByIdAlone(this DiagnosticBag bag, IReadOnlyList<string> students) =>
        bag.Warning("K1847", default, $"no row has the name of {GradeWords.Some(students)}, so the id alone was used",
            "Canvas names a group's files so, with the id of one member. Enter the other members' grades yourself.");

    public static void WorksheetMayBeOld(this DiagnosticBag bag, int count) =>
        bag.Warning("K1848", default,
            $"{Plural.Of(count, "grade differs", "grades differ")} from the last moodle.csv, "
            + "and this worksheet is older than that",
            "If you uploaded the last one, Moodle will skip these. Download a fresh worksheet, and grade again.");

    public static void EarlierGradesStand(this DiagnosticBag bag, IReadOnlyList<string> students) =>
        bag.Warning("K1849", default, $"an earlier grade still stands for {GradeWords.Some(students)}",
            "This run has no grade for them, and the one in your file may be out of date. Check it yourself.");

    public static void NeedsBinary(this DiagnosticBag bag, string reason) =>
        bag.Error("K1850", default, $"the package needs Kleene for Linux x64, and {reason}",
            "Get the self-contained kleene for linux-x64, unpack it, and add --binary PATH. From the source: "
            + "dotnet publish Toolkit/Cli -c Release -r linux-x64 --self-contained -p:PublishSingleFile=true");

    public static void NotALinuxBinary(this DiagnosticBag bag, string path) =>
        bag.Error("K1851", default, $"'{path}' is not a self-contained program for Linux x64",
            "Give the single file of the linux-x64 release, unpacked. On Linux x64, leave --binary out.");

    public static void RuntimeOfOneSystem(this DiagnosticBag bag, string system) =>
        bag.Warning("K1852", default, $"the .NET runtime in the package was built for {system}",
            "Choose that system as the grader's image, or add --binary with the linux-x64 release.");

    public static void AmongExercises(this DiagnosticBag bag, string path) =>
        bag.Error("K1854", default, $"'{path}' would put copies among the exercises themselves",
            "Choose a place outside their folder.");

    public static void OneInstanceForAll(this DiagnosticBag bag, IReadOnlyList<string> ids) =>
        bag.Warning("K1855", default, $"every student gets the same instance of {GradeWords.Some(ids)}",
            "A PrairieLearn question of this package is not seeded. Use Gradescope or 'kleene grade' for that.");

    public static void SeededWithoutStudent(this DiagnosticBag bag, IReadOnlyList<string> ids) =>
        bag.Warning("K1856", default, $"each student is graded on an instance of their own of {GradeWords.Some(ids)}",
            "Students get it from 'kleene exercises start', as the handout tells them. Or add --student NAME.");

    public static void NotForPlatform(this DiagnosticBag bag, string flag, string platform) =>
        bag.Error("K1857", default, $"{flag} has no meaning for '{platform}'", "Leave it out.");

    public static void SolutionInFolder(this DiagnosticBag bag, string path) =>
        bag.Error("K1858", default, $"'{path}' holds a solution, and would be handed out with the rest",
            "Choose a new folder for the handout. Nothing was written.");

    public static void UnlistedBlock(this DiagnosticBag bag, SourceSpan word) =>
        bag.Error("K1859", word, "this block of a graded exercise is of no known kind, and students would see it",
            "If it is the solution, mark it 'solution'. If it is to be shown, mark it 'text'.");

    public static void SolutionInStatement(this DiagnosticBag bag, SourceSpan solution, string id) =>
        bag.Warning("K1860", solution, $"the statement or a hint of '{id}' shows this solution",
            "Take it out there, or put it in a comment: <!-- … -->.");

    public static void SolutionIsPublic(this DiagnosticBag bag, SourceSpan solution, string id, string original) =>
        bag.Warning("K1861", solution, $"'{id}' is graded, but this solution is in the built-in {original}",
            "Every student gets that from 'kleene exercises start'. Change the task so that its solution changes.");

    public static void ImageNotCopied(this DiagnosticBag bag, string id, string image) =>
        bag.Error("K1862", default, $"'{id}' shows the image '{image}', and there is no such picture",
            "Give the path from the exercise's folder to an SVG, PNG, JPEG, GIF or WebP file, or an https address.");
}
