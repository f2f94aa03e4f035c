using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Kleene.Core;

/// <summary>The members that JSON views have in common. Each is written inside an open object.</summary>
internal static class JsonMembers
{
    private static readonly JsonWriterOptions Options = new()
    {
        // Formulas may keep their <, > and &. Whoever puts the text into HTML escapes it, as any other.
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        MaxDepth = int.MaxValue,
    };

    /// <summary>The text of one object, whose members the caller writes.</summary>
    public static string Print(Action<Utf8JsonWriter> writeMembers)
    {
        using var bytes = new MemoryStream();
        using (var json = new Utf8JsonWriter(bytes, Options))
        {
            json.WriteStartObject();
            writeMembers(json);
            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(bytes.GetBuffer(), 0, (int)bytes.Length);
    }

    public static void WriteArray<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeValue)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            writeValue(item);
        }

        json.WriteEndArray();
    }

    public static void WriteStrings(this Utf8JsonWriter json, string name, IEnumerable<string> texts) =>
        json.WriteArray(name, texts, json.WriteStringValue);

    /// <summary>An array of objects, whose members the caller writes.</summary>
    public static void WriteObjects<T>(
        this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeMembers) =>
        json.WriteArray(name, items, item =>
        {
            json.WriteStartObject();
            writeMembers(item);
            json.WriteEndObject();
        });

    /// <summary>An array of arrays of strings, as the tuples of a relation are.</summary>
    public static void WriteRows(this Utf8JsonWriter json, string name, IEnumerable<IEnumerable<string>> rows) =>
        json.WriteArray(name, rows, row =>
        {
            json.WriteStartArray();
            foreach (string element in row)
            {
                json.WriteStringValue(element);
            }

            json.WriteEndArray();
        });

    /// <summary>Leaves the member out if there is no value.</summary>
    public static void WriteIfGiven(this Utf8JsonWriter json, string name, string? text)
    {
        if (text is not null)
        {
            json.WriteString(name, text);
        }
    }

    /// <summary>Leaves the member out if there is no value.</summary>
    public static void WriteIfGiven(this Utf8JsonWriter json, string name, long? number)
    {
        if (number is not null)
        {
            json.WriteNumber(name, number.Value);
        }
    }
}
