using System.IO.Compression;
using System.Text;
using Kleene.Core;

namespace Kleene.Courseware.Classes;

/// <summary>Lists a folder and a zip alike, in the order of the paths.</summary>
internal static class Entries
{
    public const int MostZipBytes = 16 << 20;
    public const int MostZipEntries = 5_000;

    private const int MostDepth = 16;

    private static readonly string[] Litter = ["__MACOSX", "Thumbs.db", "desktop.ini", "$RECYCLE.BIN"];

    /// <param name="folder">What was handed in.</param>
    /// <param name="files">Opens each file.</param>
    /// <param name="reportsIn">The full paths of a folder's reports. Those were handed in by nobody.</param>
    public static List<DownloadedFile> OfFolder(
        string folder, FileSource files, Func<string, IEnumerable<string>> reportsIn)
    {
        HashSet<string> reports = [];
        return Sorted(Walk(new DirectoryInfo(folder), new DownloadedFile("", () => Stream.Null)));

        List<DownloadedFile> Walk(DirectoryInfo parent, DownloadedFile place)
        {
            List<DownloadedFile> found = [];
            reports.UnionWith(reportsIn(parent.FullName));
            foreach (var child in parent.EnumerateFileSystemInfos("*", new EnumerationOptions { AttributesToSkip = 0 }))
            {
                bool isLitter = IsLitter(child.Name);
                var inner = place.Depth < MostDepth && child.LinkTarget is null ? child as DirectoryInfo : null;
                var entry =
                    new DownloadedFile(place.Path + child.Name + (inner is null ? "" : "/"), () => Open(child, files))
                    {
                        IsLitter = isLitter,
                        Encoding = files.EncodingOf(child.FullName),
                    };
                var deeper = inner is null || isLitter ? [] : Walk(inner, entry);
                found.AddRange(deeper.Count == 0 && reports.Contains(child.FullName) ? [] : [entry, .. deeper]);
            }

            return found;
        }
    }

    /// <summary>A name that the zip does not mark as UTF-8 is read as any text is.</summary>
    public static ZipArchive OpenZip(Stream stream, Encoding? named) => new(
        stream,
        ZipArchiveMode.Read,
        leaveOpen: true,
        TextDecoder.Marking(named is null or UnicodeEncoding or UTF32Encoding ? Encoding.UTF8 : named));

    public static List<DownloadedFile> OfZip(ZipArchive zip, Encoding? named)
    {
        var entries = zip.Entries.Select(member => EntryOf(member) with { Encoding = named })
            .Where(entry => entry.Path is not ("" or "/"))
            .ToLookup(entry => entry.IsLitter);
        return Sorted([.. entries[false], .. entries[true].DistinctBy(entry => entry.Path)]);
    }

    /// <summary>
    /// The files of a zip among those handed in, read in memory, under its own path. Null if too large.
    /// </summary>
    /// <exception cref="Exception">One for which <see cref="DownloadedFile.IsDamage"/> holds.</exception>
    public static List<DownloadedFile>? Unpack(DownloadedFile archive)
    {
        var zip = archive.Read(MostZipBytes) is { } bytes ? OpenZip(new MemoryStream(bytes), archive.Encoding) : null;
        return zip?.Entries.Count <= MostZipEntries
            ? OfZip(zip, archive.Encoding).ConvertAll(entry => entry with
            {
                Path = $"{archive.Path}/{entry.Path}",
                Origin = $"{archive.Origin}/{entry.Path}",
                Upload = archive.Upload,
                Download = archive.Download,
                Batch = archive.Batch,
                IsLate = archive.IsLate,
            })
            : null;
    }

    private static DownloadedFile EntryOf(ZipArchiveEntry member)
    {
        string path = member.FullName.Replace('\\', '/');
        string[] parts = [.. path.Split('/').Where(part => part is not ("" or "." or ".."))];
        int litter = Array.FindIndex(parts, IsLitter);
        int kept = litter < 0 ? parts.Length : litter + 1;
        string end = kept < parts.Length || path.EndsWith('/') ? "/" : "";
        return new DownloadedFile(string.Join('/', parts[..kept]) + end, () => Open(member)) { IsLitter = litter >= 0 };
    }

    /// <summary>Somebody who has only one name may have a full stop for the other in Moodle.</summary>
    private static bool IsLitter(string name) =>
        (name.StartsWith('.') && (name.StartsWith("._", StringComparison.Ordinal) || !PlatformNames.IsMoodle(name)))
        || name.EndsWith('~')
        || name.StartsWith("~$", StringComparison.Ordinal)
        || Litter.Contains(name, StringComparer.OrdinalIgnoreCase);

    private static List<DownloadedFile> Sorted(IEnumerable<DownloadedFile> entries) =>
        [.. entries.OrderBy(entry => entry.Path, StringComparer.Ordinal)];

    private static Stream Open(ZipArchiveEntry member) =>
        member.IsEncrypted ? throw new InvalidDataException("It is protected by a password.") : member.Open();

    // A link could lead to the solution or to a classmate. A pipe has no length, and opening it would wait for ever.
    private static Stream Open(FileSystemInfo file, FileSource files) => file switch
    {
        { LinkTarget: not null } => throw new IOException("It is a link."),
        FileInfo { Length: 0 } => Stream.Null,
        _ => files.Open(file.FullName),
    };
}
