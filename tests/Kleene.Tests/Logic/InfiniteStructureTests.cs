using Kleene.Checking.Logic;
using Kleene.Languages;

namespace Kleene.Tests.Logic;

[TestClass]
public class InfiniteStructureTests
{
    [TestMethod]
    [DataRow("forall x exists y r(x,y)", true, true)]
    [DataRow("forall x exists y r(y,x)", false, true)]
    [DataRow("exists x forall y (x = y | r(y,x))", false, false)]
    [DataRow("forall x, y (r(x,y) -> exists z (r(x,z) & r(z,y)))", false, true)]
    [DataRow("forall x exists y (r(x,y) & ~exists z (r(x,z) & r(z,y)))", true, false)]
    [DataRow("forall x exists y exists z (r(x,z) & r(z,y) & exists x (r(z,x) & r(x,y) & exists z (r(x,z) & r(z,y))))",
        true, true)]
    public void The_order_of_the_naturals_and_of_the_rationals_is_decided(string text, bool naturals, bool rationals)
    {
        var less = InfiniteStructure.ChoicesForRelation(2).Single(meaning => meaning.Words == "x < y");
        var structure =
            new InfiniteStructure(false, new Dictionary<string, InfiniteStructure.Meaning> { ["r"] = less }, []);

        Assert.AreEqual(
            (naturals, rationals), (Holds(structure, text), Holds(structure with { IsDense = true }, text)));
    }

    [TestMethod]
    [DataRow("forall x, y (f(x) = f(y) -> x = y)", true)]
    [DataRow("forall y exists x f(x) = y", false)]
    [DataRow("forall x exists y (exists z y = f(f(f(z))) & exists z (z = f(f(f(x))) & y = f(z)))", true)]
    [DataRow("exists x forall y (f(f(y)) != x & exists z f(z) = x)", true)]
    public void So_is_the_successor(string text, bool holds)
    {
        var next =
            new Dictionary<string, InfiniteStructure.Meaning> { ["f"] = InfiniteStructure.ChoicesForFunction(1)[0] };

        Assert.AreEqual(holds, Holds(new InfiniteStructure(false, next, []), text));
    }

    private static bool Holds(InfiniteStructure structure, string text) =>
        structure.Satisfies(((LogicQuery)Language.Named("fo").Parse(text)).Formula.Body, new Budget(Limits.Default));
}
