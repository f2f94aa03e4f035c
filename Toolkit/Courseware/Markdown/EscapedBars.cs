using Markdig;
using Markdig.Extensions.Tables;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Kleene.Courseware.Markdown;

internal static class EscapedBars
{
    /// <summary>In a table, GitHub wants a backslash before a bar even within code. Markdig would show it.</summary>
    public static MarkdownPipelineBuilder UseEscapedBars(this MarkdownPipelineBuilder builder)
    {
        builder.DocumentProcessed += document =>
        {
            foreach (var code in document.Descendants<Table>().SelectMany(table => table.Descendants<CodeInline>()))
            {
                code.Content = code.Content.Replace(@"\|", "|", StringComparison.Ordinal);
            }
        };
        return builder;
    }
}
