using System.Text.RegularExpressions;
using Kleene.Core;
using Markdig;
using Markdig.Syntax;
using SourceSpan = Kleene.Core.SourceSpan;

namespace Kleene.Courseware.Markdown;

/// <summary>Finds the fenced blocks of a Markdown file, wherever they are nested.</summary>
internal static partial class BlockReader
{
    // Without raw HTML, a tag on the line above a fence cannot swallow the block.
    private static readonly MarkdownPipeline Pipeline =
        new MarkdownPipelineBuilder().DisableHtml().UseYamlFrontMatter().Build();

    public static IReadOnlyList<Block> Read(SourceText source, DiagnosticBag diagnostics)
    {
        List<Block> blocks = [];
        foreach (var leaf in Parse(source).Descendants<LeafBlock>())
        {
            if (leaf is FencedCodeBlock fenced)
            {
                blocks.Add(Convert(fenced, source, diagnostics));
            }
            else if (LostFenceIn(leaf, source) is { Success: true } lost)
            {
                diagnostics.BrokenFence(new SourceSpan(source, lost.Index, lost.Length).Trim());
            }
        }

        return blocks;
    }

    private static Match LostFenceIn(LeafBlock leaf, SourceText source) =>
        LostFence().Match(source.Text, leaf.Span.Start, Math.Max(0, leaf.Span.Length));

    private static MarkdownDocument Parse(SourceText source)
    {
        try
        {
            return Markdig.Markdown.Parse(source.Text, Pipeline);
        }
        catch (ArgumentException)
        {
            throw CoursewareErrors.MarkdownTooDeep(source.Whole with { Length = 0 });
        }
    }

    private static Block Convert(FencedCodeBlock fenced, SourceText source, DiagnosticBag diagnostics)
    {
        var line = source.LineAt(fenced.Span.Start);
        var fence = line.Slice((fenced.Span.Start - line.Start)..).Trim();
        var info = fence.Slice(fenced.OpeningFencedCharCount..);
        SourceSpan[] words =
        [
            .. Word().Matches(info.Text).Select(word => info.Slice(word.Index..(word.Index + word.Length))),
        ];

        // A line's content is its tail: quotation marks and the indentation of a list come off the front.
        List<SourceSpan> lines = [];
        for (int index = 0; index < fenced.Lines.Count; index++)
        {
            line = source.LineAt(Math.Min(line.End + 1, source.Text.Length));
            lines.Add(line.Slice(^Math.Min(line.Length, fenced.Lines.Lines[index].Slice.Length)..));
        }

        string opener = fence.Text[..fenced.OpeningFencedCharCount];
        if (fenced.ClosingFencedCharCount == 0
            || lines.Any(inner => inner.Text.TrimStart().StartsWith(opener, StringComparison.Ordinal)))
        {
            diagnostics.UnclosedBlock(fence);
        }

        return new Block(fence, words, lines);
    }

    /// <summary>Quotes keep the spaces of a value together, as in <c>query="t(a, X)"</c>.</summary>
    [GeneratedRegex("""(?:[^\s"]|"[^"]*")+""")]
    private static partial Regex Word();

    /// <summary>
    /// What was meant to open a block of ours, but is indented too far, too short, or made of quotes.
    /// </summary>
    [GeneratedRegex(@"^[ \t>]*([`~'´‘’]{2,}) ?(claim|check|near-miss|printed|erratum)\b[\w -]*$", RegexOptions.Multiline)]
    private static partial Regex LostFence();
}
