using System.Text.Json;
using Kleene.Core;

namespace Kleene.Commands.Views;

/// <summary>
/// Shows answers, or only counts them. All else is shown as comments, so that facts can be the input of another run.
/// </summary>
internal sealed class AnswerView(Invocation invocation, RunRequest request)
{
    public const string NoAnswers = "% no answers";

    public static string Count(long count, long undefined) =>
        $"{count}" + (undefined > 0 ? $" ({undefined} undefined)" : "");

    /// <param name="answer">The answer to the request.</param>
    /// <param name="relation">The relation whose facts the rows are, if they are to be shown as facts.</param>
    public void Show(Answer answer, string? relation = null)
    {
        if (invocation.WantsJson)
        {
            invocation.WriteJson(json => WriteMembers(json, answer));
        }
        else if (request.OnlyCount || request.Query.Arity == 0)
        {
            invocation.WriteLine(request.OnlyCount ? Count(answer.Tuples.Count, answer.Undefined.Count) : $"{answer}");
        }
        else if (relation is not null)
        {
            WriteFacts(relation, answer, NoAnswers);
        }
        else
        {
            WriteRows(answer, request.Query.ColumnNames is { } names ? AsValuesOf(names) : Table.Print);
        }
    }

    public static Func<IReadOnlyList<string>, string> AsFactsOf(string relation) =>
        row => $"{FactPrinter.Fact(relation, row)}.";

    public void WriteFacts(string relation, Answer answer, string whenEmpty)
    {
        RowPrinter.OfFacts(relation, answer.Tuples.Arity).Print(answer.Tuples, request.Most, invocation.WritePiece);
        WriteRemarks(answer, AsFactsOf(relation), whenEmpty);
    }

    public void WriteRemarks(Answer answer, Func<IReadOnlyList<string>, string> print, string? whenEmpty)
    {
        foreach (var row in Shown(answer.Undefined))
        {
            invocation.WriteLine($"% undefined: {print(row)}");
        }

        WriteHidden(answer, whenEmpty);
    }

    /// <summary>Says how many rows the limit has left out, or that there are none at all.</summary>
    public void WriteHidden(Answer answer, string? whenEmpty)
    {
        bool isEmpty = TablesOf(answer).All(table => table.Count == 0);
        invocation.Write(Hidden(answer) > 0 ? $"% and {Hidden(answer)} more\n" : "");
        invocation.Write(isEmpty && whenEmpty is not null ? $"{whenEmpty}\n" : "");
    }

    public IEnumerable<IReadOnlyList<string>> Shown(Table table) => table.Rows.Take(request.Most);

    public void WriteMembers(Utf8JsonWriter json, Answer answer)
    {
        if (request.OnlyCount)
        {
            bool tellsUndefined = answer.Undefined.Count > 0 || answer.Rejected is not null;
            json.WriteNumber("count", answer.Tuples.Count);
            json.WriteIfGiven("rejectedCount", answer.Rejected?.Count);
            json.WriteIfGiven("undefinedCount", tellsUndefined ? answer.Undefined.Count : null);
            return;
        }

        json.WriteRows("answers", Shown(answer.Tuples));
        if (answer.Rejected is { } rejected)
        {
            json.WriteRows("rejected", Shown(rejected));
        }

        json.WriteRows("undefined", Shown(answer.Undefined));
        json.WriteBoolean("complete", Hidden(answer) == 0);
    }

    private static Func<IReadOnlyList<string>, string> AsValuesOf(IReadOnlyList<string> variables) =>
        row => string.Join(", ", variables.Zip(row, (name, value) => $"{name} = {FactPrinter.Element(value)}"));

    private static IEnumerable<Table> TablesOf(Answer answer) =>
        new[] { answer.Tuples, answer.Rejected, answer.Undefined }.OfType<Table>();

    private int Hidden(Answer answer) => TablesOf(answer).Sum(table => Math.Max(0, table.Count - request.Most));

    private void WriteRows(Answer answer, Func<IReadOnlyList<string>, string> print)
    {
        foreach (var row in Shown(answer.Tuples))
        {
            invocation.WriteLine(print(row));
        }

        WriteRemarks(answer, print, NoAnswers);
    }
}
