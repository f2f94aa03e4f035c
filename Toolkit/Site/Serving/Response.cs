using System.Text;

namespace Kleene.Site.Serving;

internal sealed record Response(string Status, string Type, byte[] Body)
{
    public string? Location { get; init; }

    /// <summary>Further lines of the head.</summary>
    public IReadOnlyList<string> Headers { get; init; } = [];

    public string Head => $"HTTP/1.1 {Status}\r\nContent-Type: {Type}\r\nContent-Length: {Body.Length}\r\n"
        + (Location is null ? "" : $"Location: {Location}\r\n")
        + string.Concat(Headers.Select(line => $"{line}\r\n"))
        + "Cache-Control: no-cache\r\nX-Content-Type-Options: nosniff\r\nConnection: close\r\n\r\n";

    public static Response Plain(string status) => new(status, TypeOf(".txt"), Encoding.UTF8.GetBytes(status + "\n"));

    public static Response Of(string address, byte[] body) => new("200 OK", TypeOf(Path.GetExtension(address)), body);

    private static string TypeOf(string extension) => extension.ToLowerInvariant() switch
    {
        ".html" => "text/html; charset=utf-8",
        ".css" => "text/css; charset=utf-8",
        ".js" or ".mjs" => "text/javascript; charset=utf-8",
        ".json" => "application/json",
        ".wasm" => "application/wasm",
        ".pdf" => "application/pdf",
        ".woff2" => "font/woff2",
        ".svg" => "image/svg+xml",
        ".jpg" => "image/jpeg",
        ".png" or ".jpeg" or ".gif" or ".webp" or ".avif" => $"image/{extension[1..].ToLowerInvariant()}",
        ".zip" or ".dat" or ".gz" => "application/octet-stream",
        _ => "text/plain; charset=utf-8",
    };
}
