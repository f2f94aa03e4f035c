using System.Text.RegularExpressions;

namespace Kleene.Courseware.Exercises;

/// <summary>The files besides text in which an answer that a teacher marks may be handed in.</summary>
internal static class Attachments
{
    public static IReadOnlyList<string> Extensions { get; } = [".pdf", ".png", ".jpg", ".jpeg"];

    /// <summary>
    /// Those in a folder that are named for an exercise, as <c>ID.pdf</c> and <c>ID-2.png</c> are; and <c>ID.md</c>.
    /// </summary>
    public static IEnumerable<FileInfo> In(string folder, Exercise exercise) =>
        !exercise.TakesAttachments || !Directory.Exists(folder) ? [] :
        from file in new DirectoryInfo(folder).EnumerateFiles()
        where file.Length > 0 && (IsOne(file.Name) || file.Extension == ".md")
        where Regex.IsMatch(
            Path.GetFileNameWithoutExtension(file.Name),
            $@"\A{Regex.Escape(exercise.Id)}([-_ .(]+\w{{1,2}}\)?)?\z",
            RegexOptions.IgnoreCase)
        orderby file.Name
        select file;

    public static bool IsOne(string path) =>
        Extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase);
}
