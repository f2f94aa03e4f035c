namespace Kleene.Core;

/// <summary>K0001 to K0039: files, tokens and limits, for every language.</summary>
internal static class CoreErrors
{
    public const string UndecodableCode = "K0006";

    public static void FileNotFound(this DiagnosticBag bag, string path, string? closest) =>
        bag.Error("K0001", default, $"there is no file '{path}'",
            closest is null ? "Check the name and the current folder." : $"Did you mean '{closest}'?");

    public static void FolderForFile(this DiagnosticBag bag, string path) =>
        bag.Error("K0002", default, $"'{path}' is a folder", "Name a file in it.");

    public static void FileUnreadable(this DiagnosticBag bag, string path, string reason) =>
        bag.Error("K0003", default, $"'{path}' cannot be read: {reason}",
            "Check its permissions, and close any program that holds it.");

    public static void NotPlainText(this DiagnosticBag bag, string path, string? format) =>
        bag.Error("K0004", default,
            format is null
                ? $"'{path}' has zero bytes, so it is no text, or it is UTF-16 without a byte-order mark"
                : $"'{path}' is {format}",
            "Save it as plain text in UTF-8." + (format is null ? " If it is UTF-16, add --encoding utf-16." : ""));

    public static void FileUnwritable(this DiagnosticBag bag, string path, string reason) =>
        bag.Error("K0005", default, $"'{path}' cannot be written: {reason}",
            "Choose another place, or check the folder's permissions.");

    public static Diagnostic Undecodable(SourceSpan place) => new(
        Severity.Error, UndecodableCode, place, "these bytes are not UTF-8, nor of an encoding that was named for them",
        "Save the file as UTF-8 (in Excel, as 'CSV UTF-8'), or name its encoding, as in --encoding windows-1252. "
        + "For one file among others, write --encoding FILE=NAME.");

    public static void UnknownEncoding(this DiagnosticBag bag, string name) =>
        bag.Error("K0007", default, $"there is no encoding '{SafeText.Shorten(name)}'",
            "Give --encoding a name such as windows-1252, iso-8859-2, macintosh, shift_jis or utf-16.");

    public static void MayBeUtf8(this DiagnosticBag bag, string path) =>
        bag.Warning("K0008", default, $"'{path}' is read in the named encoding, but may be UTF-8",
            "If it is, name the encoding only for the files that need it, as in --encoding FILE=NAME.");

    public static void UnexpectedToken(this DiagnosticBag bag, Token found, string expected, string remedy) =>
        bag.Error("K0010", found.Span, $"expected {expected}, but found {found.Description}", remedy);

    public static void UnclosedQuote(this DiagnosticBag bag, SourceSpan span) =>
        bag.Error("K0011", span, "this quotation is not closed", "Add the closing quote on the same line.");

    public static void UnclosedComment(this DiagnosticBag bag, SourceSpan span, string closer) =>
        bag.Error("K0012", span, "this comment is not closed", $"End it with '{closer}'.");

    public static LimitReachedException FileTooLarge(string path, int megabytes) =>
        new("K0020", default, $"'{path}' is larger than {megabytes:N0} MB", "Raise the limit with --max-file-size.");

    public static LimitReachedException NestedTooDeeply(SourceSpan span, int depth) =>
        new("K0021", span, $"this text is nested more than {depth:N0} levels deep",
            "Split it into parts, or raise the limit with --max-nesting.");

    public static LimitReachedException GroundProgramTooLarge(long most) =>
        new("K0023", default, $"the ground program of one stratum has more than {most:N0} atoms and literals",
            "Try a smaller input, or raise the limit with --max-facts.");

    public static LimitReachedException OutOfSteps(long steps) =>
        new("K0022", default, $"there was no answer within {steps:N0} steps",
            "Try a smaller input, or raise the limit with --max-steps.");
}
