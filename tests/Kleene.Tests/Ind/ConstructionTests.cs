using Kleene.Checking.Spaces;
using Kleene.Formats;
using Kleene.Languages;
using Kleene.Specs.Ind;
using static Kleene.Tests.Ind.Samples;

namespace Kleene.Tests.Ind;

[TestClass]
public class ConstructionTests
{
    private const string Wrapping = "input x\n1: if p(x) then goto 3\n2: accept\n3: x <- exists";

    [TestMethod]
    [DataRow("expand", "subgroup.ind")]
    [DataRow("dual", "subgroup.ind")]
    [DataRow("never-reject", "game.ind")]
    [DataRow("unwind", "game.ind")]
    [DataRow("stage-formula", "game.ind")]
    [DataRow("loop-free-to-first-order", "atomless.ind")]
    [DataRow("ind-to-fixpoint", "game.ind")]
    [DataRow("ind-to-induction", "well-founded.ind")]
    [DataRow("ind-to-datalog", "game.ind")]
    [DataRow("fixpoint-to-ind", "descent.fo")]
    [DataRow("dynamic-to-fixpoint", "reaches-zero.dyn")]
    public Task An_example_becomes(string name, string example) =>
        Snapshot.Verify(name, Construction.Named(name).Apply(Example(example)).ToString());

    [TestMethod]
    [DataRow("first-order-to-loop-free", "fo", "forall y (e(x, y) -> (p(y) <-> exists z e(y, z)))")]
    [DataRow(
        "datalog-to-ind", "datalog", "ok(X) :- not bad(X). af(X) :- ok(X). af(X) :- e(X,_), forall(e(X,Y), af(Y)).")]
    [DataRow("satis", "dynamic", "[{x := f(x), p(x)?; x := g(x)}] p(x)")]
    [DataRow("complement", "ind", "if p(x) then accept")]
    public Task A_text_becomes(string name, string language, string text) =>
        Snapshot.Verify(name, Construction.Named(name).Apply(Language.Named(language).Parse(text)).ToString());

    [TestMethod]
    [DataRow("shuffle", "shuffle", "y <- forall; if p(y) then reject")]
    [DataRow("shuffle-shared", "shuffle", "if p(x) then reject")]
    [DataRow("decide", "decide", "y <- forall; if not p(y) or not p(z) then reject else accept")]
    public Task Two_programs_become(string snapshot, string name, string second) =>
        Snapshot.Verify(snapshot, Construction.Named(name).Combine(Program(Wrapping), Program(second)).ToString());

    [TestMethod]
    public Task A_clock_is_shuffled_in() =>
        Snapshot.Verify("clock", Construction.Named("clock").Apply(Program(Wrapping), bound: 2).ToString());

    [TestMethod]
    public Task A_run_becomes_a_game() =>
        Snapshot.Verify(
            "game", Construction.Named("game").Apply(Program(Wrapping), Structures.Parse("p(a).")).ToString());

    [TestMethod]
    [DataRow("expand")]
    [DataRow("never-reject")]
    [DataRow("clock")]
    [DataRow("unwind")]
    [DataRow("stage-formula")]
    [DataRow("complement")]
    [DataRow("ind-to-fixpoint")]
    [DataRow("ind-to-induction")]
    [DataRow("ind-to-datalog")]
    public void A_result_reads_back_as_it_was_built(string name)
    {
        var construction = Construction.Named(name);
        foreach (var program in Drawn(QuerySpaces.Of("ind"), name == "complement" ? 5 : 40))
        {
            var result = construction.Apply(program, bound: construction.UsualBound / 2).Query;
            string text = result.ToString();
            Assert.EndsWith(result.Language.Parse(text, result.Goal).ToString(), text);
        }
    }

    [TestMethod]
    public void The_closure_and_its_complement_give_a_program_that_halts()
    {
        var decided = Construction
            .Named("decide")
            .Combine(Example("closure.ind"), Translator.By(Example("closure.ind"), "complement"));
        var answer = decided.Query.Evaluate(Data("graph.dl"));
        Assert.AreEqual("{(a,a), (a,b), (a,c), (b,b), (c,c)}", answer.ToString());
        Assert.AreEqual("{(b,a), (b,c), (c,a), (c,b)}", answer.Rejected.ToString());
    }

    [TestMethod]
    [DataRow("clock")]
    [DataRow("unwind")]
    [DataRow("stage-formula")]
    public void Fixing_an_input_takes_nothing_from_a_time_bound(string name)
    {
        var fromA = Program(File.ReadAllText(PathOf("closure.ind")), "x=a");
        Assert.AreEqual("{a}", AcceptedBy(5));
        Assert.AreEqual("{a, b, c}", AcceptedBy(6));

        string AcceptedBy(int time) =>
            Construction.Named(name).Apply(fromA, bound: time).Query.Evaluate(Data("graph.dl")).ToString();
    }

    [TestMethod]
    [DataRow("shuffle", "input x; reject")]
    [DataRow("decide", "input y; if r(y, y) then reject else accept")]
    public void A_fixed_input_goes_to_both_sides_and_does_not_lose_a_tie(string name, string rival)
    {
        var first = Program("input x; if r(x, x) then accept else reject", "x=b");
        var race = Construction.Named(name).Combine(first, Program(rival)).Query;
        Assert.AreEqual("true", race.Evaluate(Data("graph.dl")).ToString());
    }

    [TestMethod]
    public void Inputs_are_matched_in_order_whatever_their_names()
    {
        var set = Program("input x, y; if r(x, y) then accept else reject");
        var complement = Program("input y, z; x <- z; if r(y, x) then reject else accept");
        var answer = Construction.Named("decide").Combine(set, complement).Query.Evaluate(Data("graph.dl"));
        Assert.AreEqual("{(a,b), (a,c), (b,b)}", answer.ToString());
    }

    [TestMethod]
    [DataRow("fo", "query(x) := [lfp T(y). e(x, y) | exists x (T(x) & e(x, y))](x)")]
    [DataRow("fo", "query(x) := ~[lfp T(y). e(x, y) | exists x (T(x) & e(x, y))](x)")]
    [DataRow("fo", "[lfp A(x). [gfp B(x). (p(x) | A(f(x))) & forall y (e(x, y) -> B(y))](x)](x)")]
    [DataRow("fo", "~[lfp Even(x). p(x) | Odd(f(x)); Odd(x). Even(f(x))](x)")]
    [DataRow("fo", "(false & x = new) | ~p(x)")]
    [DataRow("datalog", "t(X,Y) :- e(X,Y). t(X,Y) :- t(X,Z), e(Z,Y). goal(X,Y) :- e(X,_), p(Y), not t(X,Y).")]
    [DataRow("datalog", "t(a,X,X) :- p(X). t(b,c,new). goal(X,Z) :- t(X,Y,Z), X != Y, not e(Z,_). ?- goal(X,_).")]
    [DataRow("datalog", "other(new). goal(X) :- not p(X).")]
    [DataRow("mu", "nu X. mu Y. (p & <>X) | <>Y")]
    [DataRow("dynamic", "[(y := x; (y := f(y))*; e(x, y)?; x := y)*] ~p(x)")]
    public void A_text_keeps_its_answers_in_IND_and_back(string language, string text)
    {
        var data = Structures.Parse("e(a,b). e(b,a). e(b,c). e(d,d). p(c). p(d). f(a,b). f(b,c). f(c,c). f(d,a).");
        var query = Language.Named(language).Parse(text);
        var program = Program(Translator.To(query, Language.Named("ind")).ToString());
        var rules = Translator.To(program, Language.Named("datalog"));
        Assert.AreEqual(query.Evaluate(data).ToString(), program.Evaluate(data).Tuples.ToString());
        Assert.AreEqual(query.Evaluate(data).ToString(), rules.Evaluate(data).ToString());
    }

    [TestMethod]
    public void Longer_programs_than_the_books_have_halting_complements()
    {
        foreach (var (text, structure) in Drawn(Runs.Small(QuerySpaces.Of("ind", new() { Size = 5 })), 40))
        {
            var complement = Translator.By(text, "complement").Evaluate(structure);
            Assert.AreEqual(
                text.Evaluate(structure).Tuples.ToString(), complement.Rejected.ToString(), $"{text}{structure}");
            Assert.AreEqual(0, complement.Undefined.Count, $"{text}{structure}");
        }
    }

    [TestMethod]
    public void Formulas_whose_fixpoints_alternate_keep_their_answers()
    {
        var alternating = Drawn(Runs.Small(QuerySpaces.Of("fo")), 3_000)
            .Where(instance => !Language.Named("alternation-free-fixpoint").Contains(instance.Text))
            .ToList();
        Assert.IsGreaterThan(30, alternating.Count);
        foreach (var (text, structure) in alternating)
        {
            var accepted = Translator.By(text, "fixpoint-to-ind").Evaluate(structure).Tuples;
            Assert.AreEqual(
                text.Evaluate(structure, "reference").ToString(), accepted.ToString(), $"{text}\n{structure}");
        }
    }

    [TestMethod]
    public void Strata_are_written_once_however_often_they_are_used()
    {
        var strata = Enumerable
            .Range(1, 40)
            .Select(i => $"s{i}(X) :- not s{i - 1}(X). s{i}(X) :- e(X,Y), s{i}(Y), s{i - 1}(Y).");
        var query = Language.Named("datalog").Parse(string.Concat(strata));
        var data = Structures.Parse("e(a,b). e(b,c). e(c,b). s0(b).");
        Assert.AreEqual(
            query.Evaluate(data).ToString(), Translator.By(query, "datalog-to-ind").Evaluate(data).Tuples.ToString());
    }

    [TestMethod]
    [DataRow("clock", "K1224")]
    [DataRow("unwind", "K1224")]
    [DataRow("stage-formula", "K0701")]
    public void A_result_that_is_too_large_is_refused(string name, string code)
    {
        var limit = Assert.ThrowsExactly<LimitReachedException>(() =>
            Construction.Named(name).Apply(Example("subgroup.ind"), bound: Construction.MostBound));
        Assert.AreEqual(code, limit.Diagnostic.Code);
    }
}
