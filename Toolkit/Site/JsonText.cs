using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Kleene.Courseware;

namespace Kleene.Site;

/// <summary>JSON as plain text. In a page it stands only in attributes, where <see cref="Html"/> escapes it.</summary>
internal static class JsonText
{
    private static readonly JsonWriterOptions Options = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static string Object(Action<Utf8JsonWriter> writeMembers)
    {
        using var bytes = new MemoryStream();
        using (var json = new Utf8JsonWriter(bytes, Options))
        {
            json.WriteStartObject();
            writeMembers(json);
            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(bytes.ToArray());
    }
}
