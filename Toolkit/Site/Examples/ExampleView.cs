using Kleene.Core;
using Kleene.Courseware;
using Kleene.Site.Code;

namespace Kleene.Site.Examples;

/// <summary>An example as a figure. The playground's script makes it editable from the data in its attribute.</summary>
internal static class ExampleView
{
    public const int MostLines = 300;

    private const int MostCharacters = 30_000;

    /// <param name="example">What was run.</param>
    /// <param name="isFolded">Which files are shown by name only, until the reader opens them.</param>
    /// <param name="lines">How much of the output to show.</param>
    public static Html Of(Example example, Func<ExampleFile, bool>? isFolded = null, int lines = MostLines)
    {
        var pictures = example.Outcome.Written.Where(file => file.Name.EndsWith(".svg", StringComparison.Ordinal));
        return $"""
            <figure class="example" data-example="{Json(example)}"><div class="example-static">
            {Html.Each(example.Files, file => File(file, isFolded?.Invoke(file) == true))}
            {Terminal(example.CommandLine, Output(example, lines))}
            {Html.Each(pictures, file => $"""<div class="picture" tabindex="0">{Html.Trusted(file.Text)}</div>""")}
            </div></figure>
            """;
    }

    public static Html File(ExampleFile file, bool isFolded = false) => $"""
        <details class="file"{Html.If(!isFolded, $" open")}><summary>{file.Name}</summary>
        {Highlighter.Block(file.Text, file.Language)}</details>
        """;

    public static Html Terminal(string command, Html output) => $"""
        <div class="terminal">{Highlighter.Command(command)}
        {Html.If(!output.IsEmpty, $"""<pre tabindex="0"><samp>{output}</samp></pre>""")}</div>
        """;

    public static Html Output(Example example, int most)
    {
        string[] lines = SafeText.Shorten(example.Outcome.Printed.TrimEnd(), MostCharacters).Split('\n');
        string text = string.Join('\n', lines.Length > most ? [.. lines[..most], "…"] : lines);
        if (example.Arguments is not ["translate", ..] || example.Outcome.Status != 0)
        {
            return $"{text}";
        }

        string? target = example.Arguments.SkipWhile(word => word != "--to").ElementAtOrDefault(1);
        string? arrow = example.Arguments.SkipWhile(word => word != "--by").ElementAtOrDefault(1);
        target ??= Languages.TranslationTable.All.FirstOrDefault(known => known.Name == arrow)?.To.Name;
        return Highlighter.Tokens(text, target ?? "datalog");
    }

    /// <summary>Files go by their own names, without folders, where that keeps them apart.</summary>
    private static string Json(Example example)
    {
        bool areDistinct = example.Files.DistinctBy(file => Path.GetFileName(file.Name)).Count() == example.Files.Count
            && example.Files.All(file => example.Arguments.Contains(file.Name));
        return JsonMembers.Print(json =>
        {
            json.WriteObjects("files", example.Files, file =>
            {
                json.WriteString("name", Short(file.Name));
                json.WriteString("language", file.Language);
                json.WriteString("text", file.Text);
            });
            json.WriteStrings("args", example.Arguments.Select(Short));
        });

        string Short(string word) =>
            areDistinct && example.Files.Any(file => file.Name == word) ? Path.GetFileName(word) : word;
    }
}
