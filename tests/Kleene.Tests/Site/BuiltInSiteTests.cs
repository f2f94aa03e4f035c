using Kleene.Languages;
using Kleene.Site.Sources;

namespace Kleene.Tests.Site;

/// <summary>The pages that only the built-in site has. The book is left out: its claims have their own tests.</summary>
[TestClass]
public class BuiltInSiteTests
{
    private static readonly Lazy<SampleSite> Site = new(() =>
        new SampleSite(new BuiltInSource { IsWanted = path => Path.GetFileName(path) is "claims.md" or "grading.md" }));

    [TestMethod]
    public void The_front_page_shows_computed_verdicts()
    {
        Assert.Contains("Different The smallest case has 2 states.", Site.Value.Text("index.html"));
        Assert.Contains("kleene equiv rules.dl formula.ctl equivalent", Site.Value.Text("index.html"));
    }

    [TestMethod]
    public void Every_arrow_is_shown_at_work()
    {
        var shown = Site.Value.Data("translations.html", "data-example").Select(example => (string)example["args"][3]);

        Assert.AreEqual("", string.Join(' ', TranslationTable.All.Select(arrow => arrow.Name).Except(shown)));
    }

    [TestMethod]
    public void A_command_of_the_manual_that_needs_folders_is_run()
    {
        Assert.Contains("student-005", Site.Value.Text("manual/grading.html"));
        Assert.DoesNotContain("was not run", Site.Value.Text("manual/grading.html"));
    }

    [TestMethod]
    public void Links_to_the_repository_lead_to_pages()
    {
        Assert.Contains("internal static class Book", Site.Value.Text("source/Specs/Book.cs.html"));

        // The book and most of the manual are no pages here, and so have no headings to link to.
        var broken = Site.Value.BrokenLinks().Where(link => !link.Contains("./book/") && !link.Contains(".md.html#"));
        Assert.AreEqual("", string.Join('\n', broken));
    }
}
