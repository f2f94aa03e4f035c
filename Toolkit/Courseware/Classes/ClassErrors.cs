using Kleene.Core;

namespace Kleene.Courseware.Classes;

/// <summary>K1800 to K1829: what was handed in.</summary>
internal static class ClassErrors
{
    public static void NoSubmission(this DiagnosticBag bag, string path) =>
        bag.Error("K1800", default, $"there is no file or folder '{path}'",
            PathGuess.For(path) is { } closest
                ? $"Did you mean '{closest}'?"
                : "Name an answer file, a student's folder, or a class's folder or zip.");

    public static void DamagedZip(this DiagnosticBag bag, string path) =>
        bag.Error("K1801", default, $"'{path}' is damaged, or is no zip",
            "Download it again, or unpack it and name the folder.");

    public static void AnswersNoExercise(this DiagnosticBag bag, string file, string? likely) =>
        bag.Error("K1802", default, $"'{file}' is not named for any of the exercises",
            likely is null
                ? "Name it after the exercise's id, or give that exercise's file alone. Of archives, only .zip is read."
                : $"Rename it to '{likely}', or give that exercise's file alone.");

    public static void NoAnswers(this DiagnosticBag bag, string name, string example) =>
        bag.Warning("K1803", default, $"no file in '{name}' is named for an exercise",
            $"Check that these are the right exercises. An answer is a file such as '{example}'.");

    public static void NothingToGrade(this DiagnosticBag bag, string path) =>
        bag.Error("K1804", default, $"'{path}' holds no exercise",
            "Name the exercises first: a Markdown file with front matter, or a folder of them.");

    public static void WithoutSolution(this DiagnosticBag bag, string id) =>
        bag.Error("K1805", default, $"the exercise '{id}' has no solution, as in a handout",
            "Name the teacher's own files of the exercises.");

    public static void AnswersNeedReview(this DiagnosticBag bag, int count) =>
        bag.Warning("K1806", default, $"{Plural.Of(count, "answer is", "answers are")} undecided",
            "It has no points yet. Mark it with 'kleene review', or in the file of --marks.");

    public static void NameUndecodable(this DiagnosticBag bag, string path) =>
        bag.Error("K1807", default, $"the student's name in '{path}' is not UTF-8",
            "Unpack the zip on the system that made it, or name the encoding of its names, as in "
            + "--encoding ZIP=ibm850 for a zip from Windows in Western Europe.");

    public static void WouldDropStudents(this DiagnosticBag bag, string folder, string students) =>
        bag.Error("K1808", default, $"the reports in '{folder}' have marks that this run would remove: {students}",
            "Give --out another folder. To add a late batch, name it after the rest, as in: class.zip late.zip. "
            + "To replace the reports all the same, add --force. Nothing was written.");

    public static void DroppedStudents(this DiagnosticBag bag, string students) =>
        bag.Warning("K1809", default, $"the earlier reports had marks that these have not: {students}",
            "To have them back, grade their work together with the rest.");

    public static void SetAside(this DiagnosticBag bag, string folder, string names) =>
        bag.Warning("K1815", default, $"the reports of an earlier release in '{folder}' are kept as {names}",
            "Kleene cannot tell whether you changed them. Delete them if you did not.");

    public static void NotABatch(this DiagnosticBag bag, string file) =>
        bag.Error("K1817", default, $"'{file}' is a single file, and a batch is a folder or a zip",
            "Put it into a folder that has the student's name, and name that.");

    public static void WouldForget(this DiagnosticBag bag, string folder, string what) =>
        bag.Error("K1818", default, $"the reports in '{folder}' were made with {what}, and this run is not",
            "Give that again. To replace the reports all the same, add --force. Nothing was written.");

    public static Diagnostic AnswerTooLarge(string file) => Problem(
        "K1810", $"'{file}' is larger than {SubmissionReader.MostAnswerBytes >> 10} KB", "Hand in the answer alone.");

    public static Diagnostic AnswerNotText(string file, string? format) => Problem(
        "K1811",
        format is null
            ? $"'{file}' has zero bytes, so it is no text, or it is UTF-16 without a byte-order mark"
            : $"'{file}' is {format}, and no plain text file",
        "Save it as plain text in UTF-8."
            + (format is null ? " To read it as UTF-16, add --encoding PATH=utf-16." : ""));

    public static Diagnostic TwoAnswers(string one, string other) => Problem(
        "K1813", $"'{one}' and '{other}' would not get the same mark, and nothing tells which counts",
        "Remove one, and grade again.");

    public static Diagnostic MayAnswer(string file, Exercises.Exercise exercise) => Problem(
        "K1816", $"'{file}' may hold the answer to {exercise.Id}",
        $"If it does, save that as '{exercise.AnswerFileName}'. Otherwise remove the file. Then grade again.");

    public static Diagnostic TwoReadings(string file) => Problem(
        "K1814", $"'{file}' was read in the named encoding, but may be UTF-8",
        "Name the encoding only for the files that need it, as in --encoding PATH=NAME.");

    public static Diagnostic AnswerUnreadable(string file, string reason) =>
        Problem("K1812", $"'{file}' cannot be read. {reason.TrimEnd('.')}", "Hand it in again, as an ordinary file.");

    private static Diagnostic Problem(string code, string message, string remedy) =>
        new(Severity.Error, code, default, message, remedy);
}
