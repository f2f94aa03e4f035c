using CsCheck;
using Kleene.Checking.Spaces;
using Kleene.Formats;
using Kleene.Languages;

namespace Kleene.Tests.Translations;

/// <summary>
/// The book checks what the constructions mean. Here are their texts, their corners and their refusals.
/// </summary>
[TestClass]
public class ConstructionTests
{
    private const string Souffle = ".decl e,g(a:symbol,b:symbol)\n.decl r(a:symbol)\n.input e\n.output r\n";

    [TestMethod]
    [DataRow("input-guards", "wide-guard.dl")]
    [DataRow("monadic-heads", "one-way.dl")]
    [DataRow("normalize", "inevitable.dl")]
    [DataRow("double-negation", "inevitable.dl")]
    [DataRow("ground", "inevitable.dl", "states.dl")]
    [DataRow("circuit", "majority.dl")]
    [DataRow("gaifman", "meetings.dl")]
    [DataRow("fooling-pair", "dead-end.dl")]
    [DataRow("unfold", "reach.dl")]
    public Task The_example_gives_a_text_that_can_be_followed(string name, string file, string data = null)
    {
        string program = Repository.Read($"examples/constructions/{file}");
        string facts = data is null ? null : Repository.Read($"examples/constructions/{data}");

        var result = Construction.Named(name).Apply(Read(program), facts is null ? null : Structures.Parse(facts));

        return Snapshot.Verify(name, $"{program}{facts}\n=>\n\n{result}");
    }

    [TestMethod]
    public Task A_derived_guard_of_a_generalized_literal_becomes_a_conjunction()
    {
        const string Program = "g(Y,X) :- e(X,Y).\ngoal(X) :- forall(g(X,Y), goal(Y)).\n";

        return Snapshot.Verify(
            "input-guards-forall", $"{Program}\n=>\n\n{Translator.By(Read(Program), "input-guards")}");
    }

    [TestMethod]
    [DataRow("monadic-heads", "g(X,Y) :- e(X,Y), X < Y. g(Y,X) :- g(X,Y), p(X). r(X) :- e(X,Y), not g(X,Y).")]
    [DataRow("monadic-heads", "g(X,Y) :- e(X,Y), X != Y, p(a). r(X) :- g(_,X), not g(X,X).")]
    [DataRow("monadic-heads", "g(X,Y) :- e(X,Y), X = Y. r :- g(X,Y), p(Y).")]
    [DataRow("monadic-heads", Souffle + "g(x,y) :- e(y,x).\nr(x) :- g(x,X), !e(x,X).")]
    [DataRow("input-guards", Souffle + "g(x,y) :- e(y,x).\ng(\"A\",\"b\").\nr(x) :- g(x,y?), x != y?.")]
    [DataRow("input-guards", "g(Y,X) :- e(X,Y). r(X) :- g(X,Y). ?- g(X,X).")]
    [DataRow("normalize", "r(X) :- p(X), q(Y), not p(Z), some. some :- e(X,X).")]
    [DataRow("double-negation", "r(X) :- p(X), forall(e(X,_), q(X)), forall(e(Y,Y), p(Y)).")]
    [DataRow("unfold", "t(X,Y) :- e(X,Y). t(Y,X) :- t(X,Y). t_1(X) :- not t(X,_). r(X) :- t_1(X), p(X).")]
    public void The_printed_result_reads_back_with_the_same_answers(string name, string program)
    {
        var query = Read(program);
        var result = Read(Construction.Named(name).Apply(query).ToString());

        var structures = StructureSpace.Of(query.Inputs, StructureClass.Any).Sample(new PCG(1, 5), 40);
        foreach (var structure in structures)
        {
            Assert.IsTrue(query.Evaluate(structure).SameAs(result.Evaluate(structure)), $"{result}\n{structure}");
        }
    }

    [TestMethod]
    public void The_ground_clauses_and_their_circuit_give_the_answer_without_the_data()
    {
        var instances = InstanceSpace.Of(QuerySpaces.Of("lite"), StructureClass.Any).Sample(new PCG(1, 8), 150);
        foreach (var (text, structure) in instances)
        {
            var expected = text.Evaluate(structure, "reference").Tuples;
            var ground = Read(Construction.Named("ground").Apply(text, structure).ToString());

            Assert.IsTrue(expected.SameRows(ground.Evaluate(Structure.Empty).Tuples), $"{text}\n{structure}");
            if (expected.Count > 0)
            {
                var values = Read(Construction.Named("circuit").Apply(ground).ToString()).Evaluate(Structure.Empty);
                Assert.AreEqual(expected.Count, values.Tuples.Rows.Count(row => row[0].StartsWith("goal(")));
            }
        }
    }

    [TestMethod]
    public void A_stratum_without_clauses_is_named_and_an_input_can_be_the_answer()
    {
        var query = Language.Named("lite").Parse("h(X) :- p(X), not p(X).", "p");

        var result = Construction.Named("ground").Apply(query, Structures.Parse("p(a)."));

        Assert.AreEqual("% Stratum 1 (h) has no clause.\np(a).\n?- p(X1).\n", result.ToString());
    }

    [TestMethod]
    public void The_Gaifman_graph_of_a_program_takes_in_what_it_derives()
    {
        var query = Read("t(X,Z) :- e(X,Y), e(Y,Z).");

        var graph = Construction.Named("gaifman").Apply(query, Structures.Parse("e(a,b). e(b,c).")).Structures["graph"];

        Assert.AreEqual("e(a,b). e(a,c). e(b,a). e(b,c). e(c,a). e(c,b).\n", graph.ToString());
    }

    [TestMethod]
    public void The_loop_of_a_fooling_pair_is_a_multiple_of_the_period()
    {
        var query = Read("""
            moves(X) :- e(X,_).
            goal(X) :- not moves(X).
            one(X) :- e(X,Y), goal(Y).
            two(X) :- e(X,Y), one(Y).
            goal(X) :- e(X,Y), two(Y).
            """);

        var pair = Construction.Named("fooling-pair").Apply(query).Structures;

        Assert.AreEqual(3 - 1, pair["loop"].Size - pair["path"].Size);
        Assert.AreEqual(
            "K0737",
            Assert.ThrowsExactly<LimitReachedException>(() => Construction.Named("fooling-pair").Apply(query, bound: 2))
                .Diagnostic.Code);
    }

    [TestMethod]
    public void No_fooling_pair_is_promised_to_a_program_that_sees_forks_by_negating_edges()
    {
        var query = Language.Named("datalog").Parse("""
            moves(X) :- e(X,Y).
            goal(X) :- not moves(X).
            goal(X) :- e(X,Y), e(X,Z), e(Y,U), not e(Z,U).
            """);

        var refusal = Assert.ThrowsExactly<LimitReachedException>(() =>
            Construction.Named("fooling-pair").Apply(query, bound: 4));

        Assert.Contains("this rule negates an edge", refusal.Diagnostic.Remedy);
    }

    [TestMethod]
    [DataRow("input-guards", "«t(X,Z) :- e(X,Y), e(Y,Z).»", "K0752")]
    [DataRow("unfold", "«n(X + 1) :- n(X), X < 5.»", "K0731")]
    [DataRow("fooling-pair", "«n(X) :- e(X,Y), Y > X + 1.»", "K0731")]
    [DataRow("normalize", Souffle + "r(x) :- e(x,y), «x < y».", "K0732")]
    [DataRow("monadic-heads", "h(X) :- «r(X,Y,Z)».", "K0733")]
    [DataRow("monadic-heads", "h(Y,X) :- e(X,Y). ?- «h(X,Y)».", "K0734")]
    [DataRow("monadic-heads", "g(X,«a») :- p(X). h(X) :- g(X,Y).", "K0735")]
    [DataRow("circuit", "out :- a, «not b».", "K0736")]
    [DataRow("circuit", "«out(X)» :- a(X).", "K0736")]
    [DataRow("input-guards", Souffle + "«e(x,y)» :- e(y,x).", "K0739")]
    public void A_text_outside_a_construction_is_refused_at_the_fault(string name, string sample, string code) =>
        Marked.AssertReports(sample, code, (source, bag) =>
        {
            var query = Language.Named("datalog").Read(source, new ReadOptions(Limits.Default), new DiagnosticBag());
            Assert.IsNull(Construction.Named(name).Apply(query, null, null, new Budget(Limits.Default), bag));
        });

    private static Query Read(string program) => Language.Named("datalog").Parse(program);
}
