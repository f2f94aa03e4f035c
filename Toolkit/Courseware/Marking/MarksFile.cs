using System.Globalization;
using System.Text;
using Kleene.Core;
using Kleene.Courseware.Classes;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Platforms;
using Kleene.Courseware.Reports.Grades;

namespace Kleene.Courseware.Marking;

/// <summary>What a row of the marks file says of an answer. A row that was typed has no fingerprint.</summary>
internal sealed record MarkRow(double? Score, string Comment, string Fingerprint)
{
    public static MarkRow Blank { get; } = new(null, "", "");

    public bool IsBlank => Score is null && Comment.Length == 0;
}

/// <summary>
/// The teacher's CSV file of marks and comments, with each row matched to a student and to an exercise or part. A row
/// without an exercise is about the whole sheet.
/// </summary>
internal sealed class MarksFile
{
    public const string FingerprintTitle = "fingerprint";
    public const string ExtensionTitle = "extension";
    public const string SubmittedTitle = "submitted";

    private static readonly string[] Required = ["student", "exercise", "score"];
    private static readonly string[] Written = [.. Required, "comment", FingerprintTitle];

    private readonly Sheet sheet;
    private readonly StudentIndex students;
    private readonly Dictionary<string, int> columns;
    private readonly ILookup<string, Exercise> questions;
    private readonly Dictionary<(Student, string Question), (MarkRow Row, Cell[] Cells)> rows = [];
    private readonly Dictionary<Student, List<Cell[]>> rowsOf = [];

    private MarksFile(string path, Sheet sheet, Roster roster)
    {
        this.sheet = sheet;
        Name = Path.GetFileName(path);
        students = new StudentIndex(roster.Submissions.Select(one => one.Student));
        columns = Written.Concat([ExtensionTitle, SubmittedTitle, "id"]).ToDictionary(title => title, sheet.Column);
        questions = roster.Exercises.SelectMany(exercise => exercise.Parts.Prepend(exercise))
            .ToLookup(question => StudentIndex.WithoutZeros(question.Id), StringComparer.OrdinalIgnoreCase);
    }

    /// <summary>A file without rows. By the byte-order mark, Excel knows that it is UTF-8.</summary>
    public static byte[] Empty => Encoding.UTF8.GetBytes($"\uFEFF{string.Join(',', Written)}\r\n");

    public string Name { get; }

    public static MarksFile? Read(FileSource files, string path, Roster roster, DiagnosticBag diagnostics) =>
        Sheet.IsCsv(path, diagnostics) && files.ReadBytes(path, diagnostics, Limits.Default) is { } bytes
            ? Parse(path, bytes, files.EncodingOf(path), roster, diagnostics)
            : null;

    public static MarksFile? Parse(
        string path, ArraySegment<byte> bytes, Encoding? named, Roster roster, DiagnosticBag diagnostics)
    {
        if (Sheet.Parse(path, bytes, named, IsHeader, diagnostics.NotAMarksFile, diagnostics) is not { } sheet)
        {
            return null;
        }

        int errorsBefore = diagnostics.ErrorCount;
        foreach (string title in Written)
        {
            sheet.Header.Where(cell => Sheet.IsTitle(cell.Text, title))
                .Skip(1).ToList().ForEach(diagnostics.ColumnTwice);
        }

        if (sheet.Column("comment") < 0 && Array.Find(sheet.Header, IsLikeComment) is { } near)
        {
            diagnostics.NotTheCommentColumn(near);
        }

        var file = new MarksFile(path, sheet, roster);
        foreach (var row in sheet.Rows)
        {
            file.Add(row, diagnostics);
        }

        return diagnostics.ErrorCount == errorsBefore ? file : null;

        static bool IsHeader(string[] row) => Required.All(title => row.Any(cell => Sheet.IsTitle(cell, title)));

        static bool IsLikeComment(Cell title) => Names.KeyOf(title.Text) is "COMMENTS" or "FEEDBACK";
    }

    /// <summary>Null unless the text is a number from 0 to the most points.</summary>
    public static double? ScoreIn(string text, double most) =>
        (double?)Sheet.Number(text) is >= 0 and var score && score <= most ? Math.Abs(score) : null;

    /// <summary>The id of a question is empty for the whole sheet.</summary>
    public MarkRow RowOf(Student student, string question) =>
        rows.TryGetValue((student, question), out var found) ? found.Row : MarkRow.Blank;

    public SourceSpan PlaceOf(Student student, string question) => At(rows[(student, question)].Cells, "score").Span;

    /// <summary>What the student's rows have in a column, without empty cells and repetitions.</summary>
    public List<Cell> CellsOf(Student student, string title) =>
    [
        .. rowsOf.GetValueOrDefault(student, []).Select(row => At(row, title))
            .Where(cell => cell.Text.Length > 0).DistinctBy(cell => cell.Text),
    ];

    /// <summary>
    /// The file with these rows set or added, and all else as it was. This object is of no more use afterwards.
    /// </summary>
    public byte[] With(IEnumerable<(Student Student, string Question, MarkRow Row)> changes)
    {
        int width = sheet.Header.Length;
        foreach (string title in Written.Where(title => columns[title] < 0))
        {
            columns[title] = width++;
            sheet.Set(sheet.Header, columns[title], title);
        }

        var scores = sheet.Rows.Select(row => At(row, "score").Text).ToList();
        bool hasDecimalComma = scores.Exists(Sheet.HasDecimalComma)
            || (sheet.Delimiter == ";" && !scores.Exists(score => score.Contains('.')));
        foreach (var (student, question, row) in changes)
        {
            string score = row.Score?.ToString("0.######", CultureInfo.InvariantCulture) ?? "";
            score += Sheet.IsAmbiguous(score.Replace('.', ',')) && hasDecimalComma ? "0" : "";
            SortedDictionary<int, string> cells = new()
            {
                [columns["score"]] = hasDecimalComma ? score.Replace('.', ',') : score,
                [columns[FingerprintTitle]] = row.IsBlank ? "" : row.Fingerprint,
            };
            if (row.Comment != RowOf(student, question).Comment)
            {
                cells[columns["comment"]] = GradeCsv.Inert(row.Comment);
            }

            if (rows.TryGetValue((student, question), out var present))
            {
                cells.ToList().ForEach(cell => sheet.Set(present.Cells, cell.Key, cell.Value));
            }
            else if (!row.IsBlank)
            {
                cells[columns["student"]] = GradeCsv.Inert(students.CellFor(student));
                cells[columns["exercise"]] = question;
                sheet.Append(Enumerable.Range(0, width).Select(column => cells.GetValueOrDefault(column, "")));
            }
        }

        return sheet.ToBytes();
    }

    /// <summary>A cell that the row lacks is empty, and stands at the row's end.</summary>
    private Cell At(Cell[] row, string title) => columns[title] is >= 0 and var column && column < row.Length
        ? row[column]
        : new Cell("", row[^1].Span, IsQuoted: false);

    private void Add(Cell[] cells, DiagnosticBag diagnostics)
    {
        // A row with nothing in these columns is the teacher's own affair.
        if (Required.Append("comment").Append(ExtensionTitle).All(title => At(cells, title).Text.Length == 0))
        {
            return;
        }

        var student = StudentIn(cells, diagnostics);
        var (isValid, question) = QuestionIn(cells, diagnostics);
        if (student is null || !isValid)
        {
            return;
        }

        rowsOf.TryAdd(student, []);
        rowsOf[student].Add(cells);
        var fingerprint = At(cells, FingerprintTitle);
        if (fingerprint.Text.Length > 0 && !Fingerprints.IsOne(fingerprint.Text))
        {
            diagnostics.BadFingerprint(fingerprint);
        }

        var row = new MarkRow(
            question is null ? null : ScoreIn(cells, question, diagnostics),
            GradeCsv.AsMeant(At(cells, "comment").Text).Replace(" \n", "\n"),
            fingerprint.Text);
        var key = (student, question?.Id ?? "");
        if (!rows.TryGetValue(key, out var first) || first.Row.IsBlank)
        {
            rows[key] = (row, cells);
        }
        else if (!row.IsBlank)
        {
            string what = $"entry for {student.Label} and {question?.Id ?? "the whole sheet"}";
            diagnostics.SaidTwice(At(cells, "student"), what, first.Cells[0]);
        }
    }

    private Student? StudentIn(Cell[] cells, DiagnosticBag diagnostics)
    {
        var cell = At(cells, "student");
        var found = cell.Text.Length == 0 ? [] : students.Find(cell.Text, At(cells, "id").Text);
        if (found.Count == 0)
        {
            diagnostics.NoSuchStudent(cell, students.Labels);
        }
        else if (found.Count > 1)
        {
            diagnostics.WhichStudent(cell, found.ConvertAll(students.CellFor));
        }

        return found is [var only] ? only : null;
    }

    private (bool IsValid, Exercise? Question) QuestionIn(Cell[] cells, DiagnosticBag diagnostics)
    {
        var cell = At(cells, "exercise");
        if (cell.Text.Length + At(cells, "score").Text.Length == 0)
        {
            return (true, null);
        }

        var found = questions[StudentIndex.WithoutZeros(cell.Text)].ToList();
        if (cell.Text.Length > 0
            && (found is [var only] ? only : found.Find(one => one.Id == cell.Text)) is { } question)
        {
            return (true, question);
        }

        diagnostics.NoSuchQuestion(cell, questions.SelectMany(same => same).Select(one => one.Id));
        return (false, null);
    }

    private double? ScoreIn(Cell[] cells, Exercise question, DiagnosticBag diagnostics)
    {
        var (cell, fingerprint) = (At(cells, "score"), At(cells, FingerprintTitle).Text);
        if (cell.Text.Length == 0)
        {
            return null;
        }

        // A score out of other points is outdated, which is no error.
        bool isOfThesePoints = fingerprint.Length == 0 || Fingerprints.HasPointsOf(fingerprint, question);
        double? score = ScoreIn(cell.Text, isOfThesePoints ? question.Points : double.MaxValue);
        if (score is null)
        {
            diagnostics.BadScore(cell, question);
        }
        else if (MayBeDecimals(cells, fingerprint) is { } next)
        {
            diagnostics.ScoreMayBeCut(cell, next);
        }

        return score;
    }

    /// <summary>
    /// Whoever types 1,5 between commas has written a score of 1 and the comment 5. A column of the teacher's own may
    /// well hold a number, so there the row must have a cell too many.
    /// </summary>
    private Cell? MayBeDecimals(Cell[] cells, string fingerprint) =>
        sheet.Delimiter == "," && fingerprint.Length == 0
        && cells[columns["score"]..] is [{ IsQuoted: false } whole, { IsQuoted: false, Text.Length: 1 or 2 } next, ..]
        && (whole.Text + next.Text).All(char.IsAsciiDigit)
        && (columns["comment"] == columns["score"] + 1 || cells.Length > sheet.Header.Length)
            ? next
            : null;
}
