using System.Text.Json;
using Kleene.Core;

namespace Kleene.Commands.Views;

/// <summary>Shows what a program that runs on each input does with it: accept, reject or neither, and when.</summary>
internal sealed class RunView(Invocation invocation, bool onlyCount, bool showsTimes, int limit)
{
    public void Show(Answer answer, Table rejected)
    {
        (string Word, Table Table)[] groups =
        [
            ("accepted", answer.Tuples),
            ("rejected", rejected),
            ("undefined", answer.Undefined),
        ];
        int hidden = groups.Sum(group => Math.Max(0, group.Table.Count - limit));
        if (invocation.WantsJson)
        {
            invocation.WriteJson(json => WriteMembers(json, answer, rejected, isComplete: hidden == 0));
            return;
        }

        if (onlyCount)
        {
            invocation.WriteLine(
                $"{answer.Tuples.Count} ({rejected.Count} rejected, {answer.Undefined.Count} undefined)");
            return;
        }

        foreach (var (word, table) in groups)
        {
            foreach (var row in table.Rows.Take(limit))
            {
                string time = showsTimes && answer.TimeOf(row) is { } steps ? $" at time {steps}" : "";
                invocation.WriteLine((row.Count == 0 ? word : $"{word}: {Table.Print(row)}") + time);
            }
        }

        invocation.Write(hidden > 0 ? $"% and {hidden} more\n" : "");
        invocation.Write(groups.All(group => group.Table.Count == 0) ? "% the data has no elements\n" : "");
    }

    private void WriteMembers(Utf8JsonWriter json, Answer answer, Table rejected, bool isComplete)
    {
        if (onlyCount)
        {
            json.WriteNumber("count", answer.Tuples.Count);
            json.WriteNumber("rejectedCount", rejected.Count);
            json.WriteNumber("undefinedCount", answer.Undefined.Count);
            return;
        }

        json.WriteRows("answers", answer.Tuples.Rows.Take(limit));
        json.WriteRows("rejected", rejected.Rows.Take(limit));
        json.WriteRows("undefined", answer.Undefined.Rows.Take(limit));
        json.WriteBoolean("complete", isComplete);
        if (showsTimes)
        {
            json.WriteStartObject("times");
            WriteTimes("answers", answer.Tuples);
            WriteTimes("rejected", rejected);
            json.WriteEndObject();
        }

        void WriteTimes(string name, Table table) => json.WriteArray(
            name, table.Rows.Take(limit), row => json.WriteNumberValue(answer.TimeOf(row).GetValueOrDefault()));
    }
}
