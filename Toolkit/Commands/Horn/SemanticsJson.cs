using System.Text.Json;
using Kleene.Core;
using Kleene.Horn.Models;

namespace Kleene.Commands.Horn;

/// <summary>The three semantics as JSON. A member that is not known, or was not asked for, is left out.</summary>
internal static class SemanticsJson
{
    public static void Write(Utf8JsonWriter json, SemanticsReport report)
    {
        var denotations = report.Denotations;
        json.WriteNumber("depth", denotations.Depth);
        json.WriteBoolean("exact", denotations.Ground.IsExact);
        json.WriteStrings("universe", denotations.Herbrand.Universe(denotations.Depth).Select(report.Print));
        json.WriteObjects("atoms", report.Rows, row =>
        {
            json.WriteString("atom", report.Print(row.Atom));
            json.WriteIfGiven("d1", Word(row.Operational));
            json.WriteIfGiven("d2", Word(row.ModelTheoretic));
            json.WriteIfGiven("d3", Word(row.Fixpoint));
            json.WriteIfGiven("steps", row.Steps);
            json.WriteIfGiven("stage", row.Stage);
        });
        json.WriteIfGiven("models", denotations.Implied is null ? 0 : denotations.Models?.Count);
        json.WriteIfGiven("fixpoints", report.FixpointCount);
        WriteLists(json, "minimalModels", report.Minimal?.Select(model => report.Print(model.Atoms)));
        WriteLists(json, "stages", report.Stages?.Select(news => news.Select(report.Print)));
        WriteLists(
            json, "hyperresolution", report.Derivation?.Select(step => report.Print([.. step.Heads, .. step.Body])));
    }

    private static void WriteLists(Utf8JsonWriter json, string name, IEnumerable<IEnumerable<string>>? lists)
    {
        if (lists is not null)
        {
            json.WriteRows(name, lists);
        }
    }

    private static string? Word(Finding? finding) => finding is { } known ? SemanticsText.Word(known) : null;
}
