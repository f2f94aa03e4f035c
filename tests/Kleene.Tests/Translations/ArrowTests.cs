using System.Text;
using Kleene.Languages;
using Kleene.Temporal;
using Kleene.Tests.Temporal;

namespace Kleene.Tests.Translations;

[TestClass]
public class ArrowTests
{
    [TestMethod]
    [DataRow("ctl-to-ctlog", "ctl", "AG (req -> AF ack)", "A [p U q] & !E [p U q] | EG A [p U q]",
        "E [!p BU 1..2 q]", "A [p W AX q]", "EF (goal & e)")]
    [DataRow("modal-to-datalog", "mu", "<>p & [a]!<>p", "[a.b + c](p <-> q)", "<a || b>true")]
    [DataRow("mu-to-datalog", "mu", "nu X. []X & mu Y. p | <>Y", "mu X. p | <a>mu Y. X | [b]Y", "[a*]<b+>true")]
    [DataRow("two-way-mu-to-lite", "mu", "<a^-*>start", "[a minus b^-]<a inter (b + c)>p")]
    [DataRow("ctl-to-mu", "ctl", "AG (req -> AF ack)", "E [p U q] & A [p W q] & E [p V q]", "ABG 1..2 p")]
    [DataRow("ctlstar-to-mu", "ctlstar", "E G F p", "F G p", "G (req -> F ack)", "E (G F p & G F q)",
        "G F p -> G F q", "G (ack -> O req)", "AG E (p U X q)", "F [1,2] p")]
    [DataRow("pdl-to-mu", "mu", "[true*]<true>true", "<(a + b)+.c>p", "nu Z. [(a.b + nil)^-*]Z")]
    [DataRow("datalog-to-modal", "datalog",
        "ok(X) :- a(X,Y), p(Y), not q(Y). ok(X) :- q(X). goal(X) :- not ok(X), forall(e(X,Y), ok(Y)).")]
    [DataRow("ctlog-to-ctl", "datalog",
        "r(X) :- p(X). r(X) :- domain(X), e(X,Y), r(Y). "
        + "goal(X) :- not r(X). goal(X) :- q(X), forall(e(X,Y), goal(Y)).")]
    [DataRow("datalog-to-mu", "datalog",
        "even(X) :- p(X). even(X) :- e(X,Y), odd(Y). "
        + "odd(X) :- e(X,Y), even(Y). odd(X) :- a(X,Y), odd(Y). goal(X) :- not even(X).")]
    [DataRow("side-literals", "datalog",
        "r(X) :- p(X). r(X) :- e(X,Y), r(Y). w(X) :- r(X). w(X) :- q(X), not p(X), forall(e(X,Y), w(Y)).")]
    public async Task Each_arrow_writes_a_text_that_a_reader_can_follow(
        string arrow, string language, params string[] texts)
    {
        var snapshot = new StringBuilder();
        foreach (var query in texts.Select(text => Language.Named(language).Parse(text)))
        {
            snapshot.Append($"=== from\n{query.ToString().TrimEnd()}\n");
            snapshot.Append($"=== to\n{Translator.By(query, arrow).ToString().TrimEnd()}\n\n");
        }

        await Snapshot.Verify(arrow, snapshot.ToString().TrimEnd());
    }

    [TestMethod]
    [DataRow("ctl", "ctl-to-ctlog ctlog-to-ctl")]
    [DataRow("ctl", "ctl-to-mu mu-to-datalog")]
    [DataRow("modal", "modal-to-datalog datalog-to-modal")]
    [DataRow("alternation-free-mu", "mu-to-datalog datalog-to-mu")]
    [DataRow("two-way-mu", "two-way-mu-to-lite")]
    [DataRow("two-way-mu", "pdl-to-mu two-way-mu-to-lite")]
    [DataRow("mu", "pdl-to-mu")]
    public void Each_step_of_a_route_reads_back_in_its_language_with_the_same_answers(string name, string route)
    {
        var language = Language.Named(name);
        var samples = new Samples(5);
        var formulas = Enumerable.Range(0, 120)
            .Select(_ => name == "ctl" ? samples.Ctl(3) : samples.Mu(4, name is "two-way-mu" or "mu", name != "modal"))
            .Select(formula => new TemporalQuery(language, formula))
            .Where(language.Contains);

        int followed = DeepStack.Run(() => formulas.Select(query => Follow(query, route, samples)).ToList().Count);

        Assert.IsGreaterThan(60, followed);
    }

    [TestMethod]
    [DataRow("EF goal")]
    [DataRow("EF p & !ef_p")]
    [DataRow("EX (domain | e | p)")]
    [DataRow("AG \"Odd name\" | AF p")]
    public void No_proposition_is_captured_by_a_name_of_the_program(string text)
    {
        var formula = Language.Named("ctl").Parse(text);
        var structure = Samples.Facts("e(a,b) e(b,c) e(c,c) goal(b) p(b) ef_p(a)");

        var program = Language.Named("ctlog").Parse(Translator.By(formula, "ctl-to-ctlog").ToString());

        Assert.AreEqual(Answer(formula, structure), Answer(program, structure.Reduct(formula.Inputs)));
    }

    [TestMethod]
    [DataRow("ctl", "ctl-to-ctlog", "A [p U (q <-> #)]")]
    [DataRow("mu", "mu-to-datalog", "[(a.b + c)+]#")]
    [DataRow("mu", "mu-to-datalog", "nu X. <a.b + c>X & (p xor #)")]
    public void A_program_grows_linearly_with_the_formula(string language, string arrow, string layer)
    {
        string text = Enumerable.Range(0, 100).Aggregate("p", (inner, _) => layer.Replace("#", $"({inner})"));

        var program = (DatalogQuery)Translator.By(Language.Named(language).Parse(text), arrow);

        Assert.IsLessThan(1_001, program.Program.Rules.Count);
    }

    [TestMethod]
    [DataRow("(#)+")]
    [DataRow("(a + b).#")]
    [DataRow("(a.b + #)*")]
    public void Nested_repetitions_and_choices_of_single_steps_are_not_multiplied_out(string layer)
    {
        string actions = Enumerable.Range(0, 50).Aggregate("a", (inner, _) => layer.Replace("#", inner));

        Assert.IsLessThan(
            2_000, Translator.By(Language.Named("mu").Parse($"<{actions}>p"), "pdl-to-mu").ToString().Length);
    }

    [TestMethod]
    public void A_formula_of_exponential_length_ends_at_a_limit()
    {
        var pairs = Enumerable.Range(0, 14).SelectMany(head => Enumerable.Range(0, 14).Select(body => (head, body)));
        string clique = string.Concat(pairs.Select(pair => $"p{pair.head}(X) :- e(X,Y), p{pair.body}(Y).\n"));
        string ladder = string.Concat(
            Enumerable.Range(0, 60).Select(n => $"p{n + 1}(X) :- p{n}(X), e(X,Y), p{n}(Y).\n"));

        AssertLimit("K0700", "datalog", clique, "datalog-to-mu");
        AssertLimit("K0700", "datalog", ladder, "datalog-to-modal");
        AssertLimit("K0700", "mu", string.Concat(Enumerable.Repeat("<a.b + c>", 60)) + "p", "pdl-to-mu");
    }

    [TestMethod]
    public void A_path_formula_with_too_many_atoms_ends_at_a_limit()
    {
        string text = string.Join(" | ", Enumerable.Range(0, 17).Select(number => $"G p{number}"));

        AssertLimit("K0703", "ltl", text, "ctlstar-to-mu");
    }

    [TestMethod]
    [DataRow("E (G (p -> X F q) & G (q -> X F !p))")]
    [DataRow("E (G F (p & X q) & G F (!p & X !q))")]
    [DataRow("G (p -> X F q) -> G (q -> F (p & q))")]
    [DataRow("E G F (p & Y !p & (q S p))")]
    [DataRow("E (G (p -> F [1,2] q) & G F !q)")]
    [DataRow("A (G F E X p -> F G !E (q U X p))")]
    public void An_automaton_with_several_cycles_becomes_a_formula_with_the_same_answers(string text)
    {
        var samples = new Samples(5);
        var formula = (TemporalQuery)Language.Named("ctlstar").Parse(text);

        for (int round = 0; round < 10; round++)
        {
            DeepStack.Run(() => Follow(formula, "ctlstar-to-mu", samples));
        }
    }

    [TestMethod]
    public void A_result_too_deep_or_too_long_ends_at_a_limit()
    {
        string chain = string.Concat(Enumerable.Range(0, 1_500).Select(n => $"p{n + 1}(X) :- e(X,Y), p{n}(Y).\n"));

        AssertLimit("K0701", "datalog", chain, "ctlog-to-ctl");
        AssertLimit("K0701", "ctl", "EBF 0..2000000000 p", "ctl-to-mu");
        AssertLimit("K0702", "ctl", "EBF 0..2000000000 p", "ctl-to-ctlog");
    }

    private static Query Follow(TemporalQuery original, string route, Samples samples)
    {
        Query query = original.Over(ActionFormulas.NamesIn("a,b,e"));
        foreach (string arrow in route.Split(' '))
        {
            var result = Translator.By(query, arrow);
            query = result.Language.Parse(result.ToString());
            for (int round = 0; round < 3; round++)
            {
                var structure = samples.Structure(4, original.NeedsTotalStructure);
                Assert.AreEqual(Answer(original, structure), Answer(query, structure), $"{original}\non\n{structure}");
            }
        }

        return query;
    }

    private static void AssertLimit(string code, string language, string text, string arrow)
    {
        var query = Language.Named(language).Parse(text);

        Assert.AreEqual(
            code, Assert.ThrowsExactly<LimitReachedException>(() => Translator.By(query, arrow)).Diagnostic.Code);
    }

    private static string Answer(Query query, Structure structure) =>
        query.Evaluate(structure, Query.ReferenceEngine).ToString();
}
