using System.Collections;
using Kleene.Temporal;
using static Kleene.Tests.Temporal.Samples;

namespace Kleene.Tests.Temporal;

[TestClass]
public class ReferenceSemanticsTests
{
    // From a one may stay for ever, or pass through b to the sink c.
    private const string Fork = "e(a,a) e(a,b) e(b,c) e(c,c) p(a) p(c) q(b)";

    [TestMethod]
    [DataRow("F G p", "a b c")]
    [DataRow("AF AG p", "b c")]
    [DataRow("EG p", "a c")]
    [DataRow("E [p U q]", "a b")]
    [DataRow("A [p U q]", "b")]
    [DataRow("A [p W q]", "a b c")]
    [DataRow("A [q V p]", "c")]
    [DataRow("EBF 2..2 q", "a")]
    [DataRow("ABG 1..5 p", "b c")]
    [DataRow("E [q BU 1..1 p]", "b")]
    [DataRow("G (q -> Y p)", "a c")]
    [DataRow("Z false & !Y true", "a b c")]
    [DataRow("F G O q", "b")]
    [DataRow("E (F q & X G !q)", "b")]
    [DataRow("E (G F EX q)", "a")]
    [DataRow("mu X. q | []X", "b")]
    [DataRow("nu X. mu Y. q & <>X | <>Y", "")]
    [DataRow("mu X. nu Y. (p | []X) & []Y", "a b c")]
    [DataRow("nu X. p & <>X", "a c")]
    [DataRow("<e^->q", "c")]
    [DataRow("unknown", "")]
    public void Each_operator_has_its_textbook_meaning(string formula, string expected) =>
        Assert.AreEqual(expected, Satisfying(formula, Model(Fork)));

    [TestMethod]
    [DataRow("<true>true", "s t u")]
    [DataRow("<>true", "u")]
    [DataRow("<!a>p", "s")]
    [DataRow("<a && b>true", "")]
    [DataRow("<a inter b>true", "s")]
    [DataRow("<a minus b>true", "t")]
    [DataRow("<a => b>true", "s u")]
    [DataRow("<nil>p", "t")]
    [DataRow("<a*>p", "s t")]
    [DataRow("<a+>p", "s")]
    [DataRow("<a.e + b>true", "s t")]
    [DataRow("<(a.e)^->p", "s")]
    public void Action_formulas_range_over_all_binary_relations(string formula, string expected) =>
        Assert.AreEqual(expected, Satisfying(formula, Model("a(s,t) b(s,t) a(t,u) e(u,s) p(t)")));

    [TestMethod]
    [DataRow("AX false", "b")]
    [DataRow("EF p", "")]
    [DataRow("G false", "b")]
    [DataRow("p", "b")]
    [DataRow("<>p", "a")]
    public void A_state_without_an_infinite_path_satisfies_every_A_and_no_E(string formula, string expected) =>
        Assert.AreEqual(expected, Satisfying(formula, Model("e(a,a) e(a,b) p(b)")));

    [TestMethod]
    public void Justice_binds_every_path_and_compassion_only_LTL()
    {
        var loops = Model("e(a,a) e(a,b) e(b,a) e(b,b) p(a) q(b)");
        var just = loops with { Justice = ["q"] };
        var compassionate = loops with { Compassion = [("p", "q")] };

        Assert.AreEqual("a b", Satisfying("AG AF q", just));
        Assert.AreEqual("a b", Satisfying("G F q", compassionate));
        Assert.AreEqual("", Satisfying("G F p", compassionate));
        Assert.AreEqual("", Satisfying("AG AF q", compassionate));
    }

    [TestMethod]
    public void A_step_proposition_holds_of_the_edge_that_leaves_a_position()
    {
        var steps = new Dictionary<string, BitArray> { ["go"] = new([false, true, true, false]) };
        var model = Model(Fork) with { StepPropositions = steps };

        Assert.AreEqual("b", Satisfying("go", model));
        Assert.AreEqual("a b c", Satisfying("G (p & go -> X q)", model));
    }

    [TestMethod]
    public void The_fixpoints_of_fair_CTL_agree_with_the_tableau()
    {
        var samples = new Samples(3);
        for (int round = 0; round < 1_000; round++)
        {
            var (formula, model) = (samples.Ctl(2), samples.FairModel(4) with { Compassion = [] });

            // A double negation takes the operator out of CTL.
            var disguised = formula.Rewrite(
                part => part is PathQuantification(_, var path) ? part.WithChildren(new Not(new Not(path))) : part);

            Assert.AreEqual(Satisfying(formula, model), Satisfying(disguised, model), FormulaPrinter.Print(formula));
        }
    }

    [TestMethod]
    public void An_LTL_formula_holds_when_no_fair_lasso_refutes_it()
    {
        var samples = new Samples(4);
        for (int round = 0; round < 400; round++)
        {
            var formula = new UnaryTemporal(round % 2 == 0 ? UnaryTense.Globally : UnaryTense.Finally, samples.Ltl(2));
            var model = samples.FairModel(3);

            var unrefuted = model.States.Names.Where((_, state) => Lassos(model, [state], [])
                .Where(lasso => lasso.IsFair(model, heedsCompassion: true))
                .All(lasso => ReferenceSemantics.HoldsOn(formula, lasso, model, Samples.Budget)));

            string expected = string.Join(' ', unrefuted.Order(StringComparer.Ordinal));
            Assert.AreEqual(expected, Satisfying(formula, model), FormulaPrinter.Print(formula));
        }
    }

    [TestMethod]
    public void A_lasso_must_follow_the_edges()
    {
        Assert.IsTrue(new Lasso([0, 1, 2], [1, 2, 3], LoopStart: 2).IsPathOf(Model(Fork)));
        Assert.IsFalse(new Lasso([0, 1, 2], [0, 2, 3], LoopStart: 2).IsPathOf(Model(Fork)));
        Assert.IsFalse(new Lasso([0, 1, 2], [1, 2, 3], LoopStart: 0).IsPathOf(Model(Fork)));
    }

    [TestMethod]
    [DataRow("G F [0,100] p", "K0320")]
    [DataRow("EBF 0..2000000000 p", "K0022")]
    public void Work_beyond_reach_ends_at_a_limit(string formula, string code)
    {
        var budget = new Budget(Limits.Default with { Steps = 100_000 });

        var limit = Assert.ThrowsExactly<LimitReachedException>(
            () => ReferenceSemantics.Satisfying(Parse(formula), Model(Fork), budget));
        Assert.AreEqual(code, limit.Diagnostic.Code);
    }

    [TestMethod]
    [DataRow("a(s,t) e(s,s) e(t,s) init(t) p(s)", "t")]
    [DataRow("domain(u) e(s,t)", "u s t")]
    public void A_structure_is_read_as_a_model_with_its_initial_states(string facts, string initial)
    {
        var model = Model(facts);

        Assert.AreEqual(initial, string.Join(' ', model.Initial.Select(state => model.States[state])));
    }

    /// <summary>Every lasso of up to seven edges that begins with a path.</summary>
    private static IEnumerable<Lasso> Lassos(KripkeStructure model, int[] states, int[] edges)
    {
        for (int edge = model.Transitions.FirstEdge(states[^1]); edge < model.Transitions.EndEdge(states[^1]); edge++)
        {
            int target = model.Transitions.Target(edge);
            int[] longer = [.. edges, edge];
            var closed = states.Index().Where(visit => visit.Item == target)
                .Select(visit => new Lasso(states, longer, visit.Index));
            foreach (var lasso in closed.Concat(longer.Length < 7 ? Lassos(model, [.. states, target], longer) : []))
            {
                yield return lasso;
            }
        }
    }
}
