using Kleene.Core;
using Kleene.Courseware;
using Kleene.Courseware.Claims;
using Kleene.Languages;
using Kleene.Site.Examples;

namespace Kleene.Site.Claims;

/// <summary>What the keys of a claim's block say, for a reader who does not know them.</summary>
internal sealed class CheckWords(ClaimPart part, NamedBlocks blocks)
{
    private const int LongestUnfolded = 12;

    private static readonly Dictionary<string, string> Labels = new()
    {
        ["query"] = "Query",
        ["argument"] = "Argument",
        ["formula"] = "Formula",
        ["assume"] = "Assuming",
        ["answer"] = "Answer",
        ["undefined"] = "Undefined",
        ["states"] = "Reachable states",
        ["verdicts"] = "Verdicts",
    };

    private readonly (string Key, string Value)[] fields = [.. NamedBlocks.PairsOf(blocks.At(part.Span.Line)!)];

    /// <summary>What the block asserts, where its author has not put that into words.</summary>
    public string Assertion()
    {
        string subject = Values("for-every").Select(kind => $"every generated {kind} text")
            .Concat(Values("text").Concat(Values("model")).Select(name => $"“{name}”"))
            .FirstOrDefault("the given text");
        return part.Kind switch
        {
            "equivalent" => "These two texts give the same answers.",
            "different" => "On some structure these two texts give different answers.",
            "valid" => "This text holds everywhere.",
            "entails" => "Wherever the premises hold, so does the conclusion.",
            "satisfiable" => "This text has a model.",
            "unsatisfiable" => "This text holds nowhere.",
            "gives" => $"The answer of {subject} is {SafeText.Shorten(string.Concat(Values("answer")), 120)}.",
            "routes" => $"For {subject}, these routes agree: “{string.Join("”, “", Values("route"))}”.",
            "class" => $"{char.ToUpperInvariant(subject[0])}{subject[1..]}"
                + string.Concat(Values("route").Select(route => $", after “{route}”,"))
                + string.Concat(Values("in").Select(language => $" is in {language}."))
                + string.Concat(Values("not-in").Select(language => $" is not in {language}.")),
            "verifies" => $"The model {subject} has the stated verdicts.",
            _ => $"The property “{string.Concat(Values("name"))}” passes on every case that is tried.",
        };
    }

    /// <summary>The texts, data and model that the block has or names. Generated ones are none of these.</summary>
    public Html Texts() => Html.Join(fields.Select(field => field.Key switch
    {
        "text" or "model" or "data" when blocks.Named(field.Value) is { } named
            && NamedBlocks.FileOf(named) is { } file => Shown(file),
        "data" => Shown(new ExampleFile("data", "facts", field.Value)),
        _ when LanguageTable.Find(field.Key) is not null => Shown(new ExampleFile(field.Key, field.Key, field.Value)),
        _ => Html.Empty,
    }));

    /// <summary>What is asked of the texts. A counterexample shows the answers by itself.</summary>
    public Html Questions(bool withAnswers)
    {
        var asked = fields.Select((field, at) => QueryOf(at) is { } query ? (Key: "query", Value: query) : field)
            .Where(field => Labels.ContainsKey(field.Key))
            .Where(field => withAnswers || field.Key is "query" or "assume" or "formula" or "argument");
        return Html.Each(asked.Distinct(), field => PartView.Row(Labels[field.Key], field.Value));
    }

    private static Html Shown(ExampleFile file) => ExampleView.File(file, file.Text.Count('\n') > LongestUnfolded);

    private IEnumerable<string> Values(string key) =>
        fields.Where(field => field.Key == key).Select(field => field.Value);

    /// <summary>The query on the fence of a named text, unless the next line gives another.</summary>
    private string? QueryOf(int at) =>
        fields[at].Key == "text" && fields.ElementAtOrDefault(at + 1).Key != "query"
            && blocks.Named(fields[at].Value) is { } named
            ? NamedBlocks.Attribute(named, "query")
            : null;
}
