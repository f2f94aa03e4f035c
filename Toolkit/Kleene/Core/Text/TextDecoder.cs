using System.Text;
using System.Text.Unicode;

namespace Kleene.Core;

/// <summary>
/// Turns bytes into text: as a byte-order mark says, or else in the named encoding, or else as UTF-8.
/// </summary>
internal static class TextDecoder
{
    /// <summary>
    /// Stands for bytes that do not decode. Unicode keeps this code for a program's own use, so no file holds it. A
    /// comment may have it; whatever reads it anywhere else reports it.
    /// </summary>
    public const char Undecoded = '\uFDD0';

    public static string Decode(ArraySegment<byte> bytes, Encoding? named = null)
    {
        using var reader = new StreamReader(
            new MemoryStream(bytes.Array ?? [], bytes.Offset, bytes.Count), named ?? Encoding.UTF8);
        reader.Peek();

        // The reader has seen the mark. To decode in one piece spares a large file a second copy.
        var encoding = Marking(reader.CurrentEncoding);
        var content = bytes.AsSpan();
        return encoding.GetString(
            content.StartsWith(encoding.Preamble) ? content[encoding.Preamble.Length..] : content);
    }

    /// <summary>Whether an encoding was named for bytes that are also UTF-8, and another text in that.</summary>
    public static bool HasTwoReadings(ArraySegment<byte> bytes, Encoding? named) =>
        named is not null && Utf8.IsValid(bytes) && !bytes.AsSpan().Contains((byte)0)
        && Decode(bytes) != Decode(bytes, named);

    /// <summary>The same encoding, but giving <see cref="Undecoded"/> for what it cannot decode.</summary>
    public static Encoding Marking(Encoding encoding)
    {
        var copy = (Encoding)encoding.Clone();
        copy.DecoderFallback = new DecoderReplacementFallback($"{Undecoded}");
        return copy;
    }

    /// <summary>The first place in a span at which the bytes did not decode.</summary>
    public static SourceSpan? FirstUndecoded(SourceSpan span)
    {
        string text = span.Source?.Text ?? "";
        int start = Math.Clamp(span.Start, 0, text.Length);
        int found = text.IndexOf(Undecoded, start, Math.Clamp(span.Length, 0, text.Length - start));
        return found < 0 ? null : new SourceSpan(span.Source, found, 1);
    }

    /// <summary>For text that has no comments. Tells whether all of it decoded, and reports if not.</summary>
    public static bool IsDecoded(SourceSpan span, DiagnosticBag diagnostics)
    {
        if (FirstUndecoded(span) is not { } place)
        {
            return true;
        }

        diagnostics.Add(CoreErrors.Undecodable(place));
        return false;
    }
}
