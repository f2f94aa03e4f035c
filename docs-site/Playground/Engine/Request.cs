using System.Text.Json;

namespace Kleene.Playground;

/// <summary>What a page asks for: <c>{"files": [{"name": …, "text": …}], "args": […]}</c>.</summary>
internal sealed record Request(IReadOnlyList<TextFile> Files, IReadOnlyList<string> Arguments)
{
    public static Request Read(string json)
    {
        using var document = JsonDocument.Parse(json);
        var files = document.RootElement.GetProperty("files").EnumerateArray()
            .Select(file => new TextFile(TextOf(file.GetProperty("name")), TextOf(file.GetProperty("text"))));
        return new([.. files], TextsOf(document.RootElement.GetProperty("args")));
    }

    public static string[] TextsOf(JsonElement array) => [.. array.EnumerateArray().Select(TextOf)];

    private static string TextOf(JsonElement element) => element.GetString() ?? "";
}
