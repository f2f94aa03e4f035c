using System.Text;

namespace Kleene.Core;

/// <summary>The files of the disk, for one run of a command.</summary>
internal sealed class DiskFiles(Encodings? encodings = null) : FileSource
{
    private readonly Lock gate = new();
    private readonly HashSet<string> inputs = new(Paths.Comparer);

    // Links are followed only when somebody asks, as most runs write nothing.
    private readonly HashSet<string> unresolved = [];

    public override bool IsFile(string path) => File.Exists(path);

    public override bool IsFolder(string path) => Directory.Exists(path);

    public override long LengthOf(string path) => File.Exists(path) ? new FileInfo(path).Length : 0;

    public override IEnumerable<string> FilesUnder(string folder) => Directory.EnumerateFiles(
        folder,
        "*",
        new EnumerationOptions
        {
            RecurseSubdirectories = true,
            AttributesToSkip = FileAttributes.Hidden | FileAttributes.System,
            MaxRecursionDepth = 16, // links may form a cycle
        });

    public override Stream Open(string path)
    {
        lock (gate)
        {
            unresolved.Add(path);
        }

        return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read, bufferSize: 0);
    }

    public override bool IsInput(string path)
    {
        lock (gate)
        {
            inputs.UnionWith(unresolved.Select(Paths.Real));
            unresolved.Clear();
            return inputs.Count > 0 && inputs.Contains(Paths.Real(path));
        }
    }

    public override string? Guess(string path) => PathGuess.For(path);

    public override bool LeadsOutOf(string folder, string path) =>
        !Paths.Encloses(Paths.Real(folder), Paths.Real(path));

    public override Encoding? EncodingOf(string path) => encodings?.Of(path);
}
