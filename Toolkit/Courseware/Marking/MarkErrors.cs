using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Platforms;
using Kleene.Courseware.Reports.Grades;

namespace Kleene.Courseware.Marking;

/// <summary>K1880 to K1899: the teacher's marks, and lateness.</summary>
internal static class MarkErrors
{
    public static void NotAMarksFile(this DiagnosticBag bag, SourceSpan span) =>
        bag.Error("K1880", span, "this file lacks the columns 'student', 'exercise' and 'score' of a marks file",
            "Begin it with the line: student,exercise,score,comment");

    public static void ColumnTwice(this DiagnosticBag bag, Cell title) =>
        bag.Error("K1881", title.Span, $"there are two columns '{title.Text}'", "Give one of them another title.");

    public static void NoSuchStudent(this DiagnosticBag bag, Cell cell, IEnumerable<string> names) =>
        bag.Error("K1882", cell.Span,
            cell.Text.Length == 0 ? "this row names no student" : $"no student is called '{Short(cell)}'",
            cell.Text.Contains("E+", StringComparison.Ordinal)
                ? "A spreadsheet has rounded this id. Type it again, in a column that is formatted as text."
                : (Spelling.Closest(cell.Text, names) is { } closest ? $"Did you mean '{closest}'? " : "")
                    + "Write the name or the id as the reports have it. "
                    + "For work on paper, add a batch that has an empty folder of this name.");

    public static void WhichStudent(this DiagnosticBag bag, Cell cell, IReadOnlyList<string> names) =>
        bag.Error("K1883", cell.Span, $"'{Short(cell)}' fits {names.Count} students",
            $"Write one of: {GradeWords.Some(names, gap: "; ")}");

    public static void NoSuchQuestion(this DiagnosticBag bag, Cell cell, IEnumerable<string> ids) =>
        bag.Error("K1884", cell.Span,
            cell.Text.Length == 0
                ? "this row has a score, but names no exercise"
                : $"'{Short(cell)}' is not the id of one exercise or part",
            Spelling.Suggest(cell.Text, ids));

    public static void BadScore(this DiagnosticBag bag, Cell cell, Exercise question) =>
        bag.Error("K1885", cell.Span, WhatAScoreIs(cell.Text, question),
            Sheet.IsAmbiguous(cell.Text)
                ? "The comma may mark thousands or decimals. Write a decimal point, or two decimals."
                : "Write a number such as 1.5 or 1,5. An empty cell leaves the mark to Kleene.");

    public static string WhatAScoreIs(string written, Exercise question) =>
        $"'{SafeText.Shorten(written)}' is no score from 0 to {GradeWords.Points(question.Points)}, "
        + $"as {question.Id} needs";

    public static void ScoreMayBeCut(this DiagnosticBag bag, Cell whole, Cell next) =>
        bag.Error("K1886", whole.Span.Through(next.Span), "this may be one score with a decimal comma, or two cells",
            $"For one score, write {whole.Text}.{next.Text}. For two cells, write {whole.Text}.0 in the first.");

    public static void SaidTwice(this DiagnosticBag bag, Cell cell, string what, Cell first) =>
        bag.Error("K1887", cell.Span, $"line {first.Span.Line} already has another {what}", "Keep one of the two.");

    public static void BadFingerprint(this DiagnosticBag bag, Cell cell) =>
        bag.Error("K1888", cell.Span, "this is no fingerprint that this release of Kleene has written",
            "Use the release that wrote it. Or empty the cell, if the mark is for the present answer.");

    public static void MarkOutdated(this DiagnosticBag bag, SourceSpan row, string what, string fingerprint) =>
        bag.Warning("K1889", row, $"{what} since this row was written, so the row does not count",
            $"Look at it again in 'kleene review'. Or, if the row still holds, put {fingerprint} in a column "
            + $"'{MarksFile.FingerprintTitle}'.");

    public static void MarkGone(this DiagnosticBag bag, string file, string student, string what) =>
        bag.Warning("K1890", default, $"'{file}' no longer has {what} for {student}, which the last run had",
            "If you did not take it out, a spreadsheet may have saved an older copy. Enter it again.");

    public static void BadTime(this DiagnosticBag bag, SourceSpan span, string written, string why) =>
        bag.Error("K1891", span, $"'{SafeText.Shorten(written)}' {why}",
            "Write it as 2026-03-02 12:00, by the clock that the platform shows you. "
            + "With an offset, such as +01:00, also give that clock's zone, as in --zone Europe/Berlin.");

    public static void BadPenalty(this DiagnosticBag bag, string written) =>
        bag.Error("K1892", default, $"'{SafeText.Shorten(written)}' is no penalty",
            "Write a share of the sheet's points: 20% for any lateness, or 10%/day.");

    public static void NoSuchZone(this DiagnosticBag bag, string name) =>
        bag.Error("K1893", default, $"this machine knows no time zone '{SafeText.Shorten(name)}'",
            "Name one such as Europe/Berlin or UTC; on Windows, one that 'tzutil /l' lists.");

    public static void NeedsDueDate(this DiagnosticBag bag, string flag) =>
        bag.Error("K1894", default, $"{flag} has no meaning without a due date",
            "Add --due, as in --due '2026-03-02 12:00'.");

    public static void LatenessUnknown(this DiagnosticBag bag, IReadOnlyList<string> students, string why) =>
        bag.Warning("K1895", default, $"the penalty is not known for {GradeWords.Some(students)}: {why}",
            $"Give a fresh worksheet with --moodle. Or, in the marks file, write the time in a column "
            + $"'{MarksFile.SubmittedTitle}', or '{Deadline.Excused}' in a column '{MarksFile.ExtensionTitle}'.");

    public static void CannotSave(this DiagnosticBag bag, string path, string reason) =>
        bag.Error("K1896", default, $"'{path}' cannot be written: {reason.TrimEnd('.')}",
            "If a spreadsheet has it open, close it there. Then save the mark again.");

    public static void TimesMayBeOld(this DiagnosticBag bag, IReadOnlyList<string> students) =>
        bag.Warning("K1897", default,
            $"the answers of {GradeWords.Some(students)} have changed since the last run, but their time has not",
            "If they handed in again, download a fresh worksheet, so that their lateness counts.");

    public static void NeedsMarksFile(this DiagnosticBag bag) =>
        bag.Error("K1898", default, "a review needs a file to keep the marks in",
            "Add --marks marks.csv. The file is made when you save the first mark.");

    public static void NotTheCommentColumn(this DiagnosticBag bag, Cell title) =>
        bag.Warning("K1899", title.Span, $"students do not see the column '{Short(title)}'",
            "If they are to, call it 'comment'.");

    private static string Short(Cell cell) => SafeText.Shorten(cell.Text);
}
