using Kleene.Checking.Properties;
using Kleene.Checking.Rll;
using Kleene.Rll;
using Kleene.Rll.Levels;
using Kleene.Rll.Values;
using Kleene.Specs.Rll;

namespace Kleene.Tests.Rll;

[TestClass]
public class CheckerTests
{
    [TestMethod]
    [DataRow("f(x, y) = if equal?(x, y) then y else []", 0, "y")]
    [DataRow("f(x, y) = min(flatten(cons(x, x)), y)", 0, "y")]
    [DataRow("f(x) = if x then cons(x, []) else cons([], x)", 0, "x")]
    [DataRow("f(x) = let a, b <- x; let c, d <- x; cons(d, a)", 0, "x")]
    [DataRow("f(x) = let a, b <- x; null?(a)", 0, "")]
    [DataRow("use max\nf(x) = max(x, x)", 0, "x")]
    [DataRow("f = RS[nil_1, \\r, y, e, z: y]", 0, "v1")]
    [DataRow("f = GRS[nil_0, I, \\x, w, z: if w then w else z]", 0, "x")]
    [DataRow("f(x) = cons(first(x), rest(x))", 1, "x")]
    [DataRow("f(x) = let a, b <- x; let c, d <- x; cons(c, a)", 1, "x")]
    [DataRow("f = flatten", 1, "x")]
    [DataRow("f = RS[I, \\r, y, e, z: cons(r, append(y, z))]", 1, "y x")]
    [DataRow("f = RS[nil_0, \\r, e, z: cons(z, z)]", 2, "")]
    [DataRow("f = RS[flatten, \\r, y, e, z: cons(e, z)]", 2, "y x")]
    [DataRow("g = RS[nil_0, \\r, e, z: cons(z, z)]\nf(x) = null?(g(x))", 2, "")]
    [DataRow("g = RS[nil_0, \\r, e, z: cons(z, z)]\nf = RS[nil_0, \\r, e, z: g(z)]", 3, "")]
    public void A_function_has_its_level_and_returnable_parameters(string program, int level, string returnable)
    {
        var function = Sample.Read(program).Level();

        Assert.AreEqual(level, function.Level);
        Assert.AreEqual(returnable, string.Join(' ', function.Parameters.Where((_, at) => function.IsReturnable[at])));
    }

    [TestMethod]
    [DataRow("f = RS[nil_0, \\r, e, z: cons(z, «z»)]", "K1430", "'z' is used twice")]
    [DataRow("f = RS[nil_0, \\r, e, z: let a, b <- z; cons(z, «b»)]", "K1430", "'z', of which it is a piece")]
    [DataRow("f = RS[nil_0, \\r, e, z: let a, b <- z; cons(a, «z»)]", "K1430", "its own piece 'a'")]
    [DataRow("f = RS[\\y: [y, «y»], \\r, y, e, z: z]", "K1430", "in the base")]
    [DataRow("f = RS[nil_0, \\r, e, z: «flatten(z)»]", "K1431", "flatten")]
    [DataRow("use mult\nf = RS[nil_0, \\r, e, z: cons(e, «mult(z, e)»)]", "K1431", "'mult'")]
    [DataRow("f = RS[nil_0, \\r, e, z: «CRS[nil_0, pi_2_2](z)»]", "K1431", "another recursion")]
    public void A_refusal_points_at_its_cause(string marked, string code, string words) =>
        Assert.Contains(words, Sample.AssertReports(marked, code).Message);

    [TestMethod]
    [DataRow("(\\u, v: cons(u, v))(z, z)")]
    [DataRow("((\\x: [x, x]) . pi_2_2)(e, z)")]
    [DataRow("let a, b <- z; let c, d <- z; cons(cons(a, b), cons(c, d))")]
    [DataRow("append(e, z, [], z)")]
    [DataRow("cons(cond((e, []), (t, z)), z)")]
    [DataRow("cons(min(z, z), min(z, z))")]
    [DataRow("min(cons(z, z), cons(z, z))")]
    [DataRow("CRS[I, \\s, y, f: y](z, #1)")]
    [DataRow("cons(RS[nil_0, \\s, f, w: s](z), z)")]
    [DataRow("cons(RS[nil_0, \\s, f, w: f]([z]), z)")]
    [DataRow("cons(GRS[I, nil_1, \\y, x, u, v: u](z, t), z)")]
    [DataRow("cons(GRS[nil_0, nil_1, \\x, u, v: x](z), z)")]
    public void No_construct_hides_a_step_that_doubles(string step)
    {
        var query = Sample.Read($"f = RS[\\: #4, \\r, e, z: {step}]");
        long SizeAfter(int steps) => query.Apply([Value.Numeral(steps)], Sample.Budget()).Result.Size;

        Assert.IsGreaterThan(10 * SizeAfter(5), SizeAfter(10));
        Assert.AreEqual(2, query.Level().Level);
    }

    [TestMethod]
    public void A_refusal_shows_both_uses_and_the_calls_between_them_and_the_recursion()
    {
        const string Program = """
            pair(x) = cons(first(x), «x»)
            wrap(x) = [pair(x)]
            f = RS[nil_0, \r, e, z: wrap(z)]
            g(x) = f(x)
            """;
        var refusal = Sample.AssertReports(Program, "K1430");

        Assert.AreEqual(
            "1:22 x; 2:12 pair(x); 3:25 wrap(z); 3:5 RS[nil_0, \\r, e, z: wrap(z)]",
            string.Join("; ", refusal.Sidenotes.Select(note => $"{note.Span.Line}:{note.Span.Column} {note.Span.Text}"))
        );
        Assert.Contains("let", refusal.Remedy);
        Assert.Contains("min", refusal.Remedy);
    }

    [TestMethod]
    public void The_printed_rules_refuse_a_step_that_returns_a_parameter() =>
        Sample.AssertReports("f = «CRS[nil_1, \\r, m, e: [m, e]]»", "K1432", "printed-rll");

    [TestMethod]
    [DataRow("f = RS[nil_0, \\r, e, z: if e then cons(e, z) else z]", 1)]
    [DataRow("f = RS[\\: t, \\r, e, z: cons(RS[nil_1, \\r, y, e, z: y](z, t), z)]", 2)]
    [DataRow("f = RS[nil_0, \\r, e, z: let a, b <- z; cons(a, z)]", 2)]
    public void Where_the_printed_rules_are_open_they_are_read_soundly(string program, int level) =>
        Assert.AreEqual(level, Sample.Read(program).Level(LevelRules.Printed).Level);

    [TestMethod]
    [DataRow("flatten_by_grs", null)]
    [DataRow("unflatten", null)]
    [DataRow("size", "K1433")]
    [DataRow("mult", "K1432")]
    [DataRow("search", "K1432")]
    public void Safe_general_recursion_has_no_flatten_and_narrow_steps(string goal, string code) =>
        Assert.AreEqual(code, Sample.Read("", goal).Level(LevelRules.SafeGeneralRecursion).Refusal?.Code);

    [TestMethod]
    public void Every_function_of_the_library_is_accepted_and_has_bounds_that_can_be_written_out()
    {
        var bounds = new Bounds(LevelRules.Repaired.CheckerWith(Sample.Budget()));
        var without = Library.Module.Functions.Where(function => bounds.Of(function)?.Time is not { TermCount: > 0 });

        Assert.AreEqual("", string.Join(", ", without.Select(function => function.Name)));
    }

    [TestMethod]
    [DataRow("mult", "m n + 1", "6 n + 2")]
    [DataRow("rot1", "w", "6")]
    [DataRow("\\x: mult(mult(x, x), flatten(x))", "5 x^3 + 5 x + 1", "36 x + 5")]
    [DataRow("flatten_by_grs", "6 x", "20 x")]
    public void The_polynomials_are_derived_from_the_text(string goal, string size, string time)
    {
        var function = Sample.Read("", goal).Level();
        var bound = function.DeriveBound();

        Assert.AreEqual((size, time), (bound.Size.Print(function.Parameters), bound.Time.Print(function.Parameters)));
    }

    [TestMethod]
    public void A_bound_of_enormous_degree_is_not_written_out()
    {
        var squarings = Enumerable.Range(1, 40).Select(n => $"f{n} = f{n - 1} . f{n - 1}\n");
        var function = Sample
            .Read($"use mult\nf0(x) = mult(x, x)\n{string.Concat(squarings)}", language: "rll")
            .Level();

        Assert.IsNull(function.DeriveBound().Size.Degree);
    }

    [TestMethod]
    [DataRow("rll/derived-bounds-as-printed")]
    [DataRow("rll/never-doubles-with-sharing")]
    public void Under_unsound_rules_the_generator_finds_a_violation_by_itself(string name)
    {
        var evidence = SoundnessProperties.All[name]().Run(new CheckSettings(Seed: 77, Cases: 20_000, Limits.Default));

        Assert.AreEqual(Standing.Refuted, evidence.Standing);
        Assert.StartsWith("found at generated case", evidence.Method);
    }

    [TestMethod]
    [DataRow("f = RS[\\: #1, \\r, e, z: append(append(z, []), append(z, []))]", 70)]
    [DataRow("f = GRS[nil_0, I, pi_3_3] . RS[\\: t, \\r, e, z: cons(append(z, []), z)]", 30)]
    public void A_run_that_is_too_long_to_finish_still_shows_its_violation(string program, int length)
    {
        var property = (Property<ListCall>)SoundnessProperties.All["rll/derived-bounds-as-printed"]();
        var call = new ListCall(Sample.Read(program), [Value.Numeral(length)]);

        Assert.IsNull(SoundnessProperties.TryRun(call, Sample.Budget()));
        Assert.AreEqual(TrialKind.Failed, property.Test(call, Sample.Budget()).Kind);
    }
}
