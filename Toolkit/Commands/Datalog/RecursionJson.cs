using System.Text.Json;
using Kleene.Core;
using Kleene.Datalog;
using Kleene.Traversal;

namespace Kleene.Commands.Datalog;

/// <summary>The member <c>recursions</c> of what <c>classify</c> says about a Datalog program.</summary>
internal sealed class RecursionJson(Utf8JsonWriter json, Dialect dialect, Budget budget)
{
    public void Write(IEnumerable<RecursionReport> reports) => json.WriteObjects("recursions", reports, report =>
    {
        json.WriteString("predicate", report.Predicate);
        json.WriteBoolean("traversal", report is AnalysedRecursion);
        if (report is RefusedRecursion(_, var (span, reason)))
        {
            json.WriteString("reason", reason);
            json.WriteNumber("line", span.Line);
        }
        else if (report is AnalysedRecursion analysed)
        {
            Write(analysed.Analysis);
            Write(analysed.Blocked);
        }
    });

    private void Write(Analysis analysis)
    {
        json.WriteString("rule", DatalogPrinter.Print(analysis.Rule.ToRule(), dialect));
        json.WriteNumber("line", analysis.Rule.Source.Span.Line);
        json.WriteStartObject("parameters");
        foreach (var (name, value) in analysis.Parameters)
        {
            json.WriteNumber(name, value);
        }

        json.WriteEndObject();
        Write("alphaGraph", analysis.Rule.Graph);
        Write("atticGraph", analysis.AtticGraph);
        Write("cellarGraph", analysis.CellarGraph);
        Write("fullGraph", analysis.FullGraph);
        json.WriteObjects("paths", analysis.EquivalencePaths(budget), path =>
        {
            json.WriteStrings("nodes", path.Select(place => analysis.Rule.Graph.Names[place.Node]));
            json.WriteArray("levels", path.Select(place => place.Level), json.WriteNumberValue);
        });
        json.WriteObjects("cycles", analysis.Cycles, cycle =>
        {
            json.WriteStrings("nodes", cycle.Nodes.Select(node => analysis.FullGraph.Names[node]));
            json.WriteNumber("period", cycle.Period);
            json.WriteBoolean("qFree", cycle.IsBaseFree);
        });
        json.WriteArray("carried", analysis.CarriedPositions.Select(position => position + 1), json.WriteNumberValue);
        if (analysis.Contradiction is { } bound)
        {
            json.WriteNumber("bound", bound);
        }
    }

    private void Write(string name, AlphaGraph graph)
    {
        json.WriteStartObject(name);
        json.WriteStrings("nodes", graph.Names);
        json.WriteStrings("inQ", graph.BaseNodes.Select(node => graph.Names[node]));
        json.WriteObjects("arcs", graph.Arcs, arc =>
        {
            json.WriteString("from", graph.Names[arc.From]);
            json.WriteString("to", graph.Names[arc.To]);
        });
        json.WriteEndObject();
    }

    private void Write(BlockedExpansion blocked)
    {
        var expansion = blocked.Expansion;
        json.WriteStartObject("expansion");
        json.WriteNumber("m", expansion.LastRow);
        json.WriteString("rule", DatalogPrinter.Print(expansion.ToRule(), dialect));
        json.WriteObjects("table", Enumerable.Range(0, expansion.LastRow + 1), row =>
        {
            foreach (var (node, name) in expansion.Rule.Graph.Names.Index())
            {
                json.WriteString(name, expansion.VariableAt(node, row).Name);
            }
        });
        json.WriteObjects("blocks", blocked.Blocks.Index(), block =>
        {
            json.WriteString("name", block.Item.Name);
            json.WriteArray("rows", block.Item.Rows, json.WriteNumberValue);
            json.WriteStrings("passesOn", blocked.PassedOnBy(block.Index + 1).Select(variable => variable.Name));
        });
        json.WriteEndObject();
    }
}
