namespace Kleene.Tests.ModelChecking.Smv;

[TestClass]
public class SearchTests
{
    // Far too few to try every valuation of any model here.
    private static readonly Limits FewSteps = new() { Steps = 5_000_000 };

    private static readonly int[] Sixty = [.. Enumerable.Range(0, 60)];

    private static string Booleans => "VAR " + string.Concat(Sixty.Select(bit => $"b{bit} : boolean; "));

    [TestMethod]
    [DataRow("next(x) = x + 1")]
    [DataRow("x + 1 = next(x)")]
    [DataRow("next(x) - x = 1")]
    [DataRow("next(x) > x & next(x) < x + 2")]
    [DataRow("2 * next(x) = 2 * x + 2")]
    [DataRow("next(x) mod 500000 = x + 1 & next(x) < 500000")]
    [DataRow("abs(next(x) - x) = 1 & !(next(x) < x)")]
    [DataRow("next(x) in {x + 1, -5}")]
    [DataRow("next(x) = i & i = x + 1")]
    public void A_large_range_is_solved_and_not_listed(string step)
    {
        var model =
            Sample.Read(FewSteps, $"VAR x : 0..1000000; IVAR i : 0..1000000; INIT x = 0 TRANS x < 99 & {step}").Model;

        Assert.AreEqual((100, 99), (model.States.Count, model.Transitions.EdgeCount));
    }

    [TestMethod]
    public void Guarded_moves_over_sixty_booleans_are_followed_one_by_one()
    {
        var moves = Sixty.Select(from => string.Join(" & ", Sixty.Select(bit =>
            bit == from ? $"b{bit} & !next(b{bit})"
            : bit == (from + 1) % 60 ? $"next(b{bit})"
            : $"next(b{bit}) = b{bit}")));
        string oneToken = $"count({string.Join(", ", Sixty.Select(bit => $"b{bit}"))}) = 1";

        var model = Sample.Read(FewSteps, $"{Booleans} INIT {oneToken} TRANS {string.Join(" | ", moves)}").Model;

        Assert.AreEqual((60, 60, 60), (model.Initial.Count, model.States.Count, model.Transitions.EdgeCount));
    }

    [TestMethod]
    public void Implications_over_sixty_booleans_are_propagated()
    {
        string sorted = string.Join(" & ", Sixty.Skip(1).Select(bit => $"(b{bit} -> b{bit - 1})"));

        Assert.AreEqual(61 * 61, Sample.Read(FewSteps, $"{Booleans} INVAR {sorted}").Model.Transitions.EdgeCount);
    }

    [TestMethod]
    public void An_input_is_split_only_as_far_as_it_matters()
    {
        string model = $"""
            IVAR wide : 0..2000000000; keys : array 0..59 of boolean;
            VAR at : 0..59;
            ASSIGN init(at) := 0; next(at) := keys[at] & wide > 12345 ? (at + 1) mod 60 : at;
            """;

        Assert.AreEqual(120, Sample.Read(FewSteps, model).Model.Transitions.EdgeCount);
    }

    [TestMethod]
    public void The_widest_range_fits_in_a_state() => Assert.AreEqual(
        "b=FALSE x=-2147483647; b=TRUE x=2147483647",
        Sample.States("VAR b : boolean; x : -2147483647..2147483647; ASSIGN x := b ? 2147483647 : -2147483647;"));

    [TestMethod]
    public void Finding_a_transition_costs_one_step()
    {
        var limits = new Limits { Steps = 20_000 + 5_000 };

        var model = Sample.Read(limits, "VAR x : 0..19999; ASSIGN init(x) := 0; next(x) := (x + 1) mod 20000;").Model;

        Assert.AreEqual(20_000, model.States.Count);
    }

    [TestMethod]
    [DataRow("VAR x : 0..9999; ASSIGN init(x) := 0; next(x) := x + 1;", "K0580", "2,001 states and 1,999 transitions")]
    [DataRow("VAR a : array 1..60 of boolean;", "K0580", "2,001 initial states")]
    [DataRow("VAR x : 1..2000;", "K0581", "2,000 states and 1,000,001 transitions, with 500 states fully explored")]
    [DataRow("VAR x : 0..1; IVAR i : 0..2000000000; ASSIGN next(x) := i mod 2;", "K0582", "2 states and 2 transitions")]
    public void A_limit_says_how_far_the_exploration_got(string model, string code, string progress)
    {
        var limit = Assert.Throws<LimitReachedException>(
            () => Sample.Read(new Limits { States = 2000, Steps = 2_000_000 }, model));

        Assert.AreEqual(code, limit.Diagnostic.Code);
        Assert.Contains(progress, limit.Message);
    }

    [TestMethod]
    public void The_search_agrees_with_trying_every_valuation()
    {
        int faulty = 0;
        for (int seed = 0; seed < 600; seed++)
        {
            var model = new RandomModel(seed);
            if (model.EdgesByEnumeration() is { } edges)
            {
                Assert.AreEqual(edges, Sample.Edges(model.Text), model.Text);
                continue;
            }

            faulty++;
            var error = Assert.Throws<InputException>(() => Sample.Read(model.Text), model.Text);
            Assert.StartsWith("K057", error.Diagnostics.Single().Code, model.Text);
        }

        Assert.IsInRange(30, 300, faulty);
    }
}
