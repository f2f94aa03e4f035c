using Kleene.Courseware.Claims.Reading;
using Kleene.Specs;

namespace Kleene.Tests.Specs;

/// <summary>The claims that the book must carry. It may carry more; <see cref="BookTests"/> runs them all.</summary>
[TestClass]
public class ContentsTests
{
    private const string Holding = """
        lite-ex-2 lite-ex-3 lite-thm-8 lite-ex-9 lite-thm-18 lite-prop-19 lite-eval-lit lite-lem-24 lite-thm-26-1
        lite-thm-26-3 lite-past lite-mu-subsumes horn-append horn-selection horn-d1-d2 horn-d2-herbrand
        horn-intersection horn-monotone horn-m-c horn-closed horn-hyper horn-open-goals ind-semantics ind-sugar
        ind-dual ind-examples ind-shuffle-lemma ind-thm-1 ind-thm-2-1 ind-thm-2-2 ind-thm-3-1 ind-stage-formulas
        ind-satis ind-complement ind-fp rll-prop-3-7 rll-prop-5-3 rll-clock rll-thm-7-6 linrec-expansion linrec-nkl
        linrec-parameters linrec-facts linrec-lem-1 linrec-lem-2-4 linrec-lem-7-8 linrec-lem-9-11 linrec-cycles
        linrec-constants bridge-ind-datalog bridge-ind-games bridge-horn-datalog bridge-ctl-everywhere
        bridge-closure-six-ways
        """;

    private const string Errata = """
        lite-ex-1 lite-alternation lite-thm-10-2 lite-thm-17 lite-lem-20 lite-lem-21 lite-ex-22 lite-eval-lite
        lite-def-23 lite-def-25 lite-thm-26-2 lite-thm-31 lite-thm-32 ind-cor-1 ind-thm-2-3 rll-prop-3-4
        rll-prop-4-3 rll-doubling rll-prop-4-11 rll-def-4-12 rll-prop-4-13 rll-prop-4-14 rll-arithmetic rll-pairs
        rll-closure rll-unflatten rll-thm-6-4 rll-prop-7-2 rll-xml-search linrec-lem-5-6 linrec-lem-12 linrec-blocks
        linrec-traversal
        """;

    private const string Illustrations = """
        lite-thm-10-1 lite-cor-11 lite-lem-13 lite-thm-14 lite-prop-27 lite-thm-30 ind-countdown ind-thm-3-2
        ind-thm-4 rll-thm-4-17 rll-min-by-grs
        """;

    [TestMethod]
    public void No_listed_claim_leaves_the_book()
    {
        var claims = InputException.Require(diagnostics =>
            new ChapterReader(new(Book.Properties), Limits.Default, diagnostics).Read(Book.Chapters()));
        string[] listed = [.. $"{Holding} {Errata} {Illustrations}".Split().Where(id => id != "")];

        Assert.HasCount(98, listed.Distinct());
        Assert.AreEqual("", string.Join(", ", listed.Except(claims.Select(claim => claim.Id))));
    }
}
