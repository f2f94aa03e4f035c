using Kleene.Languages;
using Kleene.Temporal;

namespace Kleene.Tests.Temporal;

[TestClass]
public class TreeTests
{
    private static readonly Formula P = new Proposition("p");

    [TestMethod]
    public void A_tree_that_is_built_equals_the_one_that_is_read()
    {
        var built = !P | (P & new Modality(Quantifier.Every, new ActionRepetition(new NamedAction("a")), P));

        Assert.AreEqual(Language.Mu.SyntaxOf("!p | p & [a*]p"), built);
        Assert.AreEqual("!p | p & [a*]p", $"{built}");
        Assert.AreEqual("p & (!p | <a*>!p)", $"{(!built).ToNegationNormalForm()}");
    }

    [TestMethod]
    [DataRow("AG")]
    [DataRow("X")]
    [DataRow("true")]
    [DataRow("p | q\n")]
    public void A_proposition_keeps_any_name(string name)
    {
        Formula tree = new Fixpoint(Extremum.Least, "X", new Proposition(name) | new FixpointVariable("X"));

        Assert.AreEqual(tree, Language.Mu.SyntaxOf(Language.Mu.QueryOf(tree)));
    }

    [TestMethod]
    public void A_tree_without_a_meaning_or_a_text_is_refused()
    {
        var action = new NamedAction("a");

        AssertRefused("K0310", new FixpointVariable("q"));
        AssertRefused("K0302", new Fixpoint(Extremum.Least, "Z", !new FixpointVariable("Z")));
        AssertRefused("K0311", new Fixpoint(Extremum.Least, "Z. mu Y", P));
        AssertRefused("K0311", new Modality(Quantifier.Some, new ActionCompound(Connective.Iff, action, action), P));

        static void AssertRefused(string code, Formula tree) => Assert.AreEqual(
            code, Assert.ThrowsExactly<InputException>(() => Language.Mu.QueryOf(tree)).Diagnostics[0].Code);
    }

    [TestMethod]
    public void A_diamond_does_not_become_an_F_in_LTL() =>
        Assert.IsFalse(Language.Ltl.Contains(new Modality(Quantifier.Some, NamedAction.Default, P)));

    [TestMethod]
    public void Any_formula_that_is_built_reads_back()
    {
        var samples = new Samples(3);
        foreach (var tree in Enumerable.Range(0, 200).Select(_ => samples.Mu(4, isTwoWay: true)))
        {
            Assert.AreEqual(tree, Language.Mu.SyntaxOf(Language.Mu.QueryOf(tree)));
        }
    }
}
