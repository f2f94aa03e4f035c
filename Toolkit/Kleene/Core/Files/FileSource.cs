using System.Text;

namespace Kleene.Core;

/// <summary>
/// The files that a command may read: those of the disk, or those of a page. Every reader goes through one, however
/// fast it is. It remembers what was opened, so that nothing is written over an input.
/// </summary>
internal abstract class FileSource
{
    public abstract bool IsFile(string path);

    public abstract bool IsFolder(string path);

    /// <summary>In bytes. It is 0 for what is no file, and for a pipe, which must not be opened twice.</summary>
    public abstract long LengthOf(string path);

    /// <summary>The files at any depth, without hidden ones.</summary>
    public abstract IEnumerable<string> FilesUnder(string folder);

    /// <exception cref="Exception">One for which <see cref="Paths.IsFault"/> holds.</exception>
    public abstract Stream Open(string path);

    /// <summary>Whether the file has been opened, under this name or another.</summary>
    public abstract bool IsInput(string path);

    /// <summary>What may have been meant by a path that leads nowhere.</summary>
    public abstract string? Guess(string path);

    /// <summary>Whether a path below a folder leaves it all the same, through a link.</summary>
    public virtual bool LeadsOutOf(string folder, string path) => false;

    /// <summary>Null unless the user has named one.</summary>
    public virtual Encoding? EncodingOf(string path) => null;

    /// <summary>Reads a file, or reports why it cannot be read and gives null.</summary>
    public SourceText? Read(string path, DiagnosticBag diagnostics, Limits limits) =>
        ReadBytes(path, diagnostics, limits) is { } bytes
            ? SourceReader.TextOf(path, bytes, EncodingOf(path), diagnostics)
            : null;

    public ArraySegment<byte>? ReadBytes(string path, DiagnosticBag diagnostics, Limits limits)
    {
        if (IsFolder(path))
        {
            diagnostics.FolderForFile(path);
            return null;
        }

        if (!IsFile(path))
        {
            diagnostics.FileNotFound(path, Guess(path));
            return null;
        }

        try
        {
            using var stream = Open(path);
            return SourceReader.BytesOf(path, stream, limits);
        }
        catch (Exception fault) when (Paths.IsFault(fault))
        {
            diagnostics.FileUnreadable(path, fault.Message);
            return null;
        }
    }
}
