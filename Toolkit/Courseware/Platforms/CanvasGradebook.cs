using System.Text.RegularExpressions;
using Kleene.Core;
using Kleene.Courseware.Classes;

namespace Kleene.Courseware.Platforms;

/// <summary>
/// Canvas's exported gradebook: a row for each student, a column for each assignment, and no comments.
/// </summary>
internal sealed partial class CanvasGradebook(Sheet sheet, int grade, string maximum) : Gradebook(sheet, grade)
{
    private static readonly string[] Personal =
    [
        "Student", "LastName", "FirstName", "ID", "SIS User ID", "SIS Login ID", "Integration ID", "Root Account",
        "Section", "Notes",
    ];

    private readonly ILookup<string, Cell[]> byId = ById(sheet, sheet.Column("ID"));
    private readonly int fullName = sheet.Column("Student");
    private readonly NameIndex byName = ByName(sheet);

    public override string FileName => "canvas.csv";

    public override Enrolment Enrolment => new(name => byName.RowsNamed(name).Count > 0, byId.Contains)
    {
        NameLeftOut = id => byId[id].Select(NameOf).FirstOrDefault(name => name != "" && Latin(name) == ""),
    };

    /// <summary>The assignment need not be named if there is only one.</summary>
    public static CanvasGradebook? Read(FileSource files, string path, string? title, DiagnosticBag diagnostics)
    {
        if (Sheet.Read(files, path, IsHeader, diagnostics.NotAGradebook, diagnostics) is not { } sheet)
        {
            return null;
        }

        var maxima =
            sheet.Rows.FirstOrDefault(row => row.Any(cell => Sheet.IsTitle(cell.Text, "Points Possible"))) ?? [];
        var open = sheet.Titles.Index()
            .Where(column => column.Item.Length > 0 && !Personal.Any(known => Sheet.IsTitle(column.Item, known)))
            .Where(column => !Sheet.IsTitle(Sheet.At(maxima, column.Index), "read only"))
            .ToList();
        var numbered = open.FindAll(column => AssignmentId().IsMatch(column.Item));
        var candidates = title is null ? (numbered.Count > 0 ? numbered : open) : open.FindAll(column =>
            Sheet.IsTitle(column.Item, title) || Sheet.IsTitle(AssignmentId().Replace(column.Item, ""), title));
        var titles = open.Select(column => column.Item);
        if (candidates is not [var (grade, _)])
        {
            if (title is not null && candidates.Count == 0)
            {
                diagnostics.NoSuchColumn(sheet.Header[0].Span, title, titles);
            }
            else
            {
                diagnostics.WhichAssignment(sheet.Header[0].Span, candidates.Select(column => column.Item));
            }

            return null;
        }

        string maximum = Sheet.At(maxima, grade);
        if (maximum.Length > 0 && Sheet.Number(maximum) is null)
        {
            diagnostics.NoMaximum(maxima[grade]);
            return null;
        }

        if (maximum.Length == 0)
        {
            diagnostics.Unscaled(sheet.Header[grade].Span);
        }

        return new CanvasGradebook(sheet, grade, maximum);
    }

    /// <summary>
    /// A group's files bear its own name and the id of one member, and a gradebook has no groups. So a name that is not
    /// the row's contradicts the id, unless it is nobody's and looks like a group's.
    /// </summary>
    protected override List<Placement> Place(List<Student> students, DiagnosticBag diagnostics)
    {
        List<Student> groups = [];
        var placements = students.ConvertAll(student =>
        {
            var named = byName.RowsNamed(student.Name);
            if (student.Platform != Platform.Canvas)
            {
                return Placement.Only(named, "this name");
            }

            if (student.Name == PlatformNames.Anonymous(student.Id))
            {
                return Placement.None("the download is anonymous");
            }

            var placement = Placement.Only([.. byId[student.Id]], "this id");
            if (placement.Rows is not [var row] || named.Contains(row) || IsWrittenAs(NameOf(row), student.Name))
            {
                return placement;
            }

            if (named.Count > 0)
            {
                return Placement.None("the id is that of one row, and the name of another");
            }

            if (!GroupName().IsMatch(student.Name))
            {
                return Placement.None($"the row with this id has another name, {NameOf(row)}");
            }

            groups.Add(student);
            return placement;
        });
        Warn(groups, diagnostics.EnteredByIdAlone);
        return placements;
    }

    protected override string MaximumOf(Cell[] row) => maximum;

    protected override bool IsLocked(Cell[] row) => Sheet.IsTitle(GradeOf(row), "EX");

    protected override PageName? NameOfPage(Submission submission, Placement placement) =>
        placement.Rows.Count > 0 || submission.Student.Name == PlatformNames.Anonymous(submission.Student.Id)
            ? FeedbackZip.OnCanvas(submission)
            : null;

    /// <summary>
    /// A download has only the letters and digits of a name, the family name first. Some keep only those of ASCII.
    /// </summary>
    private static bool IsWrittenAs(string name, string downloaded)
    {
        string[] words = Names.WordsOf(name);
        string bare = string.Concat(Names.WordsOf(downloaded));
        return Enumerable.Range(0, words.Length).Select(first => string.Concat([.. words[first..], .. words[..first]]))
            .Any(joined => joined == bare || Latin(joined) == bare);
    }

    private static string Latin(string name) => string.Concat(name.Where(char.IsAsciiLetterOrDigit));

    private static ILookup<string, Cell[]> ById(Sheet sheet, int column) =>
        sheet.Rows.ToLookup(row => Sheet.At(row, column));

    private static NameIndex ByName(Sheet sheet)
    {
        int[] columns = [sheet.Column("Student"), sheet.Column("SIS User ID"), sheet.Column("SIS Login ID")];
        var (family, given) = (sheet.Column("LastName"), sheet.Column("FirstName"));
        return new NameIndex(sheet.Rows, row =>
            [.. columns.Select(column => Sheet.At(row, column)), $"{Sheet.At(row, family)},{Sheet.At(row, given)}"]);
    }

    private static bool IsHeader(string[] row) => row.Any(cell => Sheet.IsTitle(cell, "ID"))
        && row.Any(cell => Sheet.IsTitle(cell, "Student") || Sheet.IsTitle(cell, "LastName"));

    private string NameOf(Cell[] row) => fullName >= 0
        ? Sheet.At(row, fullName)
        : $"{Sheet.At(row, Sheet.Column("LastName"))}, {Sheet.At(row, Sheet.Column("FirstName"))}";

    // Canvas numbers the groups that it makes.
    [GeneratedRegex(
        "[0-9]$|^(team|group|grupp|grupo|groep|[eé]?quip)|(team|group|groupe|gruppe)$", RegexOptions.IgnoreCase)]
    private static partial Regex GroupName();

    [GeneratedRegex(@"\([0-9]+\)$")]
    private static partial Regex AssignmentId();
}
