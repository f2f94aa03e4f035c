using Kleene.Core;
using Kleene.Formats.Export;
using Kleene.Languages;

namespace Kleene.Commands.Views;

/// <summary>What <c>translate</c> prints.</summary>
internal static class ConstructionView
{
    public static void Show(ConstructionResult result, bool needsTotalStructure, Invocation invocation) =>
        Show(
            new Shown(result.Query?.Language.Name, result.ToString(), result.Query?.Goal, result.Parts),
            needsTotalStructure,
            invocation);

    public static void Show(ExportedText text, string target, bool needsTotalStructure, Invocation invocation) =>
        Show(
            new Shown(target, text.ToString(), text.Answer, [("program", text.Body)]),
            needsTotalStructure,
            invocation);

    private static void Show(Shown result, bool needsTotalStructure, Invocation invocation)
    {
        if (!invocation.WantsJson)
        {
            invocation.Write(result.Text);
            return;
        }

        invocation.WriteJson(json =>
        {
            json.WriteString("language", result.Language);
            json.WriteString("text", result.Text);
            json.WriteString("query", result.Goal);
            json.WriteBoolean("needsTotalStructure", needsTotalStructure);
            json.WriteStartObject("parts");
            foreach (var (name, text) in result.Parts)
            {
                json.WriteString(name, text);
            }

            json.WriteEndObject();
        });
    }

    public static void List(IReadOnlyList<Construction> constructions, Invocation invocation)
    {
        if (invocation.WantsJson)
        {
            ListAsJson(constructions, invocation);
            return;
        }

        invocation.WriteColumns([["--by", "starts from", "gives"], .. constructions.Select(Cells)]);
    }

    private static string[] Cells(Construction construction)
    {
        string flags = (construction.TakesSecondText ? " --with FILE" : "")
            + (construction.TakesData ? " [--input DATA]" : "")
            + (construction.UsualBound is { } usual ? $" [--bound {usual}]" : "");
        return [construction.Name, construction.From ?? "", construction.Summary + flags];
    }

    private static void ListAsJson(IReadOnlyList<Construction> constructions, Invocation invocation) =>
        invocation.WriteJson(json =>
        {
            json.WriteObjects("constructions", constructions, construction =>
            {
                json.WriteString("name", construction.Name);
                json.WriteString("from", construction.From);
                json.WriteString("summary", construction.Summary);
                json.WriteBoolean("takesData", construction.TakesData);
                json.WriteBoolean("takesSecondText", construction.TakesSecondText);
                json.WriteIfGiven("bound", construction.UsualBound);
            });
        });

    private sealed record Shown(string? Language, string Text, string? Goal, IEnumerable<(string, string)> Parts);
}
