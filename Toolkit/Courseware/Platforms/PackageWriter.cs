using System.IO.Compression;
using Kleene.Core;

namespace Kleene.Courseware.Platforms;

/// <summary>Writes a package as a zip.</summary>
internal static class PackageWriter
{
    /// <summary>
    /// The type of an ordinary file in a Unix mode, which a zip keeps in the upper half of the attributes.
    /// </summary>
    private const int RegularFile = 0x8000;

    /// <summary>A fixed date, so that one input gives one zip.</summary>
    private static readonly DateTimeOffset Date = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);

    public static bool IsZip(string path) => path.EndsWith(".zip", StringComparison.OrdinalIgnoreCase);

    public static void WriteZip(IReadOnlyList<OutputFile> files, Stream stream)
    {
        using var zip = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        foreach (var file in files)
        {
            var member = zip.CreateEntry(file.Path, CompressionLevel.Fastest);
            member.LastWriteTime = Date;
            var mode = file.IsExecutable ? OutputFile.ExecutableMode : OutputFile.PlainMode;
            member.ExternalAttributes = (RegularFile | (int)mode) << 16;
            using var content = member.Open();
            file.Write(content);
        }
    }
}
