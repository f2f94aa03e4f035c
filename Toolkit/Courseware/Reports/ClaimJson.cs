using System.Text.Json;
using Kleene.Checking.Properties;
using Kleene.Core;
using Kleene.Courseware.Claims;

namespace Kleene.Courseware.Reports;

/// <summary>The JSON view of claims' results.</summary>
internal static class ClaimJson
{
    public static void WriteMembers(
        Utf8JsonWriter json, IEnumerable<ClaimResult> results, ulong seed, Func<Claim, string> replay)
    {
        json.WriteNumber("seed", seed);
        json.WriteObjects("claims", results, result =>
        {
            json.WriteString("id", result.Claim.Id);
            json.WriteString("status", result.Status.Name());
            if (result.Status != ClaimStatus.Failed)
            {
                WriteBasis(json, result.Basis, result.Bound, result.IsFiniteOnly);
            }

            json.WriteNumber("cases", result.Cases);
            json.WriteNumber("nonTrivial", result.NonTrivial);
            json.WriteNumber("nearMissesRefuted", result.NearMissesRefuted);
            json.WriteString("statement", result.Claim.Statement);
            json.WriteIfGiven("cite", result.Claim.Citation);
            json.WriteString("file", result.Claim.Span.Source?.Name);
            json.WriteNumber("line", result.Claim.Span.Line);
            json.WriteIfGiven("problem", result.LacksNearMiss ? ClaimText.NoNearMiss : null);
            json.WriteString("replay", replay(result.Claim));
            json.WriteObjects("checks", result.Parts, part => WritePart(json, part));
            if (result.Claim.Erratum is { } erratum)
            {
                WriteErratum(json, erratum);
            }
        });
    }

    private static void WriteErratum(Utf8JsonWriter json, Erratum erratum)
    {
        json.WriteStartObject("erratum");
        json.WriteString("paper", erratum.Paper);
        json.WriteString("kind", erratum.KindName);
        json.WriteString("printed", erratum.Printed);
        json.WriteString("counterexample", erratum.Counterexample);
        json.WriteString("repair", erratum.Repair);
        json.WriteIfGiven("matters", erratum.Matters);
        json.WriteEndObject();
    }

    private static void WritePart(Utf8JsonWriter json, PartResult result)
    {
        var (part, evidence) = result;
        json.WriteString("role", part.Role.BlockType());
        json.WriteString("kind", part.Kind);
        json.WriteNumber("line", part.Span.Line);
        json.WriteIfGiven("says", part.Says);
        json.WriteIfGiven("note", part.Note);
        json.WriteString("outcome", JsonNamingPolicy.KebabCaseLower.ConvertName(evidence.Standing.ToString()));
        json.WriteBoolean("asExpected", result.IsAsExpected);
        json.WriteString("method", evidence.Method);
        if (evidence.Standing == Standing.Holds)
        {
            WriteBasis(json, evidence.Basis, evidence.Bound, evidence.IsFiniteOnly);
        }

        json.WriteNumber("cases", evidence.Cases);
        json.WriteNumber("nonTrivial", evidence.NonTrivial);
        json.WriteIfGiven("problem", evidence.Problem);
        if (evidence.Exhibit is { } exhibit)
        {
            WriteExhibit(json, exhibit);
        }
    }

    private static void WriteBasis(Utf8JsonWriter json, Basis basis, int bound, bool isFiniteOnly)
    {
        json.WriteString("basis", basis.ToString().ToLowerInvariant());
        if (basis == Basis.Exhausted)
        {
            json.WriteNumber("bound", bound);
        }

        json.WriteBoolean("finiteOnly", isFiniteOnly);
    }

    private static void WriteExhibit(Utf8JsonWriter json, Exhibit exhibit)
    {
        json.WriteStartObject("counterexample");
        json.WriteObjects("files", exhibit.Files, file =>
        {
            json.WriteString("name", file.Name);
            json.WriteString("text", file.Text);
        });
        json.WriteObjects("findings", exhibit.Findings, finding =>
        {
            json.WriteString("label", finding.Label);
            json.WriteString("value", finding.Value);
            json.WriteIfGiven("command", finding.Command);
        });
        json.WriteEndObject();
    }
}
