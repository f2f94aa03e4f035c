using Kleene.Checking.Equivalence;
using Kleene.Checking.Properties;
using Kleene.Core;
using Kleene.Courseware;
using Kleene.Drawing;
using Kleene.Formats;

namespace Kleene.Site.Claims;

/// <summary>Draws the structures that a page shows as facts.</summary>
internal static class Pictures
{
    // Beyond these, a drawing in a column of text is harder to read than the facts.
    private const int MostElements = 16;
    private const int MostFacts = 60;

    /// <summary>The elements on which the first two answers differ are emphasised.</summary>
    public static Html Of(Exhibit exhibit)
    {
        if (exhibit.Tables.Count > 0)
        {
            return $"""<div class="picture"><pre class="tables">{string.Join('\n', exhibit.Tables)}</pre></div>""";
        }

        var answers = exhibit.Findings
            .Where(finding => finding.Value is ['{', .., '}'] && !finding.Value.AsSpan().ContainsAny("(\"'"))
            .Select(finding => finding.Value[1..^1].Split(", ", StringSplitOptions.RemoveEmptyEntries));
        string[] differing = answers.ToArray() is [var first, var second, ..]
            ? [.. first.Except(second), .. second.Except(first)]
            : [];
        return Html.Each(
            exhibit.Files.Where(file => file.Name == CaseFile.DataName),
            file => OfFacts(file.Text, exhibit.At ?? differing));
    }

    /// <summary>Nothing if the text is not facts, or they make no picture.</summary>
    public static Html OfFacts(string facts, IReadOnlyList<string> emphasised)
    {
        var structure = StructureReader.Read(
            [new SourceText(CaseFile.DataName, facts)], header: false, new DiagnosticBag(), Limits.Default);
        if (structure is not { Size: > 0 and <= MostElements, FactCount: <= MostFacts })
        {
            return Html.Empty;
        }

        var example = new Counterexample(structure.Size, emphasised, "", "") { Structure = structure };
        return CounterexampleDiagram.Of(example) is { } diagram
            ? Html.Of($"""<div class="picture">{Html.Trusted(SvgWriter.Write(diagram))}</div>""")
            : Html.Empty;
    }
}
