using Kleene.Formats;
using Kleene.Languages;
using Kleene.Traversal;

namespace Kleene.Tests.Traversal;

[TestClass]
public class LibraryTests
{
    [TestMethod]
    public void A_rule_gives_its_graph_and_its_expansions()
    {
        var rule = RuleOf("p(X,Y) :- p(X,Z), e(Z,Y).");
        var twice = new Expansion(rule, lastRow: 1);
        var chain = Structures.Parse("e(a,b). e(b,c).");

        Assert.AreEqual("X -> X, Z -> Y", $"{rule.Graph}");
        Assert.AreEqual(rule.Graph.Opposite, rule.Opposite.Graph);
        Assert.AreEqual(0, new Analysis(rule).CarriedPositions.Single());
        Assert.AreEqual("p(X_0,Y_0) :- p(X_0,Z_1), e(Z_0,Y_0), e(Z_1,Z_0).", $"{twice}");
        Assert.AreEqual("0 2", string.Join(' ', twice.ToBlock().On(chain)([0, 0]).Single()));
    }

    [TestMethod]
    [DataRow("p(X,Y) :- p(X,Z), p(Z,Y).", "K1501")]
    [DataRow("p(X,Y) :- e(X,Y).", "K1504")]
    public void What_is_no_linear_recursion_is_refused(string text, string code) =>
        Assert.AreEqual(code, Assert.ThrowsExactly<InputException>(() => RuleOf(text)).Diagnostics[0].Code);

    [TestMethod]
    public void A_block_needs_the_elements_that_it_names() => Assert.ThrowsExactly<ArgumentException>(() =>
        new Expansion(RuleOf("p(Y) :- p(X), e(X,Y,c)."), 0).ToBlock().On(Structure.Over("a")));

    private static LinearRule RuleOf(string text) => LinearRecursion.Of(Language.Datalog.SyntaxOf(text)).Rule;
}
