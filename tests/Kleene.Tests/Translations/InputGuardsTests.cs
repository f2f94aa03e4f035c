using CsCheck;
using Kleene.Checking.Spaces;
using Kleene.Datalog;
using Kleene.Languages;
using Kleene.Translations.WithinDatalog;

namespace Kleene.Tests.Translations;

[TestClass]
public class InputGuardsTests
{
    [TestMethod]
    [DataRow("g(X,Y,Y) :- e(X,Y). g(X,X,X) :- not e(X,X). goal(X) :- g(X,Y,Z).")]
    [DataRow("g(Y,X) :- e(X,Y). g(X,X) :- p(X). goal(X) :- g(X,_).")]
    [DataRow("g(Y,X) :- e(X,Y). g(X,X) :- p(X). goal(X) :- forall(g(X,Y), goal(Y)).")]
    [DataRow("g(Y,X) :- e(X,Y). g(X,X) :- p(X). goal(X) :- forall(g(_,Y), p(Y)), e(X,X).")]
    [DataRow("g(X,X,Y) :- e(X,Y). g(X,X,X) :- not p(X). goal(X,Y) :- e(X,Y), forall(g(X,Y,Z), p(Z)).")]
    [DataRow("g(X,a) :- p(X). g(b,c). goal(Y) :- g(X,Y), not p(Y), X != Y.")]
    [DataRow("g(X,a) :- p(X). g(b,c). goal(X) :- forall(g(Y,X), e(Y,Y)).")]
    [DataRow("k(a,b). g(Y,X) :- k(X,Y). goal(X) :- g(X,Y), not p(Y).")]
    [DataRow("h :- p(X). m(X) :- e(X,X). goal(X) :- forall(h, h), forall(m(Y), p(Y)), forall(m(X), p(X)).")]
    public void The_meaning_stays_and_every_guard_is_an_input(string program)
    {
        var text = Space.Single(program, Language.Named("lite").Parse(program));

        AssertHolds(InstanceSpace.Of(text, StructureClass.Any) with { Small = [] }, cases: 60);
    }

    [TestMethod]
    public void So_it_is_for_generated_programs() =>
        AssertHolds(InstanceSpace.Of(QuerySpaces.Of("lite"), StructureClass.Any) with { Small = [] }, cases: 200);

    [TestMethod]
    public void A_guard_that_is_too_wide_reaches_a_limit()
    {
        string wide = string.Join(',', Enumerable.Range(0, 40).Select(column => $"X{column}"));
        var query = (DatalogQuery)Language.Named("lite").Parse($"g({wide}) :- r({wide}). goal(X0) :- g({wide}).");

        var limit = Assert.ThrowsExactly<LimitReachedException>(() =>
            InputGuards.Eliminate(query.Program, new Budget(Limits.Default)));

        Assert.AreEqual("K0730", limit.Diagnostic.Code);
    }

    private static void AssertHolds(Space<Instance> space, int cases)
    {
        var budget = new Budget(Limits.Default);
        foreach (var instance in space.Sample(new PCG(1, 21), cases))
        {
            var printed = DatalogPrinter.Print(InputGuards.Eliminate(((DatalogQuery)instance.Text).Program, budget));
            var result = (DatalogQuery)Language.Named("lite").Parse(printed, "goal");
            var rules = result.Program.Rules;
            var guards = rules.Where(rule => !rule.IsMonadic)
                .Select(rule => rule.Guard)
                .Concat(rules.SelectMany(rule => rule.Body).OfType<Universal>().Select(all => all.Guard));
            string shown = $"{instance.Text}\n{printed}\n{instance.Structure}";

            Assert.IsEmpty(guards.Select(guard => guard.Symbol).Intersect(result.Program.Derived()), shown);
            Assert.IsTrue(instance.Reference(budget).SameAs(result.Evaluate(instance.Structure)), shown);
        }
    }
}
