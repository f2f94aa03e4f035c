using Kleene.Core;

namespace Kleene.Courseware.Workspaces;

/// <summary>K1760 to K1779: a student's workspace.</summary>
internal static class WorkspaceErrors
{
    public static void NoWorkspace(this DiagnosticBag bag, string folder) =>
        bag.Error("K1760", default, $"there is no workspace in '{folder}'",
            "Make one with 'kleene exercises start' (in a handout, 'start .'), or name yours with --workspace.");

    public static void OtherVersion(this DiagnosticBag bag, SourceText file, long version) =>
        bag.Error("K1761", file.Line(0),
            $"this workspace has version {version}, and this version of Kleene reads up to {Progress.Version}",
            "Use a later version of Kleene. Nothing was changed.");

    public static void DamagedProgress(this DiagnosticBag bag, SourceSpan place) =>
        bag.Error("K1762", place, "this progress file is damaged",
            "Delete it. Your answers are kept, and are graded again; only the count of hints and your name are lost.");

    public static void CannotWrite(this DiagnosticBag bag, string folder, string cause) =>
        bag.Error("K1763", default, $"the workspace '{folder}' cannot be written: {cause}",
            "Check that it is a folder that you may write to, and that the disk has room.");

    public static void NeedsStudent(this DiagnosticBag bag, string id) =>
        bag.Error("K1764", default, $"each student gets an instance of '{id}' of their own",
            "Give your name as the teacher's list has it, as in --student 'NAME'.");

    public static void OtherStudent(this DiagnosticBag bag, string known) =>
        bag.Error("K1765", default, $"this workspace is that of '{known}', and its exercises depend on the name",
            "Leave out --student, or start another workspace with --workspace.");
}
