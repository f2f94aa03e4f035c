using System.Security.Cryptography;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Kleene.Core;

/// <summary>
/// A file as Kleene wrote it. While it is being replaced it has two hashes, with a space between them, so that a run
/// that is killed disowns neither content.
/// </summary>
internal sealed record Written(string Hashes, string Job)
{
    public bool Is(string? hash) => Hashes.Split(' ').Contains(hash);
}

/// <summary>The stored list of what Kleene has written into a folder, by relative paths.</summary>
internal static class Manifest
{
    public const string UsualName = ".kleene-files.json";

    private const int Version = 1;

    /// <summary>Null if there is no such file.</summary>
    public static string? HashOf(string path)
    {
        if (!File.Exists(path))
        {
            return null;
        }

        // A pipe has no length, and opening it would wait for ever.
        using var content = new FileInfo(Paths.Real(path)) is { Exists: true, Length: > 0 }
            ? File.OpenRead(path)
            : Stream.Null;
        return Convert.ToHexStringLower(SHA256.HashData(content));
    }

    /// <summary>Empty if there is none, and null if it cannot be trusted.</summary>
    public static Dictionary<string, Written>? Read(string path)
    {
        if (!File.Exists(path))
        {
            return [];
        }

        try
        {
            using var manifest = JsonDocument.Parse(TextDecoder.Decode(File.ReadAllBytes(path)));
            var root = manifest.RootElement;
            var jobs = root.TryGetProperty("jobs", out var listed) ? Texts(listed) : [];
            var files = Texts(root.GetProperty("files"))
                .ToDictionary(file => file.Key, file => new Written(file.Value, jobs.GetValueOrDefault(file.Key, "")));
            return root.GetProperty("version").GetDouble() == Version && files.Keys.All(StaysInside) ? files : null;
        }
        catch (Exception fault)
            when (fault is JsonException or InvalidOperationException or KeyNotFoundException or ArgumentException)
        {
            return null;
        }

        static Dictionary<string, string> Texts(JsonElement members) =>
            members.EnumerateObject().ToDictionary(member => member.Name, member => member.Value.GetString() ?? "");
    }

    public static void Write(string path, IEnumerable<KeyValuePair<string, Written>> files)
    {
        var sorted = files.OrderBy(file => file.Key, StringComparer.Ordinal).ToList();
        AtomicFile.Write(path, WriteJson, durable: false);

        void WriteJson(Stream stream)
        {
            var options = new JsonWriterOptions { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
            using var json = new Utf8JsonWriter(stream, options);
            json.WriteStartObject();
            json.WriteNumber("version", Version);
            json.WriteStartObject("files");
            sorted.ForEach(file => json.WriteString(file.Key, file.Value.Hashes));
            json.WriteEndObject();
            json.WriteStartObject("jobs");
            sorted.FindAll(file => file.Value.Job != "").ForEach(file => json.WriteString(file.Key, file.Value.Job));
            json.WriteEndObject();
            json.WriteEndObject();
        }
    }

    private static bool StaysInside(string path) =>
        !Path.IsPathRooted(path) && !path.Split('/', '\\').Any(part => part is "" or "." or "..");
}
