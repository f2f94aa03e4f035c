using Kleene.Checking.Properties;
using Kleene.Courseware;
using Kleene.Courseware.Authoring;

namespace Kleene.Site.Claims;

/// <summary>Draws the structures that a page shows as facts.</summary>
internal static class Pictures
{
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
    public static Html OfFacts(string facts, IReadOnlyList<string> emphasised) =>
        FactPictures.Of(facts, emphasised) is { } svg
            ? Html.Of($"""<div class="picture">{Html.Trusted(svg)}</div>""")
            : Html.Empty;
}
