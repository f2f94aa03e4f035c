namespace Kleene.Core;

/// <summary>Tells whether two paths on the disk are one place.</summary>
internal static class Paths
{
    private const int MostLinks = 40;

    /// <summary>Windows and macOS ignore the case of a name.</summary>
    public static StringComparer Comparer =>
        OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;

    /// <summary>The full path, with every symbolic link on the way followed. The place need not exist.</summary>
    public static string Real(string path) => Real(path.Length == 0 ? "." : path, MostLinks);

    /// <summary>Whether a full path is another, or a folder above it.</summary>
    public static bool Encloses(string outer, string inner)
    {
        string way = Path.GetRelativePath(outer, inner);
        return !Path.IsPathRooted(way) && way.Split(Path.DirectorySeparatorChar)[0] != "..";
    }

    /// <summary>Whether a fault is that of a file or a path, and not ours.</summary>
    public static bool IsFault(Exception fault) =>
        fault is IOException or UnauthorizedAccessException or ArgumentException;

    private static string Real(string path, int links)
    {
        string full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(full) is not { } above)
        {
            return full;
        }

        string folder = Real(above, links);
        string place = Path.Combine(folder, Path.GetFileName(full));
        return links > 0 && new FileInfo(place).LinkTarget is { } target
            ? Real(Path.Combine(folder, target), links - 1)
            : place;
    }
}
