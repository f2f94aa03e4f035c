using Kleene.Core;
using Kleene.Courseware;
using Kleene.Site.Writing;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Kleene.Site.Reviewing;

/// <summary>
/// A statement or a rubric in HTML. The browser sets its formulas from MathML, so that no font need be served.
/// </summary>
/// <param name="katex">Is asked only when a formula is to be shown.</param>
internal sealed class ProseView(Func<byte[]?> katex) : IDisposable
{
    private Typesetter? typesetter;

    public Html Of(string markdown)
    {
        var prose = new Prose(new SourceText("exercise", markdown));
        if (markdown.Contains('$') || markdown.Contains("```math", StringComparison.Ordinal))
        {
            prose.Typeset(typesetter ??= new Typesetter(katex()), new DiagnosticBag());
        }

        foreach (var link in prose.Syntax.Descendants<LinkInline>())
        {
            link.Url = link.Url?.Split(':')[0] is "http" or "https" ? link.Url : "#";
            prose.Replace(link, $"<span class=\"soft\">[picture: {Prose.PlainText(link)}]</span>");
        }

        return new ProseWriter(prose).Write();
    }

    public void Dispose() => typesetter?.Dispose();
}
