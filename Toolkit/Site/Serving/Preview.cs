using System.Text;
using Kleene.Core;
using Kleene.Courseware;

namespace Kleene.Site.Serving;

/// <summary>
/// The last good site, and what was wrong with any build since. Each page is told the number of its build, and the
/// theme's script asks for <c>.build.json</c> to learn of a newer one, or of errors to show.
/// </summary>
internal sealed class Preview
{
    private volatile State state = new(null, 0, "");

    public void Show(IReadOnlyDictionary<string, byte[]> files) =>
        state = new State(files, Math.Max(state.Build + 1, DateTimeOffset.UtcNow.ToUnixTimeMilliseconds()), "");

    public void Fail(string errors) => state = state with { Errors = errors };

    public Response Answer(Request request) =>
        request.Method is "GET" or "HEAD" ? Get(request.Path) : Response.Plain("405 Method Not Allowed");

    private Response Get(string path)
    {
        var (files, build, errors) = state;
        string address = path[1..] + (path.EndsWith('/') ? Addresses.Front : "");
        if (address == ".build.json")
        {
            return Response.Of(address, Encoding.UTF8.GetBytes(JsonMembers.Print(json =>
            {
                json.WriteNumber("build", build);
                json.WriteString("errors", errors);
            })));
        }

        if (files is null)
        {
            return Waiting(errors);
        }

        if (!files.TryGetValue(address, out byte[]? body))
        {
            return files.ContainsKey($"{address}/{Addresses.Front}")
                ? Response.Plain("302 Found") with { Location = $"/{Addresses.Escape(address)}/" }
                : Response.Plain("404 Not Found");
        }

        return Response.Of(address, Path.GetExtension(address) == ".html" ? Numbered(body, build) : body);
    }

    private static byte[] Numbered(byte[] page, long build)
    {
        var mark = " data-root="u8;
        int at = page.AsSpan().IndexOf(mark);
        return at < 0 ? page : [.. page[..at], .. Encoding.UTF8.GetBytes($" data-build=\"{build}\""), .. page[at..]];
    }

    private static Response Waiting(string errors)
    {
        Html page = $"""
            <!DOCTYPE html><html lang="en"><meta charset="utf-8"><meta http-equiv="refresh" content="2">
            <meta name="color-scheme" content="light dark"><title>Kleene</title>
            <h1>{(errors.Length == 0 ? "Building the site…" : "The site does not build yet")}</h1><pre>{errors}</pre>
            """;
        var response = Response.Of(Addresses.Front, Encoding.UTF8.GetBytes(page.ToString()));
        return response with { Status = "503 Service Unavailable" };
    }

    private sealed record State(IReadOnlyDictionary<string, byte[]>? Files, long Build, string Errors);
}
