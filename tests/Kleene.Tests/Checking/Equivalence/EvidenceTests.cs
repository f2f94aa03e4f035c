using Kleene.Checking.Equivalence;
using Kleene.Checking.Properties;
using Kleene.Languages;

namespace Kleene.Tests.Checking.Equivalence;

/// <summary>There is no "agree" from a search that established nothing.</summary>
[TestClass]
public class EvidenceTests
{
    private const string Endless =
        "forall x ~r(x,x) & forall x,y,z ((r(x,y) & r(y,z)) -> r(x,z)) & forall x exists y r(x,y)";

    [TestMethod]
    [DataRow("ctl", "AG (p{0} -> {1}AF q{2})", "EX ")]
    [DataRow("ltl", "G (p{0} -> {1}F q{2})", "X ")]
    public void A_long_conjunction_is_decided_part_by_part(string language, string pattern, string step)
    {
        string[] parts =
        [
            .. Enumerable.Range(0, 60).Select(n => pattern.Replace("{0}", $"{n % 7}").Replace("{2}", $"{n}")
                .Replace("{1}", string.Concat(Enumerable.Repeat(step, n % 5)))),
        ];
        string all = string.Join(" & ", parts);
        string rewritten = string.Join(" & ", parts.Reverse()).Replace("p3 ->", "!p3 |");

        var fewer = Compare(language, all, string.Join(" & ", parts[..^1]), 100_000_000);

        Assert.AreEqual((1, Strength.Stronger), (fewer.Counterexample.Size, fewer.Direction));
        Assert.AreEqual(VerdictKind.Equivalent, Compare(language, all, rewritten, 100_000_000).Kind);
    }

    [TestMethod]
    public void A_search_that_a_wide_helper_ends_at_one_element_is_undecided()
    {
        string[] columns = [.. "ABCDEFGHIJKLMNOPQRST".Select(letter => $"{letter}")];
        string wide = $"w({string.Join(',', columns)})";
        string helper = $"{wide} :- {string.Join(", ", columns.Select(column => $"domain({column})"))}.";

        var verdict = Compare(
            "datalog",
            $"{helper} t(X,Y) :- e(X,Y), {wide}.",
            "t(X,Y) :- e(X,Y). t(X,Z) :- t(X,Y), e(Y,Z), X != Y.",
            2_000_000);

        Assert.AreEqual(VerdictKind.Undecided, verdict.Kind, verdict.Method);
    }

    [TestMethod]
    [DataRow(Endless, "false", VerdictKind.Undecided)]
    [DataRow("forall x,y (f(x) = f(y) -> x = y) -> forall y exists x f(x) = y", "true", VerdictKind.Undecided)]
    [DataRow("forall x (p(x) | ~p(x))", "true", VerdictKind.Equivalent)]
    [DataRow("exists x forall y (r(x,y) <-> ~r(y,y))", "false", VerdictKind.Equivalent)]
    public void Finite_structures_say_nothing_of_a_sentence_that_may_need_an_infinite_one(
        string first, string second, VerdictKind kind) => Assert.AreEqual(kind, Compare("fo", first, second).Kind);

    [TestMethod]
    public void A_claim_about_such_a_sentence_does_not_hold()
    {
        var fo = Language.Named("fo");
        var claim = new TextComparison(fo.Parse(Endless), fo.Parse("false"), ClaimsNone: true);

        var evidence = claim.Run(CheckSettings.Default);

        Assert.AreEqual(Standing.Refuted, evidence.Standing);
        Assert.Contains("the natural numbers, where r(x, y) means x < y", $"{evidence}");
    }

    [TestMethod]
    public void A_counterexample_in_which_names_coincide_can_be_run()
    {
        var fo = Language.Named("fo");

        var structure = Compare("fo", "p(a) & a != b", "p(a)").Counterexample.Structure;

        Assert.AreEqual("b(a).\np(a).\n", structure.ToString());
        Assert.AreEqual("true", fo.Parse("a = b & p(b)").Evaluate(structure).ToString());
    }

    private static EquivalenceVerdict Compare(string language, string first, string second, long steps = 20_000_000) =>
        Kleene.Checking.Equivalence.Equivalence.Compare(
            Language.Named(language).Parse(first),
            Language.Named(language).Parse(second),
            new ComparisonOptions { Limits = new Limits { Steps = steps } });
}
