using System.Text.Json;
using Kleene.Core;
using Kleene.Languages;

namespace Kleene.Commands.Views;

/// <summary>Shows the stages of fixpoints beside an answer, if they were asked for.</summary>
internal static class StageView
{
    /// <summary>Prints them now, as comments; in JSON they follow the answer.</summary>
    public static void Show(Invocation invocation, Staging staging)
    {
        if (invocation.WantsJson)
        {
            invocation.LastMembers = json => WriteMembers(json, staging);
            return;
        }

        invocation.Write(staging.Note == "" ? "" : $"% {staging.Note.ReplaceLineEndings(" ")}\n");
        invocation.Write(staging.Iterations.Count > 0 ? "" : "% no fixpoints\n");
        foreach (var (title, span, relations, stages) in staging.Iterations)
        {
            invocation.WriteLine(span.Source is null ? $"% {title}" : $"% {title} (line {span.Line})");
            foreach (var (number, stage) in stages.Index())
            {
                var values = relations.Zip(stage, (relation, table) => $"{relation} = {table}");
                invocation.WriteLine($"%   stage {number}: {string.Join(", ", values)}");
            }
        }
    }

    public static void WriteMembers(Utf8JsonWriter json, Staging staging)
    {
        json.WriteString("note", staging.Note);
        json.WriteObjects("fixpoints", staging.Iterations, iteration =>
        {
            json.WriteString("title", iteration.Title);
            json.WriteNumber("line", iteration.Span.Line);
            WriteStages(json, iteration);
        });
    }

    private static void WriteStages(Utf8JsonWriter json, Iteration iteration)
    {
        json.WriteObjects("stages", iteration.Stages, stage =>
        {
            foreach (var (relation, table) in iteration.Relations.Zip(stage))
            {
                json.WriteRows(relation, table.Rows);
            }
        });
    }
}
