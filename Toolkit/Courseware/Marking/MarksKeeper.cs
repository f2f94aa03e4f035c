using System.Text;
using Kleene.Core;
using Kleene.Courseware.Classes;
using Kleene.Courseware.Platforms;

namespace Kleene.Courseware.Marking;

/// <summary>
/// Reads and writes a marks file that a spreadsheet may change at any time. Nothing of it is kept in memory: each
/// change is made to what the disk has then, and the result replaces the file in one step.
/// </summary>
internal sealed class MarksKeeper(string path, Roster roster, Encoding? named)
{
    public string Name => Path.GetFileName(path);

    /// <summary>A file that is not there yet has no rows.</summary>
    public MarksFile? Read(DiagnosticBag diagnostics)
    {
        try
        {
            return Sheet.IsCsv(path, diagnostics) ? Parse(Bytes(), diagnostics) : null;
        }
        catch (Exception fault) when (Paths.IsFault(fault))
        {
            diagnostics.FileUnreadable(path, fault.Message);
            return null;
        }
    }

    /// <summary>Writes what the edit makes of the file, unless that is null, and tells whether it did.</summary>
    public bool Change(Func<MarksFile, byte[]?> edit, DiagnosticBag diagnostics)
    {
        try
        {
            using var held = TakeLock();
            byte[] before = Bytes();
            if (Parse(before, diagnostics) is not { } file || edit(file) is not { } after)
            {
                return false;
            }

            // The result is UTF-8, and its byte-order mark overrules the encoding that was named for the file.
            bool needsMark = named is not null && !after.AsSpan().StartsWith(Encoding.UTF8.Preamble);
            after = needsMark ? [.. Encoding.UTF8.Preamble, .. after] : after;
            if (Parse(after, diagnostics) is null)
            {
                return false;
            }

            AtomicFile.Write(path, stream =>
            {
                stream.Write(after);
                if (!Bytes().AsSpan().SequenceEqual(before))
                {
                    throw new IOException("Another program is saving it");
                }
            });
            return true;
        }
        catch (Exception fault) when (Paths.IsFault(fault))
        {
            diagnostics.CannotSave(path, fault.Message);
            return false;
        }
    }

    private MarksFile? Parse(byte[] bytes, DiagnosticBag diagnostics) =>
        MarksFile.Parse(path, bytes.Length == 0 ? MarksFile.Empty : bytes, named, roster, diagnostics);

    private byte[] Bytes()
    {
        if (!Path.Exists(path))
        {
            return [];
        }

        using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        return [.. SourceReader.BytesOf(path, stream, Limits.Default)];
    }

    /// <summary>Keeps out a second review of the same file. The system lets go of it when the process ends.</summary>
    private FileStream TakeLock()
    {
        var file = new FileInfo(Paths.Real(path));
        file.Directory?.Create();
        string place = Path.Combine(file.DirectoryName ?? "", $".kleene-lock-{file.Name}");
        return new FileStream(
            place, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, 0, FileOptions.DeleteOnClose);
    }
}
