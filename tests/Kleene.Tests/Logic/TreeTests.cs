using Kleene.Languages;
using Kleene.Logic;
using Kleene.Logic.Dynamic;

namespace Kleene.Tests.Logic;

[TestClass]
public class TreeTests
{
    private static readonly Variable A = new("a");

    [TestMethod]
    public void A_variable_and_a_constant_keep_any_name()
    {
        var tree = new OpenFormula(new Atom("Forall", [A, new Constant("x"), new Constant("a")]));

        Assert.AreEqual("query(a) := 'Forall'(a, 'x', 'a')", $"{tree}");
        Assert.AreEqual(tree, Language.FirstOrder.SyntaxOf(Language.FirstOrder.QueryOf(tree)));
    }

    [TestMethod]
    public void What_nothing_binds_is_refused()
    {
        AssertRefused("K1048", new OpenFormula([], new Atom("p", [A])));
        AssertRefused("K1048", new OpenFormula([A], new FixpointAtom("t", [A])));
        AssertRefused("K1049", new OpenFormula([new("x, y")], new Truth(true)));

        static void AssertRefused(string code, OpenFormula tree) => Assert.AreEqual(
            code, Assert.ThrowsExactly<InputException>(() => Language.FixpointLogic.QueryOf(tree)).Diagnostics[0].Code);
    }

    [TestMethod]
    public void The_parameters_of_a_fixpoint_are_free() => Assert.AreEqual(
        "y z", string.Join(' ', Language.FixpointLogic.SyntaxOf("[lfp T(x). e(x, z) | T(x)](y)").Body.FreeVariables()));

    [TestMethod]
    public void Rewriting_reaches_the_tests_of_a_modality()
    {
        var tree = Language.Dynamic.SyntaxOf("<(p(x)?; x := f(x))*; q(x)?> p(x)");

        var renamed = tree.Body.Rewrite(part => part is Atom("p", _) atom ? atom with { Predicate = "r" } : part);

        Assert.AreEqual("<(r(x)?; x := f(x))*; q(x)?> r(x)", $"{renamed}");
        Assert.IsFalse(Language.FirstOrder.Contains(tree));
    }

    [TestMethod]
    public void A_sequence_may_be_built_of_sequences()
    {
        Command step = new Update("a", new Application("f", [A]));
        var twice = new Sequence([new Sequence([step, step]), new Union([new Sequence([])])]);

        var query = Language.Dynamic.QueryOf(new OpenFormula(new Modality(default, twice, new Atom("p", [A]))));

        Assert.AreEqual("{b}", $"{query.Evaluate(Samples.Facts("f(b,c). f(c,d). f(d,b). p(d)."))}");
    }
}
