using System.CommandLine;
using System.Text.Json;
using Kleene.Commands.Views;
using Kleene.Core;
using Kleene.Languages;

namespace Kleene.Commands.Ind;

/// <summary>Shows what a program does with each input: accept, reject or neither, and when.</summary>
internal sealed class IndRunner : IRunner
{
    private readonly Option<bool> times = Flags.Switch("--times", "For IND: also print each running time.");

    public Option[] Options => [times];

    public void CheckFlags(Invocation invocation, Query query, string engine)
    {
        if (invocation.Get(times) && query is not IndQuery)
        {
            invocation.Diagnostics.NoTimes(query.Language);
        }
    }

    public bool TryRun(Invocation invocation, RunRequest request)
    {
        if (request.Query is IndQuery && request.Evaluate(invocation) is { Rejected: { } rejected } answer)
        {
            Show(invocation, request, answer, rejected);
        }

        return request.Query is IndQuery;
    }

    private void Show(Invocation invocation, RunRequest request, Answer answer, Table rejected)
    {
        var view = new AnswerView(invocation, request);
        if (invocation.WantsJson)
        {
            invocation.WriteJson(WriteMembers);
        }
        else if (request.OnlyCount)
        {
            invocation.WriteLine(
                $"{answer.Tuples.Count} ({rejected.Count} rejected, {answer.Undefined.Count} undefined)");
        }
        else
        {
            WriteRows("accepted", answer.Tuples);
            WriteRows("rejected", rejected);
            WriteRows("undefined", answer.Undefined);
            view.WriteHidden(answer, whenEmpty: "% the data has no elements");
        }

        void WriteRows(string word, Table table)
        {
            foreach (var row in view.Shown(table))
            {
                string time = invocation.Get(times) && answer.TimeOf(row) is { } steps ? $" at time {steps}" : "";
                invocation.WriteLine((row.Count == 0 ? word : $"{word}: {Table.Print(row)}") + time);
            }
        }

        void WriteMembers(Utf8JsonWriter json)
        {
            view.WriteMembers(json, answer);
            if (invocation.Get(times) && !request.OnlyCount)
            {
                json.WriteStartObject("times");
                json.WriteArray("answers", view.Shown(answer.Tuples).Select(TimeOf), json.WriteNumberValue);
                json.WriteArray("rejected", view.Shown(rejected).Select(TimeOf), json.WriteNumberValue);
                json.WriteEndObject();
            }
        }

        int TimeOf(IReadOnlyList<string> row) => answer.TimeOf(row).GetValueOrDefault();
    }
}
