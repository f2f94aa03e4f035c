using Kleene.Courseware;
using Kleene.Site.Code;
using Markdig.Extensions.Mathematics;
using Markdig.Extensions.Tables;
using Markdig.Extensions.Yaml;
using Markdig.Renderers;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Kleene.Site.Writing;

/// <summary>Writes prose as HTML. Markdig writes all nodes but these, which a book sets otherwise.</summary>
/// <param name="prose">Its links are resolved, and its formulas typeset.</param>
/// <param name="special">The view of a fenced block that is more than highlighted text, or else null.</param>
internal sealed class ProseWriter(Prose prose, Func<FencedCodeBlock, Html?>? special = null)
{
    /// <summary>Code of up to this length stays on one line, so that a flag is not parted from its hyphens.</summary>
    private const int LongestUnbroken = 22;

    public Html Write()
    {
        using var output = new StringWriter { NewLine = "\n" };
        var renderer = new HtmlRenderer(output);
        Prose.Pipeline.Setup(renderer);
        var tables = renderer.ObjectRenderers.OfType<HtmlTableRenderer>().Single();
        var links = renderer.ObjectRenderers.First(known => known is Markdig.Renderers.Html.Inlines.LinkInlineRenderer);
        var paragraphs = renderer.ObjectRenderers.First(known => known is Markdig.Renderers.Html.ParagraphRenderer);

        Take<CodeBlock>(block => Write(block is YamlFrontMatterBlock ? Html.Empty : View(block)));
        Take<MathInline>(formula => Write(prose.ReplacementOf(formula)));
        Take<LiteralInline>(literal => Write($"{WithCurledQuotes(literal)}"));
        Take<CodeInline>(code => Write(
            $"<code{Html.If(code.Content.Length <= LongestUnbroken, $" class=\"whole\"")}>{code.Content}</code>"));
        Take<Table>(table => Wrap(
            $"""<div class="table" tabindex="0">""", () => tables.Write(renderer, table), $"</div>\n"));
        Take<HeadingBlock>(block =>
        {
            var (level, id, title) = prose.HeadingOf(block);
            Html anchor = $"""<a class="anchor" href="#{id}" aria-label="Link to {title}">#</a>""";
            Wrap(
                $"""<h{level} id="{id}">""",
                () => renderer.WriteLeafInline(block),
                $"{Html.If(level > 1, anchor)}</h{level}>\n");
        });
        Take<ParagraphBlock>(paragraph =>
        {
            if (prose.ReplacementOf(paragraph) is { } unfolded)
            {
                Write(unfolded);
            }
            else if (paragraph.Inline?.FirstChild is LinkInline { IsImage: true, NextSibling: null } image)
            {
                Html caption = $"""<figcaption aria-hidden="true">{Prose.PlainText(image)}</figcaption>""";
                Write($"""<figure class="figure">{prose.ReplacementOf(image)}{caption}</figure>""");
            }
            else
            {
                paragraphs.Write(renderer, paragraph);
            }
        });
        Take<LinkInline>(link =>
        {
            if (link.IsImage)
            {
                Write(prose.ReplacementOf(link));
            }
            else if (link.Url is null)
            {
                Wrap($"""<span title="In Kleene's repository">""", () => renderer.WriteChildren(link), $"</span>");
            }
            else
            {
                links.Write(renderer, link);
            }
        });

        renderer.Render(prose.Syntax);
        return Html.Trusted(output.ToString());

        void Take<T>(Action<T> write)
            where T : MarkdownObject => renderer.ObjectRenderers.Insert(0, new NodeWriter<T>(write));

        void Write(Html? markup) => renderer.Write(markup?.ToString());

        void Wrap(Html opening, Action content, Html closing)
        {
            Write(opening);
            content();
            Write(closing);
        }
    }

    private static string WithCurledQuotes(LiteralInline literal) => Sentences.CurlQuotes(
        literal.Content.ToString(),
        literal.PreviousSibling is { } previous ? Prose.PlainText(previous).LastOrDefault('x') : ' ');

    private Html View(CodeBlock block) => prose.ReplacementOf(block) is { } formula
        ? Html.Of($"""<div class="formula">{formula}</div>""")
        : (block is FencedCodeBlock fenced ? special?.Invoke(fenced) : null)
            ?? Highlighter.Block(block.Lines.ToString(), (block as FencedCodeBlock)?.Info ?? "");

    private sealed class NodeWriter<T>(Action<T> write) : MarkdownObjectRenderer<HtmlRenderer, T>
        where T : MarkdownObject
    {
        protected override void Write(HtmlRenderer renderer, T node) => write(node);
    }
}
