namespace Kleene.Core;

/// <summary>K0040 to K0049: what a command may write.</summary>
internal static class OutputErrors
{
    public static (string InTheWay, string BadManifest) Usual => ("K0041", "K0042");

    public static void OutputIsInput(this DiagnosticBag bag, string path) =>
        bag.Error("K0040", default, $"'{path}' is an input of this command, and would be written over",
            "Choose another place for the output. Nothing was written.");

    public static void ForeignFile(this DiagnosticBag bag, string code, string path, bool wasOurs, bool canForce) =>
        bag.Error(code, default,
            wasOurs
                ? $"'{path}' was changed after Kleene wrote it, and would be written over"
                : $"'{path}' is in the way, and there is no record that Kleene wrote it",
            $"Move it, or choose another folder{(canForce ? ", or add --force to replace it" : "")}. "
            + "Nothing was written.");

    public static void BadManifest(this DiagnosticBag bag, string code, string path) =>
        bag.Error(code, default, $"'{path}' is damaged, or was written by a later version of Kleene",
            "Choose another folder for the output, or empty this one yourself.");

    public static void FolderInUse(this DiagnosticBag bag, string folder) =>
        bag.Error("K0043", default, $"another run of Kleene is writing to '{folder}'",
            "Wait for it to end and run this again, or choose another folder. Nothing was written.");

    public static void StaleFileKept(this DiagnosticBag bag, string path) =>
        bag.Warning("K0044", default, $"'{path}' is from an earlier run, and stays because it was changed since",
            "It does not show the result of this run. Move or delete it.");

    public static void EarlierFileStays(this DiagnosticBag bag, string path) =>
        bag.Warning("K0045", default, $"there is nothing to write, so '{path}' is as it was",
            "It does not show the result of this run.");

    public static void FileKept(this DiagnosticBag bag, string path) =>
        bag.Warning("K0046", default, $"'{path}' is not as this command would write it, and was left as it is",
            "For a fresh one, move it and run this again.");
}
