using Kleene.Courseware.Claims;
using Kleene.Courseware.Claims.Reading;
using Kleene.Specs;

namespace Kleene.Tests.Specs;

/// <summary>The claims that the book must carry. It may carry more; <see cref="BookTests"/> runs them all.</summary>
[TestClass]
public class ContentsTests
{
    private const string Holding = """
        lite-ex-1 lite-ex-2 lite-ex-3 lite-alternation lite-thm-8 lite-ex-9 lite-thm-18 lite-prop-19 lite-lem-20
        lite-eval-lit lite-lem-24 lite-thm-26-1 lite-thm-26-3 lite-past lite-mu-subsumes lite-thm-32 horn-append
        horn-selection horn-d1-d2 horn-d2-herbrand horn-intersection horn-monotone horn-m-c horn-closed horn-hyper
        horn-open-goals ind-semantics ind-sugar ind-dual ind-examples ind-shuffle-lemma ind-thm-1 ind-cor-1
        ind-thm-2-1 ind-thm-2-2 ind-thm-2-3 ind-thm-3-1 ind-stage-formulas ind-satis ind-complement ind-fp
        rll-prop-3-7 rll-prop-4-14 rll-prop-5-3 rll-closure rll-clock rll-thm-7-6 rll-xml-search linrec-expansion
        linrec-nkl linrec-parameters linrec-facts linrec-lem-1 linrec-lem-2-4 linrec-lem-7-8 linrec-lem-9-11
        linrec-blocks linrec-cycles linrec-traversal linrec-constants bridge-ind-datalog bridge-ind-games
        bridge-horn-datalog bridge-ctl-everywhere bridge-closure-six-ways
        """;

    private const string Errata = """
        lite-thm-10-2 lite-thm-17 lite-ex-22 lite-eval-lite lite-def-25 lite-thm-31 rll-prop-3-4 rll-prop-4-3
        rll-def-4-12 rll-prop-4-13 rll-arithmetic linrec-lem-12
        """;

    private const string Misprints = """
        rll-unflatten rll-thm-6-4
        lite-lem-21 lite-def-23 lite-thm-26-2 rll-doubling rll-prop-4-11 rll-pairs rll-prop-7-2 linrec-lem-5-6
        """;

    private const string Illustrations = """
        lite-thm-10-1 lite-cor-11 lite-lem-13 lite-thm-14 lite-prop-27 lite-thm-30 ind-countdown ind-thm-3-2
        ind-thm-4 rll-thm-4-17 rll-min-by-grs
        """;

    private static readonly IReadOnlyList<Claim> Claims = InputException.Require(diagnostics =>
        new ChapterReader(new(Book.Properties), Limits.Default, diagnostics).Read(Book.Chapters()));

    [TestMethod]
    public void No_listed_claim_leaves_the_book_or_changes_its_kind()
    {
        string[] listed =
        [
            .. Entries(Holding, "holds"),
            .. Entries(Errata, "erratum"),
            .. Entries(Misprints, "misprint"),
            .. Entries(Illustrations, "illustration"),
        ];

        Assert.HasCount(98, listed.Distinct());
        Assert.AreEqual("", string.Join(", ", listed.Except(Claims.Select(claim => $"{claim.Id} {KindOf(claim)}"))));
    }

    [TestMethod]
    public void No_paper_is_charged_without_an_erratum()
    {
        Assert.IsEmpty(Claims.Where(claim => claim.Erratum is null && claim.Parts.Any(one => one.Role == Role.Printed)));
    }

    [TestMethod]
    public void Each_block_says_what_it_asserts()
    {
        Assert.IsEmpty(Claims.Where(claim => claim.Parts.Any(part => part.Says is null)));
    }

    private static IEnumerable<string> Entries(string ids, string kind) =>
        ids.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries).Select(id => $"{id} {kind}");

    private static string KindOf(Claim claim) => claim switch
    {
        { IsIllustration: true } => "illustration",
        { Erratum: null } => "holds",
        { Erratum.Kind: ErratumKind.Misprint } => "misprint",
        _ => "erratum",
    };
}
