using System.Text;

namespace Kleene.Core;

/// <summary>One file of a command's output. Its path is relative, with forward slashes.</summary>
internal sealed record OutputFile(string Path, Action<Stream> Write, bool IsExecutable = false)
{
    public const UnixFileMode PlainMode =
        UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.GroupRead | UnixFileMode.OtherRead;

    public const UnixFileMode ExecutableMode =
        PlainMode | UnixFileMode.UserExecute | UnixFileMode.GroupExecute | UnixFileMode.OtherExecute;

    /// <summary>What it was made by and from. A later run tells by this whether the file is its own to clear.</summary>
    public string Job { get; init; } = "";

    /// <summary>Lines end in line feeds on every system, or a script's first line would name no shell.</summary>
    public static OutputFile OfText(string path, string text, bool isExecutable = false) => OfBytes(
        path,
        Encoding.UTF8.GetBytes(text.Length == 0 ? "" : text.Replace("\r\n", "\n").TrimEnd('\n') + "\n"),
        isExecutable);

    public static OutputFile OfBytes(string path, byte[] bytes, bool isExecutable = false) =>
        new(path, stream => stream.Write(bytes), isExecutable);

    /// <summary>Text in UTF-8 that is made only when it is written.</summary>
    public static OutputFile OfWriter(string path, Action<TextWriter> write) => new(path, stream =>
    {
        using var text = new StreamWriter(stream, bufferSize: 1 << 15, leaveOpen: true) { NewLine = "\n" };
        write(text);
    });

    public static OutputFile Copy(string path, string from, bool isExecutable = false)
    {
        return new(path, CopyTo, isExecutable);

        void CopyTo(Stream target)
        {
            using var content = File.OpenRead(from);
            content.CopyTo(target);
        }
    }

    public OutputFile Under(string folder) => this with { Path = $"{folder}/{Path}" };
}
