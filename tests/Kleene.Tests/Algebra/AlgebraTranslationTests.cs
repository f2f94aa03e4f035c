using CsCheck;
using Kleene.Checking.Equivalence;
using Kleene.Checking.Spaces;
using Kleene.Formats;
using Kleene.Languages;
using Kleene.Tests.Formats.Export;

namespace Kleene.Tests.Algebra;

[TestClass]
public class AlgebraTranslationTests
{
    private const string Core =
        "takes(student, course)\ncourse(course, kind)\ntakes ÷ π[course](σ[kind = 'core'](course))";

    /// <summary>Every other query has its data put into the SQL. The values mix integers and texts.</summary>
    [TestMethod]
    public void SQLite_and_the_engines_give_the_reference_answers_on_generated_queries()
    {
        const int Queries = 2_000;
        var random = new PCG(1, 21);
        string[] values = ["s0", "s1", "9", "10", "-3"];
        int withAnswers = 0;
        foreach (var (index, query) in QuerySpaces.Of("ra", new() { Size = 14 }).Sample(random, Queries).Index())
        {
            var builder = new StructureBuilder();
            foreach (var (name, arity) in query.Inputs.Symbols)
            {
                for (uint rows = random.Next(12); rows > 0; rows--)
                {
                    builder.Add(name, [.. Enumerable.Range(0, arity).Select(_ => values[random.Next(5)])]);
                }
            }

            var data = builder.Build();
            bool holdsData = index % 2 == 0;
            string sql = Exported.Text(DatalogExports.ToSql, AsRules(query), holdsData ? data : null);
            string[] expected = Exported.Reference(query, data);

            CollectionAssert.AreEqual(
                expected, Sqlite.Rows(sql, query.Arity, data, holdsData ? [] : query.Inputs.Symbols), $"{query}{data}");
            CollectionAssert.AreEqual(expected, Sqlite.Sorted(query.Evaluate(data).Tuples.Rows), $"{query}{data}");
            Assert.AreEqual(expected.Length > 0, query.Explain(data).Holds);
            withAnswers += expected.Length > 0 ? 1 : 0;
        }

        Assert.IsGreaterThan(Queries / 3, withAnswers);
    }

    [TestMethod]
    public void An_explanation_agrees_with_the_answer_on_every_row()
    {
        var data = Structures.Parse("e(s0,s1). e(s1,s1). e(s1,s2). r(s1,s0). r(s2,s2). p(s0). p(s2).");
        foreach (AlgebraQuery query in QuerySpaces.Of("ra").Sample(new PCG(1, 2), 150))
        {
            var answer = query.Evaluate(data).Tuples;
            foreach (string[] row in Tuples.Over(3, query.Arity).Select(tuple => Array.ConvertAll(tuple, n => $"s{n}")))
            {
                var explanation = query.Explain(data, row, new Budget());

                Assert.AreEqual(answer.Contains(row), explanation.Holds, $"{query}");
                Assert.DoesNotContain(
                    "", Trees.Preorder(explanation.Root, one => one.Premises).Select(one => one.Statement));
            }
        }
    }

    [TestMethod]
    [DataRow("ra-to-datalog", "ra", Core)]
    [DataRow("ra-to-first-order", "ra", Core)]
    [DataRow("datalog-to-ra", "datalog", "t(X,Y) :- e(X,Y). t(X,Z) :- t(X,Y), e(Y,Z). goal(X) :- t(a,X), not t(X,X).")]
    [DataRow("first-order-to-ra", "fo", "student(x) & forall y (core(y) -> takes(x, y))")]
    public Task An_arrow_writes(string arrow, string language, string text)
    {
        var query = Language.Named(language).Parse(text);
        return Snapshot.Verify(arrow, $"=== from\n{query.ToString().TrimEnd()}\n=== to\n{Translator.By(query, arrow)}");
    }

    [TestMethod]
    public Task The_SQL_is_fit_to_read() =>
        Snapshot.Verify("ra-to-sql", Exported.Text(DatalogExports.ToSql, AsRules(Language.Ra.Parse(Core))));

    [TestMethod]
    [DataRow("datalog", "goal(X) :- not p(X).", "K2551")]
    [DataRow("datalog", "goal(X) :- p(X). goal(X) :- e(X,Y), goal(Y).", "K2550")]
    [DataRow("datalog", "t(X,Y) :- e(X,Y). t(X,Z) :- t(X,Y), f(Y,Z).", "K2550")]
    [DataRow("datalog", "goal(X + 1) :- p(X).", "K2552")]
    [DataRow("fo", "p(x) | q(y)", "K2551")]
    [DataRow("fo", "p(x) & forall y e(x, y)", "K2551")]
    public void What_the_algebra_cannot_say_is_refused_with_the_reason(string language, string text, string code) =>
        Assert.AreEqual(
            code,
            Assert.Throws<InputException>(() => Translator.To(Language.Named(language).Parse(text), Language.Ra))
                .Diagnostics[0].Code);

    [TestMethod]
    [DataRow("goal(X,X,a) :- p(X), X < 3.")]
    [DataRow("goal(X,Y) :- p(X), Y = X. goal(X,Y) :- X = b, Y = X, not p(Y).")]
    [DataRow("'Join'(X) :- union(X,X,_). goal :- 'Join'(X), forall(e(X,Y), 'P'(Y)).")]
    public void Safe_rules_of_every_form_keep_their_meaning(string text)
    {
        var rules = Language.Datalog.Parse(text);

        Assert.AreEqual(VerdictKind.Equivalent, Equivalence.Compare(Translator.To(rules, Language.Ra), rules).Kind);
    }

    [TestMethod]
    [DataRow("", "σ[¬(a < b)](r)", "σ[a > b ∨ a = b](r)", true)]
    [DataRow("", "σ[a > 10](r)", "σ[a ≥ 11](r)", true)]
    [DataRow("", "σ[a > 10 ∧ a > 5](r)", "σ[a > 10](r)", true)]
    [DataRow("", "σ[a > 10](r)", "σ[a ≥ 12](r)", false)]
    [DataRow("", "σ[a > '2024-05-01'](r)", "σ[a ≥ '2024-06-01'](r)", false)]
    [DataRow("", "π[b, a](r)", "r", true)]
    [DataRow("", "ρ[(x, y)](π[b, a](r))", "r", false)]
    [DataRow("", "r ⋉ s", "r", false)]
    [DataRow("foreign key r(b) references s(b)\n", "r ⋉ s", "r", true)]
    [DataRow("", "π[a](σ[b ≠ 1](r))", "π[a](r) − π[a](σ[b = 1](r))", false)]
    [DataRow("key r(a)\n", "π[a](σ[b ≠ 1](r))", "π[a](r) − π[a](σ[b = 1](r))", true)]
    public void Order_and_keys_are_premises_of_proofs(string keys, string first, string second, bool areSame)
    {
        string schema = $"r(a, b)\ns(b, c)\n{keys}";

        Assert.AreEqual(
            areSame ? VerdictKind.Equivalent : VerdictKind.Different,
            Equivalence.Compare(Language.Ra.Parse(schema + first), Language.Ra.Parse(schema + second)).Kind);
    }

    [TestMethod]
    public void A_counterexample_has_the_rows_that_a_foreign_key_refers_to()
    {
        const string Schema = "r(a, b)\ns(b, size: number)\nforeign key r(b) references s(b)\n";

        var found = Equivalence.Compare(Language.Ra.Parse(Schema + "r"), Language.Ra.Parse(Schema + "r − r"));

        Assert.AreEqual("r(a1,b1).\ns(b1,1).\n", $"{found.Counterexample.Structure}");
    }

    private static DatalogQuery AsRules(Query query) => (DatalogQuery)Translator.To(query, Language.Datalog);
}
