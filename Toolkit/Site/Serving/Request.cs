using System.Globalization;
using System.Text;

namespace Kleene.Site.Serving;

/// <summary>An HTTP request. The path has its escapes undone, and no query.</summary>
internal sealed record Request(string Method, string Path, ILookup<string, string> Headers, string Body)
{
    private const int LongestHead = 32 << 10;
    private const int LongestBody = 1 << 20;

    /// <summary>Null for what is no request, or is too long.</summary>
    public static async Task<Request?> ReadAsync(Stream stream, CancellationToken patience)
    {
        byte[] buffer = new byte[LongestHead];
        int length = 0;
        int end;
        while ((end = buffer.AsSpan(0, length).IndexOf("\r\n\r\n"u8)) < 0)
        {
            int count = length < buffer.Length ? await stream.ReadAsync(buffer.AsMemory(length), patience) : 0;
            if (count == 0)
            {
                return null;
            }

            length += count;
        }

        string[] head = Encoding.UTF8.GetString(buffer, 0, end).Split("\r\n");
        var headers = head.Skip(1).Select(line => line.Split(':', 2))
            .ToLookup(pair => pair[0], pair => pair[^1].Trim(), StringComparer.OrdinalIgnoreCase);
        string declared = headers["Content-Length"].FirstOrDefault("0");
        if (head[0].Split(' ') is not [var method, ['/', ..] target, _]
            || !int.TryParse(declared, NumberStyles.None, CultureInfo.InvariantCulture, out int size)
            || size > LongestBody)
        {
            return null;
        }

        byte[] body = new byte[size];
        int arrived = Math.Min(size, length - end - 4);
        Array.Copy(buffer, end + 4, body, 0, arrived);
        await stream.ReadExactlyAsync(body.AsMemory(arrived), patience);
        return new(method, Uri.UnescapeDataString(target.Split('?')[0]), headers, Encoding.UTF8.GetString(body));
    }
}
