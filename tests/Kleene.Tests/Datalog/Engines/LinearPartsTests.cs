using Kleene.Datalog;
using Kleene.Datalog.Engines.Linear;
using Kleene.Datalog.Engines.Storage;
using Kleene.Formats;

namespace Kleene.Tests.Datalog.Engines;

[TestClass]
public class LinearPartsTests
{
    [TestMethod]
    [DataRow("f(X) :- g(X), m(Y).", "f(X) :- g(X), some2.\nsome2 :- m(Y).\n")]
    [DataRow(
        "f(X) :- m(Y), z, not n(Y), p(_).", "f(X) :- some2, z, some3.\nsome2 :- m(Y), not n(Y).\nsome3 :- p(_).\n")]
    [DataRow("f :- g(X), m(Y).", "f :- g(X), some2.\nsome2 :- m(Y).\n")]
    [DataRow("f(X) :- e(X,Y), m(Y).", "f(X) :- e(X,Y), m(Y).\n")]
    public void Normalize_leaves_one_variable_in_a_monadic_rule(string text, string normal) =>
        Assert.AreEqual(normal, DatalogPrinter.Print(Normalizer.Normalize(Runs.Parse(text), reserved: ["some"])));

    [TestMethod]
    public void EvalHorn_gives_the_least_model()
    {
        var budget = new Budget(Limits.Default);
        var clauses = new HornClauseBase(budget);
        clauses.NewAtoms(6);
        clauses.Add(2, 0, 1, 1);
        clauses.Add(1, 0);
        clauses.Add(0);
        clauses.Add(3, 4);
        clauses.Add(4, 3, 2);

        CollectionAssert.AreEqual(new[] { 0, 1, 2 }, HornPropagation.EvalHorn(clauses, budget).ToArray());
    }

    [TestMethod]
    public void A_stratum_is_grounded_into_clauses_that_can_be_read()
    {
        var program = Runs.Parse("h(X) :- p(X). h(X) :- not p(X), forall(e(X,Y), h(Y)).");
        var budget = new Budget(Limits.Default);
        var database = new Database(new Universe(program, Structures.Parse("e(a,b). e(a,c). p(b)."), budget), budget);

        var ground = Grounder.Ground(new DependencyGraph(program).Strata.Single(), database);

        Assert.AreEqual(
            "h(b). 'forall#1'(a) :- h(b), h(c). h(a) :- 'forall#1'(a). 'forall#1'(c). h(c) :- 'forall#1'(c).",
            string.Join(' ', ground.ToRules().Select(DatalogPrinter.Print)));
    }
}
