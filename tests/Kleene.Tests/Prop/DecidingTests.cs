using CsCheck;
using Kleene.Checking.Equivalence;
using Kleene.Checking.Prop;
using Kleene.Checking.Spaces;
using Kleene.Languages;
using Kleene.Prop;

namespace Kleene.Tests.Prop;

[TestClass]
public class DecidingTests
{
    private static readonly Formula[] Formulas =
        [.. QuerySpaces.SyntaxOf(Language.Prop).Sample(new PCG(1, 7), 300)];

    [TestMethod]
    public void Verdicts_and_counts_are_those_of_the_truth_table()
    {
        foreach (var (one, other) in Formulas.Zip(Formulas.Skip(1)))
        {
            var verdict = Equivalence.Compare(Language.Prop.QueryOf(one), Language.Prop.QueryOf(other));
            var expected = (Count(one & !other) > 0, Count(other & !one) > 0) switch
            {
                (false, false) => (Strength?)null,
                (true, false) => Strength.Weaker,
                (false, true) => Strength.Stronger,
                _ => Strength.Neither,
            };

            Assert.AreEqual(expected is null ? VerdictKind.Equivalent : VerdictKind.Different, verdict.Kind);
            Assert.AreEqual(expected, verdict.Direction, $"{one} against {other}");
            Assert.AreEqual(Count(one), (int)ModelSearch.Count(one, new Budget()), $"{one}");
        }
    }

    [TestMethod]
    public void A_Horn_form_exists_exactly_if_the_models_are_closed_under_intersection()
    {
        var outcomes = Formulas.Select(formula =>
        {
            var models = new TruthTable(formula).Rows().Where(row => row.Value).Select(row => row.Valuation).ToList();
            bool isClosed = models.All(one => models.All(other => ReferenceSemantics.Holds(
                formula, new Valuation(one.Variables.Select(name => (name, one[name] && other[name]))))));
            var horn = Translator.To(Language.Prop.QueryOf(formula), Language.Horn, new Budget(), new DiagnosticBag());

            Assert.AreEqual(isClosed, horn is not null, $"{formula}");
            Assert.AreEqual(0, horn is null ? 0 : Count(!new Iff(formula, Language.Prop.SyntaxOf(horn))), $"{formula}");
            return isClosed;
        });

        Assert.HasCount(2, outcomes.ToHashSet());
    }

    [TestMethod]
    public void Clauses_read_back_from_DIMACS()
    {
        var dimacs = Language.Named("dimacs");
        foreach (var formula in Formulas)
        {
            var again = dimacs.Parse(Translator.To(Language.Prop.QueryOf(formula), dimacs).ToString());

            Assert.AreEqual(0, Count(!new Iff(formula, Language.Prop.SyntaxOf(again))), $"{formula}");
        }
    }

    [TestMethod]
    public void The_parity_of_hundreds_of_variables_does_not_depend_on_their_order()
    {
        var names = Enumerable.Range(1, 300).Select(number => $"x{number}").ToList();
        var random = new PCG(1, 1);
        string shuffled = string.Join(" <-> ", names.OrderBy(_ => random.Next()));
        var parity = Language.Prop.Parse(string.Join(" <-> ", names));

        Assert.AreEqual(VerdictKind.Equivalent, Equivalence.Compare(parity, Language.Prop.Parse(shuffled)).Kind);
        Assert.AreEqual(VerdictKind.Different, Equivalence.Compare(parity, Language.Prop.Parse($"~{shuffled}")).Kind);
    }

    [TestMethod]
    public void Without_enough_steps_nothing_is_claimed()
    {
        var options = new ComparisonOptions { Limits = Limits.Default with { Steps = 20 } };
        var verdict = Equivalence.Compare(Language.Prop.Parse("p -> q"), Language.Prop.Parse("~q -> ~p"), options);

        Assert.AreEqual(VerdictKind.Undecided, verdict.Kind);
    }

    [TestMethod]
    [DataRow("fo", "~q -> ~p", VerdictKind.Equivalent)]
    [DataRow("fo", "q -> p", VerdictKind.Different)]
    [DataRow("datalog", "goal :- q. goal :- not p.", VerdictKind.Equivalent)]
    public void A_formula_is_compared_with_other_languages(string language, string text, VerdictKind kind) =>
        Assert.AreEqual(
            kind, Equivalence.Compare(Language.Prop.Parse("P -> Q"), Language.Named(language).Parse(text)).Kind);

    [TestMethod]
    public void A_countermodel_is_a_valuation_that_run_reads_in_each_form()
    {
        using var workspace = new Workspace();
        string formula = workspace.Write("f.prop", "(Rain -> wet) & wet -> Rain");
        var found = workspace.Run("valid", formula, "--format", "json").Expect(1).Json["counterexample"];

        Assert.AreEqual("""{"Rain":false,"wet":true}""", found["valuation"].ToJsonString());
        foreach (string data in new[] { $"{found["facts"]}", "Rain = false, wet = true, z = true", "{wet}" })
        {
            Assert.AreEqual("false\n", workspace.Run("run", formula, "--input", workspace.Write("v.dl", data)).Output);
        }

        Assert.AreEqual("true\n", workspace.Run("run", formula, "--input", workspace.Write("v.dl", "")).Output);
        Assert.Contains("K2804", workspace.Run("run", formula, "--query", "wet = true").Expect(2).Error);
    }

    [TestMethod]
    public void A_proof_is_printed_if_it_is_asked_for()
    {
        using var workspace = new Workspace();
        var outcome = workspace.Run("valid", "p -> q, q -> r |= p -> r", "--language", "prop", "--details").Expect(0);

        Assert.Contains("resolving", outcome.Output);
    }

    [TestMethod]
    public void What_is_too_large_to_print_is_refused()
    {
        using var workspace = new Workspace();
        string pairs = workspace.Write(
            "f.prop", string.Join(" | ", Enumerable.Range(1, 40).Select(pair => $"(p{pair} & q{pair})")));

        Assert.Contains("K2820", workspace.Run("run", pairs).Expect(3).Error);
        Assert.Contains("K2821", workspace.Run("translate", pairs, "--to", "cnf").Expect(3).Error);
        Assert.StartsWith(
            "c Satisfiable", workspace.Run("translate", pairs, "--by", "tseitin", "--to", "dimacs").Output);
        Assert.AreEqual("1208913661949170117777375\n", workspace.Run("run", pairs, "--count").Output); // 4^40 - 3^40
    }

    private static int Count(Formula formula) => new TruthTable(formula).Rows().Count(row => row.Value);
}
