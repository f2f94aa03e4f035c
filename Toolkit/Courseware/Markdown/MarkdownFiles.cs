using Kleene.Core;

namespace Kleene.Courseware.Markdown;

/// <summary>Finds the Markdown that a path stands for.</summary>
internal static class MarkdownFiles
{
    /// <summary>
    /// The path itself, or for a folder the Markdown files under it, in the same order on every system.
    /// </summary>
    public static IEnumerable<string> At(string path, FileSource files) => !files.IsFolder(path)
        ? [path]
        : files.FilesUnder(path)
            .Where(file => Path.GetExtension(file).ToLowerInvariant() is ".md" or ".markdown")
            .Where(file => !file.Split(Path.DirectorySeparatorChar).Contains("node_modules"))
            .OrderBy(file => Path.ChangeExtension(file, null).Replace('\\', '/'), Elements.DisplayOrder);
}
