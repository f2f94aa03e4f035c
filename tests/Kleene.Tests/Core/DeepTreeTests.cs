using Kleene.Languages;

namespace Kleene.Tests.Core;

/// <summary>Syntax at the limit of nesting, on a stack as small as that of a main thread on Windows.</summary>
[TestClass]
public class DeepTreeTests
{
    private const int Depth = 1_900;

    [TestMethod]
    public void A_temporal_formula_can_be_walked() =>
        Walk(Language.Mu, new string('!', Depth) + "p", formula => formula);

    [TestMethod]
    public void A_first_order_formula_and_its_terms_can_be_walked()
    {
        string term = $"{string.Concat(Enumerable.Repeat("f(", Depth))}x{new string(')', Depth)}";

        Walk(Language.FirstOrder, new string('~', Depth) + "p(x)", formula => formula.Body);
        Walk(Language.FirstOrder, $"p({term})", formula => ((Kleene.Logic.Atom)formula.Body).Arguments[0]);
    }

    [TestMethod]
    public void A_term_of_Datalog_can_be_walked() => Walk(
        Language.Datalog,
        $"p(X{string.Concat(Enumerable.Repeat(" + 1", Depth))}) :- q(X).",
        program => program.Rules[0].Head.Arguments[0]);

    private static void Walk<TSyntax, T>(Language<TSyntax> language, string text, Func<TSyntax, T> treeOf)
        where TSyntax : class
        where T : Tree<T>
    {
        var task = new Task(() =>
        {
            var syntax = language.SyntaxOf(text);
            var tree = treeOf(syntax);
            var copy = tree.Rewrite(part => part);

            Assert.IsGreaterThan(Depth, tree.Subtrees().Count());
            Assert.IsTrue(tree.Equals(copy) && tree.GetHashCode() == copy.GetHashCode() && $"{tree}" == $"{copy}");
            Assert.IsTrue(language.Contains(syntax));
        });
        new Thread(task.RunSynchronously, maxStackSize: 1 << 20).Start();
        task.Wait();
    }
}
