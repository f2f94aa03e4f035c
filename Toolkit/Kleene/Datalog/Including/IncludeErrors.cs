using Kleene.Core;

namespace Kleene.Datalog.Including;

/// <summary>K0135 to K0139: the files that a program includes.</summary>
internal static class IncludeErrors
{
    public static void NothingToInclude(this DiagnosticBag bag, Token name) =>
        bag.Error("K0135", name.Span, "only a program that a command reads from its own file can include another",
            "Write the rules of that file here.");

    public static void IncludedFromOutside(this DiagnosticBag bag, Token name) =>
        bag.Error("K0136", name.Span, "a program can include only files in its own folder, or below it",
            "Copy the file there, and name it by a relative path.");

    public static void IncludedFileMissing(this DiagnosticBag bag, Token name, string path, string? guess) =>
        bag.Error("K0137", name.Span, $"there is no file '{SafeText.Shorten(path, 200)}' to include",
            guess is null ? "Name it from the folder of the file that includes it." : $"Did you mean '{guess}'?");

    public static void IncludedTooDeeply(this DiagnosticBag bag, Token name) =>
        bag.Error("K0138", name.Span, $"files include each other more than {IncludedFiles.DeepestInclusion} deep",
            "If a file includes itself, directly or not, begin it with #pragma once.");

    public static LimitReachedException TooMuchIncluded(SourceSpan span, string most) =>
        new("K0139", span, $"the program includes more than {most}",
            "Begin a file that is included often with #pragma once, and give large data with --input.");
}
