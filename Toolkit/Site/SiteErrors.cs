using Kleene.Core;

namespace Kleene.Site;

/// <summary>K1900 to K1949: building and serving a site.</summary>
internal static class SiteErrors
{
    public static (string InTheWay, string BadManifest) OfOutput => ("K1911", "K1913");

    public static void NoSource(this DiagnosticBag bag, string path) =>
        bag.Error("K1900", default, $"there is no folder or Markdown file '{path}'",
            PathGuess.For(path) is { } closest
                ? $"Did you mean '{closest}'?"
                : "Name the folder that holds the chapters, or nothing for the built-in site.");

    public static void NoPages(this DiagnosticBag bag, string path) =>
        bag.Error("K1901", default, $"there is no Markdown in '{path}'", "Write a chapter there, such as 'intro.md'.");

    public static void BrokenLink(this DiagnosticBag bag, SourceSpan link, string target, string? closest) =>
        bag.Error("K1902", link, $"this link leads to '{target}', which does not exist",
            closest is null ? "Correct the path, which starts at this file's folder." : $"Did you mean '{closest}'?");

    public static void BrokenAnchor(this DiagnosticBag bag, SourceSpan link, string anchor, string? closest) =>
        bag.Error("K1903", link, $"the page that this link leads to has no heading or claim '#{anchor}'",
            closest is null
                ? "Write the heading in small letters with hyphens, or give a claim's id."
                : $"Did you mean '#{closest}'?");

    public static void LinkLeavesSource(this DiagnosticBag bag, SourceSpan link) =>
        bag.Error("K1904", link, "this link leads out of the folder that the site is built from",
            "Move the file into that folder, or link to it by a full https address.");

    public static void ForbiddenScheme(this DiagnosticBag bag, SourceSpan link, string scheme) =>
        bag.Error("K1905", link, $"a link may not begin with '{scheme}'",
            "Use a relative path, or an address that begins with https:, http: or mailto:.");

    public static void RemoteImage(this DiagnosticBag bag, SourceSpan link) =>
        bag.Error("K1906", link, "this image would be fetched from another host",
            "Save it beside the chapter and give its path, or link to it without the '!'.");

    public static void FolderWithoutPage(this DiagnosticBag bag, SourceSpan link, string folder) =>
        bag.Error("K1907", link, $"this link leads to the folder '{folder}', which has no page",
            "Link to a file in it, or give it a README.md.");

    public static void BadMathematics(this DiagnosticBag bag, SourceSpan formula, string reason) =>
        bag.Error("K1908", formula, $"this formula cannot be typeset: {reason}",
            "Keep to the LaTeX that KaTeX knows. For a plain dollar sign, write \\$.");

    public static void FailedClaim(this DiagnosticBag bag, SourceSpan place, string id, string cause, string replay) =>
        bag.Error("K1909", place, $"the claim '{id}' failed: {cause}", $"See why with: {replay}");

    public static void CommandLacksFile(this DiagnosticBag bag, SourceSpan line, string file) =>
        bag.Error("K1910", line, $"this command reads '{file}', which is not among the files that the site may show",
            "Put it beside the chapter, or show it in a named block. Mark a command that is not to be run as 'sh'.");

    public static void OutputIsSource(this DiagnosticBag bag, string path) =>
        bag.Error("K1912", default, $"'{path}' is the folder that the site is built from",
            "Give --out a folder of its own, such as 'public'.");

    public static void CannotListen(this DiagnosticBag bag, int port, string reason) =>
        bag.Error("K1914", default, $"port {port} cannot be opened: {reason}",
            "Choose another with --port; 0 takes any that is free.");

    public static void NotAnImage(this DiagnosticBag bag, SourceSpan link) =>
        bag.Error("K1915", link, "this is shown as an image, but is none that a browser draws",
            "Use SVG, PNG, JPEG, GIF, WebP or AVIF; or link to it without the '!'.");
}
