using System.Text;

namespace Kleene.Core;

/// <summary>Makes a text of the bytes of a file or a stream, whatever its language.</summary>
internal static class SourceReader
{
    /// <summary>Reports why the stream holds no text, if so, and gives null.</summary>
    public static SourceText? Read(
        string name, Stream stream, DiagnosticBag diagnostics, Limits limits, Encoding? named = null) =>
        TextOf(name, BytesOf(name, stream, limits), named, diagnostics);

    /// <summary>Reads a stream to its end, but never past the limit on file size.</summary>
    public static ArraySegment<byte> BytesOf(string name, Stream stream, Limits limits)
    {
        long announced = stream.CanSeek ? stream.Length : 0;
        RequireSize(announced);
        limits.MakeRoomFor?.Invoke(announced);
        using var bytes = new MemoryStream((int)announced);
        byte[] chunk = new byte[1 << 16];
        for (int count = stream.Read(chunk); count > 0; count = stream.Read(chunk))
        {
            RequireSize(bytes.Length + count);
            limits.MakeRoomFor?.Invoke(stream.CanSeek ? 0 : count);
            bytes.Write(chunk, 0, count);
        }

        return new ArraySegment<byte>(bytes.GetBuffer(), 0, (int)bytes.Length);

        void RequireSize(long size)
        {
            if (size > limits.FileMegabytes * 1024L * 1024)
            {
                throw CoreErrors.FileTooLarge(name, limits.FileMegabytes);
            }
        }
    }

    public static SourceText? TextOf(string name, ArraySegment<byte> bytes, Encoding? named, DiagnosticBag diagnostics)
    {
        string text = TextDecoder.Decode(bytes, named);
        string? format = OtherFormat(text);
        if (format is not null || text.Contains('\0'))
        {
            diagnostics.NotPlainText(name, format);
            return null;
        }

        if (TextDecoder.HasTwoReadings(bytes, named))
        {
            diagnostics.MayBeUtf8(name);
        }

        return new SourceText(name, text);
    }

    /// <summary>What people save by mistake, told by how it begins.</summary>
    public static string? OtherFormat(string text) => text switch
    {
        ['{', '\\', 'r', 't', 'f', '1', ..] => "rich text (RTF)",
        ['%', 'P', 'D', 'F', '-', '1' or '2', '.', ..] => "a PDF document",
        ['P', 'K', '\u0003', '\u0004', ..] => "a zip archive, or a Word or Excel document",
        _ => null,
    };
}
