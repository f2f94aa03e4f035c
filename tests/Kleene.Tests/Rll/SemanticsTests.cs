using Kleene.Languages;
using Kleene.Rll;
using Kleene.Rll.Values;

namespace Kleene.Tests.Rll;

[TestClass]
public class SemanticsTests
{
    [TestMethod]
    [DataRow("cons(a, [b])", "[a, b]")]
    [DataRow("cons(a, b)", "error")]
    [DataRow("append([a], [b], [[c]])", "[a, b, [c]]")]
    [DataRow("append([], a)", "error")]
    [DataRow("[first([a, b]), rest([a, b])]", "[a, [b]]")]
    [DataRow("[atom?(a), atom?([]), null?([]), null?(a), not(t), ¬ε]", "[[[]], [], [[]], [], [], [[]]]")]
    [DataRow("[equal?([a, [b]], [a, [b]]), equal?([a], [b]), equal?([a], [[]])]", "[[[]], [], []]")]
    [DataRow("[min([a], [b]), min([a, b], [c])]", "[[a], [c]]")]
    [DataRow("equal?(flatten([a, [[b], c]]), [a, ◁, ◁, b, ▷, c, ▷])", "[[]]")]
    [DataRow("flatten(a)", "a")]
    [DataRow("nil_1(first([]))", "error")]
    [DataRow("if-then-else(a, b, ⊥)", "b")]
    [DataRow("if error then a else a", "error")]
    [DataRow("cond(([], a), (b, c))", "c")]
    [DataRow("cond(([], a))", "error")]
    [DataRow("[a ∧ b, [] & error, a | error, [] ∨ []]", "[[[]], [], [[]], []]")]
    [DataRow("(λx: let a, b ← x; [])([])", "[]")]
    [DataRow("(\\x: let a, b <- x; a)([])", "error")]
    [DataRow("(first ∘ rest ∘ cons)(a, ⟦b⟧)", "b")]
    [DataRow("[pi_2_3(a, b, c), π_1_1(d), nil_0()]", "[b, d, []]")]
    [DataRow("CRS[I, \\r, y, e: [e, r]]([z], [a, b])", "[[a, [b]], [b, []], z]")]
    [DataRow("RS[nil_0, pi_3_3](a)", "error")]
    [DataRow("['t', 12, 'a b', @id, #2]", "['t', 12, 'a b', @id, [[], []]]")]
    [DataRow("rot1([[a, b], q, r, s])", "[[q, a, b], r, s]")]
    [DataRow("[in_list?([b], [a, [b]]), in_list?(b, [a, [b]])]", "[[[]], []]")]
    [DataRow("[reverse([a, [b, c]]), distinct([a, b, a, c, b])]", "[[[b, c], a], [a, b, c]]")]
    [DataRow("equal?([linear_clock(#2, #1, [a]), cubic_clock(#1, #0, #0, #3, [a])], [#5, #11])", "[[]]")]
    public void An_expression_has_its_value(string goal, string expected) =>
        Assert.AreEqual(expected, Sample.Print(Sample.Run(goal).Result));

    [TestMethod]
    public void Results_and_costs_are_those_of_the_schemes_unfolded_literally()
    {
        int compared = 0;
        foreach (var call in Sample.Generated(1_500, seed: 5))
        {
            if (Kleene.Specs.Rll.SoundnessProperties.TryRun(call, Sample.Budget()) is not var (result, cost)
                || result.Size + cost > 2_000)
            {
                continue;
            }

            var oracle = new LiteralSemantics(((RllQuery)call.Text).Program);
            object expected = oracle.Apply(new Name("main"), [.. call.Arguments.Select(AsArray)]);
            Assert.AreEqual((LiteralSemantics.Print(expected), oracle.Cost), (Sample.Print(result), cost), $"{call}");
            compared++;
        }

        Assert.IsGreaterThan(1_300, compared);

        static object AsArray(Value value) => value is Atom atom ? atom.Name : value.Elements.Select(AsArray).ToArray();
    }

    [TestMethod]
    [DataRow("f(x, y) = if null?(x) then y else cons(first(x), f(rest(x), y))")]
    [DataRow("f(x, y) = let e, r <- x; if null?(x) then y else cons(e, f(r, y))")]
    [DataRow("f(x, y) = if x then let e, r <- x; cons(e, f(rest(x), y)) else append(x, y)")]
    [DataRow("f(x, y) = cond((equal?(x, []), y), (t, cons(first(x), f(rest(x), y))))")]
    [DataRow("f = \\x, y: if not(null?(x)) then cons(first(I(x)), f(rest(x), y)) else y")]
    public void A_recursion_that_is_written_out_is_recognised(string program)
    {
        Assert.AreEqual("[a, b, c]", Sample.Print(Sample.Run("f([a, b], [c])", program).Result));
        Assert.IsTrue(Language.Named("rll").Contains(Sample.Read(program)));
    }

    [TestMethod]
    public void A_written_recursion_costs_what_its_scheme_does()
    {
        const string Program = """
            written(x) = if null?(x) then t else min(written(rest(x)), written(rest(x)))
            scheme = RS[\: t, \r, e, z: min(z, z)]
            """;

        Assert.AreEqual(40 + 3 + (40 * 6), Sample.Run("written(#40)", Program).Cost);
        Assert.AreEqual(40 + 3 + (40 * 6), Sample.Run("scheme(#40)", Program).Cost);
    }

    [TestMethod]
    public void A_shared_list_of_exponential_size_is_measured_at_once_and_ends_in_a_limit_when_walked()
    {
        const string Program = "copies = RS[\\: t, \\r, e, z: cons(z, z)]";
        var huge = Sample.Run("copies(#60)", Program).Result;
        var other = Sample.Run("copies(#60)", Program).Result;
        var few = new Limits { Steps = 100_000 };

        Assert.AreEqual(1L << 61, huge.Size);
        Assert.IsTrue(Lists.AreEqual(huge, huge, new Budget(few)));
        Assert.HasCount(200, huge.ToString());
        Assert.AreEqual("K1422", Limit(() => Sample.Print(huge)));
        Assert.AreEqual("K0022", Limit(() => Lists.AreEqual(huge, other, new Budget(few))));
        Assert.AreEqual("K0022", Limit(() => Lists.Flatten(huge, new Budget(few))));
        Assert.AreEqual("K1421", Limit(() => Sample.Run("copies(#62)", Program)));

        static string Limit(Func<object> work) => Assert.ThrowsExactly<LimitReachedException>(work).Diagnostic.Code;
    }

    [TestMethod]
    public void No_recursion_on_a_list_uses_the_stack()
    {
        const int Many = 100_000;
        string deep = new string('[', Many) + "a" + new string(']', Many);
        string wide = $"[{string.Join(", ", Enumerable.Repeat("a", Many))}]";
        foreach (string text in new[] { deep, wide })
        {
            var list = Value.Parse(text);
            var query = Sample.Read("copy = GRS[nil_0, I, \\x, w, z: cons(w, z)]", "unflatten . flatten . copy");
            var copy = query.Apply([list], Sample.Budget()).Result;

            Assert.IsTrue(Lists.AreEqual(list, copy, Sample.Budget()));
            Assert.AreEqual(text, Sample.Print(copy));
        }
    }

    [TestMethod]
    public void A_cell_that_append_copies_costs_more_steps_than_any_other()
    {
        var (building, copying) = (Sample.Budget(), Sample.Budget());
        Lists.Append(Lists.Numeral(1_000, building), Value.True, copying);

        Assert.AreEqual((100_000L, 250_000L), (building.Spent, copying.Spent));
    }
}
