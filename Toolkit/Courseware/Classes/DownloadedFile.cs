using System.Text;

namespace Kleene.Courseware.Classes;

/// <summary>
/// A file of a folder or of a zip, not yet read. Its path is only ever matched and shown: nothing is unpacked, so no
/// name in an archive can lead to a place on the disk.
/// </summary>
internal sealed record DownloadedFile(string Path, Func<Stream> Open)
{
    /// <summary>The path in all that was handed in, which stays as it is when the folders are peeled off.</summary>
    public string Origin { get; init; } = Path;

    /// <summary>Null unless the user has named one.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>
    /// It is hidden, or is what systems and editors leave behind. Such a folder stands for all in it.
    /// </summary>
    public bool IsLitter { get; init; }

    /// <summary>Of two files for one answer, the one that the platform received later has the higher number.</summary>
    public long Upload { get; init; }

    /// <summary>Which of a platform's downloads it came in, if there are several.</summary>
    public string Download { get; init; } = "";

    /// <summary>Which of the batches that the teacher named it came in. They are counted from the earliest.</summary>
    public int Batch { get; init; }

    public bool IsLate { get; init; }

    /// <summary>It was typed into the platform's editor, and is a web page.</summary>
    public bool IsTypedIn { get; init; }

    public string Name => Path[(Path.LastIndexOf('/') + 1)..];

    public int Depth => Path.Count(character => character == '/');

    /// <summary>The outermost folder, or the file's own name.</summary>
    public string Top => Depth == 0 ? Path : Path[..Path.IndexOf('/')];

    /// <summary>Folders are listed too, so that a student who handed in an empty one is not lost.</summary>
    public bool IsFolder => Name.Length == 0;

    public bool IsZip => Name.EndsWith(".zip", StringComparison.OrdinalIgnoreCase);

    /// <summary>The same file, seen from inside its outermost folder.</summary>
    public DownloadedFile Inward() => this with { Path = Path[(Path.IndexOf('/') + 1)..] };

    /// <summary>
    /// The content, or null if it is longer than allowed. The size that a zip declares is not trusted.
    /// </summary>
    /// <exception cref="Exception">One for which <see cref="IsDamage"/> holds.</exception>
    public byte[]? Read(int mostBytes)
    {
        using var stream = Open();
        using var bytes = new MemoryStream();
        Span<byte> chunk = stackalloc byte[8192];
        for (int count = stream.Read(chunk); count > 0; count = stream.Read(chunk))
        {
            if (bytes.Length + count > mostBytes)
            {
                return null;
            }

            bytes.Write(chunk[..count]);
        }

        return bytes.ToArray();
    }

    /// <summary>Whether a fault is that of the file or archive that was being read.</summary>
    public static bool IsDamage(Exception fault) =>
        fault is IOException or UnauthorizedAccessException or InvalidDataException or NotSupportedException;
}
