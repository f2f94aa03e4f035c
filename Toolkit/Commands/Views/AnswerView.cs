using System.Text.Json;
using Kleene.Core;
using Kleene.Datalog;
using Kleene.Formats;
using Kleene.Languages;

namespace Kleene.Commands.Views;

/// <summary>
/// Shows answers, or only counts them. A whole Datalog relation is shown as facts and everything else as comments,
/// so that the text can be the input of another run.
/// </summary>
internal sealed class AnswerView(Invocation invocation, bool onlyCount, int limit)
{
    public bool ShowsTimes { get; init; }

    public void Show(Query query, Answer answer)
    {
        if (answer.Rejected is { } rejected)
        {
            new RunView(invocation, onlyCount, ShowsTimes, limit).Show(answer, rejected);
            return;
        }

        if (invocation.WantsJson)
        {
            invocation.WriteJson(json => WriteMembers(json, answer));
            return;
        }

        if (onlyCount)
        {
            invocation.WriteLine(Count(answer));
        }
        else if (query.Arity == 0)
        {
            invocation.WriteLine(answer.ToString());
        }
        else if (query is DatalogQuery { Question: var question } && question.AsksForAll())
        {
            WriteFacts(question.Predicate, answer, "% no answers");
        }
        else
        {
            WriteRows(answer, PrinterFor(query));
        }
    }

    /// <summary>Shows the outputs of a program that did not go to files, unless something else was asked.</summary>
    public void ShowOutputs(DatalogQuery query, Model model, bool areFilesWritten)
    {
        var answer = query.Question.Select(model.AnswerFor(query.Question.Symbol));
        var outputs = query.Outputs();
        if (!query.IsQuestionGuessed)
        {
            Show(query, answer);
        }
        else if (invocation.WantsJson)
        {
            invocation.WriteJson(json =>
            {
                WriteMembers(json, answer);
                json.WriteString("query", query.Goal);
                WriteOthers(json, outputs.Where(relation => relation.Symbol != query.Question.Symbol), model);
            });
        }
        else if (onlyCount && outputs.Count == 1)
        {
            Show(query, answer);
        }
        else
        {
            foreach (var relation in outputs)
            {
                foreach (var port in relation.Ports.Where(port => IsShown(port, areFilesWritten)))
                {
                    WriteRelation(relation, port, model.AnswerFor(relation.Symbol), query.Program.Dialect);
                }
            }
        }
    }

    private static string Count(Answer answer) =>
        $"{answer.Tuples.Count}" + (answer.Undefined.Count > 0 ? $" ({answer.Undefined.Count} undefined)" : "");

    private static Func<IReadOnlyList<string>, string> PrinterFor(Query query) =>
        query.ColumnNames is { } names ? AsValuesOf(names) : Table.Print;

    private static Func<IReadOnlyList<string>, string> AsValuesOf(IReadOnlyList<string> variables) =>
        row => string.Join(", ", variables.Zip(row, (name, value) => $"{name} = {FactPrinter.Element(value)}"));

    private bool IsShown(Port port, bool areFilesWritten) => port.Direction == Direction.PrintSize
        || (port.Direction == Direction.Output && (port.IsStandard || !areFilesWritten || onlyCount));

    private void WriteRelation(Declaration relation, Port port, Answer answer, Dialect dialect)
    {
        if (onlyCount || port.Direction == Direction.PrintSize)
        {
            invocation.WriteLine($"{relation.Name}\t{Count(answer)}");
        }
        else if (dialect == Dialect.Prolog)
        {
            WriteFacts(relation.Name, answer, $"% {FactPrinter.Name(relation.Name)}: no answers");
        }
        else
        {
            SouffleWriter.WriteFramed(relation, port, answer.Tuples, limit, invocation.WritePiece);
            WriteRemarks(answer, AsFactsOf(relation.Name), whenEmpty: null);
        }
    }

    private static Func<IReadOnlyList<string>, string> AsFactsOf(string relation) =>
        row => $"{FactPrinter.Fact(relation, row)}.";

    private void WriteFacts(string relation, Answer answer, string whenEmpty)
    {
        RowPrinter.OfFacts(relation, answer.Tuples.Arity).Print(answer.Tuples, limit, invocation.WritePiece);
        WriteRemarks(answer, AsFactsOf(relation), whenEmpty);
    }

    private void WriteRows(Answer answer, Func<IReadOnlyList<string>, string> print)
    {
        foreach (var row in answer.Tuples.Rows.Take(limit))
        {
            invocation.WriteLine(print(row));
        }

        WriteRemarks(answer, print, "% no answers");
    }

    private void WriteRemarks(Answer answer, Func<IReadOnlyList<string>, string> print, string? whenEmpty)
    {
        foreach (var row in answer.Undefined.Rows.Take(limit))
        {
            invocation.WriteLine($"% undefined: {print(row)}");
        }

        if (Hidden(answer) > 0)
        {
            invocation.WriteLine($"% and {Hidden(answer)} more");
        }

        if (whenEmpty is not null && answer.Tuples.Count + answer.Undefined.Count == 0)
        {
            invocation.WriteLine(whenEmpty);
        }
    }

    private int Hidden(Answer answer) =>
        Math.Max(0, answer.Tuples.Count - limit) + Math.Max(0, answer.Undefined.Count - limit);

    private void WriteMembers(Utf8JsonWriter json, Answer answer)
    {
        if (onlyCount)
        {
            json.WriteNumber("count", answer.Tuples.Count);
            if (answer.Undefined.Count > 0)
            {
                json.WriteNumber("undefinedCount", answer.Undefined.Count);
            }

            return;
        }

        json.WriteRows("answers", answer.Tuples.Rows.Take(limit));
        json.WriteRows("undefined", answer.Undefined.Rows.Take(limit));
        json.WriteBoolean("complete", Hidden(answer) == 0);
    }

    private void WriteOthers(Utf8JsonWriter json, IEnumerable<Declaration> relations, Model model)
    {
        json.WriteStartObject("others");
        foreach (var relation in relations)
        {
            json.WriteStartObject(relation.Name);
            WriteMembers(json, model.AnswerFor(relation.Symbol));
            json.WriteEndObject();
        }

        json.WriteEndObject();
    }
}
