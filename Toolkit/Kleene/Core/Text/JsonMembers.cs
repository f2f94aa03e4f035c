using System.Text.Json;

namespace Kleene.Core;

/// <summary>The members that JSON views have in common. Each method writes one, inside an open object.</summary>
internal static class JsonMembers
{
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
