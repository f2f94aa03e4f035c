using System.Text.Json;
using Kleene.Core;

namespace Kleene.Commands.Views;

/// <summary>Shows the stages of fixpoints beside an answer, if they were asked for.</summary>
internal static class StageView
{
    public static void WriteLines(Invocation invocation, IReadOnlyList<Iteration>? iterations)
    {
        if (iterations is [])
        {
            invocation.WriteLine("% no fixpoints");
        }

        foreach (var (title, span, relations, stages) in iterations ?? [])
        {
            invocation.WriteLine($"% {title} (line {span.Line})");
            foreach (var (number, stage) in stages.Index())
            {
                var values = relations.Zip(stage, (relation, table) => $"{relation} = {table}");
                invocation.WriteLine($"%   stage {number}: {string.Join(", ", values)}");
            }
        }
    }

    public static void WriteMembers(Utf8JsonWriter json, IReadOnlyList<Iteration>? iterations)
    {
        if (iterations is null)
        {
            return;
        }

        json.WriteObjects("fixpoints", iterations, iteration =>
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
