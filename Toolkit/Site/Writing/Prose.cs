using System.Text.RegularExpressions;
using Kleene.Core;
using Kleene.Courseware;
using Kleene.Courseware.Markdown;
using Markdig;
using Markdig.Extensions.EmphasisExtras;
using Markdig.Extensions.Mathematics;
using Markdig.Extensions.Yaml;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using SourceSpan = Kleene.Core.SourceSpan;

namespace Kleene.Site.Writing;

internal sealed record Heading(int Level, string Id, string Text);

/// <summary>Parsed Markdown: a whole file, or a passage that was taken from one.</summary>
internal sealed partial class Prose
{
    private readonly SourceText file;
    private readonly string text;
    private readonly Dictionary<HeadingBlock, Heading> headings = [];
    private readonly Dictionary<MarkdownObject, Html> replacements = [];

    public Prose(SourceText file, string? passage = null)
    {
        this.file = file;
        text = passage ?? file.Text;
        try
        {
            Syntax = Markdown.Parse(text, Pipeline);
        }
        catch (ArgumentException)
        {
            throw CoursewareErrors.MarkdownTooDeep(file.Whole with { Length = 0 });
        }

        NamePlaces();
    }

    /// <summary>Raw HTML is off, and no extension lets the author write an attribute.</summary>
    public static MarkdownPipeline Pipeline { get; } = new MarkdownPipelineBuilder()
        .DisableHtml()
        .UsePreciseSourceLocation()
        .UseYamlFrontMatter()
        .UsePipeTables()
        .UseFootnotes()
        .UseMathematics()
        .UseEmphasisExtras(EmphasisExtraOptions.Strikethrough)
        .UseEscapedBars()
        .Build();

    public MarkdownDocument Syntax { get; }

    public IEnumerable<Heading> Headings => Syntax.Descendants<HeadingBlock>().Select(HeadingOf);

    /// <summary>The headings and claims that a link may lead to.</summary>
    public HashSet<string> Anchors { get; } = [];

    public bool HasTitleHeading => Headings.Any(heading => heading.Level == 1);

    public string? Title => Headings.FirstOrDefault(heading => heading.Level == 1)?.Text ?? Setting("title");

    /// <summary>The human language that the front matter names, such as <c>de</c>.</summary>
    public string? Language => Setting("lang");

    /// <summary>The first paragraph.</summary>
    public string Summary =>
        Syntax.OfType<ParagraphBlock>().Select(first => PlainText(first.Inline)).FirstOrDefault("");

    public static string PlainText(Inline? inline) => inline switch
    {
        LiteralInline literal => literal.Content.ToString(),
        CodeInline code => code.Content,
        MathInline formula => Markup().Replace(formula.Content.ToString(), ""),
        HtmlEntityInline entity => entity.Transcoded.ToString(),
        AutolinkInline link => link.Url,
        LineBreakInline => " ",
        ContainerInline container => string.Concat(container.Select(PlainText)),
        _ => "",
    };

    public Heading HeadingOf(HeadingBlock block) => headings[block];

    /// <summary>Has a node shown as this markup: a formula that is typeset, a figure, or an exercise.</summary>
    public void Replace(MarkdownObject node, Html markup) => replacements[node] = markup;

    public Html? ReplacementOf(MarkdownObject node) => replacements.GetValueOrDefault(node);

    /// <summary>The place of a node in the file. That of a passage is found by its text.</summary>
    public SourceSpan PlaceOf(MarkdownObject node)
    {
        int start = Math.Clamp(node.Span.Start, 0, text.Length);
        string written = text.Substring(start, Math.Clamp(node.Span.Length, 0, text.Length - start)).Split('\n')[0];
        start = text.Length == file.Text.Length ? start : file.Text.IndexOf(written, StringComparison.Ordinal);
        return start < 0 ? file.Line(0) : new SourceSpan(file, start, written.Length);
    }

    public void Typeset(Typesetter typesetter, DiagnosticBag diagnostics)
    {
        foreach (var node in Syntax.Descendants())
        {
            var (formula, isDisplayed) = node switch
            {
                MathInline inline => (inline.Content.ToString(), inline.DelimiterCount > 1),
                FencedCodeBlock block when block is MathBlock || block.Info == "math" => (block.Lines.ToString(), true),
                _ => (null, false),
            };
            if (formula is not null && typesetter.Typeset(formula, isDisplayed, PlaceOf(node), diagnostics) is { } set)
            {
                Replace(node, set);
            }
        }
    }

    private string? Setting(string key)
    {
        string[] lines = (Syntax.FirstOrDefault() as YamlFrontMatterBlock)?.Lines.ToString().Split('\n') ?? [];
        string? line = lines.FirstOrDefault(written => written.StartsWith($"{key}:", StringComparison.Ordinal));
        return line?[(key.Length + 1)..].Trim().Trim('"', '\'') is { Length: > 0 } value ? value : null;
    }

    /// <summary>Claims keep their ids. A heading whose name is taken gets a number, as on GitHub.</summary>
    private void NamePlaces()
    {
        Anchors.UnionWith(Syntax.Descendants<FencedCodeBlock>()
            .Where(block => block.Info == "claim")
            .Select(block => ClaimId().Match(block.Lines.ToString()).Groups[1].Value));
        foreach (var block in Syntax.Descendants<HeadingBlock>())
        {
            string title = PlainText(block.Inline);
            string slug = Addresses.Slug(title) is { Length: > 0 } name ? name : "section";
            string id = slug;
            for (int number = 1; !Anchors.Add(id); number++)
            {
                id = $"{slug}-{number}";
            }

            headings[block] = new Heading(block.Level, id, title);
        }
    }

    [GeneratedRegex(@"^\s*id\s*:\s*(\S+)", RegexOptions.Multiline)]
    private static partial Regex ClaimId();

    [GeneratedRegex(@"\\(?:math[a-z]+|text[a-z]*)|[\\{}]")]
    private static partial Regex Markup();
}
