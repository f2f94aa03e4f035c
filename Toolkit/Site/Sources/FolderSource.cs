using System.Text;
using System.Text.RegularExpressions;
using Kleene.Core;
using Kleene.Site.Output;

namespace Kleene.Site.Sources;

/// <summary>A teacher's folder, without hidden files, <c>node_modules</c>, or a site that was built into it.</summary>
internal sealed partial class FolderSource : SiteSource
{
    // A cycle that goes through a link in the middle of another link's path is not recognised.
    private const int MostDepth = 16;

    private static readonly EnumerationOptions Visible =
        new() { AttributesToSkip = FileAttributes.Hidden | FileAttributes.System };

    private readonly string? onlyPage;
    private readonly FileSource disk;

    private FolderSource(string folder, string? onlyPage, FileSource disk)
    {
        this.disk = disk;
        Folder = folder;
        this.onlyPage = onlyPage;
        Files = FilesUnder("", [TargetOf(Root).FullName]).ToHashSet();
    }

    public string Folder { get; }

    public override string Title => Addresses.TitleOf(Path.GetFileNameWithoutExtension(onlyPage) ?? Root.Name);

    public override IReadOnlySet<string> Files { get; }

    /// <summary>A folder's own pages come before those of its subfolders, and its index first of all.</summary>
    public override IEnumerable<string> Pages => onlyPage is not null
        ? [onlyPage]
        : Files.Where(IsMarkdown)
            .OrderBy(path => Addresses.FolderOf(path).Length > 0)
            .ThenBy(path => SortKey(Addresses.FolderOf(path)), StringComparer.OrdinalIgnoreCase)
            .ThenBy(path => !IsIndex(path))
            .ThenBy(path => SortKey(Path.ChangeExtension(path, null)), StringComparer.OrdinalIgnoreCase)
            .ThenBy(path => path, StringComparer.Ordinal);

    private DirectoryInfo Root => new(Path.GetFullPath(Folder.Length == 0 ? "." : Folder));

    /// <summary>A folder, or one Markdown file with the files round it.</summary>
    public static FolderSource? Open(string path, DiagnosticBag diagnostics, FileSource? disk = null)
    {
        disk ??= new DiskFiles();
        if (File.Exists(path) && IsMarkdown(path))
        {
            return new FolderSource(Path.GetDirectoryName(path) ?? "", Path.GetFileName(path), disk);
        }

        if (!Directory.Exists(path))
        {
            diagnostics.NoSource(path);
            return null;
        }

        var source = new FolderSource(path, onlyPage: null, disk);
        if (!source.Pages.Any())
        {
            diagnostics.NoPages(path);
            return null;
        }

        return source;
    }

    public bool IsAt(string path) => Paths.Comparer.Equals(Paths.Real(Folder), Paths.Real(path));

    /// <summary>A text that changes whenever a file is saved, added or removed.</summary>
    public string Stamp() => string.Join('\n', Files.Order(StringComparer.Ordinal).Select(path =>
        TargetOf(new FileInfo(NameOf(path))) is FileInfo { Exists: true } file
            ? $"{path} {file.Length} {file.LastWriteTimeUtc:O}"
            : path));

    public override string NameOf(string path) => Path.Combine(Folder, path.Replace('/', Path.DirectorySeparatorChar));

    public override Encoding? EncodingOf(string path) => disk.EncodingOf(NameOf(path));

    public override byte[]? ReadBytes(string path, DiagnosticBag diagnostics)
    {
        try
        {
            using var file = disk.Open(NameOf(path));
            using var bytes = new MemoryStream();
            file.CopyTo(bytes);
            return bytes.ToArray();
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            diagnostics.FileUnreadable(NameOf(path), fault.Message);
            return null;
        }
    }

    /// <summary>With numbers padded to one width, "2" comes before "10".</summary>
    private static string SortKey(string name) => Number().Replace(name, number => number.Value.PadLeft(20, '0'));

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Number();

    /// <summary>Where a symbolic link leads, or the entry itself if it is no link or leads in a circle.</summary>
    private static FileSystemInfo TargetOf(FileSystemInfo entry)
    {
        try
        {
            return entry.ResolveLinkTarget(returnFinalTarget: true) ?? entry;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return entry;
        }
    }

    /// <summary>The trail says where each folder on the way really is. A link back to one is not followed.</summary>
    private IEnumerable<string> FilesUnder(string prefix, string[] trail)
    {
        FileSystemInfo[] entries;
        try
        {
            entries = new DirectoryInfo(Path.Combine(Root.FullName, prefix)).GetFileSystemInfos("*", Visible);
        }
        catch (IOException)
        {
            // The folder went away while it was being listed.
            return [];
        }

        return entries.Where(entry => !entry.Name.StartsWith('.')).SelectMany(entry => entry switch
        {
            FileInfo => [prefix + entry.Name],
            _ when trail.Length > MostDepth || entry.Name == "node_modules" => [],
            _ when File.Exists(Path.Combine(entry.FullName, SiteWriter.Manifest)) => [],
            _ => FilesIn(entry.Name),
        });

        IEnumerable<string> FilesIn(string name)
        {
            string place = TargetOf(new DirectoryInfo(Path.Combine(trail[^1], name))).FullName;
            return trail.Any(above => Paths.Encloses(place, above))
                ? []
                : FilesUnder($"{prefix}{name}/", [.. trail, place]);
        }
    }
}
