using System.Text;
using System.Text.RegularExpressions;
using Kleene.Core;
using Kleene.Courseware;
using Kleene.Courseware.Authoring;
using Kleene.Courseware.Exercises;
using Kleene.Languages;
using Kleene.Site.Claims;
using Kleene.Site.Writing;
using Markdig.Extensions.Mathematics;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Kleene.Site.Paper;

/// <summary>Turns an exercise's Markdown into HTML that needs no other file: pictures and fonts are inside it.</summary>
/// <param name="source">The exercises' file or folder.</param>
/// <param name="loadAssets">Gives KaTeX. It is called only if there is mathematics.</param>
/// <param name="files">Opens the pictures.</param>
/// <param name="diagnostics">Is told of a picture that is left out, and of bad mathematics.</param>
internal sealed partial class PaperProse(
    string source, Func<IReadOnlyDictionary<string, byte[]>?> loadAssets, FileSource files, DiagnosticBag diagnostics)
    : IDisposable
{
    private IReadOnlyDictionary<string, byte[]>? assets;
    private Typesetter? typesetter;

    /// <summary>What the mathematics that was written so far needs.</summary>
    public Html Styles => Html.Trusted(assets?.GetValueOrDefault("katex.min.css") is not { } css ? "" : FontFiles().Replace(
        Encoding.UTF8.GetString(css),
        found => assets.GetValueOrDefault(found.Groups["file"].Value) is { } font
            ? $"src:url(data:font/woff2;base64,{Convert.ToBase64String(font)})"
            : ""));

    public Html Write(Exercise exercise, string markdown)
    {
        var prose = new Prose(exercise.Source, markdown);
        if (prose.Syntax.Descendants().Any(node => node is MathInline or MathBlock or FencedCodeBlock { Info: "math" }))
        {
            assets ??= loadAssets() ?? new Dictionary<string, byte[]>();
            prose.Typeset(typesetter ??= new Typesetter(assets.GetValueOrDefault("katex.min.js")), diagnostics);
        }

        // On paper a link leads nowhere, so only those to the web stay.
        foreach (var link in prose.Syntax.Descendants<LinkInline>().ToList())
        {
            prose.Replace(link, link.IsImage ? Picture(exercise, link) : Html.Empty);
            link.Url = link.Url?.Split(':')[0] is "http" or "https" ? link.Url : null;
        }

        foreach (var link in prose.Syntax.Descendants<AutolinkInline>().ToList())
        {
            link.ReplaceBy(new LiteralInline(link.Url));
        }

        return new ProseWriter(prose, Block).Write();
    }

    public void Dispose() => typesetter?.Dispose();

    private static Html? Block(FencedCodeBlock block)
    {
        string text = block.Lines.ToString();
        return block.Info == "facts"
            ? Html.Of($"""<figure class="structure"><pre>{text}</pre>{Pictures.OfFacts(text, [])}</figure>""")
            : Formulas.Of(text, LanguageTable.Find(block.Info ?? ""));
    }

    [GeneratedRegex(@"src:url\((?<file>fonts/[\w-]+\.woff2)\)[^;}]*")]
    private static partial Regex FontFiles();

    private Html Picture(Exercise exercise, LinkInline image)
    {
        string description = Prose.PlainText(image);
        if (Illustrations.Read(exercise, image.Url ?? "", source, files, diagnostics) is not var (extension, bytes))
        {
            return $"[{description}]";
        }

        string type = extension.ToLowerInvariant() switch { ".svg" => "svg+xml", ".jpg" => "jpeg", var other => other[1..] };
        return $"""<img src="data:image/{type};base64,{Convert.ToBase64String(bytes)}" alt="{description}">""";
    }
}
