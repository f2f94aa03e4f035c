using Kleene.Courseware.Markdown;
using Markdig;

namespace Kleene.Tests.Courseware;

[TestClass]
public class EscapedBarsTests
{
    [TestMethod]
    public void A_bar_loses_its_backslash_in_a_table_only()
    {
        var pipeline = new MarkdownPipelineBuilder().UsePipeTables().UseEscapedBars().Build();
        string html = Markdig.Markdown.ToHtml("| Or |\n|---|\n| `p \\| q` |\n\n`r \\| s`", pipeline);

        Assert.Contains("<code>p | q</code>", html);
        Assert.Contains("<code>r \\| s</code>", html);
    }
}
