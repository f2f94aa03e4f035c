using System.Text;

namespace Kleene.Core;

/// <summary>
/// Replaces a file in one step: the new content goes to a hidden sibling, which is then renamed. However the process
/// ends, the path holds the old content or the new, and never a part of either. Folders above it are made as needed.
/// </summary>
internal static class AtomicFile
{
    /// <summary>Writes UTF-8 without a byte-order mark.</summary>
    public static void Write(string path, string text) =>
        Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    /// <summary>With <c>durable</c>, the content reaches the disk first, so that it outlasts a power cut too.</summary>
    public static void Write(string path, Action<Stream> write, bool durable = true)
    {
        if (IsDevice(path))
        {
            using var device = File.OpenWrite(path);
            write(device);
            return;
        }

        string target = Paths.Real(path);
        string folder = Path.GetDirectoryName(target) ?? target;
        Directory.CreateDirectory(folder);
        using var sibling = new Scratch(folder, ".tmp");
        Fill(sibling.Place, write, durable);
        if (File.Exists(target) && !OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(sibling.Place, File.GetUnixFileMode(target));
        }

        sibling.Finish(() => File.Move(sibling.Place, target, overwrite: true));
    }

    /// <summary>Writes a file unless its name is taken, and tells whether it did.</summary>
    public static bool Create(string path, Action<Stream> write)
    {
        if (Path.Exists(path))
        {
            return false;
        }

        string folder = Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path)) ?? ".").FullName;
        using var sibling = new Scratch(folder, ".tmp");
        Fill(sibling.Place, write, durable: false);
        sibling.Finish(() => File.Move(sibling.Place, path, overwrite: false));
        return true;
    }

    /// <summary>Writes a file that the user named, unless it is an input; or reports why not.</summary>
    public static bool TryWrite(
        string path, Action<Stream> write, FileSource inputs, DiagnosticBag diagnostics, bool durable = true)
    {
        try
        {
            if (inputs.IsInput(path))
            {
                diagnostics.OutputIsInput(path);
                return false;
            }

            Write(path, write, durable);
            return true;
        }
        catch (Exception fault) when (Paths.IsFault(fault))
        {
            diagnostics.FileUnwritable(path, fault.Message);
            return false;
        }
    }

    private static void Fill(string path, Action<Stream> write, bool durable)
    {
        using var stream = new FileStream(path, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.Delete);
        write(stream);
        stream.Flush(flushToDisk: durable);
    }

    /// <summary>Such a name as <c>/dev/stdout</c> must be written to, and never replaced.</summary>
    private static bool IsDevice(string path) => !OperatingSystem.IsWindows() && path.Length > 0
        && new[] { Path.GetFullPath(path), Paths.Real(path) }.Any(place =>
            Path.GetDirectoryName(place) is "/dev" or "/dev/fd" or "/dev/pts" or "/proc/self/fd");
}
