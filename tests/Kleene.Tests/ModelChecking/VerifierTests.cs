using System.Collections;
using Kleene.ModelChecking;
using Kleene.ModelChecking.Traces;
using Kleene.Temporal;
using Kleene.Tests.Temporal;

namespace Kleene.Tests.ModelChecking;

[TestClass]
public class VerifierTests
{
    private const string Detour = "init(a) e(a,b) e(b,c) e(c,d) e(d,z) e(a,y) e(y,z) e(z,z) bad(z)";

    private readonly DiagnosticBag diagnostics = [];

    private string Codes => string.Join(' ', diagnostics.Select(diagnostic => diagnostic.Code));

    [TestMethod]
    [DataRow("AG !bad")]
    [DataRow("!EF bad")]
    [DataRow("G !bad")]
    [DataRow("G X !bad")]
    [DataRow("G (!bad & (bad -> X bad))")]
    [DataRow("G (bad -> Y Y Y Y Y bad)")]
    [DataRow("[true*]!bad")]
    [DataRow("nu X. !bad & []X")]
    [DataRow("ABG 0..9 !bad")]
    public void A_finite_counterexample_is_a_shortest_one(string formula)
    {
        var model = Samples.Model(Detour);

        Assert.AreEqual("a y z", PathOf(Verify(model, formula), model));
    }

    [TestMethod]
    [DataRow("AG !bad")]
    [DataRow("G (bad -> Y bad)")]
    [DataRow("[true*]!bad")]
    public void It_starts_in_the_initial_state_that_is_nearest(string formula)
    {
        var model = Samples.Model(Detour + " init(d)");

        Assert.AreEqual("d z", PathOf(Verify(model, formula), model));
    }

    [TestMethod]
    public void Freedom_from_deadlock_fails_along_the_shortest_path_to_one()
    {
        var model = Samples.Model("init(s) a(s,t) a(t,u) a(u,x) b(s,v) a(v,w) a(x,s) b(x,w)");

        var verdict = Verify(model, "[true*]<true>true");

        Assert.AreEqual("s v w", PathOf(verdict, model));
        Assert.AreEqual("b a", string.Join(' ', verdict.Trace.AllSteps().Select(step => model.LabelOf(step.Move))));
        Assert.AreEqual("K0652", Codes);
    }

    [TestMethod]
    [DataRow("AF never")]
    [DataRow("G F never")]
    public void A_lasso_takes_the_detours_that_justice_demands(string formula)
    {
        var model = Samples.Model("init(a) e(a,a) e(a,b) e(b,a) e(a,c) e(c,a) p(b) q(c) never(z)")
            with
        { Justice = ["p", "q"] };

        var verdict = Verify(model, formula);

        Assert.AreEqual("a b a c", PathOf(verdict, model));
        Assert.AreEqual(1, verdict.Trace.Return.Value.Target.Number);
    }

    [TestMethod]
    [DataRow("AF never")]
    [DataRow("G F never")]
    [DataRow("G (p -> F never)")]
    public void A_lasso_prefers_a_short_loop_further_on_to_a_long_one_nearby(string formula)
    {
        var model = Samples.Model("init(a) e(a,b) e(b,c) e(c,c) e(c,d) e(d,f) e(f,a) p(a) never(z)");

        Assert.AreEqual("a b c", PathOf(Verify(model, formula), model));
    }

    [TestMethod]
    [DataRow("G (p -> F never)", "a b c")]
    [DataRow("G (p & X p -> F never)", "a a b c")]
    public void The_stem_of_a_lasso_circles_only_where_the_formula_needs_it(string formula, string path)
    {
        var model = Samples.Model("init(a) e(a,a) e(a,b) e(b,c) e(c,a) p(a) q(c) never(z)") with { Justice = ["q"] };

        Assert.AreEqual(path, PathOf(Verify(model, formula), model));
    }

    [TestMethod]
    public void An_action_is_suggested_as_it_has_to_be_written()
    {
        var model = Samples.Model("e(a,a)");

        Verify(model with { Actions = new Dictionary<string, Graph> { ["get!1"] = model.Transitions } }, "[put]false");

        Assert.AreEqual("Choose from: \"get!1\".", diagnostics.Single().Remedy);
    }

    [TestMethod]
    public void Compassion_binds_LTL_and_not_CTL()
    {
        var model = Samples.Model("init(a) e(a,a) e(a,b) e(b,b) asks(a) gets(b)")
            with
        { Compassion = [("asks", "gets")] };

        Assert.IsTrue(Verify(model, "F gets").Holds);
        Assert.IsFalse(Verify(model, "AF gets").Holds);
    }

    [TestMethod]
    public void Paths_ignore_a_deadlock_but_invariants_and_modalities_do_not()
    {
        var model = Samples.Model("init(a) e(a,a) e(a,b) dead(b)");

        Assert.IsTrue(Verify(model, "AG !dead & AG EX true").Holds);
        Assert.IsFalse(Verify(model, "[]!dead").Holds);
        Assert.AreEqual("a b", PathOf(Verify(model, "!dead", SpecificationKind.Invariant), model));
        Assert.Contains("1  a {}\n    2  b {dead}", diagnostics[0].Message);
    }

    [TestMethod]
    public void An_invariant_about_steps_fails_on_the_step_and_at_a_dead_end_only_for_the_states_sake()
    {
        var model = Samples.Model("init(a) e(a,b) e(a,b2) e(b,c) p(a) p(b) p(c)") with
        {
            StepPropositions = new Dictionary<string, BitArray> { ["i"] = new([true, true, false]) },
        };

        Assert.AreEqual("a b c", PathOf(Verify(model, "i", SpecificationKind.Invariant), model));
        Assert.IsTrue(Verify(model, "i | !i", SpecificationKind.Invariant).Holds);
        Assert.AreEqual("a b2", PathOf(Verify(model, "p & (i | !i)", SpecificationKind.Invariant), model));
    }

    [TestMethod]
    public void Without_a_fair_path_even_false_holds_and_that_is_said()
    {
        var model = Samples.Model("init(a) e(a,b) e(b,b) p(a)") with { Justice = ["p"] };

        Assert.IsTrue(Verify(model, "false").Holds);
        Assert.AreEqual("K0653", Codes);
    }

    [TestMethod]
    public void An_initial_state_without_a_fair_path_is_skipped_and_that_is_said()
    {
        var model = Samples.Model("e(a,a) e(b,b) p(a)") with { Justice = ["p"] };

        Assert.IsTrue(Verify(model, "p").Holds);
        Assert.AreEqual("K0654", Codes);
    }

    [TestMethod]
    public void Without_an_initial_state_everything_holds_and_that_is_said()
    {
        Assert.IsTrue(Verify(Samples.Model("e(a,a)") with { Initial = [] }, "false").Holds);
        Assert.AreEqual("K0651", Codes);
    }

    [TestMethod]
    [DataRow("AG («redy» -> ready)", "K0655", "Did you mean 'ready'?")]
    [DataRow("EF «send»", "K0655", "write <send>true")]
    [DataRow("[«sned»]false", "K0656", "Did you mean 'send'?")]
    [DataRow("AG («lost» -> AF ready)", "K0657", "Check the premise")]
    [DataRow("G («X lost» -> ready)", "K0657", "Check the premise")]
    [DataRow("G («O lost» -> ready)", "K0657", "Check the premise")]
    [DataRow("«F G ready» -> G ready", "K0657", "Check the premise")]
    [DataRow("[true*](«<send>lost» -> ready)", "K0657", "Check the premise")]
    [DataRow("«!ready» -> AF ready", "K0658", "AG (…)")]
    public void A_part_that_says_nothing_is_marked(string sample, string code, string remedy)
    {
        var model = Samples.Model("init(a) e(a,b) e(b,a) send(a,b) ready(a) lost(z)");

        var warning = Marked.AssertReports(sample, code, (source, bag) =>
        {
            var specification = Specification.Of(FormulaParser.Parse(source, bag, Limits.Default), bag);
            Assert.HasCount(1, new Verifier(new(model, [specification]), Limits.Default, bag).Verdicts().ToList());
        });

        Assert.AreEqual(Severity.Warning, warning.Severity);
        Assert.Contains(remedy, warning.Remedy);
    }

    [TestMethod]
    [DataRow("AG (!ready -> AF ready)")]
    [DataRow("G (Y Y ready -> ready)")]
    [DataRow("G F ready -> G F !ready")]
    [DataRow("nu X. ready -> [][]X")]
    public void A_premise_that_can_hold_draws_no_warning(string formula)
    {
        Assert.IsTrue(Verify(Samples.Model("init(a) e(a,b) e(b,a) ready(a)"), formula).Holds);
        Assert.AreEqual("", Codes);
    }

    [TestMethod]
    public void A_formula_of_two_logics_is_refused() =>
        Marked.AssertReports("mu X. p | «EX X»", "K0650", (source, bag) =>
            Specification.Of(FormulaParser.Parse(source, bag, Limits.Default), bag));

    [TestMethod]
    public void A_verdict_outlives_a_trace_that_is_too_long()
    {
        var task = new VerificationTask(
            Samples.Model("e(a,a)"), [Specification.Of(Samples.Parse("ABF 0..2000000000 false"), diagnostics)]);

        var verdict = new Verifier(task, new Limits { Steps = 100_000 }, diagnostics).Verdicts().Single();

        Assert.IsFalse(verdict.Holds);
        Assert.HasCount(1, verdict.Trace.Visits);
        Assert.AreEqual("K0659", Codes);
    }

    [TestMethod]
    public void A_bushy_strategy_is_cut_and_says_so()
    {
        var model = Samples.Model(
            "init(hub) " + string.Join(' ', Enumerable.Range(0, 10).Select(n => $"e(hub,{n}) e({n},{n})")));

        var root = Verify(model, "<>false").Trace.Visits.Single();

        Assert.AreEqual((6, 4), (root.Branches.Count, root.OmittedBranches));
    }

    [TestMethod]
    public void A_trace_shows_only_what_changes_and_the_inputs_of_each_step()
    {
        var model = Samples.Model("init(a) e(a,b) e(b,c) e(c,c) p(c)") with
        {
            DescribeState = state => [new("x", $"{state}"), new("y", $"{state / 2}")],
            DescribeStep = edge => [new("key", $"{edge}")],
        };

        var lines = TraceText.Lines(Verify(model, "!p", SpecificationKind.Invariant).Trace, model, "");

        string[] expected =
        [
            "1  x = 0, y = 0", "   -- key = 0 -->",
            "2  x = 1", "   -- key = 1 -->",
            "3  x = 2, y = 1", "   | '!p' fails",
        ];
        CollectionAssert.AreEqual(expected, lines);
    }

    private static string PathOf(Verdict verdict, KripkeStructure model) =>
        string.Join(' ', verdict.Trace.Visits.Select(visit => model.States[visit.State]));

    private Verdict Verify(KripkeStructure model, string formula, SpecificationKind? kind = null)
    {
        var specification = Specification.Of(Samples.Parse(formula), diagnostics);
        var task = new VerificationTask(model, [specification with { Kind = kind ?? specification.Kind }]);
        return new Verifier(task, Limits.Default, diagnostics).Verdicts().Single();
    }
}
