using System.IO.Compression;
using Kleene.Core;

namespace Kleene.Courseware.Classes;

/// <summary>A folder, zip or file that the teacher named. Its files can be read until it is disposed of.</summary>
internal sealed class Batch : IDisposable
{
    private readonly Stream? stream;
    private readonly ZipArchive? zip;

    /// <exception cref="Exception">One for which <see cref="DownloadedFile.IsDamage"/> holds.</exception>
    public Batch(string path, int number, FileSource files, Func<string, IEnumerable<string>> reportsIn)
    {
        string name = Path.Exists(path) ? new DirectoryInfo(path).Name : path;
        var file = new DownloadedFile(name, () => files.Open(path)) { Encoding = files.EncodingOf(path) };
        Name = name;
        try
        {
            if (files.IsFolder(path))
            {
                Files = Entries.OfFolder(path, files, reportsIn);
            }
            else if (file.IsZip)
            {
                stream = file.Open();
                zip = Entries.OpenZip(stream, file.Encoding);
                Files = Entries.OfZip(zip, file.Encoding);
                Name = Path.GetFileNameWithoutExtension(name);
            }
            else
            {
                Files = [file];
                IsOneFile = true;
            }
        }
        catch
        {
            Dispose();
            throw;
        }

        if (number > 0)
        {
            Files = Files.ConvertAll(entry => entry with { Batch = number, Origin = $"{name}/{entry.Origin}" });
        }
    }

    public string Name { get; }

    public List<DownloadedFile> Files { get; }

    public bool IsOneFile { get; }

    /// <summary>Null if the file is gone, has changed, cannot be read or is too large.</summary>
    public static byte[]? Fetch(IReadOnlyList<string> paths, Attachment wanted, FileSource files)
    {
        try
        {
            using var batch = new Batch(paths[wanted.Batch], wanted.Batch, files, _ => []);
            return Among(batch.Files)
                .FirstOrDefault(file => !wanted.IsHashed || Attachment.Of(file).Hash == wanted.Hash)
                ?.Read(Attachment.MostBytes);
        }
        catch (Exception fault) when (DownloadedFile.IsDamage(fault))
        {
            return null;
        }

        IEnumerable<DownloadedFile> Among(IEnumerable<DownloadedFile> entries) => entries.SelectMany(entry =>
            entry.Origin == wanted.Origin ? [entry]
            : entry.IsZip && wanted.Origin.StartsWith($"{entry.Origin}/", StringComparison.Ordinal)
                ? Among(Entries.Unpack(entry) ?? [])
            : []);
    }

    public void Dispose()
    {
        zip?.Dispose();
        stream?.Dispose();
    }
}
