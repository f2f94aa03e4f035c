using System.Text.Json;
using Kleene.Checking.Equivalence;
using Kleene.Commands;
using Kleene.Commands.Views;
using Kleene.Core;
using Kleene.Drawing;

namespace Kleene.Playground.Commands;

/// <summary>Prints the stages as <c>run --stages</c> does in JSON, with the graph on which a page shows them.</summary>
internal sealed class StagesCommand() : QueryCommand(
    "stages", "Lists the stages of each fixpoint.", "paths.dl --input e.csv", "As for run.")
{
    public override ExitStatus Execute(Invocation invocation)
    {
        if (ReadQuery(invocation) is not { } query
            || ReadData(invocation, query) is not { } data
            || query.Stages(data, invocation.Budget, invocation.Diagnostics) is not { } staging)
        {
            return ExitStatus.BadInput;
        }

        invocation.WriteJson(json =>
        {
            StageView.WriteMembers(json, staging);
            WriteGraph(json, staging.Given);
        });
        return ExitStatus.Done;
    }

    /// <summary>The picture has one rounded box for each element, in the order in which they are listed.</summary>
    private static void WriteGraph(Utf8JsonWriter json, Structure given)
    {
        var diagram = given.Size == 0
            ? null
            : CounterexampleDiagram.Of(new Counterexample(given.Size, [], "", "") { Structure = given });
        json.WriteString("picture", diagram is null ? null : SvgWriter.Write(diagram));
        json.WriteStrings("elements", diagram is null ? [] : given.Domain.Names);
    }
}
