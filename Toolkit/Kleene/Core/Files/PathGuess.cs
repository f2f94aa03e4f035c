namespace Kleene.Core;

/// <summary>Guesses which file or folder was meant.</summary>
internal static class PathGuess
{
    /// <summary>
    /// A path that exists, and differs from this one by slips in its parts or by an extension that was left out.
    /// </summary>
    public static string? For(string path)
    {
        try
        {
            return Mend(Path.TrimEndingDirectorySeparator(path)) is { } mended && mended != path ? mended : null;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return null;
        }
    }

    private static string? Mend(string path)
    {
        if (path.Length == 0 || Path.Exists(path))
        {
            return path;
        }

        if (Path.GetDirectoryName(path) is not { } written || Mend(written) is not { } folder)
        {
            return null;
        }

        string name = Path.GetFileName(path);
        string[] neighbours =
        [
            .. new DirectoryInfo(folder.Length == 0 ? "." : folder).EnumerateFileSystemInfos()
                .Select(entry => entry.Name)
                .Order(StringComparer.Ordinal),
        ];
        string? meant = Array.Find(neighbours, other => other == name)
            ?? Array.Find(neighbours, other => Path.GetFileNameWithoutExtension(other) == name)
            ?? Spelling.Closest(name, neighbours);
        return meant is null ? null : Path.Combine(folder, meant);
    }
}
