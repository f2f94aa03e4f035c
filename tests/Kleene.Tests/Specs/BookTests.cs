using Kleene.Checking.Properties;
using Kleene.Courseware.Claims;
using Kleene.Courseware.Claims.Reading;
using Kleene.Courseware.Reports;
using Kleene.Specs;

namespace Kleene.Tests.Specs;

[TestClass]
public class BookTests
{
    private static readonly IReadOnlyList<Claim> Claims = InputException.Require(diagnostics =>
        new ChapterReader(new(Book.Properties), Limits.Default, diagnostics).Read(Book.Chapters()));

    public static IEnumerable<TestDataRow<string>> Ids =>
        Claims.Select(claim => new TestDataRow<string>(claim.Id) { DisplayName = claim.Id });

    [TestMethod]
    [DynamicData(nameof(Ids))]
    public void The_claim_passes(string id)
    {
        var result = ClaimRunner.Run(Claims.Single(claim => claim.Id == id), CheckSettings.Default);

        Assert.AreNotEqual(
            ClaimStatus.Failed,
            result.Status,
            ClaimText.Details(result, everything: false, $"kleene check --only {id}"));
    }

    [TestMethod]
    public void Every_property_is_named_by_a_chapter()
    {
        string book = string.Concat(Book.Chapters().Select(chapter => chapter.Text));

        Assert.AreEqual("", string.Join(", ", Book.Properties.Keys.Where(name => !book.Contains($"name: {name}\n"))));
    }
}
